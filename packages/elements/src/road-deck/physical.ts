import { text, valueIn, type Quantity } from '@bentang/sheet';
import type { BarSet, Part, Physical } from '../physical';
import { simpleBridge } from '../physical/bridge';
import { across, body, centred, claim, concreteOf, cuboid, m, row, type Range } from '../physical/solids';
import type { RoadDeck } from './inputs';

const label = {
  slab: text('Deck slab', 'Pelat lantai'),
  asphalt: text('Surfacing', 'Lapis permukaan'),
  footway: text('Footway', 'Trotoar'),
  barrier: text('Barrier', 'Penghalang'),
  span: text(
    'The deck and its girders are measured between the bearings, and square to them.',
    'Lantai dan gelagarnya diukur di antara as perletakan, dan dianggap tegak lurus terhadapnya.',
  ),
};

/** In kN/m³. */
const BARRIER_WEIGHT = 25;

export const METRE: Range = [0, 1];

export const slabBody = ({ width, slab }: RoadDeck): Part['body'] =>
  body('slab', concreteOf(slab.fc, slab.construction.option), cuboid(METRE, centred(m(width)), [0, m(slab.thickness)]));

/** The footway of each side, with what differs where it has an element of its own. */
export function footways(deck: RoadDeck, fc: Quantity, rank: number, bars?: BarSet[]): Part {
  const [width, ts] = [m(deck.footwayWidth), m(deck.slab.thickness)];
  return {
    id: 'footway',
    name: label.footway,
    body: body('footway', concreteOf(fc), cuboid(METRE, centred(width), [ts, ts + m(deck.footway.thickness)])),
    at: across(row(2, m(deck.carriageway) + width)),
    claim: claim(deck.span, 'footway', rank),
    ...(bars && { bars }),
  };
}

export function physicalOf(deck: RoadDeck): Physical {
  const { slab, barrier, span } = deck;
  const [ts, height] = [m(slab.thickness), m(barrier.height)];
  // A barrier is known only by its outline and weight, so it is drawn as the concrete that weighs as much.
  const thickness =
    height > 0 ? Math.min(m(barrier.width), valueIn(barrier.weight, 'kN/m') / BARRIER_WEIGHT / height) : 0;
  return {
    isRunning: true,
    bridge: simpleBridge(deck, 0, []),
    notes: [label.span],
    parts: [
      { id: 'slab', name: label.slab, body: slabBody(deck), claim: claim(span, 'slab', 0) },
      {
        id: 'surfacing',
        name: label.asphalt,
        body: body(
          'surfacing',
          { trade: 'asphalt', grade: '' },
          cuboid(METRE, centred(m(deck.carriageway)), [ts, ts + m(deck.surfacing.asphalt)]),
        ),
      },
      footways(deck, slab.fc, 0),
      {
        id: 'barrier',
        name: label.barrier,
        body: body('parapet', concreteOf(slab.fc), cuboid(METRE, centred(thickness), [ts, ts + height])),
        at: across(row(2, m(deck.width) - thickness)),
        claim: claim(span, 'barrier', 0),
      },
    ],
  };
}
