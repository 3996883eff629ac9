import { randomUUID } from 'node:crypto';
import { eq } from 'drizzle-orm';
import pg from 'pg';
import { afterAll, expect, inject, onTestFinished, vi } from 'vitest';
import type { Doc } from 'yjs';
import { inputsHash, readDocument, setCell } from '@bentang/project/document';
import { users } from '../../db/schema';
import { Cleanup } from '../../server/cleanup';
import { platformHandlers } from '../../server/http';
import { openPort, unavailable } from '../../server/listener';
import { log } from '../../server/log';
import { startPlatform } from '../../server/platform';
import { withReview } from '../../server/review/state';
import { readSettings } from '../../server/settings';
import { clientsFor } from './clients';
import { published } from './examples';
import { cookieOf, insertPerson } from './people';

export { PASSWORD } from './people';

export async function newDatabase() {
  const url = new URL(inject('postgresUrl' as never) as string);
  const admin = new pg.Client(url.href);
  const name = `test_${randomUUID().replaceAll('-', '')}`;
  await admin.connect();
  await admin.query(`create database ${name}`);
  await admin.end();
  url.pathname = name;
  return url.href;
}

/** A real server without its pages, on a database of its own, for the tests of one file. */
export async function testServer(env: Record<string, string> = {}, sharedDatabase?: string) {
  log.level = 'silent';
  const databaseUrl = sharedDatabase ?? (await newDatabase());
  const settings = readSettings(env);
  const cleanup = new Cleanup();
  let port = 0;
  async function start() {
    const listener = await openPort(port, '127.0.0.1', settings.BENTANG_URL);
    const started = await startPlatform(databaseUrl, settings, cleanup);
    listener.use(platformHandlers(started, unavailable));
    cleanup.add(() => listener.close());
    port = listener.port;
    return started;
  }
  let platform = await start();
  const url = `http://127.0.0.1:${port}`;
  afterAll(() => cleanup.run());

  async function person(name: string) {
    const user = await insertPerson(platform.db, name);
    return { ...user, ...(await holderOf(user.sessionId)) };
  }

  async function holderOf(sessionId: string) {
    const clients = clientsFor(url, await cookieOf(sessionId, platform.authenticator));
    async function open(...args: Parameters<typeof clients.open>) {
      const live = await clients.open(...args);
      onTestFinished(() => live.close());
      return live;
    }
    return { ...clients, open, sessionId };
  }

  /** A new project with a member in each role. */
  async function team(file = published) {
    const [owner, designer, reviewer, viewer] = await Promise.all(
      ['Owner', 'Designer', 'Reviewer', 'Viewer'].map(person),
    );
    const { id: projectId } = await owner.api.projects.import.mutate({ name: 'Bridge', file });
    for (const [role, { email }] of Object.entries({ designer, reviewer, viewer }))
      await owner.api.members.add.mutate({ projectId, email, role: role as never });

    /** Results with their states of review, as the pages put them together. */
    async function overview(version?: number, { api } = owner) {
      const at = { projectId, version };
      const [found, states] = await Promise.all([api.results.overview.query(at), api.review.states.query(at)]);
      return (found && { ...found, elements: withReview(found.elements, states) })!;
    }
    // Not `expect.poll`, since a file may make its team outside any test.
    await vi.waitUntil(() => owner.api.results.overview.query({ projectId }), { timeout: 60_000 });

    /** Sets cells, named as `element.key`, or does any other edit, and gives the results that belong to them. */
    async function edit(cells: Record<string, string | number | null> | ((doc: Doc) => void), editor = designer) {
      const live = await editor.open(projectId);
      if (typeof cells === 'function') cells(live.doc);
      for (const [path, value] of Object.entries(cells)) {
        const [element, ...key] = path.split('.');
        setCell(live.doc, element, key.join('.'), value);
      }
      await live.saved();
      await expect.poll(async () => (await overview()).inputsHash).toBe(inputsHash(readDocument(live.doc)));
      return overview();
    }
    const submit = (terms = {}) => designer.api.versions.submit.mutate({ projectId, message: 'For review', ...terms });
    const checks = async (version?: number, as = owner) =>
      (await overview(version, as)).elements.flatMap(({ id, checks }) =>
        checks.map((check) => ({ ...check, elementId: id, checkId: check.id })),
      );
    const inState = async (state: string, version?: number) =>
      (await checks(version)).filter(({ review }) => review === state).map(({ id }) => id);
    /** Approves in version 1 as the reviewer, unless told otherwise. */
    async function decide(ids: string[] | 'passing' | 'failing', { by = reviewer, version = 1, ...rest } = {}) {
      const chosen = (await checks(version)).filter(({ id, verdict }) =>
        typeof ids === 'string' ? (verdict === 'fail') === (ids === 'failing') : ids.includes(id),
      );
      const seen = chosen.map(({ elementId, checkId, fingerprint }) => ({ elementId, checkId, fingerprint }));
      return by.api.review.decide.mutate({ projectId, version, kind: 'approved', checks: seen, ...rest });
    }
    async function member(name: string, role: string) {
      const added = await person(name);
      await owner.api.members.add.mutate({ projectId, email: added.email, role: role as never });
      return added;
    }
    return { projectId, owner, designer, reviewer, viewer, overview, edit, submit, checks, inState, decide, member };
  }

  return {
    url,
    databaseUrl,
    person,
    holderOf,
    team,
    platform: () => platform,
    /** As a sign-up leaves them. */
    async unproved(name: string) {
      const made = await person(name);
      await platform.db.update(users).set({ proof: 'none' }).where(eq(users.id, made.id));
      return made;
    },
    /** On the same database, until the test ends. Gives its address. */
    async secondInstance() {
      const [own, listener] = [new Cleanup(), await openPort(0, '127.0.0.1')];
      onTestFinished(() => own.run());
      listener.use(platformHandlers(await startPlatform(databaseUrl, settings, own), unavailable));
      own.add(() => listener.close());
      return `http://127.0.0.1:${listener.port}`;
    },
    async restart(meanwhile?: () => unknown) {
      await cleanup.run();
      await meanwhile?.();
      platform = await start();
    },
    /** What an administrator of the database could do behind the server's back. */
    async tamper(statement: string, ...values: unknown[]) {
      const client = new pg.Client(databaseUrl);
      await client.connect();
      await client.query('set session_replication_role = replica');
      await client.query(statement, values).finally(() => client.end());
    },
    /** A connection apart from the server's, which sees only what is committed. */
    async connect() {
      const client = new pg.Client(databaseUrl);
      await client.connect();
      onTestFinished(() => client.end());
      return client;
    },
  };
}

export const refusal = (reason: string) => ({ data: { reason } });
