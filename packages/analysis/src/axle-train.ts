import { plus, shifted, stationaryPoints, valueOf, ZERO } from './cubic';
import { at, ModelError, requirePositive } from './errors';
import { ordinate, pieceAt, SAME_PLACE, type InfluenceLine, type Side } from './influence-line';
import type { Extreme, Extremes, MovingLoad } from './moving-load';

export interface Range {
  readonly min: number;
  readonly max: number;
}

/** Downward axle loads from front to rear. A spacing given as a range takes its worst value. */
export interface Vehicle {
  readonly axleLoads: readonly number[];
  readonly spacings: readonly (number | Range)[];
}

export interface Axle {
  readonly load: number;
  readonly x: number;
  readonly side: Side;
}

/** Axles at fixed offsets from the leftmost, and the free gap from the group before. */
interface Group {
  readonly axles: readonly { readonly load: number; readonly offset: number }[];
  readonly gap?: Range;
}

/** A position of a group at which its effect may peak. */
interface Candidate {
  readonly group: Group;
  readonly x: number;
  readonly side: Side;
  readonly value: number;
}

/** Candidates for each group so far, the latest first. */
interface Chain {
  readonly value: number;
  readonly last: Candidate;
  readonly before?: Chain;
}

const MAX_VARIABLE_SPACINGS = 4;

function validate({ axleLoads, spacings }: Vehicle): void {
  if (axleLoads.length === 0) throw new ModelError('axleLoads', 'needs at least one axle');
  if (spacings.length !== axleLoads.length - 1) {
    throw new ModelError(
      'spacings',
      `has ${spacings.length} entries, but ${axleLoads.length} axles need ${axleLoads.length - 1}`,
    );
  }
  axleLoads.forEach((load, i) => requirePositive(load, `axleLoads.${i}`));
  spacings.forEach((spacing, i) => {
    const { min, max } = typeof spacing === 'number' ? { min: spacing, max: spacing } : spacing;
    requirePositive(min, `spacings.${i}`);
    if (!(max >= min && Number.isFinite(max))) throw new ModelError(`spacings.${i}`, 'has a max below its min');
  });
  if (spacings.filter((spacing) => typeof spacing !== 'number').length > MAX_VARIABLE_SPACINGS) {
    throw new ModelError('spacings', `may have at most ${MAX_VARIABLE_SPACINGS} variable entries`);
  }
}

/** At an extreme, each variable spacing is at a limit or else leaves the axles on both sides at peaks of their own. */
function formations({ axleLoads, spacings }: Vehicle): Group[][] {
  let found: Group[][] = [[{ axles: [{ load: at(axleLoads, 0), offset: 0 }] }]];
  for (const [i, spacing] of spacings.entries()) {
    const load = at(axleLoads, i + 1);
    found = found.flatMap((groups) => {
      const last = at(groups, groups.length - 1);
      const joined = (gap: number): Group[] => [
        ...groups.slice(0, -1),
        { ...last, axles: [...last.axles, { load, offset: widthOf(last) + gap }] },
      ];
      if (typeof spacing === 'number') return [joined(spacing)];
      return [joined(spacing.min), joined(spacing.max), [...groups, { axles: [{ load, offset: 0 }], gap: spacing }]];
    });
  }
  return found;
}

const widthOf = ({ axles }: Group): number => at(axles, axles.length - 1).offset;

/** Between the positions at which an axle enters a new piece the effect is one cubic, so its peaks are exact. */
function candidatesOf(line: InfluenceLine, group: Group): Candidate[] {
  const knots = [at(line, 0).from, ...line.map((piece) => piece.to)];
  const stops = group.axles.flatMap(({ offset }) => knots.map((knot) => knot - offset)).sort((a, b) => a - b);
  const candidates: Candidate[] = [
    { group, x: at(stops, 0), side: -1, value: 0 },
    { group, x: at(stops, stops.length - 1), side: 1, value: 0 },
  ];
  for (let i = 1; i < stops.length; i++) {
    const start = at(stops, i - 1);
    const run = at(stops, i) - start;
    if (run < SAME_PLACE) continue;
    let effect = ZERO;
    for (const { load, offset } of group.axles) {
      const piece = pieceAt(line, start + offset + run / 2);
      if (piece) effect = plus(effect, shifted(piece.cubic, start + offset - piece.from), load);
    }
    for (const t of [0, ...stationaryPoints(effect, run), run]) {
      candidates.push({ group, x: start + t, side: t === run ? -1 : 1, value: valueOf(effect, t) });
    }
  }
  return candidates;
}

function bestOf(chains: readonly Chain[], sign: number): Chain | undefined {
  let best: Chain | undefined;
  for (const chain of chains) if (!best || sign * chain.value > sign * best.value) best = chain;
  return best;
}

/** The best candidates, one for each group, that keep every free gap within its range. */
function bestChain(groups: readonly (readonly Candidate[])[], sign: number): Chain | undefined {
  let chains: Chain[] = [];
  for (const candidates of groups) {
    const previous = chains;
    chains = candidates.flatMap((last): Chain[] => {
      const range = last.group.gap;
      if (!range) return [{ value: last.value, last }];
      const fits = ({ last: { x, group } }: Chain): boolean => {
        const gap = last.x - x - widthOf(group);
        return gap > range.min && gap < range.max;
      };
      const before = bestOf(previous.filter(fits), sign);
      return before ? [{ value: before.value + last.value, last, before }] : [];
    });
  }
  return bestOf(chains, sign);
}

function axlesOf(chain: Chain | undefined): Axle[] {
  if (!chain) return [];
  const { group, x, side } = chain.last;
  return [...axlesOf(chain.before), ...group.axles.map(({ load, offset }) => ({ load, x: x + offset, side }))];
}

/** A vehicle that crosses in both directions. Axles off the deck carry nothing. */
export function axleTrain(vehicle: Vehicle): MovingLoad<readonly Axle[]> {
  validate(vehicle);
  const reversed = { axleLoads: [...vehicle.axleLoads].reverse(), spacings: [...vehicle.spacings].reverse() };
  const all = [...formations(vehicle), ...formations(reversed)];
  return {
    extremes(line): Extremes<readonly Axle[]> {
      const candidates = all.map((groups) => groups.map((group) => candidatesOf(line, group)));
      const extreme = (sign: number): Extreme<readonly Axle[]> => {
        const best = bestOf(
          candidates.flatMap((groups) => bestChain(groups, sign) ?? []),
          sign,
        );
        return { value: best?.value ?? 0, placement: axlesOf(best) };
      };
      return { max: extreme(1), min: extreme(-1) };
    },
    effect: (line, axles) => axles.reduce((total, { load, x, side }) => total + load * ordinate(line, x, side), 0),
  };
}
