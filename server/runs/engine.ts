import { createHash } from 'node:crypto';
import { Evaluator, summaryOf, type ElementResult, type ElementSummary, type ProjectContent } from '@bentang/project';
import type { Progress } from '@bentang/project/result';
import type { Focus } from '@bentang/sheet';

const REMEMBERED_PROJECTS = 32;

/** Serialised in the worker, to spare the thread that serves sockets. */
export interface PackedResult {
  readonly summary: ElementSummary;
  readonly json: string;
}

export type EngineRequest = { readonly projectId: string; readonly content: ProjectContent } & (
  { readonly task: 'calculate' } | { readonly task: 'trace'; readonly elementId: string; readonly focus: Focus }
);

const evaluators = new Map<string, Evaluator>();
const packed = new WeakMap<ElementResult, PackedResult>();

/** The most recently used projects keep their evaluator, and so recalculate only what changed. */
function evaluatorFor(projectId: string): Evaluator {
  const evaluator = evaluators.get(projectId) ?? new Evaluator();
  evaluators.delete(projectId);
  evaluators.set(projectId, evaluator);
  for (const stale of [...evaluators.keys()].slice(0, -REMEMBERED_PROJECTS)) evaluators.delete(stale);
  return evaluator;
}

function pack(result: ElementResult): PackedResult {
  let known = packed.get(result);
  if (!known) {
    const json = JSON.stringify(result);
    known = { json, summary: summaryOf(result, createHash('sha256').update(json).digest('hex')) };
    packed.set(result, known);
  }
  return known;
}

export function answer(request: EngineRequest, onProgress?: (progress: Progress) => void): PackedResult[] {
  const evaluator = evaluatorFor(request.projectId);
  if (request.task === 'calculate') return evaluator.evaluate(request.content, onProgress).map(pack);
  const traced = evaluator.trace(request.content, request.elementId, request.focus);
  return traced ? [pack(traced)] : [];
}
