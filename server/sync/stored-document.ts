import * as Y from 'yjs';
import { watchChanges, type Change } from '@bentang/project/document';
import type { Database } from '../../db/client';
import { EditDescriber } from '../audit/edits';
import { log } from '../log';
import type { Actor } from '../projects/members';
import { appendUpdate, compact, documentFrom, loadUpdates, type StoredUpdates } from './store';

export const COMPACT_AFTER = 200;

/** `incomplete`: it builds on updates that have not arrived. */
export type Receipt = 'stored' | 'nothing-new' | 'incomplete' | 'malformed' | 'forbidden';

/** A document that holds only what PostgreSQL has committed. Calls must not overlap. */
export class StoredDocument {
  readonly doc: Y.Doc;
  /** Each update is tried here first, so that a bad one never reaches the store or the real document. */
  private trial: Y.Doc | undefined;
  private readonly describer = new EditDescriber();
  private seq: number;
  private snapshotSeq: number;

  constructor(
    private readonly db: Database,
    private readonly projectId: string,
    { updates, seq, snapshotSeq }: StoredUpdates,
  ) {
    this.doc = documentFrom(updates);
    this.seq = seq;
    this.snapshotSeq = snapshotSeq;
  }

  async receive(actor: Actor, update: Uint8Array): Promise<Receipt> {
    const trial = this.trial ?? documentFrom([Y.encodeStateAsUpdate(this.doc)]);
    // It is kept only if it ends up equal to the real document.
    this.trial = undefined;
    let change: Uint8Array | undefined;
    const note = (applied: Uint8Array): void => void (change = applied);
    trial.on('update', note);
    let changes: Change[] = [];
    const stopWatching = watchChanges(trial, (found) => (changes = found));
    try {
      Y.applyUpdate(trial, update);
    } catch {
      return 'malformed';
    }
    trial.off('update', note);
    stopWatching();
    if (trial.store.pendingStructs || trial.store.pendingDs) return 'incomplete';
    // Every client answers the handshake with an update. An empty one makes nobody an editor.
    if (!change) {
      this.trial = trial;
      return 'nothing-new';
    }

    const event = await this.describer.describe(this.db, actor, changes, [trial, this.doc]);
    const seq = await appendUpdate(this.db, actor, change, event);
    if (seq === undefined) return 'forbidden';
    if (event) this.describer.recorded(actor, changes);
    if (seq === this.seq + 1) {
      Y.applyUpdate(this.doc, change);
      [this.seq, this.trial] = [seq, trial];
    } else {
      await this.catchUp();
    }
    await this.compactIfDue();
    return 'stored';
  }

  /** Takes in what other instances have stored, unless it is known to go no further than this copy. */
  async catchUp(storedSeq = Infinity): Promise<void> {
    if (storedSeq <= this.seq) return;
    const { updates, seq, snapshotSeq } = await loadUpdates(this.db, this.projectId, this.seq);
    this.doc.transact(() => updates.forEach((update) => Y.applyUpdate(this.doc, update)));
    [this.seq, this.snapshotSeq, this.trial] = [seq, snapshotSeq, undefined];
  }

  private async compactIfDue(): Promise<void> {
    if (this.seq - this.snapshotSeq < COMPACT_AFTER) return;
    try {
      await compact(this.db, this.projectId, this.seq, Y.encodeStateAsUpdate(this.doc));
      this.snapshotSeq = this.seq;
    } catch (error) {
      log.warn({ err: error, projectId: this.projectId }, 'Compaction failed; the next edit tries again');
    }
  }
}
