import type { Axle } from './axle-train';
import { integralOf, signChanges, stationaryPoints, valueOf } from './cubic';
import { areaUnder, ordinate, SAME_PLACE, type InfluenceLine } from './influence-line';
import type { Extreme, MovingLoad } from './moving-load';

export interface Lane {
  /** Load per unit length for a total loaded length. It must not grow with that length. */
  readonly intensity: (loadedLength: number) => number;
  /** A point load at the peak of the influence line. */
  readonly knifeEdge?: number;
  /** How many knife edges, each in a span of its own, add to a maximum and to a minimum. Default 1. */
  readonly knifeEdges?: { readonly max: number; readonly min: number };
}

export interface Stretch {
  readonly from: number;
  readonly to: number;
}

export interface LanePlacement {
  readonly loaded: readonly Stretch[];
  readonly intensity: number;
  readonly knifeEdges: readonly Axle[];
}

/** A part of one span over which the influence line keeps its sign. */
interface Lobe extends Stretch {
  readonly span: number;
  readonly area: number;
}

interface Pattern {
  readonly lobes: readonly Lobe[];
  readonly length: number;
  readonly area: number;
}

/** Ordinates are lengths or pure numbers; below this they are rounding error. */
const NOISE = 1e-11;

function adverseLobes(line: InfluenceLine, sign: number): Lobe[] {
  const lobes: Lobe[] = [];
  for (const { span, from, to, cubic } of line) {
    let start = 0;
    for (const end of [...signChanges(cubic, to - from, NOISE), to - from]) {
      const area = sign * (integralOf(cubic, end) - integralOf(cubic, start));
      if (area > NOISE * (end - start)) {
        const last = lobes.at(-1);
        const joins = last?.span === span && from + start - last.to < SAME_PLACE;
        if (joins) lobes[lobes.length - 1] = { ...last, to: from + end, area: last.area + area };
        else lobes.push({ span, from: from + start, to: from + end, area });
      }
      start = end;
    }
  }
  return lobes;
}

/** Every set of lobes, less those that another set beats with more area on no more length. */
function patternsOf(lobes: readonly Lobe[]): Pattern[] {
  let patterns: Pattern[] = [{ lobes: [], length: 0, area: 0 }];
  for (const lobe of lobes) {
    const extended = patterns.map((pattern) => ({
      lobes: [...pattern.lobes, lobe],
      length: pattern.length + lobe.to - lobe.from,
      area: pattern.area + lobe.area,
    }));
    const byLength = [...patterns, ...extended].sort((a, b) => a.length - b.length);
    patterns = [];
    for (const pattern of byLength) if (pattern.area > (patterns.at(-1)?.area ?? -1)) patterns.push(pattern);
  }
  return patterns;
}

/** The highest point of each span, highest first. */
function peaksOf(line: InfluenceLine, sign: number): Omit<Axle, 'load'>[] {
  const bySpan = new Map<number, Omit<Axle, 'load'> & { height: number }>();
  for (const { span, from, to, cubic } of line) {
    for (const t of [0, ...stationaryPoints(cubic, to - from), to - from]) {
      const height = sign * valueOf(cubic, t);
      if (height > (bySpan.get(span)?.height ?? NOISE))
        bySpan.set(span, { height, x: from + t, side: t === 0 ? 1 : -1 });
    }
  }
  return [...bySpan.values()].sort((a, b) => b.height - a.height).map(({ x, side }) => ({ x, side }));
}

/** A uniform load on whole lobes of the influence line. Fewer lobes can govern, since they load more heavily. */
export function laneLoad({
  intensity,
  knifeEdge = 0,
  knifeEdges = { max: 1, min: 1 },
}: Lane): MovingLoad<LanePlacement> {
  const effect = (line: InfluenceLine, placement: LanePlacement): number =>
    placement.loaded.reduce((total, { from, to }) => total + placement.intensity * areaUnder(line, from, to), 0) +
    placement.knifeEdges.reduce((total, { load, x, side }) => total + load * ordinate(line, x, side), 0);

  const extreme = (line: InfluenceLine, sign: number, edges: number): Extreme<LanePlacement> => {
    const worth = ({ area, length }: Pattern): number => (area === 0 ? 0 : area * intensity(length));
    const best = patternsOf(adverseLobes(line, sign)).reduce((a, b) => (worth(b) > worth(a) ? b : a));
    const placement: LanePlacement = {
      loaded: best.lobes.map(({ from, to }) => ({ from, to })),
      intensity: best.area === 0 ? 0 : intensity(best.length),
      knifeEdges: peaksOf(line, sign)
        .slice(0, knifeEdge === 0 ? 0 : edges)
        .map((peak) => ({ ...peak, load: knifeEdge })),
    };
    return { value: effect(line, placement), placement };
  };

  return {
    effect,
    extremes: (line) => ({ max: extreme(line, 1, knifeEdges.max), min: extreme(line, -1, knifeEdges.min) }),
  };
}
