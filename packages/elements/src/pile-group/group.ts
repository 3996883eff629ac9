import { f, fill, text, type Operand, type Quantity, type Sheet, type Text } from '@bentang/sheet';
import { ground } from '@bentang/standards';
import type { Pile } from '../pile';
import type { State } from '../substructure/combinations';
import type { BaseSlab } from '../substructure/cuts';
import { forcesOf, type LoadCase, type Loading, type Probe } from '../substructure/loading';
import type { Layout, Place } from './layout';

/** Piles under a rigid cap. */
export interface Group {
  readonly base: BaseSlab;
  readonly pile: Pile;
  readonly layout: Layout;
  readonly loading: Loading;
}

export type PileCase = LoadCase<Probe & { readonly place: Place }>;

/** For each combination, the case that loads a pile most (1) or least (-1). */
export function pileCases(
  { loading, layout }: Group,
  states: readonly State[],
  sense: 1 | -1,
  among = layout.outer,
): PileCase[] {
  const probes = among.map((place) => {
    const { P, Mx, My } = place.weights;
    return { place, label: place.label, P: sense * P, Mx: sense * Mx, My: sense * My };
  });
  return loading.worst(states, probes);
}

export function forceIn(s: Sheet, { layout }: Group, item: LoadCase, place: Place): Quantity {
  return ground.pileForce(s, layout.sums, forcesOf(s, item, 'P', 'Mx', 'My'), place);
}

const label = {
  raised: text('Allowable value in an earthquake', 'Nilai izin saat gempa'),
  service: text('{check}, in service', '{check}, kondisi layan'),
  earthquake: text('{check}, in an earthquake', '{check}, saat gempa'),
};

/** An allowable load, raised in an earthquake. */
export function allowedIn(s: Sheet, { combination }: LoadCase, usual: Quantity): Quantity {
  if (combination.state !== 'earthquake') return usual;
  return s.step('R_EQ', 'kN', label.raised)`${s.factor(ground.safetyFactors.overload)} * ${usual}`;
}

/** Downdrag builds up over years, and is not added to an earthquake. */
export function withDowndrag({ pile }: Group, { combination }: LoadCase, force: Operand, piles?: Quantity): Operand {
  if (!pile.downdrag || combination.hasEarthquake) return force;
  return piles ? f`${force} + ${piles} * ${pile.downdrag}` : f`${force} + ${pile.downdrag}`;
}

export type Working = 'service' | 'earthquake';

/** Runs a check for service, and another for the earthquake if there is one. */
export function inEachState(
  { loading }: Group,
  id: string,
  check: Text,
  run: (id: string, title: Text, state: Working) => void,
): void {
  for (const state of ['service', 'earthquake'] as const)
    if (loading.has(state)) run(`${id}-${state}`, fill(label[state], { check }), state);
}
