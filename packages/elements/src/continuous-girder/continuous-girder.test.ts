import { axleTrain, ContinuousBeam, laneLoad } from '@bentang/analysis';
import { formulaLatex, stepLatex } from '@bentang/sheet';
import { loads2005 } from '@bentang/standards';
import fc from 'fast-check';
import katex from 'katex';
import { describe, expect, it } from 'vitest';
import { calculate, reopenedBy } from '../../../../test/support/examples';
import { box, girderProject, plate, spansOf } from '../../../../test/support/girders';
import { example } from '../../../../test/support/trusses';

const ROAD = { traffic: 'road', road: 'road', across: 2, deflection: 'road' };
const ratios = ({ element }) => new Map<string, number>(element('girder').checks.map(({ id, ratio }) => [id, ratio]));
const near = (actual: number, expected: number, tolerance = 0.003) =>
  expect(Math.abs(actual / expected - 1), `${actual}, not ${expected}`).toBeLessThan(tolerance);
const problemsOf = ({ element }, id = 'girder') => element(id).problems.map(({ path }) => path);

describe('the Jakarta examples', () => {
  const published = calculate({}, example('jakarta-lrt'));

  it('fail as published in the deck, the rollers and the uplift at the ends', () => {
    const failing = [
      ['deck', 'span.flexure'],
      ['deck', 'lifting.breakout'],
      ['bearing-p3', 'bearing.rollers'],
      ['bearing-p2', 'bearing.seat'],
      ['bearing-p1', 'forces.uplift'],
      ['bearing-p4', 'forces.uplift'],
    ];
    expect(failing.map(([of, id]) => published.check(id, of).verdict)).toEqual(failing.map(() => 'fail'));
    expect(published.results.map(({ status }) => status)).not.toContain('invalid');
  });

  it('put both boxes on each pier, where their bearings really stand', () => {
    const { value } = published;
    const oneBox = (support: number) =>
      ['steel', 'slab', 'MA'].reduce((R, load) => R + value(`support-${support}.R${load}`), 0);
    near(value('deck.PG', 'pier-p2'), 2 * oneBox(2), 1e-9);
    // An end that lifts still restrains the deck across the bridge.
    near(value('deck.Wy', 'pier-p1'), -2 * oneBox(1), 1e-9);
    // Half of the load stands 1.25 m beyond the column's face, and half of a moment twists the box that stands there.
    expect([value('head.top.cdeck', 'pier-p2'), Math.abs(value('head.top.cMy', 'pier-p2'))]).toEqual([
      expect.closeTo(-0.625, 9),
      expect.closeTo(0.5, 9),
    ]);
  });

  it('pass once revised, with nothing left unchecked', () => {
    const { results } = calculate({}, example('jakarta-lrt-revised'));
    expect(results.filter(({ status }) => status !== 'ok').map(({ id }) => id)).toEqual([]);
    const open = results.flatMap(({ id, checks }) =>
      checks
        .filter(({ verdict }) => verdict === 'fail' || verdict === 'not-checked')
        .map((check) => `${id} ${check.id}`),
    );
    expect(open).toEqual([]);
  });

  const road = box(
    {
      'girder.carries': ROAD,
      'girder.spans': spansOf(30, 40),
      'girder.method.sagging': 'plastic',
      'basis.standards.steel': '2020',
      'slab.plank.thickness': 100,
      'slab.lifting.embedment': 70,
    },
    ...['half-precast-deck', 'girder-splice', 'steel-bearing'],
  );
  const all = [
    ...published.results,
    ...road.results,
    ...plate({ 'splice.x': 17.5, 'splice.bottom.lines': 4 }, 'girder-splice').results,
  ];

  it('have a counterpart under a road, whose slab takes the wheel of truck T', () => {
    expect(all.filter(({ status }) => status !== 'ok').map(({ id }) => id)).toEqual([]);
    near(road.value('loads.MTT', 'slab'), (0.8 * 1.3 * 112.5 * (2.6 + 0.6)) / 10, 1e-9);
    near(road.value('loads.bD'), 4.8, 1e-9);
  });

  it('trace the ratio that the search over the stations found', () => {
    const governed = all.flatMap(({ checks }) => checks.filter(({ cases, ratio }) => cases && ratio !== null));
    expect(governed.length).toBeGreaterThan(150);
    const astray = governed.filter(
      ({ ratio, cases }) => Math.abs(ratio - Math.max(...cases.all.map((each) => each.ratio ?? 0))) > 1e-6,
    );
    expect(astray.map(({ id }) => id)).toEqual([]);
  });

  it('write working that KaTeX can set', () => {
    const latex = all
      .filter(({ kind }) => /girder|deck|rail|bearing/.test(kind))
      .flatMap(({ steps }) => {
        const byId = new Map(steps.map((step) => [step.id, step]));
        const options = { mark: ',', language: 'id', stepOf: (id) => byId.get(id) } as const;
        const distinct = new Map(
          steps.map((step) => [step.symbol + step.origin.kind + step.label.en.slice(0, 12), step]),
        );
        return [...distinct.values()].flatMap((step) => [
          ...stepLatex(step, options).slice(0, 2),
          ...(step.origin.kind === 'condition' ? Object.values(formulaLatex(step.origin.test, options)) : []),
        ]);
      });
    const forms = new Map(latex.map((each) => [each.replace(/\d+/g, '0'), each]));
    for (const each of forms.values()) expect(() => katex.renderToString(each, { strict: 'error' })).not.toThrow();
  });
});

describe('a continuous girder', () => {
  it('is in equilibrium and symmetric on any spans', () => {
    const half = fc.array(fc.integer({ min: 20, max: 45 }), { minLength: 1, maxLength: 2 });
    fc.assert(
      fc.property(half, fc.integer({ min: 2000, max: 3500 }), (lengths, depth) => {
        const spans = [...lengths, ...lengths.toReversed()];
        const { value } = box({ 'girder.spans': spansOf(...spans), 'girder.segments.1.depth': depth });
        const reactions = [0, ...spans].map((_, i) =>
          ['steel', 'slab', 'MA'].reduce((R, load) => R + value(`support-${i + 1}.R${load}`), 0),
        );
        near(
          reactions.reduce((a, b) => a + b),
          value('loads.Wt'),
          1e-9,
        );
        near(reactions[0], reactions.at(-1), 1e-6);
        near(value('support-1.down.Rtr'), value(`support-${spans.length + 1}.down.Rtr`), 1e-6);
      }),
      { numRuns: 2 },
    );
  });

  it('never has a lower ratio under heavier axles or more shrinkage', () => {
    const two = { 'girder.spans': spansOf(25, 30) };
    const before = ratios(box(two));
    fc.assert(
      fc.property(fc.integer({ min: 13, max: 25 }), fc.integer({ min: 2, max: 6 }), (axle, strain) => {
        const after = ratios(box({ ...two, 'rail.vehicles.0.axle': axle, 'girder.imposed.shrinkage': strain / 1e4 }));
        // The place of the greatest moment moves, and with it the length that the studs have.
        const lower = [...before].filter(
          ([id, ratio]) => id !== 'studs.number' && ratio !== null && after.get(id) < ratio - 1e-9,
        );
        expect(lower).toEqual([]);
      }),
      { numRuns: 2 },
    );
  });

  it('has the forces of the simple plate girder when it has one span', () => {
    const { value } = plate(
      {
        'girder.spans': spansOf(20),
        'girder.segments': [
          { x: 0, joint: 'shop', depth: 1400, web: 12, topWidth: 400, top: 32, bottomWidth: 400, bottom: 32 },
        ],
        'girder.view.x': 10,
      },
      'plate-girder',
    );
    const simple = (id: string) => value(id, 'plate-girder');
    near(value('section.In'), simple('transformed.In'), 1e-9);
    near(value('effects.Mslab'), simple('moment.Mslab'), 1e-9);
    near(value('effects.MMA'), simple('moment.MMA'), 1e-9);
    near(value('loads.bD') * value('effects.Mmax.MD'), simple('moment.MTD'), 1e-9);
    near(value('loads.nT') * value('effects.Mmax.MT'), simple('moment.MTT'), 0.01);
  });

  it('hogs under the lane load and the trucks as the three-moment equation says', () => {
    const { value } = plate({
      'girder.spans': spansOf(40, 40),
      'girder.view.x': 40,
      'girder.method.width': 'tributary',
    });
    const line = new ContinuousBeam({ spans: [40, 40], EI: [1, 1] }).momentLine({ span: 1, offset: 0 });
    const intensity = (L: number) => 9 * Math.min(1, 0.5 + 15 / L);
    near(
      value('effects.Mmin.MD'),
      laneLoad({ intensity, knifeEdge: 1.4 * 49, knifeEdges: { max: 1, min: 2 } }).extremes(line).min.value,
    );
    const { axleLoads } = loads2005.truck;
    const pair = axleTrain({ axleLoads: [...axleLoads, ...axleLoads], spacings: [5, 4, { min: 15, max: 60 }, 5, 4] });
    near(value('effects.Mmin.MT'), 1.3 * pair.extremes(line).min.value, 0.01);
  });

  it('gains the secondary moments of shrinkage and settlement that two equal spans have in closed form', () => {
    const { value } = plate({ 'girder.method.width': 'tributary' });
    const EI = (200_000 * value('section.I3n')) / 1e9;
    near(value('hogging.bars.MSH'), -1.5 * value('section.shrinkage.M'), 1e-6);
    near(value('hogging.bars.MES'), (-1.5 * EI * 0.01) / 25 ** 2, 1e-6);
  });

  it('sheds moment from a cracked pier to the spans', () => {
    const [whole, cracked] = ['uncracked', 'cracked'].map((stiffness) =>
      ratios(plate({ 'girder.method.stiffness': stiffness })),
    );
    expect(cracked.get('hogging.bottom-flange')).toBeLessThan(whole.get('hogging.bottom-flange'));
    expect(cracked.get('sagging.bottom-flange')).toBeGreaterThan(whole.get('sagging.bottom-flange'));
  });

  it('takes the plastic moment only where it may, and caps it in a continuous span', () => {
    const plastic = { 'girder.method.sagging': 'plastic' };
    const { check, value } = plate(plastic);
    const { all, traced } = check('sagging.plastic').cases;
    const elastic = check('sagging.bottom-flange').cases.all.find(({ label }) => label.en === all[traced].label.en);
    expect(elastic.verdict).toBe('not-applicable');
    near(
      check('sagging.plastic').capacity,
      0.9 * Math.min(1.3 * value('sagging.plastic.My'), value('sagging.plastic.Mnp')),
      1e-9,
    );
    expect(box(plastic).check('sagging.plastic').verdict).toBe('not-applicable');
  });

  it('counts no stiffener that fails its own rules', () => {
    const resistance = (settings) => box(settings).check('shear.web').capacity;
    const bare = resistance({ 'girder.stiffeners': { layout: 'none' } });
    expect(resistance({})).toBeGreaterThan(1.5 * bare);
    expect(resistance({ 'girder.stiffeners.width': 60 })).toBe(bare);
  });

  it('carries both tracks on one box, and is twisted by one of them', () => {
    const wide = { 'girder.carries.width': 9000, 'girder.box.top': 4500, 'girder.box.bottom': 3700 };
    const [one, two] = [1, 2].map((count) => box({ ...wide, 'rail.track.count': count }));
    near(two.value('effects.Mmax.MLL'), 2 * one.value('effects.Mmax.MLL'), 1e-9);
    near(
      two.value('support-1.down.MyLLe') - one.value('support-1.down.MyLL'),
      2 * one.value('support-1.down.PLL'),
      1e-9,
    );
    expect(two.check('shear.torsion').ratio).toBeGreaterThan(2 * one.check('shear.torsion').ratio);
  });

  it('has the torque of a uniform wind at the end of a prismatic span', () => {
    const { value } = box({ 'girder.segments.1.top': 32, 'rail.vehicles.0.axle': 1 });
    const arm = (2064 + 300) / 2000 + 0.4 + 3.7 / 2;
    near(value('shear.torsion.TEWL'), (value('loads.wEWt') * arm * 30) / 2, 1e-6);
  });

  it('keeps to the edition of its road loads', () => {
    const { results, element } = plate(
      { 'basis.standards.loads': '2005', 'basis.standards.life': '100' },
      'steel-bearing',
    );
    const cited = results
      .filter(({ id }) => ['girder', 'bearing'].includes(id))
      .flatMap(({ steps }) =>
        steps.filter(({ id }) => id !== 'forces.TBF').map(({ provision }) => provision?.standard),
      );
    expect(element('bearing').status).toBe('ok');
    expect(cited).toContain('RSNI T-02-2005');
    expect(cited).not.toContain('SNI 1725:2016');
  });

  it('reopens nothing for another view, and only the fatigue checks for more trains', () => {
    const project = girderProject('box-girder');
    expect(reopenedBy({ 'girder.view.x': 7.3, 'girder.view.effect': 'reaction' }, project)).toEqual([]);
    expect(reopenedBy({ 'rail.service.trains': 20 }, project).filter((id) => !id.includes('fatigue'))).toEqual([]);
  });

  it.each([
    [{ 'girder.spans': [] }, 'spans'],
    [{ 'girder.segments.0.x': 1 }, 'segments.0.x'],
    [{ 'girder.segments.1.x': 16 }, 'segments.1.x'],
    [{ 'girder.segments.1.depth': 5000 }, 'segments.1.depth'],
    [{ 'girder.arrangement.fixed': 3 }, 'arrangement.fixed'],
    [{ 'girder.carries.boxes': 2 }, 'carries.boxes'],
    [{ 'girder.box.bearings': 2500 }, 'box.bearings'],
    [{ 'girder.segments.0.top': 12 }, 'segments.0.top'],
  ])('refuses %j', (settings, path) => {
    expect(problemsOf(box(settings))).toEqual([path]);
  });
});

describe('rail loads', () => {
  const loads = (settings) => calculate(settings, girderProject('earthquake'));

  it('read a formation of several vehicles', () => {
    const wagon = { name: 'Wagon', axle: 15, length: 12, bogies: 2, centres: 8, axles: 2, wheelbase: 1.8 };
    const vehicles = [{ ...wagon, name: 'CC 206', axle: 14, axles: 3, length: 16, centres: 9 }, wagon];
    const { value } = loads({
      'rail.vehicles': vehicles,
      'rail.formations': [{ consist: '2 × cc 206 + 10 Wagon + CC 206' }],
    });
    near(value('trains.W', 'rail'), (3 * 84 + 10 * 60) * 9.80665, 1e-9);
  });

  it.each([
    [{ 'rail.formations.0.consist': '6 Tram' }, 'formations.0.consist'],
    [{ 'rail.formations.0.consist': '900 LRV' }, 'formations.0.consist'],
    [{ 'rail.formations': [] }, 'formations'],
    [{ 'rail.vehicles.0.length': 13 }, 'vehicles.0.length'],
    [{ 'rail.track.radius': 5 }, 'track.radius'],
  ])('refuse %j', (settings, path) => {
    expect(problemsOf(loads(settings), 'rail')).toEqual([path]);
  });

  it('give RM 1921 the moment of its 8.75 t/m', () => {
    const { value } = box({ 'rail.formations': [], 'rail.traffic.rm1921': 100, 'girder.view.x': 15 });
    near(value('effects.Mmax.Mtr'), (8.75 * 9.80665 * 30 ** 2) / 8, 0.01);
  });
});

describe('bearings', () => {
  const lifted = { 'girder.spans': spansOf(10, 45, 10), 'girder.segments.1.x': 20 };

  it('fail on any uplift without a hold-down, of either type', () => {
    const mild = { 'girder.spans': spansOf(20, 40, 20) };
    const free = plate(mild, 'steel-bearing', 'elastomeric-bearing');
    expect([free.check('forces.uplift', 'bearing').verdict, free.check('overturning.uplift', 'pad').verdict]).toEqual([
      'fail',
      'fail',
    ]);
    const held = plate(
      { ...mild, 'bearing.holdDown': 1000, 'pad.holdDown': 1000 },
      'steel-bearing',
      'elastomeric-bearing',
    );
    expect([held.check('forces.uplift', 'bearing').verdict, held.check('overturning.uplift', 'pad').verdict]).toEqual([
      'pass',
      'pass',
    ]);
  });

  it('pass nothing of a pad that the permanent loads lift off', () => {
    const { check } = plate(lifted, 'elastomeric-bearing');
    expect(['overturning.uplift', 'service.stress'].map((id) => check(id, 'pad').verdict)).toEqual([
      'fail',
      'not-checked',
    ]);
  });

  it('refuse a pin where the girder moves, and a support that is not there', () => {
    expect(problemsOf(plate({ 'bearing.support': 2 }, 'steel-bearing'), 'bearing')).toEqual(['device.type']);
    expect(problemsOf(plate({ 'bearing.support': 4 }, 'steel-bearing'), 'bearing')).toEqual(['support']);
  });

  it('serve a truss, with the reaction that the truss itself finds', () => {
    const { value } = calculate({}, girderProject('truss', 'steel-bearing'));
    near(value('forces.Ru', 'bearing'), value('support-1.Ru'), 0.1);
  });
});
