import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { LOCKS } from '../client';
import { Cluster, DATABASE_USER } from './cluster';
import { binariesFolder, clusterHome, remembered } from './location';

export interface EmbeddedDatabase {
  readonly url: string;
  /** Where its files are. */
  readonly home: string;
  stop(): Promise<void>;
}

/** Long enough for a previous Bentang to finish stopping, or for PostgreSQL to recover from a crash. */
const PATIENCE_MS = 10_000;

/** Whoever holds the lock stops the server at the end, so only one Bentang may use it. */
async function claim(url: string, dataDir: string): Promise<pg.Client> {
  const client = new pg.Client({ connectionString: url, ssl: false });
  // Stopping the server drops this connection.
  client.on('error', () => undefined);
  await client.connect();
  const { rows } = await client.query<{ held: boolean }>('select pg_try_advisory_lock($1) as held', [
    LOCKS.embeddedOwner,
  ]);
  if (rows[0]?.held) return client;
  await client.end();
  throw new Error(`Another Bentang is using ${dataDir}. Stop it, or set BENTANG_DATA_DIR to another folder.`);
}

/** Starts the PostgreSQL that lives in `dataDir`, making it first if need be. */
export async function startEmbeddedDatabase(dataDir: string): Promise<EmbeddedDatabase> {
  const home = clusterHome(dataDir);
  const cluster = new Cluster(await binariesFolder(), home);
  const password = remembered(join(dataDir, 'database-password'), () => randomBytes(24).toString('hex'));
  await cluster.initialise(password);

  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    try {
      const url = `postgres://${DATABASE_USER}:${password}@127.0.0.1:${await cluster.ensureRunning()}/postgres?sslmode=disable`;
      const owner = await claim(url, dataDir);
      return { url, home, stop: () => cluster.stop().finally(() => owner.end()) };
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(250);
    }
  }
}
