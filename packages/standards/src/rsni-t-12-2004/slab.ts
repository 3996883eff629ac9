import { f, text, type Choice, type Comparison, type Operand, type Quantity, type Sheet } from '@bentang/sheet';
import { provisions } from './provisions';

const label = {
  thickness: text('Least thickness of a deck slab', 'Tebal minimum pelat lantai'),
  continuity: text(
    'Factor for continuity over three girders or more',
    'Faktor kontinuitas di atas tiga gelagar atau lebih',
  ),
  wheel: text('Moment from a wheel of truck T', 'Momen akibat roda truk T'),
  strip: text('Width of overhang that carries a wheel', 'Lebar kantilever yang memikul satu roda'),
  fraction: text('Distribution bars as a part of the main bars', 'Tulangan pembagi sebagai bagian tulangan utama'),
  cover: text('Least cover for the exposure and strength', 'Selimut minimum menurut lingkungan dan mutu beton'),
  strength: text('Least concrete strength for the exposure', 'Kuat tekan minimum menurut lingkungan'),
};

export function leastSlabThickness(s: Sheet, S: Quantity): Quantity {
  return s.under(provisions.slabThickness).step('t_min', 'mm', label.thickness)`max(200[mm], 100[mm] + 0.04 * ${S})`;
}

/** It takes a uniform load's qS²/8 to qS²/10, and eases a wheel's moment as much. */
export function continuityFactor(s: Sheet, girders: Quantity): Quantity {
  return s.under(provisions.slabMoment).piecewise('k', '-', label.continuity, [[f`${girders} >= 3`, f`0.8`], f`1.0`]);
}

/** Sagging and hogging alike, in a strip of width `b` that spans across the traffic. */
export function wheelMoment(s: Sheet, { k, S, P, b }: Record<'k' | 'S' | 'P' | 'b', Quantity>): Quantity {
  return s.under(provisions.slabMoment).step('M_TT', 'kNm', label.wheel)`${k} * ${P} * ${b} * (${S} + 0.6[m]) / 10[m]`;
}

/** A wheel stands `X` outside the root. */
export function overhangStrip(s: Sheet, X: Operand): Quantity {
  return s.under(provisions.slabMoment).step('E', 'm', label.strip)`0.8 * ${X} + 1.143[m]`;
}

export function distributionFraction(s: Sheet, S: Quantity, mainBars: 'across' | 'along'): Quantity {
  const step = s.under(provisions.distributionSteel).empirical('k_d', '%', label.fraction, ['m']);
  return mainBars === 'across' ? step`min(67, max(30, 110 / sqrt(${S})))` : step`min(50, max(30, 55 / sqrt(${S})))`;
}

export type Exposure = 'A' | 'B1' | 'B2' | 'C';

/** Strength in MPa and cover in mm, for ordinary formwork and compaction. */
const COVER: Readonly<Record<Exposure, readonly (readonly [fc: number, cover: number])[]>> = {
  A: [
    [20, 35],
    [25, 30],
    [30, 25],
  ],
  B1: [
    [20, 65],
    [25, 45],
    [30, 40],
    [35, 35],
    [40, 25],
  ],
  B2: [
    [25, 75],
    [30, 55],
    [35, 45],
    [40, 35],
  ],
  C: [
    [30, 90],
    [35, 70],
    [40, 60],
  ],
};

/** No cover makes up for concrete weaker than the table's first row, so then it is the strength that is compared. */
export function durability(
  sheet: Sheet,
  exposure: Choice<Exposure>,
  { fc, cover }: Record<'fc' | 'cover', Quantity>,
): Comparison {
  const provision = provisions.cover;
  const s = sheet.under(provision);
  const rows = COVER[exposure.option];
  // K-300 is 24.9 MPa, and is sold and used as 25.
  const met = rows.findLast(([strength]) => fc.base >= 0.99 * strength);
  const [strength = NaN, least = NaN] = met ?? rows[0] ?? [];
  const found = { table: label.cover, row: text(`${exposure.option}, ≥ ${strength} MPa`), keys: [exposure, fc] };
  return met
    ? { provision, demand: s.lookup('c_min', 'mm', label.cover, { ...found, value: least }), capacity: cover }
    : { provision, demand: s.lookup("f'_c,min", 'MPa', label.strength, { ...found, value: strength }), capacity: fc };
}
