import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { run } from '@bentang/cli';
import { afterAll, describe, expect, it } from 'vitest';
import { building } from '../../bench/building';
import reference from './analysis.json';
import { EI, FIXED, near, span } from '../support/frames';

const folder = mkdtempSync(join(tmpdir(), 'bentang-test-'));
afterAll(() => rmSync(folder, { recursive: true }));

async function analyse(input: unknown, flags = ['--json']) {
  const path = join(folder, 'frame.json');
  writeFileSync(path, JSON.stringify(input));
  let out = '';
  const status = await run(['analyse', path, ...flags], {
    out: (line) => (out += line),
    err() {},
    serve: async () => 0,
  });
  return { status, out, json: flags.includes('--json') ? JSON.parse(out) : undefined };
}

function expectWithin(found, expected, tolerance, path: string) {
  if (typeof expected === 'object') {
    if (Array.isArray(expected)) expect(found, path).toHaveLength(expected.length);
    for (const [key, value] of Object.entries(expected)) expectWithin(found[key], value, tolerance, `${path}.${key}`);
  } else if (typeof expected === 'number') {
    const floor = path.includes('displacements') ? tolerance.absoluteDisplacement : tolerance.absoluteForce;
    expect(Math.abs(found - expected), path).toBeLessThanOrEqual(
      Math.max((tolerance.relative ?? 0) * Math.abs(expected), floor ?? 0),
    );
  } else expect(found, path).toBe(expected);
}

describe('bentang analyse, for a frame', () => {
  it.each(reference.frames)('$id', async ({ model, analysis, expected, tolerance, published }) => {
    const stations = expected.stations?.map(({ member, at }) => ({ member, at }));
    const { status, json } = await analyse({ model, analysis, stations });
    expect(status).toBe('error' in expected ? 2 : 0);
    expectWithin(json, expected, tolerance, '');
    for (const { path, value, relativeTolerance } of published ?? []) {
      near(
        path.reduce((part, key) => part[key], json),
        value,
        relativeTolerance,
        0,
      );
    }
  });

  it('solves the reference building, and times it', async () => {
    const { json } = await analyse({ model: building(6, 15), analysis: { type: 'linear' } }, [
      '--json',
      '--repeat',
      '2',
    ]);
    near(json.displacements['0/0/15'].ux, 0.1337783, 1e-6);
    near(json.reactions['0/0/0'].fz, 1598.03, 1e-6);
    expect(json.seconds).toBeGreaterThan(0);
  });

  const post = { ...span(5, FIXED), loads: [{ type: 'nodal', node: 'B', fx: -5000 }] };

  it('gives buckling factors, and refuses a second-order load past them', async () => {
    const { json } = await analyse({ model: post, analysis: { type: 'buckling', modes: 2 } });
    near(json.factors[1], (Math.PI ** 2 * EI) / 100 / 5000);
    expect(await analyse({ model: post, analysis: { type: 'second-order' } })).toMatchObject({
      status: 2,
      json: { error: 'unstable', cause: 'buckles', node: 'B', direction: 'uy', factor: 0.3948 },
    });
  });

  it('gives the peaks under a spectrum', async () => {
    const analysis = {
      type: 'response-spectrum',
      modes: 3,
      masses: [{ node: 'B', mass: 2 }],
      direction: [0, 0, 1],
      spectrum: [
        [0, 0],
        [10, 10],
      ],
    };
    const { json } = await analyse({ model: post, analysis, stations: [{ member: 'AB', at: 1 }] });
    const force = 2 * 2 * Math.PI * Math.sqrt((2 * 125) / (3 * EI));
    near(json.baseShear, force);
    near(json.reactions.A.my, 5 * force);
    near(json.stations[0].Mz, 4 * force);
  });

  it('prints tables without --json', async () => {
    expect((await analyse({ model: post }, [])).out).toMatch(/Reactions +fx .*\nA +5000 +0/);
  });

  it.each([
    [{ model: { ...post, loads: [{ type: 'nodal', node: 'B', Fz: -1 }] } }, /model\.loads\.0.*Fz/],
    [
      { model: { ...post, loads: [{ type: 'nodal', node: 'Q' }] } },
      /model\.loads\.0\.node: there is no node named "Q"/,
    ],
    [{ model: span(0, FIXED) }, /model\.members\.0: member AB has no length/],
    [{ model: span(5, FIXED, { settlement: { uz: 1 } }) }, /model\.supports\.1\.settlement\.uz: node B settles/],
    [{ model: post, stations: [{ member: 'AB', at: 6 }] }, /stations\.0: 6 is off member AB/],
    [{ model: post, analysis: { type: 'modal', modes: 0, masses: [] } }, /analysis\.modes/],
  ])('names the field of bad input', async (input, message) => {
    expect(await analyse(input)).toMatchObject({
      status: 2,
      json: { error: 'invalid', message: expect.stringMatching(message) },
    });
  });
});
