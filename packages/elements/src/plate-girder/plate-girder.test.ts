import { builtUpSection, ContinuousBeam, laneLoad, polygonSection, rectangle } from '@bentang/analysis';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { calculate, revised, type Settings } from '../../../../test/support/examples';
import { plateProperties } from '../../../../test/support/steel';

const whole = (min: number, max: number) => fc.integer({ min, max });

/** Sensible girders of all proportions, far from the example. */
const girders = fc
  .record({
    span: whole(8, 70),
    spacing: whole(110, 300),
    steel: fc.constantFrom('2002', '2020'),
    position: fc.constantFrom('interior', 'exterior'),
    strength: fc.constantFrom('steel', 'composite'),
    slenderness: whole(14, 25),
    tw: whole(9, 25),
    bt: whole(250, 600),
    tt: whole(14, 50),
    bb: whole(300, 800),
    tb: whole(16, 60),
    panels: whole(1, 14),
    bays: whole(1, 8),
    fy: fc.constantFrom(240, 290, 345),
    layout: fc.constantFrom('regular', 'regular', 'none'),
  })
  .map((g) => ({
    'deck.span': g.span,
    'deck.girders.spacing': g.spacing / 100,
    'basis.standards.steel': g.steel,
    'girder.position': g.position,
    'girder.strength': g.strength,
    'girder.web.depth': Math.round((g.span * 1000) / g.slenderness),
    'girder.web.thickness': g.tw,
    'girder.topFlange': { width: g.bt, thickness: g.tt },
    'girder.bottomFlange': { width: g.bb, thickness: g.tb },
    'girder.steel.fy': g.fy,
    'girder.stiffeners.interiorPanels': g.panels,
    'girder.stiffeners.layout': g.layout,
    'girder.crossFrames': { layout: 'regular', bays: g.bays },
  }));

const calculated = (settings: Settings) => {
  const project = calculate(settings);
  const { status, problems } = project.element('girder');
  // The one named problem that a sensible-looking draw can meet.
  fc.pre(status === 'ok' || !problems[0].message.en.includes('plastic neutral axis'));
  expect(problems).toEqual([]);
  return project;
};

describe('the Tangerang examples', () => {
  it('fails the end panel and two details as published', () => {
    expect(calculate().failing()).toEqual(['shear.end-panel', 'bearing.fit', 'weld.minimum-size']);
  });

  it('fails only the details under the 2020 edition', () => {
    expect(calculate({ 'basis.standards.steel': '2020' }).failing()).toEqual(['bearing.fit', 'weld.minimum-size']);
  });

  it.each(['2002', '2020'])('passes every check as revised, under %s', (edition) => {
    const { failing, results } = calculate({ 'basis.standards.steel': edition }, revised);
    expect(results.map(({ status }) => status)).toEqual(Array(6).fill('ok'));
    expect(failing()).toEqual([]);
  });

  it('loses the tension field if the end panels are shortened and no stiffener is added', () => {
    const { failing, value } = calculate({ 'girder.stiffeners.endPanel': 1800 });
    expect(value('shear.interior-panel.tension-field')).toBe(0);
    expect(failing()).toContain('shear.interior-panel');
  });

  it('gives the support at least half of the axle that stands on it', () => {
    expect(calculate().check('bearing.column').demand).toBeCloseTo(555, 0);
  });
});

describe('any girder', () => {
  it('has the section properties that polygons give', () => {
    fc.assert(
      fc.property(girders, (settings) => {
        const { value } = calculated(settings);
        const plate = ({ width, thickness }): [number, number] => [width, thickness];
        const [top, bottom] = [plate(settings['girder.topFlange']), plate(settings['girder.bottomFlange'])];
        const steel = plateProperties({
          top,
          bottom,
          h: settings['girder.web.depth'],
          tw: settings['girder.web.thickness'],
          fy: 0,
        });
        expect(value('section.Ix') / steel.Ix).toBeCloseTo(1, 10);

        // Cracked concrete is left out, so the neutral axis is the lower edge of any part-depth slab.
        const depth = value('transformed.tcn');
        const slab = polygonSection(rectangle(value('transformed.be'), depth, [0, steel.bounds.top + 200 - depth]));
        const composite = builtUpSection([
          { properties: steel },
          { properties: slab, weight: 1 / value('transformed.n') },
        ]);
        expect(value('transformed.In') / composite.Ix).toBeCloseTo(1, 10);
        expect(Math.max(composite.centroid[1], steel.bounds.top)).toBeCloseTo(slab.bounds.bottom, 6);
      }),
      { numRuns: 40 },
    );
  });

  it('has the lane effects that influence lines give', () => {
    fc.assert(
      fc.property(girders, (settings) => {
        const { value } = calculated({
          ...settings,
          'girder.position': 'interior',
          'girder.stiffeners.layout': 'regular',
        });
        const [L, s] = [settings['deck.span'], settings['deck.girders.spacing']];
        const lane = laneLoad({
          intensity: (length) => s * Math.min(9, 9 * (0.5 + 15 / length)),
          knifeEdge: value('loads.PTD'),
        });
        const beam = new ContinuousBeam({ spans: [L], EI: [1] });
        expect(value('moment.MTD')).toBeCloseTo(
          lane.extremes(beam.momentLine({ span: 0, offset: L / 2 })).max.value,
          6,
        );
        const offset = value('shear.interior-panel.xV');
        expect(value('shear.interior-panel.VTD')).toBeCloseTo(
          lane.extremes(beam.shearLine({ span: 0, offset })).max.value,
          6,
        );
      }),
      { numRuns: 25 },
    );
  });

  it('never lowers a ratio under more load', () => {
    const heavier = fc.constantFrom<Settings>(
      { 'deck.surfacing.asphalt': 180 },
      { 'loads.wind.speed': 45 },
      { 'loads.earthquake.kv': 1.4 },
      { 'loads.construction.load': 4 },
      { 'loads.fatigue.cycles': 5e7 },
      { 'basis.standards.life': '100' },
      { 'deck.barrier.weight': 20 },
      { 'girder.steel.fittings': 2 },
    );
    fc.assert(
      fc.property(girders, heavier, (settings, more) => {
        const after = calculated({ ...settings, ...more });
        for (const { id, ratio } of calculated(settings).element('girder').checks) {
          expect(after.check(id).ratio ?? 0, id).toBeGreaterThanOrEqual((ratio ?? 0) * (1 - 1e-12));
        }
      }),
      { numRuns: 60 },
    );
  });

  it('has the same checks whatever its form', () => {
    const ids = ({ element }: ReturnType<typeof calculate>) => element('girder').checks.map(({ id }) => id);
    fc.assert(
      fc.property(girders, (settings) => void expect(ids(calculated(settings))).toEqual(ids(calculate()))),
      { numRuns: 25 },
    );
  });

  it('gives a mirrored layout the same ratios, whatever the order of its rows', () => {
    fc.assert(
      fc.property(fc.uniqueArray(whole(1, 63), { minLength: 1, maxLength: 8 }), (quarters) => {
        const ratios = (place: (x: number) => number) => {
          const positions = quarters.map((quarter) => ({ x: place(quarter / 4) }));
          const layouts = {
            'girder.stiffeners.layout': 'listed',
            'girder.stiffeners.positions': positions,
            'girder.crossFrames.positions': positions,
          };
          return calculate(layouts)
            .element('girder')
            .checks.map(({ ratio }) => ratio ?? -1);
        };
        expect(ratios((x) => 16 - x)).toEqual(ratios((x) => x).map((ratio) => expect.closeTo(ratio, 9)));
      }),
      { numRuns: 20 },
    );
  });
});

describe('forms of girder', () => {
  it('lets the longer end panel govern, and says where it is', () => {
    const positions = [1.5, 3.5, 6, 8, 10.5, 13].map((x) => ({ x }));
    const check = calculate({ 'girder.stiffeners.layout': 'listed', 'girder.stiffeners.positions': positions }).check(
      'shear.end-panel',
    );
    expect(check).toMatchObject({ verdict: 'fail', location: { en: 'Panel 7, x = 13 to 16 m' } });
    expect(check.cases?.all[0].verdict).toBe('pass');
  });

  it('uses the plastic moment for a compact web', () => {
    const { check } = calculate({ 'girder.web.thickness': 16, 'girder.strength': 'composite' });
    expect(['composite.flexure', 'composite.bottom-flange', 'flexure.steel'].map((id) => check(id).verdict)).toEqual([
      'pass',
      'not-applicable',
      'not-applicable',
    ]);
  });

  it('checks the bare web where there are no bearing stiffeners', () => {
    expect(calculate({ 'girder.bearingStiffeners.layout': 'none' }).failing()).toContain('bearing.web-crippling');
  });

  it('loads an exterior girder by the lever rule', () => {
    const deck = {
      'deck.girders': { count: 4, spacing: 2, overhang: 1.25 },
      'deck.barrier.width': 0.25,
      'girder.position': 'exterior',
    };
    const { value } = calculate(deck);
    // The kerb is 0.75 m from the edge, so wheels stand 2.0 and 0.25 m from the first interior girder.
    expect(value('exterior.glever', 'loads')).toBeCloseTo((2 + 0.25) / 2 / 2, 12);
    expect(value('exterior.g', 'loads')).toBeCloseTo(2 / 3.4, 12);
    const [road, footway, barrier] = [2.5 * (1.25 / 2), 0.5 * (2.75 / 2), 3.125 / 2];
    expect(value('exterior.wMA', 'loads')).toBeCloseTo(2.69 * road + 4.8 * footway + 8 * barrier, 10);
    expect(value('moment.MTP')).toBeCloseTo(5 * footway * 32, 10);
    expect(value('transformed.be')).toBe(1000 + 1200);
  });

  it.each([
    [{ 'girder.stiffeners.endPanel': 8000 }, 'stiffeners.endPanel', 'no room'],
    [{ 'girder.crossFrames.positions.1.x': 17 }, 'crossFrames.positions.1.x', 'not between the supports'],
    [{ 'girder.crossFrames.positions.1.x': 5.15 }, 'crossFrames.positions.1.x', 'another row'],
    [{ 'girder.stiffeners.layout': 'listed' }, 'stiffeners.layout', 'at least one stiffener'],
    [{ 'girder.studs.height': 200 }, 'studs.height', 'shorter than the slab'],
    [{ 'girder.topFlange.width': 1200 }, 'topFlange.width', 'girder spacing'],
    [{ 'girder.bearingStiffeners.clip': 196 }, 'bearingStiffeners.clip', 'none of the stiffener'],
    [{ 'girder.steel.fy': 420 }, 'steel.fu', 'above the yield'],
    [{ 'girder.web': { depth: 5000, thickness: 4 }, 'girder.topFlange.thickness': 8 }, 'web.thickness', 'too slender'],
    [{ 'deck.girders': { count: 2, spacing: 4, overhang: 2 } }, 'position', 'no interior girder'],
  ])('names the field for %j', (settings, path, cause) => {
    expect(calculate(settings).element('girder')).toMatchObject({
      status: 'invalid',
      checks: [],
      problems: [{ path, message: { en: expect.stringContaining(cause) } }],
    });
  });
});
