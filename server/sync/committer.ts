import type pg from 'pg';
import { metrics } from '../metrics';
import { appendEdits, type Appended, type Edit } from './append';

interface Waiting {
  readonly edits: readonly Edit[];
  /** With nothing, the project must be stored on its own. */
  readonly resolve: (appended: Appended | undefined) => void;
  readonly reject: (error: unknown) => void;
}

/** Gives one commit to all the rooms whose edits arrived during the last. A project that is held or failing goes alone. */
export class Committer {
  private waiting = new Map<string, Waiting>();
  private isBusy = false;

  constructor(private readonly pool: pg.Pool) {}

  async append(projectId: string, edits: readonly Edit[], { isRetry }: { isRetry: boolean }): Promise<Appended> {
    const ended = metrics.commits.startTimer();
    const appended =
      (isRetry || this.waiting.has(projectId) ? undefined : await this.share(projectId, edits)) ??
      (await appendEdits(this.pool, new Map([[projectId, edits]]), { wait: true })).get(projectId);
    if (!appended) throw new Error('The project has no document or no audit log');
    ended();
    return appended;
  }

  private share(projectId: string, edits: readonly Edit[]): Promise<Appended | undefined> {
    return new Promise((resolve, reject) => {
      this.waiting.set(projectId, { edits, resolve, reject });
      if (!this.isBusy) void this.commitAll();
    });
  }

  private async commitAll(): Promise<void> {
    this.isBusy = true;
    while (this.waiting.size > 0) {
      const group = [...this.waiting];
      this.waiting = new Map();
      await appendEdits(this.pool, new Map(group.map(([projectId, { edits }]) => [projectId, edits])), {
        wait: false,
      }).then(
        (appended) => group.forEach(([projectId, { resolve }]) => resolve(appended.get(projectId))),
        (error: unknown) => group.forEach(([, { reject }]) => reject(error)),
      );
    }
    this.isBusy = false;
  }
}
