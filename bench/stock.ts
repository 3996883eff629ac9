import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort } from '../db/embedded/cluster';

const PACKAGES = ['@y/websocket-server@0.1.1', 'yjs@13.6.33'];

/** Runs y-websocket's own server, which keeps its documents in memory. It is installed for this alone. */
export async function withStockServer<Result>(work: (url: string) => Promise<Result>): Promise<Result> {
  const folder = mkdtempSync(join(tmpdir(), 'bentang-bench-'));
  try {
    const options = ['--ignore-scripts', '--no-audit', '--no-fund', '--prefix', folder];
    execFileSync('npm', ['install', ...options, ...PACKAGES], { stdio: 'pipe' });
    const port = await freePort();
    const server = spawn(process.execPath, [join(folder, 'node_modules/@y/websocket-server/src/server.js')], {
      env: { ...process.env, HOST: '127.0.0.1', PORT: String(port) },
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    await once(server.stdout, 'data', { signal: AbortSignal.timeout(20_000) });
    return await work(`http://127.0.0.1:${port}`).finally(() => server.kill());
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
