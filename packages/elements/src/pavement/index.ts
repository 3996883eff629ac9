import { fill, text, type Quantity, type Text } from '@bentang/sheet';
import { pavement as rules } from '@bentang/standards';
import { count, group, number, table, words, type InputsOf, type NumberField } from '../fields';
import { box, callout, dimension, mm, type Drawing, type Layer } from '../figures';
import { defineKind } from '../kind';
import { extent } from '../physical/bridge';
import { physicalOf } from './physical';

const names = {
  wearing: text('AC-WC'),
  binder: text('AC-BC'),
  base: text('AC base'),
  granular: text('Granular base', 'Lapis fondasi agregat'),
  capping: text('Improved subgrade', 'Perbaikan tanah dasar'),
};
export type Course = keyof typeof names;

const course = (name: Course, initial: number): NumberField =>
  number(`t_${name.slice(0, 2)}`, 'mm', names[name], { min: 0, max: 2000, initial });
const damage = (symbol: string, label: Text): NumberField =>
  number(symbol, '-', label, { min: 0, max: 300, initial: 1 });
const years = (symbol: string, label: Text, min: number, initial: number, help?: Text): NumberField =>
  count(symbol, label, { min, max: 50, initial, help });

const inputs = {
  traffic: table(
    text('Commercial vehicles', 'Kendaraan niaga'),
    {
      class: { ...words(text('Class', 'Golongan')), initial: '6B' },
      count: number('LHR', '-', text('A day', 'Per hari'), { min: 0, max: 100_000, initial: 100 }),
      actual4: damage('VDF_4a', text('VDF4 actual', 'VDF4 aktual')),
      normal4: damage('VDF_4n', text('VDF4 normal')),
      actual5: damage('VDF_5a', text('VDF5 actual', 'VDF5 aktual')),
      normal5: damage('VDF_5n', text('VDF5 normal')),
    },
    text(
      'In both directions, in the year of opening. Light vehicles do no damage.',
      'Dua arah, pada tahun pembukaan. Kendaraan ringan tidak merusak.',
    ),
    { maxRows: 30, initial: [{ count: 400, actual4: 5.3, normal4: 4, actual5: 9.2, normal5: 5.1 }] },
  ),
  design: group(text('Design', 'Perencanaan'), {
    life: years('n', text('Life, in years', 'Umur rencana, tahun'), 1, 20),
    overloaded: years(
      'n_a',
      text('Years of overloading', 'Tahun muatan berlebih'),
      0,
      3,
      text(
        'The actual damage factors hold for these years, and the normal ones after.',
        'Faktor kerusakan aktual berlaku selama tahun-tahun ini, dan faktor normal sesudahnya.',
      ),
    ),
    growth: number('i', '%', text('Yearly growth', 'Pertumbuhan per tahun'), { min: 0, max: 15, initial: 3.5 }),
    direction: number('DD', '-', text('Direction factor', 'Faktor distribusi arah'), {
      min: 0.3,
      max: 1,
      initial: 0.5,
    }),
    lanes: count('n_l', text('Lanes each way', 'Lajur tiap arah'), { min: 1, max: 4, initial: 1 }),
    CBR: number('CBR', '%', text('CBR of the subgrade', 'CBR tanah dasar'), { min: 0.5, max: 100, initial: 6 }),
  }),
  layers: group(text('Layers provided', 'Lapisan yang disediakan'), {
    wearing: course('wearing', 40),
    binder: course('binder', 60),
    base: course('base', 160),
    granular: course('granular', 300),
    capping: course('capping', 0),
  }),
  length: extent('L_q', text('Length at each end of the bridge', 'Panjang pada tiap ujung jembatan')),
  width: extent('B_q', text('Width of the pavement', 'Lebar perkerasan')),
};
export type Inputs = InputsOf<typeof inputs>;

const label = {
  traffic: text('Traffic', 'Lalu lintas'),
  layers: text('Layers', 'Lapisan'),
  thickness: text('Thickness of {layer}', 'Tebal {layer}'),
  empty: text('List at least one class of vehicle.', 'Isi sedikitnya satu golongan kendaraan.'),
};

const COURSES = Object.keys(names) as Course[];
const SHADES: Readonly<Record<Course, Layer>> = {
  wearing: 'steel',
  binder: 'surfacing',
  base: 'surfacing',
  granular: 'concrete',
  capping: 'fill',
};

function drawing(layers: Inputs['layers'], required: Readonly<Record<Course, Quantity>>): Drawing {
  const width = Math.max(
    500,
    COURSES.reduce((all, name) => all + mm(layers[name]), 0),
  );
  let level = 0;
  const shapes = COURSES.filter((name) => layers[name].base > 0).flatMap((name) => {
    const [top, bottom] = [level, (level -= mm(layers[name]))];
    return [
      box(layers[name].base < required[name].base ? 'failing' : SHADES[name], [0, bottom], [width, top]),
      callout([width, (top + bottom) / 2], names[name], `layers.${name}`),
      dimension('left', 0, bottom, top, `layers.${name}`),
    ];
  });
  return {
    id: 'layers',
    title: label.layers,
    shapes: [box('clay', [0, level - width / 8], [width, level]), ...shapes],
  };
}

export const pavement = defineKind<typeof inputs, undefined>({
  id: 'pavement',
  title: text('Flexible pavement', 'Perkerasan lentur'),
  description: text(
    'Asphalt on a granular base, from the traffic by Chart 3B of MDP 2017.',
    'Aspal di atas lapis fondasi berbutir, dari lalu lintas menurut Bagan 3B MDP 2017.',
  ),
  inputs,
  notCovered: [
    text(
      'MDP 2024, which replaces this manual; other charts; drainage and shoulders.',
      'MDP 2024, yang menggantikan manual ini; bagan lain; drainase dan bahu jalan.',
    ),
  ],
  validate: ({ traffic }) => (traffic.length > 0 ? [] : [{ path: 'traffic', message: label.empty }]),
  calculate(sheet, { traffic, design, layers, length, width }) {
    const counted = sheet.section('traffic', label.traffic);
    const flow = { ...design, DD: design.direction, DL: rules.laneFactor(counted, design.lanes) };
    const axles = (power: 4 | 5): Quantity => {
      const classes = traffic.map((row) => ({
        count: row.count,
        actual: row[`actual${power}`],
        normal: row[`normal${power}`],
      }));
      return rules.standardAxles(counted.scope(`power${power}`), flow, classes, power);
    };
    const [CESA4, CESA5] = [axles(4), axles(5)];
    const s = sheet.section('layers', label.layers);
    const required = { ...rules.flexibleLayers(s, CESA5), capping: rules.subgradeImprovement(s, design.CBR) };
    for (const name of COURSES)
      s.check(name, fill(label.thickness, { layer: names[name] }), () => ({
        provision: name === 'capping' ? rules.provisions.subgrade : rules.provisions.flexible,
        demand: required[name],
        capacity: layers[name],
      }));
    return {
      outputs: undefined,
      physical: physicalOf(layers, { length, width }, names),
      highlights: [CESA4, CESA5, required.column],
      drawings: [drawing(layers, required)],
    };
  },
});
