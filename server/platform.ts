import { join } from 'node:path';
import { connect, migrateDatabase, type Database } from '../db/client';
import { createAuthenticator } from './auth/authenticator';
import type { Authenticator } from './auth/bridge';
import type { Cleanup } from './cleanup';
import { listen } from './events';
import { log } from './log';
import { root } from './root';
import { Calculator } from './runs/calculator';
import { startRunner } from './runs/runner';
import type { Settings } from './settings';
import { SyncServer } from './sync/sync-server';

/** Everything but the pages. */
export interface Platform {
  readonly db: Database;
  readonly authenticator: Authenticator;
  readonly calculator: Calculator;
  readonly sync: SyncServer;
  readonly publicUrl: string | undefined;
}

export async function startPlatform(
  databaseUrl: string,
  settings: Pick<Settings, 'BENTANG_URL' | 'BENTANG_SECRET'>,
  cleanup: Cleanup,
): Promise<Platform> {
  const { db, pool } = connect(databaseUrl, (error) => log.warn({ err: error }, 'A database connection failed'));
  cleanup.add(() => pool.end());
  await migrateDatabase(pool, join(root, 'db/migrations'));

  const publicUrl = settings.BENTANG_URL;
  const authenticator = await createAuthenticator(db, {
    secret: settings.BENTANG_SECRET,
    secureCookies: publicUrl?.startsWith('https:') ?? false,
  });
  const calculator = new Calculator();
  cleanup.add(() => calculator.close());
  const runner = await startRunner(db, pool, calculator);
  cleanup.add(() => runner.stop());

  const sync = new SyncServer(db, authenticator);
  cleanup.add(await listen(databaseUrl, (event) => sync.handle(event)));
  cleanup.add(() => sync.close());
  return { db, authenticator, calculator, sync, publicUrl };
}
