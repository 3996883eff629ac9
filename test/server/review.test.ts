import { describe, expect, it } from 'vitest';
import { addRows } from '@bentang/project/document';
import { gempolsewu } from '../support/examples';
import { refusal, testServer } from '../support/platform';

const server = await testServer();

/** The published design, submitted as version 1. */
async function submitted() {
  const team = await server.team();
  await team.submit();
  return team;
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
    'delete from withdrawals',
    'delete from releases',
    "update comments set body = ''",
    "update audit_entries set detail = '{}'",
    'truncate audit_entries',
  ])('is safe from "%s"', async (statement) => {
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
      elements: [{ inputs: [{ path: 'weld.fuw', before: 483, after: 414 }] }],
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
    expect(changes?.elements).toMatchObject([{ id: 'deck', inputs: [{ before: 100, after: 120 }] }]);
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

describe('a version that names its reviewers', () => {
  it('needs that many of them on each check, each counted once', async () => {
    const { reviewer, member, submit, decide, checks, inState } = await server.team();
    const second = await member('Second', 'reviewer');
    await submit({ reviewers: [reviewer.id, second.id], approvals: 2 });
    await decide(['weld.strength']);
    await decide(['weld.strength']);
    expect((await checks(1, reviewer)).find(({ id }) => id === 'weld.strength')).toMatchObject({
      review: 'open',
      approvals: 1,
      mine: 'approved',
    });
    expect(await inState('approved')).toEqual([]);
    await decide(['weld.strength'], { by: second });
    expect([await inState('approved', 1), await inState('approved')]).toEqual([['weld.strength'], ['weld.strength']]);
  });

  it('lets another reviewer object, but not approve', async () => {
    const { reviewer, member, submit, decide, inState } = await server.team();
    const other = await member('Other', 'reviewer');
    await submit({ reviewers: [reviewer.id] });
    await expect(decide(['weld.strength'], { by: other })).rejects.toMatchObject(refusal('not-named'));
    await decide(['weld.strength'], { by: other, kind: 'changes-requested', note: 'Look again.' });
    expect(await inState('changes-requested')).toEqual(['weld.strength']);
  });

  it('cannot name a viewer or an editor, nor ask for more approvals than it has reviewers', async () => {
    const { projectId, owner, reviewer, viewer, member, edit, submit } = await server.team();
    const editor = await member('Editor', 'designer');
    await edit({ 'girder.web.thickness': 12 }, editor);
    await owner.api.members.setRole.mutate({ projectId, userId: editor.id, role: 'reviewer' });
    for (const { id } of [viewer, editor])
      await expect(submit({ reviewers: [id] })).rejects.toMatchObject(refusal('not-a-reviewer'));
    for (const reviewers of [[], [reviewer.id, reviewer.id]])
      await expect(submit({ reviewers, approvals: 2 })).rejects.toMatchObject(refusal('too-few-reviewers'));
  });

  it('is in their queues, with progress, and in nobody else’s', async () => {
    const { reviewer, designer, member, submit, decide } = await server.team();
    const other = await member('Other', 'reviewer');
    await submit({ reviewers: [reviewer.id] });
    await decide('passing');
    expect(await reviewer.api.review.queue.query()).toMatchObject([
      { version: 1, author: 'Designer', checks: 39, settled: 36, awaiting: 3 },
    ]);
    expect([await other.api.review.queue.query(), await designer.api.review.queue.query()]).toEqual([[], []]);
  });
});

describe('a deviation', () => {
  it('is only for a check that does not pass, needs a reason, and carries it until the check changes', async () => {
    const { decide, checks, edit } = await submitted();
    const endPanel = async () => (await checks()).find(({ id }) => id === 'shear.end-panel');
    await expect(decide(['weld.strength'], { kind: 'accepted', note: 'Why not' })).rejects.toMatchObject(
      refusal('not-a-deviation'),
    );
    await expect(decide(['shear.end-panel'], { kind: 'accepted' })).rejects.toMatchObject(refusal('reason-required'));
    await decide(['shear.end-panel'], { kind: 'accepted', note: 'Load test' });
    expect(await endPanel()).toMatchObject({
      verdict: 'fail',
      review: 'accepted',
      deviations: [{ author: 'Reviewer', reason: 'Load test' }],
    });
    await edit({ 'deck.surfacing.asphalt': 120 });
    expect(await endPanel()).toMatchObject({ review: 'outdated' });
    expect((await endPanel())?.deviations).toBeUndefined();
  });
});

describe('withdrawing a decision', () => {
  const weld = { elementId: 'girder', checkId: 'weld.strength' };

  it('erases nothing, and does not bring an earlier decision back', async () => {
    const { projectId, reviewer, decide, inState } = await submitted();
    const history = () => reviewer.api.review.decisions.query({ projectId, ...weld });
    const withdraw = ({ id }) => reviewer.api.review.withdraw.mutate({ projectId, decisionId: id });
    await decide(['weld.strength']);
    await decide(['weld.strength'], { note: 'Again' });
    const [first, second] = await history();
    await expect(withdraw(first)).rejects.toMatchObject(refusal('no-decision'));
    await withdraw(second);
    await expect(withdraw(second)).rejects.toMatchObject(refusal('no-decision'));
    expect(await inState('open')).toContain('weld.strength');
    expect(await history()).toMatchObject([
      { withdrawn: false },
      { note: 'Again', withdrawn: true, withdrawnBy: 'Reviewer' },
    ]);
  });

  it('is for its maker, or for any reviewer once an objector has left', async () => {
    const { projectId, owner, reviewer, member, decide, inState } = await submitted();
    const objector = await member('Objector', 'reviewer');
    await decide(['weld.strength'], { by: objector, kind: 'changes-requested', note: 'No.' });
    const [{ id: decisionId }] = await reviewer.api.review.decisions.query({ projectId, ...weld });
    const withdraw = ({ api }) => api.review.withdraw.mutate({ projectId, decisionId });
    await expect(withdraw(reviewer)).rejects.toMatchObject(refusal('not-yours'));
    await owner.api.members.remove.mutate({ projectId, userId: objector.id });
    expect(await inState('changes-requested')).toEqual(['weld.strength']);
    await expect(withdraw(owner)).rejects.toMatchObject(refusal('not-yours'));
    await withdraw(reviewer);
    expect(await inState('changes-requested')).toEqual([]);
  });
});

it('tells apart checks that share a title, such as those of an interior and an exterior girder', async () => {
  const all = await (await server.team(gempolsewu)).checks();
  expect(new Set(all.map(({ elementId, title }) => `${elementId}/${title.en}`)).size).toBe(all.length);
});

describe('an outdated check', () => {
  it('names each input that it rests on with who changed it, the steps that moved, and the ratio before', async () => {
    const { projectId, owner, viewer, decide, edit, checks } = await submitted();
    await decide(['shear.interior-panel']);
    const { ratio } = (await checks()).find(({ id }) => id === 'shear.interior-panel')!;
    await edit({ 'girder.web.thickness': 9, 'girder.weld.leg': 8 }, owner);
    await edit({ 'deck.surfacing.asphalt': 120, 'girder.web.thickness': 10 });
    await edit({ 'deck.surfacing.asphalt': 110 }, owner);
    const changes = await viewer.api.review.changes.query({
      projectId,
      elementId: 'girder',
      checkId: 'shear.interior-panel',
    });
    expect(changes).toMatchObject({
      before: { ratio },
      decidedBy: 'Reviewer',
      traced: true,
      elements: [
        { id: 'deck', inputs: [{ path: 'surfacing.asphalt', before: 100, after: 110, by: 'Owner' }] },
        { id: 'girder', inputs: [{ path: 'web.thickness', before: 8, after: 10, by: 'Designer' }] },
      ],
    });
    const moved = Object.fromEntries(changes!.steps.map((step) => [step.id, step]));
    expect(moved['shear.interior-panel.phiVn'].before).toBeCloseTo(817.9, 1);
    expect(moved).not.toHaveProperty(['shear.interior-panel.a']);
    expect(changes!.cases).toHaveLength(4);
  });

  it('names an overridden factor', async () => {
    const { projectId, viewer, decide, edit } = await submitted();
    await decide(['shear.interior-panel']);
    await edit((doc) =>
      addRows(doc, 'basis', 'overrides', [
        ['a', { factor: 'rsni-t-02-2005/superimposed', value: 1.4, reason: 'Controlled' }],
      ]),
    );
    const changes = await viewer.api.review.changes.query({
      projectId,
      elementId: 'girder',
      checkId: 'shear.interior-panel',
    });
    expect(changes?.elements[0].inputs).toContainEqual({
      path: 'overrides.0.value',
      before: null,
      after: 1.4,
      by: 'Designer',
    });
    expect(changes?.steps).toContainEqual(
      expect.objectContaining({ id: 'factor.rsni-t-02-2005/superimposed', before: 2, after: 1.4 }),
    );
  });
});
