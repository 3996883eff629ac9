import { text, type Quantity, type Text } from '@bentang/sheet';
import type { ContinuousGirder } from '../continuous-girder';
import { number, type NumberField } from '../fields';
import type { RoadDeck } from '../road-deck';
import { across, brief, claim, m, row } from './solids';
import type { Bridge, Item, Part, Stand } from './types';

export const onDeck = ({ span }: RoadDeck): Stand => ({ on: 'element', element: span.element });

export const girderPlaces = ({ girders }: RoadDeck): number[] => row(girders.count.base, m(girders.spacing));

/** A deck's own bridge, on girders that reach `depth` below its slab. */
export function simpleBridge(deck: RoadDeck, depth: number, places = girderPlaces(deck)): Bridge {
  return {
    id: deck.span.element,
    spans: deck.spans.base,
    rows: [0, m(deck.span)].map((x) => ({ x, z: brief(-depth), across: places })),
    surface: brief(m(deck.slab.thickness) + m(deck.surfacing.asphalt)),
  };
}

/** The id of the bridge that any superstructure belongs to. */
export function bridgeOf(superstructure: object): string {
  if ('loads' in superstructure) return (superstructure.loads as { deck: RoadDeck }).deck.span.element;
  const { carried, spec } = (superstructure as ContinuousGirder).girder;
  return (carried.road?.deck.span ?? spec.steel.fy).element;
}

const names = {
  interior: text('Interior girder', 'Gelagar dalam'),
  exterior: text('Exterior girder', 'Gelagar tepi'),
};

/** A girder stands in for the position that it does not check, until another element describes that one. */
export function girderLines(deck: RoadDeck, position: string, girder: Omit<Part, 'id' | 'name'>): Part[] {
  const places = girderPlaces(deck);
  const at = { interior: places.slice(1, -1), exterior: [...places.slice(0, 1), ...places.slice(-1)] };
  return (['interior', 'exterior'] as const).map((id) => {
    const rank = position === id ? 2 : position === 'both' ? 1 : 0;
    return {
      ...girder,
      id,
      name: names[id],
      at: across(at[id]),
      claim: claim(deck.span, id, rank),
      isUnchecked: rank === 0,
    };
  });
}

export const studsOf = (
  { diameter, perRow, pitch }: Readonly<Record<'diameter' | 'perRow' | 'pitch', Quantity>>,
  length: number,
): Item => ({
  trade: 'stud',
  grade: `D${diameter.base}`,
  amount: perRow.base * Math.floor(length / m(pitch) + 1 + 1e-6),
});

export const boltsOf = (diameter: Quantity, grade: string, amount: number): Item => ({
  trade: 'bolt',
  grade: `M${diameter.base} ${grade}`,
  amount,
});

export const weldOf = (leg: Quantity, length: number): Item => ({
  trade: 'weld',
  grade: `${leg.base} mm`,
  amount: brief(length),
});

/** A size of something that is designed by the metre. */
export const extent = (symbol: string, label: Text): NumberField =>
  number(symbol, 'm', label, {
    min: 1,
    max: 5000,
    initial: 1,
    optional: true,
    help: text(
      'For the model and the quantities. No check rests on it.',
      'Untuk model dan kuantitas. Tidak dipakai pemeriksaan.',
    ),
  });
