import { fill, text, valueIn, type Case, type Quantity, type Text } from '@bentang/sheet';
import type { GirderSpec, SegmentRow } from './spec';

// Positions here are plain numbers, in m from the first support.

const DIVISIONS = { longest: 20, least: 10 };
/** Closer than this, two positions are one. */
export const TOUCHING = 0.001;

const label = {
  at: text('x = {x} m'),
  left: text('x = {x} m, left', 'x = {x} m, kiri'),
  right: text('x = {x} m, right', 'x = {x} m, kanan'),
};

/** A length with one set of plates. Its depth runs straight from that of `near` to that of `far`. */
export interface Segment {
  readonly from: number;
  readonly to: number;
  readonly near: SegmentRow;
  readonly far: SegmentRow;
  /** In the mirrored half `near` lies at its right end. */
  readonly isMirrored: boolean;
}

export interface Place {
  readonly x: number;
  readonly span: number;
  readonly segment: Segment;
}

/** At a support or a change of segment there is one on each side. */
export interface Station extends Place, Case {
  readonly index: number;
  readonly node: number;
  /** The cell of the mesh that lies on its side of the node. */
  readonly cell: number;
}

/** A cell of the mesh lies `t` of the way between two stations. */
export interface Cell {
  readonly from: Station;
  readonly to: Station;
  readonly t: number;
}

export interface Layout {
  readonly length: number;
  readonly supports: readonly number[];
  readonly supportNodes: readonly number[];
  readonly segments: readonly Segment[];
  readonly splices: readonly number[];
  readonly stations: readonly Station[];
  readonly nodes: readonly number[];
  readonly cells: readonly Cell[];
}

export const metres = (length: Quantity): number => valueIn(length, 'm');

/** An item that the layout guarantees is there. */
export function item<T>(items: readonly T[], index: number): T {
  const found = items.at(index);
  if (found === undefined) throw new RangeError(`There is no item ${index} among ${items.length}`);
  return found;
}

export function shortestSpan(spans: GirderSpec['spans']): Quantity {
  return spans.reduce((found, each) => (each.length.base < found.length.base ? each : found)).length;
}

export function supportsOf({ spans }: Pick<GirderSpec, 'spans'>): number[] {
  return spans.reduce((found, { length }) => [...found, item(found, -1) + metres(length)], [0]);
}

function segmentsOf({ segments: rows, arrangement }: GirderSpec, length: number): Segment[] {
  const isHalf = arrangement.mirrored.option === 'half';
  const own = rows
    .map((near, i) => {
      const far = rows[i + 1];
      const to = far ? metres(far.x) : isHalf ? length / 2 : length;
      return { from: metres(near.x), to, near, far: far ?? near, isMirrored: false };
    })
    .filter(({ from, to }) => to - from > TOUCHING);
  const mirrored = own.map((each) => ({ ...each, from: length - each.to, to: length - each.from, isMirrored: true }));
  return isHalf ? [...own, ...mirrored.reverse()] : own;
}

function distinct(positions: readonly number[]): number[] {
  return positions
    .filter((x, i) => positions.findIndex((other) => Math.abs(other - x) <= TOUCHING) === i)
    .sort((a, b) => a - b);
}

export function placeAt({ supports, segments }: Pick<Layout, 'supports' | 'segments'>, x: number): Place {
  return {
    x,
    span: Math.min(
      supports.length - 2,
      supports.findLastIndex((support) => support <= x),
    ),
    segment: segments.findLast(({ from }) => from <= x) ?? item(segments, 0),
  };
}

export const stationName = (x: number, template: Text = label.at): Text => fill(template, { x: Number(x.toFixed(2)) });

export function layoutOf(spec: GirderSpec): Layout {
  const supports = supportsOf(spec);
  const length = item(supports, -1);
  const segments = segmentsOf(spec, length);
  const longest = Math.max(...spec.spans.map((span) => metres(span.length)));
  const breaks = distinct([...supports, ...segments.map(({ from }) => from)]);

  const stations: Station[] = [];
  const cells: Cell[] = [];
  const nodes = [0];
  for (const [i, to] of breaks.slice(1).entries()) {
    const from = item(breaks, i);
    const place = placeAt({ supports, segments }, (from + to) / 2);
    const [start, L] = [item(supports, place.span), metres(item(spec.spans, place.span).length)];
    const count = Math.max(DIVISIONS.least, 2 * Math.ceil((DIVISIONS.longest * L) / longest / 2));
    const inner = Array.from({ length: count }, (_, k) => start + (k * L) / count).filter(
      (x) => Math.min(x - from, to - x) > L / count / 10,
    );
    for (const x of [from, ...inner, to]) {
      const before = x === from ? undefined : stations.at(-1);
      // Two cells lie between stations, so that an influence line is drawn finely enough.
      if (before) nodes.push((before.x + x) / 2, x);
      const node = nodes.length - 1;
      const side = x === from && i > 0 ? label.right : x === to && to < length - TOUCHING ? label.left : label.at;
      const station = {
        ...place,
        x,
        node,
        cell: x === to ? node - 1 : node,
        index: stations.length,
        label: stationName(x, side),
      };
      if (before) cells.push({ from: before, to: station, t: 0.25 }, { from: before, to: station, t: 0.75 });
      stations.push(station);
    }
  }
  const bolted = spec.segments.filter(({ joint }) => joint.option === 'splice').map(({ x }) => metres(x));
  const all = spec.arrangement.mirrored.option === 'half' ? [...bolted, ...bolted.map((x) => length - x)] : bolted;
  return {
    ...{ length, supports, segments, stations, nodes, cells },
    supportNodes: supports.map((x) => nodes.findIndex((node) => Math.abs(node - x) < 1e-9)),
    splices: distinct(all.filter((x) => x > TOUCHING && x < length - TOUCHING)),
  };
}

/** The stations on both sides of a position. */
export function stationsAt({ stations }: Layout, x: number): Station[] {
  return stations.filter((station) => Math.abs(station.x - x) <= 2 * TOUCHING);
}

/** The rise of the web's depth with x. */
export function taperOf({ near, far, isMirrored }: Segment): number {
  return near === far ? 0 : ((isMirrored ? -1 : 1) * (far.depth.base - near.depth.base)) / (far.x.base - near.x.base);
}
