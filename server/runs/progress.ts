import type { Progress } from '@bentang/project/result';
import type { Database } from '../../db/client';
import { announce } from '../events';
import { log } from '../log';
import type { OnProgress } from './lane';

const EVERY_MS = 200;

/** Tells a project's sockets how far `work` has come. Work that ends within one interval tells nothing. */
export async function withProgress<T>(
  db: Database,
  projectId: string,
  work: (onProgress: OnProgress) => Promise<T>,
): Promise<T> {
  let untold: Progress | undefined;
  let telling: Promise<void> = Promise.resolve();
  const timer = setInterval(() => {
    const progress = untold;
    untold = undefined;
    if (!progress) return;
    telling = telling
      .then(() => announce(db, { topic: 'progress', projectId, progress }))
      .catch((error: unknown) => log.warn({ err: error, projectId }, 'Progress could not be announced'));
  }, EVERY_MS);
  try {
    return await work((progress) => (untold = progress));
  } finally {
    clearInterval(timer);
    // No progress may arrive after the result.
    await telling;
  }
}
