import { WebsocketProvider } from 'y-websocket';
import * as Y from 'yjs';
import type { Progress } from '@bentang/project/result';
import type { RefusalReason } from '@/server/refusal';
import { CLOSE, MESSAGE, readSignal, signalMessage, type Limit, type ServerSignal } from '@/server/sync/protocol';
import { History } from './history';
import { OwnEdits, type OwnEdit } from './own-edits';

export type Topic = Extract<ServerSignal, { type: 'changed' }>['topic'];

export interface LiveStatus {
  /** The document has arrived. It stays loaded while offline. */
  readonly loaded: boolean;
  readonly online: boolean;
  /** Every edit made here is committed to the database. */
  readonly saved: boolean;
  /** The browser keeps a copy, so edits that are not saved outlast this tab. */
  readonly kept: boolean;
  /** The server will not store the edits made here. */
  readonly refused: boolean;
  /** What they went past, if that is why. */
  readonly limit?: Limit;
  /** Why the server has ended the connection for good. */
  readonly ended?: Extract<RefusalReason, 'signed-out' | 'no-project'>;
}

export interface Whereabouts {
  readonly element?: string;
  /** The key of the cell that has the focus. */
  readonly field?: string;
}

export interface Teammate extends Whereabouts {
  readonly user: { readonly id: string; readonly name: string };
}

export interface LiveOptions {
  /** As `ws://host:port`. */
  readonly origin: string;
  readonly projectId: string;
  /** Something must be fetched again. Without a topic, anything may have been missed. */
  readonly onChanged?: (topic?: Topic) => void;
  readonly WebSocketPolyfill?: typeof WebSocket;
}

/** A project's shared document, with what the server has said about it. It uses nothing of React or the page. */
export class LiveDocument {
  readonly doc = new Y.Doc();
  status: LiveStatus = { loaded: false, online: false, saved: true, kept: false, refused: false };
  teammates: readonly Teammate[] = [];
  /** Of a calculation that is taking long. */
  progress: Progress | undefined;
  /** Counts the edits made here. */
  edits = 0;
  readonly history = new History(this.doc, () => this.report({}));
  readonly own = new OwnEdits(
    this.doc,
    (client) => (this.provider.awareness.getStates().get(client) as Partial<Teammate> | undefined)?.user?.name,
    () => this.report({}),
  );
  readonly provider: WebsocketProvider;
  private readonly listeners = new Set<() => void>();

  constructor({ origin, projectId, onChanged, WebSocketPolyfill }: LiveOptions) {
    // Tabs must not pass edits to each other: the server would record them under the wrong socket.
    const provider = new WebsocketProvider(`${origin}/sync`, projectId, this.doc, {
      disableBc: true,
      WebSocketPolyfill,
    });
    this.provider = provider;
    provider.messageHandlers[MESSAGE.signal] = (_encoder, decoder) => {
      const signal = readSignal(decoder) as ServerSignal;
      if (signal.type === 'changed') {
        if (signal.topic === 'results') this.showProgress(undefined);
        onChanged?.(signal.topic);
      } else if (signal.type === 'progress') this.showProgress(signal.progress);
      else if (signal.type === 'missed') onChanged?.();
      else if (signal.type === 'refused') this.report({ refused: true, limit: signal.limit });
      else if (signal.type === 'saved' && signal.mark === this.edits) {
        this.own.markSaved();
        this.report({ saved: true });
      }
    };
    provider.on('sync', (online) => {
      this.report({ online, loaded: this.status.loaded || online });
      if (!online) return;
      this.askToConfirm();
      // The others have seen this client leave, and ignore its state until its clock moves on.
      provider.awareness.setLocalState(provider.awareness.getLocalState());
      onChanged?.();
    });
    provider.on('connection-close', (event) => {
      if (event?.code !== CLOSE.tooLarge) return;
      // It would send the same again for ever.
      provider.shouldConnect = false;
      this.report({ refused: true, limit: 'message' });
    });
    provider.on('closed', ({ code }) => {
      if (code === CLOSE.malformed) this.report({ refused: true });
      else this.report({ ended: code === CLOSE.signedOut ? 'signed-out' : 'no-project' });
    });
    provider.awareness.on('change', () => {
      const others = [...provider.awareness.getStates()].filter(([client]) => client !== this.doc.clientID);
      this.teammates = others.flatMap(([, state]) => (state.user ? (state as Teammate) : []));
      this.report({});
    });
    this.doc.on('update', (_update, _source, _doc, { local }) => local && this.awaitSaving());
  }

  /** The document has been given edits from an earlier visit, which the server may not have. */
  resume(edits: readonly OwnEdit[]): void {
    for (const edit of edits) this.own.adopt(edit);
    this.own.review();
    this.awaitSaving();
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  moveTo(whereabouts: Whereabouts): void {
    this.provider.awareness.setLocalState({ ...whereabouts });
  }

  /** Whether there are edits that the server lacks and could still store. */
  get hasPendingEdits(): boolean {
    return !this.status.saved && !this.status.refused && !this.status.ended;
  }

  /** Leaving the project must not lose an edit, so the socket stays until the last one is stored. */
  closeWhenSaved(onClosed: () => void): void {
    const closeIfDone = (): void => {
      if (this.hasPendingEdits) return;
      this.close();
      onClosed();
    };
    this.subscribe(closeIfDone);
    closeIfDone();
  }

  close(): void {
    this.listeners.clear();
    this.provider.destroy();
    this.doc.destroy();
  }

  report(change: Partial<LiveStatus>): void {
    const status = { ...this.status, ...change };
    if (JSON.stringify(status) !== JSON.stringify(this.status)) this.status = status;
    for (const listener of [...this.listeners]) listener();
  }

  private awaitSaving(): void {
    this.edits += 1;
    this.report({ saved: false });
    this.askToConfirm();
  }

  /** Only after the handshake: it is the handshake that carries the edits made while offline. */
  private askToConfirm(): void {
    const { ws, synced } = this.provider;
    if (synced && ws && ws.readyState === ws.OPEN) ws.send(signalMessage({ type: 'confirm', mark: this.edits }));
  }

  private showProgress(progress: Progress | undefined): void {
    if (progress === this.progress) return;
    this.progress = progress;
    this.report({});
  }
}
