import { join } from 'node:path';
import { connect, migrateDatabase, type Database } from '../db/client';
import { createAuthenticator } from './auth/authenticator';
import type { Authenticator } from './auth/bridge';
import type { Cleanup } from './cleanup';
import { listen, type PlatformEvent } from './events';
import { exporting } from './exports/job';
import { InboxSockets } from './inbox/sockets';
import { startJobs } from './jobs';
import { log } from './log';
import { root } from './root';
import { Calculator } from './runs/calculator';
import { calculations, requestOverdue } from './runs/runner';
import type { Settings } from './settings';
import { SyncServer } from './sync/sync-server';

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
  cleanup.add(await startJobs(pool, calculations(db, calculator)));
  // They have a runner of their own, so that no calculation waits behind a report.
  const stopping = new AbortController();
  cleanup.add(await startJobs(pool, exporting(db, calculator, stopping.signal)));
  // Or the runners would wait for long work to end.
  cleanup.add(() => {
    stopping.abort();
    return calculator.close();
  });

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
