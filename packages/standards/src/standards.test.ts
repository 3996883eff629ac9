import { valueIn } from '@bentang/sheet';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { blankSheet } from '../../../test/support/sheet';
import { iSection } from '../../../test/support/steel';
import { aashto, allFactors, loads2005, plasticCompositeMoment, steelCodes } from '.';

// Expected values here are model-computed from the formulas, for the branches that the reference cases do not reach.

const girder = { top: [400, 40], bottom: [400, 40], h: 1420, tw: 8, fy: 250 } as Parameters<typeof iSection>[0];
const whole = (min: number, max: number) => fc.integer({ min, max });

describe('RSNI T-02-2005', () => {
  it.each([
    ['laneIntensity', 30, 'm', 9],
    ['laneIntensity', 60, 'm', 6.75],
    ['laneAllowance', 50, 'm', 0.4],
    ['laneAllowance', 70, 'm', 0.35],
    ['laneAllowance', 100, 'm', 0.3],
    ['designLanes', 4.5, 'm', 1],
    ['designLanes', 5.2, 'm', 2],
    ['designLanes', 14, 'm', 4],
    ['pedestrianPressure', 5, 'm2', 5],
    ['pedestrianPressure', 55, 'm2', 3.5],
    ['pedestrianPressure', 200, 'm2', 2],
  ] as const)('%s at %d %s', (clause, at, unit, expected) => {
    const { s, given } = blankSheet();
    expect(valueIn(loads2005[clause](s, given(at, unit)))).toBeCloseTo(expected, 12);
  });

  it('shares a truck by the number of lanes, and refuses girders too far apart', () => {
    const { s, given } = blankSheet();
    const share = (spacing: number, lanes: number) =>
      loads2005.truckShare(s.untraced(), given(spacing, 'm'), given(lanes)).base;
    expect([share(2.1, 1), share(1.7, 2)]).toEqual([0.5, 0.5]);
    expect(() => share(4.4, 2)).toThrow('up to 4.3 m');
  });

  it('interpolates the drag of the superstructure', () => {
    const { s, given } = blankSheet();
    const force = loads2005.windOnStructure(s, {
      Vw: given(30, 'm/s'),
      width: given(8, 'm'),
      depth: given(2000, 'mm'),
      L: given(20, 'm'),
    });
    expect(valueIn(force)).toBeCloseTo(0.0006 * 1.375 * 900 * 40, 10);
  });
});

describe.each(['2002', '2020'] as const)('steel, %s', (edition) => {
  const code = steelCodes[edition];

  it.each([
    ['elastic lateral buckling', girder, 20_000, { 2002: 57.7, 2020: 58.835 }, 'ltb.fcrLTB'],
    ['a non-compact flange', { ...girder, top: [400, 14] }, 0, { 2002: 212.65, 2020: 217.85 }, 'flb.fcrFLB'],
    ['a slender flange', { ...girder, top: [600, 10] }, 0, { 2002: 70.875, 2020: 70 }, 'flb.fcrFLB'],
  ])('gives the critical stress for %s', (_, plates, Lb, expected, id) => {
    const { s, section, given, read } = iSection(plates as typeof girder);
    code.flexure(s, section, { Lb: given(Lb, 'mm'), Cb: given(1) });
    expect(read(id) / expected[edition]).toBeCloseTo(1, 3);
  });

  it('lets a small bottom flange yield first', () => {
    const { s, section, read } = iSection({ ...girder, bottom: [200, 16], tw: 12 });
    code.flexure(s, section);
    expect(read('Mn')).toBeCloseTo((250 * valueIn(section.Sxt)) / 1e6, 8);
  });

  it('never gains flexural strength from a longer bay, nor shear strength from a thinner web', () => {
    fc.assert(
      fc.property(
        whole(500, 30_000),
        whole(1, 5000),
        whole(5, 30),
        whole(500, 6000),
        fc.constantFrom('end', 'interior', 'unstiffened'),
        (Lb, more, tw, a, kind) => {
          const strengths = (unbraced: number, web: number) => {
            const { s, section, given } = iSection({ ...girder, tw: web });
            const panel = { kind, a: given(a, 'mm'), alpha: given(a / girder.h) };
            return [
              code.flexure(s.untraced(), section, { Lb: given(unbraced, 'mm'), Cb: given(1) }).phiMn.base,
              code.shear(s, section, panel).phiVn.base,
            ];
          };
          expect(strengths(Lb + more, tw)[0]).toBeLessThanOrEqual(strengths(Lb, tw)[0]);
          expect(strengths(Lb, tw + 1)[1]).toBeGreaterThan(strengths(Lb, tw)[1]);
        },
      ),
    );
  });

  it('advises an end panel that just carries the shear', () => {
    fc.assert(
      fc.property(whole(7, 16), whole(200, 3000), (tw, Vu) => {
        const { s, section, given } = iSection({ ...girder, tw });
        const resistance = (a: number) =>
          code.shear(s.untraced(), section, { kind: 'end', a: given(a, 'mm'), alpha: given(a / girder.h) });
        const [longest] = code.longestEndPanel(s, section, resistance(2000), given(Vu, 'kN'));
        fc.pre(longest !== undefined && longest.base < 3 * girder.h);
        expect(valueIn(resistance(longest.base * 0.999).phiVn)).toBeGreaterThan(Vu);
        expect(valueIn(resistance(longest.base * 1.05).phiVn)).toBeLessThan(Vu);
      }),
      { numRuns: 50 },
    );
  });

  it.each([
    [0.2, 20, { 2002: 250, 2020: 250 }],
    [1, 89, { 2002: 162.59, 2020: 164.5 }],
    [2, 178, { 2002: 50, 2020: 54.81 }],
  ])('gives the column stress at λc = %d', (lambdaC, slenderness, expected) => {
    const { s, given } = blankSheet();
    expect(
      valueIn(
        code.columnStress(s, { lambdaC: given(lambdaC), slenderness: given(slenderness), fy: given(250, 'MPa') }),
      ),
    ).toBeCloseTo(expected[edition], 1);
  });

  it('finds the plastic composite moment that fibres give, wherever the neutral axis lies', () => {
    fc.assert(
      fc.property(whole(10, 40), whole(10, 40), whole(10, 25), whole(400, 3000), (tt, tb, tw, be) => {
        const { s, section, given, read } = iSection({ top: [300, tt], bottom: [400, tb], h: 900, tw, fy: 250 });
        plasticCompositeMoment(s, code, section, { be: given(be, 'mm'), ts: given(200, 'mm'), fc: given(30, 'MPa') });
        // The plastic moment is the least, over all axes, of the work done by every yielding fibre.
        const layers = [
          [0, tb, 400],
          [tb, tb + 900, tw],
          [tb + 900, tb + 900 + tt, 300],
        ];
        const top = tb + 900 + tt;
        const above = (axis, from, to) => (Math.max(0, to - axis) ** 2 - Math.max(0, from - axis) ** 2) / 2;
        const work = (axis) =>
          0.85 * 30 * be * above(axis, top, top + 200) +
          layers.reduce(
            (total, [from, to, width]) => total + 250 * width * (above(axis, from, to) + above(-axis, -to, -from)),
            0,
          );
        const least = Math.min(...Array.from({ length: 4 * (top + 200) }, (_, i) => work(i / 4)));
        expect((read('Mn') * 1e6) / least).toBeCloseTo(1, 5);
      }),
      { numRuns: 40 },
    );
  });
});

describe('AASHTO', () => {
  it.each([
    ['stiffener-toe', 2e6, 89.63],
    ['stiffener-toe', 1e8, 82.7],
    ['E', 2e6, 56.51],
  ] as const)('gives the fatigue range of %s at %d cycles', (detail, N, range) => {
    const { s, given } = blankSheet();
    expect(valueIn(aashto.fatigueCurves.stressRange(s, detail, given(N)))).toBeCloseTo(range, 1);
  });

  it('checks a stud for infinite life under the heaviest truck', () => {
    const { s, given } = blankSheet();
    const { Zr, loadScale } = aashto.studFatigue(s, given(20, 'mm'), given(1e8));
    expect([valueIn(Zr), loadScale.base]).toEqual([15.2, 1.75]);
  });
});

it('gives every factor an id of its own and a value inside its range', () => {
  expect(new Set(allFactors.map(({ id }) => id)).size).toBe(allFactors.length);
  expect(allFactors.filter(({ value, range }) => value < range[0] || value > range[1])).toEqual([]);
});
