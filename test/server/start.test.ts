import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, describe, expect, it, onTestFinished } from 'vitest';
import { cellsOf, setCell } from '@bentang/project/document';
import { connect } from '../../db/client';
import { CLIENT_HEADER } from '../../server/auth/bridge';
import { listTemplates } from '../../server/projects/templates';
import { clientsFor, signIn } from '../support/clients';
import { newDatabase, refusal } from '../support/platform';
import { newDataDir, removeDataDir, serve } from '../support/serve';

const dataDir = newDataDir();
afterAll(() => removeDataDir(dataDir));

async function started(settings: Record<string, string> = {}) {
  const served = await serve({ BENTANG_DATA_DIR: dataDir, ...settings });
  onTestFinished(async () => void (await served.stop()));
  return served;
}

describe('bentang serve', () => {
  it('creates every example, and stops at once while it is still calculating them', async () => {
    const own = newDataDir();
    onTestFinished(() => removeDataDir(own));
    const served = await serve({ BENTANG_DATA_DIR: own });
    const projects = await (await signIn(served.url, served.accounts[0]))!.api.projects.list.query();
    expect(await served.stop('SIGINT')).toBe(0);
    expect(projects).toHaveLength(listTemplates().length);
    expect(served.output()).not.toContain('"level"');
  });

  it('seeds its first start, and keeps accounts, sessions and saved edits through Ctrl-C and kill -9', async () => {
    let served = await started({ BENTANG_EXAMPLES: 'tangerang' });
    expect(served.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
    expect(await (await fetch(`${served.url}/api/health`)).json()).toMatchObject({ status: 'ok' });
    const { accounts } = served;
    expect(new Set(accounts.map(({ password }) => password)).size).toBe(3);
    expect(await signIn(served.url, { ...accounts[0], password: accounts[1].password })).toBeUndefined();
    const people = await Promise.all(accounts.map((account) => signIn(served.url, account)));
    const projects = await Promise.all(people.map((person) => person!.api.projects.list.query()));
    expect(projects.map((list) => list.map(({ role }) => role))).toEqual(
      ['owner', 'designer', 'reviewer'].map((role) => [role, role, role]),
    );

    const open = () => clientsFor(served.url, people[0]!.cookie).open(projects[0][0].id);
    const home = /The database is in (.*)/.exec(served.output())![1];
    const stops = [
      async () => expect(await served.stop('SIGINT')).toBe(0),
      () => served.stop('SIGKILL'),
      async () => {
        await served.stop('SIGKILL');
        process.kill(Number.parseInt(readFileSync(join(home, 'data/postmaster.pid'), 'utf8')), 'SIGKILL');
      },
    ];
    for (const [i, stop] of stops.entries()) {
      const before = await open();
      setCell(before.doc, 'girder', 'web.thickness', 20 + i);
      await before.saved();
      before.close();
      await stop();
      served = await started();
      expect(served.accounts).toEqual([]);
      const after = await open();
      expect(cellsOf(after.doc, 'girder').get('web.thickness')).toBe(20 + i);
      after.close();
    }
  });

  it('stops when the npm that started it is killed', async () => {
    const served = await serve({ BENTANG_DATA_DIR: dataDir }, ['npm', 'start']);
    // This resolves once every process that shares npm's output has ended.
    await served.stop('SIGKILL');
    await expect(fetch(`${served.url}/api/health`)).rejects.toThrow();
  });

  it('says so when its port or its data folder is in use, and leaves the first server running', async () => {
    const { url } = await started();
    await Promise.all([
      expect(started({ PORT: new URL(url).port })).rejects.toThrow(/Exit code 1: .*Port \d+ on 127.0.0.1 is in use/s),
      expect(started()).rejects.toThrow(/Exit code 1: .*Another Bentang is using/s),
    ]);
    expect((await fetch(`${url}/api/health`)).status).toBe(200);
  });

  it('creates no account and no project with DATABASE_URL, says how to make the first, and signs it in behind HTTPS', async () => {
    const DATABASE_URL = await newDatabase();
    const { url, accounts, output } = await started({ DATABASE_URL, BENTANG_URL: 'https://bridges.example' });
    expect(accounts).toEqual([]);
    expect(output()).not.toContain('The database is in');
    const account = { name: 'First', email: 'designer1@example.com', password: 'a long password' };
    await expect(clientsFor(url).api.account.signUp.mutate(account)).rejects.toMatchObject(refusal('invitation-only'));
    expect(output()).toContain('bentang account add');
    const command = ['dist/bentang.js', 'account', 'add', account.email, '--name', account.name, '--json'];
    const { stdout } = await promisify(execFile)(process.execPath, command, { env: { DATABASE_URL } });
    const first = (await signIn(url, JSON.parse(stdout), {
      [CLIENT_HEADER]: 'made up',
      'x-forwarded-for': '192.0.2.1',
    }))!;
    expect(await first.api.projects.list.query()).toEqual([]);

    for (const cookie of first.setCookies)
      expect(cookie).toMatch(/^__(Secure|Host)-.*; HttpOnly; Secure; SameSite=Lax$/);
    expect(output()).toContain('BENTANG_TRUST_PROXY is not set');
    const { pool } = connect(DATABASE_URL, () => undefined);
    onTestFinished(() => pool.end());
    const { rows } = await pool.query("select distinct client from attempts where client <> ''");
    expect(rows).toEqual([{ client: '127.0.0.1' }]);
  });

  it.each([
    ['PORT', 'http'],
    ['DATABASE_URL', 'mysql://127.0.0.1'],
    ['BENTANG_SECRET', 'short'],
  ])('names %s when it is %j', async (name, value) => {
    await expect(started({ [name]: value })).rejects.toThrow(new RegExp(`Exit code 2: .*${name}: must`, 's'));
  });
});
