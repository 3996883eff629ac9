import { sql } from 'drizzle-orm';
import pg from 'pg';
import type { Progress } from '@bentang/project/result';
import type { Database } from '../db/client';
import { log } from './log';

const CHANNEL = 'bentang';
const RETRY_MS = 1000;

export type ProjectTopic = 'document' | 'results' | 'review' | 'threads' | 'members' | 'claims';

/** Events name what changed and carry no data, but for progress. `reconnected` means that any may have been missed. */
export type PlatformEvent =
  | { readonly topic: ProjectTopic; readonly projectId: string; readonly seq?: number }
  | { readonly topic: 'progress'; readonly projectId: string; readonly progress: Progress }
  | { readonly topic: 'inbox'; readonly userId: string }
  | { readonly topic: 'signed-out'; readonly sessionId: string }
  | { readonly topic: 'reconnected' };

/** Inside a transaction, it is delivered only on commit. */
export async function announce(db: Database, event: PlatformEvent): Promise<void> {
  await db.execute(sql`select pg_notify(${CHANNEL}, ${JSON.stringify(event)})`);
}

/** Calls `handle` for every event of every instance, until the returned function is called. */
export async function listen(
  databaseUrl: string,
  handle: (event: PlatformEvent) => void,
): Promise<() => Promise<void>> {
  let client: pg.Client;
  let retry: NodeJS.Timeout | undefined;
  let stopped = false;

  async function open(): Promise<void> {
    const opening = new pg.Client(databaseUrl);
    client = opening;
    opening.on('error', (error) => log.warn({ err: error }, 'Lost the connection for events'));
    opening.on('notification', ({ payload }) => payload && handle(JSON.parse(payload) as PlatformEvent));
    await opening.connect();
    await opening.query(`listen ${CHANNEL}`);
    opening.once('end', reopenSoon);
  }

  function reopenSoon(): void {
    if (!stopped)
      retry = setTimeout(() => void open().then(() => handle({ topic: 'reconnected' }), reopenSoon), RETRY_MS);
  }

  await open();
  return async () => {
    stopped = true;
    clearTimeout(retry);
    await client.end();
  };
}
