import { f, fill, interpolatedRow, namedRow, text } from '@bentang/sheet';
import type { Choice, Formula, Quantity, Sheet, Text } from '@bentang/sheet';
import type { Site, SiteClass } from '../sni-2833-2016';
import { provisions, type Edition } from './provisions';

// The tables are the buildings' own. Those of the bridges differ, and serve another hazard.

const label = {
  Fa: text('Site coefficient at 0.2 s, {site}', 'Koefisien situs periode 0,2 detik, {site}'),
  Fv: text('Site coefficient at 1 s, {site}', 'Koefisien situs periode 1 detik, {site}'),
  SDS: text('Design acceleration at short periods', 'Percepatan desain periode pendek'),
  SD1: text('Design acceleration at 1 s', 'Percepatan desain periode 1 detik'),
  T0: text('Start of the plateau', 'Awal dataran spektrum'),
  Ts: text('End of the plateau', 'Akhir dataran spektrum'),
  Sa: text('Spectral acceleration', 'Percepatan spektral'),
  Ie: text('Importance factor', 'Faktor keutamaan gempa'),
  category: text('The design category is {name} or worse', 'Kategori desain seismik {name} atau lebih berat'),
};

type Rows = Readonly<Record<SiteClass, readonly number[]>>;

const TABLES: Readonly<Record<Edition, Readonly<Record<'Fa' | 'Fv', Rows>>>> = {
  2019: {
    Fa: {
      SA: [0.8],
      SB: [0.9],
      SC: [1.3, 1.3, 1.2, 1.2, 1.2, 1.2],
      SD: [1.6, 1.4, 1.2, 1.1, 1, 1],
      SE: [2.4, 1.7, 1.3, 1.1, 0.9, 0.8],
    },
    Fv: {
      SA: [0.8],
      SB: [0.8],
      SC: [1.5, 1.5, 1.5, 1.5, 1.5, 1.4],
      SD: [2.4, 2.2, 2, 1.9, 1.8, 1.7],
      SE: [4.2, 3.3, 2.8, 2.4, 2.2, 2],
    },
  },
  2012: {
    Fa: { SA: [0.8], SB: [1], SC: [1.2, 1.2, 1.1, 1, 1], SD: [1.6, 1.4, 1.2, 1.1, 1], SE: [2.5, 1.7, 1.2, 0.9, 0.9] },
    Fv: {
      SA: [0.8],
      SB: [1],
      SC: [1.7, 1.6, 1.5, 1.4, 1.3],
      SD: [2.4, 2, 1.8, 1.6, 1.5],
      SE: [3.5, 3.2, 2.8, 2.4, 2.4],
    },
  },
};

/** The map's values on rock, in g, and the period at which the spectrum starts to fall faster. */
export type Hazard = Readonly<Record<'Ss' | 'S1' | 'TL', Quantity>>;

export interface Spectrum extends Hazard, Readonly<Record<'Fa' | 'Fv' | 'SDS' | 'SD1' | 'T0' | 'Ts', Quantity>> {
  readonly edition: Choice<Edition>;
}

export function designSpectrum(sheet: Sheet, edition: Choice<Edition>, site: Site, hazard: Hazard): Spectrum {
  const isOld = edition.option === '2012';
  const s = sheet.given(edition, ...site.because).under(isOld ? provisions.coefficients2012 : provisions.coefficients);
  const read = (symbol: string, name: 'Fa' | 'Fv', key: Quantity, columns: number): Quantity => {
    const title = fill(label[name], { site: site.siteClass });
    const rows = TABLES[edition.option][name][site.siteClass].map((value, i) => [(i + 1) / columns, value] as const);
    return s.lookup(symbol, '-', title, interpolatedRow({ title, keyUnit: '-', rows }, key));
  };
  const Fa = read('F_a', 'Fa', hazard.Ss, 4);
  const Fv = read('F_v', 'Fv', hazard.S1, 10);
  const SDS = s.step('S_DS', '-', label.SDS)`2 * ${Fa} * ${hazard.Ss} / 3`;
  const SD1 = s.step('S_D1', '-', label.SD1)`2 * ${Fv} * ${hazard.S1} / 3`;
  const Ts = s.step('T_s', 's', label.Ts)`1[s] * ${SD1} / ${SDS}`;
  return { ...hazard, edition, Fa, Fv, SDS, SD1, Ts, T0: s.step('T_0', 's', label.T0)`0.2 * ${Ts}` };
}

export type Falling = Pick<Spectrum, 'edition' | 'SD1' | 'TL'>;

/** Past the plateau. The older edition has no branch for long periods. */
export function fallingBranch({ edition, SD1, TL }: Falling, T: Quantity): Formula {
  const usual = f`${SD1} * 1[s] / ${T}`;
  return edition.option === '2012' ? usual : f`${usual} * min(1, ${TL} / ${T})`;
}

export function spectralAcceleration(s: Sheet, spectrum: Spectrum, T: Quantity, symbol = 'S_a'): Quantity {
  const { edition, SDS, T0, Ts } = spectrum;
  return s
    .given(edition)
    .under(edition.option === '2012' ? provisions.spectrum2012 : provisions.spectrum)
    .piecewise(symbol, '-', label.Sa, [
      [f`${T} < ${T0}`, f`${SDS} * (0.4 + 0.6 * ${T} / ${T0})`],
      [f`${T} <= ${Ts}`, f`${SDS}`],
      fallingBranch(spectrum, T),
    ]);
}

export type Risk = 'I' | 'II' | 'III' | 'IV';

export function importanceFactor(s: Sheet, risk: Choice<Risk>): Quantity {
  const table = { title: label.Ie, rows: { I: 1, II: 1, III: 1.25, IV: 1.5 } };
  return s.under(provisions.importance).lookup('I_e', '-', label.Ie, namedRow(table, risk));
}

export type CategoryName = 'A' | 'B' | 'C' | 'D' | 'E' | 'F';

/** A design category, with the conditions that gave it. */
export interface Category {
  readonly name: CategoryName;
  readonly because: readonly Quantity[];
}

export function designCategory(sheet: Sheet, { SDS, SD1, S1 }: Spectrum, risk: Choice<Risk>): Category {
  const s = sheet.under(provisions.category).given(risk);
  const isVital = risk.option === 'IV';
  const ladder: readonly (readonly [CategoryName, Formula])[] = [
    [isVital ? 'F' : 'E', f`${S1} >= 0.75`],
    ['D', isVital ? f`${SDS} >= 0.33 or ${SD1} >= 0.133` : f`${SDS} >= 0.50 or ${SD1} >= 0.20`],
    ...(isVital ? [] : [['C', f`${SDS} >= 0.33 or ${SD1} >= 0.133`] as const]),
    [isVital ? 'C' : 'B', f`${SDS} >= 0.167 or ${SD1} >= 0.067`],
  ];
  const because: Quantity[] = [];
  for (const [name, condition] of ladder) {
    const title: Text = fill(label.category, { name });
    because.push(s.condition(`category-${name}`, title, condition));
    if (because.at(-1)?.base === 1) return { name, because };
  }
  return { name: 'A', because };
}

export const reaches = ({ name }: Category, least: CategoryName): boolean => name >= least;
