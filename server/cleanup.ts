import { log } from './log';

/** Stops what was started, latest first, so that a start that fails halfway leaves nothing running. */
export class Cleanup {
  private readonly steps: (() => unknown)[] = [];

  add(step: () => unknown): void {
    this.steps.push(step);
  }

  async run(): Promise<void> {
    for (const step of this.steps.splice(0).reverse()) {
      try {
        await step();
      } catch (error) {
        log.error({ err: error }, 'Something did not stop cleanly');
      }
    }
  }
}
