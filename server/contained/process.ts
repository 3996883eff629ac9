import { fork, type ChildProcess } from 'node:child_process';
import { addAbortListener } from 'node:events';
import { join } from 'node:path';
import { root } from '../root';

export interface Limits {
  /** Of processor time for one request, so that a busy machine stops nothing that an idle one would finish. */
  readonly seconds: number;
  /** Of the whole process. */
  readonly megabytes: number;
}

export type Limit = keyof Limits;

export class OverLimit extends Error {
  override name = 'OverLimit';

  constructor(readonly limit: Limit) {
    super(`The work went past its limit of ${limit}`);
  }
}

export type Reply<Answer, Note> = { readonly answer: Answer } | { readonly note: Note };

/** A calculation makes many values that die young, so it runs faster with room for them. */
const YOUNG_MB = 32;

/**
 * A child process, whose entry in `dist/` calls `answerRequests`. Only a process contains everything: native code,
 * memory outside the heap, and a loop that never yields.
 */
export class Contained {
  private readonly child: ChildProcess;
  /** Rejects with the cause. */
  private readonly ended: Promise<never>;
  hasEnded = false;

  /** `onLong` hears of a request that has taken much processor time and is not yet answered. */
  constructor(entry: string, limits: Limits, onLong?: () => void) {
    const heap = [`--max-old-space-size=${Math.ceil(limits.megabytes / 2)}`, `--max-semi-space-size=${YOUNG_MB}`];
    const child = fork(join(root, 'dist', entry), [JSON.stringify(limits)], {
      serialization: 'advanced',
      execArgv: [...heap, '--no-allocation-site-pretenuring'],
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    });
    let lastWords = '';
    child.stderr?.on('data', (chunk: Buffer) => {
      lastWords = (lastWords + chunk.toString()).slice(-8000);
      if (chunk.includes('taking long')) onLong?.();
    });
    this.child = child;
    this.ended = new Promise<never>((_resolve, reject) => {
      // A message that cannot be sent means that it is ending, and `close` will say why.
      child.on('error', (error) => child.pid === undefined && reject(error));
      child.once('close', (code, signal) => {
        if (lastWords.endsWith('over seconds')) reject(new OverLimit('seconds'));
        else if (/over megabytes$|out of memory/.test(lastWords)) reject(new OverLimit('megabytes'));
        else reject(new Error(`${entry} ended with ${signal ?? code}. ${lastWords}`));
      });
    });
    this.ended.catch(() => (this.hasEnded = true));
    child.once('exit', () => (this.hasEnded = true));
  }

  /** One request at a time. */
  ask<Answer, Note = never>(request: object, onNote?: (note: Note) => void): Promise<Answer> {
    return new Promise((resolve, reject) => {
      const fail = (): void => void this.ended.catch(reject);
      if (this.hasEnded) return fail();
      const hear = (reply: Reply<Answer, Note>): void => {
        if ('note' in reply) return onNote?.(reply.note);
        this.child.off('message', hear).off('close', fail).off('error', fail);
        resolve(reply.answer);
      };
      this.child.on('message', hear).once('close', fail).once('error', fail).send(request);
    });
  }

  async end(): Promise<void> {
    this.hasEnded = true;
    this.child.kill('SIGKILL');
    await this.ended.catch(() => undefined);
  }
}

/** Gives one request to a new process, which is gone when this settles. `signal` ends it early. */
export async function askOnce<Answer, Note = never>(
  entry: string,
  request: object,
  { signal, onNote, ...limits }: Limits & { readonly signal: AbortSignal; readonly onNote?: (note: Note) => void },
): Promise<Answer> {
  signal.throwIfAborted();
  const process = new Contained(entry, limits);
  const listener = addAbortListener(signal, () => void process.end());
  try {
    return await process.ask(request, onNote);
  } finally {
    listener[Symbol.dispose]();
    await process.end();
  }
}
