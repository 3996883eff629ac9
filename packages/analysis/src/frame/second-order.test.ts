import { describe, expect, it } from 'vitest';
import { EI, FIXED, model, near, PIN, ROLLER, section, span } from '../../../../test/support/frames';
import { Frame, FrameSolution, memberEnvelope, type FrameLoad } from '..';

const round = { Iy: section.Iz };
const push = (P: number): FrameLoad => ({ type: 'nodal', node: 'B', fx: -P });
const euler = (length: number) => (Math.PI ** 2 * EI) / length ** 2;
const pinned = { ...round, releases: { from: ['ry', 'rz'], to: ['ry', 'rz'] } } as const;
const SLIDES = ['uy', 'uz', 'rx', 'ry', 'rz'];

describe('second-order analysis, with one member for each column', () => {
  it.each([0.3, 0.95])('gives a cantilever at %d of its buckling load the moment of its reaction', (share) => {
    const P = share * euler(10);
    const a = 5 * Math.sqrt(P / EI);
    const found = new Frame(span(5, FIXED, undefined, round)).solveSecondOrder([
      push(P),
      { type: 'nodal', node: 'B', fz: -10, fy: 4 },
    ]);
    near(found.reaction('A').my, (-50 * Math.tan(a)) / a, 1e-8);
    near(found.forces('AB', 0).Mz, found.reaction('A').my);
    near(found.forces('AB', 0).My, found.reaction('A').mz);
    near(found.forces('AB', 2).Mz, (-50 * Math.sin(0.6 * a)) / (a * Math.cos(a)), 1e-6);
    near(found.forces('AB', 5).Mz, 0, 0, 1e-8);
  });

  it.each([span(6, PIN, ROLLER, round), span(6, FIXED, SLIDES, pinned)])(
    'bows a pin-ended member under its own loads',
    (beam) => {
      const frame = new Frame(beam);
      const uniform: FrameLoad = { type: 'distributed', member: 'AB', direction: 'globalZ', w1: -8 };
      const P = 0.7 * euler(6);
      const k = Math.sqrt(P / EI);
      near(
        memberEnvelope([frame.solveSecondOrder([push(P), uniform])], 'AB').Mz.max.value,
        (8 / k ** 2) * (1 / Math.cos(3 * k) - 1),
        1e-6,
      );
      near(
        frame.solveSecondOrder([push(-P), uniform]).forces('AB', 3).Mz,
        (8 / k ** 2) * (1 - 1 / Math.cosh(3 * k)),
        1e-6,
      );
      const point = frame.solveSecondOrder([
        push(P),
        { type: 'point', member: 'AB', direction: 'globalZ', value: -20, at: 2 },
      ]);
      near(point.forces('AB', 2).Mz, (20 * Math.sin(2 * k) * Math.sin(4 * k)) / (k * Math.sin(6 * k)), 1e-4);
      expect(() => FrameSolution.combine([[point, 1]])).toThrow('Only linear solutions');
    },
  );

  it('agrees with a finely divided frame that has offsets, shear and axial loads', () => {
    const more = { ...round, Asy: 0.002 };
    const stiff = { ...round, E: 2e14, G: 8e13 };
    const loads = (members: string[]): FrameLoad[] => [
      { type: 'nodal', node: 'B', fx: -1500, fz: -10 },
      ...members.flatMap((member): FrameLoad[] => [
        { type: 'distributed', member, direction: 'globalX', w1: -100 },
        { type: 'distributed', member, direction: 'globalZ', w1: -5 },
      ]),
    ];
    const one = new Frame(span(5, FIXED, undefined, { ...more, offsets: { to: [-1, 0, 0] } }));
    const single = one.solveSecondOrder(
      loads(['AB']).map((load) => (load.type === 'distributed' ? { ...load, end: 4 } : load)),
    );
    const divided = new Frame(
      model({ A: [0], C: [1], D: [2.5], E: [4], B: [5] }, { AC: more, CD: more, DE: more, EB: stiff }, { A: FIXED }),
    );
    const many = divided.solveSecondOrder(loads(['AC', 'CD', 'DE']));
    near(single.displacement('B').uz, many.displacement('B').uz, 1e-5);
    near(single.forces('AB', 2).Mz, many.forces('CD', 1).Mz, 1e-5);
    near(single.endForces('AB').to.mz, many.endForces('DE').to.mz, 1e-5);
  });

  it('names a load past buckling, of the frame or of one member', () => {
    expect(() => new Frame(span(5, FIXED)).solveSecondOrder([push(euler(10))])).toThrow(
      'comes at 0.5 times this load: node B moves most, in uy',
    );
    expect(() => new Frame(span(5, FIXED, SLIDES, pinned)).solveSecondOrder([push(1.25 * euler(5))])).toThrow(
      expect.objectContaining({ unstable: true, fault: 'member-buckles', details: { factor: 0.8, member: 'AB' } }),
    );
  });
});

describe('buckling, with one member for each column', () => {
  it.each([
    ['pinned', span(5, PIN, ROLLER, round), 1],
    ['released', span(5, FIXED, SLIDES, pinned), 1],
    ['free', span(5, FIXED, undefined, round), 0.25],
    ['fixed', span(5, FIXED, SLIDES, round), 4],
    ['propped', span(5, FIXED, ROLLER, round), (4.493409458 / Math.PI) ** 2],
  ])('finds both planes of a %s column', (_, column, times) => {
    const modes = new Frame(column).buckling([push(100)], 3);
    for (const { factor } of modes.slice(0, 2)) near(100 * factor, times * euler(5), 1e-5);
    expect(modes[2].factor).toBeGreaterThan(2 * modes[0].factor);
  });

  it('takes shear deformation and self-weight into account', () => {
    near(
      new Frame(span(5, PIN, ROLLER, { Iy: 1, Asy: 1e-3 })).buckling([push(1)])[0].factor,
      1 / (1 / euler(5) + 1 / 8e4),
      1e-6,
    );
    const [{ factor, shape }] = new Frame(span(5, FIXED, undefined, { Iy: 1 })).buckling([
      { type: 'distributed', member: 'AB', direction: 'localX', w1: -1 },
    ]);
    near(factor, (7.837347 * EI) / 125, 1e-6);
    near(shape.displacement('B').uz, 1);
  });

  it('finds nothing in tension, and is not drowned by a slender tie', () => {
    expect(new Frame(span(5, FIXED)).buckling([push(-1)])).toEqual([]);
    const tie = { ...pinned, Iy: 1e-13, Iz: 1e-13 };
    const frame = new Frame(model({ A: [0], B: [5], C: [15] }, { AB: { Iy: 1 }, BC: tie }, { A: FIXED, C: FIXED }));
    // The strut takes two thirds of the force. The tie's third holds its tip with N / L, so tan a = -3 a.
    near((frame.buckling([push(3)])[0].factor * 2 * 25) / EI, 1.75816417 ** 2, 1e-7);
  });
});
