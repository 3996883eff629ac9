import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { ensureInstalled, root, serverBundle } from './setup.js';

// Next reloads the pages by itself. A change to the server or a package restarts the server.

ensureInstalled();
rmSync(join(root, 'dist/stamp'), { force: true });

/** @type {import('node:child_process').ChildProcess | undefined} */
let server;

async function stopServer() {
  if (server?.kill()) await once(server, 'exit');
}

/** @param {import('esbuild').BuildResult} result */
async function restart({ errors }) {
  if (errors.length > 0) return;
  await stopServer();
  server = spawn(process.execPath, ['--enable-source-maps', 'dist/bentang.js', 'serve'], {
    cwd: root,
    stdio: 'inherit',
    env: { ...process.env, NODE_ENV: 'development' },
  });
}

const { context } = await import('esbuild');
const plugins = [
  ...(serverBundle.plugins ?? []),
  { name: 'restart', setup: (/** @type {import('esbuild').PluginBuild} */ build) => build.onEnd(restart) },
];
const watcher = await context({ ...serverBundle, plugins });
await watcher.watch();

for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void stopServer().then(() => process.exit(0)));
