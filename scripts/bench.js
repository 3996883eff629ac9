import { spawnSync } from 'node:child_process';
import { ensureInstalled, ensureServerBuilt, serverBundle } from './setup.js';

ensureInstalled();
await ensureServerBuilt();
// Bundled as the server is, and with the young heap that it gives its calculating threads.
await (await import('esbuild')).build({ ...serverBundle, entryPoints: { bench: 'bench/index.ts' } });
const args = ['--max-semi-space-size=64', 'dist/bench.js', ...process.argv.slice(2)];
process.exitCode = spawnSync(process.execPath, args, { cwd: serverBundle.absWorkingDir, stdio: 'inherit' }).status ?? 1;
