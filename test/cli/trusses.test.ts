import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';

// Through the built command, which calculates a bridge of this size several times faster than the test runner does.

function check(example: string) {
  const { status, stdout } = spawnSync(
    process.execPath,
    ['scripts/bentang.js', 'check', `examples/${example}.json`, '--json'],
    {
      encoding: 'utf8',
      maxBuffer: 1e8,
    },
  );
  const { elements } = JSON.parse(stdout);
  const find = (element: string, list: 'values' | 'checks', id: string) =>
    elements.find((each) => each.id === element)[list].find((each) => each.id === id);
  return { status, elements, find };
}

it('fails the published 36-bolt joint and the cross beam weld of Tayan', () => {
  const { status, find } = check('tayan');
  expect(status).toBe(1);
  const published = ['member.phiTny', 'bolts.phiRn', 'bolts.phiRb', 'plates.plate-edges.phiRn'];
  expect(published.map((id) => find('joint-10', 'values', id).value)).toEqual(
    [8557.4, 112.6, 529.2, 6001.9].map((each) => expect.closeTo(each, 1)),
  );
  expect(find('joint-10', 'checks', 'bolts.shear').verdict).toBe('fail');
  for (const weld of ['weld', 'weld-resized'])
    expect(find(weld, 'checks', 'weld.strength')).toMatchObject({ verdict: 'fail', demand: expect.closeTo(3292.4, 1) });
});

it.each(['tayan-revised', 'warren-60'])('passes every check of %s', (example) => {
  const { status, elements } = check(example);
  expect(status).toBe(0);
  expect(elements.flatMap(({ checks }) => checks).filter(({ verdict }) => verdict === 'not-checked')).toEqual([]);
});
