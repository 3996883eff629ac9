import { describe, expect, it } from 'vitest';
import { addElement, addRows, cellOf, readDocument, removeElement, setCell } from '@bentang/project/document';
import { published } from '../support/examples';
import { refusal, testServer } from '../support/platform';

const server = await testServer();

describe('an invitation', () => {
  it('admits one person in its role, even when two use it at once, and is not stored', async () => {
    const { projectId, owner, viewer } = await server.team();
    const { token } = await owner.api.invitations.create.mutate({ projectId, role: 'reviewer' });
    await expect(viewer.api.invitations.accept.mutate({ token })).rejects.toMatchObject(refusal('already-member'));
    const stored = await (await server.connect()).query('select * from invitations, audit_entries');
    expect(JSON.stringify(stored.rows)).not.toContain(token);

    const newcomers = await Promise.all(['New', 'New'].map(server.person));
    const tries = await Promise.allSettled(newcomers.map(({ api }) => api.invitations.accept.mutate({ token })));
    expect(tries.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
    expect((await owner.api.members.list.query({ projectId })).slice(4)).toMatchObject([
      { name: 'New', role: 'reviewer' },
    ]);
  });

  it.each(
    Object.entries({
      expired: ({ id }) =>
        server.tamper("update invitations set expires_at = now() - interval '1 second' where id = $1", id),
      revoked: ({ id }, { projectId, owner }) => owner.api.invitations.revoke.mutate({ projectId, id }),
      'from a former owner': (_, { projectId, owner, designer }) =>
        owner.api.members.transfer.mutate({ projectId, userId: designer.id }),
    }),
  )('is refused once %s', async (_why, spoil) => {
    const team = await server.team();
    const made = await team.owner.api.invitations.create.mutate({ projectId: team.projectId, role: 'viewer', days: 1 });
    const { api } = await server.person('Late');
    expect(await api.invitations.preview.query(made)).toMatchObject({
      project: 'Bridge',
      inviter: 'Owner',
      role: 'viewer',
    });
    await spoil(made, team);
    await expect(api.invitations.accept.mutate(made)).rejects.toMatchObject(refusal('no-invitation'));
  });
});

describe('a project', () => {
  it('changes owner, and always keeps one', async () => {
    const { projectId, owner, designer, reviewer } = await server.team();
    await owner.api.members.transfer.mutate({ projectId, userId: reviewer.id });
    const roles = async () => (await owner.api.members.list.query({ projectId })).map(({ role }) => role);
    expect(await roles()).toEqual(['designer', 'designer', 'owner', 'viewer']);
    await reviewer.api.members.setRole.mutate({ projectId, userId: designer.id, role: 'owner' });
    await Promise.allSettled([
      reviewer.api.members.remove.mutate({ projectId, userId: designer.id }),
      designer.api.members.remove.mutate({ projectId, userId: reviewer.id }),
    ]);
    expect((await roles()).filter((role) => role === 'owner')).toHaveLength(1);
  });

  it('is read-only while archived, on open sockets too', async () => {
    const { projectId, owner, designer, reviewer, submit, decide } = await server.team();
    await submit();
    const live = await designer.open(projectId);
    await owner.api.projects.setArchived.mutate({ projectId, archived: true });
    setCell(live.doc, 'girder', 'web.thickness', 20);
    await expect.poll(() => live.status).toMatchObject({ saved: false, refused: true });
    for (const act of [submit, () => decide('passing')]) await expect(act()).rejects.toMatchObject(refusal('archived'));
    expect(await reviewer.api.review.queue.query()).toEqual([]);
    await owner.api.projects.setArchived.mutate({ projectId, archived: false });
    expect(await submit()).toEqual({ number: 2 });
  });

  it('is duplicated without its review, and its editors cannot approve the copy', async () => {
    const { projectId, designer, viewer, edit, submit, decide } = await server.team();
    const { inputsHash } = await edit({ 'girder.web.thickness': 12 });
    await submit();
    await decide('passing');
    const { id } = await viewer.api.projects.duplicate.mutate({ projectId, name: 'Copy' });
    await expect.poll(() => viewer.api.results.overview.query({ projectId: id })).toMatchObject({ inputsHash });
    expect(await viewer.api.review.states.query({ projectId: id })).toEqual({});
    await viewer.api.members.add.mutate({ projectId: id, email: designer.email, role: 'reviewer' });
    expect(await viewer.api.versions.reviewers.query({ projectId: id })).toEqual([]);
  });

  it('is imported whole from a file, or refused with the place that is wrong', async () => {
    const person = await server.person('Importer');
    const { id } = await person.api.projects.import.mutate({ name: 'Imported', file: published });
    const { elements, notes } = readDocument((await person.open(id)).doc);
    expect([notes, elements[3].inputs]).toEqual([published.notes, published.elements[3].inputs]);
    const file = { ...published, elements: [published.elements[0], published.elements[0]] };
    await expect(person.api.projects.import.mutate({ name: 'Bad', file })).rejects.toThrow('elements.1.id');
  });
});

describe('two editors', () => {
  async function pair() {
    const { projectId, owner, designer } = await server.team();
    const [a, b] = [await owner.open(projectId), await designer.open(projectId)];
    for (const live of [a, b]) live.moveTo({});
    async function settle() {
      await Promise.all([a.saved(), b.saved()]);
      await expect.poll(() => JSON.stringify(readDocument(a.doc)) === JSON.stringify(readDocument(b.doc))).toBe(true);
    }
    return { a, b, settle, cell: (key: string) => cellOf(b.doc, 'girder', key) };
  }

  it('each undo and redo their own edits alone, and pass over a value that the other has replaced', async () => {
    const { a, b, settle, cell } = await pair();
    setCell(a.doc, 'girder', 'web.depth', 1500);
    setCell(a.doc, 'girder', 'weld.leg', 6);
    await settle();
    setCell(b.doc, 'girder', 'weld.leg', 7);
    setCell(b.doc, 'girder', 'web.thickness', 10);
    await settle();
    expect(a.history.go('undo')).toMatchObject([{ key: 'web.depth', before: 1500, after: 1420 }]);
    await settle();
    expect(['web.depth', 'weld.leg', 'web.thickness'].map(cell)).toEqual([1420, 7, 10]);
    expect(a.history.can('undo')).toBe(false);
    a.history.go('redo');
    await settle();
    expect(cell('web.depth')).toBe(1500);
  });

  it('can undo a deletion, but not the adding of a row or an element that the other has since edited', async () => {
    const { a, b, settle, cell } = await pair();
    removeElement(a.doc, 'deck');
    addRows(a.doc, 'girder', 'crossFrames.positions', [['new', { x: 12 }]]);
    addElement(a.doc, { id: 'extra', kind: 'road-deck', name: 'Extra', inputs: { span: 20 } });
    await settle();
    setCell(b.doc, 'girder', 'crossFrames.positions.#new.x', 13);
    setCell(b.doc, 'extra', 'span', 25);
    await settle();
    expect(a.history.go('undo')).toEqual([{ what: 'added', element: 'deck' }]);
    await settle();
    expect([
      cell('crossFrames.positions.#new.x'),
      cellOf(b.doc, 'extra', 'span'),
      cellOf(b.doc, 'deck', 'span'),
    ]).toEqual([13, 25, 16]);
  });

  it('who set one cell at once agree, and just the one overwritten is told, and by whom', async () => {
    const { a, b, settle, cell } = await pair();
    await expect.poll(() => [a, b].map(({ teammates }) => teammates.length)).toEqual([1, 1]);
    setCell(a.doc, 'girder', 'web.depth', 1500);
    setCell(b.doc, 'girder', 'web.depth', 1600);
    await settle();
    const told = { element: 'girder', key: 'web.depth' };
    expect([a.own.overwritten, b.own.overwritten]).toEqual(
      cell('web.depth') === 1500
        ? [[], [{ ...told, value: 1600, theirs: 1500, by: 'Owner' }]]
        : [[{ ...told, value: 1500, theirs: 1600, by: 'Designer' }], []],
    );
  });

  it('are told when an edit made offline finds its element deleted', async () => {
    const { a, b, settle } = await pair();
    a.provider.disconnect();
    setCell(a.doc, 'girder', 'web.depth', 1500);
    removeElement(b.doc, 'girder');
    await b.saved();
    a.provider.connect();
    await settle();
    expect(a.own.overwritten).toMatchObject([{ key: 'web.depth', value: 1500, theirs: undefined }]);
  });
});
