import { ensureInstalled, ensureServerBuilt, runTool } from './setup.js';

ensureInstalled();
await ensureServerBuilt();
runTool('tsx/dist/cli.mjs', ['bench/index.ts', ...process.argv.slice(2)]);
