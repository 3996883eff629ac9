import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { areaUnder, axleTrain, ContinuousBeam, envelope, laneLoad, ordinate, peakMoment } from '.';

const between = (min: number, max: number) =>
  fc.integer({ min: min * 100, max: max * 100 }).map((value) => value / 100);
const span = fc.record({ length: between(4, 60), stiffness: fc.array(between(1, 9), { minLength: 1, maxLength: 3 }) });
const models = fc.array(span, { minLength: 1, maxLength: 4 }).map((spans) => ({
  spans: spans.map(({ length }) => length),
  EI: spans.map(({ length, stiffness }) => stiffness.map((EI) => ({ length: length / stiffness.length, EI }))),
}));
const fraction = between(0.01, 0.99);
const truck = { axleLoads: [50, 225, 225], spacings: [5, { min: 4, max: 9 }] };
const uniform = (spans: number[]) => new ContinuousBeam({ spans, EI: spans.map(() => 1) });
const stationOf = (beam: ContinuousBeam, pick: number, along: number) => {
  const index = Math.floor(pick * beam.spans.length);
  return { span: index, offset: along * beam.spans[index].length };
};

describe('influence lines', () => {
  it('are in equilibrium with a load anywhere', () => {
    fc.assert(
      fc.property(models, fraction, fraction, fraction, (model, where, pick, along) => {
        const beam = new ContinuousBeam(model);
        const x = where * beam.length + 1e-4;
        const supports = [...beam.spans.map(({ start }) => start), beam.length].map((at, i) => ({
          at,
          R: ordinate(beam.reactionLine(i), x),
        }));
        const forces = [...supports, { at: x, R: -1 }];
        expect(forces.reduce((total, { R }) => total + R, 0)).toBeCloseTo(0, 9);
        expect(forces.reduce((total, { R, at }) => total + R * at, 0)).toBeCloseTo(0, 7);

        const station = stationOf(beam, pick, along);
        const cut = beam.spans[station.span].start + station.offset;
        const left = forces.filter(({ at }) => at < cut);
        expect(ordinate(beam.shearLine(station), x)).toBeCloseTo(
          left.reduce((total, { R }) => total + R, 0),
          9,
        );
        expect(ordinate(beam.momentLine(station), x)).toBeCloseTo(
          left.reduce((total, { R, at }) => total + R * (cut - at), 0),
          7,
        );
      }),
    );
  });

  it('give -wL²/8 over the pier of two equal spans', () => {
    expect(areaUnder(uniform([10, 10]).momentLine({ span: 1, offset: 0 }))).toBeCloseTo(-12.5, 10);
  });

  it('agree with numerical integration where EI varies along a span', () => {
    const haunched = [
      { length: 7, EI: 1 },
      { length: 3, EI: 4 },
    ];
    const beam = new ContinuousBeam({ spans: [10, 10], EI: [haunched, haunched.toReversed()] });
    let [load, unit] = [0, 0];
    for (let x = 0.0005; x < 10; x += 0.001) {
      const EI = x < 7 ? 1 : 4;
      load += (((x * (10 - x)) / 2) * (x / 10)) / EI;
      unit += (x / 10) ** 2 / EI;
    }
    expect(areaUnder(beam.momentLine({ span: 0, offset: 10 }))).toBeCloseTo(-load / unit, 4);
  });

  it.each([
    [{ spans: [], EI: [] }, 'spans'],
    [{ spans: [10, 0], EI: [1, 1] }, 'spans.1'],
    [{ spans: [10, 10], EI: [1] }, 'EI'],
    [{ spans: [10], EI: [NaN] }, 'EI.0'],
    [{ spans: [10], EI: [[{ length: 9, EI: 1 }]] }, 'EI.0'],
  ])('name what is wrong with %j', (model, path) => {
    expect(() => new ContinuousBeam(model)).toThrow(expect.objectContaining({ path }));
  });
});

describe('axle trains', () => {
  it('find an extreme that no position, direction or spacing beats, and a placement that gives it', () => {
    const train = axleTrain(truck);
    fc.assert(
      fc.property(
        models,
        fraction,
        fraction,
        fc.constantFrom('momentLine', 'shearLine'),
        (model, pick, along, effect) => {
          const beam = new ContinuousBeam(model);
          const line = beam[effect](stationOf(beam, pick, along));
          const { max, min } = train.extremes(line);
          let [highest, lowest] = [0, 0];
          for (let x = -15; x < beam.length + 15; x += 0.25) {
            for (const gap of [4, 5, 6, 7, 8, 9]) {
              for (const way of [1, -1]) {
                const value =
                  50 * ordinate(line, x) +
                  225 * ordinate(line, x + way * 5) +
                  225 * ordinate(line, x + way * (5 + gap));
                [highest, lowest] = [Math.max(highest, value), Math.min(lowest, value)];
              }
            }
          }
          expect(max.value).toBeGreaterThanOrEqual(highest - 1e-6);
          expect(min.value).toBeLessThanOrEqual(lowest + 1e-6);
          for (const { value, placement } of [max, min]) {
            expect(train.effect(line, placement)).toBeCloseTo(value, 5);
            const [a, b] = placement.filter(({ load }) => load === 225);
            expect(Math.abs(Math.abs(a.x - b.x) - 6.5)).toBeLessThanOrEqual(2.5 + 1e-9);
          }
        },
      ),
      { numRuns: 40 },
    );
  });

  it('choose a spacing inside its range when that is worst', () => {
    const line = uniform([8, 8]).momentLine({ span: 1, offset: 0 });
    const { value, placement } = axleTrain({ axleLoads: [100, 100], spacings: [{ min: 4, max: 9 }] }).extremes(
      line,
    ).min;
    expect(placement[1].x - placement[0].x).toBeCloseTo(16 * (1 - 1 / Math.sqrt(3)), 8);
    expect(value).toBeCloseTo(-200 * (8 / (6 * Math.sqrt(3))), 8);
  });

  it('give a mirrored envelope on a mirrored beam', () => {
    fc.assert(
      fc.property(models, (model) => {
        const mirrored = {
          spans: model.spans.toReversed(),
          EI: model.EI.map((parts) => parts.toReversed()).toReversed(),
        };
        const [own, other] = [model, mirrored].map(
          (each) => envelope(new ContinuousBeam(each), axleTrain(truck)).stations,
        );
        for (const [i, station] of own.entries()) {
          expect(station.moment.max.value).toBeCloseTo(other.at(-1 - i)!.moment.max.value, 5);
          expect(station.shear.max.value).toBeCloseTo(-other.at(-1 - i)!.shear.min.value, 5);
        }
      }),
      { numRuns: 25 },
    );
  });

  it('give the moment that goes with the greatest shear', () => {
    const { shear } = envelope(uniform([20]), axleTrain(truck)).stations[2];
    expect([shear.max.value, shear.max.coincident]).toEqual([expect.closeTo(332.5, 8), expect.closeTo(332.5 * 4, 8)]);
  });

  it('find the absolute greatest moment off midspan', () => {
    const { value, offset } = peakMoment(uniform([20]), axleTrain(truck), 0, [0, 10]);
    expect([value, offset]).toEqual([expect.closeTo(1935.5625, 5), expect.closeTo(9.35, 3)]);
  });

  it('refuse a vehicle whose spacings do not match its axles', () => {
    expect(() => axleTrain({ axleLoads: [1, 2], spacings: [] })).toThrow('2 axles need 1');
  });
});

describe('lane loads', () => {
  const intensity = (length: number) => (length <= 30 ? 9 : 9 * (0.5 + 15 / length));

  it('give 2261 kNm on a 1 m strip of a 40 m span', () => {
    expect(
      laneLoad({ intensity, knifeEdge: 68.6 }).extremes(uniform([40]).momentLine({ span: 0, offset: 20 })).max.value,
    ).toBeCloseTo(2261, 8);
  });

  it('load one span alone when its higher intensity beats alternate spans', () => {
    const line = uniform([30, 30, 30]).momentLine({ span: 0, offset: 12 });
    expect(laneLoad({ intensity }).extremes(line).max.placement).toMatchObject({
      loaded: [{ from: 0, to: 30 }],
      intensity: 9,
    });
    expect(laneLoad({ intensity: () => 9 }).extremes(line).max.placement.loaded).toHaveLength(2);
  });

  it('put a second knife edge in the next span for hogging', () => {
    const line = uniform([20, 20]).momentLine({ span: 1, offset: 0 });
    const { value } = laneLoad({ intensity, knifeEdge: 50, knifeEdges: { max: 1, min: 2 } }).extremes(line).min;
    expect(value).toBeCloseTo(-7.875 * 50 - 100 * (20 / (6 * Math.sqrt(3))), 8);
  });

  it('are beaten by no pattern of whole spans, and at a fixed intensity add up to the full load', () => {
    fc.assert(
      fc.property(models, fraction, (model, pick) => {
        const beam = new ContinuousBeam(model);
        const line = beam.reactionLine(Math.round(pick * beam.spans.length));
        const { max } = laneLoad({ intensity }).extremes(line);
        for (let pattern = 1; pattern < 2 ** beam.spans.length; pattern++) {
          const loaded = beam.spans.filter((_, i) => pattern & (2 ** i));
          const area = loaded.reduce((total, { start, length }) => total + areaUnder(line, start, start + length), 0);
          expect(max.value).toBeGreaterThanOrEqual(
            area * intensity(loaded.reduce((total, { length }) => total + length, 0)) - 1e-8,
          );
        }
        const moment = beam.momentLine(stationOf(beam, pick, 0.9));
        const both = laneLoad({ intensity: () => 1 }).extremes(moment);
        expect(both.max.value + both.min.value).toBeCloseTo(areaUnder(moment), 7);
      }),
    );
  });
});
