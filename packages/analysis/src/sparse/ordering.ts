import { int } from '../arrays';
import { at } from '../errors';

/** The neighbours of each vertex. */
export type Graph = readonly (readonly number[])[];

/** A vertex with more neighbours, such as a floor's diaphragm, would put everything two steps from everything. */
const HUB_DEGREE = 48;
const ROOTS_TRIED = 4;

interface Cut {
  readonly separator: readonly number[];
  readonly cost: number;
}

class Dissection {
  /** From the last to be eliminated to the first. */
  readonly placed: number[] = [];
  private readonly isPlaced: Uint8Array;
  private readonly seenIn: Int32Array;
  private readonly depth: Int32Array;
  private search = 0;

  constructor(private readonly graph: Graph) {
    this.isPlaced = new Uint8Array(graph.length);
    this.seenIn = new Int32Array(graph.length);
    this.depth = new Int32Array(graph.length);
  }

  place(vertex: number): void {
    this.isPlaced[vertex] = 1;
    this.placed.push(vertex);
  }

  /** Places the whole part that holds `seed`. Each piece is finished before the next, so it stays contiguous. */
  dissect(seed: number): void {
    const seeds = [seed];
    for (let next = seeds.pop(); next !== undefined; next = seeds.pop()) {
      if (this.isPlaced[next]) continue;
      const separator = this.separatorAround(next);
      for (const vertex of separator) this.place(vertex);
      for (const vertex of separator) {
        for (const neighbour of at(this.graph, vertex)) if (!this.isPlaced[neighbour]) seeds.push(neighbour);
      }
    }
  }

  private separatorAround(seed: number): readonly number[] {
    let levels = this.levelsFrom(seed);
    const part = levels.flat();
    let best: Cut = { separator: part, cost: Infinity };
    if (part.length < 3) return part;
    for (let attempt = 0; attempt < ROOTS_TRIED; attempt++) {
      // The far end twice, which finds a diameter, then the far end as seen from the flank.
      if (attempt >= 2) levels = this.levelsFrom(this.loneliest(at(levels, levels.length >> 1)));
      levels = this.levelsFrom(this.loneliest(at(levels, levels.length - 1)));
      const cut = this.bestCut(levels, part.length);
      if (cut && cut.cost < best.cost) best = cut;
      if (best.separator.length === 1) break;
    }
    return best.separator;
  }

  private loneliest(level: readonly number[]): number {
    const degree = (vertex: number): number =>
      at(this.graph, vertex).reduce((count, neighbour) => count + (this.isPlaced[neighbour] ? 0 : 1), 0);
    return level.reduce((best, vertex) => (degree(vertex) < degree(best) ? vertex : best));
  }

  /** The unplaced vertices that `root` reaches, by their distance from it. */
  private levelsFrom(root: number): number[][] {
    const { graph, isPlaced, seenIn, depth } = this;
    const search = ++this.search;
    const levels: number[][] = [];
    seenIn[root] = search;
    depth[root] = 0;
    for (let level = [root]; level.length > 0;) {
      levels.push(level);
      const next: number[] = [];
      for (const vertex of level) {
        for (const neighbour of graph[vertex] ?? []) {
          if (isPlaced[neighbour] || seenIn[neighbour] === search) continue;
          seenIn[neighbour] = search;
          depth[neighbour] = levels.length;
          next.push(neighbour);
        }
      }
      level = next;
    }
    return levels;
  }

  /** The level of the latest search that is smallest for the sizes of the two sides it parts. */
  private bestCut(levels: readonly (readonly number[])[], total: number): Cut | undefined {
    let best: Cut | undefined;
    let reached = 1;
    for (let i = 1; i < levels.length - 1; i++) {
      const level = at(levels, i);
      const separator = level.filter((vertex) =>
        at(this.graph, vertex).some((other) => !this.isPlaced[other] && int(this.depth, other) > i),
      );
      reached += level.length;
      const cost = separator.length / ((reached - separator.length) * (total - reached));
      if (!best || cost < best.cost) best = { separator, cost };
    }
    return best;
  }
}

/** An order of elimination that keeps the factor sparse: nested dissection along breadth-first levels. */
export function eliminationOrder(graph: Graph): number[] {
  const dissection = new Dissection(graph);
  graph.forEach((neighbours, vertex) => neighbours.length > HUB_DEGREE && dissection.place(vertex));
  graph.forEach((_, vertex) => dissection.dissect(vertex));
  return dissection.placed.reverse();
}
