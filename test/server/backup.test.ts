import { execFile } from 'node:child_process';
import { createHash, randomUUID } from 'node:crypto';
import { cpSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { gunzipSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import pg from 'pg';
import { afterAll, afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { InputError } from '@bentang/project';
import { readBackup, readHeader } from '../../db/backup/read';
import { restoreBackup } from '../../db/backup/restore';
import { writeBackup } from '../../db/backup/write';
import { connect, migrateDatabase } from '../../db/client';
import { backup, restore } from '../../server/backup';
import { root } from '../../server/root';
import { historySeenBy, projectWithHistory } from '../support/history';
import { newDatabase, testServer } from '../support/platform';
import { newDataDir, removeDataDir } from '../support/serve';

const FIXTURE = join(root, 'test/fixtures/format-1/backup.gz');
const MIGRATIONS = join(root, 'db/migrations');
const fixtureLines = () => gunzipSync(readFileSync(FIXTURE)).toString().trimEnd().split('\n').slice(0, -1);

const server = await testServer();
const folder = newDataDir();
afterAll(() => removeDataDir(folder));
afterEach(() => vi.unstubAllEnvs());

const newPath = () => join(folder, randomUUID());
function fileOf(bytes: string | Uint8Array) {
  const path = newPath();
  writeFileSync(path, bytes);
  return path;
}
/** With the right checksum. */
function sealed(lines: string[]) {
  const text = lines.map((line) => `${line}\n`).join('');
  return fileOf(`${text}${JSON.stringify({ sha256: createHash('sha256').update(text).digest('hex') })}\n`);
}
const recordsIn = (path: string) => gunzipSync(readFileSync(path)).toString().split('\n').slice(1, -2).sort();

/** Stops the server, empties its database, and starts it again after `fill`. */
function replaceDatabase(fill: () => unknown) {
  vi.stubEnv('DATABASE_URL', server.databaseUrl);
  return server.restart(async () => {
    await server.tamper('drop schema public, drizzle, graphile_worker cascade; create schema public');
    await fill();
  });
}

/** As a hosted PostgreSQL gives it: its owner is no superuser, and its dates are not in ISO form. */
async function hostedDatabase() {
  const url = new URL(await newDatabase());
  const name = url.pathname.slice(1);
  await server.tamper(`create role ${name} login password 'password'; alter database ${name} owner to ${name};
    alter database ${name} set datestyle = 'SQL, DMY'; alter database ${name} set timezone = 'Asia/Jakarta'`);
  [url.username, url.password] = [name, 'password'];
  vi.stubEnv('DATABASE_URL', url.href);
  const { pool } = connect(url.href, () => undefined);
  onTestFinished(() => pool.end());
  return { url: url.href, pool, count: async (from: string) => (await pool.query(`select from ${from}`)).rowCount };
}

describe('a backup', () => {
  it('made while the server runs keeps every row, and work goes on after its restore', async () => {
    const { projectId, owner, designer, threadId, edit, submit, decide } = await projectWithHistory(server);
    const [seen, file, again] = [await historySeenBy(owner, projectId), newPath(), newPath()];
    vi.stubEnv('DATABASE_URL', server.databaseUrl);
    await backup(file);
    expect(statSync(file).mode & 0o077).toBe(0);
    await expect(restore(file, false)).rejects.toThrow('already has data');

    await replaceDatabase(async () => {
      await restore(file, false);
      await backup(again);
    });
    expect(recordsIn(again)).toEqual(recordsIn(file));
    expect(await historySeenBy(owner, projectId)).toEqual(seen);

    await edit({ 'girder.weld.leg': 7 });
    expect(await submit()).toEqual({ number: 3 });
    await decide('passing', { version: 3 });
    await designer.api.threads.reply.mutate({ projectId, threadId, body: 'Done' });
    expect(await owner.api.audit.verify.query({ projectId })).toMatchObject({ brokenAt: null });
    const client = await server.connect();
    await expect(client.query('delete from decisions')).rejects.toThrow('immutable');
    await expect(client.query('delete from users')).rejects.toThrow('foreign key');
  });

  it('of format 1 opens whole, though not under a running server', async () => {
    await replaceDatabase(() => undefined);
    await expect(restore(FIXTURE, false)).rejects.toThrow('Bentang is running on this database');
    const listeners = "select from pg_stat_activity where datname = current_database() and query ilike 'listen %'";
    const client = await server.connect();
    await server.restart(async () => {
      await expect.poll(async () => (await client.query(listeners)).rowCount).toBe(0);
      await restore(FIXTURE, false);
    });

    const seen = JSON.parse(readFileSync(join(FIXTURE, '../seen.json'), 'utf8'));
    const session = await server.platform().authenticator.signIn('owner@example.com', 'only for this fixture');
    expect(await historySeenBy(await server.holderOf(session!.id), seen.threads[0].projectId)).toMatchObject(seen);
  });

  it('is restored at its own migration and then migrated on, whatever its tables are', async () => {
    const later = newPath();
    cpSync(MIGRATIONS, later, { recursive: true });
    function addMigration(tag: string, sql: string) {
      const journal = JSON.parse(readFileSync(join(later, 'meta/_journal.json'), 'utf8'));
      journal.entries.push({ tag, when: journal.entries.at(-1).when + 1 });
      writeFileSync(join(later, 'meta/_journal.json'), JSON.stringify(journal));
      writeFileSync(join(later, `${tag}.sql`), sql);
    }
    addMigration(
      'tree',
      `create table "a ""tree""" (id int primary key generated always as identity, parent int references "a ""tree""",
        at timestamptz, size float8, twice float8 generated always as (2 * size) stored, note text);
      insert into "a ""tree""" (note) values ('seeded')`,
    );
    const [source, file] = [await hostedDatabase(), newPath()];
    await migrateDatabase(source.pool, later);
    await source.pool.query(`create table theirs (id int);
      insert into "a ""tree""" (parent, at, size, note)
      select 5001, '2026-02-03 04:05:06.789012Z', 1 / i::float8, E'\\\\N\\t\\n' || i from generate_series(1, 5000) i`);
    await writeBackup(source.pool, file);
    await expect(restore(file, true)).rejects.toThrow('made by a newer Bentang');

    addMigration('rename', 'alter table "a ""tree""" rename to tree; update tree set note = upper(note)');
    const target = await hostedDatabase();
    const restored = await restoreBackup(target.pool, file, await readHeader(file), later);
    expect(restored).toMatchObject({ migrated: 1, leftOut: ['theirs'] });
    const all = 'select id, parent, extract(epoch from at) as at, twice, upper(note) as note from';
    const { rows } = await target.pool.query(`${all} tree order by id`);
    expect(rows).toEqual((await source.pool.query(`${all} "a ""tree""" order by id`)).rows);
    expect((await target.pool.query('insert into tree default values returning id')).rows).toEqual([{ id: 5002 }]);
    await migrateDatabase(target.pool, later);
  });

  it('is of one moment, and if stopped leaves the earlier one as it was', async () => {
    const { url, pool, count } = await hostedDatabase();
    await expect(backup(newPath())).rejects.toThrow('nothing to back up');
    await migrateDatabase(pool, MIGRATIONS);
    const file = newPath();
    const writer = new pg.Client(url);
    await writer.connect();
    onTestFinished(() => writer.end());
    await writer.query("begin; lock versions; insert into projects (name) values ('Later')");
    const writing = writeBackup(pool, file);
    await expect.poll(() => count("pg_locks where not granted and relation = 'versions'::regclass")).toBe(1);
    await writer.query('commit');
    expect((await writing).rows.projects).toBe(0);

    await expect(writeBackup(pool, file, AbortSignal.abort())).rejects.toThrow('aborted');
    expect((await readBackup(file)).rows.projects).toBe(0);
    expect(readdirSync(folder).filter((name) => name.endsWith('.partial'))).toEqual([]);
    expect((await backup(file)).json).toMatchObject({ rows: { projects: 1 } });
    await expect(backup(fileOf('{"format": 1}'))).rejects.toThrow('exists and is not a backup');
    await expect(backup(join(newPath(), 'x'))).rejects.toThrow('no such folder');
    await expect(backup(folder)).rejects.toThrow('is not a file');
  });

  it('is restored entirely or not at all', async () => {
    const { count } = await hostedDatabase();
    const withoutAUser = sealed(fixtureLines().filter((line) => !line.includes('viewer@example.com","Viewer",""')));
    await expect(restore(withoutAUser, false)).rejects.toThrow(/Nothing was restored.*foreign key/);
    expect(await count('projects')).toBe(0);
    await restore(FIXTURE, false);
    expect(await count('projects')).toBe(1);
  });

  it('says why a file cannot be used', async () => {
    const [header, ...records] = fixtureLines();
    const whole = readFileSync(sealed([header, ...records]), 'utf8');
    const refusals: [string, string][] = [
      [newPath(), 'no such file'],
      [fileOf(''), 'is empty'],
      [join(root, 'examples/tayan.json'), 'is not a Bentang backup'],
      [fileOf(gzipSync('{"bentangBackup":2,"anything":[]}\n')), 'format 2, which needs a newer Bentang'],
      [fileOf(readFileSync(FIXTURE).subarray(0, -1)), 'cut short'],
      [fileOf(gzipSync([header, ...records.slice(0, 9), ''].join('\n'))), 'cut short'],
      [fileOf(whole.replace('Qualified by test', 'Qualified by hope')), 'checksum does not match'],
      [fileOf(whole + whole), 'something follows its end'],
      [sealed([header, '["a"]']), 'line 2 does not fit its table'],
    ];
    for (const [file, cause] of refusals) await expect(restore(file, true)).rejects.toThrow(cause);
    expect((await restore(fileOf(whole), true)).text).toContain('is whole: 1 project, 2 versions, 4 accounts');
  });

  it('is refused wherever it is cut or changed', async () => {
    const plain = readFileSync(sealed(fixtureLines().slice(0, 20)));
    const damage = fc.tuple(fc.constantFrom(plain, gzipSync(plain)), fc.nat(), fc.integer({ min: 0, max: 255 }));
    await fc.assert(
      fc.asyncProperty(damage, async ([bytes, place, mask]) => {
        // Past the gzip header, whose time and system mean nothing, and before the last line's ending.
        const at = 10 + (place % (bytes.length - 11));
        const changed = mask < 64 ? bytes.subarray(0, at) : bytes.map((byte, i) => (i === at ? byte ^ mask : byte));
        await expect(readBackup(fileOf(changed))).rejects.toThrow(InputError);
      }),
      { numRuns: process.env.THOROUGH ? 3000 : 100 },
    );
  });

  it('goes into and out of an embedded database by the command', async () => {
    const [dataDir, file] = [newDataDir(), newPath()];
    onTestFinished(() => removeDataDir(dataDir));
    const env = { ...process.env, DATABASE_URL: '', BENTANG_DATA_DIR: dataDir };
    const bentang = async (...args: string[]) =>
      JSON.parse(
        (await promisify(execFile)(process.execPath, ['dist/bentang.js', ...args, '--json'], { cwd: root, env }))
          .stdout,
      );
    const { rows } = await bentang('restore', FIXTURE);
    expect(await bentang('backup', file)).toMatchObject({ file, rows: { versions: 2, decisions: rows.decisions } });
  });
});
