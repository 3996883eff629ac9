import { f, text, type Quantity, type Sheet } from '@bentang/sheet';
import type { FlexuralResistance, ISection, Panel, QuarterMoments, UnbracedLength } from '../steel/code';
import {
  flangeSlenderness,
  flexureLabel,
  gradientFormula,
  lateralSlenderness,
  transition,
  webBucklingFactor,
  webToFlangeRatio,
} from '../steel/flexure';
import { phi, provisions } from './provisions';

const label = {
  ...flexureLabel,
  flangeInduced: text(
    'Limit against the flange buckling into the web',
    'Batas agar sayap tidak menekuk ke dalam badan',
  ),
};

export function webSlendernessLimit(sheet: Sheet, { E, fy }: ISection, { kind, alpha }: Panel): Quantity {
  const s = sheet.under(provisions.proportions);
  const vertical = s.branch(
    'close-stiffeners',
    text('The stiffeners are close', 'Pengaku berjarak rapat'),
    f`${alpha} <= 1.5`,
    {
      yes: (s) => s.empirical('lambda_v', '-', label.flangeInduced, ['MPa'])`5250 / sqrt(${fy})`,
      no: (s) => s.empirical('lambda_v', '-', label.flangeInduced, ['MPa'])`95000 / sqrt(${fy} * (${fy} + 115))`,
    },
  );
  const unstiffened = f`min(${vertical}, 6.36 * sqrt(${E} / ${fy}))`;
  if (kind === 'unstiffened') return s.piecewise('lambda_max', '-', label.maxWeb, [unstiffened]);
  return s.piecewise('lambda_max', '-', label.maxWeb, [
    [f`${alpha} < 1`, f`${vertical}`],
    [f`${alpha} <= 3`, f`min(${vertical}, 7.07 * sqrt(${E} / ${fy}))`],
    unstiffened,
  ]);
}

export function momentGradient(s: Sheet, moments: QuarterMoments): Quantity {
  return s.under(provisions.flexure).step('C_b', '-', label.Cb)`min(2.3, ${gradientFormula(moments)})`;
}

function lateralBuckling(s: Sheet, section: ISection, ar: Quantity, { Lb, Cb }: UnbracedLength): Quantity {
  const { E, fy } = section;
  const lambda = lateralSlenderness(s, section, ar, Lb);
  const lambdaP = s.step('lambda_p', '-', label.lambdaP)`1.76 * sqrt(${E} / ${fy})`;
  const lambdaR = s.step('lambda_r', '-', label.lambdaR)`4.40 * sqrt(${E} / ${fy})`;
  return s.piecewise('f_cr,LTB', 'MPa', label.fcrLateral, [
    [f`${lambda} <= ${lambdaP}`, f`${fy}`],
    [f`${lambda} <= ${lambdaR}`, f`min(${fy}, ${Cb} * ${fy} * (1 - 0.5 * ${transition(lambda, lambdaP, lambdaR)}))`],
    f`min(${fy}, ${Cb} * ${fy} / 2) * (${lambdaR} / ${lambda})^2`,
  ]);
}

function localBuckling(s: Sheet, section: ISection): Quantity {
  const { E, fy } = section;
  const { lambda, lambdaP } = flangeSlenderness(s, section);
  const kc = s.step('k_c', '-', label.kc)`min(0.763, max(0.35, 4 / sqrt(${section.lambda})))`;
  const lambdaR = s.step('lambda_r', '-', label.lambdaR)`1.35 * sqrt(${kc} * ${E} / ${fy})`;
  return s.piecewise('f_cr,FLB', 'MPa', label.fcrLocal, [
    [f`${lambda} <= ${lambdaP}`, f`${fy}`],
    [f`${lambda} <= ${lambdaR}`, f`${fy} * (1 - 0.5 * ${transition(lambda, lambdaP, lambdaR)})`],
    f`${fy} / 2 * (${lambdaR} / ${lambda})^2`,
  ]);
}

/** The slender-web rules. With a stockier web Kg is 1 and they are on the safe side. */
export function flexure(sheet: Sheet, section: ISection, unbraced?: UnbracedLength): FlexuralResistance {
  const s = sheet.under(provisions.flexure);
  const { fy, Sxc, Sxt } = section;
  const ar = webToFlangeRatio(s, section);
  const Kg = webBucklingFactor(
    s,
    'K_g',
    section,
    ar,
    s.empirical('lambda_rw', '-', label.slenderWeb, ['MPa'])`2550 / sqrt(${fy})`,
  );
  const lateral = unbraced
    ? lateralBuckling(s.scope('ltb'), section, ar, unbraced)
    : s.scope('ltb').step('f_cr,LTB', 'MPa', label.restrained)`${fy}`;
  const local = localBuckling(s.scope('flb'), section);
  const Mn = s.step('M_n', 'kNm', label.Mn)`${Kg} * min(${Sxc} * min(${lateral}, ${local}), ${Sxt} * ${fy})`;
  return { Kg, phiMn: s.step('phi M_n', 'kNm', label.phiMn)`${s.factor(phi.flexure)} * ${Mn}` };
}
