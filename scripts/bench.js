import { ensureInstalled, ensureServerBuilt, runTool } from './setup.js';

ensureInstalled();
await ensureServerBuilt();
// The young heap that the server gives its calculating threads.
runTool('tsx/dist/cli.mjs', ['--max-semi-space-size=64', 'bench/index.ts', ...process.argv.slice(2)]);
