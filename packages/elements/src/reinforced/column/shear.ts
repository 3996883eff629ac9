import {
  f,
  notApplicable,
  text,
  type Formula,
  type Outcome,
  type Quantity,
  type Sheet,
  type Text,
} from '@bentang/sheet';
import { concrete } from '@bentang/standards';
import { titled } from '../checks';
import { elasticShearsOf, forcesOf, type ColumnCase, type ColumnForces } from './cases';
import { outerBarOf, type Axis } from './inputs';
import { nominalMoment } from './interaction';
import type { Column } from './section';

const title = {
  x: text('shear along x', 'geser searah x'),
  y: text('shear along y', 'geser searah y'),
  round: text('shear', 'geser'),
  least: text('least ties', 'sengkang minimum'),
  spacing: text('tie spacing', 'jarak sengkang'),
  level: text('least horizontal bars of a wall', 'tulangan horizontal minimum dinding'),
  upright: text('least vertical bars of a wall', 'tulangan vertikal minimum dinding'),
};

const label = {
  d: text('Effective depth', 'Tinggi efektif'),
  Vu: text('Design shear', 'Geser terfaktor'),
  needed: text('The shear calls for ties', 'Geser memerlukan sengkang'),
  light: text('The concrete alone resists the shear.', 'Beton sendiri mampu menahan geser.'),
};

export interface Hinging {
  readonly clearHeight: Quantity;
  /** From the hinge to where the moment is zero, for bending along each axis. */
  readonly shearSpan: Readonly<Record<Axis, Quantity>>;
}

/** A circle is sheared by the resultant. */
type Direction = Axis | 'round';

function magnitude({ Vx, Vy }: Pick<ColumnForces, 'Vx' | 'Vy'>, direction: Direction): Formula {
  if (direction === 'round' && Vx && Vy) return f`sqrt(${Vx}^2 + ${Vy}^2)`;
  const V = direction === 'round' ? (Vx ?? Vy) : direction === 'x' ? Vx : Vy;
  return V ? f`abs(${V})` : f`0`;
}

function webOf(s: Sheet, { inputs, size, Be, root }: Column, direction: Direction): concrete.Web {
  const d = s.step('d', 'mm', label.d);
  if (direction === 'round') return { b: size.x, d: d`0.8 * ${size.x}`, root };
  // Along a wall the bars in tension are spread, and not gathered at its end.
  if (direction === 'y' && inputs.shape !== 'rectangular') return { b: size.x, d: d`0.8 * ${Be}`, root };
  const { diameter: bar } = inputs.bars;
  const outer = outerBarOf(inputs) ?? f`0`;
  const inward =
    inputs.shape === 'wall' ? outer : f`${outer} + (${inputs.bars.layers} - 1) * (${bar} + max(25[mm], ${bar})) / 2`;
  const depth = concrete.effectiveDepth(s, { h: size[direction], cover: inputs.materials.cover, bar }, inward);
  return { b: direction === 'x' ? Be : size.x, d: depth, root };
}

function stirrupsOf(s: Sheet, { inputs, fy }: Column, direction: Direction): concrete.Stirrups | undefined {
  const binders = inputs.shape === 'circular' ? { ...inputs.hoops, legsX: f`2`, legsY: f`2` } : inputs.ties;
  if (!binders) return undefined;
  const legs = direction === 'y' ? binders.legsY : binders.legsX;
  return { Av: concrete.barArea(s, legs, binders.diameter, 'A_v'), spacing: binders.spacing, fy };
}

function designShear(
  s: Sheet,
  column: Column,
  item: ColumnCase,
  forces: ColumnForces,
  direction: Direction,
  hinging?: Hinging,
): Quantity {
  const Vu = magnitude(forces, direction);
  const elastic = hinging && elasticShearsOf(s, item);
  if (!hinging || !elastic) return s.step('V_u', 'kN', label.Vu)`${Vu}`;
  const { x, y } = hinging.shearSpan;
  const { Mn } = nominalMoment(s, column, forces.P, direction === 'y' ? [0, 1] : [1, 0], []);
  const height = direction === 'round' ? f`min(${x}, ${y})` : hinging.shearSpan[direction];
  return concrete.capacityShear(s, { Vu, elastic: magnitude(elastic, direction), Mn, height });
}

function checkAlongWall(
  s: Sheet,
  part: Text,
  column: Column,
  cases: readonly ColumnCase[],
  { Av, spacing }: concrete.Stirrups,
  hinging: Hinging,
): void {
  const provision = concrete.provisions.wallPier;
  const { size, Be, root, fy, rho } = column;
  const rhoH = concrete.wallSteelRatio(s, { Av, spacing, h: size.x });
  const Vr = concrete.wallShearResistance(s, { b: Be, h: size.x, root, rhoH, fy });
  s.governing('shear', titled(part, title.y), cases, (s, item) => ({
    provision,
    demand: designShear(s, column, item, forcesOf(s, item), 'y', hinging),
    capacity: Vr,
  }));
  s.check('least-horizontal', titled(part, title.level), (s) => concrete.leastWallSteel(s, rhoH));
  s.check('least-vertical', titled(part, title.upright), () => ({ provision, demand: rhoH, capacity: rho }));
}

function checkAlong(
  sheet: Sheet,
  part: Text,
  column: Column,
  cases: readonly ColumnCase[],
  direction: Direction,
  hinging?: Hinging,
): void {
  const provision = concrete.provisions.shear;
  let s = sheet.scope(direction === 'round' ? 'resultant' : direction).under(provision);
  const stirrups = stirrupsOf(s, column, direction);
  if (hinging && stirrups && direction === 'y' && column.size.y.base >= 2 * column.size.x.base) {
    const isWall = concrete.isWallPier(s, hinging.clearHeight, column.Be);
    s = s.given(isWall);
    if (isWall.base === 1) return checkAlongWall(s, part, column, cases, stirrups, hinging);
  }
  const web = webOf(s, column, direction);
  const plain = concrete.concreteShear(s, web);
  const sides = (s: Sheet, item: ColumnCase): Readonly<Record<'Vu' | 'Vc', Quantity>> => {
    const forces = forcesOf(s, item);
    const { P } = forces;
    const Vc =
      hinging && item.seismic
        ? concrete.shearInHinge(s, plain, P, column)
        : concrete.shearUnderTension(s, plain, P, column.Ag);
    return { Vc, Vu: designShear(s, column, item, forces, direction, hinging) };
  };
  // The rules for ties matter most where the concrete falls furthest short.
  const share = column.inputs.shape === 'wall' ? f`1` : f`0.5`;
  const phi = s.factor(concrete.phi.shear);
  let neediest: { readonly item: ColumnCase; readonly short: number } | undefined;
  const named = titled(part, title[direction]);
  s.governing('shear', named, cases, (s, item) => {
    const { Vu, Vc } = sides(s, item);
    const short = Vu.base / phi.base - Vc.base;
    if (!neediest || short > neediest.short) neediest = { item, short };
    return { provision, demand: Vu, capacity: concrete.shearResistance(s, web, Vc, stirrups) };
  });
  if (!stirrups || !neediest) return;

  const { Vu, Vc } = sides(s.scope('ties'), neediest.item);
  const needed = s.condition('needed', label.needed, f`${Vu} > ${share} * ${phi} * ${Vc}`);
  const rule = (id: string, words: Text, compare: (s: Sheet) => Outcome): void =>
    s
      .given(needed)
      .check(id, text(`${named.en}, ${words.en}`, `${named.id}, ${words.id}`), (s) =>
        needed.base === 1 ? compare(s) : notApplicable(provision, label.light, needed),
      );
  rule('least-ties', title.least, (s) => ({ provision, ...concrete.leastStirrups(s, web.b, stirrups) }));
  rule('tie-spacing', title.spacing, (s) => ({
    provision,
    demand: stirrups.spacing,
    capacity: concrete.greatestStirrupSpacing(s, web, Vu, Vc, f`${web.d} / 2`),
  }));
}

/** Shear along each axis that a case shears. With `hinging`, by the rules of seismic zones 3 and 4. */
export function checkColumnShear(
  s: Sheet,
  part: Text,
  column: Column,
  cases: readonly ColumnCase[],
  hinging?: Hinging,
): void {
  const untraced = s.untraced();
  const isSheared = (axis: 'Vx' | 'Vy'): boolean => cases.some((item) => forcesOf(untraced, item)[axis]);
  if (column.inputs.shape === 'circular') return checkAlong(s, part, column, cases, 'round', hinging);
  if (isSheared('Vx')) checkAlong(s, part, column, cases, 'x', hinging);
  if (isSheared('Vy')) checkAlong(s, part, column, cases, 'y', hinging);
}
