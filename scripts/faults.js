import { ensureInstalled, ensurePagesBuilt, ensureServerBuilt, runTool } from './setup.js';

ensureInstalled();
await ensureServerBuilt();
await ensurePagesBuilt();
process.env.KILLS ??= '100';
process.env.THOROUGH = '1';
runTool('vitest/vitest.mjs', ['run', 'test/faults', 'test/server/instances.test.ts', 'test/server/limits.test.ts']);
