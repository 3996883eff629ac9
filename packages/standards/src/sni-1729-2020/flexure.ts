import { f, type Quantity, type Sheet } from '@bentang/sheet';
import type { FlexuralResistance, ISection, Panel, QuarterMoments, UnbracedLength } from '../steel/code';
import {
  flangeSlenderness,
  flexureLabel as label,
  gradientFormula,
  lateralSlenderness,
  transition,
  webBucklingFactor,
  webToFlangeRatio,
} from '../steel/flexure';
import { phi, provisions } from './provisions';

export function webSlendernessLimit(sheet: Sheet, { E, fy }: ISection, { kind, alpha }: Panel): Quantity {
  const s = sheet.under(provisions.proportions);
  const unstiffened = f`min(260, 0.40 * ${E} / ${fy})`;
  if (kind === 'unstiffened') return s.piecewise('lambda_max', '-', label.maxWeb, [unstiffened]);
  return s.piecewise('lambda_max', '-', label.maxWeb, [
    [f`${alpha} <= 1.5`, f`12.0 * sqrt(${E} / ${fy})`],
    [f`${alpha} <= 3`, f`0.40 * ${E} / ${fy}`],
    unstiffened,
  ]);
}

export function momentGradient(s: Sheet, moments: QuarterMoments): Quantity {
  return s.under(provisions.flexure).step('C_b', '-', label.Cb)`${gradientFormula(moments)}`;
}

function lateralBuckling(s: Sheet, section: ISection, ar: Quantity, { Lb, Cb }: UnbracedLength): Quantity {
  const { E, fy } = section;
  const lambda = lateralSlenderness(s, section, ar, Lb);
  const lambdaP = s.step('lambda_p', '-', label.lambdaP)`1.1 * sqrt(${E} / ${fy})`;
  const lambdaR = s.step('lambda_r', '-', label.lambdaR)`pi * sqrt(${E} / (0.7 * ${fy}))`;
  return s.piecewise('f_cr,LTB', 'MPa', label.fcrLateral, [
    [f`${lambda} <= ${lambdaP}`, f`${fy}`],
    [f`${lambda} <= ${lambdaR}`, f`min(${fy}, ${Cb} * ${fy} * (1 - 0.3 * ${transition(lambda, lambdaP, lambdaR)}))`],
    f`min(${fy}, ${Cb} * pi^2 * ${E} / ${lambda}^2)`,
  ]);
}

function localBuckling(s: Sheet, section: ISection): Quantity {
  const { E, fy } = section;
  const { lambda, lambdaP } = flangeSlenderness(s, section);
  const kc = s.step('k_c', '-', label.kc)`min(0.76, max(0.35, 4 / sqrt(${section.lambda})))`;
  const lambdaR = s.step('lambda_r', '-', label.lambdaR)`0.95 * sqrt(${kc} * ${E} / (0.7 * ${fy}))`;
  return s.piecewise('f_cr,FLB', 'MPa', label.fcrLocal, [
    [f`${lambda} <= ${lambdaP}`, f`${fy}`],
    [f`${lambda} <= ${lambdaR}`, f`${fy} * (1 - 0.3 * ${transition(lambda, lambdaP, lambdaR)})`],
    f`0.9 * ${E} * ${kc} / ${lambda}^2`,
  ]);
}

/** The slender-web rules. With a stockier web Rpg is 1 and they are on the safe side. */
export function flexure(sheet: Sheet, section: ISection, unbraced?: UnbracedLength): FlexuralResistance {
  const s = sheet.under(provisions.flexure);
  const { E, fy, Sxc, Sxt } = section;
  const ar = webToFlangeRatio(s, section);
  const Rpg = webBucklingFactor(
    s,
    'R_pg',
    section,
    ar,
    s.step('lambda_rw', '-', label.slenderWeb)`5.70 * sqrt(${E} / ${fy})`,
  );
  const lateral = unbraced
    ? lateralBuckling(s.scope('ltb'), section, ar, unbraced)
    : s.scope('ltb').step('f_cr,LTB', 'MPa', label.restrained)`${fy}`;
  const local = localBuckling(s.scope('flb'), section);
  const Mn = s.step('M_n', 'kNm', label.Mn)`min(${Rpg} * ${Sxc} * min(${lateral}, ${local}), ${Sxt} * ${fy})`;
  return { Kg: Rpg, phiMn: s.step('phi M_n', 'kNm', label.phiMn)`${s.factor(phi.flexure)} * ${Mn}` };
}
