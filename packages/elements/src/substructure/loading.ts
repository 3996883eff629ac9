import { f, fill, remembered, sum, text, valueIn } from '@bentang/sheet';
import type { Case, Formula, Operand, Quantity, Sheet, Text } from '@bentang/sheet';
import { COMPONENTS, components, type Action, type Component, type Load } from './actions';
import { combinationsOf, isPermanent, type Combination, type Combining, type State } from './combinations';

/** In kN and kNm. */
export type Values = Readonly<Record<Component, number>>;

/**
 * An effect that is linear in the forces, as its size for 1 kN or 1 kNm of each. It decides which loads act, which way
 * and with which factor. It only selects: the effect itself is then worked out on the sheet.
 */
export interface Probe extends Partial<Values> {
  /** Added to the name of the combination. */
  readonly label?: Text;
  /** What an action does beside its forces, such as a weight on a cantilever. */
  readonly direct?: (action: Action) => number;
}

interface Pick {
  readonly action: Action;
  readonly values: Values;
  readonly signs: Readonly<Record<'x' | 'y', 1 | -1>>;
  readonly effect: number;
}

interface Factor {
  readonly operand: Operand | undefined;
  readonly value: number;
}

/** One combination with every choice made, so that its forces are coincident. */
export interface LoadCase<P extends Probe = Probe> extends Case {
  readonly combination: Combination;
  readonly probe: P;
  /** The probe's effect. */
  readonly effect: number;
  /** For selecting and drawing. A check takes its forces from `forcesOf`. */
  readonly values: Values;
  readonly terms: readonly (readonly [Pick, Factor])[];
}

const WITH = text('{combination}, {probe}');
const FACTOR = text('Load factor', 'Faktor beban');

function pick(action: Action, values: Values, { P = 0, Tx = 0, Ty = 0, Mx = 0, My = 0, direct }: Probe): Pick {
  const [x, y] = [Tx * values.Tx + Mx * values.Mx, Ty * values.Ty + My * values.My];
  const signs = {
    x: x < 0 && action.reverses?.includes('x') ? -1 : 1,
    y: y < 0 && action.reverses?.includes('y') ? -1 : 1,
  } as const;
  return { action, values, signs, effect: P * values.P + signs.x * x + signs.y * y + (direct?.(action) ?? 0) };
}

/** A list of actions about one point, with its combinations. */
export class Loading {
  private readonly combinations: readonly Combination[];
  private readonly values: readonly (readonly [Action, Values])[];
  private readonly factors = new Map<Combination, Record<'adverse' | 'relieving', Map<Load, Factor | null>>>();

  constructor(
    private readonly s: Sheet,
    combining: Combining,
    readonly actions: readonly Action[],
  ) {
    this.combinations = combinationsOf(s, combining, actions);
    const plain = (force?: Quantity): number => (force ? valueIn(force, force.unit.dimension[1] ? 'kNm' : 'kN') : 0);
    this.values = actions.map((action) => {
      const { P, Tx, Ty, Mx, My } = action;
      return [action, { P: plain(P), Tx: plain(Tx), Ty: plain(Ty), Mx: plain(Mx), My: plain(My) }];
    });
  }

  has(state: State): boolean {
    return this.combinations.some((combination) => combination.state === state);
  }

  /** For each combination of these states, the case with the greatest effect, or the greatest `score`. */
  worst<P extends Probe>(
    states: readonly State[],
    probes: readonly P[],
    score: (values: Values, probe: P, effect: number) => number = (_, __, effect) => effect,
  ): LoadCase<P>[] {
    return this.tried(states, probes).map((cases) => {
      const scored = cases.map((each) => ({ each, score: score(each.values, each.probe, each.effect) }));
      // Mirror images differ by noise alone, and the first of them stays.
      const found = scored.reduce((best, next) =>
        next.score - best.score > 1e-9 * Math.abs(best.score) ? next : best,
      );
      return named(found.each);
    });
  }

  /** Every distinct case that the probes find, for a check that is not linear. */
  all<P extends Probe>(states: readonly State[], probes: readonly P[]): LoadCase<P>[] {
    return this.tried(states, probes).flatMap((cases) =>
      cases
        .filter(
          ({ values }, i) => cases.findIndex((other) => COMPONENTS.every((c) => other.values[c] === values[c])) === i,
        )
        .map(named),
    );
  }

  private tried<P extends Probe>(states: readonly State[], probes: readonly P[]): LoadCase<P>[][] {
    const picked = probes.map((probe) => [probe, this.picksFor(probe)] as const);
    return this.combinations
      .filter(({ state }) => states.includes(state))
      .map((combination) => picked.map(([probe, picks]) => this.caseOf(combination, probe, picks)));
  }

  private picksFor(probe: Probe): Pick[] {
    const picks = this.values.map(([action, values]) => pick(action, values, probe));
    const isBest = (one: Pick, i: number): boolean =>
      picks.every(
        (other, j) =>
          other.action.oneOf !== one.action.oneOf ||
          other.effect < one.effect ||
          (other.effect === one.effect && j >= i),
      );
    return picks.filter(
      (each, i) =>
        (each.effect > 0 || (isPermanent(each.action.load) && !each.action.mayLack)) &&
        (each.action.oneOf === undefined || isBest(each, i)),
    );
  }

  private caseOf<P extends Probe>(combination: Combination, probe: P, picks: readonly Pick[]): LoadCase<P> {
    const values = { P: 0, Tx: 0, Ty: 0, Mx: 0, My: 0 };
    const terms: [Pick, Factor][] = [];
    let effect = 0;
    for (const each of picks) {
      const factor = this.factor(combination, each.action.load, each.effect >= 0);
      if (!factor || (combination.lacksDeck && each.action.ofDeck)) continue;
      const [x, y] = [factor.value * each.signs.x, factor.value * each.signs.y];
      values.P += factor.value * each.values.P;
      values.Tx += x * each.values.Tx;
      values.Mx += x * each.values.Mx;
      values.Ty += y * each.values.Ty;
      values.My += y * each.values.My;
      effect += factor.value * each.effect;
      terms.push([each, factor]);
    }
    return { label: combination.label, combination, probe, effect, values, terms };
  }

  private factor(combination: Combination, load: Load, isAdverse: boolean): Factor | null {
    const known = remembered(this.factors, combination, () => ({
      adverse: new Map<Load, Factor | null>(),
      relieving: new Map<Load, Factor | null>(),
    }));
    return remembered(known[isAdverse ? 'adverse' : 'relieving'], load, () => {
      const operand = combination.factor(load, isAdverse);
      if (operand === undefined) return null;
      if (operand === 1 || ('source' in operand && operand.source === '1')) return { operand: undefined, value: 1 };
      return { operand, value: this.s.untraced().step('gamma', '-', FACTOR)`${operand}`.base };
    });
  }
}

function named<P extends Probe>(found: LoadCase<P>): LoadCase<P> {
  const { label: probe } = found.probe;
  return probe ? { ...found, label: fill(WITH, { combination: found.label, probe }) } : found;
}

/** The factored sum of anything that the actions of a case give. It reverses with them along `axis`. */
export function factoredSum(
  { terms }: LoadCase,
  part: (action: Action) => Operand | undefined,
  axis?: 'x' | 'y',
): Formula {
  const parts: Operand[] = [];
  for (const [{ action, signs }, { operand: factor }] of terms) {
    const effect = part(action);
    if (!effect) continue;
    if (axis && signs[axis] < 0) parts.push(factor ? f`-${factor} * ${effect}` : f`-${effect}`);
    else parts.push(factor ? f`${factor} * ${effect}` : effect);
  }
  return sum(parts);
}

const AXES = { P: undefined, Tx: 'x', Mx: 'x', Ty: 'y', My: 'y' } as const;

/** The named forces of a case, as steps. */
export function forcesOf<C extends Component>(sheet: Sheet, item: LoadCase, ...wanted: C[]): Record<C, Quantity> {
  const s = sheet.under(item.combination.provision);
  const forces: Partial<Record<C, Quantity>> = {};
  for (const component of wanted) {
    const { symbol, unit, label } = components[component];
    forces[component] = s.step(
      symbol,
      unit,
      label,
    )`${factoredSum(item, (action) => action[component], AXES[component])}`;
  }
  return forces as Record<C, Quantity>;
}

/** The one case with the greatest effect. */
export function greatestCase<C extends LoadCase>(cases: readonly C[]): C {
  return cases.reduce((best, next) => (next.effect - best.effect > 1e-9 * Math.abs(best.effect) ? next : best));
}

export const SIGNS = [1, -1] as const;
const sign = (value: number): string => (value > 0 ? '+' : value < 0 ? '−' : '±');
export const towards = (axis: 'x' | 'y', way: number): Text =>
  fill(text('towards {way}', 'ke arah {way}'), { way: sign(way) + axis });

const HEAVY = text('{x}x {y}y, heavy', '{x}x {y}y, berat');
const LIGHT = text('{x}x {y}y, light', '{x}x {y}y, ringan');

/** For axial force with bending: each corner, most and least loaded. `core` is the kern along x and y, in m. */
export function cornerProbes(core: readonly [x: number, y: number]): Probe[] {
  return SIGNS.flatMap((P) =>
    SIGNS.flatMap((x) =>
      SIGNS.map((y) => ({
        label: fill(P > 0 ? HEAVY : LIGHT, { x: sign(x), y: sign(y) }),
        P,
        Mx: x / core[0],
        My: y / core[1],
      })),
    ),
  );
}

/** With `resultant` as the score, these find the greatest horizontal force. */
export const horizontalProbes: readonly Probe[] = SIGNS.flatMap((Tx) => SIGNS.map((Ty) => ({ Tx, Ty })));
export const resultant = ({ Tx, Ty }: Values): number => Math.hypot(Tx, Ty);

const PERMANENT = text('Permanent vertical load', 'Beban vertikal tetap');

/** Unfactored, and without what may be absent, such as buoyancy. */
export function permanentLoad(s: Sheet, actions: readonly Action[]): Quantity {
  const weights = actions.flatMap(({ load, mayLack, P }) => (isPermanent(load) && !mayLack && P ? [P] : []));
  return s.step('P_G', 'kN', PERMANENT)`max(0, ${sum(weights)})`;
}
