import * as decoding from 'lib0/decoding';
import * as encoding from 'lib0/encoding';
import { isRecord } from '@bentang/elements/fields';
import type { User } from '../auth/accounts';
import { MESSAGE, message } from './protocol';

/** An entry must fit in a notification of 8,000 bytes, where each quote of its state is escaped again. */
const MAX_STATE_BYTES = 2000;
/** Clients renew their state every 15 s, and forget another's after this long. */
const FORGOTTEN_MS = 30_000;
const LEFT = 'null';

interface Heard {
  readonly clientId: number;
  readonly clock: number;
  /** JSON. */
  readonly state: string;
}

/** What instances tell each other. */
export interface PresenceEntry extends Heard {
  readonly userId: string;
  /** The socket that speaks for the client. */
  readonly peerId: string;
}

export function presenceMessage(entries: readonly Heard[]): Uint8Array {
  const update = encoding.encode((encoder) => {
    encoding.writeVarUint(encoder, entries.length);
    for (const { clientId, clock, state } of entries) {
      encoding.writeVarUint(encoder, clientId);
      encoding.writeVarUint(encoder, clock);
      encoding.writeVarString(encoder, state);
    }
  });
  return message(MESSAGE.awareness, (encoder) => encoding.writeVarUint8Array(encoder, update));
}

function* decode(update: Uint8Array): Generator<Heard> {
  const decoder = decoding.createDecoder(update);
  for (let left = decoding.readVarUint(decoder); left > 0; left--) {
    yield {
      clientId: decoding.readVarUint(decoder),
      clock: decoding.readVarUint(decoder),
      state: decoding.readVarString(decoder),
    };
  }
}

/**
 * Who is in a project, on any instance, in the format of Yjs awareness. A socket speaks for one client, and the server
 * writes the user into its state, so nobody can appear as someone else. Each method gives the entry to pass on, if any.
 */
export class Presence {
  private readonly byClient = new Map<number, { readonly entry: PresenceEntry; readonly at: number }>();
  /** Of the sockets of this instance. */
  private readonly clientOf = new Map<string, number>();

  everyone(): PresenceEntry[] {
    for (const [clientId, { entry, at }] of this.byClient)
      if (!this.clientOf.has(entry.peerId) && Date.now() - at > FORGOTTEN_MS) this.byClient.delete(clientId);
    return [...this.byClient.values()].map(({ entry }) => entry);
  }

  here(): PresenceEntry[] {
    return this.everyone().filter(({ peerId }) => this.clientOf.has(peerId));
  }

  /** Clients also echo what they hear of others, which is ignored. */
  update({ id: peerId, user }: { id: string; user: User }, update: Uint8Array): PresenceEntry | undefined {
    const own = this.clientOf.get(peerId);
    const heard = [...decode(update)].find(({ clientId }) => own === undefined || clientId === own);
    if (!heard || heard.state.length > MAX_STATE_BYTES) return undefined;
    const given: unknown = JSON.parse(heard.state);
    const state = isRecord(given) ? JSON.stringify({ ...given, user: { id: user.id, name: user.name } }) : LEFT;
    // Until it has spoken for itself, a departure can only be another's.
    if (Buffer.byteLength(state) > MAX_STATE_BYTES || (own === undefined && state === LEFT)) return undefined;
    const entry = this.take({ ...heard, state, userId: user.id, peerId });
    if (entry) this.clientOf.set(peerId, entry.clientId);
    return entry;
  }

  leave(peerId: string): PresenceEntry | undefined {
    const { entry } = this.byClient.get(this.clientOf.get(peerId) ?? NaN) ?? {};
    this.clientOf.delete(peerId);
    return entry?.peerId === peerId ? this.take({ ...entry, state: LEFT }) : undefined;
  }

  /** A tab that reconnects may be back, on any instance, before its old socket is seen to be dead. */
  take(entry: PresenceEntry): PresenceEntry | undefined {
    const { entry: held } = this.byClient.get(entry.clientId) ?? {};
    const hasLeft = entry.state === LEFT;
    if (held && (held.userId !== entry.userId || held.clock > entry.clock)) return undefined;
    if (hasLeft && held?.peerId !== entry.peerId) return undefined;
    if (hasLeft) this.byClient.delete(entry.clientId);
    else this.byClient.set(entry.clientId, { entry, at: Date.now() });
    return entry;
  }
}
