import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { areaUnder, axleTrain, ContinuousBeam, ordinate, SteppedBeam, trainCrossing } from '.';

const CELLS = 24;

function beamOf(spans: number[], EI: (span: number, cell: number) => number = () => 1000) {
  const x = [0];
  for (const L of spans) {
    const from = x.at(-1);
    for (let i = 1; i <= CELLS; i++) x.push(from + (L * i) / CELLS);
  }
  const stiffness = spans.map((L, span) =>
    Array.from({ length: CELLS }, (_, cell) => ({ length: L / CELLS, EI: EI(span, cell) })),
  );
  return {
    stepped: new SteppedBeam({
      x,
      supports: [0, ...spans.map((_, i) => CELLS * (i + 1))],
      EI: stiffness.flat().map((each) => each.EI),
    }),
    exact: new ContinuousBeam({ spans, EI: stiffness }),
  };
}

const spans = fc.array(fc.integer({ min: 8, max: 60 }), { minLength: 1, maxLength: 4 });
const haunched = (span: number, cell: number) => 1000 * (1 + span + (cell / 8 - 1.2) ** 2);

describe('a stepped beam', () => {
  it('gives the closed forms of two equal spans', () => {
    const { stepped } = beamOf([10, 10]);
    const loaded = stepped.respond({ uniform: () => 8 });
    expect(loaded.moment[CELLS]).toBeCloseTo(-100, 8);
    expect([...loaded.reaction].map((R) => Number(R.toFixed(8)))).toEqual([30, 100, 30]);
    expect(loaded.deflection[CELLS / 2]).toBeCloseTo((8 * 1e4) / (192 * 1000), 8);
    expect(stepped.respond({ curvature: () => 0.002 }).moment[CELLS]).toBeCloseTo(-1.5 * 1000 * 0.002, 8);
    const settled = stepped.respond({ settlement: (support) => (support === 1 ? 0.1 : 0) });
    expect(settled.moment[CELLS]).toBeCloseTo((3 * 1000 * 0.1) / 100, 8);
    expect(settled.deflection[CELLS]).toBeCloseTo(0.1, 10);
    expect(stepped.firstFrequency(() => 2)).toBeCloseTo((Math.PI / 200) * Math.sqrt(500), 4);
  });

  it('is in equilibrium, and agrees with the three-moment equation', () => {
    fc.assert(
      fc.property(spans, fc.nat(), (lengths, pick) => {
        const { stepped, exact } = beamOf(lengths, haunched);
        const node = pick % stepped.cells;
        const span = Math.floor(node / CELLS);
        const station = { span, offset: (lengths[span] * (node % CELLS)) / CELLS };
        const { moment, shear, reaction } = stepped.respond({ uniform: () => 1 });
        expect(reaction.reduce((a, b) => a + b)).toBeCloseTo(exact.length, 8);
        expect(moment[node]).toBeCloseTo(areaUnder(exact.momentLine(station)), 6);
        expect(shear.start[node]).toBeCloseTo(areaUnder(exact.shearLine(station)), 6);
        const pairs = [
          [stepped.momentLine(node), exact.momentLine(station)],
          [stepped.shearLine(node, node), exact.shearLine(station)],
          [stepped.reactionLine(span), exact.reactionLine(span)],
        ] as const;
        for (const [line, same] of pairs) {
          const errors = line.start.map((value, cell) => Math.abs(value - ordinate(same, stepped.x[cell])));
          expect(Math.max(...errors)).toBeLessThan(1e-7);
        }
      }),
      { numRuns: 25 },
    );
  });

  it('refuses a beam that is not held at its ends, or has no stiffness', () => {
    expect(() => new SteppedBeam({ x: [0, 1, 2], supports: [0, 1], EI: [1, 1] })).toThrow('both ends');
    expect(() => new SteppedBeam({ x: [0, 1], supports: [0, 1], EI: [0] })).toThrow('greater than 0');
  });
});

describe('a train crossing', () => {
  it('finds the extremes that the search on cubic pieces does, and says where', () => {
    const axles = fc.array(fc.tuple(fc.integer({ min: 10, max: 200 }), fc.integer({ min: 1, max: 12 })), {
      minLength: 1,
      maxLength: 6,
    });
    fc.assert(
      fc.property(spans, axles, fc.nat(), (lengths, list, pick) => {
        const { stepped } = beamOf(lengths, haunched);
        const node = pick % stepped.cells;
        let reached = 0;
        const train = list.map(([load, gap], i) => ({ load, offset: (reached += i === 0 ? 0 : gap) }));
        const vehicle = axleTrain({ axleLoads: list.map(([P]) => P), spacings: list.slice(1).map(([, gap]) => gap) });
        const cross = trainCrossing(stepped, [train]);
        for (const line of [stepped.momentLine(node), stepped.shearLine(node, node), stepped.reactionLine(0)]) {
          const [found, expected] = [cross(line), vehicle.extremes(stepped.pieces(line))];
          expect(found.max.value).toBeCloseTo(expected.max.value, 5);
          expect(found.min.value).toBeCloseTo(expected.min.value, 5);
        }
        const line = stepped.momentLine(node);
        const { value, placement } = cross(line).max;
        const placed = placement.axles().map(({ load, x }) => load * ordinate(stepped.pieces(line), x));
        expect(placed.reduce((a, b) => a + b, 0)).toBeCloseTo(value, 5);
      }),
      { numRuns: 25 },
    );
  });
});
