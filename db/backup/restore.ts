import { readMigrationFiles, type MigrationMeta } from 'drizzle-orm/migrator';
import pg from 'pg';
import { InputError } from '@bentang/project';
import { LOCKS } from '../client';
import { migrationsOf, sequencesOf, tablesOf, type Table } from './catalogue';
import { SETTINGS, type Contents, type Header, type Row } from './format';
import { applyMigrations, undoMigrations } from './migrations';
import { readBackup } from './read';

/** A statement takes at most 65,535 values. */
const BATCH = { values: 20_000, characters: 4_000_000 };
/** A start and a failed sign-in fill these tables, so they do not show that a database is in use. */
const INCIDENTAL = ['installation', 'attempts'];

export interface Restored extends Contents {
  /** How many migrations have come since the backup. */
  readonly migrated: number;
  /** Tables that shared the old database but are not Bentang's. */
  readonly leftOut: readonly string[];
}

const quoted = pg.escapeIdentifier;

const startsWith = (all: readonly MigrationMeta[], times: readonly number[]): boolean =>
  times.every((time, i) => time === all[i]?.folderMillis);

/** This release's migrations: those that the backup was made after, and the rest. */
export function migrationsAround(header: Header, migrationsFolder: string): [MigrationMeta[], MigrationMeta[]] {
  const all = readMigrationFiles({ migrationsFolder });
  if (!startsWith(all, header.migrations))
    throw new InputError('The backup was made by a newer Bentang. Restore it with that release or a later one.');
  return [all.slice(0, header.migrations.length), all.slice(header.migrations.length)];
}

async function refuseUnlessVacant(client: pg.ClientBase): Promise<void> {
  const used: string[] = [];
  for (const { table } of await tablesOf(client))
    if (!INCIDENTAL.includes(table) && (await client.query(`select from ${quoted(table)} limit 1`)).rowCount)
      used.push(table);
  if (used.length > 0)
    throw new InputError(
      `The database already has data (in ${used.slice(0, 3).join(', ')}), and was left as it is. ` +
        'Set BENTANG_DATA_DIR to a new folder, or DATABASE_URL to an empty database.',
    );
  // Every instance and every worker listens for notifications.
  const serving = "select from pg_stat_activity where datname = current_database() and query ilike 'listen %'";
  if ((await client.query(serving)).rowCount)
    throw new InputError('Bentang is running on this database. Stop every instance and worker, then restore.');
}

async function insert(client: pg.ClientBase, { table, columns }: Table, rows: readonly Row[]): Promise<void> {
  const places = rows.map((row, i) => `(${row.map((_, j) => `$${i * row.length + j + 1}`).join()})`);
  await client.query(
    `insert into ${quoted(table)} (${columns.map(quoted).join()}) overriding system value values ${places.join()}`,
    rows.flat(),
  );
}

async function load(client: pg.ClientBase, path: string, tables: ReadonlySet<string>): Promise<Contents> {
  const sequences = new Set((await sequencesOf(client)).map(({ sequence }) => sequence));
  let current: Table | undefined;
  let [rows, characters]: [Row[], number] = [[], 0];
  async function flush(): Promise<void> {
    if (current && tables.has(current.table) && rows.length > 0) await insert(client, current, rows);
    [rows, characters] = [[], 0];
  }
  const contents = await readBackup(path, async (record) => {
    if (Array.isArray(record)) {
      rows.push(record);
      for (const value of record) characters += value?.length ?? 0;
      if (rows.length * record.length >= BATCH.values || characters >= BATCH.characters) await flush();
    } else if ('table' in record) {
      await flush();
      current = record;
    } else if (sequences.has(record.sequence)) {
      await client.query('select setval($1, $2)', [quoted(record.sequence), record.last]);
    }
  });
  await flush();
  return contents;
}

/** Rows go in as they are and in any order. Putting the foreign keys back checks them all. None of it needs a superuser. */
async function withoutRules<T>(client: pg.ClientBase, tables: readonly string[], work: () => Promise<T>): Promise<T> {
  const { rows: keys } = await client.query<{ drop: string; add: string }>(
    `select format('alter table %s drop constraint %I', conrelid::regclass, conname) as drop,
      format('alter table %s add constraint %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) as add
    from pg_constraint where contype = 'f' and conrelid = any($1::regclass[])`,
    [tables.map(quoted)],
  );
  const triggers = (action: string): string[] =>
    tables.map((each) => `alter table ${quoted(each)} ${action} trigger user`);
  await client.query([...keys.map(({ drop }) => drop), ...triggers('disable')].join(';'));
  const result = await work();
  await client.query([...keys.map(({ add }) => add), ...triggers('enable')].join(';'));
  return result;
}

/** Fills an empty database as it was at the backup's migration, and migrates it on. If it fails, no row is kept. */
export async function restoreBackup(
  pool: pg.Pool,
  path: string,
  header: Header,
  migrationsFolder: string,
): Promise<Restored> {
  const [before, since] = migrationsAround(header, migrationsFolder);
  const client = await pool.connect();
  try {
    // An instance that starts meanwhile waits for this.
    await client.query('select pg_advisory_lock($1)', [LOCKS.migration]);

    // The empty tables are committed first, since PostgreSQL refuses an enum's value in the transaction that added it.
    await client.query(`begin; ${SETTINGS}`);
    await refuseUnlessVacant(client);
    const [all, applied] = [[...before, ...since], await migrationsOf(client)];
    if (!startsWith(all, applied))
      throw new InputError('A newer Bentang or another program has set up this database. Restore into an empty one.');
    await undoMigrations(client, all.slice(0, applied.length));
    const others = new Set((await tablesOf(client)).map(({ table }) => table));
    await applyMigrations(client, before);
    await client.query('commit');

    await client.query(`begin; ${SETTINGS}`);
    const tables = (await tablesOf(client)).map(({ table }) => table).filter((table) => !others.has(table));
    const contents = await withoutRules(client, tables, async () => {
      // The backup has its own copy of any row that a migration inserts.
      await client.query(tables.map((table) => `delete from ${quoted(table)}`).join(';'));
      return load(client, path, new Set(tables));
    });
    await applyMigrations(client, since);
    await client.query('analyze; commit');
    const leftOut = Object.keys(contents.rows).filter((table) => !tables.includes(table));
    return { ...contents, migrated: since.length, leftOut };
  } finally {
    // Closing the connection rolls back what is not committed, and releases the lock.
    client.release(true);
  }
}
