import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { EI, FIXED, model, near, PIN, ROLLER, section } from '../../../../test/support/frames';
import { axleTrain, ContinuousBeam, effectIn, Frame, laneLoad, ordinate, SECTION_FORCES } from '..';
import type { Effect, FrameLoad, FrameModel, Vector } from '..';
import { cross, dot, sum, times, unit } from './vector';

const real = (min: number, max: number) => fc.integer({ min: min * 1000, max: max * 1000 }).map((n) => n / 1000);
const vector = (size: number) => fc.tuple(real(-size, size), real(-size, size), real(-size, size));
const LOCAL = ['localX', 'localY', 'localZ'] as const;
const RELEASES = [
  {},
  { from: ['rz'] },
  { to: ['ry', 'rx'] },
  { from: ['uy'] },
  { to: ['uz', 'ux'] },
  { from: ['rz', 'uy', 'ux'] },
  { from: ['ry'], to: ['uz'] },
  { from: ['ry', 'rz'], to: ['ry', 'rz'] },
];

/** A helix of rigidly joined members from a fixed base, which is stable, and braces with any releases across it. */
const frames = fc
  .array(
    fc.record({
      shift: vector(1),
      roll: real(-180, 180),
      offset: vector(0.2),
      shear: fc.boolean(),
      releases: fc.constantFrom(...RELEASES),
      direction: fc.constantFrom(...LOCAL),
      w: vector(20),
      place: real(0.1, 0.9),
    }),
    { minLength: 6, maxLength: 14 },
  )
  .map((rows) => {
    const nodes = rows.map(({ shift: [x, y, z] }, i) => ({
      id: `N${i}`,
      x: x + 6 * Math.cos(i),
      y: y + 6 * Math.sin(i),
      z: z + i,
    }));
    const members = rows.slice(1).flatMap(({ roll, offset, shear, releases }, i) => [
      {
        id: `M${i}`,
        from: `N${i}`,
        to: `N${i + 1}`,
        ...section,
        roll,
        offsets: { from: offset },
        ...(shear && { Asy: 1e-3, Asz: 2e-3 }),
      },
      ...(i > 1
        ? [{ id: `B${i}`, from: `N${i + 1}`, to: `N${i - 2}`, ...section, releases, ...(shear && { Asy: 1e-3 }) }]
        : []),
    ]);
    const loads = members.flatMap(({ id: member }, i): FrameLoad[] => {
      const { direction, w, place } = rows[i % rows.length];
      return [
        { type: 'distributed', member, direction, w1: w[0], w2: w[1], start: place, end: 2 },
        { type: direction === 'localX' || i % 2 ? 'point' : 'moment', member, direction, value: w[2], at: 2 * place },
        { type: 'temperature', member, alpha: 1e-5, uniform: w[0], gradient: w[1] },
      ];
    });
    const supports = [
      { node: 'N0', fixed: FIXED },
      { node: 'N4', springs: { ux: 500, uy: 500, uz: 500 } },
    ];
    return { model: { nodes, members, supports } as FrameModel, loads };
  });

function expectSameForces(a, b, { members }: FrameModel) {
  for (const { id } of members)
    for (const force of SECTION_FORCES) near(b.forces(id, 1.05)[force], a.forces(id, 1.05)[force], 1e-7, 1e-6);
}

describe('any frame', () => {
  it('has the same member forces when its nodes and members are shuffled', () => {
    const shuffled = (items) => fc.shuffledSubarray([...items], { minLength: items.length });
    const cases = frames.chain((each) =>
      fc.tuple(fc.constant(each), shuffled(each.model.nodes), shuffled(each.model.members)),
    );
    fc.assert(
      fc.property(cases, ([{ model, loads }, nodes, members]) =>
        expectSameForces(
          new Frame(model).solve(loads),
          new Frame({ ...model, nodes, members } as FrameModel).solve(loads),
          model,
        ),
      ),
      { numRuns: 25 },
    );
  });

  it('has the same member forces when it is turned and moved as a whole', () => {
    fc.assert(
      fc.property(frames, vector(1), real(-3, 3), ({ model, loads }, [a, b, c], angle) => {
        const axis = unit([a, b, c + 1.5]);
        const turn = (v: Vector) =>
          sum(
            sum(times(v, Math.cos(angle)), cross(axis, v), Math.sin(angle)),
            axis,
            dot(axis, v) * (1 - Math.cos(angle)),
          );
        const nodes = model.nodes.map(({ id, x, y, z }) =>
          (([u, v, w]) => ({ id, x: u + 700, y: v - 90, z: w }))(turn([x, y, z])),
        );
        const unrolled = model.members.map((member) => ({
          ...member,
          roll: 0,
          offsets: { from: turn(member.offsets?.from ?? [0, 0, 0]) },
        }));
        const [before, plain] = [new Frame(model), new Frame({ ...model, nodes, members: unrolled })];
        const members = unrolled.map((member) => {
          const [y, { axes }] = [turn(before.geometry(member.id).axes[1]), plain.geometry(member.id)];
          return { ...member, roll: (Math.atan2(dot(y, axes[2]), dot(y, axes[1])) * 180) / Math.PI };
        });
        expectSameForces(before.solve(loads), new Frame({ ...model, nodes, members }).solve(loads), model);
      }),
      { numRuns: 25 },
    );
  });

  it('is in equilibrium, and its members end where its nodes are', () => {
    fc.assert(
      fc.property(frames, ({ model, loads }) => {
        const frame = new Frame(model);
        const found = frame.solve(loads);
        expect(found.imbalance).toBeLessThan(1e-10);
        for (const { id, to, releases } of model.members) {
          const { length } = frame.geometry(id);
          near(found.forces(id, length).Mz, found.endForces(id).to.mz, 1e-9, 1e-8);
          near(found.forces(id, length).My, -found.endForces(id).to.my, 1e-9, 1e-8);
          if (releases?.to?.includes('uz')) continue;
          const { ux, uy, uz } = found.displacement(to);
          [ux, uy, uz].forEach((value, k) => near(found.deflection(id, length)[k], value, 1e-8));
        }
      }),
      { numRuns: 25 },
    );
  });

  it('has influence lines that agree with a load put there', () => {
    const effects = fc.oneof(
      fc.record({
        member: fc.constantFrom('M1', 'B2', 'B3'),
        at: real(0, 2),
        force: fc.constantFrom(...SECTION_FORCES),
      }),
      fc.record({ node: fc.constantFrom('N0', 'N4'), reaction: fc.constantFrom('fx', 'fz', 'my') }),
      fc.record({ node: fc.constant('N3'), displacement: fc.constantFrom('uz', 'rx') }),
    );
    fc.assert(
      fc.property(frames, effects, real(0.01, 0.99), ({ model }, effect: Effect, share) => {
        const frame = new Frame(model);
        const members = ['M2', 'M1', 'M0', 'B2'];
        const line = frame.influence(effect).along({ members });
        let start = 0;
        for (const member of members) {
          const { length } = frame.geometry(member);
          const at = (share + 1e-4) * length;
          const found = frame.solve([{ type: 'point', member, direction: 'globalZ', value: -1, at }]);
          near(ordinate(line, start + length - at), effectIn(found, effect), 1e-6, 1e-8);
          start += length;
        }
      }),
      { numRuns: 80 },
    );
  });
});

describe('any frame, with each member cut in two', () => {
  /** The cut is 2.5 from the start, past every load but the temperature. */
  function halved(whole: FrameModel, loads: readonly FrameLoad[]) {
    const frame = new Frame(whole);
    const cuts = whole.members.map(({ id }) => {
      const { start, axes } = frame.geometry(id);
      const [x, y, z] = sum(start, axes[0], 2.5);
      return { id: `in ${id}`, x, y, z };
    });
    const members = whole.members.flatMap(({ releases, offsets, ...member }, i) => [
      { ...member, to: cuts[i].id, releases: { from: releases?.from }, offsets },
      { ...member, id: `${member.id}+`, from: cuts[i].id, releases: { to: releases?.to } },
    ]);
    const warmed = loads.flatMap((load) =>
      load.type === 'temperature' ? [{ ...load, member: `${load.member}+` }] : [],
    );
    return {
      frame,
      cut: new Frame({ ...whole, nodes: [...whole.nodes, ...cuts], members }),
      cutLoads: [...loads, ...warmed],
    };
  }

  it('buckles at the same loads, and has the same second-order forces', () => {
    fc.assert(
      fc.property(frames, ({ model, loads }) => {
        const pushed = (fz: number): FrameLoad[] => model.nodes.map(({ id }) => ({ type: 'nodal', node: id, fz }));
        const { frame, cut, cutLoads } = halved(model, loads);
        const [factors, cutFactors] = [frame, cut].map((each) =>
          each.buckling(pushed(-1), 3).map(({ factor }) => factor),
        );
        factors.forEach((factor, i) => near(cutFactors[i], factor, 1e-4));
        const more = pushed(-factors[0] / 20);
        fc.pre(frame.buckling([...loads, ...more])[0].factor > 2);
        const [a, b] = [frame.solveSecondOrder([...loads, ...more]), cut.solveSecondOrder([...cutLoads, ...more])];
        for (const { id } of model.members)
          for (const force of SECTION_FORCES) near(b.forces(id, 1.05)[force], a.forces(id, 1.05)[force], 1e-3, 0.02);
      }),
      { numRuns: 4 },
    );
  });

  it('has the same natural modes', () => {
    fc.assert(
      fc.property(frames, ({ model }) => {
        const { frame, cut } = halved(model, []);
        const [a, b] = [frame, cut].map(
          (each) =>
            each.modes(
              each.model.members.map(({ id }) => ({ member: id, perLength: 0.1 })),
              6,
            ).modes,
        );
        a.forEach(({ period, massRatio }, i) => {
          near(b[i].period, period, 1e-5);
          near(b[i].massRatio.z, massRatio.z, 0, 1e-4);
        });
      }),
      { numRuns: 4 },
    );
  });
});

describe('moving loads on a frame', () => {
  const frame = new Frame(
    model({ A: [0], B: [12], C: [30], D: [70] }, { AB: {}, CB: {}, CD: {} }, { A: PIN, C: ROLLER, D: ROLLER }),
  );

  it('give the envelopes of the continuous beam', () => {
    const beam = new ContinuousBeam({ spans: [30, 40], EI: [EI, EI] });
    const loads = [
      axleTrain({ axleLoads: [50, 225, 225], spacings: [5, { min: 4, max: 9 }] }),
      laneLoad({ intensity: (L) => 9 * Math.min(1, 0.5 + 15 / L), knifeEdge: 49, knifeEdges: { max: 1, min: 2 } }),
    ];
    const station = { span: 1, offset: 8 };
    for (const [force, expected] of [
      ['Mz', beam.momentLine(station)],
      ['Vy', beam.shearLine(station)],
    ] as const) {
      const line = frame.influence({ member: 'CD', at: 8, force }).along({ members: ['AB', 'CB', 'CD'], piers: [30] });
      for (const load of loads)
        for (const bound of ['max', 'min'] as const)
          near(load.extremes(line)[bound].value, load.extremes(expected)[bound].value, 1e-8);
    }
  });

  it('are straight between panel points, by either method', () => {
    const effect = { member: 'AB', at: 5, force: 'Mz' } as const;
    const points = frame.model.nodes.map(({ id, x }) => ({ x, loads: [{ type: 'nodal', node: id, fz: -1 } as const] }));
    const peak = frame.influence(effect).atNode('B');
    expect(peak).toBeGreaterThan(2);
    near(ordinate(frame.panelInfluence(points)(effect), 21), peak / 2);
    near(ordinate(frame.influence(effect).along({ nodes: [...'ABCD'] }), 21), peak / 2);
    expect(() => frame.influence(effect).along({ members: ['AB', 'CD'] })).toThrow('the path breaks at CD');
  });
});
