import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { estimator } from '@bentang/documents/estimate';
import { initialInputs, kinds } from '@bentang/elements';
import { changed, only, published, whole } from '../../../../test/support/examples';
import { cheapestByEnumeration } from '../../../../test/support/sizing';
import { evaluateProject, Evaluator, parseProject, sizeElement, variablesOf, withSettings } from '..';
import { fieldAt } from '../inputs';
import { escapedChecks } from './demands';
import { restingOn } from './trials';
import { freeVariablesOf, Inputs, sizingOf } from './variables';

const THOROUGH = process.env.THOROUGH === '1';
const example = (name: string) => parseProject(JSON.parse(readFileSync(`examples/${name}.json`, 'utf8')));
const part = (name: string, id: string) => restingOn(example(name), [id]);
const size = (project, order, host = {}) => sizeElement(project, order, { estimator, ...host });
const freeing = (ranges: Record<string, readonly (number | string)[]>) =>
  Object.entries(ranges).map(([id, [from, to]]) => ({ id, from, to }));
const settings = ({ changes }) => Object.fromEntries(changes.map(({ path, after }) => [path, after]));
const failing = (project, id: string) => {
  const result = evaluateProject(project).find((each) => each.id === id)!;
  return result.status === 'ok'
    ? result.checks.filter(({ verdict }) => verdict === 'fail').map((check) => check.id)
    : [result.status];
};

const bearing = restingOn(whole.tangerang, ['bearing']);
const MENDS = {
  'girder.weld.leg': 6,
  'girder.bearingStiffeners.width': 140,
  'girder.stiffeners.endPanel': 1800,
  'girder.stiffeners.interiorPanels': 6,
};
const mended = changed(published, MENDS);
const priced = (project, rates) => ({
  elements: [
    ...project.elements,
    { id: 'prices', kind: 'unit-prices', name: 'Prices', inputs: { rates, overhead: 0, tax: 0 } },
  ],
});

describe('a small space', () => {
  it('gives the optimum that trying every design gives, from fewer designs', () => {
    const range = (id: string, most: number) => {
      const { values } = variablesOf(bearing, 'bearing').find((each) => each.id === id)!;
      return fc.nat(most).map((first) => ({ id, from: values[first], to: values[first + 2] }));
    };
    let [tried, all] = [0, 0];
    fc.assert(
      fc.property(
        fc.tuple(range('pad.length', 5), range('pad.width', 8), range('pad.layers', 3), range('pad.ti', 3)),
        fc.constantFrom(1, 0.9, 0.7),
        (free, target) => {
          const order = { elementId: 'bearing', free, target };
          const proposal = size(bearing, order);
          const least = cheapestByEnumeration(bearing, order, (id) => (id.startsWith('pad.') ? 1 : target));
          expect([proposal.method, proposal.passes]).toEqual(['exhaustive', least !== undefined]);
          if (least) expect(proposal.cost.after / least).toBeCloseTo(1, 9);
          [tried, all] = [tried + proposal.trials, all + proposal.designs];
        },
      ),
      { numRuns: THOROUGH ? 60 : 2 },
    );
    expect(tried).toBeLessThan(all);
  });

  it('follows the project’s prices, also where a larger size is the cheaper', () => {
    const slab = restingOn(whole.tangerang, ['slab']);
    const order = { elementId: 'slab', free: freeing({ 'top.diameter': [13, 25], 'top.spacing': [150, 250] }) };
    const project = priced(slab, [
      { item: 'reinforcement', price: 20_000 },
      { item: 'reinforcement', grade: 'D22', price: 1000 },
    ]);
    const proposal = size(project, order);
    expect(settings(proposal)['top.diameter']).toBe(22);
    expect(proposal.cost.after / cheapestByEnumeration(project, order)!).toBeCloseTo(1, 9);
    expect(proposal.quantities.find(({ grade }) => grade.startsWith('D22'))).toMatchObject({
      price: 1000,
      isDefault: false,
    });
    expect(settings(size(slab, order))['top.diameter']).not.toBe(22);
  });

  it.runIf(THOROUGH)('that is searched instead gives a girder within 3% of the optimum', () => {
    const free = freeing({
      'web.thickness': [8, 10],
      'stiffeners.weldStop': [40, 40],
      'topFlange.thickness': [12, 20],
      'bottomFlange.thickness': [12, 20],
      'stiffeners.endPanel': [1400, 1800],
      'stiffeners.interiorPanels': [4, 7],
    });
    const order = { elementId: 'girder', free };
    const proposal = size(mended, order);
    expect(proposal.method).toBe('search');
    expect(proposal.cost.after / cheapestByEnumeration(mended, order)!).toBeLessThan(1.03);
  });
});

describe('a proposal', () => {
  it('keeps a present design that nothing beats, whose value need not be stock', () => {
    const project = changed(mended, { 'girder.stiffeners.endPanel': 1777 });
    const free = freeing({ 'stiffeners.endPanel': [1700, 1800] });
    expect(size(project, { elementId: 'girder', free })).toMatchObject({ passes: true, changes: [], reopened: [] });
  });

  it('holds strength to the target, and detailing only to 1', () => {
    const free = freeing({ 'stiffeners.endPanel': [1400, 1800], 'studs.pitch': [200, 250] });
    const { passes, checks } = size(mended, { elementId: 'girder', free, target: 0.8 });
    const after = (id: string) => checks.find((check) => check.id === id)!.after!.ratio;
    expect(passes).toBe(true);
    for (const id of ['shear.end-panel', 'studs.number']) expect(after(id)).toBeLessThanOrEqual(0.8);
    expect(after('stiffener.slenderness')).toBeGreaterThan(0.9);
  });

  it('names the checks that bind, and those that no free variable moves', () => {
    const proposal = size(published, { elementId: 'girder', free: freeing({ 'stiffeners.endPanel': [2200, 2400] }) });
    expect(proposal).toMatchObject({ passes: false, method: 'exhaustive' });
    expect(proposal.binding).toEqual([
      { id: 'weld.minimum-size', isFixed: true },
      { id: 'shear.end-panel', isFixed: false },
      { id: 'bearing.fit', isFixed: true },
    ]);
  });

  it('keeps a linked element passing, or else says what breaks, and lists what reopens', () => {
    const project = changed({ ...published, ...bearing }, MENDS);
    const order = { elementId: 'girder', free: freeing({ 'bottomFlange.width': [325, 425] }) };
    expect(size(project, order)).toMatchObject({ passes: true, changes: [], linked: [] });

    const proposal = size(project, { ...order, ignoreLinked: true });
    expect(settings(proposal)).toEqual({ 'bottomFlange.width': 325 });
    expect(proposal.linked).toMatchObject([
      { id: 'bearing', failing: { before: 0, after: 1 }, broken: [{ id: 'pad.fit' }] },
    ]);
    expect(failing(withSettings(project, proposal.changes), 'bearing')).toEqual(['pad.fit']);
    // The girder's own weight reaches the bearing.
    expect(proposal.reopened).toContainEqual({ elementId: 'bearing', checkId: 'service.stress' });
    expect(proposal.reopened).not.toContainEqual({ elementId: 'girder', checkId: 'studs.gauge' });
  });

  it('is the best so far when time runs out, and says so', () => {
    let done = 0;
    const host = { onProgress: (progress) => (done = progress.done), isLate: () => done >= 3 };
    expect(size(published, { elementId: 'girder' }, host)).toMatchObject({
      method: 'stopped',
      trials: 3,
      passes: false,
    });
  });

  it('is refused for an element without a result, and for a range with no value', () => {
    expect(() => size(changed(published, { 'deck.span': -1 }), { elementId: 'girder' })).toThrow(
      /"girder" has no result/,
    );
    expect(() => size(published, { elementId: 'girder', free: freeing({ 'web.thickness': [8.5, 9.5] }) })).toThrow(
      /web.thickness has no buildable value/,
    );
    expect(() => size(published, { elementId: 'girder', free: [{ id: 'steel.fy' }] })).toThrow(/cannot be varied/);
  });
});

describe('a check that is escaped', () => {
  it('is not met, however it goes away', () => {
    const result = (verdict?: string) => ({ checks: verdict ? [{ id: 'a', verdict, ratio: null }] : [] }) as never;
    const escapes = (before?: string, after?: string, mayLapse = false) =>
      escapedChecks(result(before), result(after), { sizing: { mayLapse: /a/ }, target: 1, mayLapse }).length > 0;
    for (const before of ['pass', 'fail'])
      for (const after of ['not-checked', 'not-applicable', undefined]) expect(escapes(before, after)).toBe(true);
    for (const before of ['fail', 'not-applicable', undefined]) expect(escapes(before, 'not-checked', true)).toBe(true);
    expect([escapes('not-checked', 'not-checked'), escapes('pass', 'not-applicable', true)]).toEqual([false, false]);
  });

  it('does not let one row of piles pass by leaving the moment unchecked', () => {
    const project = part('gempolsewu-revised', 'abutment-piles');
    const proposal = size(project, { elementId: 'abutment-piles', free: freeing({ 'layout.alongX': [1, 1] }) });
    expect(proposal).toMatchObject({ passes: false, changes: [] });
  });

  it('lapses only where the kind allows it and nothing else passes, and is then marked', () => {
    const lapsed = (thickness: readonly number[]) => {
      const free = freeing({ 'web.thickness': thickness, 'stiffeners.weldStop': [36, 80] });
      const { passes, checks } = size(mended, { elementId: 'girder', free });
      return [passes, checks.some(({ hasLapsed }) => hasLapsed)];
    };
    expect([lapsed([8, 8]), lapsed([18, 18])]).toEqual([
      [true, false],
      [true, true],
    ]);
  });
});

describe('the declarations', () => {
  const examples = readdirSync('examples')
    .filter((file) => file.endsWith('.json'))
    .map((file) => example(file.slice(0, -5)));

  it('name only inputs that exist', () => {
    const fresh = {
      elements: kinds.map(({ id, inputs }) => ({
        id,
        kind: id,
        name: id,
        inputs: initialInputs(inputs, ([first]) => first),
      })),
    };
    const fieldsOf = (id: string) => kinds.find((kind) => kind.id === id)!.inputs;
    for (const project of [fresh, ...examples])
      for (const element of project.elements)
        for (const { path, via = [] } of sizingOf(element)?.variables?.(new Inputs(project, element)) ?? []) {
          const holders = via.reduce(
            (ids, link) => ids.flatMap((id) => (fieldAt(fieldsOf(id), link) as never as { kinds })?.kinds ?? []),
            [element.kind],
          );
          // One list of sizes serves every sort of foundation slab.
          if (/^(base|cap)\.\w+$/.test(path)) continue;
          // The same bars serve every shape of column.
          if (/\.(ties|hoops)\./.test(path) && via.length > 0) continue;
          expect(
            holders.some((id) => fieldAt(fieldsOf(id), path.replace('*', '0'))),
            `${element.kind} ${path}`,
          ).toBe(true);
        }
  });

  it.runIf(THOROUGH)('save nothing on an input that no check rests on', { timeout: 900_000 }, () => {
    const [seen, idle] = [new Set<string>(), [] as string[]];
    for (const whole of examples) {
      const evaluator = new Evaluator();
      const results = evaluator.evaluate(whole);
      for (const [i, element] of whole.elements.entries()) {
        const { id, kind } = element;
        const form = `${kind} ${results[i].checks.map((check) => check.id + (check.ratio === null)).join()}`;
        if (seen.has(form) || kind === 'truss') continue;
        seen.add(form);
        // The slow ones stay, so that the evaluator remembers them.
        const slow = whole.elements.flatMap((each) => (/^(building|truss)$/.test(each.kind) ? each.id : []));
        const needed = restingOn(whole, [id, ...slow]);
        const prints = (content) =>
          evaluator
            .evaluate(content)
            .find((each) => each.id === id)!
            .checks.map(({ fingerprint }) => fingerprint)
            .join();
        const present = prints(needed);
        for (const { path, values, current, freedom } of freeVariablesOf(whole, element)) {
          const after = values[values.indexOf(current) + (freedom.stock.dearer === 'down' ? 1 : -1)];
          if (freedom.via || !freedom.stock.dearer || after === undefined) continue;
          if (prints(withSettings(needed, [{ element: id, path, after }])) === present)
            idle.push(`${kind} ${id} ${path}`);
        }
      }
    }
    // A cap's check finds no tension in its top, which then keeps the lightest mesh.
    expect(idle.filter((each) => !/^pile-cap .* top[XY]/.test(each))).toEqual([]);
  });

  const basis = only(published, 'basis').elements;
  const typed = (kind: string, changes) =>
    changed(
      {
        ...published,
        elements: [
          ...basis,
          {
            id: 'it',
            kind,
            name: kind,
            inputs: initialInputs(kinds.find(({ id }) => id === kind)!.inputs, () => 'basis'),
          },
        ],
      },
      changes,
    );
  const weakened = (name: string, id: string, changes) => changed({ ...published, ...part(name, id) }, changes);

  /** The short form frees only these variables. */
  const cases: [kind: string, id: string, make: () => object, few: Record<string, readonly number[]> | undefined][] = [
    [
      'prestressed-girder',
      'girder',
      () => weakened('gempolsewu-revised', 'girder', { 'girder.tendons.1.strands': 5 }),
      { 'tendons.1.strands': [17, 19] },
    ],
    ['prestressed-girder, as published', 'girder', () => part('gempolsewu', 'girder'), undefined],
    [
      'concrete-section',
      'it',
      () => typed('concrete-section', { 'it.forces.Mu': 450 }),
      { 'section.bars.diameter': [], 'section.bars.count': [2, 8] },
    ],
    [
      'elastomeric-bearing',
      'bearing',
      () => weakened('tangerang-plate-girder', 'bearing', { 'bearing.pad.length': 100 }),
      { 'pad.length': [] },
    ],
    [
      'pile-group',
      'pier-piles',
      () => weakened('gempolsewu-revised', 'pier-piles', { 'pier-piles.layout.alongY': 2 }),
      { 'layout.alongY': [] },
    ],
    [
      'bolted-joint',
      'joint-3',
      () => part('tayan', 'joint-3'),
      { 'layout.rows': [12, 16], 'plate.thickness': [25, 36] },
    ],
    ['welded-joint', 'it', () => typed('welded-joint', { 'it.weld.leg': 2 }), { 'weld.leg': [] }],
    [
      'composite-beam',
      'girder',
      () =>
        weakened('one-east', 'girder', {
          'girder.source.slab.h': 110,
          'girder.source.actions.Lb': 2,
          'girder.source.section.profile': 'WF 300x150x6.5x9',
        }),
      { 'source.section.profile': [] },
    ],
    [
      'truss',
      'truss',
      () => weakened('warren-60', 'truss', { 'truss.welded.sections.3.tf': 25 }),
      { 'welded.sections.3.tf': [40, 40] },
    ],
  ];
  for (const [kind, elementId, make, few] of cases)
    it.runIf(few || THOROUGH)(`make a failing ${kind} pass`, { timeout: 300_000 }, () => {
      const project = make() as typeof published;
      const proposal = size(project, { elementId, free: THOROUGH ? undefined : freeing(few!) });
      expect(proposal.checks.some(({ before }) => before?.verdict === 'fail')).toBe(true);
      expect([proposal.passes, failing(withSettings(project, proposal.changes), elementId)]).toEqual([true, []]);
    });

  it('change a bolt’s hole with it, and grow a linked cap with its piles', () => {
    const joint = size(part('tayan', 'joint-3'), { elementId: 'joint-3', free: freeing({ 'bolts.d': [27, 27] }) });
    expect(settings(joint)).toEqual({ 'bolts.d': 27, 'bolts.dh': 30, 'bolts.fub': 725 });
    const free = freeing({ 'layout.alongY': [4, 4], 'pier:base.width': [] });
    const { changes } = size(part('gempolsewu-revised', 'pier-piles'), { elementId: 'pier-piles', free });
    expect(changes).toContainEqual(expect.objectContaining({ element: 'pier', path: 'base.width', before: 12 }));
  });
});
