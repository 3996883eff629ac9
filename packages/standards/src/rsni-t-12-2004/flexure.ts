import { f, text, type Comparison, type Operand, type Quantity, type Sheet } from '@bentang/sheet';
import { phi, provisions } from './provisions';

const label = {
  d: text('Effective depth', 'Tinggi efektif'),
  As: text('Area of the bars', 'Luas tulangan'),
  beta1: text('Depth of the stress block over that of the neutral axis', 'Faktor tinggi blok tegangan'),
  rho: text('Reinforcement ratio', 'Rasio tulangan'),
  rhoB: text('Balanced reinforcement ratio', 'Rasio tulangan seimbang'),
  rhoMax: text('Greatest reinforcement ratio', 'Rasio tulangan maksimum'),
  yields: text('The bars yield before the concrete crushes', 'Tulangan leleh sebelum beton hancur'),
  a: text('Depth of the stress block', 'Tinggi blok tegangan'),
  k: text('Stiffness of the bars against the stress block', 'Kekakuan tulangan terhadap blok tegangan'),
  c: text('Depth of the neutral axis', 'Tinggi garis netral'),
  cb: text('Depth of the neutral axis at balance', 'Tinggi garis netral seimbang'),
  AsMax: text('Greatest area of bars in tension', 'Luas tulangan tarik maksimum'),
  fs: text('Stress in the bars', 'Tegangan tulangan'),
  Mn: text('Nominal moment', 'Momen nominal'),
  phiMn: text('Design moment resistance', 'Kuat lentur rencana'),
  MnRequired: text('Nominal moment required', 'Momen nominal perlu'),
  Rn: text('Coefficient of resistance required', 'Koefisien tahanan perlu'),
  fits: text('The section is large enough for tension bars alone', 'Penampang cukup untuk tulangan tarik saja'),
  AsRequired: text('Area required for the moment', 'Luas perlu untuk momen'),
  AsMin: text('Least area of bars', 'Luas tulangan minimum'),
  relieved: text(
    'Least area, or a third more than the moment requires',
    'Luas minimum, atau sepertiga lebih dari kebutuhan momen',
  ),
  secondary: text('Area of secondary bars required', 'Luas tulangan bagi perlu'),
  sMax: text('Greatest spacing that gives that area', 'Jarak terbesar yang memenuhi luas tersebut'),
};

/** A rectangle with its bars in tension. */
export type RectangularSection = Readonly<Record<'b' | 'd' | 'As' | 'fc' | 'fy', Quantity>>;
/** A wall or a pile cap is a slab. */
export type Member = 'slab' | 'beam';

/** `inward` is all that lies between the cover and the main bars, or between them and their centroid. */
export function effectiveDepth(
  s: Sheet,
  { h, cover, bar }: Record<'h' | 'cover' | 'bar', Quantity>,
  inward?: Operand,
): Quantity {
  const step = s.step('d', 'mm', label.d);
  return inward ? step`${h} - ${cover} - ${inward} - ${bar} / 2` : step`${h} - ${cover} - ${bar} / 2`;
}

export function barArea(s: Sheet, count: Operand, bar: Quantity, symbol = 'A_s'): Quantity {
  return s.step(symbol, 'mm2', label.As)`${count} * pi * ${bar}^2 / 4`;
}

export function stressBlockFactor(s: Sheet, fc: Quantity, symbol = 'beta_1'): Quantity {
  return s
    .under(provisions.flexure)
    .step(symbol, '-', label.beta1)`min(0.85, max(0.65, 0.85 - 0.008 * (${fc} - 30[MPa]) / 1[MPa]))`;
}

export type Flexure = Readonly<Record<'Mn' | 'phiMn' | 'rho' | 'rhoB', Quantity>>;

export function flexure(sheet: Sheet, { b, d, As, fc, fy }: RectangularSection): Flexure {
  const s = sheet.under(provisions.flexure);
  const beta1 = stressBlockFactor(s, fc);
  const rho = s.step('rho', '-', label.rho)`${As} / (${b} * ${d})`;
  const rhoB = s.step('rho_b', '-', label.rhoB)`0.85 * ${beta1} * (${fc} / ${fy}) * 600[MPa] / (600[MPa] + ${fy})`;
  const Mn = s.branch('yields', label.yields, f`${rho} <= ${rhoB}`, {
    yes(s) {
      const a = s.step('a', 'mm', label.a)`${As} * ${fy} / (0.85 * ${fc} * ${b})`;
      return s.step('M_n', 'kNm', label.Mn)`${As} * ${fy} * (${d} - ${a} / 2)`;
    },
    no(s) {
      const k = s.step('k', '-', label.k)`600[MPa] * ${rho} / (0.85 * ${fc} * ${beta1})`;
      const c = s.step('c', 'mm', label.c)`${d} * (sqrt(${k}^2 + 4 * ${k}) - ${k}) / 2`;
      const fs = s.step('f_s', 'MPa', label.fs)`600[MPa] * (${d} - ${c}) / ${c}`;
      const a = s.step('a', 'mm', label.a)`${beta1} * ${c}`;
      return s.step('M_n', 'kNm', label.Mn)`${As} * ${fs} * (${d} - ${a} / 2)`;
    },
  });
  return { Mn, rho, rhoB, phiMn: s.step('phi M_n', 'kNm', label.phiMn)`${s.factor(phi.flexure)} * ${Mn}` };
}

export function ductility(s: Sheet, { rho, rhoB }: Flexure): Comparison {
  const provision = provisions.flexure;
  return { provision, demand: rho, capacity: s.under(provision).step('rho_max', '-', label.rhoMax)`0.75 * ${rhoB}` };
}

export interface Flanged extends RectangularSection {
  /** A flange, and bars `dc` below the face, on the side in compression. */
  readonly flange?: Readonly<Record<'width' | 'thickness', Quantity>>;
  readonly opposite?: Readonly<{ As: Quantity; dc: Operand }>;
}

/** Three quarters of the bars that the concrete balances, and all that the bars in compression do. */
export function flangedDuctility(sheet: Sheet, { b, d, As, fc, fy, flange, opposite }: Flanged): Comparison {
  const provision = provisions.flexure;
  const s = sheet.under(provision);
  const c = s.step('c_b', 'mm', label.cb)`${d} * 600[MPa] / (600[MPa] + ${fy})`;
  const a = s.step('a_b', 'mm', label.a)`${stressBlockFactor(s, fc)} * ${c}`;
  const block = flange ? f`${b} * ${a} + (${flange.width} - ${b}) * min(${a}, ${flange.thickness})` : f`${b} * ${a}`;
  const balanced = f`0.75 * 0.85 * (${fc} / ${fy}) * ${block}`;
  const most = opposite
    ? f`${balanced} + ${opposite.As} * min(1, max(0, 600[MPa] * (1 - ${opposite.dc} / ${c}) / ${fy}))`
    : balanced;
  return { provision, demand: As, capacity: s.step('A_s,max', 'mm2', label.AsMax)`${most}` };
}

/** Undefined where the section is too small for any area of tension bars. */
export function requiredSteel(
  sheet: Sheet,
  { b, d, fc, fy }: Omit<RectangularSection, 'As'>,
  Mu: Operand,
): Quantity | undefined {
  const s = sheet.under(provisions.flexure);
  const Mn = s.step('M_n,req', 'kNm', label.MnRequired)`${Mu} / ${s.factor(phi.flexure)}`;
  const Rn = s.step('R_n', 'MPa', label.Rn)`${Mn} / (${b} * ${d}^2)`;
  return s.branch('fits', label.fits, f`2 * ${Rn} <= 0.85 * ${fc}`, {
    yes: (s) =>
      s.step(
        'A_s,req',
        'mm2',
        label.AsRequired,
      )`0.85 * (${fc} / ${fy}) * (1 - sqrt(1 - 2 * ${Rn} / (0.85 * ${fc}))) * ${b} * ${d}`,
    no: () => undefined,
  });
}

/** Where `required` is given, a third more than that will do. */
export function leastSteel(
  sheet: Sheet,
  { b, d, As, fc, fy }: RectangularSection,
  member: Member | 'railway-slab',
  required?: Quantity,
): Comparison {
  const provision = member === 'slab' ? provisions.leastSteel : provisions.flexure;
  const s = sheet.under(provision);
  const step = s.empirical('A_s,min', 'mm2', label.AsMin, ['MPa', 'mm']);
  const least =
    member === 'slab'
      ? step`(1.0 / ${fy}) * ${b} * ${d}`
      : member === 'railway-slab'
        ? step`(1.4 / ${fy}) * ${b} * ${d}`
        : step`(max(1.4, sqrt(${fc}) / 4) / ${fy}) * ${b} * ${d}`;
  const demand = required ? s.step('A_s,least', 'mm2', label.relieved)`min(${least}, 4 * ${required} / 3)` : least;
  return { provision, demand, capacity: As };
}

/** Bars across the main ones, as a `fraction` of them. Both areas are in the width `b`. */
export function secondarySteel(
  sheet: Sheet,
  { main, fraction, bar, spacing, b }: Record<'main' | 'fraction' | 'bar' | 'spacing' | 'b', Quantity>,
): Comparison {
  const provision = provisions.distributionSteel;
  const s = sheet.under(provision);
  const demand = s.step('A_s,req', 'mm2', label.secondary)`${fraction} * ${main}`;
  const advice = demand.base > 0 ? [s.step('s_max', 'mm', label.sMax)`(pi * ${bar}^2 / 4) * ${b} / ${demand}`] : [];
  return { provision, demand, capacity: barArea(s, f`${b} / ${spacing}`, bar), advice };
}
