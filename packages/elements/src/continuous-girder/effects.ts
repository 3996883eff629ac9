import { f, fill, remembered, sum, text } from '@bentang/sheet';
import type { Operand, Provision, Quantity, Sheet, Text } from '@bentang/sheet';
import type { Load } from '../substructure/actions';
import { combinationsOf, isPermanent, type Combining } from '../substructure/combinations';

// An effect is kept as plain numbers, in kN and m, so that every station can be searched. Only the case that governs a
// check is written on a sheet.

export type Sense = 1 | -1;
export const SENSES = [1, -1] as const;

/** What an effect is called. */
export interface Named {
  readonly letter: string;
  readonly unit: string;
  readonly title: Text;
}

export const names = {
  M: { letter: 'M', unit: 'kNm', title: text('Moment', 'Momen') },
  V: { letter: 'V', unit: 'kN', title: text('Shear', 'Geser') },
  T: { letter: 'T', unit: 'kNm', title: text('Torque', 'Puntir') },
  R: { letter: 'R', unit: 'kN', title: text('Reaction', 'Reaksi') },
  My: { letter: 'M_y', unit: 'kNm', title: text('Lateral moment', 'Momen lateral') },
  N: { letter: 'N', unit: 'kN', title: text('Axial force', 'Gaya aksial') },
  delta: { letter: 'delta', unit: 'mm', title: text('Deflection', 'Lendutan') },
} satisfies Record<string, Named>;

/** A signed, unfactored effect of one load. */
export interface Part {
  readonly value: number;
  write(s: Sheet, named: Named): Quantity;
}

/** On the bare steel; long term on the composite section; short term. */
export type Stage = 0 | 1 | 2;

/** The greatest and the least effect of one load. A permanent load has one value for both. */
export interface Term extends Readonly<Record<'max' | 'min', Part>> {
  readonly load: Load;
  readonly stage: Stage;
}
export type Effect = readonly Term[];

/** How a part was found. */
export interface Source {
  readonly id: string;
  readonly load: Text;
  readonly description: Text;
  readonly inputs: readonly Quantity[];
}

const OF = text('{what}, {load}');
const stageNames = [
  text('stage 1, on the steel', 'tahap 1, pada baja'),
  text('stage 2, long term', 'tahap 2, jangka panjang'),
  text('stage 3, short term', 'tahap 3, jangka pendek'),
] as const;

export const symbolOf = ({ letter }: Named, subscript: string): string =>
  `${letter}${letter.includes('_') ? ',' : '_'}${subscript}`;
export const titleOf = ({ title }: Named, load: Text): Text => fill(OF, { what: title, load });

export function stepOf(s: Sheet, named: Named, subscript: string, load: Text): ReturnType<Sheet['step']> {
  return s.step(symbolOf(named, subscript), named.unit, s.tracing ? titleOf(named, load) : named.title);
}

/** A solver's noise would otherwise reach the fingerprints. */
const settled = (value: number): number => (Math.abs(value) < 1e-7 ? 0 : value);

export function solvedPart({ id, load, description, inputs }: Source, found: number): Part {
  const value = settled(found);
  return {
    value,
    write: (s, named) =>
      s.solved(symbolOf(named, id), named.unit, titleOf(named, load), {
        method: 'continuous-girder',
        description,
        inputs,
        value,
      }),
  };
}

export interface Factor {
  readonly written?: Operand;
  readonly value: number;
}

export interface Combination {
  readonly label: Text;
  readonly provision: Provision;
  /** Undefined where the load is left out. */
  factor(load: Load, isAdverse: boolean): Factor | undefined;
}

export type LimitState = 'ultimate' | 'service';
export type Combinations = Readonly<Record<LimitState, readonly Combination[]>>;

/** Those of the bearings, with each factor as a number too. */
export function girderCombinations(s: Sheet, combining: Combining, accidental: readonly Load[]): Combinations {
  const all = combinationsOf(
    s,
    combining,
    accidental.map((load) => ({ id: load, label: text(load), load })),
  );
  const inState = (state: LimitState): Combination[] =>
    all
      .filter((each) => each.state === state)
      .map((row) => {
        const known = [new Map<Load, Factor | null>(), new Map<Load, Factor | null>()] as const;
        const read = (load: Load, isAdverse: boolean): Factor | null => {
          const written = row.factor(load, isAdverse);
          if (written === undefined) return null;
          return written === 1
            ? { value: 1 }
            : { written, value: s.untraced().step('gamma', '-', row.label)`${written}`.base };
        };
        const loads: readonly Load[] = [
          ...accidental,
          'steel',
          'precast',
          'cast-in-place',
          'MA',
          'SH',
          'traffic',
          'EWs',
          'EWL',
          'EUn',
          'ES',
        ];
        // Read now: an element that links here must not write a factor on this one's sheet.
        for (const load of loads)
          for (const i of [0, 1] as const) remembered(known[i], load, () => read(load, i === 1));
        return {
          label: row.label,
          provision: row.provision,
          factor: (load, isAdverse) => known[isAdverse ? 1 : 0].get(load) ?? undefined,
        };
      });
  return { ultimate: inState('ultimate'), service: inState('service') };
}

export type ByStage<T> = readonly [T, T, T];

/** The factored effect of each stage. */
export function combined(effect: Effect, combination: Combination, sense: Sense): ByStage<number> {
  const stages: [number, number, number] = [0, 0, 0];
  for (const { load, stage, max, min } of effect) {
    const { value } = sense > 0 ? max : min;
    stages[stage] += value * (combination.factor(load, sense * value > 0)?.value ?? 0);
  }
  return stages;
}

export function totalOf(effect: Effect, combination: Combination, sense: Sense = 1): number {
  const [first, second, third] = combined(effect, combination, sense);
  return first + second + third;
}

/** The first of those with the greatest score. */
export function worst<T>(items: readonly T[], score: (item: T) => number): T {
  let [found, best] = [items[0], -Infinity];
  for (const each of items) {
    const value = score(each);
    if (value - 1e-9 * Math.abs(value) > best) [found, best] = [each, value];
  }
  if (found === undefined) throw new RangeError('There is nothing to choose from');
  return found;
}

export const times = (factor: Factor, operand: Operand): Operand =>
  factor.written ? f`${factor.written} * ${operand}` : operand;

/** One combination, with its loads placed for one sense. */
export interface Loaded {
  readonly combination: Combination;
  readonly sense: Sense;
}

function factoredTerms(s: Sheet, named: Named, effect: Effect, { combination, sense }: Loaded): Operand[] {
  return effect.flatMap(({ load, max, min }) => {
    const part = sense > 0 ? max : min;
    const factor = combination.factor(load, sense * part.value > 0);
    return factor && (part.value !== 0 || (isPermanent(load) && load !== 'SH'))
      ? [times(factor, part.write(s, named))]
      : [];
  });
}

/** Signed. With tracing off these are the numbers that the search found. */
export function staged(sheet: Sheet, named: Named, effect: Effect, loaded: Loaded): ByStage<Quantity> {
  const s = sheet.under(loaded.combination.provision);
  const values = combined(effect, loaded.combination, loaded.sense);
  const at = (stage: Stage): Quantity => {
    if (!s.tracing) return s.constant(named.letter, named.unit, named.title, values[stage]);
    const terms = factoredTerms(
      sheet,
      named,
      effect.filter((term) => term.stage === stage),
      loaded,
    );
    return stepOf(
      s,
      named,
      String(stage + 1),
      fill(OF, { what: loaded.combination.label, load: stageNames[stage] }),
    )`${sum(terms)}`;
  };
  return [at(0), at(1), at(2)];
}

/** All stages together. */
export function factored(sheet: Sheet, named: Named, effect: Effect, loaded: Loaded): Quantity {
  const { combination, sense } = loaded;
  const s = sheet.under(combination.provision);
  if (!s.tracing) return s.constant(named.letter, named.unit, named.title, totalOf(effect, combination, sense));
  return stepOf(s, named, 'u', combination.label)`${sum(factoredTerms(sheet, named, effect, loaded))}`;
}

/** A part by itself. */
export function plain(s: Sheet, named: Named, part: Part): Quantity {
  return s.tracing ? part.write(s, named) : s.constant(named.letter, named.unit, named.title, part.value);
}
