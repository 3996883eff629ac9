import * as Y from 'yjs';
import type { Database } from '../../db/client';
import { EditDescriber } from '../audit/edits';
import { log } from '../log';
import { metrics } from '../metrics';
import type { Edit } from './append';
import type { Committer } from './committer';
import type { Outbox } from './outbox';
import { compact, documentFrom, loadUpdates, type StoredUpdates } from './store';
import { Trial, type Fault } from './trial';

export const COMPACT_AFTER = 200;
/** A large snapshot is worth writing less often. */
const SNAPSHOT_BYTES_PER_UPDATE = 500;

export type Receipt = 'stored' | 'nothing-new' | 'forbidden' | Fault;

export interface Sent {
  readonly userId: string;
  readonly update: Uint8Array;
}

export interface Store {
  readonly db: Database;
  readonly committer: Committer;
  readonly outbox: Outbox;
}

function isKnownTo(doc: Y.Doc, update: Uint8Array): boolean {
  try {
    const { structs, ds } = Y.decodeUpdate(update);
    return structs.length === 0 && (ds.clients.size === 0 || Y.equalDeleteSets(ds, Y.snapshot(doc).ds));
  } catch {
    return false;
  }
}

/** A document that holds only what PostgreSQL has committed. Calls must not overlap. */
export class StoredDocument {
  readonly doc: Y.Doc;
  seq: number;
  /** Kept only while it is equal to the real document. */
  private trial: Trial | undefined;
  private describer = new EditDescriber();
  private snapshotSeq: number;
  private snapshotBytes: number;

  constructor(
    private readonly store: Store,
    private readonly projectId: string,
    { updates, seq, snapshotSeq }: StoredUpdates,
  ) {
    this.doc = documentFrom(updates);
    this.seq = seq;
    this.snapshotSeq = snapshotSeq;
    this.snapshotBytes = updates[0]?.length ?? 0;
  }

  /** Stores the updates in one transaction, up to the first that is refused. Gives a receipt for each that it dealt with. */
  async receive(batch: readonly Sent[], attempt: { isRetry: boolean }): Promise<Receipt[]> {
    const receipts = await this.append(batch, attempt);
    if (receipts.at(-1) !== 'forbidden' && receipts.at(-1) !== 'incomplete') return receipts;
    if (receipts.length > 1) return receipts.slice(0, -1);
    // Through another tab, a browser may have what another instance stored a moment ago.
    const { seq } = this;
    await this.catchUp();
    return this.seq === seq ? receipts : this.append(batch, attempt);
  }

  private async append(batch: readonly Sent[], attempt: { isRetry: boolean }): Promise<Receipt[]> {
    const { db, committer, outbox } = this.store;
    const { projectId } = this;
    // Someone who only opens the project should not wait for a copy of it to be made.
    if (!this.trial && batch.every(({ update }) => isKnownTo(this.doc, update))) return batch.map(() => 'nothing-new');
    const trial = this.trial ?? new Trial(this.doc);
    this.trial = undefined;
    const describer = this.describer.copy();
    const receipts: Receipt[] = [];
    const edits: Edit[] = [];
    for (const { userId, update } of batch) {
      const tried = trial.apply(update);
      // Every client answers the handshake with an update. An empty one makes nobody an editor.
      receipts.push(typeof tried === 'object' ? 'stored' : (tried ?? 'nothing-new'));
      if (typeof tried === 'string') break;
      if (!tried) continue;
      const event = await describer.describe(db, { projectId, userId }, tried.changes, [trial.doc, this.doc]);
      edits.push({ data: tried.data, userId, event });
    }
    const isSound = receipts.every((receipt) => receipt === 'stored' || receipt === 'nothing-new');
    if (edits.length === 0) {
      if (isSound) this.trial = trial;
      return receipts;
    }

    const appended = await committer.append(projectId, edits, attempt);
    if ('forbidden' in appended) {
      const first = batch.findIndex(({ userId }, i) => receipts[i] === 'stored' && appended.forbidden.includes(userId));
      return first === 0 ? ['forbidden'] : this.append(batch.slice(0, first), attempt);
    }
    metrics.edits.inc(edits.length);
    outbox.stored(projectId, appended.seq);
    this.describer = describer;
    this.apply(edits.map(({ data }) => data));
    if (isSound) this.trial = trial;
    if (appended.seq === this.seq + edits.length) this.seq = appended.seq;
    else await this.catchUp();
    return receipts;
  }

  /** Takes in what other instances have stored, unless it is known to go no further than this copy. */
  async catchUp(storedSeq = Infinity): Promise<void> {
    if (storedSeq <= this.seq) return;
    const { updates, seq, snapshotSeq } = await loadUpdates(this.store.db, this.projectId, this.seq);
    this.apply(updates);
    this.trial?.adopt(updates);
    [this.seq, this.snapshotSeq] = [seq, snapshotSeq];
  }

  async compactIfDue(): Promise<void> {
    if (this.seq - this.snapshotSeq < Math.max(COMPACT_AFTER, this.snapshotBytes / SNAPSHOT_BYTES_PER_UPDATE)) return;
    try {
      const snapshot = Y.encodeStateAsUpdate(this.doc);
      await compact(this.store.db, this.projectId, this.seq, snapshot);
      [this.snapshotSeq, this.snapshotBytes] = [this.seq, snapshot.length];
    } catch (error) {
      log.warn({ err: error, projectId: this.projectId }, 'Compaction failed; the next edit tries again');
    }
  }

  /** As one change, so that the sockets get one message. */
  private apply(updates: readonly Uint8Array[]): void {
    this.doc.transact(() => updates.forEach((update) => Y.applyUpdate(this.doc, update)));
  }
}
