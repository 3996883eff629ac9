import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { chosen, FRAMES_ONLY, linkedTo, small } from '../../../../test/support/buildings';
import { reopenedBy } from '../../../../test/support/examples';
import { calculated, projectOf } from '../../../../test/support/substructure';

// Expected values are model-computed from statics and from the formulas.

const FEW = { numRuns: 4 };
const tenths = (min: number, max: number) => fc.integer({ min: 10 * min, max: 10 * max }).map((value) => value / 10);
const wall = (name: string, along: string, x: number, y: number, more = {}) => ({
  name,
  along,
  x,
  y,
  length: 3,
  ...more,
});
const storeys = (count: number, more = {}) => [{ count, height: 3.6, floor: 'Floor', ...more }];
const ratioOf = (result, name: string) => result.scene.bars.find((bar) => bar.name === name).ratio;

/** The building, with a base under each of these members. */
function withBases(members: string[], settings = {}) {
  const project = projectOf('building-site', 'building', 'building-base') as { elements: { id; inputs }[] };
  const base = project.elements.pop();
  const source = (member: string) => ({ from: 'building', building: 'building', member });
  project.elements.push(...members.map((id) => ({ ...base, id, inputs: { ...base.inputs, source: source(id) } })));
  const { all, ...building } = calculated(project, 'building', settings);
  const on = (member: string, step: string) =>
    all.element(member).steps.find(({ id }) => id === `loads.top.${step}`)?.value ?? 0;
  return { ...building, on, total: (step: string) => members.reduce((sum, member) => sum + on(member, step), 0) };
}
const COLUMNS = ['A1', 'A2', 'A3', 'B1', 'B2', 'B3'];
const WALLS = ['W1', 'W2', 'W3', 'W4'];

describe('the loads of a building', () => {
  it('reach the base, whichever way the secondary beams span', () => {
    fc.assert(
      fc.property(tenths(6, 9), tenths(7, 10), fc.constantFrom('x', 'y'), tenths(2, 4), (a, b, secondary, spacing) => {
        const grid = {
          x: [
            { count: 1, width: a },
            { count: 1, width: 6 },
          ],
          y: [{ count: 1, width: b }],
          secondary,
          spacing,
        };
        const { value, total } = withBases([...COLUMNS, ...WALLS], { grid, 'storeys.0.cladding': 4 });
        expect(total('PL')).toBeCloseTo(2.4 * (a + 6) * b, 1);
        expect(total('PLr')).toBeCloseTo(0.96 * (a + 6) * b, 1);
        expect(total('PD')).toBeCloseTo(value('weight.D'), 1);
        expect(total('TxD')).toBeCloseTo(0, 1);
      }),
      FEW,
    );
  });

  it('leave no moment unbalanced at the base under a load on one bay', () => {
    const floors = [
      { name: 'Floor', use: 'other', dead: 0 },
      { name: 'Heavy', use: 'other', dead: 0, live: 10 },
    ];
    const grid = {
      x: [{ count: 1, width: 6 }],
      y: [
        { count: 1, width: 7 },
        { count: 1, width: 5 },
      ],
      secondary: 'y',
      spacing: 3,
    };
    const walls = [wall('W1', 'x', 3, 0), wall('W2', 'y', 0, 3.5)];
    const places = {
      A1: [0, 0],
      A2: [6, 0],
      B1: [0, 7],
      B2: [6, 7],
      C1: [0, 12],
      C2: [6, 12],
      W1: [3, 0],
      W2: [0, 3.5],
    };
    const zones = [{ from: 'A1', to: 'B2', floor: 'Heavy' }];
    const { on, total } = withBases(Object.keys(places), {
      grid,
      walls,
      zones,
      storeys: storeys(1),
      'loads.floors': floors,
    });
    const about = (axis: number) =>
      Object.entries(places).reduce((sum, [name, at]) => sum + on(name, 'PL') * at[axis], 0);
    expect(about(0) + total('MxL')).toBeCloseTo(420 * 3, 1);
    expect(about(1) + total('MyL')).toBeCloseTo(420 * 3.5, 1);
  });

  it('give a secondary beam the moment that the same loads give when typed', () => {
    const linked = linkedTo('composite-beam', { members: 'B1/1' });
    const typed = calculated(projectOf('composite-beam'), 'composite-beam', {
      'source.span': 7,
      'source.section.profile': 'WF 350x175x7x11',
    });
    for (const id of ['strength.wet', 'strength.sagging', 'strength.shear', 'service.total', 'service.vibration'])
      expect(linked.ratio(id), id).toBeCloseTo(typed.ratio(id), 4);
  });

  it('put the secondary beams’ reactions on a pinned girder', () => {
    const pinned = {
      'building.beams.sections.0.ends': 'pinned',
      'building.earthquake.x.system': 'walls',
      'building.earthquake.y.system': 'walls',
    };
    const { value } = linkedTo('composite-beam', { members: 'A1-A2/1' }, {}, pinned);
    expect(value('strength.sagging.ML')).toBeCloseTo(((2.4 * 3 * 7) / 2) * (6 / 4), 3);
  });

  it('come from PPIUG when asked, and count a quarter of storage as seismic weight', () => {
    expect(small({ 'loads.standard': 'ppiug' }).value('floors.1.wL')).toBeCloseTo(250 * 0.00980665, 9);
    expect(small({ 'loads.floors.0.use': 'storage' }).value('weight.W') - small().value('weight.W')).toBeCloseTo(
      0.25 * 6 * 84,
      2,
    );
  });

  it('never lower a member’s ratio by growing', () => {
    const before = small();
    fc.assert(
      fc.property(tenths(1, 8), tenths(1, 2), (live, Ss) => {
        const after = small({ 'loads.floors.0.live': live }, { 'building-site.hazard.Ss': Ss });
        for (const id of ['beam-G1.hogging', 'beam-B1.sagging', 'column-K1.interaction', 'wall-SW1.shear', 'x.drift'])
          expect(after.ratio(id), id).toBeGreaterThanOrEqual(before.ratio(id));
      }),
      FEW,
    );
  });
});

describe('the earthquake on a building', () => {
  it('gives one storey on bare columns the period of its cantilevers', () => {
    const { value } = small({
      ...FRAMES_ONLY,
      storeys: storeys(1),
      'grid.x': [{ count: 1, width: 20 }],
      'beams.sections.0.profile': 'WF 100x50x5x7',
      'beams.sections.0.stiffness': 1,
    });
    const stiffness = (4 * 3 * value('column-K1.x.EIeff')) / 3.6 ** 3;
    expect(value('x.T1') / (2 * Math.PI * Math.sqrt(value('weight.W') / 9.80665 / stiffness))).toBeCloseTo(1, 3);
  });

  it('is the same when the building is turned', () => {
    const walls = [wall('W1', 'y', 0, 3), wall('W2', 'y', 7, 9), wall('W3', 'x', 3.5, 0), wall('W4', 'x', 3.5, 12)];
    const grid = { x: [{ count: 1, width: 7 }], y: [{ count: 2, width: 6 }], secondary: 'x', spacing: 3 };
    const [one, turned] = [small(), small({ grid, walls })];
    for (const id of ['T1', 'Vt', 'rt', 'rf', 'deltae'])
      expect(turned.value(`y.${id}`) / one.value(`x.${id}`), id).toBeCloseTo(1, 5);
    for (const { id, ratio } of one.result.checks.filter(({ id }) => /^(beam|column|wall)-/.test(id)))
      expect(turned.ratio(id) ?? 0, id).toBeCloseTo(ratio ?? 0, 4);
  });

  it('loads mirrored members alike', () => {
    const { result } = small(FRAMES_ONLY);
    expect(ratioOf(result, 'A1/1')).toBe(ratioOf(result, 'B3/1'));
    expect(ratioOf(result, 'A1-A2/2')).toBe(ratioOf(result, 'B2-B3/2'));
  });

  it('puts the whole static base shear on the bases, amplified for sway', () => {
    const { value, total } = withBases(COLUMNS, { ...FRAMES_ONLY, 'earthquake.method': 'static' });
    const amplified = value('x.V') * Math.max(value('storeys-x.1.B2'), value('storeys-x.2.B2'));
    // The accidental torsion adds to every column.
    expect(total('TxEx') / amplified).toBeGreaterThan(1);
    expect(total('TxEx') / amplified).toBeLessThan(1.06);
  });

  it('scales the modes to all of the static shear, or to 85% under the older edition', () => {
    const [now, old] = ['2019', '2012'].map((edition) => small({}, { 'building-site.edition': edition }));
    expect(now.value('x.Vd')).toBeCloseTo(now.value('x.V'), 6);
    expect(old.value('x.Vd')).toBeCloseTo(0.85 * old.value('x.V'), 6);
  });

  it('finds torsion where the walls stand to one side, amplifies it, and then refuses the static method', () => {
    const walls = [wall('W1', 'x', 3, 0), wall('W3', 'y', 0, 3.5)];
    const { value, failing } = small({ walls, 'earthquake.method': 'static', 'earthquake.redundancy': 'shown' });
    expect(value('earthquake.rt')).toBeGreaterThan(1.4);
    expect(value('y.level-2.Ax')).toBeGreaterThan(1);
    expect(value('earthquake.rho')).toBe(1.3);
    expect(failing()).toEqual(['x.method', 'y.method']);
    expect(small({ walls }, { 'building-site.hazard.S1': 0.8 }).check('y.torsion').verdict).toBe('fail');
  });

  it('tightens the drift of moment frames, adds P-Δ past 0.10, and fails an unstable storey', () => {
    const { value, check } = small({
      ...FRAMES_ONLY,
      storeys: storeys(6, { height: 5 }),
      'beams.sections.0.profile': 'WF 250x125x6x9',
    });
    const own = (id: string) => value(`storeys-y.4.${id}`);
    expect(check('y.drift').capacity).toBeCloseTo(100 / 1.3, 6);
    expect(own('theta')).toBeGreaterThan(0.1);
    expect(own('Delta')).toBeCloseTo((5.5 * own('Deltae')) / (1 - own('theta')), 6);
    expect(check('y.stability').verdict).toBe('fail');
  });

  it('fails a system that its category forbids, stated factors that flatter it, and a stated weight that is too low', () => {
    expect(small({ ...FRAMES_ONLY, 'earthquake.x.system': 'ordinary' }).failing()).toEqual(['x.height']);
    expect(small(chosen('building.earthquake.x', 'stated', { R: 8 })).failing()).toEqual(['x.factors']);
    expect(small(chosen('building.earthquake.x', 'stated', { R: 6 })).failing()).toEqual([]);
    expect(small({ storeys: storeys(2, { weight: 500 }) }).failing()).toEqual(['weight.stated']);
  });

  it('loads the frames of a dual system with a quarter of it, however little they take beside the walls', () => {
    const settings = { 'earthquake.method': 'static', storeys: storeys(1) };
    const [dual, alone] = [small(settings), withBases(COLUMNS, { ...FRAMES_ONLY, ...settings })];
    const { check, value } = dual.traced('earthquake.dual', /head/);
    const perShear = (moment: number, of: typeof dual.value) => moment / of('x.V') / of('storeys-x.1.B2');
    const column = check.location.en.slice(0, 2);
    const full = perShear(3.6 * alone.on(column, 'TxEx') - alone.on(column, 'MxEx'), alone.value);
    expect(dual.value('x.rf')).toBeLessThan(25);
    expect(perShear(value('earthquake.dual.MxFx'), dual.value) / full).toBeCloseTo(0.25, 3);
  });

  it('fails a column that is weaker than its girders', () => {
    expect(small({ 'beams.sections.0.profile': 'WF 900x300x16x28' }).failing()).toContain('column-K1.strong-column');
  });

  it.each([
    [0.1, 0.04, 'II', 'A'],
    [0.3, 0.04, 'II', 'B'],
    [0.3, 0.04, 'IV', 'C'],
    [0.1, 0.3, 'II', 'C'],
    [0.1, 0.3, 'IV', 'D'],
    [1.5, 0.75, 'II', 'E'],
    [1.5, 0.75, 'IV', 'F'],
  ])('classes rock with Ss %d and S1 %d, at risk %s, as %s', (Ss, S1, risk, name) => {
    const { result } = calculated(projectOf('building-site'), 'building-site', {
      hazard: { Ss, S1, TL: 20 },
      risk,
      'site.class': 'SB',
    });
    expect(result.plots[0].title.en).toContain(`category ${name}`);
  });
});

describe('the layout of a building', () => {
  const names = ({ result }) => new Set(result.scene.bars.map(({ name }) => name));

  it('drops the members of a setback, and lengthens a column that passes a void', () => {
    const zone = (storey: number) => ({
      ...FRAMES_ONLY,
      zones: [{ from: 'A2', to: 'B3', first: storey, last: storey, floor: '-' }],
    });
    const setback = names(small(zone(2)));
    expect(['A3/1', 'A3/2', 'A2-A3/2', 'A2-B2/2', 'A2.1/2'].map((name) => setback.has(name))).toEqual([
      true,
      false,
      false,
      true,
      false,
    ]);
    expect(
      small(zone(1))
        .traced('column-K1.interaction', /^A3\/1/)
        .value('column-K1.interaction.Lc'),
    ).toBe(7.2);
  });

  it('gives a section to a line, to some storeys, and from welded plates', () => {
    const { result, value } = small({
      welded: [{ name: 'G2', H: 500, B: 200, tw: 10, tf: 16 }],
      'beams.sections': [
        ['G1', 'WF 450x200x9x14', 'rigid'],
        ['B1', 'WF 350x175x7x11', 'pinned'],
        ['G2', 'welded', 'rigid'],
      ].map(([name, profile, ends]) => ({ name, profile, ends, perRow: 1, pitch: 200 })),
      members: [
        ['column', 'K1'],
        ['girder-x', 'G1'],
        ['girder-y', 'G1'],
        ['secondary', 'B1'],
        ['wall', 'SW1'],
        ['girder-x', 'G2', 'b', 2],
      ].map(([role, section, where = '*', first = 1]) => ({ role, section, where, first })),
    });
    expect(result.scene.bars.filter(({ checks }) => checks.section === 'beam-G2').map(({ name }) => name)).toEqual([
      'B1-B2/2',
      'B2-B3/2',
    ]);
    expect(value('beam-G2.Ag')).toBe(11_080);
  });

  it('colours each bar by the worst of its own cases', () => {
    const { result } = small();
    for (const { ratio, checks } of result.scene.bars) {
      const own = result.checks
        .filter(({ section }) => section === checks.section)
        .map(({ cases }) => cases.all[checks.case].ratio ?? 0);
      expect(ratio).toBeCloseTo(Math.max(...own), 2);
    }
  });

  it.each([
    [{ 'storeys.0.floor': 'Attic' }, 'storeys.0.floor', /no "Attic"/],
    [{ 'grid.x': [] }, 'grid.x', /Add a row/],
    [{ zones: [{ from: 'A1', to: 'F9', floor: '-' }] }, 'zones.0.to', /no crossing/],
    [{ zones: [{ from: 'A1', to: 'B3', floor: '-' }] }, 'zones', /no floor left/],
    [{ 'grid.x.0.count': 3, zones: [{ from: 'A2', to: 'B3', floor: '-' }] }, 'zones', /separate pieces/],
    [{ 'walls.0.x': 40 }, 'walls.0.x', /does not touch/],
    [{ 'walls.0.name': 'A2' }, 'walls.0.name', /crossing/],
    [{ 'earthquake.x.system': 'special' }, 'earthquake.x.system', /do not act alone/],
    [{ 'beams.sections.0.ends': 'pinned' }, 'earthquake.x.system', /rigid ends/],
    [{ 'members.3.section': 'G1' }, 'members.3.section', /pinned ends/],
    [{ 'members.0.where': 'Z' }, 'members.0.where', /names none/],
    [{ 'members.0.last': 1 }, 'members', /A1\/2 has no section/],
    [{ 'columns.sections.0.x': 400 }, 'columns.sections.0.x', /cover the steel/],
    [{ 'columns.sections.0.profile': 'welded' }, 'columns.sections.0.profile', /welded profile/],
  ])('refuses %j', (settings, path, message) => {
    const { problems } = small(settings).result;
    expect(problems[0]).toMatchObject({ path, message: { en: expect.stringMatching(message) } });
  });

  it('reopens no beam of the floors when only the earthquake changes', () => {
    const reopened = reopenedBy({ 'building-site.hazard.Ss': 1 }, projectOf('building-site', 'building'));
    expect(reopened).toContain('building wall-SW1.shear');
    expect(reopened.filter((id) => id.includes('beam-B1'))).toEqual([]);
  });
});
