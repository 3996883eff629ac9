import { fill, remembered, text, type Quantity, type Sheet } from '@bentang/sheet';
import type { Analysis } from './analyse';
import type { Combination } from './effects';
import type { ColumnPart, WallPart } from './layout';
import type { Column } from './members/column';
import { criticalCases, type Effects, type End, type Force, type Loaded } from './members/loaded';
import type { Wall } from './members/wall';
import { sure } from './sections';
import { analysed } from './static-forces';

const label = {
  foot: text('{name}, foot', '{name}, kaki'),
  head: text('{name}, head', '{name}, kepala'),
  Lc: text('Length between the floors that hold it', 'Panjang antara lantai yang menahannya'),
};

interface Upright<P> {
  readonly part: P;
  readonly foot: End;
  readonly head: End;
}

export type BuildingColumn = Column & Upright<ColumnPart>;
export type BuildingWall = Wall & Upright<WallPart>;

/** A wall that runs along y is turned, so that x is its own plane. */
function endsOf(analysis: Analysis, part: ColumnPart | WallPart): Pick<Upright<never>, 'foot' | 'head'> {
  const read = analysis.reader(part);
  const isTurned = 'row' in part && part.row.along.option === 'y';
  const [moments, shears] = isTurned
    ? ([
        ['my', 'mz'],
        ['fz', 'fy'],
      ] as const)
    : ([
        ['mz', 'my'],
        ['fy', 'fz'],
      ] as const);
  const shared = {
    Pu: read(({ from }) => from.fx),
    Vx: read(({ from }) => from[shears[0]]),
    Vy: read(({ from }) => from[shears[1]]),
  };
  const at = (end: 'from' | 'to'): Effects => ({
    ...shared,
    Mx: read((ends) => ends[end][moments[0]]),
    My: read((ends) => ends[end][moments[1]]),
  });
  return {
    foot: { name: fill(label.foot, { name: part.name }), effects: at('from') },
    head: { name: fill(label.head, { name: part.name }), effects: at('to') },
  };
}

function casesOf(
  { foot, head }: Pick<Upright<never>, 'foot' | 'head'>,
  combinations: readonly Combination[],
  forces: readonly Force[],
): Loaded[] {
  return criticalCases(forces.some((force) => force.startsWith('M')) ? [foot, head] : [foot], combinations, forces);
}

export function columnOf(analysis: Analysis, part: ColumnPart): BuildingColumn {
  const ends = endsOf(analysis, part);
  // A linked column asks for the same cases again.
  const known = new Map<string, Loaded[]>();
  return {
    ...{ part, ...ends },
    length: (s: Sheet): Quantity => analysed(s, 'L_c', 'm', label.Lc, part.unbraced),
    cases: (forces, state = 'design') =>
      remembered(known, state + forces.join(), () => casesOf(ends, analysis.combinations[state], forces)),
  };
}

export function wallOf(analysis: Analysis, part: WallPart): BuildingWall {
  const ends = endsOf(analysis, part);
  const { design, earthquake, 'frames-alone': alone } = analysis.combinations;
  const own = design.filter((combination) => !alone.includes(combination));
  return {
    ...{ part, ...ends, lw: part.row.length, hu: part.level.row.height },
    hw: sure(analysis.weights.levels[part.top.storey - 1]).z,
    cases: (forces, state = 'design') =>
      state === 'every'
        ? own.flatMap((combination) => casesOf(ends, [combination], [...forces, 'Mx']))
        : casesOf(ends, state === 'earthquake' ? earthquake : own, forces),
  };
}
