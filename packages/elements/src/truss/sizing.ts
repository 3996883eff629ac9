import { BRIDGE_PLATES, DEPTHS, FLANGE_WIDTHS, free, PROFILES, reserve, rising } from '../sizing/stock';
import type { Freedom, Given, Sizing } from '../sizing/types';
import { memberNamedBy } from './members';

/** The outside diameters and walls of JIS G 3444. */
const PIPES = rising(
  60.5,
  76.3,
  89.1,
  101.6,
  114.3,
  139.8,
  165.2,
  190.7,
  216.3,
  267.4,
  318.5,
  355.6,
  406.4,
  457.2,
  508,
  609.6,
);
const WALLS = rising(6, 7, 8, 9, 10, 12, 14, 16, 19, 22);

function variables(given: Given): Freedom[] {
  const used = ['members', 'overrides'].flatMap((table) =>
    given.rows(table).map((row) => given.word(`${row}.section`)),
  );
  const inTable = (table: string, columns: readonly Freedom[]): Freedom[] =>
    given.rows(`${table}.sections`).flatMap((row) => {
      const part = given.word(`${row}.name`);
      return used.includes(part) ? columns.map((each) => ({ ...each, path: `${row}.${each.path}`, part })) : [];
    });
  return [
    // Members that meet between two gussets share their depth.
    ...inTable('welded', [
      ...reserve(free('H', DEPTHS)),
      free('B', FLANGE_WIDTHS),
      free('tw', BRIDGE_PLATES),
      free('tf', BRIDGE_PLATES),
    ]),
    ...inTable('rolled', [free('profile', PROFILES)]),
    ...inTable('pipes', [free('D', PIPES), free('t', WALLS)]),
  ];
}

export const sizing: Sizing = {
  variables,
  trials: (given) => (given.word('form.type') === 'arch' || given.number('form.panels') > 24 ? 30 : 80),
  detailing: /\.holes$/,
  // Another share of the weight can take a group out of tension or compression, and hold a bearing down.
  mayLapse: /\.(tension|compression|holes|uplift)$/,
  memberOf: memberNamedBy,
};
