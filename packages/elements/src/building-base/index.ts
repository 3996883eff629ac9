import { f, fill, text, type Quantity, type Sheet } from '@bentang/sheet';
import { buildingLoads } from '@bentang/standards';
import { box, dimension, mm } from '../figures';
import { defineKind } from '../kind';
import { COMPONENTS, componentStep, moved, type Action, type Component, type Load } from '../substructure/actions';
import { slabWeight, type Base, type Slab } from '../substructure/base';
import type { Combination, State } from '../substructure/combinations';
import { inputs, loadNames, type BaseLoad } from './inputs';
import { physicalOf } from './physical';
import { buildingSlab } from './slab-rules';
import { sourceOf, type Source } from './source';

const label = {
  loads: text('Loads', 'Beban'),
  front: text('Front face', 'Muka depan'),
  back: text('Back face', 'Muka belakang'),
  centre: text('Centre of the column', 'Pusat kolom'),
  resting: text('dead load on the cap', 'beban mati di atas poer'),
  lifting: text('{load}, lifting', '{load}, mengangkat'),
  large: text(
    'The cap must be larger than what stands on it.',
    'Poer harus lebih besar daripada yang berdiri di atasnya.',
  ),
  plan: text('Plan', 'Denah'),
};

/** The foundations know the loads of a bridge. Each of a building's goes by one of those names, with its own factors. */
const STANDS_FOR: Readonly<Record<BaseLoad, Load>> = {
  D: 'cast-in-place',
  L: 'traffic',
  Lr: 'BF',
  Wx: 'EWs',
  Wy: 'EWL',
  Ex: 'EQX',
  Ey: 'EQY',
};
const LOADS = Object.keys(STANDS_FOR) as BaseLoad[];

/** A lateral load may press or lift, whichever way it pushes. */
function actionsOf(s: Sheet, source: Source, load: BaseLoad, height: Quantity): Action[] {
  const isLateral = /^[WE]/.test(load);
  const named = {
    id: load,
    label: loadNames[load],
    load: STANDS_FOR[load],
    ...(isLateral && { oneOf: load, reverses: 'xy' as const }),
  };
  const forces = COMPONENTS.flatMap((component): [Component, Quantity][] => {
    const force = source.force(s.scope('given'), load, component);
    return force ? [[component, componentStep(s.scope('top'), named, component)`${force}`]] : [];
  });
  if (forces.length === 0) return [];
  const action = moved(s, { ...named, ...Object.fromEntries(forces) }, { height });
  if (!isLateral || !action.P) return [action];
  const lifting = { ...action, id: `${load},r`, label: fill(label.lifting, { load: named.label }) };
  return [action, { ...lifting, P: componentStep(s, lifting, 'P')`-${action.P}` }];
}

/** The allowable stress rows hold the earthquake at 0.7, so they get no increase on the allowable loads. */
function combinationsFor({ shaking }: Source, actions: readonly Action[]): Combination[] {
  const acts = (load: BaseLoad): boolean => actions.some(({ id }) => id === load);
  const rows = (state: State, all: readonly buildingLoads.Combination[]): Combination[] =>
    all
      .filter(({ factors }) => {
        const lateral = LOADS.filter((load) => /^[WE]/.test(load) && factors[load]);
        return lateral.length === 0 || lateral.some(acts);
      })
      .map(({ label, provision, hasEarthquake, factors }) => ({
        ...{ label, provision, hasEarthquake, state },
        factor(name, isAdverse) {
          const load = LOADS.find((each) => STANDS_FOR[each] === name);
          return load && (isAdverse || load === 'D') ? factors[load] : undefined;
        },
      }));
  const { gravityCombinations, windCombinations, seismicCombinations, serviceCombinations } = buildingLoads;
  return [
    ...rows('service', serviceCombinations(shaking)),
    ...rows('ultimate', [...gravityCombinations, ...windCombinations, ...seismicCombinations(shaking, 'design')]),
  ];
}

export const buildingBase = defineKind<typeof inputs, Base>({
  id: 'building-base',
  title: text('Base of a column or wall', 'Dasar kolom atau dinding'),
  description: text(
    'The cap under a building’s column or wall, with its loads and the building’s combinations. A pile group or a footing links to it.',
    'Poer di bawah kolom atau dinding gedung, beserta bebannya dan kombinasi gedung. Kelompok tiang atau fondasi telapak ditautkan ke sini.',
  ),
  inputs,
  notCovered: [
    text(
      'It checks nothing by itself: link a pile group and a pile cap, or a footing.',
      'Elemen ini sendiri tidak memeriksa apa pun: tautkan kelompok tiang dan poer, atau fondasi telapak.',
    ),
    text(
      'A cap that several members share, buoyancy, and the lateral load that tie beams and basement walls take from it.',
      'Poer yang dipakai beberapa komponen, gaya apung, dan beban lateral yang diambil sloof dan dinding besmen darinya.',
    ),
  ],
  calculate(sheet, { basis, source: given, cap }) {
    const s = sheet.section('loads', label.loads);
    const source = sourceOf(given);
    const { length, width, thickness, unitWeight, resting, founded } = cap;
    s.require(f`${length} > ${source.x}`, length, label.large);
    s.require(f`${width} > ${source.y}`, width, label.large);
    const slab: Slab = {
      ...{ length, width, unitWeight, root: thickness, edge: thickness },
      faces: {
        front: s.step('x_f', 'm', label.front)`${source.x} / 2`,
        back: s.step('x_b', 'm', label.back)`-${source.x} / 2`,
      },
      stems: [{ y: s.constant('y_c', 'm', label.centre, 0), breadth: source.y }],
    };
    const laid = { id: 'Ds', label: label.resting, load: STANDS_FOR.D, rests: { front: resting, back: resting } };
    const P = componentStep(s, laid, 'P')`${resting} * (${length} * ${width} - ${source.x} * ${source.y})`;
    const own = LOADS.flatMap((load) => actionsOf(s, source, load, thickness));
    const weight = slabWeight(s, slab);
    const actions = [weight.action, { ...laid, P }, ...own];
    const [a, b, x, y] = [mm(length) / 2, mm(width) / 2, mm(source.x) / 2, mm(source.y) / 2];
    const shapes = [
      box('concrete', [-a, -b], [a, b]),
      box('detail', [-x, -y], [x, y]),
      dimension('bottom', 0, -a, a, 'cap.length'),
      dimension('left', 0, -b, b, 'cap.width'),
    ];
    return {
      outputs: {
        ...slab,
        basis,
        founded,
        actions,
        rules: buildingSlab,
        instead: () => combinationsFor(source, actions),
      },
      physical: physicalOf({ basis, source: given, cap }),
      highlights: [
        weight.W,
        ...own.flatMap(
          ({ id, P, Mx, My }) => (id === 'Ex' ? Mx : id === 'Ey' ? My : id === 'D' || id === 'L' ? P : undefined) ?? [],
        ),
      ],
      drawings: [{ id: 'plan', title: label.plan, shapes }],
    };
  },
});
