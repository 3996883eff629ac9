import fc from 'fast-check';
import { expect, it } from 'vitest';
import { axleTrain, laneLoad, PanelDeck, worstPattern } from '..';
import { lineThrough } from './influence';

const truck = { axleLoads: [50, 225, 225], spacings: [5, { min: 4, max: 9 }] };
const intensity = (length: number) => (length <= 30 ? 9 : 9 * (0.5 + 15 / length));

const decks = fc
  .tuple(
    fc.integer({ min: 20, max: 100 }),
    fc.array(fc.integer({ min: -100, max: 100 }), { minLength: 5, maxLength: 25 }),
  )
  .map(([decimetres, heights]) => {
    const panel = decimetres / 10;
    const ordinates = Float64Array.from(heights, (height) => height / 50);
    const points = [...ordinates].map((height, i) => [i * panel, height] as const);
    return { deck: new PanelDeck(panel, heights.length - 1, [2]), ordinates, line: lineThrough(points, [2 * panel]) };
  });

it('places a truck as the general search does', () => {
  fc.assert(
    fc.property(decks, ({ deck, ordinates, line }) => {
      const [worst, { max, min }] = [deck.vehicle(truck), axleTrain(truck).extremes(line)];
      expect(worst(ordinates, 1)).toBeCloseTo(max.value, 6);
      expect(-worst(ordinates, -1)).toBeCloseTo(min.value, 6);
    }),
    { numRuns: 60 },
  );
});

it('never gives less lane load than any set of whole lobes, and little more', () => {
  fc.assert(
    fc.property(decks, fc.constantFrom(1, -1), ({ deck, ordinates, line }, sign) => {
      const exact = sign * laneLoad({ intensity, knifeEdge: 49 }).extremes(line)[sign > 0 ? 'max' : 'min'].value;
      const { effect } = worstPattern(deck.lobes(ordinates, sign), { intensity, plateau: 30 });
      const found = effect + 49 * Math.max(...deck.peaks(ordinates, sign));
      expect(found).toBeGreaterThanOrEqual(exact - 1e-7);
      expect(found).toBeLessThanOrEqual(1.1 * exact + 1e-7);
    }),
    { numRuns: 200 },
  );
});
