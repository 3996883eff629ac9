import { evaluateProject } from '@bentang/project';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  calculate,
  gempolsewu,
  gempolsewuRevised,
  only,
  revised,
  type Settings,
} from '../../../../test/support/examples';
import { initialInputs, kinds } from '..';

const element = (kind: string, links: Record<string, string>) => ({
  id: kind,
  kind,
  name: kind,
  inputs: { ...initialInputs(kinds.find(({ id }) => id === kind)!.inputs), ...links },
});
const alone = { ...gempolsewu, elements: [gempolsewu.elements[0], element('concrete-section', { basis: 'basis' })] };
const section = (settings: Settings) => {
  const found = calculate(
    Object.fromEntries(Object.entries(settings).map(([path, value]) => [`concrete-section.${path}`, value])),
    alone,
  );
  return { ...found, check: (id: string) => found.check(id, 'concrete-section') };
};
const deckOnly = only(gempolsewu, 'basis', 'deck', 'loads', 'railing', 'sidewalk', 'slab', 'approach');

describe('a reinforced section on its own', () => {
  it('resists what the formulas give', () => {
    const { check } = section({});
    const [d, T] = [600 - 40 - 10 - 11, Math.PI * 22 ** 2 * 420];
    expect(check('section.flexure').capacity).toBeCloseTo((0.8 * T * (d - T / (1.7 * 30 * 350))) / 1e6, 8);
    expect(check('section.shear').capacity).toBeCloseTo(
      (0.7 * ((Math.sqrt(30) * 350 * d) / 6 + (50 * Math.PI * 420 * d) / 150)) / 1000,
      8,
    );
  });

  it('balances its forces where the bars do not yield, and then fails on ductility', () => {
    const { check, value } = section({ 'section.bars': { count: 12, diameter: 32, layers: 3 } });
    const step = (id: string) => value(`section.${id}`, 'concrete-section');
    expect(step('fs')).toBeLessThan(420);
    expect(0.85 * 30 * 350 * step('a')).toBeCloseTo(step('As') * step('fs'), 3);
    expect(check('section.ductility').verdict).toBe('fail');
  });

  it('is just strong enough with the area that it advises', () => {
    fc.assert(
      fc.property(fc.integer({ min: 20, max: 450 }), (Mu) => {
        const { check, value } = section({ 'forces.Mu': Mu });
        const isEnough = value('section.As', 'concrete-section') >= value('section.Asreq', 'concrete-section');
        expect(check('section.flexure').verdict).toBe(isEnough ? 'pass' : 'fail');
      }),
      { numRuns: 30 },
    );
  });

  it('fails, and advises nothing, where no area would do', () => {
    expect(section({ 'forces.Mu': 5000 }).check('section.flexure')).toMatchObject({
      verdict: 'fail',
      steps: { advice: [] },
    });
  });

  it('needs stirrups in a beam at half of the concrete’s shear, but not in a slab', () => {
    const bare = { 'section.stirrups': { layout: 'none' }, 'forces.Vu': 90 };
    expect(section(bare).failing()).toEqual(['section.least-stirrups']);
    expect(section({ ...bare, 'section.member': 'slab' }).failing()).toEqual([]);
  });

  it('compares the strength where no cover would do', () => {
    expect(section({ 'materials.exposure': 'C', 'materials.fc': 25 }).check('durability.cover')).toMatchObject({
      verdict: 'fail',
      demand: 30,
      unit: 'MPa',
    });
  });
});

describe('the deck’s members', () => {
  it('put a wheel on an overhang that reaches under the road', () => {
    const { value, check } = calculate(
      { 'deck.girders.overhang': 1.8, 'deck.carriageway': 7.65, 'slab.footway': 'prevented' },
      deckOnly,
    );
    expect(value('overhang.MTT', 'slab')).toBeCloseTo((146.25 * 0.75) / (0.8 * 0.75 + 1.143), 8);
    expect(check('overhang.flexure', 'slab').verdict).toBe('fail');
  });

  it('find that the published parapet is no traffic barrier, and that a stout wall is', () => {
    expect(calculate({ 'railing.wall.impact': '2' }, deckOnly).failing()).toEqual(
      expect.arrayContaining(['wall.impact', 'wall.height']),
    );
    const stout = {
      'railing.wall': {
        made: 'concrete',
        height: 0.9,
        thickness: 300,
        impact: '4',
        upright: { diameter: 16, spacing: 150 },
        level: { diameter: 13, spacing: 150 },
      },
    };
    const { check, value } = calculate(stout, deckOnly);
    const [Mc, Mw] = ['Mc', 'Mw'].map((id) => value(`wall.impact.${id}`, 'railing'));
    // The pattern's length is the one that resists least.
    const least = Math.min(
      ...Array.from({ length: 4000 }, (_, i) => 0.6 + i / 1000).map(
        (Lc) => (2 * (Mw + (Mc * Lc ** 2) / 0.9)) / (2 * Lc - 1.07),
      ),
    );
    expect(check('wall.impact', 'railing')).toMatchObject({ verdict: 'pass', capacity: expect.closeTo(least, 2) });
  });

  it('make the overhang outlast a linked traffic barrier', () => {
    const wall = (spacing: number) => ({
      'slab.railing': 'railing',
      'railing.wall': {
        made: 'concrete',
        height: 0.9,
        thickness: 250,
        impact: '2',
        upright: { diameter: 13, spacing },
        level: { diameter: 13, spacing: 200 },
      },
    });
    const { check, value } = calculate(wall(300), deckOnly);
    const [Mc, T] = ['Mc', 'T'].map((id) => value(`wall.impact.${id}`, 'railing'));
    const [force, a] = [
      value('slab.hogging.As', 'slab') * 0.4,
      (value('slab.hogging.As', 'slab') * 400 - 1000 * T) / 21_250,
    ];
    expect(check('overhang.impact', 'slab').capacity).toBeCloseTo(
      (force * (160.5 - a / 2) - (T * (200 - a)) / 2) / 1000,
      8,
    );
    expect(check('overhang.impact', 'slab').demand).toBeGreaterThan(Mc + 0.4 * T);
    expect(calculate(wall(100), deckOnly).check('overhang.impact', 'slab').verdict).toBe('fail');
    expect(calculate({ 'slab.railing': 'railing' }, deckOnly).check('overhang.impact', 'slab').verdict).toBe(
      'not-applicable',
    );
  });

  it('rack the end diaphragm with the force on linked shear keys', () => {
    const { check, value } = calculate(
      { 'diaphragm.earthquake': { seat: 'seat' } },
      only(gempolsewu, 'basis', 'deck', 'loads', 'soil', 'earthquake', 'girder', 'seat', 'diaphragm'),
    );
    // Four reactions of 0.3 and 0.1 of the overturning moment over the spacing.
    expect(value('diaphragm.VEQ', 'diaphragm')).toBeCloseTo(
      (0.4 * value('keys.Hy', 'seat') * (0.75 * 2.3 - 0.15)) / 1.85,
      8,
    );
    expect(check('diaphragm.shear', 'diaphragm')).toMatchObject({ verdict: 'fail', location: { en: 'Ekstrem I' } });
  });

  it('load the end diaphragm with the span when it is jacked', () => {
    const { check, value } = calculate({ 'diaphragm.jacking': { under: 'diaphragm', offset: 500 } }, gempolsewu);
    expect(check('diaphragm.hogging.flexure', 'diaphragm')).toMatchObject({
      verdict: 'fail',
      demand: expect.closeTo(0.65 * Math.max(value('reactions.interior.RD'), value('reactions.exterior.RD')), 6),
    });
  });

  it('restrain a span of several by its response, and a single one by the ground’s acceleration', () => {
    const force = (spans: number) => {
      const { value } = calculate({ 'deck.spans': spans, 'girder.distribution': 'lever' }, gempolsewuRevised);
      return value('keys.Hy', 'seat') / value('keys.W', 'seat');
    };
    expect([force(2), force(1)]).toEqual([expect.closeTo(0.85 / 0.8, 6), expect.closeTo(0.361855, 6)]);
  });

  it('say so when a short log leaves the site class open', () => {
    const blows = [{ thickness: 12, value: 20 }];
    expect(
      calculate({ 'earthquake.site': { from: 'N', blows } }, only(gempolsewu, 'basis', 'earthquake')).check(
        'site.depth',
        'earthquake',
      ).verdict,
    ).toBe('not-checked');
  });

  it('serve a steel girder under the loads of 2005', () => {
    const added = [element('deck-slab', { loads: 'loads' }), element('elastomeric-bearing', { girder: 'girder' })];
    const results = evaluateProject({ elements: [...revised.elements, ...added] }).slice(-2);
    expect(results.map(({ status }) => status)).toEqual(['ok', 'ok']);
    expect(
      results.flatMap(({ steps }) =>
        steps.filter(({ provision }) => provision?.standard === 'SNI 1725:2016').map(({ id }) => id),
      ),
    ).toEqual([]);
  });

  it.each([
    [{ 'slab.materials.cover': 110 }, 'slab', 'materials.cover', 'is 200 mm thick'],
    [{ 'slab.bottom.spacing': 35 }, 'slab', 'bottom.spacing', 'at least 44 mm'],
    [{ 'approach.thickness': 100 }, 'approach', 'materials.cover', 'need 101 mm'],
    [{ 'railing.posts.bars.count': 20 }, 'railing', 'posts.bars.count', 'Add a layer'],
    [{ 'deck.barrier.width': 0.75 }, 'sidewalk', 'footway.kerb', 'no footway'],
  ])('name the field for %j', (settings, id, path, words) => {
    expect(calculate(settings, deckOnly).element(id).problems[0]).toMatchObject({
      path,
      message: { en: expect.stringContaining(words) },
    });
  });
});
