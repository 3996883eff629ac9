import { f, least, text, type Formula, type Operand, type Quantity, type Sheet } from '@bentang/sheet';
import { ends, pieceAt, stopOf, type Course, type End } from './courses';
import type { Place, Station, Stations } from './stations';

const label = {
  length: text('Length between the anchors', 'Panjang antarangkur'),
  curve: text('Length of the parabola', 'Panjang parabola'),
  left: text('Slope at the left anchor', 'Kemiringan di angkur kiri'),
  right: text('Slope at the right anchor', 'Kemiringan di angkur kanan'),
  u: text('Part of the parabola left to the level', 'Sisa parabola menuju bagian datar'),
  z: text('Height of the tendon', 'Tinggi tendon'),
  x: text('Bend, from the left support', 'Titik belok, dari tumpuan kiri'),
  rise: text('Rise of a straight piece, to the right', 'Kemiringan bagian lurus, naik ke kanan'),
  turned: text('Angle turned since the left anchor', 'Sudut belok sejak angkur kiri'),
  share: text('Part of its force that has spread into the section', 'Bagian gaya yang telah menyebar ke penampang'),
};

/** A bend of more than this, in radians, is a hold-down, and not one point of a curve. */
const SHARP = 0.02;

/** A length as a formula, and its plain value in mm. */
export interface Distance {
  readonly traced: Operand;
  readonly plain: number;
}

export interface Path {
  readonly length: Quantity;
  /** Rising towards each anchor. */
  readonly slope: Readonly<Record<End, Quantity>>;
  /** The length of each of a parabolic tendon's two curves. */
  readonly curve?: Readonly<Record<End, Quantity>>;
  readonly hasSharpBend: boolean;
  /** All that its shape rests on. */
  readonly facts: readonly Quantity[];
  /** The slope rises towards the nearer support. */
  at(s: Sheet, station: Station, place: Place): Readonly<{ z: Quantity; slope: Formula }>;
  /** The angle turned in elevation, a distance from one anchor. */
  turned(from: End, distance: Distance): Formula;
  /** Where a stress may govern between the regular stations. */
  stations(stations: Stations, id: string): Station[];
}

const isStopped = ({ row }: Course, end: End): boolean => stopOf(row, end).base > 0;

/** `whole` less whatever the tendon stops short of at these ends. */
function lessStops(course: Course, whole: Operand, ...which: readonly End[]): Operand {
  return which.reduce((rest, end) => (isStopped(course, end) ? f`${rest} - ${stopOf(course.row, end)}` : rest), whole);
}

function parabolic(s: Sheet, course: Course, L: Quantity, length: Quantity): Path {
  const { row } = course;
  const half = f`(${L} - ${row.straight}) / 2`;
  const curveAt = (symbol: string, end: End): Quantity =>
    s.step(symbol, 'm', label.curve)`${lessStops(course, half, end)}`;
  const isAlike = length === L;
  const left = curveAt(isAlike ? 'L_c' : 'L_cl', 'left');
  const curve = { left, right: isAlike ? left : curveAt('L_cr', 'right') };
  const slope = {
    left: s.step('theta_l', 'rad', label.left)`2 * (${row.left} - ${row.middle}) / ${curve.left}`,
    right: s.step('theta_r', 'rad', label.right)`2 * (${row.right} - ${row.middle}) / ${curve.right}`,
  };
  return {
    length,
    slope,
    curve,
    hasSharpBend: false,
    facts: [slope.left, slope.right, row.middle, length],
    at(s, { side }, { near }) {
      const u = s.step('u', '-', label.u)`max(0, 1 - ${lessStops(course, near, side)} / ${curve[side]})`;
      return {
        z: s.step('z', 'mm', label.z)`${row.middle} + (${row[side]} - ${row.middle}) * ${u}^2`,
        slope: f`${slope[side]} * ${u}`,
      };
    },
    turned(from, { traced: x }) {
      const to = from === 'left' ? 'right' : 'left';
      return f`abs(${slope[from]}) * min(1, ${x} / ${curve[from]}) + abs(${slope[to]}) * max(0, 1 - (${length} - ${x}) / ${curve[to]})`;
    },
    stations: (stations, id) =>
      row.straight.base === 0
        ? []
        : ends.flatMap((end) => {
            const [stop, c] = [stopOf(row, end), curve[end]];
            const at = (name: string, part: Formula, plain: number): Station =>
              stations.from(end, `${id}-${name}`, {
                traced: stop.base > 0 ? f`${stop} + ${part}` : part,
                plain: stop.base + plain,
              });
            return [at('level', f`${c}`, c.base), at('curve', f`0.85 * ${c}`, 0.85 * c.base)];
          }),
  };
}

function polyline(s: Sheet, course: Course, L: Quantity, length: Quantity): Path {
  const { row, vertices } = course;
  const last = vertices.length - 1;
  const points = vertices.map(({ x: plain, z, listed }, k) => {
    const side = plain <= L.base / 2 ? f`${L} - ${row.straight}` : f`${L} + ${row.straight}`;
    const formula = k === 0 ? row.stopLeft : k === last ? f`${L} - ${row.stopRight}` : f`${side} / 2`;
    return { z, x: listed ?? s.step(`x_${k}`, 'm', label.x)`${formula}` };
  });
  const pieces: (Readonly<Record<'x' | 'z' | 'rise', Quantity>> & { readonly turned?: Quantity })[] = [];
  for (const [k, to] of points.entries()) {
    const [from, before] = [points[k - 1], pieces.at(-1)];
    if (!from) continue;
    const rise = s.step(`m_${k}`, 'rad', label.rise)`(${to.z} - ${from.z}) / (${to.x} - ${from.x})`;
    const bend = before && f`abs(${rise} - ${before.rise})`;
    const turned =
      bend && s.step(`theta_${k}`, 'rad', label.turned)`${before.turned ? f`${before.turned} + ${bend}` : bend}`;
    pieces.push({ ...from, rise, turned });
  }
  const piece = (k: number): (typeof pieces)[number] => {
    const found = pieces.at(k);
    if (!found) throw new RangeError(`Tendon ${course.number} has no piece ${k}`);
    return found;
  };
  const bends = pieces
    .slice(1)
    .map(({ x, rise }, k) => ({ x, isSharp: Math.abs(rise.base - piece(k).rise.base) > SHARP }));
  return {
    length,
    slope: {
      left: s.step('theta_l', 'rad', label.left)`-${piece(0).rise}`,
      right: s.step('theta_r', 'rad', label.right)`${piece(-1).rise}`,
    },
    hasSharpBend: bends.some(({ isSharp }) => isSharp),
    facts: [row.left, ...pieces.map(({ rise }) => rise), length],
    at(s, station, place) {
      const { x, z, rise } = piece(pieceAt(vertices, station.x, L.base));
      return {
        z: s.step('z', 'mm', label.z)`${z} + ${rise} * (${place.x} - ${x})`,
        slope: station.side === 'left' ? f`-${rise}` : f`${rise}`,
      };
    },
    turned(from, { plain }) {
      const x = from === 'left' ? course.anchor.left + plain : course.anchor.right - plain;
      const [here, whole] = [piece(pieceAt(vertices, x, L.base)).turned ?? f`0`, piece(-1).turned ?? f`0`];
      return from === 'left' ? f`${here}` : f`${whole} - ${here}`;
    },
    // The slope and the friction jump at a hold-down, so it has a station on each side.
    stations: (stations, id) =>
      bends.flatMap(({ x, isSharp }, k) =>
        isSharp
          ? [
              stations.at(`${id}-before-${k + 1}`, { traced: f`${x} - 1[mm]`, plain: x.base - 1 }),
              stations.at(`${id}-after-${k + 1}`, { traced: f`${x} + 1[mm]`, plain: x.base + 1 }),
            ]
          : [stations.at(`${id}-bend-${k + 1}`, { traced: x, plain: x.base })],
      ),
  };
}

export function pathOf(sheet: Sheet, course: Course, L: Quantity): Path {
  const s = sheet.given(course.row.shape);
  const isWhole = !ends.some((end) => isStopped(course, end));
  const length = isWhole ? L : s.step('L_t', 'm', label.length)`${lessStops(course, L, ...ends)}`;
  return (course.row.shape.option === 'parabolic' ? parabolic : polyline)(s, course, L, length);
}

/** From the anchor at one end to `x`. */
export function fromAnchor(course: Course, end: End, L: Quantity, x: Distance): Distance {
  const plain = end === 'left' ? x.plain - course.anchor.left : course.anchor.right - x.plain;
  return { plain, traced: lessStops(course, end === 'left' ? x.traced : f`${L} - ${x.traced}`, end) };
}

/** The traced twin of `builtUp`. Nothing, for a tendon that runs the whole length. */
export function spreadAt(
  s: Sheet,
  course: Course,
  { L, h }: Record<'L' | 'h', Quantity>,
  x: Distance,
): Quantity | undefined {
  const ramps = ends
    .filter((end) => isStopped(course, end))
    .map((end) => f`${fromAnchor(course, end, L, x).traced} / ${h}`);
  return ramps.length > 0 ? s.step('k', '-', label.share)`max(0, ${least([f`1`, ...ramps])})` : undefined;
}

/** At each anchor within the span, and where its force has spread. */
export function anchorStations(stations: Stations, course: Course, id: string, h: Quantity): Station[] {
  return ends
    .filter((end) => isStopped(course, end))
    .flatMap((end) => {
      const stop = stopOf(course.row, end);
      return [
        stations.from(end, `${id}-anchor`, { traced: stop, plain: stop.base }),
        stations.from(end, `${id}-spread`, { traced: f`${stop} + ${h}`, plain: stop.base + h.base }),
      ];
    });
}
