import { describe, expect, it } from 'vitest';
import { EI, FIXED, model, near, PIN, ROLLER, section, span } from '../../../../test/support/frames';
import { Frame, FrameSolution, memberEnvelope, reactionEnvelope, type FrameLoad } from '..';

const down = (w1: number, more = {}): FrameLoad => ({
  type: 'distributed',
  member: 'AB',
  direction: 'globalZ',
  w1: -w1,
  ...more,
});
const point = (value: number, at: number, member = 'AB'): FrameLoad => ({
  type: 'point',
  member,
  direction: 'globalZ',
  value: -value,
  at,
});
const refusal = (build: () => unknown, expected: object) => expect(build).toThrow(expect.objectContaining(expected));

describe('faults that users have met in other solvers', () => {
  it('10 kNm at the middle of a 5 m simple beam gives reactions of +2 and -2 kN', () => {
    const found = new Frame(span(5, PIN, ROLLER)).solve([
      { type: 'moment', member: 'AB', direction: 'localZ', value: 10, at: 2.5 },
    ]);
    near(found.reaction('A').fz, 2);
    near(found.reaction('B').fz, -2);
    near(found.forces('AB', 2.5, -1).Mz, 5);
    near(found.forces('AB', 2.5, 1).Mz, -5);
  });

  it('10 kN/m along a 5 m bar held at both ends gives 25 kN at each', () => {
    const found = new Frame(span(5, FIXED, FIXED)).solve([down(-10, { direction: 'localX' })]);
    near(found.reaction('A').fx, -25);
    near(found.reaction('B').fx, -25);
    near(found.forces('AB', 1).N, 15);
    near(found.deflection('AB', 2.5)[0], (10 * 25) / (8 * 2e6), 1e-9, 0);
  });

  it('100 kN at 2 m on a 10 m member released at both ends gives 80 and 20 kN', () => {
    const found = new Frame(span(10, FIXED, FIXED, { releases: { from: ['ry', 'rz'], to: ['ry', 'rz'] } })).solve([
      point(100, 2),
    ]);
    near(found.reaction('A').fz, 80);
    near(found.reaction('B').fz, 20);
    near(found.reaction('A').my, 0);
    near(found.deflection('AB', 2)[2], (-100 * 4 * 64) / (30 * EI));
  });

  it('a load at 0.1 + 0.2 m with a node at 0.3 m counts once', () => {
    const frame = new Frame(model({ A: [0], B: [0.3], C: [1] }, { AB: {}, BC: {} }, { A: PIN, C: ROLLER }));
    const found = frame.solve([point(10, 0.1 + 0.2)]);
    near(found.reaction('A').fz, 7);
    near(found.reaction('C').fz, 3);
    near(found.forces('AB', 0.1 + 0.2).Vy, 7);
    near(found.forces('BC', 0).Vy, -3);
  });
});

describe('a member', () => {
  it('deflects in shear when it has a shear area', () => {
    const found = new Frame(span(2, PIN, ROLLER, { Asy: 0.002 })).solve([down(100)]);
    near(found.deflection('AB', 1)[2], (-5 * 100 * 16) / (384 * EI) - (100 * 4) / (8 * 8e7 * 0.002), 1e-9, 0);
    const propped = new Frame(span(2, FIXED, ROLLER, { Asy: 0.002 })).solve([down(100)]);
    const shear = 1 / (8e7 * 0.002);
    near(propped.reaction('B').fz, (100 * (16 / (8 * EI) + 2 * shear)) / (8 / (3 * EI) + 2 * shear));
  });

  it('may slide at an end', () => {
    const found = new Frame(span(4, FIXED, FIXED, { releases: { from: ['uy'] } })).solve([down(6)]);
    near(found.forces('AB', 0).Mz, 16);
    near(found.forces('AB', 4).Mz, -32);
    near(found.deflection('AB', 0)[2], (-6 * 256) / (24 * EI));
  });

  it('bends only between its rigid offsets, and keeps the load that lies on them', () => {
    const frame = new Frame(
      span(6, FIXED, undefined, { offsets: { from: [1, 0, 0], to: [-2, 0, 0] }, unitWeight: 100 }),
    );
    near(frame.solve([point(10, 6)]).displacement('B').uz, (-10 * (125 - 8)) / (3 * EI));
    const found = frame.solve([{ type: 'self-weight' }]);
    near(found.reaction('A').fz, 6);
    near(found.reaction('A').my, -18);
    near(found.forces('AB', 0.5).Mz, -12.5);
  });

  it('is bent by a force on a node off its axis', () => {
    const frame = new Frame(span(6, PIN, ROLLER, { offsets: { from: [0, 0, 0.5], to: [0, 0, 0.5] } }));
    near(frame.solve([{ type: 'nodal', node: 'B', fx: 10 }]).forces('AB', 3).Mz, 5);
  });

  it('curves freely under a gradient when it is determinate', () => {
    const found = new Frame(span(10, PIN, ROLLER)).solve([
      { type: 'temperature', member: 'AB', alpha: 1e-5, uniform: 20, gradient: 8, gradientZ: 4 },
    ]);
    [1e-3, -5e-4, 1e-3].forEach((value, k) => near(found.deflection('AB', 5)[k], value));
    near(found.forces('AB', 5).Mz, 0);
  });
});

describe('a diaphragm', () => {
  const corners = {
    A: [0, 0],
    B: [6, 0],
    C: [6, 4],
    D: [0, 4],
    E: [0, 0, 3],
    F: [6, 0, 3],
    G: [6, 4, 3],
    H: [0, 4, 3],
    M: [3, 2, 3],
  };
  const post = { Iy: section.Iz, J: 0 };
  const floor = {
    ...model(corners, { AE: post, BF: post, CG: post, DH: post }, { A: FIXED, B: FIXED, C: FIXED, D: FIXED }),
    diaphragms: [{ nodes: [...'EFGHM'] }],
  };

  it('shares a force and a torque among its columns', () => {
    const k = (3 * EI) / 27;
    const found = new Frame(floor).solve([{ type: 'nodal', node: 'E', fx: 100 }]);
    near(found.displacement('M').ux, 100 / (4 * k));
    near(found.displacement('G').rz, 200 / (4 * 13 * k));
    near(found.reaction('A').fx, -25 - (200 * 2) / 52);
  });

  it('carries no weight by itself', () => {
    refusal(() => new Frame(floor).solve([{ type: 'nodal', node: 'M', fz: -1 }]), {
      fault: 'mechanism',
      message: expect.stringContaining('node M is free to move in uz'),
    });
  });
});

describe('combinations and envelopes', () => {
  it('find the peak inside a member, with the forces that go with it', () => {
    const frame = new Frame(span(9, PIN, ROLLER));
    const [ramp, pull] = [frame.solve([down(0, { w2: -12 })]), frame.solve([{ type: 'nodal', node: 'B', fx: 7 }])];
    const both = [
      FrameSolution.combine([
        [ramp, 1],
        [pull, 3],
      ]),
      FrameSolution.combine([
        [ramp, 2],
        [pull, 1],
      ]),
    ];
    const { Mz, N } = memberEnvelope(both, 'AB');
    near(Mz.max.value, (2 * 12 * 81) / (9 * Math.sqrt(3)));
    near(Mz.max.at, 9 / Math.sqrt(3));
    near(Mz.max.forces.N, 7);
    expect([Mz.max.solution, N.max.solution]).toEqual([1, 0]);
    near(memberEnvelope(both, 'AB', 4.5).Mz.min.value, (12 * 81) / 16);
    near(reactionEnvelope(both, 'A').fz.max.forces.fx, -7);
  });
});

describe('stability', () => {
  const skew = { A: [0, 0, 0], B: [3.1, 1.3, 0.7], C: [1.1, 4.3, 0.2], D: [1.7, 1.9, 3.3] };
  const tetrahedron = (releases, members = ['AB', 'BC', 'CA', 'AD', 'BD', 'CD']) =>
    model(skew, Object.fromEntries(members.map((id) => [id, { releases }])), {
      A: ['ux', 'uy', 'uz'],
      B: ['uy', 'uz'],
      C: ['uz'],
    });
  const pins = [
    [
      ['ry', 'rz'],
      ['rx', 'ry', 'rz'],
    ],
    [
      ['ry', 'rz'],
      ['ry', 'rz'],
    ],
    [
      ['rx', 'ry', 'rz'],
      ['rx', 'ry', 'rz'],
    ],
  ];

  it.each(pins)('accepts a pin-jointed truss released in %j and %j, but no moment on a pin', (from, to) => {
    const frame = new Frame(tetrahedron({ from, to }));
    const found = frame.solve([{ type: 'nodal', node: 'D', fz: -10 }]);
    near(
      [...'ABC'].reduce((total, node) => total + found.reaction(node).fz, 0),
      10,
    );
    refusal(() => frame.solve([{ type: 'nodal', node: 'D', fz: -10, my: 0.1 }]), { fault: 'mechanism' });
    refusal(() => new Frame(tetrahedron({ from, to }, ['AB', 'BC', 'CA', 'AD', 'BD'])), {
      fault: 'mechanism',
      path: 'nodes.3',
    });
  });

  it('accepts a hinge that is released on both sides, in a skew beam', () => {
    const hinged = model(
      { A: [0], B: [3, 4], C: [6, 8] },
      { AB: { releases: { to: ['rz'] } }, BC: { releases: { from: ['rz'] } } },
      { A: FIXED, C: FIXED },
    );
    near(new Frame(hinged).solve([point(10, 5)]).displacement('B').uz, (-5 * 125) / (3 * EI));
  });

  it('refuses a mechanism that no load excites, naming a node and direction', () => {
    refusal(() => new Frame(span(5, ['uy', 'uz', 'rx'], ROLLER)), {
      unstable: true,
      details: { node: 'A', direction: 'ux', mechanisms: 1 },
    });
    refusal(() => new Frame(span(5, ['ux', 'uy', 'uz'], ROLLER)), {
      unstable: true,
      details: { node: 'A', direction: 'rx', mechanisms: 1 },
    });
  });

  it('is not fooled by the rounding of a roll', () => {
    const rolled = span(5, FIXED, undefined, { roll: 90, releases: { from: ['ry'] } });
    refusal(
      () =>
        new Frame({
          ...rolled,
          supports: [...rolled.supports, { node: 'B', fixed: ['ry'] }],
          members: [{ ...rolled.members[0], releases: { from: ['ry'], to: ['ry'] } }],
        }),
      { details: expect.objectContaining({ node: 'B', direction: 'uz' }) },
    );
  });

  const chain = (count: number, releaseAt = -1) => ({
    nodes: Array.from({ length: count + 1 }, (_, i) => ({ id: `N${i}`, x: (6 * i) / count, y: (8 * i) / count, z: 0 })),
    members: Array.from({ length: count }, (_, i) => ({
      id: `M${i}`,
      from: `N${i}`,
      to: `N${i + 1}`,
      ...section,
      releases: { from: i === releaseAt ? (['rz'] as const) : [] },
    })),
    supports: [{ node: 'N0', fixed: FIXED }],
  });

  it('keeps its digits in a cantilever of 1000 members, and still finds a hinge in it', () => {
    near(
      new Frame(chain(1000)).solve([{ type: 'nodal', node: 'N1000', fz: -1 }]).displacement('N1000').uz,
      -1000 / (3 * EI),
      1e-7,
    );
    for (const place of [1, 333, 998]) refusal(() => new Frame(chain(1000, place)), { fault: 'mechanism' });
  });

  it('keeps equilibrium where one member is 1e9 times as stiff as another', () => {
    const frame = new Frame(
      model({ A: [0], B: [3, 1], C: [4, 2] }, { AB: {}, BC: { E: 2e17, G: 8e16 } }, { A: FIXED }),
    );
    near(frame.solve([{ type: 'nodal', node: 'C', fz: -10 }]).forces('BC', 0).Mz, -10 * Math.SQRT2);
  });
});

describe('bad input', () => {
  const beam = span(5, PIN, ROLLER);
  it.each([
    ['members.0', 'zero-length', span(0, PIN, ROLLER)],
    ['nodes.2', 'loose-node', { ...beam, nodes: [...beam.nodes, { id: 'X', x: 1, y: 1, z: 1 }] }],
    ['nodes.2.id', 'duplicate', { ...beam, nodes: [...beam.nodes, beam.nodes[0]] }],
    ['members.0.to', 'unknown', span(5, PIN, ROLLER, { to: 'Z' })],
    ['members.0.Iz', 'not-positive', span(5, PIN, ROLLER, { Iz: 0 })],
    ['members.0.releases', 'loose-member', span(5, FIXED, FIXED, { releases: { from: ['uy', 'rz'], to: ['rz'] } })],
    ['members.0', 'offsets-overlap', span(5, PIN, ROLLER, { offsets: { from: [6, 0, 0] } })],
    ['supports.1.springs.uz', 'spring-on-fixed', span(5, PIN, { fixed: ROLLER, springs: { uz: 1 } })],
    ['nodes', 'too-large', { ...beam, nodes: Array(25_001).fill(beam.nodes[0]) }],
  ])('names %s as %s', (path, fault, bad) => refusal(() => new Frame(bad), { path, fault }));

  it.each([
    ['loads.0.at', 'off-member', point(1, 5.01)],
    ['loads.0.end', 'reversed-range', down(1, { start: 3, end: 2 })],
    ['loads.0.w1', 'not-finite', down(NaN)],
    ['loads.0.ux', 'settlement-on-free', { type: 'settlement', node: 'B', ux: 0.01 }],
    ['loads.0', 'no-weight', { type: 'self-weight' }],
  ])('names %s as %s', (path, fault, load) =>
    refusal(() => new Frame(beam).solve([load as FrameLoad]), { path, fault }),
  );
});
