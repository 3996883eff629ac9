import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'drizzle-orm';
import type { Database } from '../../db/client';
import { announceAll, type PlatformEvent } from '../events';
import { log } from '../log';
import { requestCalculations } from '../runs/queue';

/** After a message, so that a busy instance sends fewer and larger ones. */
const PAUSE_MS = 20;

/**
 * What the other instances and the workers must hear of edits and presence. A transaction that notifies holds a lock
 * of the whole database until it is on disk, so this is sent after the edits' own commits, many at once.
 * If it is lost, the regular looks for missed edits and overdue results make up for it.
 */
export class Outbox {
  private readonly events = new Map<string, PlatformEvent>();
  private readonly edited = new Set<string>();
  private sending: Promise<void> | undefined;

  constructor(private readonly db: Database) {}

  /** It replaces an unsent event with the same `key`. */
  post(key: string, event: PlatformEvent): void {
    this.events.set(key, event);
    this.sending ??= this.send();
  }

  stored(projectId: string, seq: number): void {
    this.edited.add(projectId);
    this.post(projectId, { topic: 'document', projectId, seq });
  }

  async flushed(): Promise<void> {
    await this.sending;
  }

  private async send(): Promise<void> {
    while (this.events.size > 0) {
      const [events, edited] = [[...this.events.values()], [...this.edited]];
      this.events.clear();
      this.edited.clear();
      await this.db
        .transaction(async (tx) => {
          await tx.execute(sql`set local synchronous_commit = off`);
          await requestCalculations(tx, edited);
          await announceAll(tx, events);
        })
        .catch((error: unknown) => log.warn({ err: error }, 'Edits could not be announced'));
      await sleep(PAUSE_MS);
    }
    this.sending = undefined;
  }
}
