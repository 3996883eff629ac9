import { f, sum, text, type Operand, type Quantity, type Sheet } from '@bentang/sheet';
import { loads2016, seismic } from '@bentang/standards';
import type { Axis } from '../reinforced/column';
import { componentStep, moved, type Action } from '../substructure/actions';
import { slabWeight } from '../substructure/base';
import { onSupport } from '../substructure/deck';
import type { Shaking } from './earthquake';
import { partNames, type Pier } from './shape';
import { buoyancy, streamAction } from './water';

const label = {
  seat: text('Loads at the seat', 'Beban pada dudukan'),
  head: text('Loads on the head', 'Beban pada kepala pilar'),
  foot: text('Loads at the foot of the stem', 'Beban di kaki dinding atau kolom'),
  base: text('Loads on the base', 'Beban pada dasar'),
  water: text('River', 'Sungai'),
  pressure: text('Wind pressure on the pier', 'Tekanan angin pada pilar'),
  soil: text('soil on the slab (TA)', 'tanah di atas pelat (TA)'),
  wind: {
    x: text('wind on the pier, along x (EWs)', 'angin pada pilar, arah x (EWs)'),
    y: text('wind on the pier, along y (EWs)', 'angin pada pilar, arah y (EWs)'),
  },
  quake: {
    x: text('earthquake along the bridge', 'gempa memanjang jembatan'),
    y: text('earthquake across the bridge', 'gempa melintang jembatan'),
  },
};

const FORCES = { x: ['Tx', 'Mx'], y: ['Ty', 'My'] } as const;

function sideways(s: Sheet, named: Omit<Action, 'reverses'>, axis: Axis, force: Operand, moment: Operand): Action {
  const [T, M] = FORCES[axis];
  return {
    ...named,
    reverses: axis,
    [T]: componentStep(s, named, T)`${force}`,
    [M]: componentStep(s, named, M)`${moment}`,
  };
}

function quake(s: Sheet, axis: Axis, force: Operand, moment: Operand): Action {
  const load = axis === 'x' ? 'EQX' : 'EQY';
  return sideways(s.under(seismic.provisions.force), { id: load, label: label.quake[axis], load }, axis, force, moment);
}

function wind(s: Sheet, { given: { head, stem }, column, lines, headDepth }: Pier): Action[] {
  const [{ wind: site }] = lines;
  const PD = site
    ? loads2016.windPressure(s, site, 'flat')
    : s.under(loads2016.provisions.wind).constant('P_D', 'kPa', label.pressure, 1.9);
  const areas: Record<Axis, readonly [Operand, Operand]> = {
    x: [f`${stem.count} * ${column.size.y} * ${stem.height}`, f`${head.length} * ${headDepth}`],
    y: [
      f`${stem.count} * ${column.size.x} * ${stem.height}`,
      sum(head.blocks.map(({ top, bottom, height }) => f`(${top} + ${bottom}) * ${height} / 2`)),
    ],
  };
  return (['x', 'y'] as const).map((axis) => {
    const [low, high] = areas[axis];
    const moment = f`${PD} * (${low} * ${stem.height} / 2 + ${high} * (${stem.height} + ${headDepth} / 2))`;
    return sideways(
      s,
      { id: `EWp${axis}`, label: label.wind[axis], load: 'EWs' },
      axis,
      f`${PD} * (${low} + ${high})`,
      moment,
    );
  });
}

/** Each list is about its own point: the middle of the head, the foot of the stem, and the underside of the base. */
export type Actions = Readonly<Record<'head' | 'foot' | 'base', readonly Action[]>>;

/** Only the stem may yield, so only its earthquake is reduced by the whole of R. */
export function actionsOn(sheet: Sheet, pier: Pier, shaking: Readonly<Record<Axis, Shaking>>): Actions {
  const { given, lines, masses, seat, slab, headDepth } = pier;
  const { second, river, earthquake } = given;
  const [first, next] = lines;
  const offset = second.line === 'none' ? undefined : second.offset;
  const deck = onSupport(
    sheet.section('seat', label.seat),
    offset && next
      ? [
          { line: first, x: f`-${offset}` },
          { line: next, x: offset },
        ]
      : [{ line: first, x: f`0[m]` }],
  );
  const weight = (id: string, name: Action['label'], P: Quantity): Action => ({
    id,
    label: name,
    load: 'cast-in-place',
    P,
  });
  const headWeight = weight('MSh', partNames.head, masses.head.W);

  const s = sheet.section('foot', label.foot);
  const wet = sheet.section('river', label.water);
  const floating = river.stands === 'wet' ? buoyancy(wet, pier, river) : undefined;
  const onStem = [...wind(s, pier), ...(river.stands === 'wet' ? [streamAction(wet, pier, river)] : [])];
  const steady = [
    ...deck.map((action) => moved(s, action, { height: seat })),
    headWeight,
    weight('MSk', partNames.stem, masses.stem.W),
    ...onStem,
    ...(floating ? [floating.stem] : []),
  ];
  const reduced = (['x', 'y'] as const).map((axis) => {
    const { T, M, R } = shaking[axis];
    return quake(s, axis, f`${T} / ${R}`, f`${M} / ${R}`);
  });

  const top = sheet.section('head-loads', label.head);
  const half = f`${headDepth} / 2`;
  const { T, Rf, deck: thrown } = shaking.y;
  const head = [
    ...deck.map((action) => moved(top, { ...action, Tx: undefined, Mx: undefined }, { height: half })),
    headWeight,
    // What pushes on the columns sways the head as if it acted there.
    ...onStem.map((action): Action => ({ ...action, Tx: undefined, Mx: undefined, My: undefined })),
    quake(top, 'y', f`${T} / ${Rf}`, f`(${thrown.M} + ${thrown.T} * ${half}) / ${Rf}`),
  ];

  const under = sheet.section('loads', label.base);
  const cap = slabWeight(under, slab);
  const soil = {
    id: 'TAv',
    label: label.soil,
    load: 'TA',
    mayLack: floating !== undefined,
    rests: { front: given.base.soil, back: given.base.soil },
  } as const;
  const base = [
    cap.action,
    {
      ...soil,
      P: componentStep(
        under,
        soil,
        'P',
      )`${given.base.soil} * (${slab.length} * ${slab.width} - ${given.stem.count} * ${pier.column.Ag})`,
    },
    ...steady.map((action) => moved(under, action, { height: slab.root })),
    ...(floating ? [floating.slab] : []),
    ...(['x', 'y'] as const).map((axis) => {
      const { T, M, Rf } = shaking[axis];
      return quake(
        under,
        axis,
        f`${T} / ${Rf} + ${earthquake.As} * ${cap.W}`,
        f`(${M} + ${T} * ${slab.root}) / ${Rf} + ${earthquake.As} * ${cap.Wz}`,
      );
    }),
  ];
  return { head, foot: [...steady, ...reduced], base };
}
