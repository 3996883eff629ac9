import { defineKind, link } from '@bentang/elements';
import { text } from '@bentang/sheet';
import { describe, expect, it } from 'vitest';
import { calculate, changed, published, type Settings } from '../../../test/support/examples';
import { evaluateProject, Evaluator, parseProject, withInput } from '.';

const statuses = (results: ReturnType<typeof evaluateProject>) =>
  Object.fromEntries(results.map(({ id, status }) => [id, status]));
const withInputs = (id: string, inputs: object) => ({
  elements: published.elements.map((element) =>
    element.id === id ? { ...element, inputs: { ...element.inputs, ...inputs } } : element,
  ),
});

function reopenedBy(settings: Settings) {
  const after = calculate(settings);
  return calculate()
    .element('girder')
    .checks.filter(({ id, fingerprint }) => after.check(id).fingerprint !== fingerprint)
    .map(({ id }) => id);
}

describe('evaluation', () => {
  it('tells of each element that it calculates anew', () => {
    const evaluator = new Evaluator();
    const heard = (project) => {
      const all = [];
      evaluator.evaluate(project, (progress) => all.push(progress));
      return all;
    };
    const total = published.elements.length;
    expect(heard(published)).toEqual(published.elements.map(({ id }, done) => ({ element: id, done, total })));
    expect(heard(published)).toEqual([]);
  });

  it('recalculates only a changed element and those that depend on it', () => {
    const evaluator = new Evaluator();
    const before = evaluator.evaluate(published);
    const project = changed(published, { 'loads.wind.speed': 35 });
    const after = evaluator.evaluate(project);
    expect(after.filter((result, i) => result !== before[i]).map(({ id }) => id)).toEqual([
      'loads',
      'girder',
      'volumes',
    ]);
    expect(after).toEqual(evaluateProject(project));
  });

  it('recovers once a bad input is mended or a deleted element returns', () => {
    const evaluator = new Evaluator();
    for (const broken of [changed(published, { 'deck.span': 0 }), { elements: published.elements.slice(1) }]) {
      expect(statuses(evaluator.evaluate(broken)).girder).toBe('blocked');
      expect(evaluator.evaluate(published)).toEqual(evaluateProject(published));
    }
  });

  it('does not depend on the order or the names of the elements', () => {
    const shuffled = { elements: published.elements.map((element) => ({ ...element, name: 'x' })).reverse() };
    expect(evaluateProject(shuffled).reverse()).toEqual(evaluateProject(published));
  });

  it('blocks just the dependants of an invalid element', () => {
    const { results, element } = calculate({ 'loads.wind.speed': -1 });
    expect(statuses(results)).toEqual({
      basis: 'ok',
      deck: 'ok',
      loads: 'invalid',
      girder: 'blocked',
      volumes: 'blocked',
    });
    expect(element('volumes')).toMatchObject({ blockedBy: ['loads'], checks: [], steps: [] });
  });

  it('reports every bad input at once', () => {
    const [, , , girder] = evaluateProject(
      withInputs('girder', { web: { depth: 'deep', thicknes: 8 }, position: 'middle', weld: 6, loads: 'deck' }),
    );
    expect(Object.fromEntries(girder.problems.map(({ path, message }) => [path, message.en]))).toEqual({
      loads: 'Loads must be linked to a road-loads, but "deck" is a road-deck.',
      position: 'Position must be one of interior, exterior, not "middle".',
      'web.thicknes': 'There is no input named "thicknes" here. The inputs are depth, thickness.',
      'web.depth': 'Web depth must be a number, not "deep".',
      'web.thickness': 'Web thickness needs a value.',
      weld: 'Flange-to-web welds must be a group of inputs, not 6.',
    });
  });

  it('points to the field of another element that puts a formula out of range', () => {
    expect(calculate({ 'deck.girders.spacing': 5 }).element('loads').problems).toMatchObject([
      { element: 'deck', path: 'girders.spacing' },
    ]);
  });

  it('refuses an unknown kind and a second design basis', () => {
    const elements = [
      ...published.elements,
      { ...published.elements[0], id: 'second' },
      { id: 'odd', kind: 'odd', name: '', inputs: {} },
    ];
    expect(statuses(evaluateProject({ elements }))).toMatchObject({ girder: 'ok', second: 'invalid', odd: 'invalid' });
  });

  const words = { title: text('Link'), description: text('Link'), notCovered: [] };

  it('refuses a cycle', () => {
    const ring = defineKind({
      ...words,
      id: 'ring',
      inputs: { next: link({ id: 'ring' }, text('Next')) },
      calculate: () => ({ outputs: 1 }),
    });
    const elements = [
      ['a', 'b'],
      ['b', 'a'],
    ].map(([id, next]) => ({ id, kind: 'ring', name: id, inputs: { next } }));
    expect(new Evaluator([ring]).evaluate({ elements })).toMatchObject([
      { status: 'blocked' },
      { status: 'invalid', problems: [{ path: 'next' }] },
    ]);
  });

  it('turns a fault in a kind into a problem, never a result', () => {
    const faulty = defineKind({
      ...words,
      id: 'faulty',
      inputs: {},
      calculate: (s) => ({ outputs: s.step('a', 'kN', text('a'))`1[m]` }),
    });
    expect(
      new Evaluator([faulty]).evaluate({ elements: [{ id: 'a', kind: 'faulty', name: 'a', inputs: {} }] }),
    ).toMatchObject([
      { status: 'invalid', problems: [{ message: { en: expect.stringContaining('DimensionError') } }] },
    ]);
  });

  it('traces a case that does not govern', () => {
    const traced = new Evaluator().trace(published, 'girder', { check: 'shear.interior-panel', index: 1 });
    const check = traced?.checks.find(({ id }) => id === 'shear.interior-panel');
    expect(check).toMatchObject({
      location: { en: 'Panel 3, x = 5.15 to 8 m' },
      ratio: calculate().check('shear.interior-panel').cases?.all[1].ratio,
    });
    expect(new Evaluator().trace(published, 'girder', { check: 'shear.interior-panel', index: 9 })).toBeUndefined();
  });
});

describe('what an edit reopens', () => {
  it.each([
    [{ 'girder.weld.leg': 8 }, ['weld.strength', 'weld.strength-composite', 'weld.minimum-size']],
    [{ 'girder.bearingStiffeners.clip': 30 }, ['bearing.contact']],
    [{ 'loads.construction.load': 2 }, ['flexure.pour']],
    [
      { 'loads.fatigue.cycles': 3e6 },
      ['studs.fatigue', 'fatigue.stiffener-toe', 'fatigue.web-foot', 'fatigue.bottom-flange'],
    ],
    [{ 'deck.spans': 2, 'deck.barrier.weight': 9, 'volumes.compare.count': 3 }, []],
  ])('%j', (settings, reopened) => {
    expect(reopenedBy(settings)).toEqual(reopened);
  });

  it('follows a load down the links, and leaves the details alone', () => {
    const reopened = reopenedBy({ 'deck.surfacing.asphalt': 120 });
    expect(reopened).toEqual(
      expect.arrayContaining(['shear.end-panel', 'flexure.steel', 'weld.strength', 'bearing.column']),
    );
    expect(
      reopened.filter((id) => ['flexure.pour', 'weld.minimum-size', 'bearing.fit', 'deflection.live'].includes(id)),
    ).toEqual([]);
  });

  it('keeps the fingerprints of released versions', () => {
    // Stored approvals name these. If one moves with no change of method or value, every approval of that check reopens.
    expect(
      Object.fromEntries(
        calculate()
          .element('girder')
          .checks.map(({ id, fingerprint }) => [id, fingerprint]),
      ),
    ).toMatchSnapshot();
  });
});

describe('overridden factors', () => {
  const override = (value: number, reason = 'The owner controls the overlay') => ({
    'basis.overrides': [{ factor: 'rsni-t-02-2005/superimposed', value, reason }],
  });

  it('reach every element downstream, with the reason on each check that uses them', () => {
    const { check } = calculate(override(1.4));
    expect(check('shear.end-panel').demand).toBeCloseTo(465.199 - 0.6 * 3.0128 * 8, 2);
    expect(check('shear.end-panel').overrides).toMatchObject([
      { value: 1.4, standardValue: 2, reason: 'The owner controls the overlay' },
    ]);
    expect(check('flexure.pour').overrides).toEqual([]);
  });

  it('need a reason and a sensible value', () => {
    expect(calculate(override(1.4, ' ')).element('basis').problems).toMatchObject([{ path: 'overrides.0.reason' }]);
    const generous = { 'basis.overrides': [{ factor: 'sni-03-1729-2002/shear', value: 1.2, reason: 'To pass' }] };
    expect(calculate(generous).element('basis').problems).toMatchObject([{ path: 'overrides.0.value' }]);
  });
});

describe('project files', () => {
  it.each([
    [[], 'the file:'],
    [{ ...published, format: 2 }, 'format: 2 needs a newer Bentang'],
    [{ ...published, elements: [{ id: 'a.b', kind: 'x', inputs: {} }] }, 'elements.0.id'],
    [{ ...published, elements: [published.elements[0], published.elements[0]] }, 'elements.1.id: "basis" is already'],
    [JSON.parse('['.repeat(99) + ']'.repeat(99)), 'nests'],
  ])('names what is wrong with a file', (data, cause) => {
    expect(() => parseProject(data)).toThrow(cause);
  });

  it.each([
    ['pier.height', '1', 'no element "pier"'],
    ['girder.web.width', '1', 'The inputs there are depth, thickness'],
    ['girder.web.__proto__', '1', 'no input named'],
    ['girder.web.depth', '1,420', 'could be 1.42 or 1420'],
    ['girder.web.depth', '2 kN', 'cannot be converted'],
    ['girder.stiffeners.positions', '[]', 'no effect while layout is "regular"'],
    ['girder.crossFrames.positions.5.x', '1', 'no row "5"'],
  ])('refuses to set %s to %s', (path, value, cause) => {
    expect(() => withInput(published, path, value)).toThrow(cause);
  });
});
