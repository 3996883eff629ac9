import type { Quantity } from '@bentang/sheet';
import type { buildingLoads } from '@bentang/standards';
import type { BuildingInputs } from './inputs';

// The grid and its floors, in m. Lines 1, 2, 3 cross the x axis, and A, B, C the y axis.

export type Axis = buildingLoads.Axis;
export type Floor = BuildingInputs['loads']['floors'][number];
export type Crossing = readonly [i: number, j: number];

export const otherAxis = (axis: Axis): Axis => (axis === 'x' ? 'y' : 'x');
export const metres = (length: Quantity): number => length.base / 1000;
export const sameName = (a: string, b: string): boolean => a.toUpperCase() === b.toUpperCase();

export interface Bay {
  readonly at: Crossing;
  readonly from: Readonly<Record<Axis, number>>;
  readonly size: Readonly<Record<Axis, number>>;
  readonly floor: Floor;
}

/** A storey, with the floor at its top. */
export interface Level {
  readonly storey: number;
  readonly z: number;
  readonly height: number;
  readonly row: BuildingInputs['storeys'][number];
  readonly bays: readonly Bay[];
  bay(i: number, j: number): Bay | undefined;
  /** The least and the greatest coordinate of the floor. */
  readonly extent: Readonly<Record<Axis, readonly [number, number]>>;
}

export interface Grid {
  readonly lines: Readonly<Record<Axis, readonly number[]>>;
  readonly levels: readonly Level[];
}

export const NO_FLOOR = '-';

export const letterOf = (j: number): string =>
  (j >= 26 ? letterOf(Math.floor(j / 26) - 1) : '') + String.fromCharCode(65 + (j % 26));
export const crossingName = ([i, j]: Crossing): string => `${letterOf(j)}${i + 1}`;

export function crossingOf(name: string, { x, y }: Grid['lines']): Crossing | undefined {
  const [, letters = '', digits] = /^([A-Z]+)(\d+)$/.exec(name.toUpperCase()) ?? [];
  const [i, j] = [Number(digits) - 1, y.findIndex((_, each) => letterOf(each) === letters)];
  return j >= 0 && i >= 0 && i < x.length ? [i, j] : undefined;
}

/** To a micrometre, so that sums of decimals stay on their lines. */
const exact = (length: number): number => Math.round(length * 1e6) / 1e6;

export function linesOf({ grid }: BuildingInputs): Grid['lines'] {
  const along = (axis: Axis): number[] => {
    const lines = [0];
    for (const { count, width } of grid[axis])
      for (let n = 0; n < count.base; n++) lines.push(exact((lines.at(-1) ?? 0) + metres(width)));
    return lines;
  };
  return { x: along('x'), y: along('y') };
}

export function gridOf(given: BuildingInputs): Grid {
  const lines = linesOf(given);
  const floorNamed = (name: string): Floor | undefined =>
    given.loads.floors.find((floor) => sameName(floor.name, name));
  const zones = given.zones.map((zone) => ({
    ...zone,
    corners: [crossingOf(zone.from, lines), crossingOf(zone.to, lines)],
  }));
  const rows = given.storeys.flatMap((row) => Array.from({ length: row.count.base }, () => row));
  let z = 0;
  const levels = rows.map((row, index): Level => {
    const storey = index + 1;
    const own = zones.filter(({ first, last }) => first.base <= storey && storey <= last.base);
    const cells = lines.x.slice(1).map((x1, i) =>
      lines.y.slice(1).map((y1, j): Bay | undefined => {
        const zone = own.findLast(
          ({ corners: [a, b] }) => a && b && a[0] <= i !== b[0] <= i && a[1] <= j !== b[1] <= j,
        );
        const floor = floorNamed((zone ?? row).floor);
        const from = { x: lines.x[i] ?? 0, y: lines.y[j] ?? 0 };
        return floor && { at: [i, j], from, size: { x: exact(x1 - from.x), y: exact(y1 - from.y) }, floor };
      }),
    );
    const bays = cells.flat().filter((bay) => bay !== undefined);
    const extent = (axis: Axis): [number, number] => [
      Math.min(...bays.map(({ from }) => from[axis])),
      Math.max(...bays.map(({ from, size }) => from[axis] + size[axis])),
    ];
    z = exact(z + metres(row.height));
    return {
      storey,
      z,
      height: metres(row.height),
      row,
      bays,
      bay: (i, j) => cells[i]?.[j],
      extent: { x: extent('x'), y: extent('y') },
    };
  });
  return { lines, levels };
}

export const baysRound = (level: Level, [i, j]: Crossing): Bay[] =>
  [level.bay(i, j), level.bay(i - 1, j), level.bay(i, j - 1), level.bay(i - 1, j - 1)].filter(
    (bay) => bay !== undefined,
  );

/** Within half a metre of it, so that a wall may stand against the edge. */
export function touchesFloor({ bays }: Level, x: number, y: number): boolean {
  const within = (at: number, from: number, size: number): boolean => at >= from - 0.5 && at <= from + size + 0.5;
  return bays.some(({ from, size }) => within(x, from.x, size.x) && within(y, from.y, size.y));
}

/** Whether the bays join by their sides into one diaphragm. */
export function isOnePiece(level: Level): boolean {
  const reached = new Set(level.bays.slice(0, 1));
  for (const {
    at: [i, j],
  } of reached)
    for (const next of [level.bay(i + 1, j), level.bay(i - 1, j), level.bay(i, j + 1), level.bay(i, j - 1)])
      if (next) reached.add(next);
  return reached.size === level.bays.length;
}
