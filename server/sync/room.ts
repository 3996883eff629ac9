import * as decoding from 'lib0/decoding';
import { writePermissionDenied } from 'y-protocols/auth';
import * as sync from 'y-protocols/sync';
import * as Y from 'yjs';
import { z } from 'zod';
import type { Progress } from '@bentang/project/result';
import type { Database } from '../../db/client';
import { sessionExists } from '../auth/authenticator';
import type { ProjectTopic } from '../events';
import { log } from '../log';
import { membershipOf } from '../projects/members';
import { refusals } from '../refusal';
import type { Peer } from './peer';
import { Presence } from './presence';
import { CLOSE, MESSAGE, message, readSignal, type ClientSignal } from './protocol';
import type { StoredDocument } from './stored-document';

const clientSignal: z.ZodType<ClientSignal> = z.object({ type: z.literal('confirm'), mark: z.number() });

/** The sockets of one project. Whatever touches the document goes through one queue, in order of arrival. */
export class Room {
  readonly peers = new Set<Peer>();
  private readonly presence = new Presence<Peer>();
  private queue = Promise.resolve();

  constructor(
    private readonly db: Database,
    private readonly projectId: string,
    private readonly stored: StoredDocument,
  ) {
    stored.doc.on('update', (update) =>
      this.broadcast(message(MESSAGE.sync, (encoder) => sync.writeUpdate(encoder, update))),
    );
  }

  join(peer: Peer): void {
    this.peers.add(peer);
    this.askForUpdates(peer);
    peer.send(this.presence.everyone());
    // Events that came while the socket was opening have passed it by.
    this.enqueue([peer], async () => {
      await this.checkAccess(peer);
      await this.stored.catchUp();
    });
  }

  leave(peer: Peer): void {
    this.peers.delete(peer);
    this.broadcast(this.presence.leave(peer));
  }

  /** Resolves when all that has arrived is dealt with. */
  settled(): Promise<void> {
    return this.queue;
  }

  receive(peer: Peer, data: Uint8Array): void {
    try {
      const decoder = decoding.createDecoder(data);
      const type = decoding.readVarUint(decoder);
      if (type === MESSAGE.awareness) {
        this.broadcast(this.presence.update(peer, decoding.readVarUint8Array(decoder)));
      } else if (type === MESSAGE.signal) {
        const { mark } = clientSignal.parse(readSignal(decoder));
        this.enqueue([peer], () => peer.confirm(mark));
      } else if (type === MESSAGE.sync) {
        this.receiveSync(peer, decoding.readVarUint(decoder), decoding.readVarUint8Array(decoder));
      }
    } catch {
      peer.drop(CLOSE.malformed);
    }
  }

  changed(topic: ProjectTopic, seq?: number): void {
    const peers = [...this.peers];
    if (topic === 'document') return this.enqueue(peers, () => this.stored.catchUp(seq));
    if (topic === 'members') for (const peer of peers) this.enqueue([peer], () => this.checkAccess(peer));
    for (const peer of peers) peer.signal({ type: 'changed', topic });
  }

  progressed(progress: Progress): void {
    for (const peer of this.peers) peer.signal({ type: 'progress', progress });
  }

  private receiveSync(peer: Peer, step: number, payload: Uint8Array): void {
    if (step !== sync.messageYjsSyncStep1)
      return this.enqueue([peer], () => this.receiveUpdate(peer, payload, step === sync.messageYjsSyncStep2));
    Y.decodeStateVector(payload);
    this.enqueue([peer], () =>
      peer.send(message(MESSAGE.sync, (encoder) => sync.writeSyncStep2(encoder, this.stored.doc, payload))),
    );
  }

  /** `whole` marks the answer to the handshake, which holds all that the client has and the server lacks. */
  private async receiveUpdate(peer: Peer, update: Uint8Array, whole: boolean): Promise<void> {
    if (peer.standing === 'dropped' || peer.standing === 'refused') return;
    const receipt = await this.stored.receive({ projectId: this.projectId, userId: peer.user.id }, update);
    if (receipt === 'malformed' || (receipt === 'incomplete' && whole)) {
      peer.drop(CLOSE.malformed);
    } else if (receipt === 'forbidden') {
      peer.standing = 'refused';
      peer.send(message(MESSAGE.auth, (encoder) => writePermissionDenied(encoder, refusals.role[1])));
      peer.signal({ type: 'refused' });
    } else if (receipt === 'incomplete') {
      peer.standing = 'behind';
      this.askForUpdates(peer);
    } else if (whole && peer.standing === 'behind') {
      peer.standing = 'good';
      peer.confirm();
    }
  }

  private async checkAccess(peer: Peer): Promise<void> {
    if (!(await sessionExists(this.db, peer.session.id))) peer.drop(CLOSE.signedOut);
    else if (!(await membershipOf(this.db, { projectId: this.projectId, userId: peer.user.id })))
      peer.drop(CLOSE.notMember);
  }

  private askForUpdates(peer: Peer): void {
    peer.send(message(MESSAGE.sync, (encoder) => sync.writeSyncStep1(encoder, this.stored.doc)));
  }

  private broadcast(data: Uint8Array | undefined): void {
    if (data) for (const peer of this.peers) peer.send(data);
  }

  /** If the task fails, the `affected` clients reconnect, and their handshake sends again whatever was not stored. */
  private enqueue(affected: readonly Peer[], task: () => void | Promise<void>): void {
    this.queue = this.queue.then(task).catch((error: unknown) => {
      log.error({ err: error, projectId: this.projectId }, 'A room could not do its work');
      for (const peer of affected) peer.drop(CLOSE.tryAgain);
    });
  }
}
