import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { calculate, only, reopenedBy, whole } from '../../../../test/support/examples';
import { calculated, logOf, option, projectOf, typedDeck } from '../../../../test/support/substructure';

const between = (min: number, max: number) => fc.integer({ min: 10 * min, max: 10 * max }).map((value) => value / 10);

describe('an abutment', () => {
  const abutment = (settings = {}, reactions = {}) =>
    calculated(projectOf('earthquake', 'abutment'), 'abutment', {
      ...typedDeck('abutment', reactions),
      'foundation.founded': 'soil',
      ...settings,
    });

  it('weighs what the published blocks weigh, with the fill between the wings alone', () => {
    const { value } = calculate(
      {},
      only(whole.gempolsewu, 'basis', 'deck', 'loads', 'soil', 'earthquake', 'girder', 'bearing', 'abutment'),
    );
    const W = ['b', 'a', 'w', 'f'].reduce((all, part) => all + value(`weights.W${part}`, 'abutment'), 0);
    expect(W / (4462.5 - 159)).toBeCloseTo(1, 1.7);
  });

  it('fills the space that its concrete leaves, whatever its shape', () => {
    fc.assert(
      fc.property(between(0.2, 1.2), between(0.4, 0.9), between(0.2, 0.9), (gap, thickness, bearing) => {
        const settings = {
          'backWall.gap': gap,
          'backWall.thickness': thickness,
          'wall.bearing': bearing,
          wings: { made: 'none' },
        };
        const { value } = abutment(settings);
        const area = (value('weights.Wb') + value('weights.Wa')) / 25 / 11 + value('weights.Wf') / 17.2 / 11;
        // All behind the back wall's face up to the road, the wall up to the seat, and the toe.
        expect(area).toBeCloseTo((3.5 + 1.2) * 3.6 + (3.5 + 1.2 - bearing - gap) * 2.4 + 3.5 * 1.5, 9);
      }),
      { numRuns: 6 },
    );
  });

  it('takes the least factors where weight helps', () => {
    const { value } = abutment().traced('stability.sliding-x', /^Kuat I, towards \+x/);
    const all = abutment().value;
    const concrete = 1400 + ['b', 'a', 'w'].reduce((sum, part) => sum + all(`weights.W${part}`), 0);
    expect(value('stability.sliding-x.P')).toBeCloseTo(0.75 * concrete + 0.7 * 250 + 0.8 * all('weights.Wf'), 6);
  });

  it('must stand before its deck is placed, unless the deck comes first', () => {
    const labels = (settings) =>
      abutment(settings)
        .check('stability.sliding-x')
        .cases.all.map(({ label }) => label.en)
        .join();
    expect(
      [labels({}), labels({ 'levels.sequence': 'deck-first' })].map((each) => each.includes('before the deck')),
    ).toEqual([true, false]);
  });

  it('is worse off with water behind it, at rest, and under a surcharge', () => {
    const usual = abutment().ratio('stability.sliding-x');
    for (const settings of [{ 'backfill.water': 3 }, { 'backfill.pressure': 'at-rest' }, { 'backfill.surcharge': 40 }])
      expect(abutment(settings).ratio('stability.sliding-x')).toBeGreaterThan(usual);
  });

  it.each([
    [{ 'levels.seat': 1.5 }, 'levels.seat'],
    [{ 'wall.bearing': -0.3 }, 'wall.bearing'],
    [{ 'backWall.gap': 3.5 }, 'backWall.gap'],
    [{ 'top.height': 2.8 }, 'top.height'],
    [{ 'backfill.phi': 15 }, 'backfill.phi'],
  ])('names the field at fault in %j', (settings, path) => {
    expect(abutment(settings).problems()).toEqual([path]);
  });
});

describe('a pier', () => {
  const project = projectOf('soil-profile', 'earthquake', 'pier', 'pile', 'pile-group', 'pile-cap');
  const pier = (settings = {}, reactions = {}) =>
    calculated(project, 'pier', { ...typedDeck('pier', reactions), ...settings });
  const bent = (count: number, spacing: number) => ({
    ...option('pier.section', 'circular'),
    'stem.count': count,
    'stem.spacing': spacing,
  });

  it('has a head that is a cantilever under its outer bearings', () => {
    const quiet = { TD: 0, TP: 0, EWs: 0, EWL: 0, depth: 0.2 };
    const { value } = pier({ ...option('pier.section', 'rectangular') }, quiet);
    const [deck, own] = [2 * (1.3 * 1400 + 2 * 250), 1.3 * 25 * 2.2 * 1.6];
    const gravity = (deck / 4) * (2.775 - 0.6 + (0.925 - 0.6)) + (own * 3.9 ** 2) / 2;
    const sway = value('head.top.cMy') * value('head.top.My');
    expect(value('head.top.Mu') + sway).toBeCloseTo(gravity, 6);
  });

  it('shares every load among the columns of a bent in equilibrium', () => {
    fc.assert(
      fc.property(fc.integer({ min: 2, max: 4 }), between(1.6, 2.5), (count, spacing) => {
        const { value } = pier(bent(count, spacing));
        const columns = Array.from({ length: count }, (_, i) => i + 1);
        for (const [cause, force, moment] of [
          ['deck', 1, 0],
          ['own', 1, 0],
          ['Ty', 0, 0],
          ['My', 0, 1],
        ] as const) {
          const [P, M] = ['P', 'M'].map((name) => (i) => value(`columns.column${i}.${name}.c${cause}`));
          expect(columns.reduce((all, i) => all + P(i), 0)).toBeCloseTo(force, 7);
          expect(columns.reduce((all, i) => all + P(i) * value(`weights.y${i}`) + M(i), 0)).toBeCloseTo(moment, 7);
        }
      }),
      { numRuns: 4 },
    );
  });

  it('bends the head of a bent, and the cap between its columns, both ways', () => {
    const { all, value } = pier(bent(2, 7));
    expect(
      Math.min(value('head.top.Mu'), value('head.bottom.Mu'), all.check('top-y.flexure', 'pile-cap').demand),
    ).toBeGreaterThan(100);
  });

  it('reduces the earthquake on its stem by R, and not on its foundation', () => {
    const { value } = pier({ ...option('pier.section', 'circular'), 'stem.height': 8 });
    expect([value('earthquake.x.R'), value('earthquake.x.Rf')]).toEqual([2, 1]);
    expect(value('foot.TxEQX')).toBeCloseTo(value('earthquake.x.EQ') / 2, 9);
    expect(value('loads.TxEQX')).toBeGreaterThan(value('earthquake.x.EQ'));
  });

  it('swings more slowly on pads than on fixed bearings', () => {
    const fixed = pier({ 'deck.bearings': { type: 'fixed', share: 0.5, friction: 0.15 } });
    expect(pier().value('earthquake.x.T')).toBeGreaterThan(2 * fixed.value('earthquake.x.T'));
    expect(fixed.value('earthquake.x.Csm')).toBe(fixed.all.value('spectrum.SDS', 'earthquake'));
  });

  it('fails piles that do not allow for its scour', () => {
    const wet = option('pier.river', 'wet', { velocity: 3 });
    expect(pier(wet).all.check('layout.scour', 'pile-group').verdict).toBe('fail');
    expect(pier({ ...wet, 'foundation.founded': 'soil' }).failing()).toContain('scour.base');
  });

  it.each([
    [option('pier.river', 'wet', { flood: 9 }), 'river.flood'],
    [{ 'head.length': 5 }, 'head.length'],
    [{ 'second.offset': 1.2 }, 'second.offset'],
    [bent(2, 1), 'stem.spacing'],
    [{ 'head.blocks': [] }, 'head.blocks'],
  ])('names the field at fault in %j', (settings, path) => {
    expect(pier(settings).problems()).toEqual([path]);
  });
});

describe('an embankment', () => {
  const soft = logOf(
    [
      [8, 'clay', 3],
      [22, 'sand', 30],
    ],
    { Cc: 0.4, e0: 1.4 },
  );
  const fill = (settings = {}) =>
    calculated(projectOf('soil-profile', 'embankment'), 'embankment', settings, {
      ...soft,
      'soil-profile.layers.1.Cc': 0,
    });

  it('is helped by drains with time, and by columns', () => {
    const treated = [
      option('embankment.treatment', 'drains', { time: 30 }),
      option('embankment.treatment', 'drains'),
      option('embankment.treatment', 'columns'),
    ];
    const [bare, early, late, columns] = [{}, ...treated].map((each) => fill(each));
    expect(bare.failing()).toEqual(['stability.bearing', 'stability.slip', 'settlement.after-opening']);
    expect(late.value('settlement.Sr')).toBeLessThan(early.value('settlement.Sr'));
    expect(late.value('settlement.S')).toBeCloseTo(bare.value('settlement.S'), 9);
    expect(columns.failing()).toEqual([]);
  });
});

describe('the examples', () => {
  const failingIn = ({ results }) =>
    results.filter(({ checks }) => checks.some(({ verdict }) => verdict === 'fail')).map(({ id }) => id);

  it('fail as published where the study’s numbers say so', () => {
    const { check, value } = calculate({}, whole.gempolsewu);
    expect([value('site.Nmean', 'soil'), value('loads.TTAall', 'abutment')]).toEqual([
      expect.closeTo(2.44, 2),
      expect.closeTo(993.1, 1),
    ]);
    expect(value('spt.Qall', 'pile-800')).toBeCloseTo(745.6, 0);
    for (const id of ['abutment-piles', 'pier-piles'])
      expect(
        ['axial.soil-service', 'axial.group', 'section.axial-service'].map((each) => check(each, id).verdict),
      ).toEqual(['fail', 'fail', 'pass']);
    expect(check('wing.horizontal.flexure', 'abutment').ratio).toBeGreaterThan(2);
    expect(failingIn(calculate({}, whole.tangerang))).toEqual(['girder']);
  });

  it.each([whole.gempolsewuRevised, whole.tangerangRevised])(
    'leave nothing failing or unchecked in $name',
    (project) => {
      const { results } = calculate({}, project);
      expect(results.filter(({ status }) => status !== 'ok')).toEqual([]);
      const open = results.flatMap(({ id, checks }) =>
        checks.filter(({ verdict }) => /fail|not-checked/.test(verdict)).map((each) => `${id} ${each.id}`),
      );
      expect(open).toEqual([]);
    },
  );

  it('carry thicker asphalt down to the caps, and leave the soil and the fill alone', () => {
    const elements = (settings) =>
      new Set(reopenedBy(settings, whole.gempolsewuRevised).map((each) => each.split(' ')[0]));
    const asphalt = elements({ 'deck.surfacing.asphalt': 120 });
    expect(
      ['abutment', 'abutment-cap', 'pier-piles', 'soil', 'pier-pile', 'fill'].map((id) => asphalt.has(id)),
    ).toEqual([true, true, true, false, false, false]);
    expect(elements({ 'pier-cap.topX.spacing': 140 })).toEqual(new Set(['pier-cap']));
  });
});
