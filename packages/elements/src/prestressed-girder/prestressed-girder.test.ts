import { elasticPlastic, multilinear, ReinforcedSection, stressBlock } from '@bentang/analysis';
import { pci } from '@bentang/standards';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  calculate,
  gempolsewu,
  gempolsewuRevised,
  only,
  reopenedBy,
  type Settings,
} from '../../../../test/support/examples';

const project = only(gempolsewu, 'basis', 'deck', 'loads', 'girder');
const girder = (settings: Settings = {}) => calculate(settings, project);
const published = girder();
const tendon = (strands: number, left: number, middle: number, right = left, straight = 0) => ({
  strands,
  left,
  middle,
  right,
  straight,
});
const ratios = (found: ReturnType<typeof girder>, id: string) =>
  found.check(id).cases?.all.map(({ ratio }) => ratio ?? Infinity) ?? [];

describe('the Gempolsewu examples', () => {
  it('fail as published', () => {
    const failing = calculate({}, gempolsewu).results.flatMap(({ id, checks }) =>
      checks.filter(({ verdict }) => verdict === 'fail').map((check) => `${id} ${check.id}`),
    );
    expect(failing).toEqual([
      'railing post.flexure',
      'railing post.cracking',
      'railing railing.height',
      'girder handling.stability',
      'girder detailing.connector-spacing',
      'girder interior.flexure',
      'girder interior.interface',
      'girder exterior.flexure',
      'girder exterior.interface',
      'approach slab.flexure',
      'approach slab.cracking',
      'approach slab.shear',
      'approach slab.secondary',
    ]);
  });

  it('pass once revised, with nothing left unchecked', () => {
    const { results } = calculate({}, gempolsewuRevised);
    expect(results.filter(({ status }) => status !== 'ok')).toEqual([]);
    expect(
      results.flatMap(({ checks }) => checks.filter(({ verdict }) => verdict === 'fail' || verdict === 'not-checked')),
    ).toEqual([]);
  });

  it('name the governing station and combination', () => {
    expect(
      ['interior.flexure', 'interior.shear', 'interior.service-tension'].map((id) => published.check(id).location?.en),
    ).toEqual(['x = 20 m, Kuat I', 'x = 38.85 m, Kuat I', 'x = 22 m, Daya layan III']);
  });
});

describe('what an edit reopens', () => {
  it('thicker asphalt: the slab, girder and bearing, but not the railing', () => {
    const reopened = reopenedBy({ 'deck.surfacing.asphalt': 130 }, gempolsewu);
    expect(reopened).toEqual(
      expect.arrayContaining([
        'slab slab.sagging.flexure',
        'slab slab.punching',
        'girder interior.flexure',
        'girder exterior.service-tension',
        'bearing service.strain',
      ]),
    );
    expect(
      reopened.filter((id) =>
        /^(railing|sidewalk|panel|approach|diaphragm)|handling|end-block|pour-|tendon\.|pad\./.test(id),
      ),
    ).toEqual([]);
  });

  it.each([
    [{ 'girder.anchorage.spacing': 90 }, /^girder end-block\.(anchor|group|spalling)$/, 3],
    [{ 'girder.handling.truckImpact': 30 }, /^girder handling\.transport-/, 2],
    [{ 'girder.limits.compression': '0.60' }, /^girder \w+\.service-compression$/, 2],
    [{ 'girder.shear.surface': 'smooth' }, /^girder \w+\.interface$/, 2],
    [
      {
        'loads.site.speed': 120,
        'loads.wind.speed': 40,
        'loads.fatigue.cycles': 3e6,
        'basis.combinations.flood': 'major',
      },
      /^bearing overturning\.uplift$/,
      1,
    ],
    [{ 'earthquake.hazard.PGA': 0.3 }, /^seat keys\.shear$/, 1],
  ])('%j', (settings, pattern, count) => {
    const reopened = reopenedBy(settings, gempolsewu);
    expect(reopened.filter((id) => !pattern.test(id))).toEqual([]);
    expect(reopened).toHaveLength(count);
  });
});

describe('tendons', () => {
  const skewed = [tendon(19, 1500, 250, 1200, 6), tendon(19, 900, 110, 700), tendon(19, 350, 110, 300, 10)];
  const mirrored = skewed.map(({ left, right, ...rest }) => ({ ...rest, left: right, right: left }));

  it('give the mirror image when the layout and the jack are mirrored', () => {
    const [a, b] = [
      girder({ 'girder.tendons': skewed }),
      girder({ 'girder.tendons': mirrored, 'girder.prestress.from': 'right' }),
    ];
    for (const id of [
      'handling.transfer-compression',
      'interior.service-compression',
      'exterior.flexure',
      'interior.effective-prestress',
    ]) {
      const reversed = ratios(b, id).reverse();
      ratios(a, id).forEach((ratio, i) => expect(ratio).toBeCloseTo(reversed[i], 9));
    }
  });

  it('are symmetric when jacked from both ends, which helps the far end', () => {
    const both = girder({ 'girder.prestress.from': 'both' });
    const stresses = ratios(both, 'interior.tendon-stress');
    stresses.forEach((ratio, i) => expect(ratio).toBeCloseTo(stresses.at(-1 - i)!, 9));
    expect(stresses.at(-1)).toBeGreaterThan(ratios(published, 'interior.tendon-stress').at(-1)!);
    expect(both.value('tendon.t1.left.DeltaL')).toBeCloseTo(both.value('tendon.t1.right.DeltaL'), 9);
  });

  it('lose at the anchor an area equal to the set, however uneven their friction', () => {
    const { value, check } = girder({ 'girder.tendons': [tendon(19, 1500, 150, 1500, 34)] });
    const after = (x: number) => 1395 * Math.exp(-(0.2 * 0.9 * Math.min(1, x / 3) + 0.003 * x));
    const level = value('tendon.t1.left.fm');
    let area = 0;
    for (let x = 0.0005; x < 37; x += 0.001) area += 2 * Math.max(0, after(x) - level);
    expect(area / (6 * 200_000)).toBeCloseTo(1, 2);
    expect([check('tendon.anchor').demand, check('tendon.peak').demand]).toEqual([
      expect.closeTo(2 * level - 1395, 6),
      expect.closeTo(level, 1),
    ]);
  });

  it('lose nearly the same by either method where the friction is nearly even', () => {
    const nudged = girder({ 'girder.tendons.3.straight': 0.001 });
    expect(nudged.check('tendon.anchor').ratio).toBeCloseTo(published.check('tendon.anchor').ratio!, 2);
  });

  it('stretch by the integral of their stress', () => {
    const k = (0.2 * 8 * 1.302) / 40 + 0.003 * 40;
    expect(published.value('tendon.t1.left.DeltaL')).toBeCloseTo(
      (1395 * 40_000 * (1 - Math.exp(-k))) / (k * 200_000),
      3,
    );
  });

  it('camber the girder as the integral of their curvature says', () => {
    const { value, element } = girder({ 'girder.tendons': skewed });
    const z = ({ left, middle, right, straight }, x: number) =>
      middle + ((x < 20 ? left : right) - middle) * Math.max(0, 1 - Math.min(x, 40 - x) / (20 - straight / 2)) ** 2;
    let integral = 0;
    for (let x = 0.005; x < 40; x += 0.01)
      integral +=
        (((value('section.yb') - skewed.reduce((total, each) => total + z(each, x), 0) / 3) * Math.min(x, 40 - x)) /
          2) *
        0.01;
    expect(value('camber.deltaP')).toBeCloseTo(
      (-value('midspan.Pi') * integral) / (1000 * value('section.Eci') * value('section.I')),
      2,
    );
    const [transfer] = element('girder').plots.find(({ id }) => id === 'camber')!.series;
    expect([0, 10, 20].map((i) => transfer.points[i][1])).toEqual([
      0,
      expect.closeTo(-value('camber.deltatransfer'), 4),
      0,
    ]);
  });

  it('leave their zone exactly where a stress passes its limit', () => {
    for (const strands of [8, 13, 17, 24]) {
      const found = girder({
        'girder.position': 'interior',
        'girder.tendons': [1552, 1151, 751, 350].map((end, i) => tendon(strands, end, i ? 100 : 250)),
      });
      const [resultant, upper, lower] = found
        .element('girder')
        .plots[0].series.map(({ points }) => points.map(([, z]) => z));
      expect(resultant.some((z, i) => z > upper[i] || z < lower[i])).toBe(
        found.failing().some((id) => /transfer-|service-/.test(id)),
      );
    }
  });
});

describe('sections', () => {
  it.each([
    ['H90', 0.25725, 363.2, 0.02267],
    ['H125', 0.31675, 519.3, 0.05496],
    ['H160', 0.47737, 711.4, 0.14611],
    ['H170', 0.6695, 816.6, 0.23641],
    ['H210-600', 0.7495, 1008, 0.41087],
  ])('%s has the properties of its catalogue', (name, A, yb, I) => {
    const { value } = girder({
      'girder.section.name': name,
      'girder.diaphragms.depth': 600,
      'girder.tendons': [tendon(12, 400, 120)],
    });
    expect([value('section.A'), value('section.yb') / 1000, value('section.I')]).toEqual(
      [A, yb / 1000, I].map((each) => expect.closeTo(each, 4)),
    );
  });

  it('are the same from the catalogue, from widths and from a polygon wound either way', () => {
    const { profile } = pci.sections.H210;
    const corners = [
      ...profile.map(([z, b]) => ({ y: 500 - b / 2, z })),
      ...profile.map(([z, b]) => ({ y: 500 + b / 2, z })).reverse(),
    ];
    const all = ({ element }: ReturnType<typeof girder>) =>
      element('girder').checks.map(({ ratio }) => ratio?.toFixed(7));
    for (const section of [
      { from: 'widths', widths: profile.map(([z, width]) => ({ z, width })) },
      { from: 'polygon', corners },
    ])
      expect(all(girder({ 'girder.section': section }))).toEqual(all(published));
  });

  it('have an ultimate moment close to what strain compatibility gives', () => {
    const { value, check } = girder({
      'girder.bars.layers': [{ count: 6, diameter: 25, height: 190 }],
      'girder.strand.fpy': 1674,
      'deck.slab.fc': 50,
    });
    const { profile } = pci.sections.H210;
    const outline = [
      ...profile.map(([z, b]) => [b / 2, z]),
      [925, 2100],
      [925, 2300],
      [-925, 2300],
      [-925, 2100],
      ...profile.map(([z, b]) => [-b / 2, z]).reverse(),
    ];
    const section = new ReinforcedSection({
      concrete: [{ outline, material: stressBlock(0.85 * 50, 0.69, 0.003) }],
      bars: [
        { at: [0, 190], area: value('ultimate.As'), material: elasticPlastic(200_000, 400) },
        {
          at: [0, value('midspan.zc')],
          area: value('tendon.Aps'),
          material: multilinear([
            [0.0075, 1500],
            [0.01, 1674],
            [0.015, 1790],
            [0.035, 1860],
          ]),
          prestrain: value('midspan.interior.fpe') / 200_000,
        },
      ],
    });
    expect(section.ultimate(0)!.Mx / 1e6 / (check('interior.flexure').capacity! / 0.8)).toBeCloseTo(1, 1);
  });
});

describe('a sweep of spans over the catalogue', () => {
  /** A tendon for every 400 mm of depth, as low as it goes. */
  const trial = (name: keyof typeof pci.sections, span: number, strands: number) => {
    const h = pci.sections[name].profile.at(-1)![0];
    const count = Math.min(4, Math.floor(h / 400));
    return girder({
      'deck.span': span,
      'girder.position': 'interior',
      'girder.section.name': name,
      'girder.diaphragms': { lines: 3, depth: h / 2, thickness: 200, construction: 'precast' },
      'girder.handling.liftPoint': 0.5,
      'girder.shear.zones': [{ from: 0, stirrups: 150, connectors: 150 }],
      'girder.tendons': Array.from({ length: count }, (_, i) => tendon(strands, 200 + 300 * i, 100 + 90 * i)),
    });
  };
  const names = ['H90', 'H125', 'H160', 'H170', 'H210'] as const;
  const spans = [16, 22, 30, 36, 43, 50];
  const sweep = names.map((name) => spans.map((span) => trial(name, span, 16)));
  const rises = (values: number[]) => values.every((value, i) => i === 0 || value > values[i - 1]);

  it('works each section harder as the span grows, and loses less to creep and shortening', () => {
    for (const row of sweep) {
      for (const id of ['interior.flexure', 'interior.live-deflection'])
        expect(rises(row.map(({ check }) => check(id).ratio!))).toBe(true);
      expect(rises(row.map(({ value }) => value('support.interior.Vu')))).toBe(true);
      expect(rises(row.map(({ value }) => value('midspan.DeltafF')))).toBe(true);
      expect(rises(row.map(({ value }) => -value('losses.DeltafES')))).toBe(true);
    }
  });

  it('eases a span as the section deepens', () => {
    for (const [i] of spans.entries()) {
      for (const id of ['interior.flexure', 'interior.live-deflection'])
        expect(rises(sweep.map((row) => -row[i].check(id).ratio!))).toBe(true);
    }
  });

  it('carries a span in each section’s usual range, and none of them carries 50 m', () => {
    expect(sweep.map((row, i) => row[[0, 1, 2, 2, 3][i]].check('interior.flexure').verdict)).toEqual(
      names.map(() => 'pass'),
    );
    expect(sweep.map((row) => row[5].check('interior.flexure').verdict)).toEqual(names.map(() => 'fail'));
  });
});

describe('any girder', () => {
  it('is never eased by more load', () => {
    const heavier = fc.constantFrom<Settings>(
      { 'deck.surfacing.asphalt': 160 },
      { 'deck.barrier.services': 3 },
      { 'loads.couples': 'included' },
      { 'loads.traffic.loadedLength': 'worst' },
      { 'loads.traffic.scale': 1.2 },
      { 'basis.combinations.modifier': 1.1 },
      { 'deck.skew': 30 },
    );
    const forms = fc.record({
      'deck.span': fc.integer({ min: 30, max: 48 }),
      'girder.distribution': fc.constantFrom('lever', 'tributary'),
      'basis.standards.loads': fc.constantFrom('2016', '2005'),
      'girder.prestress.from': fc.constantFrom('left', 'both', 'alternate'),
    });
    fc.assert(
      fc.property(forms, heavier, (form, more) => {
        const [before, after] = [girder(form), girder({ ...form, ...more })];
        for (const id of ['flexure', 'service-tension', 'slab-compression', 'interface', 'live-deflection'].flatMap(
          (each) => [`interior.${each}`, `exterior.${each}`],
        ))
          expect(after.check(id).ratio! + 1e-9, id).toBeGreaterThanOrEqual(before.check(id).ratio!);
      }),
      { numRuns: 12 },
    );
  });

  it('takes utilities as other superimposed load at ultimate, and at 1.3 in service', () => {
    const [piped, lit] = [girder({ 'deck.barrier.utilities': 2 }), girder({ 'deck.barrier.services': 2.5805 })];
    expect(piped.check('exterior.flexure').demand).toBeCloseTo(lit.check('exterior.flexure').demand!, 8);
    expect(piped.value('midspan.exterior.Msdl') - lit.value('midspan.exterior.Msdl')).toBeCloseTo(0.3 * 2 * 200, 8);
    expect(piped.value('reactions.WMA')).toBeCloseTo(lit.value('reactions.WMA'), 8);
  });

  it('is compressed at a warm soffit, by less than full restraint would give', () => {
    const soffit = (found: typeof published) => found.value('interior.gradient.fbET');
    const gain = soffit(girder({ 'loads.soffitGradient': 5 })) - soffit(published);
    expect(gain).toBeGreaterThan(0.6 * 33_234 * 11e-6 * 5);
    expect(gain).toBeLessThan(33_234 * 11e-6 * 5);
  });

  it('takes less lane load from a grillage when only 5.5 m of a wide road has all of it', () => {
    const wide = {
      'deck.girders.count': 6,
      'deck.carriageway': 9.7,
      'girder.distribution': 'grillage',
      'girder.position': 'interior',
    };
    const width = (across: string) => girder({ ...wide, 'loads.traffic.across': across }).value('interior.share.bD');
    expect(width('reduced') / width('full')).toSatisfy((ratio: number) => ratio > 0.75 && ratio < 0.99);
  });

  it('fails on any tension if it is segmental', () => {
    expect(girder({ 'girder.limits.tension': 'segmental' }).check('interior.service-tension')).toMatchObject({
      verdict: 'fail',
      capacity: 0,
      location: { en: 'x = 22 m, Daya layan III' },
    });
  });

  it('is checked over its lifting points, where the overhang adds to the prestress', () => {
    expect(girder({ 'girder.handling.liftPoint': 7.3 }).check('handling.lifting-tension').verdict).toBe('fail');
    expect(
      girder({ 'girder.handling.liftPoint': 0, 'girder.handling.liftImpact': 0 }).check('handling.lifting-compression')
        .ratio,
    ).toBeCloseTo(published.check('handling.transfer-compression').ratio!, 9);
  });

  it('is checked where a steep tendon levels out, between the regular stations', () => {
    const tendons = [1552, 1151, 751, 350].map((end, i) => tendon(19, end, i ? 100 : 250, end, 34));
    expect(girder({ 'girder.tendons': tendons }).check('handling.transfer-tension')).toMatchObject({
      verdict: 'fail',
      location: { en: expect.stringMatching(/^x = (3|2.55) m/) },
    });
  });

  it('takes the wider stirrups where their spacing changes', () => {
    const zones = [
      { from: 0, stirrups: 100, connectors: 100 },
      { from: 2.7, stirrups: 600, connectors: 100 },
      { from: 3.3, stirrups: 100, connectors: 100 },
    ];
    expect(girder({ 'girder.shear.zones': zones }).check('interior.shear')).toMatchObject({
      verdict: 'fail',
      location: { en: expect.stringMatching(/^x = (2.7|37.3) m/) },
    });
  });

  it('needs more than a plain plate under 19 strands', () => {
    expect(girder({ 'girder.anchorage.device': 'plate' }).check('end-block.bearing')).toMatchObject({
      verdict: 'fail',
      capacity: expect.closeTo(2185, -1),
    });
  });

  it.each([
    [{ 'girder.tendons.1.middle': 60 }, 'tendons.1.middle', 'leaves the concrete'],
    [{ 'girder.tendons.0.left': 2080 }, 'tendons.0.left', 'leaves the concrete'],
    [{ 'girder.tendons': [tendon(12, 1200, 800), tendon(12, 800, 800)] }, 'tendons.0.middle', 'room for 1'],
    [{ 'girder.tendons.3.right': 120 }, 'tendons.3.right', 'does not fit'],
    [{ 'girder.tendons.0.strands': 40 }, 'tendons.0.strands', 'more than half'],
    [{ 'girder.tendons': [] }, 'tendons', 'at least one'],
    [{ 'girder.bars.layers': [{ count: 28, diameter: 29, height: 60 }] }, 'bars.layers.0.count', 'do not fit'],
    [
      { 'girder.bars.layers': [{ count: 2, diameter: 16, height: 50 }], 'girder.limits.tension': 'segmental' },
      'bars.layers.0.count',
      'joints',
    ],
    [
      {
        'girder.section': {
          from: 'polygon',
          corners: [
            [0, 0],
            [400, 2000],
            [400, 0],
            [0, 1800],
          ].map(([y, z]) => ({ y, z })),
        },
      },
      'section.corners',
      'crosses itself',
    ],
    [
      {
        'girder.section': {
          from: 'polygon',
          corners: [
            [0, 0],
            [400, 0],
            [1200, 2000],
            [800, 2000],
          ].map(([y, z]) => ({ y, z })),
        },
      },
      'section.corners',
      'sideways',
    ],
    [{ 'girder.shear.zones.0.from': 1 }, 'shear.zones.0.from', 'start at 0'],
    [{ 'girder.concrete.fci': 55 }, 'concrete.fci', 'cannot be above'],
    [{ 'girder.diaphragms.depth': 2200 }, 'diaphragms.depth', 'deeper'],
  ])('names the field for %j', (settings, path, words) => {
    expect(girder(settings).element('girder').problems[0]).toMatchObject({
      path,
      message: { en: expect.stringContaining(words) },
    });
  });
});
