import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { WebSocketServer, type WebSocket } from 'ws';
import { z } from 'zod';
import type { Database } from '../../db/client';
import { LIMITS } from '../api/limits';
import type { Authenticator, Session } from '../auth/bridge';
import type { PlatformEvent } from '../events';
import { log } from '../log';
import { membershipOf } from '../projects/members';
import { requestCalculation } from '../runs/queue';
import { keepAlive, refuseUpgrade } from '../sockets';
import { Peer } from './peer';
import { CLOSE } from './protocol';
import { Room } from './room';
import { loadUpdates } from './store';
import { StoredDocument } from './stored-document';

/** Admits members to `/sync/<project id>`, and keeps a room for each project while anyone is in it. */
export class SyncServer {
  private readonly sockets = new WebSocketServer({ noServer: true, maxPayload: LIMITS.bytes });
  private readonly rooms = new Map<string, Room>();

  constructor(
    private readonly db: Database,
    private readonly authenticator: Authenticator,
  ) {}

  async upgrade(projectId: string, request: IncomingMessage, socket: Duplex, head: Buffer): Promise<void> {
    try {
      const session = await this.authenticator.sessionOf(request.headers.cookie);
      if (!session) return refuseUpgrade(socket, 401);
      const isMember =
        z.uuid().safeParse(projectId).success && (await membershipOf(this.db, { projectId, userId: session.user.id }));
      if (!isMember) return refuseUpgrade(socket, 404);
      const room = this.rooms.get(projectId) ?? (await this.load(projectId));
      this.sockets.handleUpgrade(request, socket, head, (open) =>
        this.admit(projectId, this.rooms.get(projectId) ?? room, open, session),
      );
    } catch (error) {
      log.error({ err: error, projectId }, 'A socket could not be opened');
      refuseUpgrade(socket, 503);
    }
  }

  handle(event: PlatformEvent): void {
    if (event.topic === 'progress') return this.rooms.get(event.projectId)?.progressed(event.progress);
    if ('projectId' in event) return this.rooms.get(event.projectId)?.changed(event.topic, event.seq);
    if (event.topic === 'inbox') return;
    for (const { peers } of this.rooms.values()) {
      for (const peer of peers) {
        // After missed events, a new handshake brings each client up to date and checks its access again.
        if (event.topic === 'reconnected') peer.drop(CLOSE.tryAgain);
        else if (peer.session.id === event.sessionId) peer.drop(CLOSE.signedOut);
      }
    }
  }

  /** Stores what has arrived, then sends the clients away to reconnect. */
  async close(): Promise<void> {
    this.sockets.close();
    for (const room of [...this.rooms.values()]) {
      await room.settled();
      for (const peer of room.peers) peer.drop(CLOSE.restarting);
      await room.settled();
    }
    for (const socket of this.sockets.clients) socket.terminate();
  }

  private async load(projectId: string): Promise<Room> {
    // The stored result may be from an earlier engine, or its job may have died with a process.
    await requestCalculation(this.db, projectId);
    return new Room(this.db, projectId, new StoredDocument(this.db, projectId, await loadUpdates(this.db, projectId)));
  }

  private admit(projectId: string, room: Room, socket: WebSocket, session: Session): void {
    const peer = new Peer(socket, session);
    this.rooms.set(projectId, room);
    keepAlive(socket);
    socket.on('error', (error) => log.info({ err: error, projectId }, 'A socket failed'));
    socket.on('message', (data: Buffer) => room.receive(peer, new Uint8Array(data)));
    socket.on('close', () => {
      room.leave(peer);
      void room
        .settled()
        .then(() => room.peers.size === 0 && this.rooms.get(projectId) === room && this.rooms.delete(projectId));
    });
    room.join(peer);
  }
}
