import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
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

const passwordFile = (dataDir: string): string => join(dataDir, 'database-password');

export const hasEmbeddedDatabase = (dataDir: string): boolean => existsSync(passwordFile(dataDir));

/** Whoever holds the lock stops the server at the end. Gives nothing if another Bentang holds it. */
async function claim(url: string): Promise<pg.Client | undefined> {
  const client = new pg.Client({ connectionString: url, ssl: false });
  // Stopping the server drops this connection.
  client.on('error', () => undefined);
  await client.connect();
  const { rows } = await client.query<{ held: boolean }>('select pg_try_advisory_lock($1) as held', [
    LOCKS.embeddedOwner,
  ]);
  if (rows[0]?.held) return client;
  await client.end();
  return undefined;
}

async function open(dataDir: string, mayShare: boolean): Promise<EmbeddedDatabase> {
  const home = clusterHome(dataDir);
  const cluster = new Cluster(await binariesFolder(), home);
  const password = remembered(passwordFile(dataDir), () => randomBytes(24).toString('hex'));
  await cluster.initialise(password);

  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    try {
      const url = `postgres://${DATABASE_USER}:${password}@127.0.0.1:${await cluster.ensureRunning()}/postgres?sslmode=disable`;
      const owner = await claim(url);
      if (owner) return { url, home, stop: () => cluster.stop().finally(() => owner.end()) };
      if (mayShare) return { url, home, stop: () => Promise.resolve() };
      throw new Error(`Another Bentang is using ${dataDir}. Stop it, or set BENTANG_DATA_DIR to another folder.`);
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(250);
    }
  }
}

/** Starts the PostgreSQL that lives in `dataDir`, making it first if need be. Only one Bentang may serve from it. */
export const startEmbeddedDatabase = (dataDir: string): Promise<EmbeddedDatabase> => open(dataDir, false);

/** For a command: it joins a Bentang that is serving from `dataDir`, and otherwise starts the database itself. */
export const visitEmbeddedDatabase = (dataDir: string): Promise<EmbeddedDatabase> => open(dataDir, true);
