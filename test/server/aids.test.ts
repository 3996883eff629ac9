import { readFileSync } from 'node:fs';
import { beforeEach, describe, expect, it } from 'vitest';
import { aidJobs } from '../../db/schema';
import { runAid } from '../../server/aids/job';
import { published } from '../support/examples';
import { refusal, testServer } from '../support/platform';

const server = await testServer();
const { db } = server.platform();

let projectId, owner, designer;
// A team waits for its first results, which can only be done within a test.
beforeEach(async () => {
  if (!projectId) ({ projectId, owner, designer } = await server.team());
});

const QUICK = { elementId: 'girder', free: [{ id: 'weld.leg', from: 6, to: 6 }] };
/** It would take minutes. */
const SLOW = { content: JSON.parse(readFileSync('examples/tayan.json', 'utf8')), order: { elementId: 'truss' } };
const start = async (order, { api } = owner) => (await api.aids.start.mutate({ projectId, sort: 'size', order })).id;
const status = (id: string, { api } = owner) => api.aids.status.query({ projectId, id });

async function ended(id: string) {
  await expect.poll(async () => (await status(id)).stage, { timeout: 60_000, interval: 100 }).toMatch(/done|failed/);
  return status(id);
}

/** A row that the queue does not know of. */
async function planted(row = {}) {
  const job = { projectId, userId: owner.id, sort: 'size', order: QUICK, content: published, inputsHash: '' };
  return (
    await db
      .insert(aidJobs)
      .values({ ...job, ...row })
      .returning()
  )[0].id;
}

describe('a design aid', () => {
  it('tells only the one who started it what is wrong with its order', async () => {
    await expect(start({ elementId: 'girder', target: 2 })).rejects.toThrow(/order.target/);
    const id = await start({ elementId: 'pier' });
    await expect(status(id, designer)).rejects.toMatchObject(refusal('no-aid'));
    expect((await ended(id)).failure).toMatchObject({
      cause: 'input',
      message: { id: expect.stringContaining('Tidak ada elemen "pier"') },
    });
  });

  it('is run again if its worker was killed, and given up the second time', async () => {
    const dead = { stage: 'running', movedAt: new Date(Date.now() - 600_000) };
    const [once, twice] = [await planted({ ...dead, attempt: 1 }), await planted({ ...dead, attempt: 2 })];
    expect(await ended(once)).toMatchObject({ stage: 'done', result: { changes: [{ path: 'weld.leg', after: 6 }] } });
    expect(await ended(twice)).toMatchObject({ stage: 'failed', failure: { cause: 'lost' } });
  });

  it('ends its process when it is cancelled', async () => {
    const id = await planted(SLOW);
    const running = runAid(db, id, new AbortController().signal);
    await expect.poll(async () => (await status(id)).stage).toBe('running');
    await owner.api.aids.cancel.mutate({ projectId, id });
    await running;
    expect(await status(id)).toMatchObject({ stage: 'cancelled', result: null, failure: null });
  });

  it.each([
    ['time', { seconds: 0, megabytes: 1024 }],
    ['memory', { seconds: 60, megabytes: 64 }],
  ])('says that it ran out of %s', async (cause, limits) => {
    const id = await planted(SLOW);
    await runAid(db, id, new AbortController().signal, limits);
    expect(await status(id)).toMatchObject({ stage: 'failed', failure: { cause } });
  });

  it('leaves each person four at once', async () => {
    const running = { userId: designer.id, stage: 'running', movedAt: new Date(Date.now() + 600_000) };
    const [first] = await Promise.all([1, 2, 3, 4].map(() => planted(running)));
    await expect(start(QUICK, designer)).rejects.toMatchObject(refusal('many-aids'));
    await owner.api.aids.cancel.mutate({ projectId, id: first });
    expect((await status(first, designer)).stage).toBe('running');
    await designer.api.aids.cancel.mutate({ projectId, id: first });
    await designer.api.aids.cancel.mutate({ projectId, id: await start(QUICK, designer) });
  });
});
