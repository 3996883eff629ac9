import { int } from '../arrays';
import { at } from '../errors';
import { eliminationOrder, type Graph } from './ordering';

/** Equations go in tiles of three, the most whose products fit in a processor's registers. */
export const TILE = 3;
/** In tiles. A panel's rows then stay in the nearest cache. */
const WIDEST_PANEL = 24;

/** Adjacent columns of the factor that share their rows (a supernode), stored dense and row by row. */
export interface Panel {
  /** Its first tile, and the count of them. */
  readonly first: number;
  readonly tiles: number;
  /** The tiles of its rows, ascending, its own first. */
  readonly rows: Int32Array;
  readonly offset: number;
}

/** Where the Cholesky factor of a matrix has entries. */
export interface Pattern {
  /** Equations, with those that only fill a tile. */
  readonly size: number;
  readonly firstEquation: Int32Array;
  readonly panels: readonly Panel[];
  readonly panelOfTile: Int32Array;
  readonly entries: number;
  /** Multiplications in one factorisation. */
  readonly work: number;
}

function graphOf(count: number, cliques: readonly (readonly number[])[]): Graph {
  const graph = Array.from({ length: count }, (): number[] => []);
  for (const clique of cliques) {
    for (const a of clique) for (const b of clique) if (a !== b) graph[a]?.push(b);
  }
  const seenBy = new Int32Array(count).fill(-1);
  return graph.map((neighbours, vertex) =>
    neighbours.filter((other) => {
      const fresh = seenBy[other] !== vertex;
      seenBy[other] = vertex;
      return fresh;
    }),
  );
}

/** For each place in the order, the later places that its column reaches. Nothing, past `limit` of them. */
function columnsOf(graph: Graph, order: readonly number[], limit: number): number[][] | undefined {
  const placeOf = new Int32Array(order.length);
  order.forEach((vertex, place) => (placeOf[vertex] = place));
  const children = order.map((): number[][] => []);
  const seenBy = new Int32Array(order.length).fill(-1);
  const columns: number[][] = [];
  let count = 0;
  for (const [place, vertex] of order.entries()) {
    const column: number[] = [];
    let parent = order.length;
    for (const source of [at(graph, vertex).map((other) => int(placeOf, other)), ...at(children, place)]) {
      for (const row of source) {
        if (row <= place || seenBy[row] === place) continue;
        seenBy[row] = place;
        column.push(row);
        if (row < parent) parent = row;
      }
    }
    children[parent]?.push(column);
    columns.push(column);
    count += column.length;
    if (count > limit) return undefined;
  }
  return columns;
}

/**
 * Orders and lays out a symmetric matrix. Vertex `v` has `sizes[v]` equations, and the vertices of a clique are all
 * coupled. Gives nothing as soon as the factor is known to exceed `maxEntries`.
 */
export function patternOf(
  sizes: readonly number[],
  cliques: readonly (readonly number[])[],
  maxEntries: number,
): Pattern | undefined {
  const graph = graphOf(sizes.length, cliques);
  const order = eliminationOrder(graph);
  const columns = columnsOf(graph, order, maxEntries / TILE ** 2);
  if (!columns) return undefined;

  const firstTile = new Int32Array(order.length + 1);
  const firstEquation = new Int32Array(order.length);
  order.forEach((vertex, place) => {
    firstEquation[vertex] = TILE * int(firstTile, place);
    firstTile[place + 1] = int(firstTile, place) + Math.ceil(at(sizes, vertex) / TILE);
  });

  const panels: Panel[] = [];
  const panelOfTile = new Int32Array(int(firstTile, order.length));
  let [entries, work, first] = [0, 0, 0];
  for (const [place, column] of columns.entries()) {
    const end = int(firstTile, place + 1);
    const continues = column.length - 1 === columns[place + 1]?.length && column.includes(place + 1);
    if (continues && int(firstTile, place + 2) - first <= WIDEST_PANEL) continue;
    const rows: number[] = [];
    for (let tile = first; tile < end; tile++) rows.push(tile);
    for (const row of column)
      for (let tile = int(firstTile, row); tile < int(firstTile, row + 1); tile++) rows.push(tile);
    panelOfTile.fill(panels.length, first, end);
    panels.push({ first, tiles: end - first, rows: Int32Array.from(rows).sort(), offset: entries });
    entries += TILE ** 2 * (end - first) * rows.length;
    work += (TILE ** 3 * (rows.length ** 3 - (rows.length - end + first) ** 3)) / 6;
    first = end;
  }
  if (entries > maxEntries) return undefined;
  return { size: TILE * panelOfTile.length, firstEquation, panels, panelOfTile, entries, work };
}
