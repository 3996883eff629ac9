import { f, text, type Formula, type Quantity, type Sheet } from '@bentang/sheet';
import { members as members2020, pipeMoment } from '../sni-1729-2020/members';
import { beamLabel, strongAxisMoment, weakAxisMoment, type BeamLimits } from '../steel/beams';
import { memberLabel, slendernessOf, type MemberRules } from '../steel/members';
import type { IShape, SteelShape } from '../steel/shapes';
import { phi, provisions } from './provisions';
import { columnStress } from './stiffeners';

const label = {
  ...beamLabel,
  ...memberLabel,
  wallLimit: text('Slenderness above which the wall is slender', 'Batas kelangsingan dinding langsing'),
  gross: text('Design compressive resistance of the gross area', 'Kuat tekan rencana penampang bruto'),
  fL: text('Yield stress less the residual stress', 'Tegangan leleh dikurangi tegangan sisa'),
  X1: text('Coefficient of lateral-torsional buckling', 'Koefisien tekuk torsi lateral'),
};

const LIMITS = { compression: 200, 'main-tie': 240, 'secondary-tie': 300 };

const shearModulus = (s: Sheet): Quantity => s.constant('G', 'MPa', label.G, 80_000);

const flangeCoefficient = (s: Sheet, { lambda }: IShape): Quantity =>
  s.step('k_c', '-', label.kc)`min(0.763, max(0.35, 4 / sqrt(${lambda})))`;

function isSlender(s: Sheet, shape: SteelShape): Formula {
  const { fy, lambda } = shape;
  if (shape.type === 'pipe')
    return f`${lambda} > ${s.empirical('lambda_r', '-', label.wallLimit, ['MPa'])`22000 / ${fy}`}`;
  const outstand =
    shape.type === 'rolled' ? f`250 / sqrt(${fy})` : f`290 / sqrt(${fy} / ${flangeCoefficient(s, shape)})`;
  const flange = s.empirical('lambda_rf', '-', label.flangeLimit, ['MPa'])`${outstand}`;
  const web = s.empirical('lambda_rw', '-', label.webLimit, ['MPa'])`665 / sqrt(${fy})`;
  return f`${shape.lambdaF} > ${flange} or ${lambda} > ${web}`;
}

function beamLimits(s: Sheet, shape: IShape, Z: Quantity, S: Quantity): BeamLimits & { readonly fL: Quantity } {
  const { fy, lambdaF } = shape;
  const isRolled = shape.type === 'rolled';
  const fL = s.step('f_L', 'MPa', label.fL)`${fy} - ${isRolled ? f`70[MPa]` : f`115[MPa]`}`;
  const Mr = s.step('M_r', 'kNm', label.Mr)`${fL} * ${S}`;
  const inelastic = isRolled ? f`370 / sqrt(${fL})` : f`420 / sqrt(${fL} / ${flangeCoefficient(s, shape)})`;
  const lambdaR = s.empirical('lambda_r', '-', label.lambdaR, ['MPa'])`${inelastic}`;
  return {
    fL,
    Mr,
    lambdaR,
    Mp: s.step('M_p', 'kNm', label.Mp)`${fy} * min(${Z}, 1.5 * ${S})`,
    lambdaP: s.empirical('lambda_p', '-', label.lambdaP, ['MPa'])`170 / sqrt(${fy})`,
    slender: f`${Mr} * (${lambdaR} / ${lambdaF})^2`,
  };
}

/** A pipe bends by the rules of 2020. */
export const members: MemberRules = {
  shearModulus,

  holeLimit: 0.15,

  shearLag: (general) => f`min(0.9, ${general})`,

  slendernessLimit: (s, role) =>
    s.under(provisions.slenderness).constant('lambda_max', '-', label.slendernessLimit, LIMITS[role]),

  /** This edition has no rule for a slender element. That of 2020 is used, but may not give more than the gross area does. */
  compression(sheet, shape, lengths) {
    const s = sheet.under(provisions.compression);
    const { E, fy, A } = shape;
    const slenderness = slendernessOf(s, shape, lengths);
    const lambdaC = s.step('lambda_c', '-', label.lambdaC)`${slenderness} / pi * sqrt(${fy} / ${E})`;
    const fcr = columnStress(s, { slenderness, lambdaC, fy });
    const gross = f`${s.factor(phi.column)} * ${A} * ${fcr}`;
    const local = s.under(provisions.localBuckling);
    return local.branch('slender', label.slender, isSlender(local, shape), {
      yes(s) {
        const later = members2020.compression(s.scope('2020'), shape, lengths);
        const whole = s.under(provisions.compression).step('phi N_n,g', 'kN', label.gross)`${gross}`;
        return { ...later, phiNn: s.step('phi N_n', 'kN', label.phiNn)`min(${whole}, ${later.phiNn})` };
      },
      no: (s) => ({
        slenderness,
        fcr,
        Ae: A,
        phiNn: s.under(provisions.compression).step('phi N_n', 'kN', label.phiNn)`${gross}`,
      }),
    });
  },

  strongAxis(sheet, code, shape, unbraced) {
    if (shape.type === 'pipe') return pipeMoment(sheet, code, shape);
    const { E, A, Zx, Sx, Iy, Cw, J, ry } = shape;
    return strongAxisMoment(sheet.under(provisions.beam), code, shape, unbraced, (s) => {
      const limits = beamLimits(s, shape, Zx, Sx);
      const { fL } = limits;
      return {
        ...limits,
        lateral(Lb) {
          const G = shearModulus(s);
          const X1 = s.step('X_1', 'MPa', label.X1)`pi / ${Sx} * sqrt(${E} * ${G} * ${J} * ${A} / 2)`;
          const X2 = s.step('X_2', '1/MPa2', label.X1)`4 * (${Sx} / (${G} * ${J}))^2 * ${Cw} / ${Iy}`;
          return {
            Lr: s.step('L_r', 'mm', label.Lr)`${ry} * ${X1} / ${fL} * sqrt(1 + sqrt(1 + ${X2} * ${fL}^2))`,
            elastic: f`pi / ${Lb} * sqrt(${E} * ${Iy} * ${G} * ${J} + (pi * ${E} / ${Lb})^2 * ${Iy} * ${Cw})`,
          };
        },
      };
    });
  },

  weakAxis(sheet, code, shape) {
    if (shape.type === 'pipe') return pipeMoment(sheet, code, shape);
    const s = sheet.under(provisions.beam);
    return weakAxisMoment(s, code, shape, beamLimits(s, shape, shape.Zy, shape.Sy));
  },
};
