import type { ElementResult } from '@bentang/project';
import type { Bridge, Physical, Stand, Vector } from '@bentang/elements/physical';

/** What a model needs of a result. */
export type Described = Pick<ElementResult, 'id' | 'kind' | 'status' | 'physical' | 'prices'>;

export interface Built extends Described {
  readonly physical: Physical;
}

type Standing<On extends Stand['on']> = Extract<Stand, { on: On }> & { readonly id: string };
export type Support = Standing<'support'>;

/** One row of bearings in one span, about the origin of the bridge. */
export interface Row {
  readonly key: string;
  readonly x: number;
  readonly soffit: number;
  readonly seat: number;
  readonly across: readonly number[];
  readonly bearing?: string;
}

/** Where a support can stand. At the far end it faces back. */
export interface Station {
  readonly key: string;
  readonly row: Row;
  readonly isTurned: boolean;
  readonly support?: Support;
}

export interface Layout {
  readonly id: string;
  /** Of one span, and the start of each. */
  readonly length: number;
  readonly starts: readonly number[];
  readonly surface: number;
  readonly rows: readonly Row[];
  readonly stations: readonly Station[];
}

/** In m, between the bearings of two spans that have no pier. */
const JOINT = 0.6;

function standing<On extends 'bearings' | 'support'>(all: readonly Built[], on: On, bridge: string): Standing<On>[] {
  return all.flatMap(({ id, physical: { stands } }) =>
    stands?.on === on && 'bridge' in stands && stands.bridge === bridge
      ? ({ ...stands, id } as unknown as Standing<On>)
      : [],
  );
}

/** For each row of a span. The ends of a simple span are alike, so there a support takes whichever is free, or both. */
function deal(supports: readonly Support[], count: number, isStartTaken: boolean): (Support | undefined)[] {
  const places = Array.from({ length: count }, (): Support | undefined => undefined);
  const isFree = (i: number): boolean => i < count && !places[i] && !(i === 0 && isStartTaken);
  const left = [...supports.filter(({ next }) => next), ...supports.filter(({ next }) => !next)].filter((support) => {
    const i = support.next && count === 2 ? 1 : support.support - 1;
    if (!isFree(i)) return true;
    places[i] = support;
    return false;
  });
  if (count > 2) return places;
  const spare = left.filter(({ next }) => !next);
  for (const i of [0, 1]) if (isFree(i)) places[i] = spare.shift() ?? places.find((each) => each && !each.next);
  return places;
}

function layoutOf({ id, spans, rows: given, surface }: Bridge, all: readonly Built[], isStartTaken: boolean): Layout {
  const bearings = standing(all, 'bearings', id);
  const supports = standing(all, 'support', id).map((each) => (each.next === id ? { ...each, next: undefined } : each));
  const piers = supports.filter(({ isShared, next }) => isShared && !next).slice(0, spans - 1);
  const others = deal(
    supports.filter((each) => !piers.includes(each)),
    given.length,
    isStartTaken,
  );
  const [last, length] = [given.length - 1, given.at(-1)?.x ?? 0];
  const [starts, rows, stations]: [number[], Row[], Station[]] = [[], [], []];
  for (let span = 0, start = 0; span < spans; span++) {
    const pier = piers[span - 1] ?? piers.at(-1);
    if (span > 0) start += length + (pier ? 2 * pier.seat[0] : JOINT);
    starts.push(start);
    for (const [i, { x, z, across }] of given.entries()) {
      const bearing = bearings.find(({ support }) => support === i + 1) ?? bearings.find(({ alike }) => alike);
      const key = `${span + 1}.${i + 1}`;
      const row = { key, x: start + x, soffit: z, seat: z - (bearing?.height ?? 0), across, bearing: bearing?.id };
      rows.push(row);
      if (i === 0 && span > 0) stations.push({ key, row, isTurned: false, support: pier });
      else if (i < last) stations.push({ key, row, isTurned: false, support: others[i] });
      else if (span === spans - 1) stations.push({ key: 'end', row, isTurned: true, support: others[i] });
    }
  }
  return { id, length, starts, surface, rows, stations };
}

/** The first superstructure on each bridge. A deck with none has only its own span. */
export function carriersOf(all: readonly Built[]): Map<string, Built> {
  const carriers = new Map<string, Built>();
  for (const each of all) {
    const { bridge } = each.physical;
    const known = bridge && carriers.get(bridge.id);
    if (bridge && (!known || known.physical.isRunning)) carriers.set(bridge.id, each);
  }
  return carriers;
}

export function layoutsOf(all: readonly Built[]): Map<string, Layout> {
  const followers = new Set(
    all.flatMap(({ physical: { stands } }) =>
      stands?.on === 'support' && stands.next !== stands.bridge ? (stands.next ?? []) : [],
    ),
  );
  const bridges = [...carriersOf(all).values()].flatMap(({ physical }) => physical.bridge ?? []);
  return new Map(bridges.map((bridge) => [bridge.id, layoutOf(bridge, all, followers.has(bridge.id))]));
}

/** Of the support at a station, about the origin of the bridge. */
export function originAt({ row, isTurned }: Station, { seat }: Support): Vector {
  return [row.x + (isTurned ? seat[0] : -seat[0]), 0, row.seat - seat[2]];
}
