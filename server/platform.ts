import { join } from 'node:path';
import { connect, migrateDatabase, type Database } from '../db/client';
import { createAuthenticator } from './auth/authenticator';
import type { Authenticator } from './auth/bridge';
import type { Cleanup } from './cleanup';
import { listen, type PlatformEvent } from './events';
import { InboxSockets } from './inbox/sockets';
import { log } from './log';
import { root } from './root';
import { Calculator } from './runs/calculator';
import { requestOverdue } from './runs/runner';
import type { Settings } from './settings';
import { SyncServer } from './sync/sync-server';
import { startWork } from './work';

/** Everything but the pages. */
export interface Platform {
  readonly db: Database;
  readonly authenticator: Authenticator;
  readonly calculator: Calculator;
  readonly sync: SyncServer;
  readonly inbox: InboxSockets;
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
  await startWork({ db, pool }, calculator, cleanup);

  const sync = new SyncServer(db, authenticator);
  const inbox = new InboxSockets(db, authenticator);
  const handle = (event: PlatformEvent): void => {
    sync.handle(event);
    Promise.all([inbox.handle(event), event.topic === 'reconnected' && requestOverdue(db)]).catch((error: unknown) =>
      log.warn({ err: error }, 'An event could not be handled'),
    );
  };
  cleanup.add(await listen(databaseUrl, handle));
  cleanup.add(() => sync.close());
  cleanup.add(() => inbox.close());
  return { db, authenticator, calculator, sync, inbox, publicUrl };
}
