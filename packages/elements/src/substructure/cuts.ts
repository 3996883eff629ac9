import { f, literal, sum, text, valueIn, type Operand, type Quantity, type Sheet, type Text } from '@bentang/sheet';
import type { Action, Side } from './actions';
import { overhang, SLAB, type Base, type Slab } from './base';
import { factoredSum, forcesOf, type LoadCase, type Loading, type Probe } from './loading';
import { probeOf, shareOf, totalsOf, type Shares } from './shares';

export type Effect = 'M' | 'V';
export type BaseSlab = Omit<Base, 'founded'>;

/** A plane across the whole slab, `at` from its centre along `axis` in the direction `way`. What lies beyond is free. */
export interface Cut extends Readonly<Record<'at' | 'length' | 'thickness' | 'breadth', Quantity>> {
  readonly axis: 'x' | 'y';
  readonly way: 1 | -1;
}

export type Resultant = Readonly<Record<'P' | 'Mx' | 'My', Quantity>>;

/** What holds a slab up: piles, or the soil. */
export interface Bed {
  /** The upward force beyond a cut, or its moment about the cut. */
  beyond(s: Sheet, forces: Resultant, cut: Cut, effect: Effect): Operand;
  /** The same for 1 kN or 1 kNm, as far as it is linear. */
  weights(cut: Cut, effect: Effect): Readonly<Record<keyof Resultant, number>>;
  /** The share of an even reaction that falls within a rectangle of half-sides `a` and `b` about (x, y). */
  within(s: Sheet, rectangle: Record<'x' | 'y' | 'a' | 'b', Operand>): Quantity;
}

const label = {
  at: text('Distance of the section from the centre', 'Jarak penampang dari pusat'),
  length: text('Length beyond the section', 'Panjang di luar penampang'),
  thickness: text('Thickness at the section', 'Tebal pada penampang'),
  unit: text('Effect of one load', 'Efek satu beban'),
  up: {
    M: text('Moment of the reactions', 'Momen akibat reaksi'),
    V: text('Reactions beyond', 'Reaksi di luar penampang'),
  },
  down: {
    M: text('Moment of what the slab carries', 'Momen akibat beban pada pelat'),
    V: text('Load beyond the section', 'Beban di luar penampang'),
  },
  net: {
    M: text('Design moment on the strip', 'Momen terfaktor pada pias'),
    V: text('Design shear on the strip', 'Geser terfaktor pada pias'),
  },
};

export const sideOf = (way: number): Side => (way > 0 ? 'front' : 'back');

/** Across y the slab's mean thickness counts. */
export function meanThickness({ edge, root, faces, length }: Slab): Operand {
  return f`${edge} + (${root} - ${edge}) * (1 + (${faces.front} - ${faces.back}) / ${length}) / 2`;
}

export function cutAt(s: Sheet, slab: BaseSlab, axis: Cut['axis'], way: Cut['way'], distance: Operand): Cut {
  const at = s.step('x_c', 'm', label.at)`${distance}`;
  const length = s.step('l', 'm', label.length)`max(0, ${axis === 'x' ? slab.length : slab.width} / 2 - ${at})`;
  const tapered = f`${slab.edge} + (${slab.root} - ${slab.edge}) * ${length} / max(1[mm], ${overhang(slab, sideOf(way))})`;
  const thickness = s.step('h', 'm', label.thickness)`${axis === 'x' ? tapered : meanThickness(slab)}`;
  return { axis, way, at, length, thickness, breadth: axis === 'x' ? slab.width : slab.length };
}

function restingOn(slab: BaseSlab, { axis, way }: Cut, { rests }: Action): Operand | undefined {
  if (!rests || axis === 'x') return rests?.[sideOf(way)];
  const parts = (['front', 'back'] as const).flatMap((side) => {
    const pressure = rests[side];
    return pressure ? f`${pressure} * ${overhang(slab, side)}` : [];
  });
  return f`${sum(parts)} / ${slab.length}`;
}

/** What an action that does not reverse puts on the slab beyond the cut: its own weight, or what rests on it. */
function weightBeyond(slab: BaseSlab, cut: Cut, effect: Effect, action: Action): Operand | undefined {
  const { length: l, breadth, thickness: h } = cut;
  if (action.id === SLAB && cut.axis === 'x') {
    const w = f`${slab.unitWeight} * ${breadth}`;
    return effect === 'V'
      ? f`${w} * ${l} * (${slab.edge} + ${h}) / 2`
      : f`${w} * ${l}^2 * (2 * ${slab.edge} + ${h}) / 6`;
  }
  const q = action.id === SLAB ? f`${slab.unitWeight} * ${h}` : restingOn(slab, cut, action);
  return q && (effect === 'V' ? f`${q} * ${breadth} * ${l}` : f`${q} * ${breadth} * ${l}^2 / 2`);
}

/** What the columns beyond the cut put on the slab: each term is one of their forces, and its lever. */
function columnsBeyond(
  { stems }: BaseSlab,
  { axis, way, at }: Cut,
  effect: Effect,
): (readonly [lever: Operand, number, Shares])[] {
  return stems.flatMap(({ y, takes }) => {
    if (axis === 'x' || !takes || way * y.base <= at.base) return [];
    if (effect === 'V') return [[f`1`, 1, takes.P] as const];
    const arm = way > 0 ? f`${y} - ${at}` : f`-${y} - ${at}`;
    return [[arm, (way * y.base - at.base) / 1000, takes.P] as const, [literal(way), way, takes.My] as const];
  });
}

export interface CutEffect {
  readonly label: Text;
  /** On a strip, and never negative. */
  readonly value: Quantity;
}

/** The greatest factored moment or shear at a cut, on a strip `b` wide. A `sense` of 1 bends the free part upward. */
export function worstAt(
  sheet: Sheet,
  { slab, bed, loading, b }: { slab: BaseSlab; bed: Bed; loading: Loading; b: Quantity },
  cut: Cut,
  effect: Effect,
  sense: 1 | -1,
): CutEffect {
  const unit = effect === 'M' ? 'kNm' : 'kN';
  const quiet = sheet.untraced();
  const weights = new Map(slab.actions.map((action) => [action, weightBeyond(slab, cut, effect, action)]));
  const columns = columnsBeyond(slab, cut, effect);
  const fromColumns = probeOf(columns.map(([, lever, shares]) => [-sense * lever, shares]));
  const plain = (operand?: Operand): number => (operand ? valueIn(quiet.step('E', unit, label.unit)`${operand}`) : 0);
  const { P, Mx, My } = bed.weights(cut, effect);
  const probe: Probe = {
    P: sense * P,
    Mx: sense * Mx,
    My: sense * My + fromColumns.My,
    Ty: fromColumns.Ty,
    direct: (action) => fromColumns.direct(action) - sense * plain(weights.get(action)),
  };
  const net = (s: Sheet, item: LoadCase): Quantity => {
    const up = s.step(
      `${effect}_R`,
      unit,
      label.up[effect],
    )`${bed.beyond(s, forcesOf(s, item, 'P', 'Mx', 'My'), cut, effect)}`;
    const totals = columns.length > 0 ? totalsOf(s.scope('pier'), item) : undefined;
    const standing = totals ? columns.map(([lever, , shares]) => f`${lever} * ${shareOf(shares, totals)}`) : [];
    const loads = sum([factoredSum(item, (action) => weights.get(action)), ...standing]);
    const down = s.under(item.combination.provision).step(`${effect}_W`, unit, label.down[effect])`${loads}`;
    const total = sense > 0 ? f`${up} - ${down}` : f`${down} - ${up}`;
    return s.step(`${effect}_u`, unit, label.net[effect])`max(0, ${total}) * ${b} / ${cut.breadth}`;
  };
  const { item } = loading
    .worst(['ultimate'], [probe])
    .map((item) => ({ item, value: net(quiet, item).base }))
    .reduce((found, each) => (each.value > found.value * (1 + 1e-9) ? each : found));
  return { label: item.label, value: net(sheet, item) };
}
