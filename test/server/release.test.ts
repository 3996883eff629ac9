import { describe, expect, it } from 'vitest';
import { addElement, addRows, readDocument, removeElement, restoreDocument } from '@bentang/project/document';
import { revisionName } from '../../server/review/state';
import { refusal, testServer } from '../support/platform';

const server = await testServer();

const MENDED = {
  'girder.stiffeners.endPanel': 1800,
  'girder.stiffeners.interiorPanels': 6,
  'girder.bearingStiffeners.width': 190,
  'girder.weld.leg': 6,
};

async function mended() {
  const team = await server.team();
  const { projectId, owner, reviewer } = team;
  await team.edit(MENDED);
  const readiness = (version: number) => owner.api.review.readiness.query({ projectId, version });
  return {
    ...team,
    readiness,
    blockers: async (version: number) => (await readiness(version)).blockers,
    signOff: async (version: number, by = reviewer) =>
      by.api.review.signOff.mutate({ projectId, version, fingerprint: (await readiness(version)).fingerprint }),
    release: (version: number) => owner.api.review.release.mutate({ projectId, version }),
    /** A second girder, whose web is too thin. */
    addFailing: (id: string) =>
      team.edit((doc) => {
        const girder = readDocument(doc).elements.find((each) => each.id === 'girder')!;
        addElement(doc, {
          ...girder,
          id,
          name: id,
          inputs: { ...girder.inputs, web: { depth: 1420, thickness: 7.5 } },
        });
      }),
  };
}

describe('a release', () => {
  it('needs every check settled and then a sign-off, and takes the next letter', async () => {
    const { projectId, reviewer, submit, decide, edit, blockers, signOff, release } = await mended();
    await submit();
    expect(await blockers(1)).toEqual(['unsettled', 'no-sign-off']);
    await expect(signOff(1)).rejects.toMatchObject(refusal('not-ready'));
    await decide('passing');
    await expect(release(1)).rejects.toMatchObject(refusal('not-ready'));
    await expect(
      reviewer.api.review.signOff.mutate({ projectId, version: 1, fingerprint: '0'.repeat(32) }),
    ).rejects.toMatchObject(refusal('other-fingerprint'));
    await signOff(1);
    expect(await reviewer.api.review.queue.query()).toEqual([]);
    const twice = await Promise.allSettled([release(1), release(1)]);
    expect(twice.flatMap((each) => (each.status === 'fulfilled' ? each.value.revision : []))).toEqual(['A']);

    await edit({ 'girder.weld.leg': 5 });
    await submit();
    await decide('passing', { version: 2 });
    expect(await blockers(2)).toEqual(['unsettled', 'no-sign-off']);
    await decide('failing', { version: 2, kind: 'accepted', note: 'Qualified by test' });
    await signOff(2);
    expect(await release(2)).toEqual({ revision: 'B' });
    expect([0, 25, 26, 27, 702].map(revisionName)).toEqual(['A', 'Z', 'AA', 'AB', 'AAA']);
  });

  it('is held back by an invalid or blocked element, and by having no checks', async () => {
    const { submit, decide, edit, readiness, blockers } = await mended();
    await edit({ 'volumes.compare.area': -1 });
    await submit();
    await decide('passing');
    expect(await readiness(1)).toMatchObject({
      blockers: ['without-result', 'no-sign-off'],
      withoutResult: ['volumes'],
    });
    await edit((doc) => ['volumes', 'girder'].forEach((id) => removeElement(doc, id)));
    await submit();
    expect(await blockers(2)).toEqual(['no-checks', 'no-sign-off']);
  });

  it('is held back by a withdrawn approval or sign-off', async () => {
    const { projectId, reviewer, submit, decide, readiness, blockers, signOff } = await mended();
    const withdraw = ({ id }) => reviewer.api.review.withdraw.mutate({ projectId, decisionId: id });
    await submit();
    await decide('passing');
    await signOff(1);
    await withdraw(
      (await reviewer.api.review.decisions.query({ projectId, elementId: 'girder', checkId: 'weld.strength' }))[0],
    );
    expect(await blockers(1)).toEqual(['unsettled']);
    await withdraw((await readiness(1)).signOffs[0]);
    expect(await blockers(1)).toEqual(['unsettled', 'no-sign-off']);
  });

  it('is held back by a request for changes until its own reviewer is satisfied, however the check has changed', async () => {
    const { member, submit, decide, edit, blockers } = await mended();
    const objector = await member('Objector', 'reviewer');
    await submit();
    await decide(['weld.strength'], { by: objector, kind: 'changes-requested', note: 'Use E60.' });
    await edit({ 'girder.weld.fuw': 483.1 });
    await submit();
    await decide('passing', { version: 2 });
    expect(await blockers(2)).toEqual(['open-requests', 'no-sign-off']);
    await decide(['weld.strength'], { by: objector, version: 2 });
    expect(await blockers(2)).toEqual(['no-sign-off']);
  });
});

describe('a sign-off', () => {
  it('lists a failing element that was deleted, whether or not a version ever held it', async () => {
    const { submit, decide, edit, addFailing, readiness } = await mended();
    await addFailing('reviewed');
    await submit();
    await decide('failing', { kind: 'changes-requested', note: 'Thicker.' });
    await addFailing('unseen');
    await edit((doc) => ['reviewed', 'unseen'].forEach((id) => removeElement(doc, id)));
    // A version in between does not wash it out.
    await submit();
    await submit();
    await decide('passing', { version: 3 });
    const { blockers, exceptions } = await readiness(3);
    expect(blockers).toEqual(['open-requests', 'no-sign-off']);
    expect(exceptions.deletedElements).toMatchObject([{ name: 'reviewed', by: 'Designer' }, { name: 'unseen' }]);
    expect(exceptions.deletedElements[1].failing).toBeGreaterThan(0);
    expect(exceptions.removedChecks).toHaveLength(39);
    expect(exceptions.removedChecks).toContainEqual(
      expect.objectContaining({ element: 'reviewed', checkId: 'shear.end-panel', verdict: 'fail', version: 1 }),
    );
  });

  it('lists overridden factors and a lowered number of approvals, as new only until one is signed off', async () => {
    const { member, submit, decide, edit, addFailing, readiness, signOff } = await mended();
    await member('Second', 'reviewer');
    await addFailing('gone');
    await submit({ approvals: 2 });
    await edit((doc) => {
      removeElement(doc, 'gone');
      addRows(doc, 'basis', 'overrides', [
        ['a', { factor: 'rsni-t-02-2005/superimposed', value: 1.4, reason: 'Controlled' }],
      ]);
    });
    await submit();
    expect((await readiness(2)).exceptions).toMatchObject({
      since: null,
      approvalsBefore: 2,
      overrides: [{ value: 1.4, standardValue: 2, reason: 'Controlled', isNew: true }],
    });
    await decide('passing', { version: 2 });
    await signOff(2);
    await submit();
    expect(await readiness(3)).toMatchObject({
      blockers: ['no-sign-off'],
      exceptions: {
        since: 2,
        approvalsBefore: null,
        deletedElements: [],
        removedChecks: [],
        overrides: [{ isNew: false }],
      },
    });
  });

  it('is refused to a reviewer whom the version does not name', async () => {
    const { reviewer, member, submit, decide, signOff } = await mended();
    await submit({ reviewers: [reviewer.id] });
    await decide('passing');
    await expect(signOff(1, await member('Other', 'reviewer'))).rejects.toMatchObject(refusal('not-named'));
  });
});

describe('versions', () => {
  it('compare in either direction, and with the live design', async () => {
    const { projectId, owner, submit, edit, addFailing } = await mended();
    const compare = (from?: number, to?: number) => owner.api.versions.compare.query({ projectId, from, to });
    await submit();
    await edit({ 'girder.weld.leg': 4 }, owner);
    await submit();
    await addFailing('extra');
    const forwards = await compare(1, 2);
    expect(forwards).toMatchObject({
      unchanged: 36,
      elements: [{ id: 'girder', inputs: [{ path: 'weld.leg', before: 6, after: 4, by: 'Owner' }] }],
    });
    expect(forwards.checks.at(-1)).toMatchObject({
      checkId: 'weld.minimum-size',
      before: { verdict: 'pass', ratio: 1 },
      after: { verdict: 'fail', ratio: 1.5 },
    });
    expect((await compare(2, 1)).elements[0].inputs).toEqual([{ path: 'weld.leg', before: 4, after: 6, by: 'Owner' }]);
    const [added, removed] = [await compare(2, undefined), await compare(undefined, 2)];
    expect(added.elements).toMatchObject([{ before: null, after: 'extra', by: 'Designer' }]);
    expect([
      added.checks.filter(({ before }) => !before).length,
      removed.checks.filter(({ after }) => !after).length,
    ]).toEqual([39, 39]);
  });

  it('are restored as one new edit, which brings their approvals back', async () => {
    const { projectId, owner, submit, decide, edit, inState, overview } = await mended();
    await submit();
    await decide('passing');
    await edit({ 'deck.span': 17 });
    const { seq } = await edit((doc) => removeElement(doc, 'loads'));
    const inputs = await owner.api.versions.inputs.query({ projectId, version: 1 });
    const restored = await edit((doc) => restoreDocument(doc, inputs, () => 'new'));
    expect([restored.seq, restored.inputsHash]).toEqual([seq + 1, (await overview(1)).inputsHash]);
    expect(await inState('approved')).toHaveLength(39);
  });

  it('from an older engine cannot be released, and are recalculated as a new one with the same inputs', async () => {
    const { projectId, owner, submit, decide, edit, blockers, overview } = await mended();
    const recalculate = () => owner.api.versions.recalculate.mutate({ projectId, version: 1, message: 'Again' });
    await submit();
    await decide('passing');
    await expect(recalculate()).rejects.toMatchObject(refusal('same-engine'));
    await server.tamper("update versions set engine = '0.0.1' where project_id = $1", projectId);
    await edit({ 'deck.span': 17 });
    expect(await blockers(1)).toEqual(['other-engine', 'no-sign-off']);
    expect(await recalculate()).toEqual({ number: 2 });
    expect((await overview(2)).inputsHash).toBe((await overview(1)).inputsHash);
    expect(await blockers(2)).toEqual(['no-sign-off']);
  });
});
