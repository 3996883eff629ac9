import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { beamOnSprings, bishop, criticalSlip, type Slope } from '.';

const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });

describe('a beam on springs', () => {
  it('agrees with the closed form for a long pile, free or held', () => {
    fc.assert(
      fc.property(between(1e3, 1e5), between(1e4, 1e7), (k, EI) => {
        const beta = (k / (4 * EI)) ** 0.25;
        const segments = Array.from({ length: 48 }, () => ({ length: 1 / (6 * beta), k }));
        const [held, free] = [beamOnSprings(segments, EI, true), beamOnSprings(segments, EI, false)];
        expect([(held.deflection * k) / beta, held.moment * 2 * beta, (free.deflection * k) / (2 * beta)]).toEqual(
          Array(3).fill(expect.closeTo(1, 3)),
        );
        expect(free.moment * beta).toBeCloseTo(0.3224, 2);
      }),
      { numRuns: 10 },
    );
  });

  it('is a cantilever where its bed is rigid', () => {
    const bed = Array.from({ length: 10 }, () => ({ length: 0.01, k: 1e16 }));
    const { deflection, moment } = beamOnSprings([{ length: 4, k: 0 }, ...bed], 1e4, false);
    expect([deflection / (64 / 3e4), moment / 4]).toEqual([expect.closeTo(1, 2), expect.closeTo(1, 2)]);
  });
});

describe('a slip circle', () => {
  const slope = (change: Partial<Slope>, c: number, phi = 0): Slope => ({
    crest: 10,
    brow: 0,
    toe: 20,
    floor: -30,
    surcharge: 0,
    kh: 0,
    weight: (z, top) => 20 * (top - z),
    porePressure: () => 0,
    strength: () => ({ c, tanPhi: Math.tan((phi * Math.PI) / 180) }),
    ...change,
  });
  const stability = (change: Partial<Slope>) => 50 / (criticalSlip(slope(change, 50)).safety * 200);

  it('gives Taylor’s stability numbers for clay', () => {
    // c / (F γ H): 0.261 for a vertical cut, 0.191 at 60°, and 0.181 over deep clay.
    expect(stability({ toe: 0.001 })).toBeCloseTo(0.261, 2);
    expect(stability({ toe: 5.77, floor: 0 })).toBeCloseTo(0.191, 2);
    expect(stability({ floor: -200 })).toBeCloseTo(0.181, 2);
  });

  it('gives Bishop and Morgenstern’s 1.38 for a 2 in 1 slope with c / γH = 0.05 and φ = 20°', () => {
    expect(criticalSlip(slope({}, 10, 20)).safety).toBeCloseTo(1.38, 1);
  });

  it('is never safer than a circle tried at random, nor under more load', () => {
    const ground = slope({}, 15, 15);
    const { safety } = criticalSlip(ground);
    fc.assert(
      fc.property(
        between(0, 30),
        between(11, 50),
        between(-25, 5),
        (x, z, bottom) => bishop(ground, [x, z], z - bottom).safety > 0.995 * safety,
      ),
    );
    for (const change of [{ surcharge: 20 }, { kh: 0.1 }, { porePressure: (z) => 9.8 * Math.max(0, -z) + 10 }])
      expect(criticalSlip({ ...ground, ...change }).safety).toBeLessThan(safety);
  });
});
