import { randomUUID } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import * as decoding from 'lib0/decoding';
import * as sync from 'y-protocols/sync';
import * as Y from 'yjs';
import { z } from 'zod';
import { LIMITS } from '../api/limits';
import { sessionExists } from '../auth/sessions';
import type { ProjectEvent } from '../events';
import { log } from '../log';
import { metrics } from '../metrics';
import { membershipOf } from '../projects/members';
import { Intake, type Arrival } from './intake';
import type { Peer } from './peer';
import { Presence, presenceMessage, type PresenceEntry } from './presence';
import { CLOSE, MESSAGE, message, readSignal, type ClientSignal } from './protocol';
import type { StoredUpdates } from './store';
import { StoredDocument, type Store } from './stored-document';

const clientSignal: z.ZodType<ClientSignal> = z.object({ type: z.literal('confirm'), mark: z.number() });

/** One project's sockets on this instance. Whatever touches the document goes through one queue, in order of arrival. */
export class Room {
  readonly peers = new Set<Peer>();
  /** Tells its own events from those of the project's other rooms. */
  private readonly id = randomUUID();
  private readonly presence = new Presence();
  private readonly stored: StoredDocument;
  private readonly intake: Intake;
  private queue = Promise.resolve();
  /** The arrivals at the end of the queue, which later ones join until their turn comes. */
  private gathering: Arrival[] | undefined;

  constructor(
    private readonly store: Store,
    private readonly projectId: string,
    updates: StoredUpdates,
    stopping: AbortSignal,
  ) {
    this.stored = new StoredDocument(store, projectId, updates);
    this.intake = new Intake(projectId, this.stored, stopping);
    this.stored.doc.on('update', (update) =>
      this.broadcast(message(MESSAGE.sync, (encoder) => sync.writeUpdate(encoder, update))),
    );
  }

  join(peer: Peer): void {
    if (this.peers.size === 0) this.askWhoIsElsewhere();
    this.peers.add(peer);
    peer.askForUpdates(this.stored.doc);
    peer.send(presenceMessage(this.presence.everyone()));
    // Events that came while the socket was opening have passed it by.
    this.enqueue(peer, async () => {
      await this.checkAccess(peer);
      await this.stored.catchUp();
    });
  }

  leave(peer: Peer): void {
    this.peers.delete(peer);
    this.share(this.presence.leave(peer.id));
  }

  /** Resolves when all that has arrived is dealt with. */
  async settled(): Promise<void> {
    for (let awaited; awaited !== this.queue;) await (awaited = this.queue);
  }

  receive(peer: Peer, data: Uint8Array): void {
    try {
      const decoder = decoding.createDecoder(data);
      const type = decoding.readVarUint(decoder);
      if (type === MESSAGE.awareness) {
        this.share(this.presence.update(peer, decoding.readVarUint8Array(decoder)));
      } else if (type === MESSAGE.signal) {
        this.gather({ peer, mark: clientSignal.parse(readSignal(decoder)).mark });
      } else if (type === MESSAGE.sync) {
        this.receiveSync(peer, decoding.readVarUint(decoder), decoding.readVarUint8Array(decoder));
      }
    } catch {
      metrics.refusals.inc({ reason: 'malformed' });
      peer.drop(CLOSE.malformed);
    }
  }

  handle(event: ProjectEvent): void {
    if (event.topic === 'document') return this.catchUp(event.seq);
    if (event.topic === 'presence') return event.room === this.id ? undefined : this.hear(event.entry);
    if (event.topic === 'members') for (const peer of this.peers) this.enqueue(peer, () => this.checkAccess(peer));
    for (const peer of this.peers)
      peer.signal(
        event.topic === 'progress'
          ? { type: 'progress', progress: event.progress }
          : { type: 'changed', topic: event.topic },
      );
  }

  /** Any event may have been missed. */
  recover(): void {
    this.catchUp(undefined);
    this.askWhoIsElsewhere();
    for (const entry of this.presence.here()) this.post(entry);
    for (const peer of this.peers) {
      this.enqueue(peer, async () => {
        await this.checkAccess(peer);
        peer.signal({ type: 'missed' });
      });
    }
  }

  private receiveSync(peer: Peer, step: number, payload: Uint8Array): void {
    if (step !== sync.messageYjsSyncStep1)
      return this.gather({ peer, update: payload, whole: step === sync.messageYjsSyncStep2 });
    Y.decodeStateVector(payload);
    this.enqueue(peer, () => {
      if (peer.standing === 'dropped') return;
      const answer = message(MESSAGE.sync, (encoder) => sync.writeSyncStep2(encoder, this.stored.doc, payload));
      // A short question can ask for the whole document, so the answer counts against its sender.
      peer.send(answer);
      peer.spend(Math.min(answer.length, LIMITS.bytes));
    });
  }

  private gather(arrival: Arrival): void {
    if (this.gathering) return void this.gathering.push(arrival);
    const arrivals = [arrival];
    this.gathering = arrivals;
    this.chain(
      async () => {
        // Lets in the rest of what the sockets have ready.
        await setImmediate();
        if (this.gathering === arrivals) this.gathering = undefined;
        await this.intake.take(arrivals);
      },
      () => arrivals.map(({ peer }) => peer),
    );
  }

  /** If it fails, the next look for missed edits tries again. */
  private catchUp(seq: number | undefined): void {
    if (seq !== undefined && seq <= this.stored.seq) return;
    this.chain(
      () => this.stored.catchUp(seq),
      () => [],
    );
  }

  private async checkAccess(peer: Peer): Promise<void> {
    const { db } = this.store;
    if (!(await sessionExists(db, peer.session.id))) peer.drop(CLOSE.signedOut);
    else if (!(await membershipOf(db, { projectId: this.projectId, userId: peer.user.id }))) peer.drop(CLOSE.notMember);
  }

  private hear(entry: PresenceEntry | undefined): void {
    if (!entry) return this.presence.here().forEach((each) => this.post(each));
    if (this.presence.take(entry)) this.broadcast(presenceMessage([entry]));
  }

  private share(entry: PresenceEntry | undefined): void {
    if (!entry) return;
    this.broadcast(presenceMessage([entry]));
    this.post(entry);
  }

  private askWhoIsElsewhere(): void {
    this.post(undefined);
  }

  private post(entry: PresenceEntry | undefined): void {
    const { id: room, projectId } = this;
    this.store.outbox.post(`${room}/${entry?.clientId}`, { topic: 'presence', projectId, room, entry });
  }

  private broadcast(data: Uint8Array): void {
    for (const peer of this.peers) peer.send(data);
  }

  /** Nothing that arrives later goes before it. */
  private enqueue(peer: Peer, task: () => void | Promise<void>): void {
    this.gathering = undefined;
    this.chain(task, () => [peer]);
  }

  /** If the task fails, the `affected` clients reconnect, and their handshake sends again whatever was not stored. */
  private chain(task: () => void | Promise<void>, affected: () => readonly Peer[]): void {
    this.queue = this.queue.then(task).catch((error: unknown) => {
      log.error({ err: error, projectId: this.projectId }, 'A room could not do its work');
      for (const peer of affected()) peer.drop(CLOSE.tryAgain);
    });
  }
}
