import * as Y from 'yjs';
import { elementsOf, MAX_ELEMENTS, watchChanges, type Change } from '@bentang/project/document';
import { LIMITS } from '../api/limits';
import type { Limit } from './protocol';
import { documentFrom } from './store';

/** `incomplete`: it builds on updates that have not arrived. */
export type Fault = 'incomplete' | 'malformed' | Limit;

export interface Tried {
  /** What was new in the update. */
  readonly data: Uint8Array;
  readonly changes: readonly Change[];
}

function isNestedPast(value: unknown, levels: number): boolean {
  if (typeof value !== 'object' || value === null || value instanceof Uint8Array) return false;
  return levels === 0 || Object.values(value).some((member) => isNestedPast(member, levels - 1));
}

function depthOf({ parent }: Y.Item): number {
  let depth = 0;
  for (let type = parent; type instanceof Y.AbstractType && depth <= LIMITS.nesting; type = type.parent) depth++;
  return depth;
}

/** Formatting makes each copy of a text edit itself, and no form writes that, an embed or a subdocument. */
const isPlain = ({ content }: Y.Item): boolean =>
  [Y.ContentAny, Y.ContentString, Y.ContentType, Y.ContentDeleted, Y.ContentBinary].some(
    (sort) => content instanceof sort,
  );

function faultIn({ doc, beforeState, afterState }: Y.Transaction): Fault | undefined {
  for (const [client, end] of afterState) {
    const start = beforeState.get(client) ?? 0;
    if (start === end) continue;
    if (!Number.isSafeInteger(end)) return 'malformed';
    const structs = doc.store.clients.get(client) ?? [];
    for (const item of structs.slice(Y.findIndexSS(structs, start))) {
      if (!(item instanceof Y.Item)) continue;
      if (!isPlain(item)) return 'malformed';
      const values: unknown = item.content instanceof Y.ContentAny ? item.content.arr : undefined;
      if (depthOf(item) > LIMITS.nesting || isNestedPast(values, LIMITS.nesting)) return 'nesting';
    }
  }
  return undefined;
}

/** A copy of a document, on which each update is tried so that a bad one never reaches the store. A fault spoils it. */
export class Trial {
  readonly doc: Y.Doc;
  /** The document is no larger than this. */
  private bytes: number;
  private changes: Change[] = [];
  private fault: Fault | undefined;
  private data: Uint8Array | undefined;

  constructor(original: Y.Doc) {
    const state = Y.encodeStateAsUpdate(original);
    this.doc = documentFrom([state]);
    this.bytes = state.length;
    watchChanges(this.doc, (changes) => (this.changes = changes));
    // Before anything walks what was added, and before what it deleted is collected.
    this.doc.on('beforeObserverCalls', (transaction) => (this.fault ??= faultIn(transaction)));
    this.doc.on('update', (data) => (this.data = data));
  }

  /** Nothing if the update holds nothing new. */
  apply(update: Uint8Array): Tried | Fault | undefined {
    const elements = elementsOf(this.doc);
    const [bytesBefore, elementsBefore] = [this.bytes, elements.size];
    const outcome = this.outcomeOf(update);
    if (typeof outcome !== 'object') return outcome;
    // Whatever does not add to it stays possible in a project that is past a limit.
    if (elements.size > Math.max(MAX_ELEMENTS, elementsBefore)) return 'elements';
    this.bytes += outcome.data.length;
    if (this.bytes > LIMITS.documentBytes) this.bytes = Y.encodeStateAsUpdate(this.doc).length;
    return this.bytes > Math.max(LIMITS.documentBytes, bytesBefore) ? 'document' : outcome;
  }

  /** For what is stored already. */
  adopt(updates: readonly Uint8Array[]): void {
    this.doc.transact(() => updates.forEach((update) => Y.applyUpdate(this.doc, update)));
    this.bytes += updates.reduce((sum, { length }) => sum + length, 0);
  }

  private outcomeOf(update: Uint8Array): Tried | Fault | undefined {
    Object.assign(this, { changes: [], fault: undefined, data: undefined });
    try {
      Y.applyUpdate(this.doc, update);
      if (this.data) Y.decodeUpdate(this.data);
    } catch {
      return this.fault ?? 'malformed';
    }
    if (this.fault) return this.fault;
    if (this.doc.store.pendingStructs || this.doc.store.pendingDs) return 'incomplete';
    return this.data && { data: this.data, changes: this.changes };
  }
}
