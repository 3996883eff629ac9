import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { WebSocketServer, type WebSocket } from 'ws';
import type { Database } from '../../db/client';
import type { Authenticator, Session } from '../auth/bridge';
import type { PlatformEvent } from '../events';
import { log } from '../log';
import { listMembers } from '../projects/members';
import { keepAlive, refuseUpgrade } from '../sockets';
import { CLOSE } from '../sync/protocol';

/** A socket for each open page, which only ever says `inbox` or `projects`: what to fetch again. */
export class InboxSockets {
  private readonly server = new WebSocketServer({ noServer: true, maxPayload: 128 });
  private readonly sessions = new Map<WebSocket, Session>();

  constructor(
    private readonly db: Database,
    private readonly authenticator: Authenticator,
  ) {}

  async upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): Promise<void> {
    try {
      const session = await this.authenticator.sessionOf(request.headers.cookie);
      if (!session) return refuseUpgrade(socket, 401);
      this.server.handleUpgrade(request, socket, head, (open) => {
        this.sessions.set(open, session);
        keepAlive(open);
        open.on('error', () => open.terminate()).on('close', () => this.sessions.delete(open));
      });
    } catch (error) {
      log.error({ err: error }, 'An inbox socket could not be opened');
      refuseUpgrade(socket, 503);
    }
  }

  async handle(event: PlatformEvent): Promise<void> {
    if (event.topic === 'inbox') return this.tell([event.userId], 'inbox');
    if ((event.topic === 'review' || event.topic === 'members') && this.sessions.size > 0) {
      const members = await listMembers(this.db, event.projectId);
      return this.tell(
        members.map(({ id }) => id),
        'projects',
      );
    }
    for (const [socket, { id }] of this.sessions) {
      if (event.topic === 'reconnected') socket.close(CLOSE.tryAgain);
      if (event.topic === 'signed-out' && event.sessionId === id) socket.close(CLOSE.signedOut);
    }
  }

  close(): void {
    this.server.close();
    for (const socket of this.sessions.keys()) socket.terminate();
  }

  private tell(userIds: readonly string[], word: 'inbox' | 'projects'): void {
    for (const [socket, { user }] of this.sessions) if (userIds.includes(user.id)) socket.send(word);
  }
}
