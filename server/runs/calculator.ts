import { on } from 'node:events';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Progress } from '@bentang/project/result';
import { root } from '../root';
import type { EngineRequest, PackedResult } from './engine';

const TIME_LIMIT_MS = 60_000;
/** A calculation makes many values that die young, so it runs faster with room for them. */
const LIMITS = { maxOldGenerationSizeMb: 1024, maxYoungGenerationSizeMb: 192 };

export type OnProgress = (progress: Progress) => void;

/** A worker thread with a queue. One that fails or runs out of time is replaced. */
class Lane {
  private worker: Worker | undefined;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly closing: AbortSignal) {}

  run(request: EngineRequest, onProgress?: OnProgress): Promise<PackedResult[]> {
    const result = this.queue.then(() => this.ask(request, onProgress));
    this.queue = result.catch(() => this.terminate());
    return result;
  }

  async close(): Promise<void> {
    await this.terminate();
    await this.queue;
  }

  private async ask(request: EngineRequest, onProgress?: OnProgress): Promise<PackedResult[]> {
    this.closing.throwIfAborted();
    this.worker ??= new Worker(join(root, 'dist/worker.js'), { resourceLimits: LIMITS });
    this.worker.postMessage(request);
    for await (const received of on(this.worker, 'message', {
      signal: AbortSignal.timeout(TIME_LIMIT_MS),
      close: ['exit'],
    })) {
      const [message] = received as [Progress | PackedResult[]];
      if (Array.isArray(message)) return message;
      onProgress?.(message);
    }
    throw new Error('The worker ended without an answer');
  }

  private async terminate(): Promise<void> {
    const { worker } = this;
    this.worker = undefined;
    await worker?.terminate();
  }
}

/** Runs the engine off the main thread. A project always goes to the same thread, which remembers its last results. */
export class Calculator {
  readonly threads = Math.min(4, availableParallelism());
  private readonly lanes = new Map<number, Lane>();
  private readonly closing = new AbortController();

  get isClosed(): boolean {
    return this.closing.signal.aborted;
  }

  run(request: EngineRequest, onProgress?: OnProgress): Promise<PackedResult[]> {
    const index = Number.parseInt(request.projectId.slice(0, 8), 16) % this.threads;
    const lane = this.lanes.get(index) ?? new Lane(this.closing.signal);
    this.lanes.set(index, lane);
    return lane.run(request, onProgress);
  }

  /** What is being calculated is given up. */
  async close(): Promise<void> {
    this.closing.abort();
    await Promise.all([...this.lanes.values()].map((lane) => lane.close()));
  }
}
