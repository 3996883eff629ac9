import { f, text, type Operand, type Quantity, type Sheet } from '@bentang/sheet';
import { provisions } from './provisions';

const label = {
  friction: text('Stress after friction', 'Tegangan setelah gesekan'),
  p: text('Friction loss per length', 'Kehilangan gesekan per satuan panjang'),
  Lset: text('Length that the anchor set reaches', 'Panjang pengaruh slip angkur'),
  level: text('Stress about which the set mirrors the friction', 'Tegangan acuan pencerminan gesekan oleh slip'),
  mirror: text(
    'Reverse friction: the area between the two curves is the set times the modulus',
    'Gesekan balik: luas di antara kedua kurva sama dengan slip kali modulus',
  ),
  set: text('Loss by anchor set', 'Kehilangan akibat slip angkur'),
  fcgp: text('Compression in the concrete at the tendons', 'Tegangan tekan beton pada tendon'),
  elastic: text('Loss by elastic shortening', 'Kehilangan akibat perpendekan elastis'),
  ks: text('Factor for volume over surface', 'Faktor rasio volume terhadap permukaan'),
  kf: text('Factor for concrete strength', 'Faktor kuat tekan beton'),
  half: text('Time to half of the creep and shrinkage', 'Waktu hingga setengah rangkak dan susut'),
  psi: text('Creep coefficient', 'Koefisien rangkak'),
  eps: text('Shrinkage strain', 'Regangan susut'),
  Kid: text('Section factor, before the deck', 'Faktor penampang, sebelum lantai'),
  Kdf: text('Section factor, with the deck', 'Faktor penampang, dengan lantai'),
  u: text(
    'Concrete stress at the tendons per unit of their stress',
    'Tegangan beton pada tendon per satuan tegangan tendon',
  ),
  fc0: text('Compression at the tendons after transfer', 'Tegangan tekan pada tendon setelah transfer'),
  SR: text('Shrinkage loss before the deck', 'Kehilangan susut sebelum lantai'),
  CR: text('Creep loss before the deck', 'Kehilangan rangkak sebelum lantai'),
  R: text('Relaxation in each of the two periods', 'Relaksasi pada tiap periode'),
  toDeck: text('Long-term loss up to the deck pour', 'Kehilangan jangka panjang hingga pengecoran lantai'),
  dfcd: text('Change of compression at the tendons', 'Perubahan tegangan tekan pada tendon'),
  shrinkage: text('Loss by shrinkage', 'Kehilangan akibat susut'),
  creep: text('Loss by creep', 'Kehilangan akibat rangkak'),
  relaxation: text('Loss by relaxation', 'Kehilangan akibat relaksasi'),
  longTerm: text('Long-term loss', 'Kehilangan jangka panjang'),
};

export type Jack = Readonly<Record<'fpj' | 'mu' | 'K', Quantity>>;

/** `x` from the jack, after the tendon has turned through `theta`. */
export function stressAfterFriction(
  s: Sheet,
  symbol: string,
  { fpj, mu, K }: Jack,
  theta: Operand,
  x: Operand,
): Quantity {
  return s
    .under(provisions.friction)
    .step(symbol, 'MPa', label.friction)`${fpj} * exp(-(${mu} * ${theta} + ${K} * ${x}))`;
}

export type AnchorSet = Readonly<Record<'p' | 'Lset' | 'reach' | 'slip' | 'Ep', Quantity>>;

/** Friction is taken as even over the `reach` of one jack, at whose end the stress is `far`. */
export function anchorSet(
  sheet: Sheet,
  { fpj, far, reach, slip, Ep }: Record<'fpj' | 'far' | 'reach' | 'slip' | 'Ep', Quantity>,
): AnchorSet {
  const s = sheet.under(provisions.anchorSet);
  const p = s.step('p', 'MPa/m', label.p)`(${fpj} - ${far}) / ${reach}`;
  return { p, reach, slip, Ep, Lset: s.step('L_set', 'm', label.Lset)`sqrt(${slip} * ${Ep} / ${p})` };
}

export function anchorSetLoss(s: Sheet, symbol: string, { p, Lset, reach, slip, Ep }: AnchorSet, x: Operand): Quantity {
  return s
    .under(provisions.anchorSet)
    .piecewise(symbol, 'MPa', label.set, [
      [f`${Lset} <= ${reach}`, f`max(0, 2 * ${p} * (${Lset} - ${x}))`],
      f`${slip} * ${Ep} / ${reach} + ${p} * (${reach} - 2 * ${x})`,
    ]);
}

/** The stress after friction, in MPa, at distances from the jack in mm: from the jack to the end of its reach. */
export type FrictionCurve = readonly (readonly [x: number, stress: number])[];

/** The area of a curve above a level, and how far it stays above. */
function above(curve: FrictionCurve, level: number): Record<'area' | 'length', number> {
  let [area, length] = [0, 0];
  for (const [i, [x1, f1]] of curve.entries()) {
    const [x0, f0] = curve[i - 1] ?? [x1, f1];
    if (f0 <= level) break;
    const run = f1 >= level ? x1 - x0 : ((x1 - x0) * (f0 - level)) / (f0 - f1);
    area += (run * (f0 + Math.max(f1, level) - 2 * level)) / 2;
    length = x0 + run;
  }
  return { area, length };
}

/** For friction that is far from even. `inputs` are what the curve rests on. */
export function mirroredSet(
  sheet: Sheet,
  curve: FrictionCurve,
  { slip, Ep }: Record<'slip' | 'Ep', Quantity>,
  inputs: readonly Quantity[],
): Record<'level' | 'Lset', Quantity> {
  const s = sheet.under(provisions.reverseFriction);
  const [reach = 0, last = 0] = curve.at(-1) ?? [];
  let [low, high] = [last - (slip.base * Ep.base) / reach, curve[0]?.[1] ?? 0];
  for (let i = 0; i < 50; i++) {
    const middle = (low + high) / 2;
    if (2 * above(curve, middle).area > slip.base * Ep.base) low = middle;
    else high = middle;
  }
  const how = { method: 'reverse friction', description: label.mirror, inputs: [...inputs, slip, Ep] };
  return {
    level: s.solved('f_m', 'MPa', label.level, { ...how, value: high }),
    Lset: s.solved('L_set', 'm', label.Lset, { ...how, value: above(curve, high).length / 1000 }),
  };
}

export function mirroredSetLoss(s: Sheet, symbol: string, level: Quantity, afterFriction: Quantity): Quantity {
  return s.under(provisions.reverseFriction).step(symbol, 'MPa', label.set)`max(0, 2 * (${afterFriction} - ${level}))`;
}

type AtMidspan = Record<'Aps' | 'A' | 'I' | 'e' | 'Mg' | 'Ep' | 'Eci', Quantity>;

/** `N` tendons stressed in turn, in one pass. */
export function elasticShortening(
  sheet: Sheet,
  { Aps, A, I, e, Mg, Ep, Eci }: AtMidspan,
  stress: Quantity,
  N: Quantity,
): Quantity {
  const s = sheet.under(provisions.elasticShortening);
  const fcgp = s.step(
    'f_cgp',
    'MPa',
    label.fcgp,
  )`${stress} * ${Aps} * (1 / ${A} + ${e}^2 / ${I}) - ${Mg} * ${e} / ${I}`;
  return s.step('Delta f_ES', 'MPa', label.elastic)`((${N} - 1) / (2 * ${N})) * (${Ep} / ${Eci}) * max(0, ${fcgp})`;
}

export interface Ageing {
  /** At age `t`, of concrete loaded at age `t0`. */
  creep(symbol: string, t: Operand, t0: Operand): Quantity;
  /** At age `t`, of concrete that has dried since `t0`. */
  shrinkage(symbol: string, t: Operand, t0: Operand): Quantity;
}

/** `earlyDrying` is the factor for drying that starts before five days of curing. */
export function ageing(
  sheet: Sheet,
  { fci, RH, VS }: Record<'fci' | 'RH' | 'VS', Quantity>,
  earlyDrying?: Quantity,
): Ageing {
  const s = sheet.under(provisions.creepAndShrinkage);
  const ks = s.empirical('k_s', '-', label.ks, ['mm'])`max(1, 1.45 - 0.0051 * ${VS})`;
  const kf = s.empirical('k_f', '-', label.kf, ['MPa'])`35 / (7 + ${fci})`;
  const half = s.empirical('t_50', 'day', label.half, ['MPa'])`12 * (100 - 4 * ${fci} / 6.895) / (${fci} / 6.895 + 20)`;
  const ktd = (t: Operand, t0: Operand): Operand => f`(${t} - ${t0}) / (${half} + ${t} - ${t0})`;
  const base = earlyDrying ? f`${earlyDrying} * 0.00048` : f`0.00048`;
  return {
    creep: (symbol, t, t0) =>
      s.step(
        symbol,
        '-',
        label.psi,
      )`1.9 * ${ks} * (1.56 - 0.8 * ${RH}) * ${kf} * ${ktd(t, t0)} * (${t0} / 1[day])^-0.118`,
    shrinkage: (symbol, t, t0) =>
      s.step(symbol, '-', label.eps)`${base} * ${ks} * (2.00 - 1.4 * ${RH}) * ${kf} * ${ktd(t, t0)}`,
  };
}

/** Between transfer (I), the deck pour (D) and the end of life (F). */
export type Ages = Readonly<Record<'psiDI' | 'psiFI' | 'psiFD' | 'epsDI' | 'epsFI', Quantity>>;

export type EarlyLosses = Readonly<Record<'u' | 'fc0' | 'SR' | 'CR' | 'R' | 'toDeck', Quantity>>;

/** The refined method, from transfer to the deck pour. */
export function lossesToDeck(
  sheet: Sheet,
  { Aps, A, I, e, Mg, Ep, Eci }: AtMidspan,
  { psiDI, psiFI, epsDI }: Ages,
  { fpt, fpy, KL }: Record<'fpt' | 'fpy' | 'KL', Quantity>,
): EarlyLosses {
  const s = sheet.under(provisions.longTermLosses);
  const u = s.step('u', '-', label.u)`${Aps} * (1 / ${A} + ${e}^2 / ${I})`;
  const Kid = s.step('K_id', '-', label.Kid)`1 / (1 + (${Ep} / ${Eci}) * ${u} * (1 + 0.7 * ${psiFI}))`;
  const fc0 = s.step('f_c0', 'MPa', label.fc0)`${fpt} * ${u} - ${Mg} * ${e} / ${I}`;
  const SR = s.step('Delta f_SR', 'MPa', label.SR)`${epsDI} * ${Ep} * ${Kid}`;
  const CR = s.step('Delta f_CR', 'MPa', label.CR)`(${Ep} / ${Eci}) * max(0, ${fc0}) * ${psiDI} * ${Kid}`;
  const R = s.step('Delta f_R1', 'MPa', label.R)`(max(0, ${fpt}) / ${KL}) * max(0, ${fpt} / ${fpy} - 0.55)`;
  return { u, fc0, SR, CR, R, toDeck: s.step('Delta f_id', 'MPa', label.toDeck)`${SR} + ${CR} + ${R}` };
}

export type LongTermLosses = Readonly<Record<'shrinkage' | 'creep' | 'relaxation' | 'total', Quantity>>;

/** From transfer to the end of life. Elastic gains, and the gain from the deck's shrinkage, are left out. */
export function longTermLosses(
  sheet: Sheet,
  { Aps, I, e, Ep, Eci }: AtMidspan,
  { psiDI, psiFI, psiFD, epsDI, epsFI }: Ages,
  { u, fc0, SR, CR, R, toDeck }: EarlyLosses,
  { Ac, Ic, ec, Ec, Mdeck, Msdl }: Record<'Ac' | 'Ic' | 'ec' | 'Ec' | 'Mdeck' | 'Msdl', Quantity>,
): LongTermLosses {
  const s = sheet.under(provisions.longTermLosses);
  const Kdf = s.step(
    'K_df',
    '-',
    label.Kdf,
  )`1 / (1 + (${Ep} / ${Eci}) * ${Aps} * (1 / ${Ac} + ${ec}^2 / ${Ic}) * (1 + 0.7 * ${psiFI}))`;
  const dfcd = s.step(
    'Delta f_cd',
    'MPa',
    label.dfcd,
  )`-(${toDeck} * ${u} + ${Mdeck} * ${e} / ${I} + ${Msdl} * ${ec} / ${Ic})`;
  const shrinkage = s.step('Delta f_SH', 'MPa', label.shrinkage)`${SR} + (${epsFI} - ${epsDI}) * ${Ep} * ${Kdf}`;
  const later = f`(${Ep} / ${Eci}) * ${fc0} * (${psiFI} - ${psiDI}) + (${Ep} / ${Ec}) * ${dfcd} * ${psiFD}`;
  const creep = s.step('Delta f_C', 'MPa', label.creep)`max(0, ${CR} + ${later} * ${Kdf})`;
  const relaxation = s.step('Delta f_R', 'MPa', label.relaxation)`2 * ${R}`;
  return {
    shrinkage,
    creep,
    relaxation,
    total: s.step('Delta f_LT', 'MPa', label.longTerm)`${shrinkage} + ${creep} + ${relaxation}`,
  };
}
