import { createHash } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { open, rename, rm } from 'node:fs/promises';
import { dirname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import pg from 'pg';
import { ENGINE_VERSION, InputError } from '@bentang/project';
import { LOCKS } from '../client';
import { migrationsOf, sequencesOf, tablesOf, type Table } from './catalogue';
import { BACKUP_FORMAT, SETTINGS, type BackupRecord, type Contents, type Header } from './format';

const BATCH = { rows: 512, characters: 4_000_000 };
const AS_TEXT = { getTypeParser: () => (text: string) => text };

const lineOf = (record: Header | BackupRecord): string => `${JSON.stringify(record)}\n`;

/** A row may be an id or a whole report, so each batch is sized by the one before. */
async function* batchesOf(client: pg.ClientBase, { table, columns }: Table): AsyncGenerator<string[]> {
  const list = columns.map(pg.escapeIdentifier).join();
  await client.query(`declare reading no scroll cursor for select ${list} from only ${pg.escapeIdentifier(table)}`);
  for (let size = 1; ;) {
    const { rows } = await client.query<(string | null)[]>({
      text: `fetch ${size} from reading`,
      rowMode: 'array',
      types: AS_TEXT,
    });
    if (rows.length === 0) break;
    const lines = rows.map(lineOf);
    const characters = lines.reduce((sum, line) => sum + line.length, 0);
    size = Math.min(2 * size, BATCH.rows, Math.ceil((size * BATCH.characters) / characters));
    yield lines;
  }
  await client.query('close reading');
}

/** Writers carry on. A migration that has begun ends first, and a later one waits for the tables. */
async function beginSnapshot(client: pg.ClientBase): Promise<{ header: Header; tables: Table[] }> {
  await client.query('select pg_advisory_lock_shared($1)', [LOCKS.migration]);
  await client.query(`begin isolation level repeatable read read only; ${SETTINGS}`);
  const [migrations, tables] = [await migrationsOf(client), await tablesOf(client)];
  if (migrations.length === 0)
    throw new InputError('Bentang has never used this database: there is nothing to back up.');
  await client.query(`lock ${tables.map(({ table }) => pg.escapeIdentifier(table)).join()} in access share mode`);
  await client.query('select pg_advisory_unlock_shared($1)', [LOCKS.migration]);
  const madeAt = new Date().toISOString();
  return { header: { bentangBackup: BACKUP_FORMAT, engine: ENGINE_VERSION, madeAt, migrations }, tables };
}

async function* withChecksum(parts: AsyncIterable<string>): AsyncGenerator<string> {
  const hash = createHash('sha256');
  for await (const part of parts) {
    hash.update(part);
    yield part;
  }
  yield lineOf({ sha256: hash.digest('hex') });
}

/** The file takes its name only once it is whole and on the disk. Only its owner may read it: it holds secrets. */
async function writeWhole(path: string, parts: AsyncIterable<string>, signal?: AbortSignal): Promise<void> {
  const partial = `${path}.${process.pid}.partial`;
  try {
    const file = createWriteStream(partial, { flags: 'wx', mode: 0o600, flush: true });
    await pipeline(parts, createGzip(), file, { signal });
    await rename(partial, path);
  } finally {
    await rm(partial, { force: true });
  }
  // The new name must outlast a power cut too. Not every system can flush a folder.
  const folder = await open(dirname(path)).catch(() => undefined);
  await folder?.sync().catch(() => undefined);
  await folder?.close();
}

/** Writes one snapshot of the whole database to `path`. */
export async function writeBackup(pool: pg.Pool, path: string, signal?: AbortSignal): Promise<Contents> {
  const client = await pool.connect();
  try {
    const { header, tables } = await beginSnapshot(client);
    const rows: Record<string, number> = {};
    async function* parts(): AsyncGenerator<string> {
      yield lineOf(header);
      for (const table of tables) {
        yield lineOf(table);
        let count = 0;
        for await (const lines of batchesOf(client, table)) {
          count += lines.length;
          yield lines.join('');
        }
        rows[table.table] = count;
      }
      for (const { sequence, last } of await sequencesOf(client)) if (last !== null) yield lineOf({ sequence, last });
    }
    await writeWhole(path, withChecksum(parts()), signal);
    return { ...header, rows };
  } finally {
    // Closing the connection ends the transaction and its locks.
    client.release(true);
  }
}
