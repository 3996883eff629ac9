import type { WebSocket } from 'ws';
import type { User } from '../auth/accounts';
import type { Session } from '../auth/bridge';
import { signalMessage, type ServerSignal } from './protocol';

/** One open socket. */
export class Peer {
  /**
   * `behind`: an update could not be applied yet, and the client has been asked for all that it has.
   * `refused`: it holds edits that will never be stored. `dropped`: the server has closed it.
   */
  standing: 'good' | 'behind' | 'refused' | 'dropped' = 'good';
  private unanswered: number | undefined;

  constructor(
    private readonly socket: WebSocket,
    readonly session: Session,
  ) {}

  get user(): User {
    return this.session.user;
  }

  send(data: Uint8Array): void {
    if (this.socket.readyState === this.socket.OPEN) this.socket.send(data);
  }

  signal(signal: ServerSignal): void {
    this.send(signalMessage(signal));
  }

  /** Answers the latest request to confirm, as soon as all before it really is stored. */
  confirm(mark = this.unanswered): void {
    this.unanswered = this.standing === 'good' ? undefined : mark;
    if (this.standing === 'good' && mark !== undefined) this.signal({ type: 'saved', mark });
  }

  drop(code: number): void {
    this.standing = 'dropped';
    this.socket.close(code);
  }
}
