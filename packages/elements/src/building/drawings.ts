import type { Point } from '@bentang/analysis';
import { fill, text, valueIn } from '@bentang/sheet';
import { buildingLoads } from '@bentang/standards';
import { box, chain, circle, mm, outline, type Drawing, type Plot, type Series, type Shape } from '../figures';
import type { Analysis } from './analyse';
import type { Members } from './check-members';
import { driftLimit } from './check-storeys';
import type { Direction } from './earthquake';
import { letterOf, type Level } from './grid';
import type { Part } from './layout';
import { movement } from './sway';

const MOST_PLANS = 3;

const label = {
  one: text('Plan over storey {first}', 'Denah di atas tingkat {first}'),
  several: text('Plan over storeys {first} to {last}', 'Denah di atas tingkat {first} sampai {last}'),
  shear: text('Storey shear along {axis}', 'Geser tingkat arah {axis}'),
  design: text('Design', 'Desain'),
  static: text('Static method', 'Metode statik'),
  frames: text('Frames’ part', 'Bagian rangka'),
  drift: text('Storey drift along {axis}', 'Simpangan antar tingkat arah {axis}'),
  drifts: text('Design drift', 'Simpangan desain'),
  allowed: text('Allowable', 'Izin'),
  modes: text('First modes', 'Ragam pertama'),
  mode: {
    x: text('Along x, {T} s', 'Arah x, {T} s'),
    y: text('Along y, {T} s', 'Arah y, {T} s'),
    rz: text('Torsion, {T} s', 'Torsi, {T} s'),
  },
};

const inPlan = ({ x, y }: Record<'x' | 'y', number>): Point => [1000 * x, 1000 * y];

/** A member is red where it fails in any of the `levels`, which share an outline. */
function plan(
  { layout, sections, weights }: Analysis,
  { verdicts }: Members,
  levels: readonly [Level, ...Level[]],
): Drawing {
  const [level] = levels;
  const { x: xs, y: ys } = layout.lines;
  const size = 1000 * Math.max(xs.at(-1) ?? 0, ys.at(-1) ?? 0);
  const failing = new Set(
    [...verdicts].flatMap(([part, { ratio }]) => (ratio > 1 && levels.includes(part.level) ? [part.stem] : [])),
  );
  const own = <P extends Part>(parts: readonly P[]): P[] => parts.filter((part) => part.level === level);
  const block = (part: Part, [x, y]: Point, [width, depth]: Point): Shape =>
    box(failing.has(part.stem) ? 'failing' : 'steel', [x - width / 2, y - depth / 2], [x + width / 2, y + depth / 2]);
  const thin = size / 150;
  const centre = inPlan(weights.levels[level.storey - 1]?.centre ?? { x: 0, y: 0 });
  const last = levels.at(-1)?.storey ?? level.storey;
  return {
    id: `plan-${level.storey}`,
    title: fill(levels.length > 1 ? label.several : label.one, { first: level.storey, last }),
    shapes: [
      ...level.bays.map(({ from, size }) =>
        box('concrete', inPlan(from), inPlan({ x: from.x + size.x, y: from.y + size.y })),
      ),
      ...own([...layout.secondaries, ...layout.girders]).map((part): Shape => {
        const [[x0, y0], [x1, y1]] = [inPlan(part.from), inPlan(part.to)];
        if (failing.has(part.stem))
          return block(part, [(x0 + x1) / 2, (y0 + y1) / 2], [x1 - x0 || thin, y1 - y0 || thin]);
        return {
          type: 'line',
          points: [
            [x0, y0],
            [x1, y1],
          ],
          dashed: part.role === 'secondary',
          bold: part.role !== 'secondary',
        };
      }),
      ...own(layout.walls).map((part) => {
        const [length, t] = [mm(part.row.length), Math.max(1.8 * thin, mm(sections.wall(part).t))];
        return block(part, inPlan(part.to), part.row.along.option === 'x' ? [length, t] : [t, length]);
      }),
      ...own(layout.columns).map((part) => {
        const { x, y } = sections.column(part).along;
        return block(part, inPlan(part.to), [Math.max(2 * thin, mm(x.side)), Math.max(2 * thin, mm(y.side))]);
      }),
      outline('void', circle(centre, 3 * thin)),
      ...xs.map((x, i): Shape => ({
        type: 'label',
        at: [1000 * x - 1.2 * thin, 1000 * (ys.at(-1) ?? 0) + 5 * thin],
        text: text(String(i + 1)),
      })),
      ...ys.map((y, j): Shape => ({
        type: 'label',
        at: [1000 * (xs.at(-1) ?? 0) + 4 * thin, 1000 * y - 1.5 * thin],
        text: text(letterOf(j)),
      })),
      ...chain(
        'bottom',
        0,
        xs.map((x) => 1000 * x),
        'grid.x',
      ),
      ...chain(
        'left',
        0,
        ys.map((y) => 1000 * y),
        'grid.y',
      ),
    ],
  };
}

export function plans(analysis: Analysis, members: Members): Drawing[] {
  const runs: [Level, ...Level[]][] = [];
  const keyOf = (level: Level): string =>
    `${level.bays.map(({ at }) => at.join()).join(' ')} ${analysis.layout.walls.filter((part) => part.level === level).length}`;
  for (const level of analysis.layout.levels) {
    const run = runs.at(-1);
    if (run && keyOf(run[0]) === keyOf(level)) run.push(level);
    else runs.push([level]);
  }
  return runs.slice(0, MOST_PLANS).map((levels) => plan(analysis, members, levels));
}

function stepped(
  { storeys }: Direction,
  title: Series['label'],
  role: Series['role'],
  value: (storey: Direction['storeys'][number]) => number,
): Series {
  const points = storeys.flatMap((storey): Point[] => {
    const { z, height } = storey.mass.level;
    return [
      [Number((z - height).toFixed(6)), value(storey)],
      [z, value(storey)],
    ];
  });
  return { label: title, role, points };
}

function modePlot({ earthquake, weights }: Analysis): Plot {
  const series = (['x', 'y', 'rz'] as const).map((direction): Series => {
    const { shape, period } = earthquake.modes.modes.reduce((found, mode) =>
      mode.massRatio[direction] > found.massRatio[direction] ? mode : found,
    );
    const values = weights.levels.map((mass) =>
      direction === 'rz' ? shape.displacement(mass.node).rz : movement(shape, mass, direction, mass.centre),
    );
    const peak = values.reduce((found, value) => (Math.abs(value) > Math.abs(found) ? value : found), 1e-12);
    return {
      label: fill(label.mode[direction], { T: Number(period.toFixed(3)) }),
      role: 'demand',
      points: [[0, 0], ...weights.levels.map(({ level }, i): Point => [level.z, (values[i] ?? 0) / peak])],
    };
  });
  return { id: 'modes', title: label.modes, xUnit: 'm', upward: true, yUnit: '-', series };
}

export function plots(analysis: Analysis): Plot[] {
  const { earthquake, given } = analysis;
  const directions = buildingLoads.AXES.map((axis) => earthquake[axis]);
  const shears = directions.map((direction): Plot => ({
    id: `shear-${direction.axis}`,
    title: fill(label.shear, { axis: direction.axis }),
    xUnit: 'm',
    upward: true,
    yUnit: 'kN',
    series: [
      stepped(direction, label.design, 'demand', ({ shear }) => shear),
      ...(direction.modal ? [stepped(direction, label.static, 'part', ({ staticShear }) => staticShear)] : []),
      ...(direction.system.row.action === 'frames'
        ? []
        : [stepped(direction, label.frames, 'part', ({ frameShear }) => frameShear)]),
    ],
  }));
  const drifts = directions.map((direction): Plot => ({
    id: `drift-${direction.axis}`,
    title: fill(label.drift, { axis: direction.axis }),
    xUnit: 'm',
    upward: true,
    yUnit: 'mm',
    series: [
      stepped(direction, label.drifts, 'demand', ({ drift }) => valueIn(drift)),
      stepped(direction, label.allowed, 'capacity', ({ h }) =>
        valueIn(driftLimit(direction.s.untraced(), analysis, direction, h)),
      ),
    ],
  }));
  return [given.site.plot, modePlot(analysis), ...shears, ...drifts];
}
