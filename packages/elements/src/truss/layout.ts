import type { FrameNode } from '@bentang/analysis';
import type { Group } from './groups';
import type { Crossing, Numbered, Plane, PlaneBar, PlaneNode } from './planes';

// The whole bridge in space, in m. Looking along x, the left truss is at +y.

export const SIDES = ['L', 'R'] as const;
export type Side = (typeof SIDES)[number];

export const signOf = (side: Side): 1 | -1 => (side === 'L' ? 1 : -1);

export interface Bar extends Pick<Numbered, 'place'> {
  /** The `stem` with a side, or with the line of a stringer. */
  readonly name: string;
  readonly stem: string;
  readonly group: Group;
  /** In a truss; half of a beam between the trusses; a pinned brace; or a stringer, which the frame leaves out. */
  readonly role: 'truss' | 'beam' | 'brace' | 'stringer';
  readonly from: FrameNode;
  readonly to: FrameNode;
  readonly length: number;
  /** Between the points that hold it against buckling about its strong and its weak axis. */
  readonly held: { readonly x: number; readonly y: number };
  readonly side?: Side;
  /** In degrees, about its own axis. */
  readonly roll?: number;
  /** A beam is hinged in plan where the tip of a K of bracing holds its middle. */
  readonly hingedInMiddle?: boolean;
  /** Of a cross beam, or of the start of a stringer. */
  readonly station?: number;
  readonly isOuter?: boolean;
}

export interface Layout {
  readonly plane: Plane;
  readonly spacing: number;
  readonly length: number;
  /** Of the frame: the ends of stringers are not among them. */
  readonly nodes: readonly FrameNode[];
  readonly bars: readonly Bar[];
}

export const nodeName = ({ id }: PlaneNode, side: Side | 'C'): string => id + side;

const distance = (a: FrameNode, b: FrameNode): number => Math.hypot(b.x - a.x, b.y - a.y, b.z - a.z);

const lengthOf = ({ from, to }: PlaneBar): number => Math.hypot(to.x - from.x, to.z - from.z);

/** A chord that passes nodes without bracing buckles sideways over all of that length. */
function sidewaysLengths({ bars, deck, top, arch }: Plane): Map<PlaneBar, number> {
  const braced = new Set([...deck, ...top, ...arch].map(({ node }) => node.id));
  const lengths = new Map<PlaneBar, number>();
  let run: PlaneBar[] = [];
  for (const bar of bars.filter(({ group }) => group === 'bottom-chord')) {
    run.push(bar);
    if (!braced.has(bar.to.id)) continue;
    const total = run.reduce((all, each) => all + lengthOf(each), 0);
    for (const each of run) lengths.set(each, total);
    run = [];
  }
  return lengths;
}

interface Level {
  readonly crossings: readonly Crossing[];
  readonly beams: readonly [group: Group, prefix: string];
  readonly braces: readonly [group: Group, prefix: string];
}

/** `stringers` are their distances from the centre line, from left to right. */
export function layoutOf(plane: Plane, spacing: number, stringers: readonly number[]): Layout {
  const at = (node: PlaneNode, side: Side | 'C'): FrameNode => ({
    id: nodeName(node, side),
    x: node.x,
    y: side === 'C' ? 0 : (signOf(side) * spacing) / 2,
    z: node.z,
  });
  const bars: Bar[] = [];
  const add = (bar: Omit<Bar, 'name' | 'length' | 'held'> & { held?: Partial<Bar['held']> }, suffix: string): void => {
    const length = distance(bar.from, bar.to);
    bars.push({
      ...bar,
      name: bar.stem + suffix,
      length,
      held: { x: bar.held?.x ?? length, y: bar.held?.y ?? length },
    });
  };

  const sideways = sidewaysLengths(plane);
  for (const bar of plane.bars) {
    const { group, place, prefix, number } = bar;
    for (const side of SIDES) {
      const ends = { from: at(bar.from, side), to: at(bar.to, side) };
      add({ stem: prefix + number, group, place, role: 'truss', side, ...ends, held: { x: sideways.get(bar) } }, side);
    }
  }

  const betweenStringers = Math.max(...[spacing / 2, ...stringers].map((y, i) => y - (stringers[i] ?? -spacing / 2)));
  const levels: Level[] = [
    { crossings: plane.deck, beams: ['cross-beam', 'CB'], braces: ['deck-bracing', 'KD'] },
    { crossings: plane.top, beams: ['strut', 'ST'], braces: ['top-bracing', 'KT'] },
    { crossings: plane.arch, beams: ['strut', 'SA'], braces: ['top-bracing', 'KA'] },
  ];
  for (const { crossings, beams, braces } of levels) {
    // Each K points to the nearer end. Two that met tip to tip would share the force of the chords.
    const middle = Math.ceil((crossings.length - 1) / 2);
    for (const [i, { node, leg, number, place }] of crossings.entries()) {
      const isDeck = crossings === plane.deck;
      const before = crossings[i - 1];
      for (const side of SIDES) {
        const [from, to] = side === 'R' ? [at(node, side), at(node, 'C')] : [at(node, 'C'), at(node, side)];
        const hingedInMiddle = i !== middle;
        add(
          {
            ...{ stem: beams[1] + number, group: leg ? 'portal' : beams[0], place, role: 'beam', side, from, to },
            hingedInMiddle,
            roll: leg && (Math.atan2(node.x - leg.x, node.z - leg.z) * 180) / Math.PI,
            held: { x: spacing, y: isDeck ? betweenStringers : hingedInMiddle ? spacing / 2 : spacing },
            station: isDeck ? i : undefined,
          },
          side,
        );
        if (!before) continue;
        const ends =
          i <= middle
            ? { from: at(before.node, 'C'), to: at(node, side) }
            : { from: at(before.node, side), to: at(node, 'C') };
        const bay = Math.min(place, before.place) + 1;
        add({ stem: braces[1] + number, group: braces[0], place: bay, role: 'brace', side, ...ends }, side);
      }
    }
  }
  for (const { node, number, place } of plane.arch) {
    const above = plane.top[number]?.node ?? node;
    for (const side of SIDES)
      add(
        {
          stem: `KV${number}`,
          group: 'top-bracing',
          place,
          role: 'brace',
          side,
          from: at(node, 'C'),
          to: at(above, side),
        },
        side,
      );
  }
  const nodes = [...new Map(bars.flatMap(({ from, to }) => [from, to]).map((node) => [node.id, node])).values()];

  const panels = plane.deck.length - 1;
  for (let station = 0; station < panels; station++) {
    for (const [line, y] of stringers.entries()) {
      const end = (i: number): FrameNode => ({ id: `S${i}-${line + 1}`, x: i * plane.panel, y, z: 0 });
      add(
        {
          ...{
            stem: `STR${station + 1}`,
            group: 'stringer',
            role: 'stringer',
            station,
            from: end(station),
            to: end(station + 1),
          },
          place: Math.min(station + 1, panels - station),
          isOuter: line === 0 || line === stringers.length - 1,
        },
        `-${line + 1}`,
      );
    }
  }
  return { plane, spacing, length: panels * plane.panel, nodes, bars };
}
