import * as Y from 'yjs';
import { Evaluator, type ProjectContent } from '@bentang/project';
import { readDocument, watchChanges } from '@bentang/project/document';
import type { StoredUpdates } from '../sync/store';

/** Of results as JSON. They take about five times that on the heap. */
const REMEMBERED_BYTES = 12 * 2 ** 20;
const REMEMBERED_PROJECTS = 32;

/** What a calculating process keeps of a project, so that it reads and calculates only what changed. */
export class ProjectMemory {
  readonly evaluator = new Evaluator();
  /** The last update of the document that it has. */
  seq = -1;
  bytes = 0;
  private readonly doc = new Y.Doc();
  private content: ProjectContent = { elements: [] };

  read({ seq, updates }: StoredUpdates): ProjectContent {
    const changed = new Set<string | undefined>();
    const stopWatching = watchChanges(this.doc, (changes) => changes.forEach(({ element }) => changed.add(element)));
    this.doc.transact(() => updates.forEach((update) => Y.applyUpdate(this.doc, update)));
    stopWatching();
    const unchanged = this.content.elements.filter(({ id }) => !changed.has(id));
    this.content = readDocument(this.doc, unchanged);
    this.seq = seq;
    return this.content;
  }
}

const memories = new Map<string, ProjectMemory>();

export function memoryOf(projectId: string): ProjectMemory {
  const memory = memories.get(projectId) ?? new ProjectMemory();
  memories.delete(projectId);
  memories.set(projectId, memory);
  return memory;
}

/** Forgets the projects used longest ago, but never the last. Gives how far it has each that is left. */
export function trimMemories(): Map<string, number> {
  let bytes = 0;
  for (const [place, [projectId, memory]] of [...memories].reverse().entries()) {
    bytes += memory.bytes;
    if (place > 0 && (bytes > REMEMBERED_BYTES || place >= REMEMBERED_PROJECTS)) memories.delete(projectId);
  }
  return new Map([...memories].map(([projectId, { seq }]) => [projectId, seq]));
}
