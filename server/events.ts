import { sql } from 'drizzle-orm';
import pg from 'pg';
import type { Progress } from '@bentang/project/result';
import type { Database } from '../db/client';
import { log } from './log';
import { repeat } from './repeat';
import type { PresenceEntry } from './sync/presence';

const CHANNEL = 'bentang';
const RETRY_MS = 1000;
/** A connection can go dead without closing. */
const HEARTBEAT_MS = 5000;

export type ProjectTopic = 'results' | 'review' | 'threads' | 'members' | 'claims';

/** Events name what changed and carry no data, but for progress and presence. */
export type ProjectEvent = { readonly projectId: string } & (
  | { readonly topic: ProjectTopic }
  | { readonly topic: 'document'; readonly seq: number }
  | { readonly topic: 'progress'; readonly progress: Progress }
  /** Without an entry, it asks the project's other rooms for theirs. */
  | { readonly topic: 'presence'; readonly room: string; readonly entry: PresenceEntry | undefined }
);

/** `reconnected` means that any may have been missed. */
export type PlatformEvent =
  | ProjectEvent
  | { readonly topic: 'inbox'; readonly userId: string }
  | { readonly topic: 'signed-out'; readonly sessionId: string }
  | { readonly topic: 'reconnected' };

/** Inside a transaction, it is delivered only on commit. */
export function announce(db: Database, event: PlatformEvent): Promise<void> {
  return announceAll(db, [event]);
}

export async function announceAll(db: Database, events: readonly PlatformEvent[]): Promise<void> {
  const payloads = sql.param(events.map((event) => JSON.stringify(event)));
  await db.execute(sql`select pg_notify(${CHANNEL}, payload) from unnest(${payloads}::text[]) payload`);
}

export interface Listening {
  isConnected(): boolean;
  stop(): Promise<void>;
}

/** Calls `handle` for every event of every instance. */
export async function listen(databaseUrl: string, handle: (event: PlatformEvent) => void): Promise<Listening> {
  let client: pg.Client;
  let retry: NodeJS.Timeout | undefined;
  let [isConnected, isStopped] = [false, false];

  function hear({ payload }: pg.Notification): void {
    try {
      handle(JSON.parse(payload ?? '') as PlatformEvent);
    } catch (error) {
      log.error({ err: error }, 'An event could not be handled');
    }
  }

  async function open(): Promise<void> {
    const opening = new pg.Client({
      connectionString: databaseUrl,
      application_name: 'bentang events',
      connectionTimeoutMillis: 2 * HEARTBEAT_MS,
      query_timeout: 2 * HEARTBEAT_MS,
    });
    client = opening;
    opening.on('error', (error) => log.warn({ err: error }, 'Lost the connection for events'));
    opening.on('notification', hear);
    await opening.connect();
    await opening.query(`listen ${CHANNEL}`).catch((error: unknown) => {
      opening.connection.stream.destroy();
      throw error;
    });
    isConnected = true;
    const stopBeating = repeat(HEARTBEAT_MS, 'The heartbeat of events', () =>
      // Listening again changes nothing, and `bentang restore` knows a running instance by this query.
      opening.query(`listen ${CHANNEL}`).catch(() => opening.connection.stream.destroy()),
    );
    opening.once('end', () => {
      isConnected = false;
      stopBeating();
      reopenSoon();
    });
  }

  function reopenSoon(): void {
    if (!isStopped)
      retry = setTimeout(() => void open().then(() => handle({ topic: 'reconnected' }), reopenSoon), RETRY_MS);
  }

  await open();
  return {
    isConnected: () => isConnected,
    async stop() {
      isStopped = true;
      clearTimeout(retry);
      await client.end();
    },
  };
}
