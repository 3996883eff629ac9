import { f, text, valueIn, type Formula, type Quantity, type Sheet } from '@bentang/sheet';
import type { Action } from './actions';
import { isOnStem } from './base';
import { factoredSum, forcesOf, type LoadCase, type Probe } from './loading';

/**
 * One force in a pier, for each unit of what acts on the whole of it: the vertical load from the deck, the pier's own
 * weight, and the force and moment along y about the point that the actions refer to.
 */
export type Shares = Readonly<Record<'deck' | 'own' | 'Ty' | 'My', Quantity>>;
type Totals = Shares;

const label = {
  deck: text('Vertical load from the deck', 'Beban vertikal dari bangunan atas'),
  own: text('Weight of the pier itself', 'Berat pilar sendiri'),
};

const isOwn = (action: Action): boolean => !action.ofDeck && isOnStem(action);

export function totalsOf(sheet: Sheet, item: LoadCase): Totals {
  const s = sheet.under(item.combination.provision);
  return {
    ...forcesOf(s, item, 'Ty', 'My'),
    deck: s.step('P_d', 'kN', label.deck)`${factoredSum(item, (action) => (action.ofDeck ? action.P : undefined))}`,
    own: s.step('P_w', 'kN', label.own)`${factoredSum(item, (action) => (isOwn(action) ? action.P : undefined))}`,
  };
}

export function shareOf({ deck, own, Ty, My }: Shares, of: Totals): Formula {
  return f`${deck} * ${of.deck} + ${own} * ${of.own} + ${Ty} * ${of.Ty} + ${My} * ${of.My}`;
}

/** Finds the greatest of a weighted sum of such forces. */
export function probeOf(
  terms: readonly (readonly [weight: number, shares: Shares])[],
): Required<Pick<Probe, 'Ty' | 'My' | 'direct'>> {
  const total = (name: keyof Shares): number =>
    terms.reduce((all, [weight, shares]) => all + weight * valueIn(shares[name]), 0);
  const [deck, own] = [total('deck'), total('own')];
  return {
    Ty: total('Ty'),
    My: total('My'),
    direct: (action) => ((action.P?.base ?? 0) / 1000) * (action.ofDeck ? deck : isOwn(action) ? own : 0),
  };
}
