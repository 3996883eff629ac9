import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

// These scripts run before anything is installed, so they are plain JavaScript on Node's own modules.
// They report on standard error, which keeps standard output for the command's own result.

export const root = fileURLToPath(new URL('..', import.meta.url));

process.env.NEXT_TELEMETRY_DISABLED ??= '1';

/**
 * Runs a package's program with this Node, and ends the process if it fails.
 * @param {string} program its path under node_modules
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function runTool(program, args, options) {
  const { status } = spawnSync(process.execPath, [join(root, 'node_modules', program), ...args], {
    cwd: root,
    stdio: 'inherit',
    ...options,
  });
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * @param {string} lockFile
 * @returns {Record<string, { version?: string, optional?: boolean }>}
 */
function packagesIn(lockFile) {
  const path = join(root, lockFile);
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')).packages : {};
}

export function ensureInstalled() {
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
  if (major < 20 || (major === 20 && minor < 20)) {
    console.error(`Bentang needs Node 20.20 or later, and this is ${process.versions.node}.`);
    process.exit(1);
  }
  const installed = packagesIn('node_modules/.package-lock.json');
  const wanted = Object.entries(packagesIn('package-lock.json')).filter(
    ([path, { optional }]) => path.startsWith('node_modules/') && !optional,
  );
  if (wanted.every(([path, { version }]) => path in installed && installed[path]?.version === version)) return;

  console.error('Installing packages. This takes about a minute, once.');
  const { status } = spawnSync('npm ci --include=dev --no-audit --no-fund --loglevel=error', {
    cwd: root,
    shell: true,
    stdio: ['ignore', 2, 2],
  });
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * @param {string} path
 * @returns {string[]}
 */
function sourcesIn(path) {
  if (!statSync(join(root, path)).isDirectory()) return /\.test\.ts(\.snap)?$/.test(path) ? [] : [path];
  const names = readdirSync(join(root, path)).filter((name) => name !== 'node_modules');
  return names.sort().flatMap((name) => sourcesIn(join(path, name)));
}

/**
 * Builds unless the stamp shows that the sources are as they were at the last build.
 * @param {string} stampFile
 * @param {string[]} sources
 * @param {() => unknown} build
 */
async function buildIfStale(stampFile, sources, build) {
  const hash = createHash('sha256');
  for (const file of ['package-lock.json', 'tsconfig.json', ...sources].flatMap(sourcesIn))
    hash.update(file).update(readFileSync(join(root, file)));
  const [stamp, digest] = [join(root, stampFile), hash.digest('hex')];
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;
  rmSync(stamp, { force: true });
  await build();
  writeFileSync(stamp, digest);
}

/** @type {import('esbuild').BuildOptions} */
export const serverBundle = {
  absWorkingDir: root,
  entryPoints: {
    bentang: 'server/command.ts',
    calculator: 'server/runs/process.ts',
    aid: 'server/aids/process.ts',
    watchdog: 'server/contained/watchdog.ts',
    exporter: 'server/exports/exporter.ts',
  },
  outdir: 'dist',
  chunkNames: '[name]-[hash]',
  bundle: true,
  splitting: true,
  sourcemap: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  plugins: [
    {
      name: 'inline only the workspace packages',
      setup: (build) =>
        build.onResolve({ filter: /^[^./]/ }, ({ path, kind }) =>
          kind === 'entry-point' || /^@(bentang)?\//.test(path) ? undefined : { path, external: true },
        ),
    },
  ],
};

export function ensureServerBuilt() {
  return buildIfStale('dist/stamp', ['server', 'db', 'packages', 'scripts'], async () =>
    (await import('esbuild')).build(serverBundle),
  );
}

export function ensurePagesBuilt() {
  return buildIfStale('.next/stamp', ['app', 'server', 'packages', 'next.config.js', 'postcss.config.js'], () => {
    console.error('Building the pages. This takes about half a minute.');
    runTool('next/dist/bin/next', ['build'], {
      stdio: ['ignore', 2, 2],
      env: { ...process.env, NODE_ENV: 'production' },
    });
  });
}
