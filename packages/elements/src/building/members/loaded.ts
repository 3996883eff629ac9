import { fill, isWorse, judge, text } from '@bentang/sheet';
import type { Case, JudgedCase, Outcome, Problem, Quantity, Sheet, Text } from '@bentang/sheet';
import { number, table, type NumberField } from '../../fields';
import { extreme, factored, type Combination, type Effect, type ForceName } from '../effects';

// The forces in a column or a wall. A moment "along x" is the one that forces along x cause. A wall's own plane is its x.

export type Force = 'Pu' | 'Mx' | 'My' | 'Vx' | 'Vy';

export const forceNames: Readonly<Record<Force, ForceName>> = {
  Pu: { symbol: 'P_u', unit: 'kN', label: text('Axial force, compression positive', 'Gaya aksial, tekan positif') },
  Mx: { symbol: 'M_x,u', unit: 'kNm', label: text('Moment along x', 'Momen arah x') },
  My: { symbol: 'M_y,u', unit: 'kNm', label: text('Moment along y', 'Momen arah y') },
  Vx: { symbol: 'V_x,u', unit: 'kN', label: text('Shear along x', 'Geser arah x') },
  Vy: { symbol: 'V_y,u', unit: 'kN', label: text('Shear along y', 'Geser arah y') },
};

const DEMANDS = { Pu: 'axial', Mx: 'moment', My: 'minorMoment', Vx: 'shear', Vy: 'minorShear' } as const;

export function forceField(force: Force, initial: number, title = forceNames[force].label): NumberField {
  const { symbol, unit } = forceNames[force];
  const max = unit === 'kNm' ? 2e6 : 2e5;
  return number(symbol, unit, title, { min: force === 'Pu' ? -max : 0, max, initial, takes: DEMANDS[force] });
}

/** Factored forces that act together. The moments and shears are magnitudes. */
export interface Loaded extends Case {
  readonly hasEarthquake: boolean;
  force(s: Sheet, force: Force): Quantity;
}

export type Effects = Readonly<Record<Force, Effect>>;

/** One end of a member. */
export interface End {
  readonly name: Text;
  readonly effects: Effects;
}

const label = {
  row: text('Row {row}', 'Baris {row}'),
  where: text('{name}, {combination}'),
  none: text('Add a row of forces.', 'Tambahkan satu baris gaya.'),
};

export function typedCases(
  rows: readonly (Partial<Readonly<Record<Force, Quantity>>> & { readonly Pu: Quantity })[],
  hasEarthquake: boolean,
): Loaded[] {
  return rows.map((row, i) => ({
    label: fill(label.row, { row: i + 1 }),
    hasEarthquake,
    force: (s, force) =>
      row[force] ?? s.constant(forceNames[force].symbol, forceNames[force].unit, forceNames[force].label, 0),
  }));
}

class Candidate implements Loaded {
  readonly hasEarthquake: boolean;
  readonly P: number;
  isKept = false;

  constructor(
    private readonly end: End,
    private readonly combination: Combination,
    private readonly sense: 'most' | 'least',
    private readonly sizes: readonly number[],
  ) {
    this.hasEarthquake = combination.hasEarthquake;
    this.P = extreme(end.effects.Pu, combination, sense);
  }

  get label(): Text {
    return fill(label.where, { name: this.end.name, combination: this.combination.label });
  }

  force(s: Sheet, force: Force): Quantity {
    return factored(
      s,
      forceNames[force],
      this.end.effects[force],
      this.combination,
      force === 'Pu' ? this.sense : 'size',
    );
  }

  covers({ hasEarthquake, sizes }: Candidate): boolean {
    if (hasEarthquake && !this.hasEarthquake) return false;
    for (let i = 0; i < sizes.length; i++) if ((this.sizes[i] ?? 0) < (sizes[i] ?? 0)) return false;
    return true;
  }
}

/**
 * The cases that can govern a check which rests on the axial force and on `forces`. One is dropped where two others,
 * with more and with less axial force, each have as much of everything else.
 */
export function criticalCases(
  ends: readonly End[],
  combinations: readonly Combination[],
  forces: readonly Force[],
): Loaded[] {
  const all: Candidate[] = [];
  for (const end of ends) {
    for (const combination of combinations) {
      const sizes = forces.map((force) => extreme(end.effects[force], combination, 'size'));
      all.push(new Candidate(end, combination, 'most', sizes), new Candidate(end, combination, 'least', sizes));
    }
  }
  const rising = all.toSorted((a, b) => a.P - b.P);
  for (const order of [rising, rising.toReversed()]) {
    const front: Candidate[] = [];
    for (const each of order) {
      // The front's moments grow as it goes, so its latest members cover the most.
      let last = front.length - 1;
      while (last >= 0 && !front[last]?.covers(each)) last--;
      if (last >= 0) continue;
      front.push(each);
      each.isKept = true;
    }
  }
  return all.filter(({ isKept }) => isKept);
}

/** One check, with a case for each member: the worst of its own. */
export function checkEach<M>(
  sheet: Sheet,
  id: string,
  title: Text,
  members: readonly M[],
  casesOf: (member: M) => readonly Loaded[],
  compare: (s: Sheet, loaded: Loaded, member: M) => Outcome,
): readonly JudgedCase[] {
  const quiet = sheet.untraced();
  const cases = members.map((member) => {
    const { loaded } = casesOf(member)
      .map((loaded) => ({ loaded, judged: judge(compare(quiet, loaded, member)) }))
      .reduce((worst, next) => (isWorse(next.judged, worst.judged) ? next : worst));
    return { label: loaded.label, loaded, member };
  });
  return sheet.governing(id, title, cases, (s, { loaded, member }) => compare(s, loaded, member));
}

export const columnForces = table(
  text('Factored forces', 'Gaya terfaktor'),
  {
    Pu: forceField('Pu', 2000),
    Mx: forceField('Mx', 150),
    My: forceField('My', 80),
    Vx: forceField('Vx', 80),
    Vy: forceField('Vy', 40),
  },
  text(
    'A row for each combination, with second-order effects. A moment along x is the one that forces along x cause.',
    'Satu baris tiap kombinasi, termasuk efek orde kedua. Momen arah x adalah momen akibat gaya arah x.',
  ),
  { maxRows: 60, initial: [{}] },
);

export function forceProblems(rows: readonly unknown[]): Problem[] {
  return rows.length > 0 ? [] : [{ path: 'source.forces', message: label.none }];
}
