import { lt, sql } from 'drizzle-orm';
import type { Database } from '../../db/client';
import { accountLinks, attempts } from '../../db/schema';
import { repeat } from '../repeat';
import { endExpiredSessions } from './sessions';

const EVERY_MS = 5 * 60_000;

/** What has expired is refused anyway. This closes the sockets that are still open on it, and frees the rows. */
export async function sweep(db: Database): Promise<void> {
  await endExpiredSessions(db);
  for (const table of [accountLinks, attempts]) await db.delete(table).where(lt(table.expiresAt, sql`now()`));
}

/** Any number of processes may sweep. The function returned stops this one. */
export function startSweeping(db: Database): () => void {
  return repeat(EVERY_MS, 'Clearing expired sessions', () => sweep(db));
}
