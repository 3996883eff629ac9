import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { run } from '@bentang/cli';
import { afterAll, expect, it } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'bentang-import-'));
afterAll(() => rmSync(folder, { recursive: true }));

async function bentang(...args: string[]) {
  let out = '';
  const unused = () => Promise.reject(new Error('not used'));
  const code = await run([...args, '--json'], {
    out: (line) => (out += line),
    err() {},
    serve: unused,
    verify: unused,
  });
  return { code, json: JSON.parse(out) };
}

it('prints the rows of a log, the same from a workbook as from text', async () => {
  const { code, json } = await bentang('import', 'spt', 'test/samples/spt-log.csv');
  expect([code, json.rows.length, json.rows[0]]).toEqual([0, 8, { depth: 1.5, n: 2, soil: 'Soft clay' }]);
  expect((await bentang('import', 'spt', 'test/samples/spt-log.xlsx')).json.rows).toEqual(json.rows);
});

it('puts forces into an element once its questions are answered, and refuses an answer to none', async () => {
  const [project, out] = [join(folder, 'in.json'), join(folder, 'out.json')];
  const element = { id: 'web', kind: 'web-cleats', name: 'Cleats', inputs: { source: { from: 'typed', Vu: 1 } } };
  writeFileSync(project, JSON.stringify({ format: 1, name: 'P', elements: [element] }));
  const command = [
    'import',
    'forces',
    'test/samples/frame-forces.csv',
    '--into',
    project,
    '--element',
    'web',
    '--out',
    out,
  ];
  expect(await bentang(...command)).toMatchObject({
    code: 2,
    json: { message: expect.stringContaining('--choose "names=K1|B1"') },
  });
  expect((await bentang(...command, '--choose', 'names=B1', '--choose', 'names=B2')).code).toBe(2);
  expect((await bentang(...command, '--choose', 'names=B1')).code).toBe(0);
  expect(JSON.parse(readFileSync(out, 'utf8')).elements[0].inputs).toEqual({ source: { from: 'typed', Vu: 120.5 } });
});
