import { f, text, type Formula, type Quantity, type Sheet } from '@bentang/sheet';
import { beamLabel, designMoment, strongAxisMoment, weakAxisMoment } from '../steel/beams';
import type { SteelCode } from '../steel/code';
import { memberLabel, slendernessOf, type MemberRules } from '../steel/members';
import type { IShape, PipeShape } from '../steel/shapes';
import { columnStressLabel } from '../steel/support';
import { phi, provisions } from './provisions';

const label = {
  ...beamLabel,
  ...memberLabel,
  Fey: text('Elastic stress at flexural buckling', 'Tegangan elastis tekuk lentur'),
  Fez: text('Elastic stress at torsional buckling', 'Tegangan elastis tekuk torsi'),
  rhoF: text('Effective share of the flanges', 'Bagian efektif sayap'),
  rhoW: text('Effective share of the web', 'Bagian efektif badan'),
  Ae: text('Effective area', 'Luas efektif'),
  rts: text('Effective radius of gyration', 'Jari-jari girasi efektif'),
  c: text('Torsional stiffness ratio', 'Rasio kekakuan torsi'),
  Mwall: text('Moment at local buckling of the wall', 'Momen tekuk lokal dinding'),
  thinPipe: text(
    'The wall is too thin for the formulas of a pipe. Make it thicker.',
    'Dinding terlalu tipis untuk rumus pipa. Pertebal dinding.',
  ),
};

export const columnCurve = (lambdaC: Quantity, fy: Quantity): readonly [readonly [Formula, Formula], Formula] => [
  [f`${lambdaC} <= 1.5`, f`0.658^(${lambdaC}^2) * ${fy}`],
  f`0.877 * ${fy} / ${lambdaC}^2`,
];

const shearModulus = (s: Sheet): Quantity => s.constant('G', 'MPa', label.G, 77_200);

const flangeCoefficient = (s: Sheet, { lambda }: IShape): Quantity =>
  s.step('k_c', '-', label.kc)`min(0.76, max(0.35, 4 / sqrt(${lambda})))`;

function effectiveArea(sheet: Sheet, shape: IShape, fcr: Quantity): Quantity {
  const s = sheet.under(provisions.localBuckling);
  const { E, fy, A, B, tf, h, tw, lambda, lambdaF } = shape;
  const outstand =
    shape.type === 'rolled'
      ? f`0.56 * sqrt(${E} / ${fy})`
      : f`0.64 * sqrt(${flangeCoefficient(s, shape)} * ${E} / ${fy})`;
  const flange = s.step('lambda_rf', '-', label.flangeLimit)`${outstand}`;
  const web = s.step('lambda_rw', '-', label.webLimit)`1.49 * sqrt(${E} / ${fy})`;
  const share = (ratio: Quantity, limit: Quantity, c1: Formula, c2: Formula): [[Formula, Formula], Formula] => {
    const k = f`${c2} * ${limit} / ${ratio} * sqrt(${fy} / ${fcr})`;
    return [[f`${ratio} <= ${limit} * sqrt(${fy} / ${fcr})`, f`1`], f`min(1, (1 - ${c1} * ${k}) * ${k})`];
  };
  return s.branch('slender', label.slender, f`${lambdaF} > ${flange} or ${lambda} > ${web}`, {
    yes(s) {
      const rhoF = s.piecewise('rho_f', '-', label.rhoF, share(lambdaF, flange, f`0.22`, f`1.49`));
      const rhoW = s.piecewise('rho_w', '-', label.rhoW, share(lambda, web, f`0.18`, f`1.31`));
      return s.step('A_e', 'mm2', label.Ae)`${A} - (1 - ${rhoF}) * 2 * ${B} * ${tf} - (1 - ${rhoW}) * ${h} * ${tw}`;
    },
    no: (s) => s.step('A_e', 'mm2', label.Ae)`${A}`,
  });
}

function pipeSheet(sheet: Sheet, { E, fy, lambda, t }: PipeShape): Sheet {
  sheet.require(f`${lambda} < 0.45 * ${E} / ${fy}`, t, label.thinPipe);
  return sheet.under(provisions.pipe);
}

function pipeArea(s: Sheet, shape: PipeShape): Quantity {
  const { E, fy, A, lambda } = shape;
  return pipeSheet(s, shape).piecewise('A_e', 'mm2', label.Ae, [
    [f`${lambda} <= 0.11 * ${E} / ${fy}`, f`${A}`],
    f`min(1, 0.038 * ${E} / (${fy} * ${lambda}) + 2 / 3) * ${A}`,
  ]);
}

export function pipeMoment(sheet: Sheet, code: SteelCode, shape: PipeShape): Quantity {
  const s = pipeSheet(sheet, shape);
  const { E, fy, Zx, Sx, lambda } = shape;
  const Mp = s.step('M_p', 'kNm', label.Mp)`${fy} * min(${Zx}, 1.5 * ${Sx})`;
  const local = s.piecewise('M_LB', 'kNm', label.Mwall, [
    [f`${lambda} <= 0.07 * ${E} / ${fy}`, f`${Mp}`],
    [f`${lambda} <= 0.31 * ${E} / ${fy}`, f`(0.021 * ${E} / ${lambda} + ${fy}) * ${Sx}`],
    f`0.33 * ${E} / ${lambda} * ${Sx}`,
  ]);
  return designMoment(s, code, [Mp, local]);
}

const compactFlange = (s: Sheet, { E, fy }: IShape): Quantity =>
  s.step('lambda_p', '-', label.lambdaP)`0.38 * sqrt(${E} / ${fy})`;

export const members: MemberRules = {
  shearModulus,

  shearLag: (general, joined) => (joined ? f`max(${general}, ${joined})` : general),

  slendernessLimit: (s, role) =>
    s
      .under(provisions.slenderness)
      .constant('lambda_max', '-', label.slendernessLimit, role === 'compression' ? 200 : 300),

  compression(sheet, shape, lengths) {
    const s = sheet.under(provisions.compression);
    const { E, fy } = shape;
    const slenderness = slendernessOf(s, shape, lengths);
    let Fe = f`${s.step('F_e', 'MPa', label.Fey)`pi^2 * ${E} / ${slenderness}^2`}`;
    if (shape.type !== 'pipe') {
      const { Cw, J, Ix, Iy } = shape;
      const twisting = f`(pi^2 * ${E} * ${Cw} / ${lengths.Lz ?? lengths.Ly}^2 + ${shearModulus(s)} * ${J}) / (${Ix} + ${Iy})`;
      Fe = f`min(${Fe}, ${s.step('F_ez', 'MPa', label.Fez)`${twisting}`})`;
    }
    const lambdaC = s.step('lambda_c', '-', label.lambdaC)`sqrt(${fy} / ${Fe})`;
    const fcr = s.piecewise('f_cr', 'MPa', columnStressLabel, columnCurve(lambdaC, fy));
    const Ae = shape.type === 'pipe' ? pipeArea(s, shape) : effectiveArea(s, shape, fcr);
    const Nn = s.step('N_n', 'kN', label.Nn)`${Ae} * ${fcr}`;
    return { slenderness, fcr, Ae, phiNn: s.step('phi N_n', 'kN', label.phiNn)`${s.factor(phi.column)} * ${Nn}` };
  },

  strongAxis(sheet, code, shape, unbraced) {
    if (shape.type === 'pipe') return pipeMoment(sheet, code, shape);
    const { E, fy, Zx, Sx, Iy, Cw, J, d, tf, lambdaF } = shape;
    return strongAxisMoment(sheet.under(provisions.beam), code, shape, unbraced, (s) => {
      const kc = flangeCoefficient(s, shape);
      const inelastic = shape.type === 'rolled' ? f`sqrt(${E} / ${fy})` : f`0.95 * sqrt(${kc} * ${E} / (0.7 * ${fy}))`;
      return {
        Mp: s.step('M_p', 'kNm', label.Mp)`${fy} * ${Zx}`,
        Mr: s.step('M_r', 'kNm', label.Mr)`0.7 * ${fy} * ${Sx}`,
        lambdaP: compactFlange(s, shape),
        lambdaR: s.step('lambda_r', '-', label.lambdaR)`${inelastic}`,
        slender: f`0.9 * ${E} * ${kc} * ${Sx} / ${lambdaF}^2`,
        lateral(Lb) {
          const rts = s.step('r_ts', 'mm', label.rts)`sqrt(sqrt(${Iy} * ${Cw}) / ${Sx})`;
          const c = s.step('c', '-', label.c)`${J} / (${Sx} * (${d} - ${tf}))`;
          return {
            Lr: s.step(
              'L_r',
              'mm',
              label.Lr,
            )`1.95 * ${rts} * ${E} / (0.7 * ${fy}) * sqrt(${c} + sqrt(${c}^2 + 6.76 * (0.7 * ${fy} / ${E})^2))`,
            elastic: f`${Sx} * pi^2 * ${E} / (${Lb} / ${rts})^2 * sqrt(1 + 0.078 * ${c} * (${Lb} / ${rts})^2)`,
          };
        },
      };
    });
  },

  weakAxis(sheet, code, shape) {
    if (shape.type === 'pipe') return pipeMoment(sheet, code, shape);
    const s = sheet.under(provisions.beam);
    const { E, fy, Zy, Sy, lambdaF } = shape;
    return weakAxisMoment(s, code, shape, {
      Mp: s.step('M_p', 'kNm', label.Mp)`${fy} * min(${Zy}, 1.6 * ${Sy})`,
      Mr: s.step('M_r', 'kNm', label.Mr)`0.7 * ${fy} * ${Sy}`,
      lambdaP: compactFlange(s, shape),
      lambdaR: s.step('lambda_r', '-', label.lambdaR)`sqrt(${E} / ${fy})`,
      slender: f`0.69 * ${E} * ${Sy} / ${lambdaF}^2`,
    });
  },
};
