import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { connect } from '../../db/client';
import { startEmbeddedDatabase } from '../../db/embedded';
import { admit } from '../../server/projects/members';
import type { Role } from '../../server/projects/roles';
import { clientsFor } from './clients';
import { cookieOf, insertPerson } from './people';
import { roundRobin } from './proxy';
import { newDataDir, removeDataDir, serve, type Served } from './serve';

export const portOf = ({ url }: { url: string }) => Number(new URL(url).port);

/** A PostgreSQL of its own, and any number of processes on it. With `isProxied` it keeps its address through a crash. */
export async function installation({ isProxied = false } = {}) {
  const dataDir = newDataDir();
  let postgres = await startEmbeddedDatabase(dataDir);
  const proxy = await roundRobin(() => [portOf(postgres)]);
  const address = new URL(postgres.url);
  if (isProxied) address.port = String(proxy.port);
  const { db, pool } = connect(address.href, () => undefined);
  const secret = randomBytes(32).toString('hex');
  const started: Promise<Served>[] = [];

  return {
    db,
    pool,
    start(command: 'serve' | 'worker', settings: Record<string, string> = {}) {
      const all = { DATABASE_URL: address.href, BENTANG_SECRET: secret, ...settings };
      const served = serve(all, [process.execPath, 'dist/bentang.js', command]);
      started.push(served);
      return served;
    },

    async person(url: string, name: string, membership?: { projectId: string; role: Role }) {
      const { id, sessionId } = await insertPerson(db, name);
      if (membership) await admit(db, { projectId: membership.projectId, userId: id }, membership.role);
      return { id, ...clientsFor(url, await cookieOf(sessionId, { secret })) };
    },

    /** SIGQUIT ends PostgreSQL without a checkpoint, so it starts by recovering from its log. */
    async crashDatabase(meanwhile: () => Promise<unknown>) {
      process.kill(Number.parseInt(readFileSync(join(postgres.home, 'data/postmaster.pid'), 'utf8')), 'SIGQUIT');
      await meanwhile();
      postgres = await startEmbeddedDatabase(dataDir);
    },

    async remove() {
      await Promise.allSettled(started.map(async (served) => (await served).stop('SIGKILL')));
      await pool.end();
      proxy.close();
      await postgres.stop();
      removeDataDir(dataDir);
    },
  };
}

export type Installation = Awaited<ReturnType<typeof installation>>;
