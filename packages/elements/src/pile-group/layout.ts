import {
  f,
  fill,
  literal,
  sum,
  text,
  valueIn,
  type Operand,
  type Quantity,
  type Sheet,
  type Text,
} from '@bentang/sheet';
import { ground } from '@bentang/standards';
import type { Resultant } from '../substructure/cuts';
import type { Inputs } from './inputs';

export interface Place extends Readonly<Record<'x' | 'y', Quantity>> {
  readonly label: Text;
  /** Its axial force for 1 kN or 1 kNm on the cap. */
  readonly weights: Readonly<Record<keyof Resultant, number>>;
}

export interface Layout {
  readonly piles: readonly Place[];
  /** Those on the outline, which take the greatest and the least forces. */
  readonly outer: readonly Place[];
  readonly sums: ground.PileSums;
  /** Between the closest two. A single pile has none. */
  readonly spacing?: Quantity;
  /** The number of rows met along each axis, and the distance between the outermost. */
  readonly rows: Readonly<Record<'x' | 'y', Quantity>>;
  readonly extent: Readonly<Record<'x' | 'y', Operand>>;
}

type At = Pick<Place, 'x' | 'y'>;

const label = {
  pile: text('pile at ({x}; {y})', 'tiang di ({x}; {y})'),
  row: text('Place of a row', 'Letak satu baris'),
  count: text('Number of piles', 'Jumlah tiang'),
  rows: text('Rows along {axis}', 'Jumlah baris arah {axis}'),
  centroid: text('Centroid of the piles', 'Titik berat kelompok tiang'),
  squares: text('Sum of squares about the centroid', 'Jumlah kuadrat terhadap titik berat'),
  product: text('Sum of products about the centroid', 'Jumlah hasil kali terhadap titik berat'),
  spacing: text('Least spacing', 'Jarak terkecil'),
  unit: text('Unit load', 'Beban satuan'),
  diagonal: text(
    'The piles stand in one slanting line, which cannot carry a moment across it.',
    'Tiang berada pada satu garis miring, yang tidak dapat memikul momen melintangnya.',
  ),
};

function pointsOf(s: Sheet, layout: Inputs['layout']): readonly At[] {
  if (layout.form === 'listed') return layout.piles;
  const line = (axis: string, n: Quantity, spacing: Quantity): Quantity[] =>
    Array.from(
      { length: n.base },
      (_, i) => s.step(`${axis}_${i + 1}`, 'm', label.row)`${spacing} * (${literal(i)} - (${n} - 1) / 2)`,
    );
  const ys = line('y', layout.alongY, layout.spacingY);
  return line('x', layout.alongX, layout.spacingX).flatMap((x) => ys.map((y) => ({ x, y })));
}

/** The corners of the convex hull, by Andrew's chain. */
function corners<P extends At>(points: readonly P[]): P[] {
  const sorted = points.toSorted((a, b) => a.x.base - b.x.base || a.y.base - b.y.base);
  const turnsLeft = (a: P, b: P, c: P): boolean =>
    (b.x.base - a.x.base) * (c.y.base - a.y.base) - (b.y.base - a.y.base) * (c.x.base - a.x.base) > 1e-3;
  const chain = (run: readonly P[]): P[] =>
    run.reduce<P[]>((kept, next) => {
      for (let [a, b] = kept.slice(-2); a && b && !turnsLeft(a, b, next); [a, b] = kept.slice(-2)) kept.pop();
      return [...kept, next];
    }, []);
  return [...new Set([...chain(sorted), ...chain(sorted.toReversed())])];
}

export function closestPair<P extends At>(points: readonly P[]): { pair: [P, P]; gap: number } | undefined {
  let found: { pair: [P, P]; gap: number } | undefined;
  for (const [i, a] of points.entries())
    for (const b of points.slice(i + 1)) {
      const gap = Math.hypot(a.x.base - b.x.base, a.y.base - b.y.base);
      if (!found || gap < found.gap - 1e-6) found = { pair: [a, b], gap };
    }
  return found;
}

function sumsOf(s: Sheet, points: readonly At[], count: Quantity): ground.PileSums {
  const mean = (axis: 'x' | 'y'): number =>
    points.reduce((total, point) => total + point[axis].base, 0) / points.length;
  const centroid = (axis: 'x' | 'y'): Quantity | undefined =>
    Math.abs(mean(axis)) < 1e-6
      ? undefined
      : s.step(`c_${axis}`, 'm', label.centroid)`${sum(points.map((point) => point[axis]))} / ${count}`;
  const centre = { x: centroid('x'), y: centroid('y') };
  const arm = (point: At, axis: 'x' | 'y'): Operand =>
    centre[axis] ? f`${point[axis]} - ${centre[axis]}` : point[axis];
  const total = (symbol: string, a: 'x' | 'y', b: 'x' | 'y'): Quantity | undefined => {
    const plain = points.reduce((all, point) => all + (point[a].base - mean(a)) * (point[b].base - mean(b)), 0);
    if (Math.abs(plain) < 1) return undefined;
    const terms = points.map((point) => (a === b ? f`${arm(point, a)}^2` : f`${arm(point, a)} * ${arm(point, b)}`));
    return s.step(symbol, 'm2', a === b ? label.squares : label.product)`${sum(terms)}`;
  };
  const [xx, yy, xy] = [total('Sigma xx', 'x', 'x'), total('Sigma yy', 'y', 'y'), total('Sigma xy', 'x', 'y')];
  if (xx && yy && xy) s.require(f`${xx} * ${yy} > 1.001 * ${xy}^2`, xy, label.diagonal);
  return { count, cx: centre.x, cy: centre.y, xx, yy, xy };
}

export function layOut(s: Sheet, layout: Inputs['layout']): Layout {
  const points = pointsOf(s, layout);
  const isGrid = layout.form === 'grid';
  const count = s.step(
    'N',
    '-',
    label.count,
  )`${isGrid ? f`${layout.alongX} * ${layout.alongY}` : literal(points.length)}`;
  const sums = sumsOf(s, points, count);
  const quiet = s.untraced();
  const load = (P: number, Mx: number, My: number): Resultant => ({
    P: quiet.constant('P', 'kN', label.unit, P),
    Mx: quiet.constant('M', 'kNm', label.unit, Mx),
    My: quiet.constant('M', 'kNm', label.unit, My),
  });
  const units = { P: load(1, 0, 0), Mx: load(0, 1, 0), My: load(0, 0, 1) };
  const piles = points.map((at): Place => {
    const under = (name: keyof Resultant): number => ground.pileForce(quiet, sums, units[name], at).base / 1000;
    const words = fill(label.pile, { x: valueIn(at.x, 'm'), y: valueIn(at.y, 'm') });
    return { ...at, label: words, weights: { P: under('P'), Mx: under('Mx'), My: under('My') } };
  });
  const [a, b] = closestPair(points)?.pair ?? [];
  const along = (axis: 'x' | 'y'): readonly [Quantity, Operand] => {
    const values = points.map((point) => point[axis]).toSorted((p, q) => p.base - q.base);
    const [first = count, last = count] = [values[0], values.at(-1)];
    const distinct = new Set(values.map(({ base }) => Math.round(base / 100))).size;
    return [s.step(`n_${axis}`, '-', fill(label.rows, { axis }))`${literal(distinct)}`, f`${last} - ${first}`];
  };
  const [x, y] = [along('x'), along('y')];
  return {
    piles,
    sums,
    outer: corners(piles),
    spacing: a && b && s.step('s', 'm', label.spacing)`sqrt((${a.x} - ${b.x})^2 + (${a.y} - ${b.y})^2)`,
    rows: { x: x[0], y: y[0] },
    extent: { x: x[1], y: y[1] },
  };
}
