import { buildingLoads } from '@bentang/standards';
import { baysRound, crossingName, gridOf, letterOf, metres, otherAxis, sameName } from './grid';
import type { Axis, Bay, Crossing, Grid, Level } from './grid';
import type { BuildingInputs, Role } from './inputs';

// The members that the grid gives. A name is a stem and a storey, as in B3/5.

export interface Joint {
  readonly id: string;
  readonly x: number;
  readonly y: number;
  readonly z: number;
  /** 0 at the base. */
  readonly storey: number;
}

interface Common {
  readonly name: string;
  readonly stem: string;
  readonly role: Role;
  readonly level: Level;
  readonly from: Joint;
  readonly to: Joint;
  /** The words of the groups' "where" that take it in. */
  readonly places: readonly string[];
}

export interface ColumnPart extends Common {
  /** Between the floors that hold it. */
  readonly unbraced: number;
  readonly isHeld: boolean;
}

export interface BeamPart extends Common {
  readonly axis: Axis;
  readonly span: number;
  /** The floors beside it, each with the distance half way to the next beam. */
  readonly sides: readonly { readonly bay: Bay; readonly reach: number }[];
  /** Whether the deck spans on to it, or runs beside it and leaves its load to secondary beams. */
  readonly carriesDeck: boolean;
  /** The secondary beams that it carries, by their distance along it. */
  readonly carried: { readonly at: number; readonly beam: BeamPart }[];
}

export interface WallPart extends Common {
  readonly row: BuildingInputs['walls'][number];
  readonly index: number;
  /** Of the whole wall. */
  readonly top: Level;
}

export type Part = ColumnPart | BeamPart | WallPart;

export interface Layout extends Grid {
  readonly columns: readonly ColumnPart[];
  readonly girders: readonly BeamPart[];
  readonly secondaries: readonly BeamPart[];
  readonly walls: readonly WallPart[];
  /** Into how many spans of deck the secondary beams divide a bay. */
  panels(bay: Bay): number;
}

export const EDGE = ['EDGE', 'TEPI'];

const layouts = new WeakMap<BuildingInputs, Layout>();

/** Validation and calculation share it. */
export function layoutOf(given: BuildingInputs): Layout {
  const layout = layouts.get(given) ?? layOut(given);
  layouts.set(given, layout);
  return layout;
}

function layOut(given: BuildingInputs): Layout {
  const grid = gridOf(given);
  const { lines, levels } = grid;
  const spans = given.grid.secondary.option;
  const across = otherAxis(spans);
  const panels = ({ size }: Bay): number => Math.ceil(size[across] / metres(given.grid.spacing) - 1e-9);
  const heightOf = (storey: number): number => levels[storey - 1]?.z ?? 0;
  const jointAt = (at: Crossing, storey: number): Joint => ({
    id: `${crossingName(at)}/${storey}`,
    ...{ x: lines.x[at[0]] ?? 0, y: lines.y[at[1]] ?? 0, z: heightOf(storey), storey },
  });
  const common = (stem: string, role: Role, level: Level): Pick<Common, 'name' | 'stem' | 'role' | 'level'> => ({
    name: `${stem}/${level.storey}`,
    stem,
    role,
    level,
  });
  const crossings = lines.y.flatMap((_, j) => lines.x.map((_, i): Crossing => [i, j]));

  const columns = crossings
    .flatMap((at) => {
      const held = levels.filter((level) => baysRound(level, at).length > 0);
      return levels.slice(0, held.at(-1)?.storey ?? 0).map((level): ColumnPart => {
        const above = held.find(({ storey }) => storey >= level.storey) ?? level;
        const stem = crossingName(at);
        return {
          ...common(stem, 'column', level),
          from: jointAt(at, level.storey - 1),
          to: jointAt(at, level.storey),
          places: [stem, letterOf(at[1]), String(at[0] + 1), ...(baysRound(above, at).length < 4 ? EDGE : [])],
          unbraced: above.z - (held.findLast(({ storey }) => storey < level.storey)?.z ?? 0),
          isHeld: above === level,
        };
      });
    })
    .sort((a, b) => a.level.storey - b.level.storey);

  const girders: BeamPart[] = [];
  const secondaries: BeamPart[] = [];
  for (const level of levels) {
    const crossing = new Map<Bay, BeamPart[]>();
    for (const axis of buildingLoads.AXES) {
      for (const at of crossings) {
        const [i, j] = at;
        const beside = [level.bay(i, j), axis === 'x' ? level.bay(i, j - 1) : level.bay(i - 1, j)].filter(
          (bay) => bay !== undefined,
        );
        const [first] = beside;
        if (!first) continue;
        const end: Crossing = axis === 'x' ? [i + 1, j] : [i, j + 1];
        const stem = `${crossingName(at)}-${crossingName(end)}`;
        const carriesDeck = axis === spans;
        const girder: BeamPart = {
          ...common(stem, `girder-${axis}`, level),
          ...{ axis, carriesDeck, from: jointAt(at, level.storey), to: jointAt(end, level.storey), carried: [] },
          places: [stem, axis === 'x' ? letterOf(j) : String(i + 1), ...(beside.length < 2 ? EDGE : [])],
          span: first.size[axis],
          sides: beside.map((bay) => ({ bay, reach: bay.size[otherAxis(axis)] / (carriesDeck ? panels(bay) : 1) / 2 })),
        };
        girders.push(girder);
        if (!carriesDeck) for (const bay of beside) crossing.set(bay, [...(crossing.get(bay) ?? []), girder]);
      }
    }
    for (const bay of level.bays) {
      const gap = bay.size[across] / panels(bay);
      for (let k = 1; k < panels(bay); k++) {
        const stem = `${crossingName(bay.at)}.${k}`;
        const end = (share: number): Joint => {
          const place = {
            ...bay.from,
            [across]: bay.from[across] + k * gap,
            [spans]: bay.from[spans] + share * bay.size[spans],
          };
          return {
            id: `${place.x.toFixed(3)} ${place.y.toFixed(3)}/${level.storey}`,
            ...place,
            z: level.z,
            storey: level.storey,
          };
        };
        const side = { bay, reach: gap / 2 };
        const beam: BeamPart = {
          ...common(stem, 'secondary', level),
          ...{
            axis: spans,
            carriesDeck: true,
            from: end(0),
            to: end(1),
            span: bay.size[spans],
            sides: [side, side],
            carried: [],
          },
          places: [stem, crossingName(bay.at), letterOf(bay.at[1]), String(bay.at[0] + 1)],
        };
        secondaries.push(beam);
        for (const girder of crossing.get(bay) ?? []) girder.carried.push({ at: k * gap, beam });
      }
    }
  }

  const walls = levels.flatMap((level) =>
    given.walls.flatMap((row, index): WallPart[] => {
      if (level.storey > row.last.base) return [];
      const end = (storey: number): Joint => ({
        id: `wall ${index}/${storey}`,
        x: metres(row.x),
        y: metres(row.y),
        z: heightOf(storey),
        storey,
      });
      const top = levels[Math.min(row.last.base, levels.length) - 1] ?? level;
      return [
        {
          ...common(row.name, 'wall', level),
          from: end(level.storey - 1),
          to: end(level.storey),
          places: [row.name.toUpperCase()],
          row,
          index,
          top,
        },
      ];
    }),
  );
  return { ...grid, columns, girders, secondaries, walls, panels };
}

export const partsOf = ({ columns, girders, secondaries, walls }: Layout): Part[] => [
  ...columns,
  ...girders,
  ...secondaries,
  ...walls,
];

export const wordsOf = (list: string): string[] =>
  list
    .split(',')
    .map((word) => word.trim().toUpperCase())
    .filter(Boolean);

/** For each member, the index of the last row of the groups that takes it in, or -1. */
export function assigner({ members }: BuildingInputs): (part: Part) => number {
  const rows = members.map((row) => ({ ...row, words: wordsOf(row.where) }));
  return ({ role, level: { storey }, places }) =>
    rows.findLastIndex(
      ({ role: { option }, first, last, words }) =>
        option === role &&
        first.base <= storey &&
        storey <= last.base &&
        words.some((word) => word === '*' || places.includes(word)),
    );
}

export const rowNamed = <Row extends { readonly name: string }>(rows: readonly Row[], name: string): Row | undefined =>
  rows.find((row) => sameName(row.name, name));
