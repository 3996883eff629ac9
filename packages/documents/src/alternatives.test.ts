import { describe, expect, it } from 'vitest';
import { evaluateProject } from '@bentang/project';
import { changed, published } from '../../../test/support/examples';
import { outlineOf } from './alternatives';

const outline = (content: typeof published) => outlineOf({ content, results: evaluateProject(content) }, published);
const priced = (...rates: object[]) => ({
  ...published,
  elements: [
    ...published.elements,
    { id: 'prices', kind: 'unit-prices', name: 'Prices', inputs: { rates, overhead: 0, tax: 10 } },
  ],
});

describe('the outline of an alternative', () => {
  it('has its worst check, its changes, and the steel that a thicker web adds', () => {
    const [first, other] = [
      published,
      changed(published, { 'girder.web.thickness': 10, 'girder.weld.leg': 6, 'girder.stiffeners.weldStop': 40 }),
    ].map(outline);
    expect(first).toMatchObject({
      worst: { id: 'girder', worst: { id: 'weld.minimum-size', ratio: 1.5 } },
      changes: [],
    });
    expect(other.worst.worst.id).toBe('bearing.fit');
    expect(other.changes).toContainEqual({
      element: 'girder',
      kind: 'plate-girder',
      path: 'web.thickness',
      before: 8,
      after: 10,
    });
    const added = 11 * 64 * 1.42 * 0.002;
    expect(other.totals.steel - first.totals.steel).toBeCloseTo(added, 2);
    expect(other.totals.weight - first.totals.weight).toBeCloseTo(7.85 * added, 1);
  });

  it('has a cost only with prices, and says when that or its results are incomplete', () => {
    const { cost, amounts } = outline(priced({ item: 'steel', price: 30_000 }));
    expect(cost).toMatchObject({ total: expect.closeTo(1.1 * 30_000 * amounts.steel), isPartial: true });
    expect(outline(changed(published, { 'girder.web.depth': -1 }))).toMatchObject({
      cost: undefined,
      measures: [],
      tally: { withoutResult: 2 },
    });
  });
});
