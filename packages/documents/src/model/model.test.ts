import { initialInputs, kinds } from '@bentang/elements';
import { describe, expect, it } from 'vitest';
import { changed, whole } from '../../../../test/support/examples';
import { bottom, built, top, volume } from '../../../../test/support/model';
import { conditionFinder, extentOfAll } from '.';

const bridge = built(whole.gempolsewuRevised);
const ALONG = 0;

describe('a bridge of two spans', () => {
  const { of, step } = bridge;

  it('stacks the slab, girders, pads, supports, caps and piles without a gap', () => {
    expect(bridge.omitted).toEqual([]);
    expect(bottom(of('slab'))).toBeCloseTo(top(of('girder')), 4);
    expect(bottom(of('girder'))).toBeCloseTo(top(of('bearing')), 4);
    expect(bottom(of('bearing'))).toBeCloseTo(top(of('abutment', /^wall/)), 4);
    expect(bottom(of('pavement'))).toBeCloseTo(top(of('fill')), 4);
    const [head] = of('pier', /head/);
    expect(head.at[2] + Math.max(...(head.part.body!.solids[0].profile as number[]))).toBeCloseTo(
      bottom(of('bearing')),
      4,
    );
    for (const [support, stem] of [
      ['pier', /stem/],
      ['abutment', /^wall/],
    ] as const) {
      expect(bottom(of(support, stem))).toBeCloseTo(top(of(`${support}-cap`)), 4);
      expect(bottom(of(`${support}-cap`))).toBeCloseTo(top(of(`${support}-piles`)), 4);
    }
  });

  it('has a seat under every pad, and a cap over every pile', () => {
    const covers = (upper, lower) => {
      const { min, max } = extentOfAll([lower]);
      return [0, 1].every((axis) => min[axis] < upper.at[axis] && upper.at[axis] < max[axis]);
    };
    const seats = [...of('pier', /head/), ...of('abutment', /^wall|corbel/)];
    expect(of('bearing').map((pad) => seats.some((seat) => covers(pad, seat)))).toEqual(Array(16).fill(true));
    for (const support of ['pier', 'abutment'])
      expect(of(`${support}-piles`).every((pile) => of(`${support}-cap`).some((cap) => covers(pile, cap)))).toBe(true);
  });

  it('mirrors its one abutment about the pier', () => {
    const { min, max } = extentOfAll(of('abutment'));
    expect((min[ALONG] + max[ALONG]) / 2).toBeCloseTo(of('pier')[0].at[ALONG], 4);
    expect(of('abutment', /^wall/).map(({ isTurned }) => isTurned)).toEqual([false, true]);
  });

  it.each([
    ['girder', /./, 'girder', 'W_g', 2],
    ['diaphragm', /./, 'girder', 'W_dia', 2],
    ['panel', /./, 'girder', 'W_pan', 2],
    ['slab', /./, 'girder', 'W_slab', 2],
    ['abutment', /^(?!wing)/, 'abutment', 'W_a', 2],
    ['abutment', /wing/, 'abutment', 'W_w', 2],
    ['abutment-cap', /./, 'abutment', 'W_b', 2],
    ['pier', /head/, 'pier', 'W_h', 1],
    ['pier', /stem/, 'pier', 'W_c', 1],
  ])('has as much concrete in %s %s as its loads assume', (element, part, weigher, weight, copies) => {
    const inputs = (id) => whole.gempolsewuRevised.elements.find((each) => each.id === id).inputs;
    const own = inputs(weigher);
    const unitWeight = (own.base ?? (element === 'girder' ? own.concrete : inputs('deck').slab)).unitWeight;
    expect((unitWeight * volume(of(element, part))) / copies / step(weigher, weight)).toBeCloseTo(1, 3);
  });

  it('repeats its pier between any number of spans', () => {
    const longer = built(changed(whole.gempolsewuRevised, { 'deck.spans': 4 }));
    expect(longer.of('pier-cap')).toHaveLength(3);
    expect(longer.of('abutment-cap')).toHaveLength(2);
    expect(volume(longer.of('girder'))).toBeCloseTo(2 * volume(of('girder')), 6);
  });

  it('builds a thing once when two elements describe it, and names what it leaves out', () => {
    const { elements } = whole.gempolsewuRevised;
    const twins = elements
      .filter(({ id }) => ['slab', 'pier-cap'].includes(id))
      .map((each) => ({ ...each, id: `${each.id}-2` }));
    const doubled = built({ ...whole.gempolsewuRevised, elements: [...elements, ...twins] });
    expect(doubled.quantities.rows).toEqual(bridge.quantities.rows);
    expect(doubled.omitted).toMatchObject(twins.map(({ id }) => ({ element: id, cause: 'displaced' })));
  });
});

it('starts a bridge on the pier that it shares with another', () => {
  const start = (id, kind, links = {}) => {
    const inputs = initialInputs(kinds.find((each) => each.id === kind).inputs, ([first]) => links[first] ?? first);
    return { id, kind, name: id, inputs };
  };
  const elements = [
    ...['design-basis', 'earthquake', 'road-deck', 'road-loads', 'plate-girder', 'pier'].map((kind) =>
      start(kind, kind, { 'prestressed-girder': 'plate-girder' }),
    ),
    start('deck', 'road-deck'),
    start('loads', 'road-loads', { 'road-deck': 'deck' }),
    start('next', 'plate-girder', { 'road-loads': 'loads' }),
  ];
  const pier = elements[5].inputs as Record<string, Record<string, object>>;
  const second = {
    ...pier.deck,
    line: 'other',
    offset: 0.6,
    reactions: { ...pier.deck.reactions, superstructure: 'next' },
  };
  const { of, omitted } = built(
    changed({ format: 1, name: 'Two', elements } as never, { 'pier.second': second, 'next.web.depth': 1200 }),
  );
  expect(omitted).toEqual([]);
  expect([...of('pier', /head/), of('next')[0]].map(({ at }) => at[ALONG])).toEqual([
    expect.closeTo(20.6),
    expect.closeTo(21.2),
  ]);
  for (const girder of ['plate-girder', 'next']) expect(bottom(of(girder))).toBeCloseTo(top(of('pier')), 4);
});

describe('the condition of a piece', () => {
  it.each([
    [0.9, { element: 'frame', verdict: 'pass', ratio: 0.4 }],
    [1.2, { element: 'joint', verdict: 'fail', ratio: 1.2 }],
    [null, { element: 'joint', verdict: 'fail' }],
  ])('is that of a member, unless its joint, at %s, fails', (ratio, expected) => {
    const joint = { verdict: ratio === 0.9 ? 'pass' : 'fail', ratio, review: 'outdated' };
    const checks = { frame: [{ verdict: 'pass', ratio: 0.95, review: 'approved' }], joint: [joint] };
    const piece = { element: 'frame', checkers: [{ element: 'frame', ratio: 0.4 }, { element: 'joint' }] };
    expect(conditionFinder((id) => checks[id])(piece as never)).toEqual({ ...expected, review: 'outdated' });
  });

  const conditionsOf = ({ results }: typeof bridge) =>
    conditionFinder((id) =>
      results.find((each) => each.id === id).checks.map((check) => ({ ...check, review: 'approved' })),
    );

  it('is not checked, and not approved, where the element that would check it has no result', () => {
    const broken = built(changed(whole.gempolsewuRevised, { 'pier-cap.materials.fc': 1 }));
    expect(broken.omitted).toMatchObject([{ element: 'pier-cap', cause: 'no-result' }]);
    expect(broken.of('pier', /base/).map(conditionsOf(broken))).toEqual([{ element: 'pier', verdict: 'not-checked' }]);
  });

  it('fails with its element, and is not lent to girders in the other position', () => {
    const { elements } = changed(whole.tangerangRevised, { 'girder.weld.leg': 2 });
    const weak = built({
      ...whole.tangerangRevised,
      elements: elements.filter(({ id }) => !['exterior', 'volumes'].includes(id)),
    });
    const verdicts = (part) => weak.of('girder', part).map((piece) => conditionsOf(weak)(piece).verdict);
    expect(verdicts(/interior/)).toEqual(Array(36).fill('fail'));
    expect(verdicts(/exterior/)).toEqual(Array(8).fill('not-checked'));
  });
});

describe('every kind', () => {
  const elements = kinds.map(({ id, inputs }) => ({
    id,
    kind: id,
    name: id,
    inputs: initialInputs(inputs, ([kind]) => kind),
  }));
  const all = built({ format: 1, name: 'All', elements } as never);

  it('has a physical side, unless it is no thing', () => {
    expect(
      all.results
        .filter(({ physical }) => !physical)
        .map(({ id }) => id)
        .sort(),
    ).toEqual([
      'building-site',
      'concrete-section',
      'design-basis',
      'earthquake',
      'girder-volumes',
      'liquefaction',
      'pile',
      'rail-loads',
      'road-loads',
      'soil-profile',
      'unit-prices',
    ]);
  });

  it('gives each piece a key of its own and a place', () => {
    expect(new Set(all.pieces.map(({ key }) => key)).size).toBe(all.pieces.length);
    expect(Object.values(extentOfAll(all.pieces)).flat().every(Number.isFinite)).toBe(true);
  });

  it('has the plates that a continuous girder weighs, and its stiffeners', () => {
    const [box] = all.of('box-girder', /box/);
    const lengthwise = box.part.body.solids.filter(({ from, to }) => to[0] - from[0] > 1 && from[1] === to[1]);
    const plates = volume([{ ...box, part: { ...box.part, body: { ...box.part.body, solids: lengthwise } } }]);
    expect((78.5 * plates) / all.step('box-girder', 'W_p')).toBeCloseTo(1, 3);
    expect(volume([box])).toBeGreaterThan(plates);
  });
});
