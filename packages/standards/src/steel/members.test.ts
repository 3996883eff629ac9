import { valueIn } from '@bentang/sheet';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { blankSheet, label } from '../../../../test/support/sheet';
import {
  beamColumn,
  filletStrength,
  iShape,
  memberFracture,
  pipeShape,
  rolledSections,
  steelCodes,
  systemBuckling,
} from '..';

// Expected values are model-computed from the formulas.

const whole = (min: number, max: number) => fc.integer({ min, max });

function steel(fy = 355) {
  const { s: sheet, given } = blankSheet();
  const s = sheet.untraced();
  const mm = (value: number) => given(value, 'mm');
  const material = { E: given(200_000, 'MPa'), fy: given(fy, 'MPa'), fu: given(490, 'MPa') };
  return {
    ...{ s, given, mm },
    welded: (H: number, B: number, tw: number, tf: number) =>
      iShape(s, material, { H: mm(H), B: mm(B), tw: mm(tw), tf: mm(tf) }),
    rolled: (name) => iShape(s, material, rolledSections.platesOf(s, s.choice('profile', label, name, label))),
    pipe: (D: number, t: number) => pipeShape(s, material, { D: mm(D), t: mm(t) }),
  };
}

it.each([
  ['WF 150x75x5x7', 17.85, 666.1, 49.47, 101.8, 20.77],
  ['WF 400x200x8x13', 84.12, 23_700, 1736, 1326, 267.6],
  ['WF 900x300x16x28', 309.8, 411_300, 12_640, 10_450, 1324],
  ['H 498x432x45x70', 770.1, 297_900, 94_360, 14_460, 6724],
])('computes the properties of %s, root fillets included', (name, ...listed) => {
  const { A, Ix, Iy, Zx, Zy } = steel().rolled(name);
  const found = [valueIn(A, 'cm2'), valueIn(Ix, 'cm4'), valueIn(Iy, 'cm4'), valueIn(Zx, 'cm3'), valueIn(Zy, 'cm3')];
  expect(found.map((value, i) => value / listed[i])).toEqual(listed.map(() => expect.closeTo(1, 3)));
});

describe.each(['2002', '2020'] as const)('members, %s', (edition) => {
  const code = steelCodes[edition];

  it('never gain strength from a longer length, nor pass yield', () => {
    fc.assert(
      fc.property(
        whole(200, 1500),
        whole(150, 1200),
        whole(8, 40),
        whole(10, 50),
        whole(500, 30_000),
        whole(1, 5000),
        (H, B, tw, tf, L, more) => {
          const { s, given, mm, welded } = steel();
          const shape = welded(H, B, Math.max(tw, H / 140), tf);
          const strengths = (length: number) => [
            code.members.compression(s, shape, { Lx: mm(length), Ly: mm(length) }).phiNn.base,
            code.members.strongAxis(s, code, shape, { Lb: mm(length), Cb: given(1) }).base,
          ];
          const [near, far] = [strengths(L), strengths(L + more)];
          // The curves of 2002 step by under 1% where their pieces meet.
          for (const i of [0, 1]) expect(far[i]).toBeLessThanOrEqual(1.01 * near[i]);
          expect(near[0]).toBeLessThanOrEqual(0.9 * 355 * shape.A.base * (1 + 1e-12));
          expect(near[1]).toBeLessThanOrEqual(0.9 * 355 * shape.Zx.base * (1 + 1e-12));
        },
      ),
    );
  });

  it.each([
    [190.7, 8, { 2002: 877.03, 2020: 935.29 }, 85.37],
    [500, 5, { 2002: 2057.6, 2020: 2057.6 }, 340.39],
  ])('give the strengths of a pipe %d × %d, 5 m long', (D, t, N, M) => {
    const { s, mm, pipe } = steel();
    const shape = pipe(D, t);
    expect(valueIn(code.members.compression(s, shape, { Lx: mm(5000), Ly: mm(5000) }).phiNn) / N[edition]).toBeCloseTo(
      1,
      3,
    );
    expect(valueIn(code.members.weakAxis(s, code, shape)) / M).toBeCloseTo(1, 3);
  });

  it('refuse a wall or a web that is too thin for the formulas', () => {
    const { s, pipe, welded } = steel();
    expect(() => code.members.weakAxis(s, code, pipe(1000, 3))).toThrow('too thin');
    expect(() => code.members.strongAxis(s, code, welded(2000, 400, 6, 30))).toThrow('too slender');
  });

  it('allow the tabulated shear lag to rolled sections alone', () => {
    const { s, given, mm, rolled, welded } = steel();
    const U = (shape, rows: number) =>
      memberFracture(s, code, shape, { holes: given(0), w: mm(26), Lj: mm(120), rows: given(rows) }).base /
      (0.75 * 490 * shape.A.base);
    expect(U(rolled('WF 400x200x8x13'), 3)).toBeCloseTo(0.85, 10);
    expect(U(rolled('WF 400x200x8x13'), 2)).toBeLessThan(0.7);
    expect(U(welded(400, 200, 8, 13), 3)).toBeLessThan(0.7);
  });

  it('give a lone column the same strength from its buckling factor as from its length', () => {
    const { s, given, mm, welded } = steel();
    const shape = welded(400, 300, 12, 20);
    const factor = given((Math.PI ** 2 * 200_000 * shape.Iy.base) / 7000 ** 2 / 1e6);
    const own = code.members.compression(s, shape, { Lx: mm(7000), Ly: mm(7000) }).phiNn.base;
    expect(systemBuckling(s, code, shape, { Nu: given(1000, 'kN'), factor }).base / own).toBeCloseTo(1, 10);
  });

  it('have no capacity past the Euler load', () => {
    const { s, given } = steel();
    const bending = { axis: 'x' as const, Mu: given(1, 'kNm'), phiMn: given(100, 'kNm'), Ne: given(900, 'kN') };
    expect(beamColumn(s, code, { Nu: given(900, 'kN'), phiNn: given(2000, 'kN') }, [bending]).capacity.base).toBe(0);
  });

  it('count the direction and the length of a fillet under 2020 alone', () => {
    const { s, given, mm } = steel();
    const weld = { leg: mm(8), fuw: given(483, 'MPa') };
    const gain =
      filletStrength(s, code, { ...weld, angle: given(90, 'deg') }).base / filletStrength(s, code, weld).base;
    const lengths = [800, 1600, 3000].map((length) => code.welds.effectiveLength(s, mm(length), weld.leg).base);
    const expected = edition === '2020' ? [1.5, 800, 1280, 1440] : [1, 800, 1600, 3000];
    expect([gain, ...lengths]).toEqual(expected.map((each) => expect.closeTo(each, 8)));
  });
});
