import { drizzle, type NodePgQueryResultHKT } from 'drizzle-orm/node-postgres';
import { migrate } from 'drizzle-orm/node-postgres/migrator';
import type { PgDatabase } from 'drizzle-orm/pg-core';
import { Logger, runMigrations as migrateJobs } from 'graphile-worker';
import pg from 'pg';

/** The database, or a transaction in it. */
export type Database = PgDatabase<NodePgQueryResultHKT>;

/** Keys of session-level advisory locks. */
export const LOCKS = { migration: 172_901, embeddedOwner: 172_902 } as const;

const OPTIONS = { casing: 'snake_case' } as const;

export function connect(url: string, onError: (error: Error) => void): { db: Database; pool: pg.Pool } {
  const pool = new pg.Pool({ connectionString: url, max: 12, connectionTimeoutMillis: 10_000 });
  // Without these listeners a dropped connection ends the process.
  pool.on('error', onError);
  pool.on('connect', (client) => client.on('error', onError));
  const db: Database = drizzle(pool, OPTIONS);
  // Drizzle's own never gives the connection back if BEGIN fails: the pool shrinks, and can then not be closed.
  db.transaction = async (work, config) => {
    const client = await pool.connect();
    try {
      const session: Database = drizzle(client, OPTIONS);
      return await session.transaction(work, config);
    } finally {
      client.release();
    }
  };
  return { db, pool };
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
