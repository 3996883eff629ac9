import { elasticPlastic, rectangle, ReinforcedSection, stressBlock } from '@bentang/analysis';
import { formulaLatex, stepLatex } from '@bentang/sheet';
import fc from 'fast-check';
import katex from 'katex';
import { describe, expect, it } from 'vitest';
import { chosen, FRAMES_ONLY, linkedTo, typed } from '../../../../test/support/buildings';
import { calculate } from '../../../../test/support/examples';
import { calculated, load, projectOf } from '../../../../test/support/substructure';

// Expected values are model-computed from statics and from the formulas.

const FEW = { numRuns: 8 };
const whole = (min: number, max: number) => fc.integer({ min, max });
const row = (forces: object) => [{ Pu: 0, Mx: 0, My: 0, Vx: 0, Vy: 0, ...forces }];

describe('a composite beam', () => {
  it('gains with every stud, from the steel’s own strength to that of full action', () => {
    fc.assert(
      fc.property(whole(200, 900), whole(1, 100), (pitch, more) => {
        const [close, wide] = [pitch, pitch + more].map((each) =>
          typed('composite-beam', { 'source.studs.pitch': each }),
        );
        expect(close.ratio('strength.sagging')).toBeLessThanOrEqual(wide.ratio('strength.sagging'));
        expect(close.ratio('service.live')).toBeLessThanOrEqual(wide.ratio('service.live'));
        expect(wide.value('composite.phiMnpartial')).toBeGreaterThan(wide.value('composite.phiMnsteel'));
        expect(close.value('composite.phiMnpartial')).toBeLessThanOrEqual(close.value('composite.phiMnfull'));
      }),
      FEW,
    );
  });

  it('counts one row of studs in a rib, and one side of slab at an edge', () => {
    expect(typed('composite-beam', { 'source.studs.pitch': 120 }).value('composite.ns')).toBe(20);
    expect(typed('composite-beam', { 'source.position': 'edge' }).value('composite.be')).toBe(1000);
  });

  it('lets the bars help in hogging only where the bottom flange is braced', () => {
    const hogging = (Lb: number) => {
      const actions = chosen('composite-beam.source.actions', 'forces', {
        Lb,
        bars: { count: 6, diameter: 13, fy: 420, depth: 30 },
      });
      return typed('composite-beam', actions).check('strength.hogging').capacity;
    };
    expect(hogging(1.5)).toBeGreaterThan(1.1 * 298.4);
    expect(hogging(3)).toBeLessThan(298.4);
  });

  it('fails too much camber, and says that factored forces give no deflection', () => {
    expect(typed('composite-beam', { 'service.camber': 60 }).failing()).toEqual(['service.total']);
    expect(
      typed('composite-beam', chosen('composite-beam.source.actions', 'forces')).check('service.live').verdict,
    ).toBe('not-checked');
  });

  it.each([
    ['K1', /names none of the building’s beams/],
    ['B1/9', /names none/],
    ['G1, B1', /share one section/],
  ])('refuses the members %s', (members, message) => {
    expect(linkedTo('composite-beam', { members }).result.problems).toMatchObject([
      { path: 'source.members', message: { en: expect.stringMatching(message) } },
    ]);
  });
});

describe('an encased column', () => {
  it('turns with its core', () => {
    const [x, y] = ['x', 'y'].map((core) => {
      const [strong, weak] = core === 'x' ? ['Mx', 'My'] : ['My', 'Mx'];
      return typed('encased-column', {
        'source.encasement.core': core,
        'source.forces': row({ Pu: 3000, [strong]: 500, [weak]: 100 }),
      });
    });
    expect(x.ratio('strength.interaction')).toBeCloseTo(y.ratio('strength.interaction'), 9);
    expect(x.value('section.x.phiMn')).toBeGreaterThan(x.value('section.y.phiMn'));
  });

  it('takes the second moment of its bars from their places', () => {
    const places = [-290, -290 / 3, 290 / 3, 290];
    const sum = 2 * places.reduce((all, y) => all + y * y, 0) + 4 * 290 ** 2;
    expect(typed('encased-column').value('section.x.Isr')).toBeCloseTo((sum * Math.PI * 19 ** 2) / 4, 0);
  });

  it('holds tension against the steel alone', () => {
    const { value, ratio } = typed('encased-column', { 'source.forces': row({ Pu: -5000 }) });
    expect(ratio('strength.interaction')).toBeCloseTo(5000 / value('section.phiTn'), 9);
  });

  it('has the building’s own ratio when linked, and is detailed for its frame', () => {
    const { all, ratio, check } = linkedTo('encased-column', { members: 'K1' });
    expect(ratio('strength.interaction')).toBeCloseTo(all.check('column-K1.interaction', 'building').ratio, 9);
    expect(check('detailing.hoops').capacity).toBe(100);
  });
});

describe('a shear wall', () => {
  it('has the design moment that the general section solver gives, on both sides of the balance', () => {
    const steel = elasticPlastic(200_000, 420);
    const bars = Array.from({ length: 20 }, (_, i) => ({
      at: [0, 100 + 200 * i] as const,
      area: 128 * Math.PI,
      material: steel,
    }));
    const section = new ReinforcedSection({
      concrete: [{ outline: rectangle(300, 4000), material: stressBlock(25.5, 0.85 - 0.1 / 7, 0.003) }],
      bars,
    });
    const phi = ({ netTensileStrain }) => 0.65 + 0.25 * Math.min(1, Math.max(0, (netTensileStrain - 0.0021) / 0.0029));
    for (const Pu of [-1500, 0, 4000, 9800, 15_000]) {
      const state = section.ultimate(1000 * Pu, 0, phi);
      const { check } = typed('shear-wall', {
        'source.section.endPairs': 0,
        'source.forces': [{ Pu, Mx: 100, Vx: 0 }],
      });
      expect(check('strength.interaction').capacity / ((phi(state) * state.Mx) / 1e6), `${Pu}`).toBeCloseTo(1, 2);
    }
  });

  it('fails past its axial strength, with or without a moment', () => {
    expect(typed('shear-wall', { 'source.forces': [{ Pu: -9000, Mx: 0, Vx: 0 }] }).failing()).toContain(
      'strength.axial',
    );
    expect(typed('shear-wall', { 'source.forces': [{ Pu: 90_000, Mx: 10, Vx: 0 }] }).failing()).toEqual(
      expect.arrayContaining(['strength.axial', 'strength.interaction']),
    );
  });

  it('takes 0.75 on shear only if it yields first', () => {
    const factor = (Mx: number) =>
      typed('shear-wall', {
        'source.section.shearFactor': 'compared',
        'source.forces': [{ Pu: 2500, Mx, Vx: 700 }],
      }).value('strength.shear.phi');
    expect([factor(8000), factor(1000)]).toEqual([0.75, 0.6]);
  });

  it('carries a boundary element up until the stress is under 0.15 f′c', () => {
    const tall = { 'building.storeys': [{ count: 6, height: 3.6, floor: 'Floor' }] };
    const { check, traced } = linkedTo('shear-wall', { members: 'W3' }, {}, tall);
    const stresses = [1, 2, 3, 4, 5, 6].map((storey) =>
      traced('boundary.length', new RegExp(`/${storey}$`)).value('boundary.length.need.sigma'),
    );
    const needed = check('boundary.length').cases.all.map(({ verdict }) => verdict !== 'not-applicable');
    expect(stresses[0]).toBeGreaterThan(6);
    expect(needed).toEqual(stresses.map((_, i) => stresses.slice(0, i + 1).every((stress) => stress >= 4.5)));
    expect(needed).toContain(false);
  });
});

describe('a base plate', () => {
  it('balances its forces, in bearing, with anchors and in uplift', () => {
    fc.assert(
      fc.property(whole(-600, 3000), whole(1, 700), (Pu, Mx) => {
        const { value, check } = typed('base-plate', { 'source.forces': row({ Pu, Mx }) }).traced(
          'plate.bearing',
          /along x/,
        );
        fc.pre(check.verdict === 'pass');
        const [Y, Tu] = [value('plate.bearing.Y'), value('plate.bearing.Tu')];
        const C = (value('plate.bearing.fp') * 700 * Y) / 1000;
        // With no bearing, the far row takes the rest of the uplift.
        const far = Y > 0 ? 0 : -Pu - Tu;
        expect(C - Tu - far).toBeCloseTo(Pu, 6);
        expect((C * (350 - Y / 2) + (Tu - far) * 300) / 1000).toBeCloseTo(Mx, 6);
      }),
      { numRuns: 15 },
    );
  });

  it('fails two moments that each pass alone', () => {
    const failing = (forces: object) =>
      typed('base-plate', { 'source.forces': row({ Pu: 1500, ...forces }) })
        .failing()
        .filter((id) => !id.startsWith('weld'));
    expect([failing({ Mx: 420 }), failing({ My: 420 }), failing({ Mx: 420, My: 420 })]).toEqual([
      [],
      [],
      ['plate.biaxial'],
    ]);
  });

  it('counts on friction only without an earthquake', () => {
    const shear = (earthquake: string) =>
      typed('base-plate', { 'anchors.shear': 'friction', 'source.earthquake': earthquake }).ratio('anchors.shear');
    expect(shear('without')).toBe(0);
    expect(shear('with')).toBeGreaterThan(0);
  });

  it('takes the overstrength of a building', () => {
    expect(linkedTo('base-plate', { members: 'K1' }, {}, FRAMES_ONLY).check('plate.biaxial').location.en).toContain(
      'Ω0',
    );
  });
});

describe('the connections of a girder', () => {
  it('carry its hinges, between the faces of its columns and their offsets', () => {
    const project = projectOf('building-site', 'building', 'tee-stub', 'web-cleats');
    const tees = chosen('tee-stub.source', 'building', { members: 'A1-A2/1' });
    const { all, check } = calculated(project, 'web-cleats', chosen('web-cleats.source', 'tees'), tees);
    const own = (id: string) => all.value(`demand.${id}`, 'tee-stub');
    expect(own('Lh')).toBeCloseTo(6 - 0.7 - 0.8, 9);
    expect(own('Vu')).toBeCloseTo(own('Vgu') + (2 * own('Mpr')) / 4.5, 6);
    expect(own('Fu')).toBeCloseTo((own('Mpr') + 0.4 * own('Vu')) / 0.45, 6);
    expect(check('bolts.web').demand).toBeCloseTo(own('Vu'), 9);
  });

  it('refuse tees on a pinned beam, and do not check them against the web of an H', () => {
    expect(linkedTo('tee-stub', { members: 'B1' }).problems()).toEqual(['source.members']);
    expect(
      linkedTo('tee-stub', { members: 'A1-B1' }, {}, { 'building.columns.sections.0.core': 'x' }).check('column.panel')
        .verdict,
    ).toBe('not-checked');
  });

  it('lose strength to a cope and to a long leg', () => {
    const { check, value } = typed('web-cleats', { cope: { depth: 100, length: 400 }, 'angles.leg': 150 });
    // A tee 300 deep: a flange of 200 × 13 and a web of 8.
    expect(value('beam.cope.Snet')).toBeCloseTo(193_722, 0);
    expect(check('beam.cope').verdict).toBe('fail');
    expect(check('bolts.web').demand).toBeCloseTo(120 * Math.hypot(1, (6 * 115) / 280), 6);
  });
});

describe('a column splice', () => {
  it('gives its flanges all of the tension, but half of the compression where the ends bear', () => {
    const force = (Pu: number, ends: string) =>
      typed('column-splice', { ends, 'source.forces': row({ Pu }) }).check('flange.bolts').demand;
    expect(force(2000, 'milled')).toBeCloseTo(force(2000, 'apart') / 2, 9);
    expect(force(-2000, 'milled')).toBeCloseTo(force(2000, 'apart'), 9);
  });
});

describe('a stair', () => {
  it('is stiffer and stronger when composite', () => {
    const [bare, composite] = [typed('stair'), typed('stair', chosen('stair.action', 'composite'))];
    expect(composite.ratio('stringer.deflection')).toBeLessThan(bare.ratio('stringer.deflection'));
    expect(composite.ratio('stringer.sagging')).toBeLessThan(bare.ratio('stringer.flexure'));
  });

  it('fails steps that are too steep or too shallow', () => {
    expect(typed('stair', { 'flight.going': 200 }).failing()).toEqual(['steps.stride', 'steps.slope']);
    expect(typed('stair', { 'flight.going': 330 }).failing()).toEqual(['steps.stride']);
  });
});

describe('a basement wall', () => {
  it('has the closed-form embedment and moment in dry sand', () => {
    const { value } = typed('basement-wall', {
      ...chosen('basement-wall.soil', 'drained', { phi: 30 }),
      surcharge: 0,
      water: 60,
    });
    const [Ka, Kp] = [1 / 3, 2];
    const x = 3 / (Math.sqrt(Kp / Ka) - 1);
    expect(value('pressures.D0')).toBeCloseTo(3 / (Math.cbrt(Kp / Ka) - 1), 3);
    expect(value('pressures.M')).toBeCloseTo((18 * (Ka * (3 + x) ** 3 - Kp * x ** 3)) / 6, 1);
  });

  it('solves the cantilever’s equation in clay', () => {
    const { value } = typed('basement-wall', { H: 5, surcharge: 0, 'soil.cu': 30 });
    const [D, Pa, z] = [value('pressures.cantilever.D0'), value('pressures.Pa'), value('pressures.z')];
    expect(30 * D * D - 2 * Pa * D - (Pa * (Pa + 12 * 30 * z)) / 150).toBeCloseTo(0, 6);
  });
});

describe('the base of a column', () => {
  it('gives a pile group the building’s combinations, with the earthquake either way', () => {
    const project = projectOf('building-site', 'building-base', 'soil-profile', 'pile', 'pile-group');
    const loads = [load('D', { P: 1000 }), load('Ex', { P: -1500, Mx: 300 })];
    const layout = { form: 'grid', alongX: 2, spacingX: 2.6, alongY: 2, spacingY: 2.6 };
    const { all, check } = calculated(project, 'pile-group', { layout }, { 'building-base.source.loads': loads });
    const [SDS, dead, quake] = [
      all.value('spectrum.SDS', 'building-site'),
      (1000 + 384) / 4,
      0.7 * 1.3 * (1500 / 4 + 300 / 5.2),
    ];
    expect(check('axial.soil-service').demand).toBeCloseTo((1 + 0.14 * SDS) * dead + quake, 6);
    expect(check('axial.uplift-service').demand).toBeCloseTo(quake - (0.6 - 0.14 * SDS) * dead, 6);
  });
});

it('writes working that KaTeX can set', () => {
  const linked = [
    'steel-deck-slab',
    'composite-beam',
    'stair',
    'encased-column',
    'shear-wall',
    'tee-stub',
    'web-cleats',
    'column-splice',
    'base-plate',
    'building-base',
    'tie-beam',
  ];
  const project = projectOf('building-site', 'building', 'lift-beam', 'basement-wall', ...linked);
  const settings = Object.assign(
    {},
    ...linked.map((kind) => chosen(`${kind}.source`, 'building', kind === 'composite-beam' ? { members: 'G1' } : {})),
  );
  const { results } = calculate(settings, project);
  expect(results.flatMap(({ problems }) => problems)).toEqual([]);
  const latex = results.flatMap(({ steps }) => {
    const byId = new Map(steps.map((step) => [step.id, step]));
    const options = { mark: ',', language: 'id', stepOf: (id) => byId.get(id)! } as const;
    return steps.flatMap(({ origin, ...step }) => [
      ...stepLatex({ ...step, origin }, options).slice(0, 2),
      ...(origin.kind === 'condition' ? Object.values(formulaLatex(origin.test, options)) : []),
    ]);
  });
  for (const each of new Map(latex.map((each) => [each.replace(/\d+/g, '0'), each])).values())
    expect(() => katex.renderToString(each, { strict: 'error' })).not.toThrow();
});
