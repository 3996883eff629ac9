import { createAuthenticator } from './auth/authenticator';
import type { Authenticator } from './auth/bridge';
import { startBase, type Base } from './base';
import type { Cleanup } from './cleanup';
import { listen, type PlatformEvent } from './events';
import { InboxSockets } from './inbox/sockets';
import { log } from './log';
import type { Settings } from './settings';
import { bearerOf, type Watched } from './status';
import { SyncServer } from './sync/sync-server';
import { startWork } from './work';

/** Everything but the pages. */
export interface Platform extends Base, Watched {
  readonly authenticator: Authenticator;
  readonly sync: SyncServer;
  readonly inbox: InboxSockets;
  readonly publicUrl: string | undefined;
}

export async function startPlatform(databaseUrl: string, settings: Settings, cleanup: Cleanup): Promise<Platform> {
  const base = await startBase(databaseUrl, settings, cleanup);
  const { db, pool, calculator } = base;
  const { BENTANG_URL: publicUrl, BENTANG_METRICS_TOKEN: token } = settings;
  const authenticator = await createAuthenticator(db, settings);
  if (settings.BENTANG_JOBS === 'on') await startWork(databaseUrl, calculator, settings, cleanup);

  const sync = new SyncServer({ db, pool }, authenticator);
  const inbox = new InboxSockets(db, authenticator);
  const events = await listen(databaseUrl, (event: PlatformEvent) => {
    sync.handle(event);
    inbox.handle(event).catch((error: unknown) => log.warn({ err: error }, 'An event could not be handled'));
  });
  cleanup.add(() => events.stop());
  cleanup.add(() => sync.close());
  cleanup.add(() => inbox.close());
  const mayScrape = token ? bearerOf(token) : () => false;
  return { ...base, authenticator, sync, inbox, publicUrl, mayScrape, isListening: () => events.isConnected() };
}
