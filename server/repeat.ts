import { log } from './log';

/** Does `task` after each pause of `ms`, until the returned function is called. A failure waits for the next turn. */
export function repeat(ms: number, what: string, task: () => Promise<unknown>): () => void {
  let isStopped = false;
  const timer = setTimeout(() => {
    void task()
      .catch((error: unknown) => isStopped || log.warn({ err: error }, `${what} failed`))
      .then(() => isStopped || timer.refresh());
  }, ms).unref();
  return () => {
    isStopped = true;
    clearTimeout(timer);
  };
}
