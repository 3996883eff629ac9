import { setTimeout as sleep } from 'node:timers/promises';
import { writePermissionDenied } from 'y-protocols/auth';
import { LIMITS } from '../api/limits';
import { log } from '../log';
import { metrics } from '../metrics';
import { refusals } from '../refusal';
import type { Peer } from './peer';
import { CLOSE, MESSAGE, message } from './protocol';
import type { Receipt, StoredDocument } from './stored-document';

/** Long enough for PostgreSQL to restart or fail over. */
const PATIENCE_MS = 120_000;
const FIRST_PAUSE_MS = 100;
const LONGEST_PAUSE_MS = 2000;

/** `whole` marks the answer to the handshake, which holds all that the client has and the server lacks. */
interface Update {
  readonly peer: Peer;
  readonly update: Uint8Array;
  readonly whole: boolean;
}

/** An update, or a request to confirm those before it. */
export type Arrival = Update | { readonly peer: Peer; readonly mark: number };

/** What a client sends while it is behind comes again in its answer. */
const isHeard = ({ peer: { standing }, whole }: Update): boolean =>
  standing === 'good' || (standing === 'behind' && whole);

/** Stores what a room's sockets send, all that has gathered in one commit, and answers each in order. */
export class Intake {
  constructor(
    private readonly projectId: string,
    private readonly stored: StoredDocument,
    private readonly stopping: AbortSignal,
  ) {}

  async take(arrivals: readonly Arrival[]): Promise<void> {
    const receipts = new Map<Update, Receipt | undefined>();
    for (const [place, arrival] of arrivals.entries()) {
      if ('mark' in arrival) {
        arrival.peer.confirm(arrival.mark);
      } else if (isHeard(arrival)) {
        if (!receipts.get(arrival)) {
          const batch = arrivals.slice(place).filter((each): each is Update => 'update' in each && isHeard(each));
          const given = await this.persist(batch);
          for (const [i, each] of batch.entries()) receipts.set(each, given[i]);
        }
        this.answer(arrival, receipts.get(arrival));
      }
    }
    await this.stored.compactIfDue();
  }

  /** The sender may have gone by now, and with them the only other copy, so a failed write is tried again. */
  private async persist(batch: readonly Update[]): Promise<Receipt[]> {
    const sent = batch.map(({ peer, update }) => ({ userId: peer.user.id, update }));
    const deadline = Date.now() + PATIENCE_MS;
    for (let pause = 0; ;) {
      try {
        // The commit may have gone through, and only its answer been lost.
        if (pause > 0) await this.stored.catchUp();
        return await this.stored.receive(sent, { isRetry: pause > 0 });
      } catch (error) {
        metrics.failedWrites.inc();
        if (Date.now() > deadline || this.stopping.aborted) throw error;
        if (pause === 0) log.warn({ err: error, projectId: this.projectId }, 'Edits were not stored; trying again');
        pause = Math.min(2 * pause || FIRST_PAUSE_MS, LONGEST_PAUSE_MS);
        await sleep(pause);
      }
    }
  }

  private answer({ peer, whole }: Update, receipt: Receipt | undefined): void {
    if (peer.standing === 'dropped') return;
    if (receipt === 'stored' || receipt === 'nothing-new') {
      if (!whole || peer.standing !== 'behind') return;
      peer.standing = 'good';
      return peer.confirm();
    }
    if (receipt === 'incomplete' && !whole) {
      peer.standing = 'behind';
      // It cost a new copy of the document.
      peer.spend(LIMITS.bytes);
      return peer.askForUpdates(this.stored.doc);
    }
    metrics.refusals.inc({ reason: receipt });
    if (receipt === undefined || receipt === 'malformed' || receipt === 'incomplete') return peer.drop(CLOSE.malformed);
    peer.standing = 'refused';
    if (receipt !== 'forbidden') return peer.signal({ type: 'refused', limit: receipt });
    peer.send(message(MESSAGE.auth, (encoder) => writePermissionDenied(encoder, refusals.role[1])));
    peer.signal({ type: 'refused' });
  }
}
