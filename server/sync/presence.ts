import * as decoding from 'lib0/decoding';
import * as encoding from 'lib0/encoding';
import { isRecord } from '@bentang/elements/fields';
import type { User } from '../auth/accounts';
import { MESSAGE, message } from './protocol';

const MAX_STATE_LENGTH = 2000;

interface Entry {
  readonly clientId: number;
  readonly clock: number;
  /** JSON; `null` says that the client has left. */
  readonly state: string;
}

function encode(entries: readonly Entry[]): Uint8Array {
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

function* decode(update: Uint8Array): Generator<Entry> {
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
 * Who is in a room, in the format of Yjs awareness. A socket speaks for one client, and the server
 * writes the user into its state, so nobody can appear as someone else. Each method gives the message to send.
 */
export class Presence<Peer extends { readonly user: User }> {
  private readonly entries = new Map<Peer, Entry>();

  everyone(): Uint8Array {
    return encode([...this.entries.values()]);
  }

  /** Clients also echo what they hear of others, which is ignored. */
  update(peer: Peer, update: Uint8Array): Uint8Array | undefined {
    const own = this.entries.get(peer)?.clientId;
    const entry = [...decode(update)].find(({ clientId }) => own === undefined || clientId === own);
    if (!entry || entry.state.length > MAX_STATE_LENGTH) return undefined;
    const [holder] = [...this.entries].find(([, { clientId }]) => clientId === entry.clientId) ?? [];
    if (holder && holder.user.id !== peer.user.id) return undefined;
    // A tab that reconnects may be back before its old socket is seen to be dead.
    if (holder) this.entries.delete(holder);

    const state: unknown = JSON.parse(entry.state);
    const { id, name } = peer.user;
    const stamped = { ...entry, state: JSON.stringify(isRecord(state) ? { ...state, user: { id, name } } : null) };
    this.entries.set(peer, stamped);
    return encode([stamped]);
  }

  leave(peer: Peer): Uint8Array | undefined {
    const entry = this.entries.get(peer);
    this.entries.delete(peer);
    return entry && encode([{ ...entry, state: 'null' }]);
  }
}
