import { int, num } from '../arrays';
import type { Vehicle } from '../axle-train';
import { at, ModelError } from '../errors';
import { SAME_PLACE } from '../influence-line';
import type { Stretch } from '../lane-load';

/** The effect of a unit load at each panel point. */
export type Ordinates = Float64Array;

/** A part of one span over which a line is adverse. Its area is a magnitude. */
export interface Lobe extends Stretch {
  readonly area: number;
}

export interface Pattern {
  readonly lobes: readonly Lobe[];
  readonly length: number;
  /** Intensity times area, as a magnitude. */
  readonly effect: number;
}

/** A uniform load that stays level up to a loaded length of `plateau`, and then falls as a + b / length. */
export interface FallingLoad {
  readonly intensity: (loadedLength: number) => number;
  readonly plateau: number;
}

const NOISE = 1e-11;

/** The spacings at which a vehicle can peak: each variable one at a limit, or with axles on both sides on panel points. */
function formationsOf({ spacings }: Vehicle, panel: number): number[][] {
  if (spacings.filter((spacing) => typeof spacing !== 'number').length > 1)
    throw new ModelError('spacings', 'may have at most 1 variable entry');
  const offsetsWith = (gap: number): number[] =>
    spacings.reduce<number[]>(
      (offsets, spacing, i) => [...offsets, at(offsets, i) + (typeof spacing === 'number' ? spacing : gap)],
      [0],
    );
  const free = spacings.findIndex((spacing) => typeof spacing !== 'number');
  const range = spacings[free];
  if (typeof range !== 'object') return [offsetsWith(0)];
  const closed = offsetsWith(0);
  const gaps = new Set([range.min, range.max]);
  for (const before of closed.slice(0, free + 1)) {
    for (const after of closed.slice(free + 1)) {
      const fixed = after - before;
      for (let k = Math.ceil((range.min + fixed) / panel); k * panel - fixed < range.max; k++)
        gaps.add(k * panel - fixed);
    }
  }
  return [...gaps].map(offsetsWith);
}

/**
 * A deck of equal panels that loads a structure at its panel points only. It places loads as `laneLoad` and `axleTrain`
 * do, but quickly enough for the thousands of lines of a truss.
 */
export class PanelDeck {
  /** `piers` are the panel points at which one span gives way to the next. */
  constructor(
    private readonly panel: number,
    private readonly panels: number,
    private readonly piers: readonly number[] = [],
  ) {}

  /** Highest on average first. */
  lobes(line: Ordinates, sign: number): Lobe[] {
    const { panel, panels, piers } = this;
    const lobes: Lobe[] = [];
    let [from, area, pier] = [0, 0, 0];
    const close = (to: number): void => {
      if (area > NOISE) lobes.push({ from, to, area });
      area = 0;
    };
    for (let i = 0; i < panels; i++) {
      const a = sign * num(line, i);
      const b = sign * num(line, i + 1);
      const x = i * panel;
      if (piers[pier] === i) pier++;
      if (a <= NOISE && b <= NOISE) continue;
      const start = a < 0 ? x + (panel * a) / (a - b) : x;
      const end = b < 0 ? x + (panel * a) / (a - b) : x + panel;
      if (area === 0) from = start;
      area += ((Math.max(a, 0) + Math.max(b, 0)) * (end - start)) / 2;
      if (b <= NOISE || i + 1 === panels || piers[pier] === i + 1) close(end);
    }
    return lobes.sort((p, q) => q.area / (q.to - q.from) - p.area / (p.to - p.from));
  }

  /** The highest adverse ordinate of each span, as a magnitude. */
  peaks(line: Ordinates, sign: number): number[] {
    const peaks = [];
    let peak = 0;
    for (let i = 0; i <= this.panels; i++) {
      const height = Math.max(0, sign * num(line, i));
      if (height > peak) peak = height;
      if (i === this.panels || i === this.piers[peaks.length]) {
        peaks.push(peak);
        peak = height;
      }
    }
    return peaks;
  }

  /** Gives the magnitude of a vehicle's worst effect on a line. It crosses in both directions. */
  vehicle(vehicle: Vehicle): (line: Ordinates, sign: number) => number {
    const { panel, panels } = this;
    const [starts, points, weights]: [number[], number[], number[]] = [[0], [], []];
    const touching = Array.from({ length: panels + 1 }, (): number[] => []);
    const place = (places: readonly number[], margin: number): void => {
      const shares = new Map<number, number>();
      for (const [axle, x] of places.entries()) {
        if (x < margin || x > panels - margin) continue;
        const left = Math.max(0, Math.min(panels - 1, Math.floor(x)));
        for (const point of [left, left + 1]) {
          const share = 1 - Math.abs(x - point);
          if (share > SAME_PLACE) shares.set(point, (shares.get(point) ?? 0) + share * at(vehicle.axleLoads, axle));
        }
      }
      for (const [point, weight] of shares) {
        at(touching, point).push(starts.length - 1);
        points.push(point);
        weights.push(weight);
      }
      starts.push(points.length);
    };
    for (const offsets of formationsOf(vehicle, panel)) {
      for (const way of [1, -1]) {
        for (const anchor of offsets) {
          for (let point = 0; point <= panels; point++) {
            const places = offsets.map((offset) => point + (way * (offset - anchor)) / panel);
            place(places, -SAME_PLACE);
            // An axle at the very end of the deck may also be just off it.
            if (point === 0 || point === panels) place(places, SAME_PLACE);
          }
        }
      }
    }
    const [first, point, weight] = [Int32Array.from(starts), Int32Array.from(points), Float64Array.from(weights)];
    const tried = new Int32Array(starts.length);
    const total = vehicle.axleLoads.reduce((all, load) => all + load, 0);
    let turn = 0;
    return (line, sign) => {
      turn++;
      let [best, peak] = [0, 0];
      for (let i = 1; i <= panels; i++) if (sign * num(line, i) > sign * num(line, peak)) peak = i;
      // A placement can beat the best so far only if it touches a point where the whole vehicle would.
      for (let i = -1; i <= panels; i++) {
        const here = i < 0 ? peak : i;
        if (sign * num(line, here) * total <= best + NOISE) continue;
        for (const placement of at(touching, here)) {
          if (tried[placement] === turn) continue;
          tried[placement] = turn;
          let effect = 0;
          for (let k = int(first, placement), end = int(first, placement + 1); k < end; k++)
            effect += num(weight, k) * num(line, int(point, k));
          if (sign * effect > best) best = sign * effect;
        }
      }
      return best;
    };
  }
}

/**
 * The highest lobes first, for as long as that adds to the effect. The lobe that crosses the plateau is also tried in
 * part, at its mean height, so that no set of whole lobes gives more.
 */
export function worstPattern(lobes: readonly Lobe[], { intensity, plateau }: FallingLoad): Pattern {
  let [length, area, count, loaded, effect] = [0, 0, 0, 0, 0];
  for (let i = 0; i < lobes.length; i++) {
    const lobe = at(lobes, i);
    const run = lobe.to - lobe.from;
    if (length < plateau && length + run > plateau) {
      const part = (area + (lobe.area * (plateau - length)) / run) * intensity(plateau);
      if (part > effect) [count, loaded, effect] = [i + 1, plateau, part];
    }
    length += run;
    area += lobe.area;
    const whole = area * intensity(length);
    if (whole > effect) [count, loaded, effect] = [i + 1, length, whole];
  }
  return { lobes: lobes.slice(0, count), length: loaded, effect };
}
