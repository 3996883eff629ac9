import { describe, expect, it } from 'vitest';
import * as Y from 'yjs';
import { cellsOf, inputsHash, notesOf, readDocument, setCell } from '@bentang/project/document';
import { metrics } from '../../server/metrics';
import { appendEdits } from '../../server/sync/append';
import { loadProject } from '../../server/sync/store';
import { COMPACT_AFTER } from '../../server/sync/stored-document';
import { testServer } from '../support/platform';

const TOKEN = 'a token for the scraper';
const first = await testServer();
const second = await testServer({ BENTANG_JOBS: 'off', BENTANG_METRICS_TOKEN: TOKEN }, first.databaseUrl);
const thickness = ({ doc }) => cellsOf(doc, 'girder').get('web.thickness');

/** The owner on the first instance and the designer on the second. */
async function apart(onChanged?) {
  const team = await first.team();
  const away = await second.holderOf(team.designer.sessionId);
  return {
    ...team,
    away,
    here: await team.owner.open(team.projectId),
    there: await away.open(team.projectId, onChanged),
  };
}

describe('instances that share only PostgreSQL', () => {
  it('share edits, results, presence and revocations', async () => {
    const topics = [];
    const { projectId, owner, designer, away, here, there } = await apart((topic) => topics.push(topic));
    setCell(there.doc, 'girder', 'web.thickness', 10);
    await expect.poll(() => thickness(here)).toBe(10);
    const hash = async () => (await away.api.results.overview.query({ projectId })).inputsHash;
    await expect.poll(hash).toBe(inputsHash(readDocument(here.doc)));
    await expect.poll(() => topics).toContain('results');

    there.moveTo({ field: 'weld.leg' });
    await expect
      .poll(() => here.teammates)
      .toEqual([{ field: 'weld.leg', user: { id: designer.id, name: 'Designer' } }]);
    await expect.poll(() => there.teammates).toEqual([{ user: { id: owner.id, name: 'Owner' } }]);

    await owner.api.members.remove.mutate({ projectId, userId: designer.id });
    await expect.poll(() => there.status.ended).toBe('no-project');
    await expect.poll(() => here.teammates).toEqual([]);
  });

  it('let nobody take the place of a client on another instance', async () => {
    const { projectId, owner, designer, here, there } = await apart();
    await expect.poll(() => there.teammates.length).toBe(1);
    const watching = await (await second.holderOf(owner.sessionId)).open(projectId);
    const { awareness } = there.provider;
    there.provider.disconnect();
    awareness.clientID = here.doc.clientID;
    awareness.meta.set(here.doc.clientID, { clock: 1000, lastUpdated: Date.now() });
    there.moveTo({ field: 'posed' });
    there.provider.connect();
    // The edit follows the presence through the same sockets.
    setCell(there.doc, 'girder', 'web.thickness', 10);
    await expect.poll(() => thickness(watching)).toBe(10);
    expect(watching.provider.awareness.getStates().get(here.doc.clientID)).toEqual({
      user: { id: owner.id, name: 'Owner' },
    });
    expect(watching.teammates).not.toContainEqual({ field: 'posed', user: { id: designer.id, name: 'Designer' } });
  });

  it('catch up on edits and revocations after losing their LISTEN connections', async () => {
    const { projectId, owner, viewer, here, there } = await apart();
    const removed = await (await second.holderOf(viewer.sessionId)).open(projectId);
    const admin = await first.connect();
    await admin.query(
      "select pg_terminate_backend(pid, 5000) from pg_stat_activity where datname = current_database() and application_name = 'bentang events'",
    );
    setCell(here.doc, 'girder', 'web.thickness', 10);
    here.moveTo({ field: 'web.thickness' });
    // Behind the server's back, so that no event can tell of it.
    await admin.query('delete from members where user_id = $1', [viewer.id]);
    await admin.query(
      "select pg_terminate_backend(pid) from pg_stat_activity where datname = current_database() and application_name = 'bentang events'",
    );
    await expect.poll(() => thickness(there)).toBe(10);
    await expect
      .poll(() => there.teammates)
      .toContainEqual({ field: 'web.thickness', user: { id: owner.id, name: 'Owner' } });
    await expect.poll(() => removed.status.ended).toBe('no-project');
    for (const { url } of [first, second])
      await expect.poll(async () => (await fetch(`${url}/api/ready`)).status).toBe(200);
  });

  it('find and calculate an edit whose instance died before telling of it', async () => {
    const { projectId, owner, overview, here, there } = await apart();
    const copy = new Y.Doc();
    Y.applyUpdate(copy, Y.encodeStateAsUpdate(here.doc));
    setCell(copy, 'girder', 'web.thickness', 10);
    const data = Y.encodeStateAsUpdate(copy, Y.encodeStateVector(here.doc));
    await appendEdits(first.platform().pool, new Map([[projectId, [{ userId: owner.id, data }]]]), { wait: true });
    await expect.poll(() => [here, there].map(thickness)).toEqual([10, 10]);
    await expect.poll(async () => (await overview()).inputsHash).toBe(inputsHash(readDocument(copy)));
  });

  it('lose no edit while both compact', async () => {
    const { projectId, owner, here, there } = await apart();
    const count = 2 * COMPACT_AFTER;
    await Promise.all(
      [here, there].map(async (live, side) => {
        for (let n = 0; n < count; n++) {
          live.doc.transact(() => {
            notesOf(live.doc).insert(0, `<${side}.${n}>`);
            setCell(live.doc, 'volumes', 'unused', n);
          });
          if (n % 20 === 0) await live.saved();
        }
        await live.saved();
      }),
    );
    const { content } = await loadProject(first.platform().db, projectId);
    expect(new Set(content.notes.match(/<\d\.\d+>/g)).size).toBe(2 * count);
    for (const live of [here, there]) await expect.poll(() => readDocument(live.doc)).toEqual(content);
    const { rows } = await (
      await first.connect()
    ).query('select snapshot_seq from documents where project_id = $1', [projectId]);
    expect(rows[0].snapshot_seq).toBeGreaterThan(count);
    expect(await owner.api.audit.verify.query({ projectId })).toMatchObject({ brokenAt: null });
  });

  it('try a failed write again after the last tab has closed, and only then unload its room', async () => {
    const { projectId, designer } = await first.team();
    const [live, admin] = [await designer.open(projectId), await first.connect()];
    const failures = async () => (await metrics.failedWrites.get()).values[0].value;
    const before = await failures();
    await admin.query('create trigger refuse before insert on document_updates execute function refuse_change()');
    setCell(live.doc, 'girder', 'web.thickness', 10);
    live.close();
    await expect.poll(failures).toBeGreaterThan(before + 2);
    expect(first.platform().sync.isLoaded(projectId)).toBe(true);
    await admin.query('drop trigger refuse on document_updates');
    await expect.poll(() => first.platform().sync.isLoaded(projectId)).toBe(false);
    expect(thickness(await designer.open(projectId))).toBe(10);
    expect((await loadProject(first.platform().db, projectId)).seq).toBe(1);
  });

  it('show their metrics only for the token', async () => {
    const scrape = ({ url }, token) => fetch(`${url}/metrics`, { headers: { authorization: `Bearer ${token}` } });
    expect(await (await scrape(second, TOKEN)).text()).toMatch(/^# TYPE bentang_edits_total counter$/m);
    for (const refused of [scrape(second, 'another'), scrape(first, TOKEN), scrape(first, undefined)])
      expect((await refused).status).toBe(401);
  });
});
