import { f, fill, text, type Problem, type Quantity, type Sheet, type Text } from '@bentang/sheet';
import { designBasis } from '../design-basis';
import { choice, group, link, number, table, taking, type InputsOf, type LinkField, type NumberField } from '../fields';
import { unless } from '../problems';
import { COMPONENTS, components, componentStep, moved, type Action, type Component, type Load } from './actions';
import { concreteWeight, slabFields, slabProblems, slabWeight, type Base, type Slab } from './base';

const loadNames = {
  'cast-in-place': text('Self weight (MS)', 'Berat sendiri (MS)'),
  MA: text('Superimposed (MA)', 'Mati tambahan (MA)'),
  TA: text('Earth (TA)', 'Tanah (TA)'),
  vehicles: text('Lane or truck (TD, TT)', 'Lajur atau truk (TD, TT)'),
  traffic: text('Pedestrians (TP)', 'Pejalan kaki (TP)'),
  braking: text('Braking (TB)', 'Rem (TB)'),
  EUn: text('Temperature (EUn)', 'Temperatur (EUn)'),
  BF: text('Friction (BF)', 'Gesekan (BF)'),
  EU: text('Stream (EU)', 'Arus (EU)'),
  EWs: text('Wind, structure (EWs)', 'Angin, struktur (EWs)'),
  EWL: text('Wind, vehicles (EWL)', 'Angin, kendaraan (EWL)'),
  EQX: text('Earthquake along x', 'Gempa arah x'),
  EQY: text('Earthquake along y', 'Gempa arah y'),
};
type LoadName = keyof typeof loadNames;
const REVERSIBLE: readonly LoadName[] = ['braking', 'EUn', 'BF', 'EWs', 'EWL', 'EQX', 'EQY'];

function force(component: Component): NumberField {
  const { symbol, unit } = components[component];
  return number(symbol, unit, text(component), { min: -1e7, max: 1e7, initial: 0 });
}

/** A slab under one column or wall, with its loads typed. */
export const typedBase = {
  basis: link(designBasis, text('Design basis', 'Dasar perencanaan')),
  length: number('B_x', 'm', text('Length, along x', 'Panjang, arah x'), { min: 0.5, max: 60, initial: 5 }),
  ...slabFields({ width: 5, edge: 1.2, root: 1.2 }),
  unitWeight: concreteWeight,
  stem: group(text('Column or wall', 'Kolom atau dinding'), {
    depth: number('c_x', 'm', text('Size along x', 'Ukuran arah x'), { min: 0.15, max: 30, initial: 1 }),
    breadth: number('c_y', 'm', text('Size along y', 'Ukuran arah y'), {
      min: 0.15,
      max: 60,
      initial: 1,
      help: text('For a wall, the width of the slab.', 'Untuk dinding, sama dengan lebar pelat.'),
    }),
  }),
  soil: number('q_s', 'kPa', text('Weight of soil on the slab', 'Berat tanah di atas pelat'), {
    min: 0,
    max: 400,
    initial: 0,
  }),
  loads: table(
    text('Loads', 'Beban'),
    {
      load: choice(text('Load', 'Beban'), loadNames, { initial: 'cast-in-place' }),
      P: taking('down', force('P')),
      Tx: taking('alongX', force('Tx')),
      Ty: taking('alongY', force('Ty')),
      Mx: taking('momentX', force('Mx')),
      My: taking('momentY', force('My')),
    },
    text(
      'Unfactored, at the top of the slab. P is downward; Mx turns as Tx does. One lane or truck row acts at a time. Braking, temperature, friction, wind and earthquake also act reversed.',
      'Tanpa faktor, di muka atas pelat. P ke bawah; Mx searah dengan putaran akibat Tx. Hanya satu baris lajur atau truk yang bekerja sekaligus. Rem, temperatur, gesekan, angin, dan gempa juga bekerja terbalik.',
    ),
    {
      maxRows: 40,
      initial: [
        { load: 'cast-in-place', P: 1200 },
        { load: 'vehicles', P: 500, Mx: 150 },
      ],
    },
  ),
};
export type TypedBase = InputsOf<typeof typedBase>;

/** Every kind whose outputs are a `Base`. They are named by id, since they come earlier in no fixed order. */
export const supportLink: LinkField<Base> = link<Base>(
  [{ id: 'abutment' }, { id: 'pier' }, { id: 'building-base' }],
  text('Support', 'Bangunan bawah'),
);

export const sourceNames = {
  key: text('Loads and slab from', 'Beban dan pelat dari'),
  link: text('A linked support', 'Bangunan bawah tertaut'),
  typed: text('Typed values', 'Nilai yang diketik'),
};

const label = {
  loads: text('Loads', 'Beban'),
  large: text('The column is larger than its slab.', 'Kolom lebih besar daripada pelatnya.'),
  front: text('Front face', 'Muka depan'),
  back: text('Back face', 'Muka belakang'),
  centre: text('Centre of the column', 'Pusat kolom'),
  soil: text('soil on the slab (TA)', 'tanah di atas pelat (TA)'),
  row: text('row {n}, {load}', 'baris {n}, {load}'),
  reversed: text('row {n} reversed', 'baris {n} terbalik'),
};

export function typedBaseProblems(given: TypedBase): Problem[] {
  const { depth, breadth } = given.stem;
  return [
    ...slabProblems(given),
    ...unless(depth.base < given.length.base, depth, label.large),
    ...unless(breadth.base <= given.width.base, breadth, label.large),
  ];
}

function actionsOf(sheet: Sheet, row: TypedBase['loads'][number], n: number, height: Quantity): Action[] {
  const s = sheet.given(row.load);
  const name = row.load.option;
  const load: Load = name === 'vehicles' || name === 'braking' ? 'traffic' : name;
  const acting = COMPONENTS.filter((component) => row[component].base !== 0);
  const oneOf = name === 'vehicles' ? name : REVERSIBLE.includes(name) ? `row${n}` : undefined;
  const action = (id: string, words: Text, sign: 1 | -1): Action => {
    const named = { id, label: words, load, oneOf };
    const forces = acting.map((component): [Component, Quantity] => {
      const step = componentStep(s.scope('top'), named, component);
      return [component, step`${sign > 0 ? row[component] : f`-${row[component]}`}`];
    });
    return moved(s, { ...named, ...Object.fromEntries(forces) }, { height });
  };
  const given = action(`${n}`, fill(label.row, { n, load: loadNames[name] }), 1);
  return REVERSIBLE.includes(name) ? [given, action(`${n},r`, fill(label.reversed, { n }), -1)] : [given];
}

export function baseOf(sheet: Sheet, given: TypedBase): Omit<Base, 'founded'> {
  const s = sheet.section('loads', label.loads);
  const { length, width, root, stem, soil } = given;
  const faces = {
    front: s.step('x_f', 'm', label.front)`${stem.depth} / 2`,
    back: s.step('x_b', 'm', label.back)`-${stem.depth} / 2`,
  };
  const isWall = stem.breadth.base >= width.base;
  const stems = isWall ? [] : [{ y: s.constant('y_c', 'm', label.centre, 0), breadth: stem.breadth }];
  const slab: Slab = { length, width, root, edge: given.edge, unitWeight: given.unitWeight, faces, stems };
  const laid = { id: 'TAv', label: label.soil, load: 'TA', rests: { front: soil, back: soil } } as const;
  const P = componentStep(s, laid, 'P')`${soil} * (${length} * ${width} - ${stem.depth} * ${stem.breadth})`;
  const typed = given.loads.flatMap((row, i) => actionsOf(s, row, i + 1, root));
  return { ...slab, basis: given.basis, actions: [slabWeight(s, slab).action, { ...laid, P }, ...typed] };
}
