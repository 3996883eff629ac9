import { evaluateProject, Evaluator } from '@bentang/project';
import { text } from '@bentang/sheet';
import { describe, expect, it } from 'vitest';
import { buildingInputs } from '../../../../bench/building';
import { near } from '../../../../test/support/frames';
import { defineKind, frame, link, type FrameOutputs } from '..';

const held = (node: string, ...fixed: string[]) => ({
  node,
  ...Object.fromEntries(
    ['ux', 'uy', 'uz', 'rx', 'ry', 'rz'].map((freedom) => [freedom, fixed.includes(freedom) ? 'fixed' : 'free']),
  ),
});
const uniform = (loadCase: string, member: string, w: number) => ({
  case: loadCase,
  member,
  direction: 'globalZ',
  w1: -w,
  w2: -w,
});

/** Two simple spans of 10 m with a hinge between them. EI is 40 000 kNm². */
const spans = {
  nodes: [...'ABC'].map((name, i) => ({ name, x: 10 * i, y: 0, z: 0 })),
  sections: [{ name: 'S', A: 100, Iz: 20_000, Iy: 20_000, J: 100, E: 200_000, G: 80_000, unitWeight: 100 }],
  members: [
    { name: 'left', from: 'A', to: 'B', section: 'S', end: 'rz' },
    { name: 'right', from: 'B', to: 'C', section: 'S' },
  ],
  supports: [held('A', 'ux', 'uz'), held('B', 'uz'), held('C', 'uz')],
  cases: [{ name: 'D', selfWeight: 1, mass: 1 }, { name: 'L' }],
  lineLoads: [uniform('D', 'left', 3), uniform('L', 'right', 8)],
  pointLoads: [{ case: 'L', member: 'left', direction: 'globalZ', at: 5, force: -20 }],
  combinations: [
    { name: 'U1', case: 'D', factor: 1.4 },
    { name: 'U2', case: 'D', factor: 1.2 },
    { name: 'U2', case: 'L', factor: 1.6 },
  ],
  analysis: { space: 'xz' },
};

const element = (inputs) => ({ id: 'f', kind: 'frame', name: 'Frame', inputs });
const calculate = (changes = {}, base = spans) => evaluateProject({ elements: [element({ ...base, ...changes })] })[0];
const valueOf = (result, id: string) => result.steps.find((step) => step.id === id)?.value;
const stateOf = (result, id: string) => result.scene.states.find((state) => state.id === id);
const edited = (table: string, row: number, change: object) => ({
  [table]: spans[table].with(row, { ...spans[table][row], ...change }),
});
const push = (fx: number) => ({ nodalLoads: [{ case: 'D', node: 'C', fx }] });

describe('the frame element', () => {
  it('sums up the combinations, and the reactions of each case', () => {
    const result = calculate();
    expect(valueOf(result, 'extremes.Mzmax')).toBe(175);
    expect(valueOf(result, 'totals.case1.Fz')).toBe(50);
    expect(valueOf(result, 'totals.case2.Fz')).toBe(100);
  });

  it('draws loads, diagrams with their jumps, deflections and an envelope', () => {
    const result = calculate();
    expect(result.scene!.states.map(({ id }) => id)).toEqual([
      'loading:D',
      'loading:L',
      'envelope',
      'loading:U1',
      'loading:U2',
    ]);
    const { arrows, diagrams, motion, readings } = stateOf(result, 'loading:L');
    expect(arrows[0].arrows).toContainEqual({ at: [5, 0, 0], along: [0, 0, 1], size: -20, unit: 'kN' });
    expect(diagrams[1].curves[0][0]).toEqual([0, 10, 0.5, 10, 0.5, -10, 1, -10]);
    expect(diagrams[5].curves[0][0]).toEqual([0, 0, 0.5, 50, 1, 0]);
    near(Math.min(...motion.bars[1]), (-5 * 8e4) / (384 * 40), 1e-3);
    expect(readings[1].rows[1]).toEqual([0, 0, 50, 0, 0, 0]);
    expect(stateOf(result, 'envelope').diagrams[5].curves.map((bound) => Math.max(...bound[0]))).toEqual([140, 70]);
  });

  it('reads springs, settlements, temperatures and offsets in their own units', () => {
    const result = calculate({
      supports: [held('A', 'ux', 'uz'), held('B', 'uz')],
      springs: [
        { node: 'C', uz: 1500 },
        { node: 'C', uz: 500 },
      ],
      settlements: [{ case: 'L', node: 'B', uz: -7 }],
      temperatures: [{ case: 'L', member: 'right', uniform: 25 }],
      offsets: [{ member: 'right', end: 'from', dx: 2 }],
    });
    const [, B, C] = stateOf(result, 'loading:L').readings[0].rows;
    expect([B[2], C[0], C[2]]).toEqual([-7, 2.4, -20]);
  });

  it('gives second-order moments, buckling factors, periods and spectrum peaks', () => {
    const result = calculate({
      ...push(-1000),
      analysis: { space: 'xz', order: 'second', bucklingModes: 1, naturalModes: 4 },
      spectrum: [{ period: 0, acceleration: 0.5 }],
    });
    const k = Math.sqrt(1200 / 40_000);
    near(valueOf(result, 'extremes.Mzmax'), (14 / k ** 2) * (1 / Math.cos(5 * k) - 1), 1e-6);
    near(valueOf(result, 'buckling.loading1.lambdacr'), (Math.PI ** 2 * 400) / 1400, 1e-6);
    near(valueOf(result, 'modes.T1'), (200 / Math.PI) * Math.sqrt(4 / 9.80665 / 40_000), 1e-6);
    const tower = calculate(
      { diaphragms: [{ z: 4 }], analysis: { naturalModes: 3 }, spectrum: [{ period: 0, acceleration: 0.5 }] },
      buildingInputs(1, 1),
    );
    near(valueOf(tower, 'spectrum.Vbx'), (0.5 * 480 * valueOf(tower, 'modes.mx')) / 100, 1e-4);
    // The rest of the mass is in the sideways flexure of the beams.
    expect(valueOf(tower, 'modes.mx')).toBeGreaterThan(50);
  });

  it.each([
    ['members.1.to', 'There is no node named "Q"', edited('members', 1, { to: 'Q' })],
    ['nodes.3.name', 'already in row 1', { nodes: [...spans.nodes, spans.nodes[0]] }],
    ['nodes.3.name', 'Node X is loose', { nodes: [...spans.nodes, { name: 'X', x: 1, y: 0, z: 1 }] }],
    ['members.1.name', 'right has no length', edited('nodes', 2, { x: 10 })],
    ['nodes.2.name', 'node C is free to move in uz', { supports: spans.supports.slice(0, 2) }],
    ['pointLoads.0.at', '12 m is off member left', edited('pointLoads', 0, { at: 12 })],
    ['lineLoads.0.end', 'must end after it starts', edited('lineLoads', 0, { start: 5, end: 4 })],
    ['springs.0.uz', 'also fixes', { springs: [{ node: 'B', uz: 10 }] }],
    ['settlements.0.ux', 'no support fixes that', { settlements: [{ case: 'L', node: 'B', ux: 1 }] }],
    ['cases.0.name', 'out of the XZ plane', edited('lineLoads', 0, { direction: 'globalY' })],
    ['nodes.2.name', 'too far for an analysis of small displacements', push(1e7)],
    [
      'combinations.0.name',
      'U1 is past buckling, which comes at 0.94',
      { ...push(-3000), analysis: { space: 'xz', order: 'second' } },
    ],
    [
      'analysis.naturalModes',
      'No mass is free to move',
      { cases: [{ name: 'D' }, { name: 'L' }], analysis: { space: 'xz', naturalModes: 1 } },
    ],
  ])('blames %s: %s', (path, message, changes) => {
    const { status, problems, scene } = calculate(changes);
    expect({ status, problems }).toMatchObject({
      status: 'invalid',
      problems: [{ path, message: { en: expect.stringContaining(message) } }],
    });
    expect(problems[0].message.id).not.toMatch(/[{}]/);
    expect(scene).toMatchObject({
      states: [],
      points: expect.arrayContaining([expect.objectContaining({ name: 'A' })]),
    });
  });

  it('stores little for thousands of rows, and refuses more work than a server allows', () => {
    const inputs = buildingInputs(6, 15);
    const result = calculate({}, inputs);
    near(stateOf(result, 'loading:U2').readings[1].rows[0][2], 1598.03, 1e-4);
    expect(result.steps.length).toBeLessThan(40);
    expect(JSON.stringify(result).length).toBeLessThan(4e6);
    const combinations = Array.from({ length: 50 }, (_, i) => ({ name: `K${i}`, case: 'D', factor: 1 }));
    expect(calculate({ combinations, analysis: { order: 'second' } }, inputs).problems).toMatchObject([
      { path: 'analysis' },
    ]);
  });
});

describe('an element that links to a frame', () => {
  const provision = { standard: 'Test', edition: '1', clause: '1', evidence: 'unconfirmed' } as const;
  const linked = (
    changes: object,
    ask = (outputs: FrameOutputs, s) =>
      outputs.governing(s, { member: 'left', force: 'Mz', bound: 'max', blame: 'frame' }).forces.Mz,
  ) => {
    const beam = defineKind({
      ...{ id: 'beam', title: text('Beam'), description: text(''), notCovered: [] },
      inputs: { frame: link(frame, text('Frame')) },
      calculate(s, inputs) {
        s.check('flexure', text('Flexure'), (scoped) => {
          const demand = ask(inputs.frame, scoped);
          return { provision, demand, capacity: scoped.constant('R', demand.unit.name, text('Resistance'), 200) };
        });
        return { outputs: undefined };
      },
    });
    const elements = [
      element({ ...spans, ...changes }),
      { id: 'b', kind: 'beam', name: 'Beam', inputs: { frame: 'f' } },
    ];
    return new Evaluator([frame, beam]).evaluate({ elements })[1];
  };
  const fingerprint = (changes: object) => linked(changes).checks[0].fingerprint;

  it('gets traced forces, reactions and displacements that lead back to the frame', () => {
    const result = linked({});
    expect(result.checks[0].demand).toBe(140);
    expect(result.steps.find(({ id }) => id === 'flexure.Mz')!.origin).toMatchObject({
      description: { en: 'First-order frame analysis of U2: member left at 5 m.' },
      inputs: ['f:input.analysis.space'],
    });
    const demand = (ask) => linked({}, ask).checks[0].demand;
    expect(demand((f, s) => f.reaction(s, { loading: 'L', node: 'B', blame: 'frame' }).fz)).toBe(50);
    expect(demand((f, s) => f.length(s, { member: 'left', blame: 'frame' }))).toBe(10);
    near(
      demand((f, s) => f.displacement(s, { loading: 'L', node: 'A', blame: 'frame' }).ry),
      2000 / (16 * 40_000),
      1e-6,
    );
  });

  it('keeps its fingerprint through every edit that leaves its force alone', () => {
    const same = [
      edited('lineLoads', 1, { w1: -30 }),
      edited('nodes', 2, { x: 23.7 }),
      edited('sections', 0, { Iz: 31_234 }),
      edited('combinations', 0, { name: 'Renamed', factor: 1.5 }),
      { nodes: spans.nodes.toReversed(), members: spans.members.toReversed() },
    ];
    expect(new Set([{}, ...same].map(fingerprint)).size).toBe(1);
  });

  it('loses its fingerprint when its force or the method changes', () => {
    const different = [
      edited('pointLoads', 0, { force: -20.001 }),
      edited('combinations', 2, { factor: 1.7 }),
      { analysis: { space: 'xz', order: 'second' } },
    ];
    expect(new Set([{}, ...different].map(fingerprint)).size).toBe(4);
  });

  it('gets a problem, not a number, for what the frame lacks or cannot carry', () => {
    const problem = (changes: object, question = {}) =>
      linked(
        changes,
        (f, s) => f.forces(s, { loading: 'U1', member: 'left', at: 1, blame: 'frame', ...question }).Mz,
      ).problems.map(({ path, message }) => `${path}: ${message.en}`)[0];
    expect(problem({}, { member: 'gone' })).toBe('frame: The frame has no member named "gone".');
    expect(problem({}, { loading: 'U9' })).toContain('no load case or combination named "U9"');
    expect(problem({}, { at: 11 })).toContain('11 m is off member left');
    expect(problem({}, { loading: { spectrum: 'x' } })).toContain('no response spectrum');
    expect(problem({ ...push(-3000), analysis: { space: 'xz', bucklingModes: 1 } })).toContain('U1 is past buckling');
  });
});
