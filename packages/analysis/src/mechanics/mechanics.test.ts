import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  elastic,
  elasticPlastic,
  multilinear,
  parabolaRectangle,
  rectangle,
  rectangleTorsion,
  ReinforcedSection,
  solidTorsion,
  stressBlock,
  thinWalledTorsion,
  type Point,
} from '..';

const near = (found: number, expected: number, share = 1e-8) =>
  expect(Math.abs(found / expected - 1), `${found} for ${expected}`).toBeLessThan(share);
const turned = ([x, y]: Point, angle: number): Point => [
  x * Math.cos(angle) - y * Math.sin(angle),
  x * Math.sin(angle) + y * Math.cos(angle),
];
const block = stressBlock(0.85 * 30, 0.85, 0.003);
const steel = elasticPlastic(200_000, 400);
const beam = (concrete = block, material = steel, prestrain = 0) =>
  new ReinforcedSection({
    concrete: [{ outline: rectangle(300, 600), material: concrete }],
    bars: [{ at: [0, 60], area: 1500, material, prestrain }],
  });
const column = (angle = 0, material = block) =>
  new ReinforcedSection({
    concrete: [{ outline: rectangle(400, 1200, [0, -600]).map((point) => turned(point, angle)), material }],
    bars: rectangle(280, 1080, [0, -540]).map((point) => ({ at: turned(point, angle), area: 1200, material: steel })),
  });

describe('strain compatibility', () => {
  it('gives As fy (d - a/2) where the steel yields', () => {
    const a = (1500 * 400) / (0.85 * 30 * 300);
    const state = beam().ultimate(0)!;
    near(state.Mx, 1500 * 400 * (540 - a / 2));
    near(state.neutralAxisDepth, a / 0.85);
    near(state.netTensileStrain, 0.003 * (540 / (a / 0.85) - 1));
    expect(state.bars[0].stress).toBe(-400);
  });

  it('integrates a parabola exactly', () => {
    near(
      beam(parabolaRectangle(20, 0.002, 0.0035)).ultimate(0)!.neutralAxisDepth,
      (1500 * 400) / ((17 / 21) * 20 * 300),
    );
  });

  it('adds prestrain to a tendon, and stops where it ruptures', () => {
    const strand = (rupture?: number) =>
      multilinear(
        [
          [0.008, 1560],
          [0.035, 1860],
        ],
        rupture,
      );
    const state = beam(block, strand(), 0.0055).ultimate(0)!;
    near(-state.bars[0].strain, 0.0055 + state.netTensileStrain);
    near(-1500 * state.bars[0].stress, 0.85 * 30 * 300 * 0.85 * state.neutralAxisDepth);
    near(beam(parabolaRectangle(60, 0.002, 0.0035), strand(0.009), 0.0055).ultimate(0)!.bars[0].strain, -0.009);
  });

  it('deducts the concrete that bars, shapes and holes displace, and has no state past its limits', () => {
    const section = new ReinforcedSection({
      concrete: [{ outline: rectangle(500, 500), holes: [rectangle(50, 50, [150, 100])], material: block }],
      steel: [{ outline: rectangle(20, 300, [0, 100]), material: steel, encasedIn: 0 }],
      bars: [{ at: [-200, 50], area: 500, material: steel }],
    });
    const { compression, tension } = section.axialLimits();
    near(compression.N, 25.5 * (250_000 - 2500 - 6500) + 400 * 6500);
    near(tension.N, -400 * 6500);
    expect(section.ultimate(1.001 * compression.N)).toBeUndefined();
    expect(section.ultimate(1.001 * tension.N)).toBeUndefined();
    // So near the limit its centre of resistance is off the reference point, and it needs a moment.
    expect(section.biaxial({ N: 0.999 * tension.N, Mx: 1, My: 0 })).toBeUndefined();
    expect(
      section.interaction(0, 10).map(({ N }) => Math.round((10 * (compression.N - N)) / (compression.N - tension.N))),
    ).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
  });

  it('finds the state whose reduced force is the one asked for', () => {
    near(column().ultimate(2e6, 0, () => 0.65)!.N, 2e6 / 0.65);
  });

  it('has the same biaxial strength however the section is turned', () => {
    const angle = fc.double({ min: -3.2, max: 3.2, noNaN: true });
    fc.assert(
      fc.property(angle, angle, fc.integer({ min: -1500, max: 11_000 }), (aim, turn, kN) => {
        const law = parabolaRectangle(25, 0.002, 0.0035);
        const [My, Mx] = turned([Math.sin(aim), Math.cos(aim)], turn);
        const first = column(0, law).biaxial({ N: kN * 1e3, Mx: Math.cos(aim), My: Math.sin(aim) })!;
        const second = column(turn, law).biaxial({ N: kN * 1e3, Mx, My })!;
        near(first.Mx * Math.cos(aim) + first.My * Math.sin(aim), Math.hypot(first.Mx, first.My));
        near(Math.hypot(second.Mx, second.My), Math.hypot(first.Mx, first.My), 1e-6);
      }),
      { numRuns: 20 },
    );
  });

  it('gives the cracked elastic stresses', () => {
    const section = beam(elastic(25_000, { cracked: true }), elastic(200_000));
    const rho = (8 * 1500) / (300 * 540);
    const k = Math.sqrt(2 * rho + rho ** 2) - rho;
    const state = section.equilibrium({ N: 0, Mx: 150e6, My: 0 })!;
    near(state.neutralAxisDepth, k * 540, 1e-6);
    near(state.bars[0].stress, -150e6 / (1500 * 540 * (1 - k / 3)), 1e-6);
    expect(beam(parabolaRectangle(20, 0.002, 0.0035)).equilibrium({ N: 0, Mx: 900e6, My: 0 })).toBeUndefined();
  });

  it('names a bar outside the concrete', () => {
    const model = {
      concrete: [{ outline: rectangle(300, 600), material: block }],
      bars: [{ at: [0, -5] as Point, area: 1, material: steel }],
    };
    expect(() => new ReinforcedSection(model)).toThrow(expect.objectContaining({ path: 'bars.0' }));
  });
});

describe('torsion constants', () => {
  const circle = (radius: number) => Array.from({ length: 90 }, (_, i) => turned([radius, 0], (i * Math.PI) / 45));

  it.each([1, 2, 10, 40])('of a polygon agree with the series for a rectangle of 1 by %d', (ratio) => {
    near(
      solidTorsion({ outline: rectangle(1, ratio, [7, 3]).map((point) => turned(point, 0.4)) }),
      rectangleTorsion(ratio, 1),
      1e-3,
    );
  });

  it('of a triangle and a ring are the closed forms', () => {
    near(
      solidTorsion({
        outline: [
          [0, 0],
          [0.5, Math.sqrt(0.75)],
          [1, 0],
        ],
      }),
      Math.sqrt(3) / 80,
      1e-4,
    );
    near(solidTorsion({ outline: circle(2), holes: [circle(1)] }), (Math.PI * 15) / 2, 3e-3);
  });

  it('of thin walls are those of Bredt, for open, single and twin cells', () => {
    const wall = (x1, y1, x2, y2, thickness = 0.01) => ({ from: [x1, y1] as Point, to: [x2, y2] as Point, thickness });
    const tub = [wall(0, 0, 3, 0), wall(0, 0, 0, 1), wall(3, 1, 3, 0)];
    const open = (length: number) => (length * 1e-6) / 3;
    near(thinWalledTorsion(tub).J, open(5));
    const box = [...tub, wall(-1, 1, 4, 1)];
    near(thinWalledTorsion(box).J, (4 * 9) / 800 + open(10));
    // Cells of 1 and 2: 400 q1 - 100 q2 = 2, and 600 q2 - 100 q1 = 4.
    const twin = thinWalledTorsion([...box, wall(1, 0, 1, 1)]);
    near(twin.J, 2 * (16 / 2300 + (2 * 18) / 2300) + open(11));
    expect(twin.cells).toBe(2);
    near(solidTorsion({ outline: rectangle(3.01, 1.01), holes: [rectangle(2.99, 0.99, [0, 0.01])] }), 36 / 800, 0.01);
  });

  it('of a thin I are near those of its plates', () => {
    const half: Point[] = [
      [150, 0],
      [150, 20],
      [5, 20],
      [5, 780],
      [150, 780],
      [150, 800],
    ];
    const J = solidTorsion({ outline: [...half, ...half.map(([x, y]): Point => [-x, y]).reverse()] });
    // Each junction adds about 0.05 D⁴, where D is the circle that fits in it.
    near(J, 2 * rectangleTorsion(300, 20) + (760 * 1000) / 3 + 2 * 0.05 * 21.25 ** 4, 0.005);
  });
});
