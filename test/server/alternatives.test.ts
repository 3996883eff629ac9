import { describe, expect, it } from 'vitest';
import { refusal, testServer } from '../support/platform';

const server = await testServer();

describe('a branch', () => {
  it('brings the team, and nobody can approve their own work through it', async () => {
    const { projectId: source, owner, designer, reviewer, member, edit, submit } = await server.team();
    await submit();
    const former = await member('Former designer', 'designer');
    await edit({ 'girder.web.thickness': 10 }, former);
    await owner.api.members.setRole.mutate({ projectId: source, userId: former.id, role: 'reviewer' });

    async function branched(version?: number) {
      const { id: projectId } = await designer.api.alternatives.branch.mutate({
        projectId: source,
        name: 'B',
        version,
      });
      await designer.api.versions.submit.mutate({ projectId, message: 'Branch' });
      const { elements } = (await designer.api.results.overview.query({ projectId, version: 1 }))!;
      const { id: checkId, fingerprint } = elements[3].checks.find(({ id }) => id === 'flexure.steel')!;
      const checks = [{ elementId: 'girder', checkId, fingerprint }];
      const approve = ({ api }: typeof owner) =>
        api.review.decide.mutate({ projectId, version: 1, kind: 'approved', checks });
      return { projectId, approve };
    }
    const { projectId, approve } = await branched();
    const roles = (await owner.api.members.list.query({ projectId })).map(({ name, role }) => `${name} ${role}`);
    expect(roles).toEqual([
      'Designer owner',
      'Owner owner',
      'Reviewer reviewer',
      'Viewer viewer',
      'Former designer reviewer',
    ]);
    await expect(approve(former)).rejects.toMatchObject(refusal('own-edits'));
    await approve(reviewer);
    expect((await owner.api.claims.list.query({ projectId })).claims).toEqual([]);

    // Version 1 is from before their edit.
    const earlier = await branched(1);
    await earlier.approve(former);
    const compared = () =>
      owner.api.alternatives.compare.query({ projectId, chosen: [source, projectId, earlier.projectId] });
    await expect
      .poll(async () => (await compared()).map(({ outline }) => outline?.changes))
      .toMatchObject([[], [], [{ path: 'web.thickness', before: 10, after: 8 }]]);
  });

  it('is compared only by its members, and only with its family', async () => {
    const { projectId: root, owner, designer, viewer } = await server.team({ format: 1, name: '', elements: [] });
    const branch = async (projectId: string, name: string) =>
      (await designer.api.alternatives.branch.mutate({ projectId, name, team: false })).id;
    const hidden = await branch(root, 'Hidden');
    const shared = await branch(hidden, 'Shared');
    await designer.api.members.add.mutate({ projectId: shared, email: viewer.email, role: 'viewer' });
    const { id: unrelated } = await viewer.api.projects.duplicate.mutate({ projectId: root, name: 'Unrelated' });

    const seenBy = async ({ api }: typeof owner) => {
      const listed = await api.alternatives.list.query({ projectId: root });
      const compared = await api.alternatives.compare.query({
        projectId: root,
        chosen: [shared, hidden, root, unrelated],
      });
      expect(compared.map(({ id }) => id)).toEqual(listed.map(({ id }) => id));
      return listed.map(({ name }) => name);
    };
    expect(await Promise.all([owner, viewer, designer].map(seenBy))).toEqual([
      ['Bridge'],
      ['Bridge', 'Shared'],
      ['Bridge', 'Hidden', 'Shared'],
    ]);
  });
});
