import { text, type Quantity } from '@bentang/sheet';
import type { IShape } from '@bentang/standards';
import { steelBeam } from '../building/physical';
import type { Physical } from '../physical';
import { ORIGIN } from '../physical/members';
import { across, body, m, row, steelOf, steelProfile, vector } from '../physical/solids';
import type { StairInputs } from './inputs';
import type { Run } from './statics';

const label = {
  stringer: text('Stringer', 'Balok tangga'),
  support: text('Landing beam', 'Balok bordes'),
  one: text(
    'The steel of one storey is counted, without steps or slab.',
    'Dihitung baja untuk satu tingkat, tanpa anak tangga dan pelat.',
  ),
};

export function physicalOf(
  { flight, support }: StairInputs,
  { L1, L }: Run,
  rise: Quantity,
  shape: IShape,
  beam: IShape,
): Physical {
  const [knee, end] = [vector(m(L1), 0, m(rise)), vector(m(L), 0, m(rise))];
  const [width, count, profile] = [m(flight.width), flight.stringers.base, steelProfile(shape)];
  const places = row(flight.flights.base, 1.1 * width).flatMap((y) =>
    row(count, width / count).map((each) => y + each),
  );
  return {
    notes: [label.one],
    parts: [
      {
        id: 'stringer',
        name: label.stringer,
        body: body(
          'stair',
          steelOf(shape.fy),
          { ...profile, from: ORIGIN, to: knee },
          { ...profile, from: knee, to: end },
        ),
        at: across(places),
      },
      {
        id: 'support',
        name: label.support,
        body: steelBeam(beam, [0, m(support.span), 0], m(shape.d) / 2),
        at: [vector(m(L), -m(support.span) / 2, m(rise))],
      },
    ],
  };
}
