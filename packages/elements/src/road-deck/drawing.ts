import { rectangle } from '@bentang/analysis';
import { text, valueIn } from '@bentang/sheet';
import { chain, dimension, mm, outline, type Drawing, type Shape } from '../figures';
import type { RoadDeck } from './inputs';

/** In mm from the left edge. */
export function girderCentres({ girders }: RoadDeck): number[] {
  return Array.from({ length: valueIn(girders.count) }, (_, i) => mm(girders.overhang) + i * mm(girders.spacing));
}

/** The slab and all that stands on it, from its bottom left corner. */
export function deckShapes({ width, kerb, slab, surfacing, barrier, footway }: RoadDeck): Shape[] {
  const [B, edge, ts, rail] = [mm(width), mm(kerb), mm(slab.thickness), mm(barrier.width)];
  const bothSides = (from: number, to: number, height: number): Shape[] =>
    [(from + to) / 2, B - (from + to) / 2].map((x) => outline('concrete', rectangle(to - from, height, [x, ts])));
  return [
    outline('concrete', rectangle(B, ts, [B / 2, 0])),
    outline('surfacing', rectangle(B - 2 * edge, mm(surfacing.asphalt), [B / 2, ts])),
    ...bothSides(0, rail, mm(barrier.height)),
    ...bothSides(rail, edge, mm(footway.thickness)),
  ];
}

/** Girders appear as centre lines: their section belongs to another element. */
export function crossSection(deck: RoadDeck): Drawing {
  const { width, kerb, girders, slab, barrier } = deck;
  const [B, edge, ts, rail] = [mm(width), mm(kerb), mm(slab.thickness), mm(barrier.width)];
  const centres = girderCentres(deck);
  return {
    id: 'cross-section',
    title: text('Cross-section', 'Potongan melintang'),
    shapes: [
      ...deckShapes(deck),
      ...centres.map((x): Shape => ({
        type: 'line',
        dashed: true,
        points: [
          [x, 0],
          [x, -700],
        ],
      })),
      ...[0, B - rail].map((x) => dimension('top', 0, x, x + rail, 'barrier.width')),
      ...[rail, B - edge].map((x) => dimension('top', 0, x, x + edge - rail)),
      dimension('top', 0, edge, B - edge, 'carriageway'),
      dimension('top', 1, 0, B),
      ...[0, B - mm(girders.overhang)].map((x) =>
        dimension('bottom', 0, x, x + mm(girders.overhang), 'girders.overhang'),
      ),
      ...chain('bottom', 0, centres, 'girders.spacing'),
      dimension('left', 0, 0, ts, 'slab.thickness'),
      dimension('right', 0, ts, ts + mm(barrier.height), 'barrier.height'),
    ],
  };
}
