import { randomUUID } from 'node:crypto';
import type { WebSocket } from 'ws';
import { writeSyncStep1 } from 'y-protocols/sync';
import type * as Y from 'yjs';
import { Allowance } from '../allowance';
import { LIMITS } from '../api/limits';
import type { User } from '../auth/accounts';
import type { Session } from '../auth/bridge';
import { metrics } from '../metrics';
import { CLOSE, MESSAGE, message, signalMessage, type ServerSignal } from './protocol';

/** One open socket. */
export class Peer {
  readonly id = randomUUID();
  /**
   * `behind`: an update could not be applied yet, and the client has been asked for all that it has.
   * `refused`: it holds edits that will never be stored. `dropped`: the server has closed it.
   */
  standing: 'good' | 'behind' | 'refused' | 'dropped' = 'good';
  private unanswered: number | undefined;
  private readonly messages = new Allowance(LIMITS.messageRate);
  private readonly bytes = new Allowance(LIMITS.byteRate);

  constructor(
    private readonly socket: WebSocket,
    readonly session: Session,
  ) {}

  get user(): User {
    return this.session.user;
  }

  /** Counts a message. Past the rate the client is sent away, and its next handshake brings its edits as one. */
  spend(bytes: number): boolean {
    if (this.standing === 'dropped') return false;
    if (this.messages.spend() && this.bytes.spend(bytes)) return true;
    metrics.refusals.inc({ reason: 'rate' });
    this.drop(CLOSE.tooFast, 'Too many messages or bytes in a second');
    return false;
  }

  send(data: Uint8Array): void {
    if (this.socket.readyState !== this.socket.OPEN) return;
    // A client that does not read would fill the memory.
    if (this.socket.bufferedAmount > 2 * LIMITS.documentBytes) return this.socket.terminate();
    this.socket.send(data);
  }

  askForUpdates(doc: Y.Doc): void {
    this.send(message(MESSAGE.sync, (encoder) => writeSyncStep1(encoder, doc)));
  }

  signal(signal: ServerSignal): void {
    this.send(signalMessage(signal));
  }

  /** Answers the latest request to confirm, as soon as all before it really is stored. */
  confirm(mark = this.unanswered): void {
    this.unanswered = this.standing === 'good' ? undefined : mark;
    if (this.standing === 'good' && mark !== undefined) this.signal({ type: 'saved', mark });
  }

  drop(code: number, reason?: string): void {
    this.standing = 'dropped';
    this.socket.close(code, reason);
  }
}
