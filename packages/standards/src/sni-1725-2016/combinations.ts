import { f, greatest, least, literal, sum, text } from '@bentang/sheet';
import type { Choice, Formula, Operand, Quantity, Sheet, Text } from '@bentang/sheet';
import { unitOfEffects, worstOf, type Combined, type Permanent, type Sense } from '../road/effects';
import type { Importance } from '../sni-2833-2016';
import { permanentFactors, trafficFactors, type PermanentLoad } from './factors';
import { provisions } from './provisions';

const label = {
  permanent: text(
    'Permanent loads, each with the worse of its two factors',
    'Beban tetap, masing-masing dengan faktor yang lebih merugikan',
  ),
  unfactored: text('Permanent loads, unfactored', 'Beban tetap, nominal'),
  traffic: text('Traffic, unfactored', 'Lalu lintas, nominal'),
};

/** The loads beside traffic. TC stands for a collision by a vehicle or by a ship (TV). */
const OTHERS = ['EU', 'EWs', 'EWL', 'BF', 'EUn', 'ET', 'ES', 'EQ', 'TC'] as const;
export type OtherLoad = (typeof OTHERS)[number];
/** No source showed these columns of the table. */
const UNCONFIRMED: readonly OtherLoad[] = ['EU', 'BF', 'ET', 'ES', 'TC'];
export type TrafficLoad = 'TD' | 'TT' | 'TB' | 'TR' | 'TP';

export interface Combination {
  readonly name: Text;
  readonly suffix: string;
  readonly state: 'strength' | 'extreme' | 'service' | 'fatigue';
  readonly traffic?: keyof typeof trafficFactors | 'by-importance';
  /** EUn has its factor for forces here. */
  readonly factors: Partial<Readonly<Record<OtherLoad, number>>>;
}

const strength = { EU: 1, BF: 1, EUn: 0.5 };
const service = { EU: 1, BF: 1, EUn: 1 };

function row(
  name: string,
  suffix: string,
  state: Combination['state'],
  traffic: Combination['traffic'],
  factors: Combination['factors'],
): Combination {
  return { name: text(name), suffix, state, traffic, factors };
}

export const combinations = {
  'kuat-1': row('Kuat I', 'K1', 'strength', 'kuat-1', { ...strength, ES: 1 }),
  'kuat-2': row('Kuat II', 'K2', 'strength', 'kuat-2', { ...strength, ES: 1 }),
  'kuat-3': row('Kuat III', 'K3', 'strength', undefined, { ...strength, EWs: 1.4, ES: 1 }),
  'kuat-4': row('Kuat IV', 'K4', 'strength', undefined, strength),
  'kuat-5': row('Kuat V', 'K5', 'strength', undefined, { ...strength, EWs: 0.4, EWL: 1, ES: 1 }),
  'ekstrem-1': row('Ekstrem I', 'E1', 'extreme', 'by-importance', { EU: 1, BF: 1, EQ: 1 }),
  'ekstrem-2': row('Ekstrem II', 'E2', 'extreme', 'ekstrem-2', { EU: 1, BF: 1, TC: 1 }),
  'layan-1': row('Daya layan I', 'L1', 'service', 'layan-1', { ...service, EWs: 0.3, EWL: 1, ET: 0.5, ES: 1 }),
  'layan-2': row('Daya layan II', 'L2', 'service', 'layan-2', service),
  'layan-3': row('Daya layan III', 'L3', 'service', 'layan-3', { ...service, ET: 0.5, ES: 1 }),
  'layan-4': row('Daya layan IV', 'L4', 'service', undefined, { ...service, EWs: 0.7, ES: 1 }),
  fatik: row('Fatik', 'F', 'fatigue', 'fatik', {}),
} as const;

const isUltimate = ({ state }: Combination): boolean => state === 'strength' || state === 'extreme';
export const ultimateCombinations = Object.values(combinations).filter(isUltimate);
export const serviceCombinations = Object.values(combinations).filter(({ state }) => state === 'service');

export type FloodRule = 'table' | 'major' | 'permanent' | 'culvert' | 'temporary';
const FLOOD: Readonly<Record<FloodRule, number>> = { table: 1, major: 2, permanent: 1.5, culvert: 1, temporary: 1.5 };

/** What a project settles of the combinations. */
export interface CombinationBasis {
  readonly importance: Choice<Importance>;
  /** η, for ductility, redundancy and importance. It acts at the strength limit state. */
  readonly modifier: Quantity;
  readonly superimposed: Choice<'general' | 'controlled'>;
  readonly extremePermanent: Choice<'factored' | 'unfactored'>;
  readonly flood: Choice<FloodRule>;
  readonly friction: Choice<'table' | 'clause'>;
  readonly steelBox?: boolean;
}

/** Signed and unfactored. The caller tries each direction of a load that can reverse. */
export interface Effects extends Partial<Readonly<Record<TrafficLoad | OtherLoad, Quantity>>> {
  readonly permanent: Permanent<PermanentLoad>;
}
type Transient = Omit<Effects, 'permanent'>;

/** A value of 1 leaves no mark in the formulas, so that they read as the table does. */
const isModified = (basis: CombinationBasis, { state }: Combination): boolean =>
  state === 'strength' && basis.modifier.base !== 1;

const isFactored = (basis: CombinationBasis, combination: Combination): boolean =>
  isUltimate(combination) &&
  (combination !== combinations['ekstrem-1'] || basis.extremePermanent.option === 'factored');

/** Undefined where the load acts unfactored. One load keeps one factor over all spans. */
export function permanentFactor(
  s: Sheet,
  basis: CombinationBasis,
  combination: Combination,
  load: PermanentLoad,
  bound: Sense,
): Operand | undefined {
  if (!isFactored(basis, combination)) return undefined;
  const isControlled = load === 'MA' && basis.superimposed.option === 'controlled';
  const factor = s.factor(permanentFactors[isControlled ? 'MA-controlled' : load][bound]);
  if (!isModified(basis, combination)) return factor;
  return bound === 'max' ? f`${basis.modifier} * ${factor}` : f`${factor} / max(1, ${basis.modifier})`;
}

/** Undefined where the load is not in the combination. */
export function transientFactor(
  s: Sheet,
  basis: CombinationBasis,
  combination: Combination,
  load: OtherLoad | 'traffic',
): Operand | undefined {
  let factor: Operand | undefined;
  if (load === 'traffic') {
    const { traffic } = combination;
    const chosen =
      traffic === 'by-importance'
        ? basis.importance.option
        : traffic === 'kuat-1' && basis.steelBox
          ? 'steel-box'
          : traffic;
    factor = chosen && s.factor(trafficFactors[chosen]);
  } else {
    let value = combination.factors[load];
    if (isUltimate(combination) && load === 'EU') value = FLOOD[basis.flood.option];
    if (isUltimate(combination) && load === 'BF' && basis.friction.option === 'clause') value = 1.3;
    factor = value === undefined ? undefined : literal(value);
  }
  return factor && isModified(basis, combination) ? f`${basis.modifier} * ${factor}` : factor;
}

/** Friction is the one transient load that may count where it relieves, and only by its own clause. */
export function relievingFriction(basis: CombinationBasis, combination: Combination): Operand | undefined {
  return isUltimate(combination) && basis.friction.option === 'clause' ? f`0.8` : undefined;
}

const adverse = (effect: Operand, sense: Sense): Formula =>
  sense === 'max' ? f`max(0, ${effect})` : f`min(0, ${effect})`;

/** Lane and truck never act together, and a load that relieves is dropped. */
export function trafficOf({ TD, TT, TB, TR, TP }: Transient, sense: Sense = 'max'): Formula | undefined {
  const vehicles = [TD, TT].filter((effect) => effect !== undefined);
  const terms = [TB, TR, TP].filter((effect) => effect !== undefined).map((effect) => adverse(effect, sense));
  if (vehicles.length > 0) terms.unshift((sense === 'max' ? greatest : least)([f`0`, ...vehicles]));
  return terms.length > 0 ? sum(terms) : undefined;
}

export function transientTerms(
  s: Sheet,
  basis: CombinationBasis,
  combination: Combination,
  effects: Transient,
  sense: Sense = 'max',
  traffic: Operand | undefined = trafficOf(effects, sense),
): Formula[] {
  const factor = traffic && transientFactor(s, basis, combination, 'traffic');
  const terms = traffic && factor ? [f`${factor} * ${traffic}`] : [];
  for (const load of OTHERS) {
    const effect = effects[load];
    const gamma = effect && transientFactor(s, basis, combination, load);
    if (effect && gamma) terms.push(f`${gamma} * ${adverse(effect, sense)}`);
    const reduced = effect && load === 'BF' && relievingFriction(basis, combination);
    if (reduced) terms.push(f`${reduced} * ${adverse(effect, sense === 'max' ? 'min' : 'max')}`);
  }
  return terms;
}

function permanentPart(
  s: Sheet,
  basis: CombinationBasis,
  combination: Combination,
  { permanent }: Effects,
  sense: Sense,
): Formula {
  if (combination.state === 'fatigue') return f`0`;
  return sum(
    permanent.map(([load, effect]) => {
      const usual = permanentFactor(s, basis, combination, load, 'max');
      const reduced = permanentFactor(s, basis, combination, load, 'min');
      if (!usual || !reduced) return effect;
      return sense === 'max'
        ? f`max(${usual} * ${effect}, ${reduced} * ${effect})`
        : f`min(${usual} * ${effect}, ${reduced} * ${effect})`;
    }),
  );
}

export interface Sought {
  /** The effect's symbol, such as M. */
  readonly letter: string;
  readonly title: Text;
  readonly sense?: Sense;
  readonly among?: readonly Combination[];
}

/** Each combination of one effect, and the worst of them. The ultimate ones, unless others are named. */
export function envelope(
  sheet: Sheet,
  basis: CombinationBasis,
  effects: Effects,
  { letter, title, sense = 'max', among = ultimateCombinations }: Sought,
): Combined {
  const isUnconfirmed = basis.modifier.base !== 1 || UNCONFIRMED.some((load) => effects[load]);
  const s = sheet.under(isUnconfirmed ? provisions.combinationRules : provisions.combinations);
  const unit = unitOfEffects(effects);
  const vehicles = trafficOf(effects, sense);
  const traffic = vehicles && s.step(`${letter}_L`, unit, label.traffic)`${vehicles}`;
  const permanentParts = new Map<string, Quantity>();
  const all = among.map((combination): Combined => {
    const { name, suffix, state } = combination;
    const isFactoredHere = isFactored(basis, combination);
    const key = isFactoredHere ? (isModified(basis, combination) ? 'G,eta' : 'G') : state === 'fatigue' ? 'G,F' : 'G,1';
    let G = permanentParts.get(key);
    if (!G) {
      G = s.step(
        `${letter}_${key}`,
        unit,
        isFactoredHere ? label.permanent : label.unfactored,
      )`${permanentPart(s, basis, combination, effects, sense)}`;
      permanentParts.set(key, G);
    }
    const terms = transientTerms(s, basis, combination, effects, sense, traffic);
    return { combination: name, value: s.step(`${letter}_${suffix}`, unit, name)`${sum([G, ...terms])}` };
  });
  return worstOf(s.step(`${letter}_${among.every(isUltimate) ? 'u' : 's'}`, unit, title), all, sense);
}
