import { f, sum, text, type Operand, type Quantity, type Sheet } from '@bentang/sheet';
import { provisions } from './provisions';

const label = {
  cu: text('Undrained strength', 'Kuat geser tak teralir'),
  N: text('Equivalent blow count', 'Nilai N setara'),
  phi: text('Angle of friction', 'Sudut geser'),
  M: text('Constrained modulus', 'Modulus terkekang'),
  S: text('Compression of the layer', 'Pemampatan lapisan'),
  k: text('Lateral reaction per length of pile and deflection', 'Reaksi lateral per panjang tiang dan lendutan'),
  nh: text('Growth of the lateral reaction with depth', 'Pertambahan reaksi lateral terhadap kedalaman'),
  De: text('Diameter that one drain serves', 'Diameter pengaruh satu penyalir'),
  U: text('Degree of consolidation', 'Derajat konsolidasi'),
  gained: text('Undrained strength after consolidation', 'Kuat geser tak teralir setelah konsolidasi'),
};

export type Weighted = readonly (readonly [thickness: Operand, value: Operand])[];

export function weightedMean(parts: Weighted): Operand {
  const [only] = parts;
  if (only && parts.length === 1) return only[1];
  return f`${sum(parts.map(([t, value]) => f`${value} * ${t}`))} / ${sum(parts.map(([t]) => t))}`;
}

export function strengthFromBlows(s: Sheet, N: Operand, symbol = 'c_u'): Quantity {
  return s.under(provisions.soil).step(symbol, 'kPa', label.cu)`6[kPa] * ${N}`;
}

export function strengthFromCone(s: Sheet, qc: Quantity, Nk: Quantity): Quantity {
  return s.under(provisions.soil).step('c_u', 'kPa', label.cu)`${qc} / ${Nk}`;
}

/** Where there is a sounding and no SPT. `Nk` is given for clay. */
export function blowsFromCone(s: Sheet, qc: Quantity, Nk?: Quantity): Quantity {
  const step = s.under(provisions.soil).step('N', '-', label.N);
  return Nk ? step`${qc} / (6[kPa] * ${Nk})` : step`${qc} / 500[kPa]`;
}

export function frictionFromBlows(s: Sheet, N: Quantity): Quantity {
  return s
    .under(provisions.soil)
    .step('phi', 'deg', label.phi)`(27.1 + 0.3 * min(${N}, 50) - 0.00054 * min(${N}, 50)^2) * 1[deg]`;
}

export type Strength = { readonly cu: Quantity } | { readonly cu?: undefined; readonly N: Quantity };

/** For soil without a compression index. The floor keeps soil of no measured strength finite. */
export function constrainedModulus(s: Sheet, soil: Strength): Quantity {
  const step = s.under(provisions.soil).step('M', 'MPa', label.M);
  return soil.cu ? step`150 * max(${soil.cu}, 1[kPa])` : step`500[kPa] * (min(${soil.N}, 100) + 15)`;
}

export type Compressibility = Readonly<Record<'Cc' | 'e0', Quantity>> | { readonly M: Quantity };

/** Of a layer `t` thick whose effective stress rises from `sigma` by `rise`. Clay is taken as normally consolidated. */
export function compression(
  s: Sheet,
  symbol: string,
  soil: Compressibility,
  { t, sigma, rise }: Record<'t' | 'sigma' | 'rise', Operand>,
): Quantity {
  const step = s.under(provisions.settlement).step(symbol, 'mm', label.S);
  return 'M' in soil
    ? step`${rise} * ${t} / ${soil.M}`
    : step`(${soil.Cc} * ${t} / (1 + ${soil.e0})) * log10(1 + ${rise} / ${sigma})`;
}

export function clayReaction(s: Sheet, cu: Operand): Quantity {
  return s.under(provisions.deflection).step('k', 'kPa', label.k)`67 * ${cu}`;
}

export function sandReaction(s: Sheet, N: Quantity, isSubmerged: boolean): Quantity {
  const [loose, medium, dense] = isSubmerged
    ? [f`1300[kN/m3]`, f`4400[kN/m3]`, f`10700[kN/m3]`]
    : [f`2200[kN/m3]`, f`6600[kN/m3]`, f`17600[kN/m3]`];
  return s
    .under(provisions.deflection)
    .piecewise('n_h', 'kN/m3', label.nh, [[f`${N} < 10`, loose], [f`${N} < 30`, medium], dense]);
}

/** Radial flow to band drains in a triangular pattern (Barron), slowed by half for smear. */
export function drainedConsolidation(
  sheet: Sheet,
  { spacing, ch, time }: Record<'spacing' | 'ch' | 'time', Quantity>,
): Quantity {
  const s = sheet.under(provisions.drains);
  const De = s.step('D_e', 'm', label.De)`1.05 * ${spacing}`;
  return s.step('U', '-', label.U)`1 - exp(-8 * ${ch} * ${time} / (2 * ${De}^2 * (ln(${De} / 60[mm]) - 0.75)))`;
}

export function consolidatedStrength(s: Sheet, symbol: string, cu: Quantity, stress: Operand): Quantity {
  return s.under(provisions.drains).step(symbol, 'kPa', label.gained)`max(${cu}, 0.22 * ${stress})`;
}

export function blowsFromStrength(s: Sheet, cu: Quantity): Quantity {
  return s.under(provisions.soil).step('N', '-', label.N)`${cu} / 6[kPa]`;
}
