import { f, fill, literal, sum, text, type Choice, type Quantity, type Sheet } from '@bentang/sheet';
import { rigidSeat, Seating, weightsOf, type Seat, type Seated } from '../bearings/seat';
import { SUPPORTS } from '../bearings/uplift';
import { simpleSpanLine } from '../substructure/bearing-line';
import type { GirderEnd, Superstructure } from '../superstructure';

const label = {
  pads: text('Pads under one span', 'Jumlah bantalan satu bentang'),
  under: text('Pads under one girder', 'Jumlah bantalan satu gelagar'),
  movement: text('Imposed movement at one end', 'Pergerakan paksa pada satu ujung'),
  braking: text('Braking on one pad', 'Gaya rem pada satu bantalan'),
  wind: text('Wind on one pad', 'Angin pada satu bantalan'),
  dead: text('Permanent load on a bearing', 'Beban tetap pada satu perletakan'),
  live: text('Transient load on a bearing, in service', 'Beban transien pada satu perletakan, kondisi layan'),
  width: text('Width of soffit over one pad', 'Lebar sisi bawah di atas satu bantalan'),
  support: text('Support {n}', 'Tumpuan {n}'),
};

interface Given extends Readonly<Record<'support' | 'shrinkage', Quantity>> {
  readonly girder: Superstructure | Seated;
  readonly across: Choice<'pads' | 'keys'>;
}

/** On one pad, in service. `H` acts along the bridge. */
export interface Demands extends Readonly<Record<'movement' | 'H' | 'soffitWidth', Quantity>> {
  readonly wind?: Quantity;
  readonly ends: readonly GirderEnd[];
  readonly seat: Seat;
}

/** Equal pads at both ends share the forces, and the span moves about its middle. */
function underSimpleSpan(s: Sheet, lifting: Sheet, girder: Superstructure, { shrinkage, across }: Given): Demands {
  const { loads, reactions, ends, soffitWidth } = girder;
  const { deck, rules } = loads;
  const pads = s.step('n_b', '-', label.pads)`2 * ${deck.girders.count}`;
  const service = s.under(rules.provisions.combinations);
  return {
    ends,
    soffitWidth,
    movement: service.step(
      'Delta',
      'mm',
      label.movement,
    )`${rules.movementFactor(s)} * ${reactions.movement} / 2 + ${shrinkage}`,
    H: service.step(
      'H_a',
      'kN',
      label.braking,
    )`${rules.serviceTransient(s, 'general', { TB: reactions.TB })} / ${pads}`,
    wind:
      across.option === 'pads'
        ? service.step(
            'H_b',
            'kN',
            label.wind,
          )`${rules.serviceTransient(s, 'general', { EWs: reactions.EWs, EWL: reactions.EWL })} / ${pads}`
        : undefined,
    seat: rigidSeat(lifting, simpleSpanLine(lifting, girder), loads, deck.span),
  };
}

/** Equal pads at every support share the braking, and the girder moves about the support that it names as fixed. */
function underContinuous(sheet: Sheet, { seats }: Seated, { support, shrinkage, across }: Given): Demands {
  const seat = seats[support.base - 1];
  if (!seat?.continuous) throw new RangeError(`There is no support ${support.base}`);
  const s = sheet.given(support);
  const { rotation, soffitWidth } = seat.continuous;
  const seating = new Seating(s, seat);
  const pads = s.step('n_b', '-', label.under)`${literal(seats.length)} * ${seat.bearings}`;
  const dead = s.step('R_D', 'kN', label.dead)`${sum(weightsOf(seat))} / ${seat.bearings}`;
  const live = s.step('R_LL', 'kN', label.live)`${seating.inService(s, 1)} - ${dead}`;
  return {
    seat,
    ends: [{ label: fill(label.support, { n: support.base }), dead, live, rotation }],
    soffitWidth: s.step('b_f', 'mm', label.width)`${soffitWidth} / ${seat.bearings}`,
    movement: s.step('Delta', 'mm', label.movement)`1.2 * ${seat.movement} + ${shrinkage}`,
    H: s.step('H_a', 'kN', label.braking)`${seat.braking} / ${pads}`,
    wind: across.option === 'pads' ? seating.horizontal(s, 'service', 'y') : undefined,
  };
}

/** What only the uplift rests on is written on `lifting`. */
export function demandsOf(s: Sheet, lifting: Sheet, given: Given): Demands {
  const { girder, support } = given;
  const count = 'seats' in girder ? girder.seats.length : 2;
  s.require(f`${support} <= ${literal(count)}`, support, fill(SUPPORTS, { count }));
  return 'seats' in girder ? underContinuous(s, girder, given) : underSimpleSpan(s, lifting, girder, given);
}
