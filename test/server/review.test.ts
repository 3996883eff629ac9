import { describe, expect, it } from 'vitest';
import { refusal, testServer } from '../support/platform';

const server = await testServer();

/** The published design, submitted as version 1. */
async function submitted() {
  const team = await server.team();
  const { projectId, designer, reviewer, overview } = team;
  const submit = () => designer.api.versions.submit.mutate({ projectId, message: 'For review' });
  await submit();
  const checks = async (version?: number) =>
    (await overview(version)).elements.find(({ id }) => id === 'girder')!.checks;
  const inState = async (state: string, version?: number) =>
    (await checks(version)).filter(({ review }) => review === state).map(({ id }) => id);
  async function decide(
    ids: string[] | 'passing',
    { by = reviewer, version = 1, ...rest }: Record<string, unknown> = {},
  ) {
    const chosen = (await checks(version as number)).filter(({ id, verdict }) =>
      ids === 'passing' ? verdict !== 'fail' : ids.includes(id),
    );
    const seen = chosen.map(({ id, fingerprint }) => ({ elementId: 'girder', checkId: id, fingerprint }));
    return (by as typeof reviewer).api.review.decide.mutate({
      projectId,
      version,
      kind: 'approved',
      checks: seen,
      ...rest,
    } as never);
  }
  return { ...team, submit, checks, inState, decide };
}

describe('a version', () => {
  it('opens as it was after the design has moved on, and shares the results that did not change', async () => {
    const { projectId, viewer, overview, edit, submit } = await submitted();
    const read = async () => {
      const frozen = await overview(1);
      const results = await Promise.all(
        frozen.elements.map(({ hash }) => viewer.api.results.element.query({ projectId, hash })),
      );
      return { frozen, results, inputs: await viewer.api.versions.inputs.query({ projectId, version: 1 }) };
    };
    const before = await read();
    await edit({ 'girder.web.thickness': 12 });
    expect(await submit()).toEqual({ number: 2 });
    await server.restart();
    expect(await read()).toEqual(before);
    const stored = await (
      await server.connect()
    ).query('select from element_results where project_id = $1', [projectId]);
    expect(stored.rowCount).toBe(7);
  });

  it.each([
    "update versions set message = 'Other'",
    'delete from versions',
    "update decisions set kind = 'approved'",
    'delete from decisions',
    "update element_results set result = '{}'",
  ])('is safe from "%s"', async (statement) => {
    await (await submitted()).decide(['weld.strength']);
    await expect((await server.connect()).query(statement)).rejects.toThrow('immutable');
  });

  it('is refused if the inputs are no longer those that its author saw', async () => {
    const { projectId, owner, overview, edit } = await submitted();
    const { inputsHash } = await overview();
    await edit({ 'girder.web.thickness': 12 });
    await expect(owner.api.versions.submit.mutate({ projectId, message: 'Seen', inputsHash })).rejects.toMatchObject(
      refusal('inputs-changed'),
    );
  });

  it('gets a number of its own when several are submitted at once', async () => {
    const { submit } = await submitted();
    expect((await Promise.all([submit(), submit(), submit()])).map(({ number }) => number).sort()).toEqual([2, 3, 4]);
  });
});

describe('an approval', () => {
  it('turns outdated exactly when what it rests on changes, and returns when the edit is undone', async () => {
    const { projectId, viewer, decide, inState, edit } = await submitted();
    await decide('passing');
    const approved = await inState('approved');
    expect(approved).toHaveLength(36);

    await edit({ 'girder.weld.fuw': 414 });
    expect(await inState('outdated')).toEqual(['weld.strength', 'weld.strength-composite']);
    expect(await inState('approved', 1)).toEqual(approved);
    expect(
      await viewer.api.review.changes.query({ projectId, elementId: 'girder', checkId: 'weld.strength' }),
    ).toMatchObject({
      since: 1,
      inputs: [{ stepId: 'input.weld.fuw', before: 483, after: 414 }],
    });

    await edit({ 'girder.weld.fuw': 483 });
    expect(await inState('approved')).toEqual(approved);
  });

  it('follows a change in a linked element', async () => {
    const { projectId, viewer, decide, inState, edit } = await submitted();
    await decide('passing');
    await edit({ 'deck.surfacing.asphalt': 120 });
    expect(await inState('outdated')).toContain('shear.interior-panel');
    expect(await inState('approved')).toContain('bearing.slenderness');
    const changes = await viewer.api.review.changes.query({
      projectId,
      elementId: 'girder',
      checkId: 'shear.interior-panel',
    });
    expect(changes?.inputs).toMatchObject([{ elementId: 'deck', before: 100, after: 120 }]);
  });

  it('carries into the next version, where only the changed checks need a decision', async () => {
    const { decide, inState, edit, submit } = await submitted();
    await decide('passing');
    await edit({ 'girder.weld.fuw': 414 });
    await submit();
    await decide(await inState('outdated', 2), { version: 2 });
    expect(await inState('approved')).toHaveLength(36);
  });

  it('does not pass to the live design when it is given on an older form of the check', async () => {
    const { decide, inState, edit } = await submitted();
    await edit({ 'girder.weld.fuw': 414 });
    await decide(['weld.strength']);
    expect([await inState('approved'), await inState('outdated')]).toEqual([[], ['weld.strength']]);
  });

  it('is refused for a failing check, and then none of the batch is recorded', async () => {
    const { decide, inState } = await submitted();
    await expect(decide(['weld.strength', 'shear.end-panel'])).rejects.toMatchObject(refusal('not-approvable'));
    expect(await inState('approved')).toEqual([]);
  });

  it('is refused for a fingerprint, check or version that is not there', async () => {
    const { decide } = await submitted();
    const check = { elementId: 'girder', checkId: 'weld.strength', fingerprint: '0'.repeat(32) };
    await expect(decide([], { checks: [check] })).rejects.toMatchObject(refusal('other-fingerprint'));
    await expect(decide([], { checks: [{ ...check, checkId: 'none' }] })).rejects.toMatchObject(refusal('no-check'));
    await expect(decide([], { checks: [check], version: 2 })).rejects.toMatchObject(refusal('no-version'));
  });

  it('is refused to a reviewer whose own edits are in the version, but not to one who only looked', async () => {
    const { projectId, owner, reviewer, decide, edit, submit } = await submitted();
    const editor = await server.person('Editor');
    await owner.api.members.add.mutate({ projectId, email: editor.email, role: 'designer' });
    await edit({ 'girder.web.thickness': 12 }, editor);
    await reviewer.open(projectId);
    await submit();
    await owner.api.members.setRole.mutate({ projectId, userId: editor.id, role: 'reviewer' });
    await expect(decide(['weld.strength'], { by: editor, version: 2 })).rejects.toMatchObject(refusal('own-edits'));
    await expect(decide(['weld.strength'], { by: editor, version: 1 })).resolves.toBeUndefined();
    await expect(decide(['weld.strength'], { version: 2 })).resolves.toBeUndefined();
  });
});

describe('a request for changes', () => {
  it("needs a note, and stands against another reviewer's approval until its author lifts it", async () => {
    const { projectId, owner, viewer, decide, inState } = await submitted();
    await owner.api.members.setRole.mutate({ projectId, userId: viewer.id, role: 'reviewer' });
    await expect(decide(['weld.strength'], { kind: 'changes-requested', note: ' ' })).rejects.toMatchObject(
      refusal('note-required'),
    );
    await decide(['weld.strength'], { kind: 'changes-requested', note: 'Use E60.' });
    await decide(['weld.strength'], { by: viewer });
    expect(await inState('changes-requested')).toEqual(['weld.strength']);
    await decide(['weld.strength']);
    expect(await inState('approved')).toEqual(['weld.strength']);
  });
});

describe('a thread', () => {
  it('holds comments and decisions in order, across versions', async () => {
    const { projectId, designer, reviewer, decide, checks } = await submitted();
    const about = { projectId, elementId: 'girder', checkId: 'weld.strength' };
    await reviewer.api.review.comment.mutate({ ...about, version: 1, body: 'Which electrode?' });
    await designer.api.review.comment.mutate({ ...about, body: '<i>E70</i>' });
    await decide(['weld.strength']);
    expect(await designer.api.review.thread.query(about)).toMatchObject([
      { kind: 'comment', author: 'Reviewer', version: 1 },
      { kind: 'comment', author: 'Designer', version: null, body: '<i>E70</i>' },
      { kind: 'approved', author: 'Reviewer' },
    ]);
    expect((await checks()).find(({ id }) => id === 'weld.strength')?.comments).toBe(2);
  });
});
