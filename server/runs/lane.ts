import type { ElementResult } from '@bentang/project';
import type { Progress } from '@bentang/project/result';
import { fill, text, type Focus } from '@bentang/sheet';
import { Contained, OverLimit, type Limits } from '../contained/process';
import { log } from '../log';
import { metrics } from '../metrics';
import type { EngineRequest, Evaluated, Evaluation, Halt } from './engine';
import type { PackedResult } from './packing';

export type OnProgress = (progress: Progress) => void;

/** Gives what to calculate, for a process that has the project's document up to this update. */
export type Source = (seq: number) => Evaluation['source'] | Promise<Evaluation['source']>;

const messages = {
  seconds: text(
    'The calculation was stopped at its limit of {seconds} s before this element had a result. Make the model smaller, or split the project.',
    'Perhitungan dihentikan pada batas {seconds} detik sebelum elemen ini memiliki hasil. Perkecil model, atau pecah proyeknya.',
  ),
  megabytes: text(
    'The calculation was stopped at its limit of {megabytes} MB of memory before this element had a result. Make the model smaller, or split the project.',
    'Perhitungan dihentikan pada batas memori {megabytes} MB sebelum elemen ini memiliki hasil. Perkecil model, atau pecah proyeknya.',
  ),
};

/** One calculating process, started when it is needed and again after it has ended. */
export class Lane {
  private process: Contained | undefined;
  private remembered: Evaluated['remembered'] = new Map();

  constructor(
    private readonly limits: Limits,
    private readonly closing: AbortSignal,
    private readonly onLong: () => void,
  ) {}

  seqOf(projectId: string): number | undefined {
    return this.process?.hasEnded ? undefined : this.remembered.get(projectId);
  }

  /** Past a limit it starts again without the element that it was in, so that the others still get their results. */
  async evaluate(projectId: string, source: Source, onProgress?: OnProgress): Promise<Evaluated> {
    for (const halts: Halt[] = []; ;) {
      const process = this.running();
      const isShared = [...this.remembered.keys()].some((other) => other !== projectId);
      const request: EngineRequest = {
        task: 'evaluate',
        projectId,
        source: await source(this.seqOf(projectId) ?? -1),
        halts,
      };
      let element: string | undefined;
      try {
        const evaluated = await process.ask<Evaluated, Progress>(request, (progress) => {
          element = progress.element;
          onProgress?.(progress);
        });
        this.remembered = evaluated.remembered;
        return evaluated;
      } catch (error) {
        if (!(error instanceof OverLimit)) throw error;
        // The memory may have been the other projects'.
        if (error.limit === 'megabytes' && isShared) continue;
        if (element === undefined || halts.at(-1)?.isFinal) throw error;
        log.warn({ projectId, element, limit: error.limit }, 'A calculation was stopped');
        metrics.stopped.inc({ limit: error.limit });
        halts.push({ element, message: fill(messages[error.limit], { ...this.limits }), isFinal: halts.length > 0 });
      }
    }
  }

  /** Of the latest evaluation, in the project's order. */
  results(hashes: readonly string[]): Promise<PackedResult[]> {
    return this.askAgain({ task: 'results', hashes });
  }

  trace(elementId: string, focus: Focus): Promise<ElementResult | undefined> {
    return this.askAgain({ task: 'trace', elementId, focus });
  }

  async rest(): Promise<void> {
    await this.process?.end();
  }

  private askAgain<Answer>(request: EngineRequest): Promise<Answer> {
    if (!this.process) throw new Error('Nothing has been evaluated');
    return this.process.ask(request);
  }

  private running(): Contained {
    this.closing.throwIfAborted();
    if (!this.process || this.process.hasEnded)
      [this.process, this.remembered] = [new Contained('calculator.js', this.limits, this.onLong), new Map()];
    return this.process;
  }
}
