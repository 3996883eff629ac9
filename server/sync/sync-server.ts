import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { WebSocketServer, type WebSocket } from 'ws';
import { z } from 'zod';
import type { Connections } from '../../db/client';
import { LIMITS } from '../api/limits';
import type { Authenticator, Session } from '../auth/bridge';
import type { PlatformEvent } from '../events';
import { log } from '../log';
import { metrics } from '../metrics';
import { membershipOf } from '../projects/members';
import { repeat } from '../repeat';
import { requestCalculation } from '../runs/queue';
import { keepAlive, refuseUpgrade } from '../sockets';
import { Committer } from './committer';
import { Outbox } from './outbox';
import { Peer } from './peer';
import { CLOSE } from './protocol';
import { Room } from './room';
import { latestUpdates, loadUpdates } from './store';
import type { Store } from './stored-document';

/** An instance can die between storing an edit and telling the others. */
const LOOK_MS = 3000;
/** How long a stop waits for a database that is away. */
const STOP_PATIENCE_MS = 5000;

/** Admits members to `/sync/<project id>`, and keeps a room for each project while anyone is in it. */
export class SyncServer {
  private readonly sockets = new WebSocketServer({ noServer: true, maxPayload: LIMITS.bytes });
  private readonly rooms = new Map<string, Room>();
  private readonly loading = new Map<string, Promise<Room>>();
  private readonly stopping = new AbortController();
  private readonly store: Store;
  private readonly stopLooking = repeat(LOOK_MS, 'The look for missed edits', () => this.lookForEdits());

  constructor(
    { db, pool }: Connections,
    private readonly authenticator: Authenticator,
  ) {
    this.store = { db, committer: new Committer(pool), outbox: new Outbox(db) };
  }

  isLoaded(projectId: string): boolean {
    return this.rooms.has(projectId);
  }

  async upgrade(projectId: string, request: IncomingMessage, socket: Duplex, head: Buffer): Promise<void> {
    try {
      const session = await this.authenticator.sessionOf(request.headers.cookie);
      if (!session) return refuseUpgrade(socket, 401);
      const isMember =
        z.uuid().safeParse(projectId).success &&
        (await membershipOf(this.store.db, { projectId, userId: session.user.id }));
      if (!isMember) return refuseUpgrade(socket, 404);
      const room = this.rooms.get(projectId) ?? (await this.loadOnce(projectId));
      this.sockets.handleUpgrade(request, socket, head, (open) =>
        this.admit(projectId, this.rooms.get(projectId) ?? room, open, session),
      );
    } catch (error) {
      log.error({ err: error, projectId }, 'A socket could not be opened');
      refuseUpgrade(socket, 503);
    }
  }

  handle(event: PlatformEvent): void {
    if ('projectId' in event) return this.rooms.get(event.projectId)?.handle(event);
    if (event.topic === 'inbox') return;
    for (const room of this.rooms.values()) {
      if (event.topic === 'reconnected') room.recover();
      else for (const peer of room.peers) if (peer.session.id === event.sessionId) peer.drop(CLOSE.signedOut);
    }
  }

  /** Stores what has arrived, then sends the clients away to reconnect. */
  async close(): Promise<void> {
    this.sockets.close();
    this.stopLooking();
    const rooms = [...this.rooms.values()];
    const settled = (): Promise<unknown> => Promise.all(rooms.map((room) => room.settled()));
    await Promise.race([settled(), sleep(STOP_PATIENCE_MS, undefined, { ref: false })]);
    this.stopping.abort();
    for (const room of rooms) {
      for (const peer of room.peers) {
        peer.drop(CLOSE.restarting);
        room.leave(peer);
      }
    }
    await settled();
    await this.store.outbox.flushed();
    for (const socket of this.sockets.clients) socket.terminate();
  }

  private async lookForEdits(): Promise<void> {
    if (this.rooms.size === 0) return;
    for (const latest of await latestUpdates(this.store.db, [...this.rooms.keys()]))
      this.handle({ topic: 'document', ...latest });
  }

  /** After a restart, all of a project's clients come back at once. */
  private loadOnce(projectId: string): Promise<Room> {
    const room = this.loading.get(projectId) ?? this.load(projectId).finally(() => this.loading.delete(projectId));
    this.loading.set(projectId, room);
    return room;
  }

  private async load(projectId: string): Promise<Room> {
    const { db } = this.store;
    // So that a process remembers the project before its first edit, and one that failed is tried again.
    await requestCalculation(db, projectId);
    return new Room(this.store, projectId, await loadUpdates(db, projectId), this.stopping.signal);
  }

  private admit(projectId: string, room: Room, socket: WebSocket, session: Session): void {
    const peer = new Peer(socket, session);
    this.rooms.set(projectId, room);
    this.count();
    keepAlive(socket);
    socket.on('error', (error) => log.info({ err: error, projectId }, 'A socket failed'));
    socket.on('message', (data: Buffer) => peer.spend(data.length) && room.receive(peer, new Uint8Array(data)));
    socket.on('close', () => {
      room.leave(peer);
      void room.settled().then(() => {
        if (room.peers.size === 0 && this.rooms.get(projectId) === room) this.rooms.delete(projectId);
        this.count();
      });
    });
    room.join(peer);
  }

  private count(): void {
    metrics.rooms.set(this.rooms.size);
    metrics.sockets.set(this.sockets.clients.size);
  }
}
