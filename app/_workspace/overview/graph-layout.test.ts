import fc from 'fast-check';
import { expect, it } from 'vitest';
import { layOut } from './graph-layout';

it('leaves out a link that a longer way implies', () => {
  const { edges } = layOut(new Map(Object.entries({ girder: ['loads', 'deck'], loads: ['deck'], deck: [] })));
  expect(edges).toEqual([
    ['loads', 'girder'],
    ['deck', 'loads'],
  ]);
});

it('gives every element a place of its own, right of its sources and clear of other links, even with cycles and missing links', () => {
  fc.assert(
    fc.property(fc.array(fc.uniqueArray(fc.nat(12).map(String), { maxLength: 3 }), { maxLength: 10 }), (lists) => {
      const { nodes, edges } = layOut(new Map(lists.map((links, i) => [String(i), links])));
      expect(new Set([...nodes.values()].map(({ column, row }) => `${column}/${row}`)).size).toBe(lists.length);
      for (const [from, to] of edges.map((ends) => ends.map((id) => nodes.get(id)!))) {
        expect(from.column).toBeLessThan(to.column);
        expect(
          [...nodes.values()].filter(
            ({ column, row }) => row === from.row && column > from.column && column < to.column,
          ),
        ).toEqual([]);
      }
    }),
  );
});
