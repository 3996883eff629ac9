import { fork, type Serializable } from 'node:child_process';
import { join } from 'node:path';
import { root } from './root';

export type Overrun = 'time' | 'memory';

export class OverrunError extends Error {
  override name = 'OverrunError';

  constructor(readonly limit: Overrun) {
    super(`The process ran out of ${limit}`);
  }
}

export interface Bounds<Progress> {
  readonly seconds: number;
  readonly megabytes?: number;
  readonly signal: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

/** What a process sends back: any amount of progress, then its answer. */
export type Report<Answer, Progress = never> = { readonly progress: Progress } | { readonly answer: Answer };

/** V8 aborts when its heap is full, which Windows reports as this code. */
const ABORTED = 134;

/** Gives `request` to a new process of a bundled entry, which is gone when this settles. */
export function askProcess<Answer, Progress = never>(
  entry: string,
  request: Serializable,
  { seconds, megabytes, signal, onProgress }: Bounds<Progress>,
): Promise<Answer> {
  const child = fork(join(root, 'dist', entry), {
    serialization: 'advanced',
    execArgv: megabytes ? [`--max-old-space-size=${megabytes}`] : [],
    signal,
    killSignal: 'SIGKILL',
  });
  let timer: NodeJS.Timeout;
  return new Promise<Answer>((resolve, reject) => {
    timer = setTimeout(() => reject(new OverrunError('time')), 1000 * seconds);
    child.on('message', (message) => {
      const report = message as Report<Answer, Progress>;
      if ('answer' in report) resolve(report.answer);
      else onProgress?.(report.progress);
    });
    child.on('error', reject).once('exit', (code, cause) => {
      const isFull = cause === 'SIGABRT' || code === ABORTED;
      reject(isFull ? new OverrunError('memory') : new Error(`${entry} ended with ${cause ?? code}`));
    });
    child.send(request);
  }).finally(() => {
    clearTimeout(timer);
    child.kill('SIGKILL');
  });
}
