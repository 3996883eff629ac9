import { describe, expect, it } from 'vitest';
import { gempolsewuRevised, only } from '../../../../test/support/examples';
import { built } from '../../../../test/support/model';
import { cutLength } from './measure';

const deck = only(gempolsewuRevised, 'basis', 'deck', 'loads', 'slab', 'girder');
const inputsOf = (id: string) => deck.elements.find((each) => each.id === id).inputs;

const priced = (rates: object[], overhead = 0, tax = 0) =>
  built({
    ...deck,
    elements: [
      ...deck.elements,
      { id: 'prices', kind: 'unit-prices', name: 'Prices', inputs: { rates, overhead, tax } },
    ],
  } as never);

describe('quantities', () => {
  const { rows, bars, elements, cost } = built(deck).quantities;
  const sum = (trade: string) => rows.filter((row) => row.trade === trade).reduce((all, { amount }) => all + amount, 0);

  it('measure the slab and schedule its bars over both spans', () => {
    const { bottom, materials } = inputsOf('slab');
    expect(elements.find(({ id }) => id === 'slab').rows[0].amount).toBeCloseTo(
      (2 * 40 * 7.5 * inputsOf('deck').slab.thickness) / 1000,
      6,
    );
    const [count, length] = [2 * Math.ceil(40_000 / bottom.spacing), 7.5 - (2 * materials.cover) / 1000];
    expect(bars.find(({ element, name }) => element === 'slab' && name.id === 'Tulangan bawah')).toMatchObject({
      count,
      length: expect.closeTo(length, 6),
      mass: expect.closeTo(count * length * 0.00616538 * bottom.diameter ** 2, 1),
    });
    expect(bars.reduce((all, { mass }) => all + mass, 0)).toBeCloseTo(sum('reinforcement'), 6);
  });

  it('measure strand a little longer than its eight girders', () => {
    const strands = inputsOf('girder').tendons.reduce((all, tendon) => all + tendon.strands, 0);
    const excess = sum('strand') / (8 * strands * 40 * 98.7e-6 * 7850);
    expect(excess).toBeGreaterThan(1);
    expect(excess).toBeLessThan(1.005);
  });

  it.each([
    [12, 12],
    [12.1, 13.1],
    [23, 24],
    [23.1, 25.1],
  ])('cut %d m of D25 from %d m, with its laps', (length, cut) => {
    expect(cutLength({ length, diameter: 25, shape: 'straight' } as never)).toBeCloseTo(cut, 9);
  });

  it('have no cost without a price', () => {
    expect(cost).toBeUndefined();
    expect(priced([{ item: 'concrete', grade: '', price: 0 }]).quantities.cost).toBeUndefined();
  });

  it('take the most particular price, add overhead and then tax, and say what has none', () => {
    const { quantities } = priced(
      [
        { item: 'reinforcement', grade: '', price: 10 },
        { item: 'reinforcement', grade: '420MPa', price: 20 },
        { item: 'reinforcement', grade: 'd16', price: 30 },
        { item: 'concrete', grade: '3 MPa', price: 1000 },
      ],
      10,
      11,
    );
    const D16 = rows.find(({ grade }) => grade === 'D16 420 MPa').amount;
    expect(quantities.cost).toMatchObject({
      total: expect.closeTo((20 * sum('reinforcement') + 10 * D16) * 1.1 * 1.11, 3),
      unpriced: rows.filter(({ trade }) => trade !== 'reinforcement').length,
      unused: [{ grade: '3 MPa' }],
    });
  });

  it('refuse two prices for one thing', () => {
    const twice = priced([1, 2].map((price) => ({ item: 'steel', grade: '', price })));
    expect(twice.results.at(-1).problems).toMatchObject([{ path: 'rates.1.grade' }]);
  });
});
