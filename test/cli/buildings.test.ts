import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';

// Through the built command, which calculates a building of this size several times faster than the test runner does.

it('passes every check of one-east-revised', () => {
  const command = ['scripts/bentang.js', 'check', 'examples/one-east-revised.json', '--json'];
  const { status, stdout } = spawnSync(process.execPath, command, { encoding: 'utf8', maxBuffer: 1e8 });
  const checks = JSON.parse(stdout).elements.flatMap((element) => element.checks);
  expect(checks.filter(({ verdict }) => verdict === 'fail' || verdict === 'not-checked')).toEqual([]);
  expect(status).toBe(0);
});
