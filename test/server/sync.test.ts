import { once } from 'node:events';
import { writeUpdate } from 'y-protocols/sync';
import { describe, expect, it } from 'vitest';
import { WebSocket } from 'ws';
import * as Y from 'yjs';
import { addRows, cellsOf, inputsHash, readDocument, rowKeys, setCell } from '@bentang/project/document';
import { CLOSE, MESSAGE, message } from '../../server/sync/protocol';
import { COMPACT_AFTER } from '../../server/sync/stored-document';
import { testServer } from '../support/platform';

const server = await testServer();
const girderCell = ({ doc }, key: string) => cellsOf(doc, 'girder').get(key);

describe('live editing', () => {
  it('merges edits to different fields, cells and rows', async () => {
    const { projectId, owner, designer, viewer } = await server.team();
    const [a, b, watching] = await Promise.all([owner, designer, viewer].map((each) => each.open(projectId)));
    const table = 'crossFrames.positions';
    const [first, second] = rowKeys(cellsOf(a.doc, 'girder'), table);
    setCell(a.doc, 'girder', 'web.thickness', 10);
    setCell(b.doc, 'girder', 'web.depth', 1300);
    setCell(a.doc, 'girder', `${first}.x`, 3);
    setCell(b.doc, 'girder', `${second}.x`, 6);
    addRows(a.doc, 'girder', table, [['a', { x: 10 }]]);
    addRows(b.doc, 'girder', table, [['b', { x: 13 }]]);
    for (const { doc } of [a, b, watching]) {
      await expect
        .poll(() => readDocument(doc).elements.find(({ id }) => id === 'girder')?.inputs)
        .toMatchObject({
          web: { depth: 1300, thickness: 10 },
          crossFrames: { positions: [3, 6, 10, 13].map((x) => ({ x })) },
        });
    }
  });

  it('neither acknowledges nor passes on an edit until it is committed', async () => {
    const { projectId, owner, designer } = await server.team();
    const [editing, watching] = [await designer.open(projectId), await owner.open(projectId)];
    const [blocker, observer] = [await server.connect(), await server.connect()];
    await blocker.query('begin');
    await blocker.query('select from documents where project_id = $1 for update', [projectId]);

    setCell(editing.doc, 'girder', 'web.thickness', 10);
    const waiting = "select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'";
    await expect.poll(async () => (await observer.query(waiting)).rowCount).toBe(1);
    // Presence takes the same sockets, so whatever was sent before it has arrived.
    editing.moveTo({ element: 'girder' });
    await expect.poll(() => watching.teammates).toMatchObject([{ element: 'girder' }]);
    expect([editing.status.saved, girderCell(watching, 'web.thickness')]).toEqual([false, 8]);

    await blocker.query('commit');
    await editing.saved();
    const { rows } = await observer.query('select user_id from document_updates where project_id = $1', [projectId]);
    expect(rows).toEqual([{ user_id: designer.id }]);
    await expect.poll(() => girderCell(watching, 'web.thickness')).toBe(10);
  });

  it('shows who is in which field, under the name that the server knows', async () => {
    const { projectId, owner, designer } = await server.team();
    const [moving, watching] = [await designer.open(projectId), await owner.open(projectId)];
    moving.moveTo({ element: 'girder', field: 'weld.leg', user: { id: owner.id, name: 'Someone else' } } as never);
    await expect
      .poll(() => watching.teammates)
      .toEqual([{ element: 'girder', field: 'weld.leg', user: { id: designer.id, name: 'Designer' } }]);
    moving.close();
    await expect.poll(() => watching.teammates).toEqual([]);
  });

  it('is intact after a restart with tabs open, with the edits made meanwhile', async () => {
    const { projectId, owner, designer, overview } = await server.team();
    const [a, b] = [await owner.open(projectId), await designer.open(projectId)];
    a.moveTo({ field: 'web.thickness' });
    setCell(a.doc, 'girder', 'web.thickness', 10);
    await a.saved();
    await server.restart(async () => {
      await expect.poll(() => b.status.online).toBe(false);
      setCell(b.doc, 'girder', 'weld.leg', 7);
      expect(b.status.saved).toBe(false);
    });
    await b.saved();
    await expect.poll(() => girderCell(a, 'weld.leg')).toBe(7);
    await expect.poll(() => b.teammates).toMatchObject([{ field: 'web.thickness' }]);
    const fresh = await owner.open(projectId);
    expect(readDocument(fresh.doc)).toEqual(readDocument(a.doc));
    expect([girderCell(fresh, 'web.thickness'), readDocument(fresh.doc).elements.length]).toEqual([10, 5]);
    await expect.poll(async () => (await overview()).inputsHash).toBe(inputsHash(readDocument(fresh.doc)));
  });

  it('loses nothing when the database drops every connection', async () => {
    const { projectId, owner, designer, overview } = await server.team();
    const [a, b] = [await owner.open(projectId), await designer.open(projectId)];
    const admin = await server.connect();
    await admin.query(
      'select pg_terminate_backend(pid) from pg_stat_activity where datname = current_database() and pid <> pg_backend_pid()',
    );
    setCell(a.doc, 'girder', 'web.thickness', 10);
    await a.saved();
    await expect.poll(() => girderCell(b, 'web.thickness')).toBe(10);
    await expect.poll(async () => (await overview()).inputsHash).toBe(inputsHash(readDocument(a.doc)));
    // It can still stop, and no reconnection is left over to drop the sockets of the next test.
    await server.restart();
  });

  it('compacts the stored updates without losing one', async () => {
    const { projectId, owner, designer } = await server.team();
    const live = await designer.open(projectId);
    for (let i = 1; i <= COMPACT_AFTER + 5; i++) {
      setCell(live.doc, 'girder', 'web.depth', 1000 + i);
      // Edits that arrive together share a commit, and a compaction comes between commits.
      if (i >= COMPACT_AFTER) await live.saved();
    }
    const stored = await (
      await server.connect()
    ).query('select from document_updates where project_id = $1', [projectId]);
    expect(stored.rowCount).toBe(5);
    await server.restart();
    expect(girderCell(await owner.open(projectId), 'web.depth')).toBe(1005 + COMPACT_AFTER);
    await owner.api.versions.submit.mutate({ projectId, message: 'After compaction' });
    expect((await owner.api.versions.list.query({ projectId }))[0].contributors).toContain(designer.id);
  });

  it.each([
    ['bytes that are no message', Uint8Array.of(0, 2, 200)],
    [
      'an update that is no update',
      message(MESSAGE.sync, (encoder) => writeUpdate(encoder, Uint8Array.of(9, 9, 9, 9))),
    ],
  ])('closes a socket that sends %s, and goes on for the others', async (_what, bytes) => {
    const { projectId, designer, edit } = await server.team();
    const socket = new WebSocket(`${server.url.replace('http', 'ws')}/sync/${projectId}`, {
      headers: { cookie: designer.cookie },
    });
    await once(socket, 'open');
    socket.send(bytes);
    expect((await once(socket, 'close'))[0]).toBe(CLOSE.malformed);
    expect((await edit({ 'girder.web.thickness': 10 })).seq).toBe(1);
  });
});

describe('calculation', () => {
  const statuses = ({ elements }) => Object.fromEntries(elements.map(({ id, status }) => [id, status]));

  it('tells the sockets when a result is ready, and changes only the elements that an edit reaches', async () => {
    const { projectId, viewer, overview, edit } = await server.team();
    const before = await overview();
    const topics: unknown[] = [];
    await viewer.open(projectId, (topic) => topics.push(topic));
    const after = await edit({ 'girder.web.thickness': 10 });
    expect(after.elements.filter(({ hash }, i) => hash !== before.elements[i].hash).map(({ id }) => id)).toEqual([
      'girder',
      'volumes',
    ]);
    await expect.poll(() => topics).toContain('results');
    const kept = await (await server.connect()).query('select from element_results where project_id = $1', [projectId]);
    expect(kept.rowCount).toBe(5);
  });

  it.each([['thick'], [null], [-8], ['a\0\ud800']])(
    'marks the field that holds %j, and blocks just the dependants',
    async (value) => {
      const { projectId, designer, overview } = await server.team();
      const live = await designer.open(projectId);
      setCell(live.doc, 'girder', 'web.thickness', value);
      await expect
        .poll(async () => statuses(await overview()))
        .toEqual({ basis: 'ok', deck: 'ok', loads: 'ok', girder: 'invalid', volumes: 'blocked' });
      expect((await overview()).elements[3]).toMatchObject({ problems: [{ path: 'web.thickness' }], checks: [] });
      expect(await designer.api.versions.submit.mutate({ projectId, message: 'As it is' })).toEqual({ number: 1 });
    },
  );

  it('goes on when a client writes a document of the wrong shape', async () => {
    const { projectId, designer, overview } = await server.team();
    const { doc } = await designer.open(projectId);
    doc.getMap('elements').set('text', 'no element');
    doc.getMap('elements').set('empty', new Y.Map());
    await expect.poll(async () => statuses(await overview())).toMatchObject({ girder: 'ok', empty: 'invalid' });
  });

  it('goes on after the database has refused to take a job back', async () => {
    const { edit } = await server.team();
    const admin = await server.connect();
    await admin.query(
      'create trigger refuse before delete on graphile_worker._private_jobs execute function refuse_change()',
    );
    for (const depth of [1301, 1302]) await edit({ 'girder.web.depth': depth });
    await admin.query('drop trigger refuse on graphile_worker._private_jobs');
    expect((await edit({ 'girder.web.depth': 1400 })).seq).toBe(3);
  });

  it('catches up on a start after its job was lost', async () => {
    const { projectId, overview } = await server.team();
    const admin = await server.connect();
    await server.restart(() => admin.query('delete from live_results where project_id = $1', [projectId]));
    await expect.poll(async () => (await overview())?.elements.length).toBe(5);
  });

  it('gives an element’s result with the overview, unless the asker holds it', async () => {
    const { projectId, viewer } = await server.team();
    const ask = (rest) => viewer.api.results.withElement.query({ projectId, elementId: 'girder', ...rest });
    const { overview, element } = await ask({});
    const { hash } = overview.elements[3];
    expect(element).toEqual({ hash, result: await viewer.api.results.element.query({ projectId, hash }) });
    for (const rest of [{ held: hash }, { elementId: 'none' }])
      expect(await ask(rest)).toEqual({ overview, element: null });
  });

  it('traces a case that does not govern, on request', async () => {
    const { projectId, viewer } = await server.team();
    const trace = (index: number) =>
      viewer.api.results.trace.query({ projectId, elementId: 'girder', checkId: 'shear.interior-panel', index });
    const check = (await trace(1)).checks.find(({ id }) => id === 'shear.interior-panel')!;
    expect(check.ratio).toBe(check.cases!.all[1].ratio);
    expect(check.ratio).toBeLessThan(check.cases!.all[0].ratio!);
    await expect(trace(99)).rejects.toThrow('There is no such check.');
  });
});
