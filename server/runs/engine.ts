import { inputsHash, summaryOf, tallyOf } from '@bentang/project';
import type { ElementResult, ElementSummary, ProjectContent, Tally } from '@bentang/project';
import type { Progress } from '@bentang/project/result';
import { CalculationProblem, type Focus, type Text } from '@bentang/sheet';
import type { StoredUpdates } from '../sync/store';
import { memoryOf, trimMemories } from './memory';
import { pack, type PackedResult } from './packing';

/** An element that is not to be calculated, since a limit was reached in it. */
export interface Halt {
  readonly element: string;
  readonly message: Text;
  /** Nor is any after it. */
  readonly isFinal: boolean;
}

export interface Evaluated {
  readonly inputsHash: string;
  /** An `ElementSummary[]`, as JSON. */
  readonly elements: Buffer;
  readonly tally: Tally;
  readonly hashes: readonly string[];
  /** The last update that this process has of each project that it remembers. */
  readonly remembered: ReadonlyMap<string, number>;
}

export interface Evaluation {
  readonly projectId: string;
  /** The inputs, or the updates of the live document that this process lacks. */
  readonly source: ProjectContent | StoredUpdates;
  readonly halts: readonly Halt[];
}

/** The other tasks are about the latest evaluation. */
export type EngineRequest =
  | ({ readonly task: 'evaluate' } & Evaluation)
  | { readonly task: 'results'; readonly hashes: readonly string[] }
  | { readonly task: 'trace'; readonly elementId: string; readonly focus: Focus };

/** Serialised here, to spare the process that serves sockets. */
interface Prepared {
  readonly packed: ReturnType<typeof pack>;
  readonly summary: ElementSummary;
  readonly summaryJson: string;
}

const prepared = new WeakMap<ElementResult, Prepared>();
let latest = { projectId: '', content: { elements: [] } as ProjectContent, results: [] as Prepared[] };

function prepare(result: ElementResult): Prepared {
  let known = prepared.get(result);
  if (!known) {
    const packed = pack(result);
    const summary = summaryOf(result, packed.hash);
    known = { packed, summary, summaryJson: JSON.stringify(summary) };
    prepared.set(result, known);
  }
  return known;
}

function evaluate({ projectId, source, halts }: Evaluation, onProgress: (progress: Progress) => void): Evaluated {
  const memory = memoryOf(projectId);
  const content = 'updates' in source ? memory.read(source) : source;
  let halt: Halt | undefined;
  const starting = (progress: Progress): void => {
    if (!halt?.isFinal) halt = halts.find(({ element }) => element === progress.element);
    if (halt) throw new CalculationProblem({ path: '', message: halt.message });
    onProgress(progress);
  };
  const results = memory.evaluator.evaluate(content, starting).map(prepare);
  memory.bytes = results.reduce((sum, { packed }) => sum + packed.jsonBytes, 0);
  latest = { projectId, content, results };
  return {
    inputsHash: inputsHash(content),
    elements: Buffer.from(`[${results.map(({ summaryJson }) => summaryJson).join()}]`),
    tally: tallyOf(results.map(({ summary }) => summary)),
    hashes: results.map(({ packed }) => packed.hash),
    remembered: trimMemories(),
  };
}

export function answer(
  request: EngineRequest,
  onProgress: (progress: Progress) => void,
): Evaluated | PackedResult[] | ElementResult | undefined {
  if (request.task === 'evaluate') return evaluate(request, onProgress);
  if (request.task === 'trace')
    return memoryOf(latest.projectId).evaluator.trace(latest.content, request.elementId, request.focus);
  const wanted = new Set(request.hashes);
  return latest.results.map(({ packed }) => packed).filter(({ hash }) => wanted.has(hash));
}
