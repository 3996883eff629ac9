import { valueIn } from '@bentang/sheet';
import { describe, expect, it } from 'vitest';
import { blankSheet } from '../../../../test/support/sheet';
import * as concrete from './footings';

describe('punching', () => {
  it('is weaker round a long column, and round a pile only near an edge', () => {
    const { s, given } = blankSheet();
    const mm = (value: number) => given(value, 'mm');
    const [slab, quiet] = [{ d: mm(1000), fc: given(36, 'MPa') }, s.untraced()];
    const column = (c1: number, c2: number) =>
      valueIn(concrete.columnPunching(quiet, { c1: mm(c1), c2: mm(c2) }, slab).phiVc);
    expect([column(1000, 1000), column(1600, 400)]).toEqual([expect.closeTo(11_200, 6), expect.closeTo(8400, 6)]);
    const perimeter = (e1: number, e2: number) =>
      concrete.pilePunching(quiet, { D: mm(1000), e1: mm(e1), e2: mm(e2) }, slab).b0.base;
    expect([perimeter(9000, 9000), perimeter(9000, 800)]).toEqual([2000 * Math.PI, 1000 * Math.PI + 1600]);
  });
});
