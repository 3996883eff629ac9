import * as decoding from 'lib0/decoding';
import * as encoding from 'lib0/encoding';
import type { Progress } from '@bentang/project/result';

// The socket speaks y-websocket's protocol and one message more. The browser imports this file too.

export const MESSAGE = { sync: 0, awareness: 1, auth: 2, signal: 100 } as const;

/** y-websocket does not reconnect after a code from 4400 to 4499. */
export const CLOSE = {
  tooLarge: 1009,
  restarting: 1012,
  tryAgain: 1013,
  malformed: 4400,
  signedOut: 4401,
  notMember: 4403,
  tooFast: 4529,
} as const;

/** What an edit went past. */
export type Limit = 'message' | 'document' | 'elements' | 'nesting';

/** Asks whether everything sent so far is stored. */
export interface ClientSignal {
  readonly type: 'confirm';
  readonly mark: number;
}

export type ServerSignal =
  /** Everything sent before the `confirm` with this mark is committed. */
  | { readonly type: 'saved'; readonly mark: number }
  /** An update was not stored, and no `saved` will follow. */
  | { readonly type: 'refused'; readonly limit?: Limit }
  /** Anything may have changed unannounced. */
  | { readonly type: 'missed' }
  /** How far a long calculation has come. */
  | { readonly type: 'progress'; readonly progress: Progress }
  /** Something to fetch again over tRPC. */
  | { readonly type: 'changed'; readonly topic: 'results' | 'review' | 'threads' | 'members' | 'claims' };

export function message(type: number, write: (encoder: encoding.Encoder) => void): Uint8Array<ArrayBuffer> {
  return encoding.encode((encoder) => {
    encoding.writeVarUint(encoder, type);
    write(encoder);
  });
}

export function signalMessage(signal: ClientSignal | ServerSignal): Uint8Array<ArrayBuffer> {
  return message(MESSAGE.signal, (encoder) => encoding.writeVarString(encoder, JSON.stringify(signal)));
}

export function readSignal(decoder: decoding.Decoder): unknown {
  return JSON.parse(decoding.readVarString(decoder));
}
