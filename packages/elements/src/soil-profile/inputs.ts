import { text, type Problem, type Quantity, type Text } from '@bentang/sheet';
import { choice, group, number, table, type InputsOf, type NumberField } from '../fields';
import { unless } from '../problems';

export const soilNames = {
  clay: text('Clay', 'Lempung'),
  silt: text('Silt', 'Lanau'),
  peat: text('Peat', 'Gambut'),
  sand: text('Sand', 'Pasir'),
  gravel: text('Gravel', 'Kerikil'),
};

const depth = (label: Text): NumberField => number('z', 'm', label, { min: 0.05, max: 200, initial: 30 });
const measured = (symbol: string, unit: string, label: Text, max: number): NumberField =>
  number(symbol, unit, label, { min: 0, max, initial: 0, optional: true });

const reading = text(
  'Each reading stands for the soil from the reading above down to its own depth.',
  'Tiap bacaan mewakili tanah dari bacaan di atasnya hingga kedalamannya sendiri.',
);

export const inputs = {
  ground: group(text('Ground', 'Tanah'), {
    water: number('z_w', 'm', text('Depth of the water table', 'Kedalaman muka air tanah'), {
      min: 0,
      max: 200,
      initial: 2,
      help: text('All depths are from the top of the log.', 'Semua kedalaman diukur dari puncak data tanah.'),
    }),
    Nk: number('N_k', '-', text('Cone factor of the clay', 'Faktor konus lempung'), { min: 10, max: 30, initial: 20 }),
  }),
  layers: table(
    text('Layers', 'Lapisan'),
    {
      bottom: depth(text('Bottom', 'Dasar')),
      soil: choice(text('Soil', 'Jenis'), soilNames, { initial: 'clay' }),
      unitWeight: number('gamma', 'kN/m3', text('Unit weight', 'Berat isi'), { min: 10, max: 25, initial: 18 }),
      cu: measured('c_u', 'kPa', text('Strength', 'Kuat geser'), 1000),
      Cc: measured('C_c', '-', text('Cc'), 10),
      e0: measured('e_0', '-', text('Void ratio', 'Angka pori'), 20),
      PI: measured('PI', '%', text('Plasticity', 'Plastisitas'), 300),
      fines: measured('FC', '%', text('Fines', 'Butir halus'), 100),
    },
    text(
      'From the top. Leave 0 for what was not measured: strength and stiffness then come from the log, clay counts as plastic and sand as clean.',
      'Dari atas. Isi 0 bila tidak diukur: kekuatan dan kekakuan diambil dari data uji, lempung dianggap plastis dan pasir dianggap bersih.',
    ),
    {
      maxRows: 60,
      takes: 'layers',
      initial: [
        { bottom: 10, soil: 'clay' },
        { bottom: 40, soil: 'sand', unitWeight: 20 },
      ],
    },
  ),
  spt: table(
    text('SPT'),
    {
      depth: depth(text('Depth', 'Kedalaman')),
      n: number('N', '-', text('Blows', 'Nilai N'), { min: 0, max: 300, initial: 20 }),
    },
    reading,
    {
      takes: 'spt',
      initial: [
        { depth: 10, n: 20 },
        { depth: 40, n: 55 },
      ],
    },
  ),
  cpt: table(
    text('CPT (sondir)'),
    {
      depth: depth(text('Depth', 'Kedalaman')),
      qc: number('q_c', 'kPa', text('Cone', 'Konus'), { min: 0, max: 100_000, initial: 3000 }),
      fs: number('f_s', 'kPa', text('Sleeve', 'Hambatan lekat'), { min: 0, max: 3000, initial: 60 }),
    },
    reading,
    { maxRows: 500, takes: 'cpt' },
  ),
};
export type Inputs = InputsOf<typeof inputs>;
export type SoilLayer = Inputs['layers'][number];

const message = {
  order: text(
    'Depths must grow down the table, but the row above is at {above} m.',
    'Kedalaman harus bertambah ke bawah, padahal baris di atasnya pada {above} m.',
  ),
  deeper: text(
    'This reading lies below the last layer, which ends at {end} m. Describe the soil there.',
    'Bacaan ini berada di bawah lapisan terakhir, yang berakhir pada {end} m. Isi jenis tanahnya.',
  ),
  noLayers: text('List at least one layer.', 'Isi sedikitnya satu lapisan.'),
  noLog: text('Give an SPT log, a CPT log or both.', 'Isi data SPT, data sondir, atau keduanya.'),
  voids: text('A compression index needs its void ratio.', 'Indeks kompresi memerlukan angka porinya.'),
};

function inOrder(depths: readonly Quantity[]): Problem[] {
  return depths.flatMap((each, i) => {
    const above = depths[i - 1]?.base ?? 0;
    return unless(each.base > above, each, message.order, { above: above / 1000 });
  });
}

export function validate({ layers, spt, cpt }: Inputs): Problem[] {
  const end = layers.at(-1)?.bottom.base;
  if (end === undefined) return [{ path: 'layers', message: message.noLayers }];
  if (spt.length + cpt.length === 0) return [{ path: 'spt', message: message.noLog }];
  const logs = [spt, cpt].map((log) => log.map((row) => row.depth));
  return [
    ...[layers.map(({ bottom }) => bottom), ...logs].flatMap(inOrder),
    ...logs.flatMap((log) => {
      const below = log.find((each) => each.base > end);
      return below ? unless(false, below, message.deeper, { end: end / 1000 }) : [];
    }),
    ...layers.flatMap(({ Cc, e0 }) => unless(Cc.base === 0 || e0.base > 0, e0, message.voids)),
  ];
}
