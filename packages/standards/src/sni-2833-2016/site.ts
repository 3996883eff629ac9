import { f, interpolatedRow, sum, text, type Provision, type Quantity, type Sheet, type Text } from '@bentang/sheet';
import { provisions } from './provisions';

const label = {
  depth: text('Depth that the mean covers', 'Kedalaman yang dirata-ratakan'),
  thickness: text('Part of the layer within the top 30 m', 'Bagian lapisan dalam 30 m teratas'),
  mean: text('Harmonic mean over the top 30 m', 'Rata-rata harmonik 30 m teratas'),
  soft: text('The soil is soft (SE)', 'Tanah lunak (SE)'),
  medium: text('The soil is medium (SD)', 'Tanah sedang (SD)'),
  dense: text('The soil is very dense (SC)', 'Tanah keras (SC)'),
  rock: text('The ground is rock (SB)', 'Batuan (SB)'),
  special: text('The soil needs a study of the site (SF)', 'Tanah memerlukan studi khusus situs (SF)'),
  softClay: text('There is over 3 m of soft plastic clay (SE)', 'Terdapat lempung lunak plastis lebih dari 3 m (SE)'),
  FPGA: text('Amplification of the peak acceleration', 'Faktor amplifikasi percepatan puncak'),
  Fa: text('Amplification at 0.2 s', 'Faktor amplifikasi periode 0,2 detik'),
  Fv: text('Amplification at 1 s', 'Faktor amplifikasi periode 1 detik'),
};

/** Class SF has no factors: it needs a study of the site. */
export type SiteClass = 'SA' | 'SB' | 'SC' | 'SD' | 'SE';

/** A class, with the choices or conditions that gave it. */
export interface Site {
  readonly siteClass: SiteClass;
  readonly because: readonly Quantity[];
}

export type SoilMeasure = 'N' | 'Vs' | 'Su';
export type SoilLayer = Readonly<Record<'thickness' | 'value', Quantity>>;

/** Layers run from the top down. A blow count is taken as at most 100, and one layer of nothing makes the mean nothing. */
export function harmonicMean(
  sheet: Sheet,
  measure: SoilMeasure,
  layers: readonly SoilLayer[],
  cited?: Provision,
): Record<'mean' | 'depth', Quantity> {
  const s = sheet.under(cited ?? provisions.siteClass);
  const within = layers
    .map(({ thickness, value }, i) => {
      const above = sum(layers.slice(0, i).map((layer) => layer.thickness));
      return { value, t: s.step(`t_${i + 1}`, 'm', label.thickness)`max(0, min(${thickness}, 30[m] - ${above}))` };
    })
    .filter(({ t }) => t.base > 0);
  const depth = s.step('H', 'm', label.depth)`${sum(within.map(({ t }) => t))}`;
  const isCapped = measure === 'N' && within.some(({ value }) => value.base > 100);
  const step = (isCapped ? s.under(cited ?? provisions.blowCap) : s).step(
    `${measure}_mean`,
    within[0]?.value.unit.name ?? '-',
    label.mean,
  );
  const nothing = within.find(({ value }) => value.base === 0);
  if (nothing) return { depth, mean: step`${nothing.value}` };
  const terms = within.map(({ t, value }) => (measure === 'N' ? f`${t} / min(100, ${value})` : f`${t} / ${value}`));
  return { depth, mean: step`${depth} / ${sum(terms)}` };
}

/** Buildings class their sites alike, and give the provision that is `cited` for it. */
export function classify(sheet: Sheet, measure: SoilMeasure, mean: Quantity, cited?: Provision): Site {
  const s = sheet.under(cited ?? provisions.siteClass);
  const limits = {
    N: [f`${mean} < 15`, f`${mean} <= 50`],
    Su: [f`${mean} < 50[kPa]`, f`${mean} < 100[kPa]`],
    Vs: [f`${mean} < 175[m/s]`, f`${mean} <= 350[m/s]`, f`${mean} <= 750[m/s]`, f`${mean} < 1500[m/s]`],
  }[measure];
  const ladder: readonly (readonly [SiteClass, Text])[] = [
    ['SE', label.soft],
    ['SD', label.medium],
    ['SC', label.dense],
    ['SB', label.rock],
  ];
  const because: Quantity[] = [];
  for (const [i, [siteClass, words]] of ladder.entries()) {
    const limit = limits[i];
    if (!limit) return { siteClass, because };
    const fact = s.condition(siteClass, words, limit);
    because.push(fact);
    if (fact.base === 1) return { siteClass, because };
  }
  return { siteClass: 'SA', because };
}

/** The thickness, in the whole log, of each kind of soil that overrules the means. */
export type SpecialSoils = Readonly<Record<'soft' | 'peat' | 'plastic' | 'clay', Quantity>>;

/** Soft plastic clay makes any site SE. Undefined for class SF, but for liquefaction, which is a check of its own. */
export function byKindOfSoil(
  sheet: Sheet,
  site: Site,
  { soft, peat, plastic, clay }: SpecialSoils,
  cited?: Provision,
): Site | undefined {
  const s = sheet.under(cited ?? provisions.siteClass);
  const special = s.condition('SF', label.special, f`${peat} > 3[m] or ${plastic} > 7.5[m] or ${clay} > 35[m]`);
  if (special.base === 1) return undefined;
  const softClay = s.condition('soft-clay', label.softClay, f`${soft} > 3[m]`);
  return softClay.base === 1
    ? { siteClass: 'SE', because: [special, softClay] }
    : { ...site, because: [...site.because, special, softClay] };
}

type Row = readonly [number, number, number, number, number];

const SHORT: Readonly<Record<SiteClass, Row>> = {
  SA: [0.8, 0.8, 0.8, 0.8, 0.8],
  SB: [1, 1, 1, 1, 1],
  SC: [1.2, 1.2, 1.1, 1, 1],
  SD: [1.6, 1.4, 1.2, 1.1, 1],
  SE: [2.5, 1.7, 1.2, 0.9, 0.9],
};
const LONG: Readonly<Record<SiteClass, Row>> = {
  ...SHORT,
  SC: [1.7, 1.6, 1.5, 1.4, 1.3],
  SD: [2.4, 2, 1.8, 1.6, 1.5],
  SE: [3.5, 3.2, 2.8, 2.4, 2.4],
};
const TENTHS: Row = [0.1, 0.2, 0.3, 0.4, 0.5];

/** The hazard map's values on rock, in g, for 7% in 75 years. */
export type Hazard = Readonly<Record<'PGA' | 'Ss' | 'S1', Quantity>>;

/** The Ss that heads the first column of Fa. One source prints 0.5, which then holds up to the second column. */
export type FirstColumn = '0.25' | '0.5';

export function amplification(
  sheet: Sheet,
  { siteClass, because }: Site,
  { PGA, Ss, S1 }: Hazard,
  first: FirstColumn,
): Record<'FPGA' | 'Fa' | 'Fv', Quantity> {
  const s = sheet.given(...because).under(provisions.siteClass);
  const read = (symbol: string, words: Text, keys: Row, values: Row, key: Quantity): Quantity => {
    const title = text(`${words.en}, ${siteClass}`, `${words.id}, ${siteClass}`);
    const rows = keys.map((at, i) => [at, values[i] ?? NaN] as const);
    return s.lookup(symbol, '-', title, interpolatedRow({ title, keyUnit: '-', rows }, key));
  };
  return {
    FPGA: read('F_PGA', label.FPGA, TENTHS, SHORT[siteClass], PGA),
    Fa: read('F_a', label.Fa, [Number(first), 0.5, 0.75, 1, 1.25], SHORT[siteClass], Ss),
    Fv: read('F_v', label.Fv, TENTHS, LONG[siteClass], S1),
  };
}
