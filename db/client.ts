import { drizzle, type NodePgQueryResultHKT } from 'drizzle-orm/node-postgres';
import { migrate } from 'drizzle-orm/node-postgres/migrator';
import type { PgDatabase } from 'drizzle-orm/pg-core';
import { Logger, runMigrations as migrateJobs } from 'graphile-worker';
import pg from 'pg';

/** The database, or a transaction in it. */
export type Database = PgDatabase<NodePgQueryResultHKT>;

export interface Connections {
  readonly db: Database;
  readonly pool: pg.Pool;
}

/** Keys of session-level advisory locks. */
export const LOCKS = { migration: 172_901, embeddedOwner: 172_902, calculation: 172_903, document: 172_904 } as const;

const OPTIONS = { casing: 'snake_case' } as const;

/** So that PostgreSQL notices within 20 s that a machine has gone, and frees the locks that it held. */
const KEEP_ALIVE = 'set tcp_keepalives_idle = 10; set tcp_keepalives_interval = 3; set tcp_keepalives_count = 3';

const sessions = new WeakMap<pg.PoolClient, Database>();

function sessionOn(client: pg.PoolClient): Database {
  const session = sessions.get(client) ?? drizzle(client, OPTIONS);
  sessions.set(client, session);
  return session;
}

export function connect(url: string, onError: (error: Error) => void, max = 12): Connections {
  const pool = new pg.Pool({
    connectionString: url,
    max,
    connectionTimeoutMillis: 10_000,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
    // eslint-disable-next-line @typescript-eslint/no-misused-promises -- the pool awaits it, though its types say not
    onConnect: (client) => client.query(KEEP_ALIVE),
  });
  // Without these listeners a dropped connection ends the process.
  pool.on('error', onError);
  pool.on('connect', (client) => client.on('error', onError));
  const db: Database = drizzle(pool, OPTIONS);
  // Drizzle's own never gives the connection back if BEGIN fails: the pool shrinks, and can then not be closed.
  db.transaction = async (work, config) => {
    const client = await pool.connect();
    try {
      return await sessionOn(client).transaction(work, config);
    } finally {
      client.release();
    }
  };
  return { db, pool };
}

/** For prepared statements, which Drizzle cannot share between connections. */
export async function inTransaction<Result>(
  pool: pg.Pool,
  work: (client: pg.PoolClient) => Promise<Result>,
): Promise<Result> {
  const client = await pool.connect();
  let isClean = false;
  try {
    await client.query('begin');
    const result = await work(client);
    await client.query('commit');
    isClean = true;
    return result;
  } finally {
    // Closing the connection rolls back.
    client.release(!isClean);
  }
}

/** Gives `work` the connection that holds a lock, which is free again if this process dies. Nothing if it is taken. */
export async function whileLocked<Result>(
  pool: pg.Pool,
  key: [sort: number, name: string],
  work: (holder: Database) => Promise<Result>,
): Promise<Result | undefined> {
  const client = await pool.connect();
  let isClean = false;
  try {
    const { rows } = await client.query<{ held: boolean }>(
      'select pg_try_advisory_lock($1, hashtext($2)) as held',
      key,
    );
    const result = only(rows).held ? await work(sessionOn(client)) : undefined;
    await client.query('select pg_advisory_unlock_all()');
    isClean = true;
    return result;
  } finally {
    client.release(!isClean);
  }
}

/** The job queue reports every job. Only its errors are worth a line. */
export function jobLogger(onError: (message: string) => void): Logger {
  return new Logger(() => (level: string, message) => level === 'error' && onError(message));
}

/** Under a lock, since instances that start together would otherwise collide. */
export async function migrateDatabase(pool: pg.Pool, migrationsFolder: string): Promise<void> {
  const client = await pool.connect();
  try {
    await client.query('select pg_advisory_lock($1)', [LOCKS.migration]);
    await migrate(drizzle(client), { migrationsFolder });
    await migrateJobs({ pgPool: pool, logger: jobLogger(() => undefined) });
  } finally {
    // Closing the connection releases the lock.
    client.release(true);
  }
}

/** The row of a statement that always gives exactly one. */
export function only<Row>([row]: readonly Row[]): Row {
  if (row === undefined) throw new Error('The statement gave no row');
  return row;
}
