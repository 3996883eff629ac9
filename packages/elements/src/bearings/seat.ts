import { f, text, valueIn, type Operand, type Quantity, type Sheet, type Text } from '@bentang/sheet';
import type { RoadLoads } from '../road-loads';
import type { Action } from '../substructure/actions';
import type { BearingLine } from '../substructure/bearing-line';
import { isPermanent, type Combining, type State } from '../substructure/combinations';
import { factoredSum, greatestCase, Loading, type LoadCase, type Probe } from '../substructure/loading';
import { combiningFor } from './combining';

/** A line of equal bearings that share one set of actions. */
export interface Seat extends BearingLine {
  readonly combining: Combining;
  /** The reaction on the outer bearing for a unit moment across the bridge. */
  readonly lever: Quantity;
  /** Of the deck, from joint to joint. */
  readonly length: Quantity;
  /** What only a continuous girder knows. `distance` runs to its fixed support, and `rotation` is under traffic. */
  readonly continuous?: Readonly<
    Record<'isFixed' | 'isEnd', boolean> & Record<'distance' | 'rotation' | 'soffitWidth', Quantity>
  >;
}

/** The outputs of a superstructure whose girders each have their own bearings. */
export interface Seated {
  readonly seats: readonly Seat[];
}

const label = {
  lever: text('Reaction on the outer bearing for a unit moment', 'Reaksi perletakan terluar akibat momen satuan'),
  Ru: text('Design reaction on one bearing', 'Reaksi terfaktor satu perletakan'),
  Uu: text('Design uplift on one bearing', 'Gaya angkat terfaktor satu perletakan'),
  service: text('Greatest reaction in service', 'Reaksi terbesar pada kondisi layan'),
  least: text('Least reaction in service', 'Reaksi terkecil pada kondisi layan'),
  along: text('Force along the bridge on one bearing', 'Gaya memanjang pada satu perletakan'),
  across: text('Force across the bridge on one bearing', 'Gaya melintang pada satu perletakan'),
  of: (what: Text, { label: name }: LoadCase): Text => text(`${what.en}, ${name.en}`, `${what.id}, ${name.id}`),
};

/** Under a deck that is rigid across its width. */
export function rigidSeat(s: Sheet, line: BearingLine, loads: RoadLoads, length: Quantity): Seat {
  const { bearings: n, spacing } = line;
  const lever = s.step('k_b', '1/m', label.lever)`6 / (${n} * (${n} + 1) * ${spacing})`;
  return { ...line, lever, length, combining: combiningFor(loads.basis, loads, false) };
}

export const weightsOf = ({ actions }: BearingLine): Quantity[] =>
  actions.flatMap(({ load, mayLack, P }) => (isPermanent(load) && !mayLack && P ? [P] : []));

/** The design forces on the worst bearing of a seat. */
export class Seating {
  private readonly loading: Loading;

  constructor(
    s: Sheet,
    private readonly seat: Seat,
    more: readonly Action[] = [],
  ) {
    this.loading = new Loading(s, seat.combining, [...seat.actions, ...more]);
  }

  reaction(s: Sheet, title?: Text): Quantity {
    const found = this.vertical('ultimate', 1);
    return this.write(s, found, 'R_u', title ?? label.of(label.Ru, found))`max(0, ${this.pressing(found)})`;
  }

  uplift(s: Sheet, title?: Text): Quantity {
    const found = this.vertical('ultimate', -1);
    return this.write(s, found, 'U_u', title ?? label.of(label.Uu, found))`max(0, -${this.pressing(found)})`;
  }

  /** Signed: a negative one lifts. */
  inService(s: Sheet, sense: 1 | -1): Quantity {
    const found = this.vertical('service', sense);
    return this.write(
      s,
      found,
      sense > 0 ? 'R_s' : 'R_s,min',
      label.of(sense > 0 ? label.service : label.least, found),
    )`${this.pressing(found)}`;
  }

  /** As a magnitude, shared equally. */
  horizontal(s: Sheet, state: State, axis: 'x' | 'y'): Quantity {
    const force = axis === 'x' ? 'Tx' : 'Ty';
    const found = this.worst(state, { [force]: 1 });
    const title = label.of(axis === 'x' ? label.along : label.across, found);
    return this.write(
      s,
      found,
      `H_${axis}`,
      title,
    )`abs(${factoredSum(found, (action) => action[force], axis)}) / ${this.seat.bearings}`;
  }

  private vertical(state: State, sense: 1 | -1): LoadCase {
    return this.worst(state, { P: sense / this.seat.bearings.base, My: sense * valueIn(this.seat.lever, '1/m') });
  }

  private worst(state: State, probe: Probe): LoadCase {
    return greatestCase(this.loading.worst([state], [probe]));
  }

  private pressing(found: LoadCase): Operand {
    const { bearings, lever } = this.seat;
    const down = f`${factoredSum(found, ({ P }) => P)} / ${bearings}`;
    return found.terms.some(([{ action }]) => action.My)
      ? f`${down} + ${lever} * ${factoredSum(found, ({ My }) => My, 'y')}`
      : down;
  }

  private write(s: Sheet, { combination }: LoadCase, symbol: string, title: Text): ReturnType<Sheet['step']> {
    return s.under(combination.provision).step(symbol, 'kN', title);
  }
}
