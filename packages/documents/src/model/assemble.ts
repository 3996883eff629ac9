import type { Part, Physical, Solid, Vector } from '@bentang/elements/physical';
import { text, type Text } from '@bentang/sheet';
import type { Built, Described } from './bridges';
import { boundsOf, plus, ringsOf, volumeOf, type Bounds } from './geometry';
import { pointAt, siteFinder, type Site } from './sites';

/** The checks of an element, or of one of its sections. `ratio` is the member's own, where they cover many. */
export interface Checker {
  readonly element: string;
  readonly section?: string;
  readonly ratio?: number;
}

/** One copy of a part, where it is built. */
export interface Piece {
  /** The same in every version that has this piece. */
  readonly key: string;
  readonly element: string;
  readonly part: Part;
  readonly mark?: string;
  readonly site: Site;
  readonly at: Vector;
  readonly isTurned: boolean;
  readonly checkers: readonly Checker[];
}

export interface Omission {
  readonly element: string;
  readonly cause: 'no-result' | 'displaced';
  readonly reason: Text;
}

export interface Model {
  readonly pieces: readonly Piece[];
  readonly omitted: readonly Omission[];
}

const reasons = {
  'no-result': text('It has no result.', 'Belum memiliki hasil.'),
  displaced: text('An earlier element already has its place.', 'Tempatnya sudah dipakai elemen sebelumnya.'),
};

/** In m, between structures that no link relates. */
const APART = 4;
const ORIGIN: Vector = [0, 0, 0];

function stretched(part: Part, length: number): Part {
  const { every, at = [ORIGIN], body, bars } = part;
  if (every) {
    const gaps = Math.ceil(length / every - 1e-6);
    return {
      ...part,
      at: at.flatMap((place) => Array.from({ length: gaps + 1 }, (_, i) => plus(place, [(i * length) / gaps, 0, 0]))),
    };
  }
  return {
    ...part,
    body: body && {
      ...body,
      solids: body.solids.map((solid): Solid => ({ ...solid, to: [length, solid.to[1], solid.to[2]] })),
    },
    bars: bars?.map((set) => (set.runs ? { ...set, length } : { ...set, count: Math.ceil(set.count * length - 1e-2) })),
  };
}

/** A size of nothing, such as that of a footway on a deck without one, leaves no solid. */
function partsOf({ parts, isRunning }: Physical, length = 1): Part[] {
  return parts.flatMap((given) => {
    const part = isRunning ? stretched(given, length) : given;
    const solids = part.body?.solids.filter((solid) => volumeOf(solid) > 1e-9) ?? [];
    if (part.body && solids.length > 0) return { ...part, body: { ...part.body, solids } };
    return part.bars?.length || part.items?.length ? { ...part, body: undefined } : [];
  });
}

const known = new WeakMap<Part, Bounds>();

/** A piece with no body has none. */
export function extentOf(piece: Piece): Bounds | undefined {
  const { part } = piece;
  if (!part.body) return undefined;
  const own = known.get(part) ?? boundsOf(part.body.solids.flatMap(ringsOf).flat());
  known.set(part, own);
  return boundsOf([pointAt(piece, own.min), pointAt(piece, own.max)]);
}

export const extentOfAll = (pieces: readonly Piece[]): Bounds =>
  boundsOf(pieces.flatMap((piece) => extentOf(piece) ?? []).flatMap(({ min, max }) => [min, max]));

/** The structure with the most pieces keeps its coordinates, and the others line up beyond it, no higher. */
function spread(pieces: readonly Piece[]): Piece[] {
  const structures = [...new Set(pieces.map(({ site }) => site.root))]
    .map((root) => pieces.filter(({ site, part }) => site.root === root && part.body))
    .filter(({ length }) => length > 0)
    .sort((a, b) => b.length - a.length);
  const shifts = new Map<string | undefined, Vector>();
  let next: Vector | undefined;
  for (const structure of structures) {
    const { min, max } = extentOfAll(structure);
    if (next) shifts.set(structure[0]?.site.root, [next[0] - min[0], next[1] - min[1], Math.min(0, next[2] - max[2])]);
    next = next ? plus(next, [max[0] - min[0] + APART, 0, 0]) : [max[0] + APART, min[1], max[2]];
  }
  return pieces.map((piece) => {
    const shift = shifts.get(piece.site.root);
    return shift ? { ...piece, at: plus(piece.at, shift) } : piece;
  });
}

/** Puts the parts of every element where they are built. It needs only stored results. */
export function assemble(results: readonly Described[]): Model {
  const all = results.filter((result): result is Built => result.status === 'ok' && result.physical !== undefined);
  const sitesOf = siteFinder(all);
  const placed = all.map((each) => ({ ...each, sites: sitesOf(each.id) }));

  const holders = new Map<string, { readonly id: string; readonly rank: number }>();
  const covering = new Map<string, Checker[]>();
  for (const {
    id,
    physical: { parts, covers },
    sites,
  } of placed) {
    for (const { slot, rank } of sites.length > 0 ? parts.flatMap(({ claim }) => claim ?? []) : [])
      if (rank > (holders.get(slot)?.rank ?? -1)) holders.set(slot, { id, rank });
    for (const mark of covers?.marks ?? []) {
      const key = `${covers?.element}/${mark}`;
      covering.set(key, [...(covering.get(key) ?? []), { element: id }]);
    }
  }

  const pieces: Piece[] = [];
  const displaced = new Set<string>();
  for (const { id: element, physical, sites } of placed) {
    const offered = partsOf(physical, sites[0]?.length);
    const parts = offered.filter(({ claim }) => !claim || holders.get(claim.slot)?.id === element);
    if (offered.length > 0 && (parts.length === 0 || sites.length === 0)) displaced.add(element);
    const shared = physical.checkedWith ? [{ element: physical.checkedWith }] : [];
    for (const site of sites)
      for (const part of parts)
        for (const [i, place] of (part.at ?? [ORIGIN]).entries()) {
          const { marks, ratios, section } = part.members ?? {};
          const mark = marks?.[i];
          const own = part.isUnchecked ? [] : [{ element, section, ratio: ratios?.[i] }];
          pieces.push({
            ...{ element, part, mark, site, at: pointAt(site, place), isTurned: site.isTurned },
            key: [element, site.key, part.id, mark ?? i].join('/'),
            checkers: [...own, ...shared, ...(covering.get(`${element}/${mark}`) ?? [])],
          });
        }
  }

  const omitted = results.flatMap(({ id, status }): Omission[] => {
    const cause = status !== 'ok' ? 'no-result' : displaced.has(id) ? 'displaced' : undefined;
    return cause ? [{ element: id, cause, reason: reasons[cause] }] : [];
  });
  return { pieces: spread(pieces), omitted };
}
