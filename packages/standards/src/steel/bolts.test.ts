import { valueIn } from '@bentang/sheet';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { blankSheet } from '../../../../test/support/sheet';
import { blockOf, blockShear, boltGroup, boltOf, boltSlip, netArea, plateTension, steelCodes, trussBridge } from '..';

// Expected values are model-computed from the formulas.

function bolted(edition, d = 24, more = {}) {
  const sheet = blankSheet();
  const { given } = sheet;
  const [s, code] = [sheet.s.untraced(), steelCodes[edition as '2002']];
  const bolt = boltOf(s, code, {
    grade: 'A325',
    threads: 'included',
    d: given(d, 'mm'),
    fub: given(830, 'MPa'),
    ...more,
  });
  const ply = (end: number, pitch: number, rows = 9) => ({
    t: given(25, 'mm'),
    fu: given(490, 'MPa'),
    end: given(end, 'mm'),
    pitch: given(pitch, 'mm'),
    rows: given(rows),
  });
  return { s, given, code, bolt, ply };
}

describe('bolts', () => {
  it.each([
    ['2002', 'included', 624, 112.645],
    ['2002', 'excluded', 2000, 140.806],
    ['2020', 'included', 950, 126.217],
    ['2020', 'excluded', 951, 132.554],
  ])('resist shear under %s with threads %s, %d mm long', (edition, threads, Lj, expected) => {
    const { s, given, code, bolt } = bolted(edition, 24, { threads });
    expect(valueIn(code.bolts.shear(s, bolt, { planes: given(1), Lj: given(Lj, 'mm') }))).toBeCloseTo(expected, 2);
  });

  it.each([
    [200, 125.047],
    [624, 114.919],
    [3000, 93.786],
  ])('lose strength in a bridge joint %d mm long', (Lj, expected) => {
    const { s, given, bolt } = bolted('2002');
    expect(valueIn(trussBridge.boltShear(s, bolt, { planes: given(1), Lj: given(Lj, 'mm') }))).toBeCloseTo(expected, 2);
  });

  it('take tear-out from 2020 where the 2002 formula does not hold', () => {
    const { s, given, code, bolt, ply } = bolted('2002');
    expect(valueIn(code.bolts.bearing(s, bolt, ply(52, 78)).end)).toBeCloseTo(529.2);
    expect(valueIn(code.bolts.bearing(s, bolt, ply(52, 78, 1)).end)).toBeCloseTo(429.975);
    const close = code.bolts.bearing(s, bolt, ply(36, 72));
    expect([valueIn(close.end), valueIn(close.inner)]).toEqual([253.575, 507.15]);
    expect(valueIn(boltGroup(s, close, { lines: given(2), rows: given(3) }, given(300, 'kN')))).toBeCloseTo(1707.15);
  });

  it.each([
    ['2002', 24, 26, 210],
    ['2020', 24, 27, 205],
    ['2002', 22, 24, 176],
    ['2020', 25.4, 28.4, 205],
  ])('have a hole and a pretension under %s at %d mm', (edition, d, dh, Tb) => {
    const { s, code, bolt } = bolted(edition, d);
    expect([valueIn(bolt.dh), valueIn(code.bolts.pretension(s, bolt))]).toEqual([dh, Tb]);
  });

  it('slip sooner with oversize holes, fillers and tension', () => {
    const { s, given, code } = bolted('2020');
    const joint = { mu: given(0.3), planes: given(2), Tb: given(205, 'kN'), hole: 'standard' as const };
    const slip = (more) => valueIn(boltSlip(s, code, { ...joint, ...more }));
    expect(slip({})).toBeCloseTo(138.99);
    expect(slip({ hole: 'oversize', fillers: given(2) })).toBeCloseTo(138.99 * 0.85 * 0.85);
    expect(slip({ Tu: given(115.825, 'kN') })).toBeCloseTo(138.99 / 2);
    expect(slip({ Tu: given(300, 'kN') })).toBe(0);
  });

  it.each(['2002', '2020'])('never gain tensile strength from shear, under %s', (edition) => {
    const { s, given, code, bolt } = bolted(edition);
    fc.assert(
      fc.property(fc.integer({ min: 0, max: 400 }), fc.integer({ min: 0, max: 100 }), (V, more) => {
        const strength = (shear?: number) =>
          code.bolts.tension(s, bolt, shear === undefined ? undefined : given(shear, 'kN')).base;
        expect(strength(V)).toBeLessThanOrEqual(strength());
        expect(strength(V + more)).toBeLessThanOrEqual(strength(V));
      }),
    );
  });
});

describe('plates', () => {
  it('regain area on a path that zigzags', () => {
    const { s, given } = blankSheet();
    const holes = { holes: given(2), w: given(24, 'mm'), t: given(10, 'mm') };
    const staggers = [{ s: given(60, 'mm'), g: given(75, 'mm') }];
    expect(valueIn(netArea(s, given(2000, 'mm2'), { ...holes, staggers }))).toBe(1640);
  });

  it('count at most 85% of their area', () => {
    const { s, given, code } = bolted('2020');
    const plate = { b: given(400, 'mm'), t: given(10, 'mm'), fy: given(365, 'MPa'), fu: given(490, 'MPa') };
    expect(valueIn(plateTension(s, code, { ...plate, holes: given(1), w: given(26, 'mm') }).phiTn)).toBeCloseTo(1249.5);
  });

  it.each([
    ['2002', 676, 144, 6001.875],
    ['2020', 676, 144, 6100.5],
    ['2002', 130, 400, 4439.4],
  ])('tear out as a block under %s, %d by %d mm', (edition, along, across, expected) => {
    const { s, given, code } = bolted(edition);
    const block = blockOf(s, {
      planes: given(2),
      shearLength: given(along, 'mm'),
      rows: given(along > 200 ? 9 : 2),
      tensionLength: given(across, 'mm'),
      tensionHoles: given(1),
      t: given(25, 'mm'),
      w: given(26, 'mm'),
    });
    expect(valueIn(blockShear(s, code, block, { fy: given(365, 'MPa'), fu: given(490, 'MPa') }))).toBeCloseTo(
      expected,
      1,
    );
  });
});
