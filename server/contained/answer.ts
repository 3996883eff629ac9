import { getPriority, setPriority } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { root } from '../root';
import type { Limits, Reply } from './process';

export interface Watch extends Limits {
  readonly parent: number;
  /** Counts the requests begun and those ended, so it is odd during one. */
  readonly turns: Int32Array;
}

/** On a busy machine, edits are stored and passed on before anything is calculated. */
const NICENESS = 10;

/** The child's side of a `Contained`. An error ends the process, which its parent then reports. */
export function answerRequests<Request, Answer, Note = never>(
  answer: (request: Request, note: (note: Note) => void) => Answer | Promise<Answer>,
): void {
  const limits = JSON.parse(process.argv[2] ?? '') as Limits;
  const watch: Watch = { ...limits, parent: process.ppid, turns: new Int32Array(new SharedArrayBuffer(4)) };
  new Worker(join(root, 'dist/watchdog.js'), { workerData: watch, execArgv: [] }).unref();
  setPriority(Math.max(NICENESS, getPriority()));
  // Ctrl-C reaches the whole group. The parent decides when this ends.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => undefined);
  const send = (reply: Reply<Answer, Note>): void => void process.send?.(reply);

  async function take(request: Request): Promise<void> {
    Atomics.add(watch.turns, 0, 1);
    const answered = await answer(request, (note) => send({ note }));
    Atomics.add(watch.turns, 0, 1);
    send({ answer: answered });
  }
  process.on('message', (request: Request) => void take(request));
}
