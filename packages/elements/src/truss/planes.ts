import type { Group } from './groups';

// One truss in its own plane, in m. The deck is at z = 0, and x runs from the first support.

export interface PlaneNode {
  readonly id: string;
  readonly x: number;
  readonly z: number;
}

/** `number` counts from the first support, and `place` from the nearer end, so mirrored members share a place. */
export interface Numbered {
  readonly number: number;
  readonly place: number;
}

export interface PlaneBar extends Numbered {
  readonly group: Group;
  readonly prefix: string;
  readonly from: PlaneNode;
  readonly to: PlaneNode;
}

/** A node that a beam joins to its twin in the other truss. A portal beam's web lies towards `leg`. */
export interface Crossing extends Numbered {
  readonly node: PlaneNode;
  readonly leg?: PlaneNode;
}

export interface Plane {
  readonly panel: number;
  readonly nodes: readonly PlaneNode[];
  readonly bars: readonly PlaneBar[];
  /** One for each station. */
  readonly deck: readonly Crossing[];
  /** The braced runs of the top chords, and of the bottom chords of an arch. */
  readonly top: readonly Crossing[];
  readonly arch: readonly Crossing[];
  /** Stations. The bearings at `fixed` hold the bridge along its length. */
  readonly supports: readonly number[];
  readonly fixed: number;
}

export interface ArchShape {
  readonly panel: number;
  readonly sidePanels: number;
  readonly panels: number;
  readonly rise: number;
  readonly endDepth: number;
  readonly pierDepth: number;
  readonly crownDepth: number;
  readonly clearance: number;
}

export const range = (first: number, last: number): number[] =>
  Array.from({ length: Math.max(0, last - first + 1) }, (_, i) => first + i);

/** `ends` is the sum of a member's number and its mirror image's. */
const numbered = (number: number, ends: number): Numbered => ({ number, place: Math.min(number, ends - number) });

const PREFIXES = {
  'top-chord': 'TC',
  'bottom-chord': 'BC',
  'end-post': 'EP',
  diagonal: 'D',
  vertical: 'V',
  tie: 'TIE',
  hanger: 'HG',
} as const;

function bar(group: keyof typeof PREFIXES, number: number, ends: number, from: PlaneNode, to: PlaneNode): PlaneBar {
  return { group, prefix: PREFIXES[group], ...numbered(number, ends), from, to };
}

function nodesOf(bars: readonly PlaneBar[]): PlaneNode[] {
  return [...new Map(bars.flatMap(({ from, to }) => [from, to]).map((node) => [node.id, node])).values()];
}

function simpleSpan(
  panel: number,
  n: number,
  webAndTop: (B: (i: number) => PlaneNode) => Pick<Plane, 'bars' | 'top'>,
): Plane {
  const B = (i: number): PlaneNode => ({ id: `B${i}`, x: i * panel, z: 0 });
  const { top, ...above } = webAndTop(B);
  const bars = [...range(1, n).map((i) => bar('bottom-chord', i, n + 1, B(i - 1), B(i))), ...above.bars];
  return {
    panel,
    bars,
    nodes: nodesOf(bars),
    deck: range(0, n).map((i) => ({ ...numbered(i, n), node: B(i) })),
    top: top.map((each, i) => ({ ...each, leg: i === 0 ? B(0) : i === top.length - 1 ? B(n) : undefined })),
    arch: [],
    supports: [0, n],
    fixed: 0,
  };
}

/** Without verticals. Each top node stands over the middle of a panel. */
export function warrenPlane(panel: number, n: number, height: number): Plane {
  const T = (i: number): PlaneNode => ({ id: `T${i}`, x: (i - 0.5) * panel, z: height });
  return simpleSpan(panel, n, (B) => ({
    bars: [
      ...range(1, n - 1).map((i) => bar('top-chord', i, n, T(i), T(i + 1))),
      ...range(1, n).flatMap((i) => [
        bar(i === 1 ? 'end-post' : 'diagonal', 2 * i - 1, 2 * n + 1, B(i - 1), T(i)),
        bar(i === n ? 'end-post' : 'diagonal', 2 * i, 2 * n + 1, T(i), B(i)),
      ]),
    ],
    top: range(1, n).map((i) => ({ ...numbered(i, n + 1), node: T(i) })),
  }));
}

/** Its diagonals fall towards midspan. */
export function prattPlane(panel: number, n: number, height: number): Plane {
  const T = (i: number): PlaneNode => ({ id: `T${i}`, x: i * panel, z: height });
  return simpleSpan(panel, n, (B) => ({
    bars: [
      bar('end-post', 1, n + 1, B(0), T(1)),
      bar('end-post', n, n + 1, T(n - 1), B(n)),
      ...range(2, n - 1).flatMap((i) => [
        bar('top-chord', i, n + 1, T(i - 1), T(i)),
        2 * i <= n ? bar('diagonal', i, n + 1, T(i - 1), B(i)) : bar('diagonal', i, n + 1, B(i - 1), T(i)),
      ]),
      ...range(1, n - 1).map((i) => bar('vertical', i, n, B(i), T(i))),
    ],
    top: range(1, n - 1).map((i) => ({ ...numbered(i, n), node: T(i) })),
  }));
}

/** Three continuous spans. The middle one is a parabolic arch, tied at the deck, which hangs from it. */
export function archPlane({
  panel,
  sidePanels,
  panels,
  rise,
  endDepth,
  pierDepth,
  crownDepth,
  clearance,
}: ArchShape): Plane {
  const n = 2 * sidePanels + panels;
  const fromEnd = (i: number): number => Math.min(i, n - i);
  const fromCrown = (i: number): number => Math.min(1, 1 - (fromEnd(i) - sidePanels) / (panels / 2));
  const isHung = (i: number): boolean => fromEnd(i) > sidePanels;
  const B = (i: number): PlaneNode => ({ id: `B${i}`, x: i * panel, z: rise * (1 - fromCrown(i) ** 2) });
  const depth = (i: number): number =>
    isHung(i)
      ? crownDepth + (pierDepth - crownDepth) * fromCrown(i) ** 2
      : endDepth + (pierDepth - endDepth) * (fromEnd(i) / sidePanels) ** 2;
  const T = (i: number): PlaneNode => ({ id: `T${i}`, x: i * panel, z: B(i).z + depth(i) });
  const F = (i: number): PlaneNode => (isHung(i) ? { id: `F${i}`, x: i * panel, z: 0 } : B(i));
  const stations = range(0, n);
  const supports = [0, sidePanels, n - sidePanels, n];
  const bars = [
    ...range(1, n).flatMap((i) => [
      bar('top-chord', i, n + 1, T(i - 1), T(i)),
      bar('bottom-chord', i, n + 1, B(i - 1), B(i)),
      2 * i <= n ? bar('diagonal', i, n + 1, T(i - 1), B(i)) : bar('diagonal', i, n + 1, B(i - 1), T(i)),
    ]),
    ...stations.map((i) => bar('vertical', i, n, B(i), T(i))),
    ...range(sidePanels + 1, n - sidePanels).map((i) => bar('tie', i, n + 1, F(i - 1), F(i))),
    ...stations.filter(isHung).map((i) => bar('hanger', i, n, F(i), B(i))),
  ];
  const high = stations.filter((i) => B(i).z >= clearance);
  return {
    panel,
    bars,
    nodes: nodesOf(bars),
    deck: stations.map((i) => ({ ...numbered(i, n), node: F(i) })),
    top: stations.map((i) => ({ ...numbered(i, n), node: T(i), leg: supports.includes(i) ? B(i) : undefined })),
    arch: high.map((i, k) => ({
      ...numbered(i, n),
      node: B(i),
      leg: k === 0 ? B(i - 1) : k === high.length - 1 ? B(i + 1) : undefined,
    })),
    supports,
    fixed: sidePanels,
  };
}
