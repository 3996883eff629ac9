import { greatest, least, type Quantity, type Sheet, type Text } from '@bentang/sheet';

/** The permanent loads of a deck, by the class that sets their factor. */
export type DeckLoad = 'steel' | 'precast' | 'cast-in-place' | 'MA';

export type Permanent<Load extends string = DeckLoad> = readonly (readonly [load: Load, effect: Quantity])[];

/** One unfactored effect of each load on a member of the deck. A load that does not reach it is left out. */
export interface DeckEffects extends Partial<
  Readonly<Record<'TD' | 'TT' | 'TB' | 'TP' | 'EWs' | 'EWL' | 'ET' | 'EUn' | 'EQ', Quantity>>
> {
  readonly permanent: Permanent;
  /** The part of MA that comes from utilities, which may have a greater factor in service. */
  readonly utilities?: Quantity;
}

export interface Combined {
  readonly value: Quantity;
  /** The name of the combination that gave it. */
  readonly combination: Text;
}

/** Whether the greatest or the least value of an effect is sought. */
export type Sense = 'max' | 'min';

export function unitOfEffects({ permanent, ...transient }: { permanent: Permanent<string> }): string {
  const effect = permanent[0]?.[1] ?? Object.values<Quantity | undefined>(transient).find(Boolean);
  if (!effect) throw new RangeError('There are no effects to combine');
  return effect.unit.name;
}

export function worstOf(step: ReturnType<Sheet['step']>, all: readonly Combined[], sense: Sense = 'max'): Combined {
  const value = step`${(sense === 'max' ? greatest : least)(all.map((each) => each.value))}`;
  const { combination } = all.reduce((found, each) => (found.value.base === value.base ? found : each));
  return { value, combination };
}
