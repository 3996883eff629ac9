import { text, type Text } from '@bentang/sheet';

export type TradeUnit = 'm3' | 'm2' | 'm' | 'kg' | 'pcs';

const trade = (unit: TradeUnit, en: string, id: string): { readonly unit: TradeUnit; readonly name: Text } => ({
  unit,
  name: text(en, id),
});

/** What a bill of quantities measures, in its order. */
export const trades = {
  concrete: trade('m3', 'Concrete, cast in place', 'Beton cor di tempat'),
  precast: trade('m3', 'Precast concrete', 'Beton pracetak'),
  reinforcement: trade('kg', 'Reinforcement', 'Baja tulangan'),
  strand: trade('kg', 'Prestressing strand', 'Strand prategang'),
  duct: trade('m', 'Tendon duct', 'Selongsong tendon'),
  anchorage: trade('pcs', 'Tendon anchorage', 'Angkur tendon'),
  steel: trade('kg', 'Structural steel', 'Baja struktur'),
  decking: trade('m2', 'Steel deck', 'Dek baja'),
  bolt: trade('pcs', 'Bolt', 'Baut'),
  anchor: trade('pcs', 'Anchor bolt', 'Baut angkur'),
  stud: trade('pcs', 'Shear stud', 'Paku geser'),
  weld: trade('m', 'Fillet weld', 'Las sudut'),
  pad: trade('pcs', 'Elastomeric bearing', 'Bantalan elastomer'),
  bearing: trade('pcs', 'Steel bearing', 'Perletakan baja'),
  'driven-pile': trade('m', 'Spun pile', 'Tiang pancang bulat'),
  'bored-pile': trade('m', 'Boring for piles', 'Pengeboran tiang'),
  'sheet-pile': trade('m2', 'Sheet piling', 'Turap'),
  drain: trade('m', 'Vertical drain', 'Drainase vertikal'),
  'soil-column': trade('m', 'Soil-cement column', 'Kolom tanah-semen'),
  fill: trade('m3', 'Fill', 'Timbunan'),
  granular: trade('m3', 'Granular base', 'Lapis fondasi agregat'),
  asphalt: trade('m3', 'Asphalt', 'Aspal'),
  other: trade('m3', 'Other material', 'Bahan lain'),
} as const;

export type Trade = keyof typeof trades;

/** In kg/m³. */
export const STEEL_DENSITY = 7850;
