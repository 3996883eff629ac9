import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: { alias: { '@': import.meta.dirname } },
  test: {
    // The default leaves one core idle, which on two is half the machine.
    maxWorkers: Math.min(4, availableParallelism()),
    // As the command runs: see server/tune.ts.
    execArgv: ['--no-allocation-site-pretenuring'],
    testTimeout: 90_000,
    hookTimeout: 90_000,
    expect: { poll: { timeout: 60_000, interval: 50 } },
    setupFiles: ['test/support/properties.ts'],
    projects: [
      {
        extends: true,
        // The engine is pure, so its test files can share one warm copy of it.
        test: { name: 'engine', include: ['{packages,app,scripts,test/reference}/**/*.test.ts'], isolate: false },
      },
      {
        extends: true,
        test: {
          name: 'server',
          include: ['test/{server,cli,faults}/**/*.test.ts'],
          isolate: false,
          globalSetup: 'test/support/global-setup.ts',
        },
      },
    ],
  },
});
