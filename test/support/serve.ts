import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '../../server/root';

export const newDataDir = () => mkdtempSync(join(tmpdir(), 'bentang-test-'));

export function removeDataDir(dataDir: string) {
  const pointer = join(dataDir, 'postgres-location');
  if (existsSync(pointer)) rmSync(readFileSync(pointer, 'utf8'), { recursive: true, force: true });
  rmSync(dataDir, { recursive: true, force: true });
}

/** Runs what `npm start` runs, and waits until it is ready. None of the user's own settings reach it. */
export async function serve(
  settings: Record<string, string>,
  [program, ...args]: [string, ...string[]] = [process.execPath, 'scripts/bentang.js', 'serve'],
  cwd = root,
) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(DATABASE_URL|HOST|BENTANG_|NEXTAUTH_)/.test(name),
  );
  const child = spawn(program, args, {
    cwd,
    env: { ...Object.fromEntries(inherited), NODE_ENV: 'production', PORT: '0', ...settings },
  });
  const exited = once(child, 'close');
  let output = '';
  const url = await new Promise<string>((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        output += chunk;
        const ready = / is ready at (\S+)\n/.exec(output);
        if (ready?.[1]) resolve(ready[1]);
      });
    }
    void exited.then(([code]) => reject(new Error(`Exit code ${code}: ${output}`)));
  });
  const accounts = [...output.matchAll(/(\S+@example\.com) +(\S+)/g)].map(([, email = '', password = '']) => ({
    email,
    password,
  }));
  return {
    url,
    accounts,
    pid: child.pid,
    output: () => output,
    async stop(signal: NodeJS.Signals = 'SIGINT') {
      child.kill(signal);
      return (await exited)[0];
    },
  };
}

export type Served = Awaited<ReturnType<typeof serve>>;
