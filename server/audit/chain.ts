import { createHash } from 'node:crypto';

export interface Entry {
  readonly projectId: string;
  /** From 1. */
  readonly number: number;
  readonly time: string;
  readonly userId: string;
  readonly userName: string;
  readonly action: string;
  readonly detail: string;
  readonly hash: string;
}

export interface Head {
  readonly number: number;
  readonly hash: string;
}

export const START: Head = { number: 0, hash: '' };

/** docs/reviewing.md states this, so that anyone can check a log without Bentang. */
export function hashOf(previous: string, entry: Omit<Entry, 'hash'>): string {
  const { projectId, number, time, userId, userName, action, detail } = entry;
  return createHash('sha256')
    .update(JSON.stringify([previous, projectId, number, time, userId, userName, action, detail]))
    .digest('hex');
}

export interface Verification {
  /** The last entry that holds. */
  readonly head: Head;
  /** The first entry that is changed or missing. Null if the chain is whole. */
  readonly brokenAt: number | null;
}

/** With `end`, the chain must also reach exactly that far. */
export async function verifyChain(entries: AsyncIterable<Entry> | Iterable<Entry>, end?: Head): Promise<Verification> {
  let head = START;
  for await (const entry of entries) {
    if (entry.number !== head.number + 1 || entry.hash !== hashOf(head.hash, entry))
      return { head, brokenAt: head.number + 1 };
    head = { number: entry.number, hash: entry.hash };
  }
  // Every log starts with the project's creation, so an empty one is broken too.
  if (head.number < (end?.number ?? 1)) return { head, brokenAt: head.number + 1 };
  return { head, brokenAt: end && end.hash !== head.hash ? Math.min(head.number, end.number + 1) : null };
}
