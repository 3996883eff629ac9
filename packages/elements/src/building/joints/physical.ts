import type { Quantity, Text } from '@bentang/sheet';
import type { Building } from '../outputs';
import { STEEL_DENSITY, type Item, type Physical } from '../../physical';
import { detailing } from '../physical';
import { brief, steelOf } from '../../physical/solids';

/** The members that a connection serves. A typed one has none, and is counted once. */
export interface Served {
  readonly building: Building;
  readonly members: readonly { readonly name: string }[];
}

/** From an area in mm² and a length in mm. */
export const plateSteel = (fy: Quantity, area: number, length: number): Item => ({
  ...steelOf(fy),
  amount: (area * length * STEEL_DENSITY) / 1e9,
});

/** The `items` of one connection, `each` times in every member. It is counted, but too small to draw. */
export function connections(name: Text, served: Served | undefined, each: number, items: readonly Item[]): Physical {
  const count = served ? each * served.members.length : 1;
  const part = {
    id: 'connections',
    name,
    items: items.map((item) => ({ ...item, amount: brief(count * item.amount) })),
  };
  return served ? detailing(served.building, served.members, part) : { parts: [part] };
}

export function beamsNamed({ building, members }: { building: Building; members: string }, path: string): Served {
  return { building, members: building.beams(members, path).members.flatMap(({ parts }) => parts) };
}
