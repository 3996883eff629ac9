import { expect, it } from 'vitest';
import { EVERYTHING, matches, sorted } from './arrangement';

const checks = [
  { id: 'easy', verdict: 'pass', ratio: 0.3, review: 'approved', mine: 'approved' },
  { id: 'exempt', verdict: 'not-applicable', ratio: null, review: 'open' },
  { id: 'tight', verdict: 'pass', ratio: 0.95, review: 'outdated' },
  { id: 'no-capacity', verdict: 'fail', ratio: null, review: 'changes-requested', mine: 'changes-requested' },
  { id: 'over', verdict: 'fail', ratio: 1.2, review: 'accepted', elementId: 'other' },
].map((check) => ({ elementId: 'girder', checkId: check.id, ...check }));
const changes = new Map([
  ['girder/easy', { kind: 'changed', ratioMoved: 0.01 }],
  ['girder/tight', { kind: 'changed', ratioMoved: 0.2 }],
  ['other/over', { kind: 'added', ratioMoved: 1.2 }],
]);

it.each([
  [{ ratio: 0.9 }, 'tight no-capacity over'],
  [{ state: 'mine' }, 'exempt tight'],
  [{ verdict: 'fail', element: 'girder' }, 'no-capacity'],
  [{ change: 'unchanged' }, 'exempt no-capacity'],
  [{ sort: 'ratio' }, 'no-capacity over tight easy exempt'],
  [{ sort: 'state' }, 'no-capacity tight exempt over easy'],
  [{ sort: 'verdict' }, 'no-capacity over easy tight exempt'],
  [{ sort: 'change' }, 'over tight easy exempt no-capacity'],
])('arranges %j as %s', (given, ids) => {
  const arrangement = { ...EVERYTHING, ...given };
  const shown = sorted(checks, arrangement.sort, changes).filter((check) => matches(check, arrangement, changes));
  expect(shown.map(({ id }) => id).join(' ')).toBe(ids);
});
