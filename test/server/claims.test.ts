import { describe, expect, it } from 'vitest';
import { removeElement } from '@bentang/project/document';
import { sourceOf } from '../../server/exports/source';
import { published } from '../support/examples';
import { refusal, testServer } from '../support/platform';

const server = await testServer();
const subject = { element: 'girder', on: 'capacity', id: 'shear.end-panel' } as const;

describe('claims', () => {
  it('are entered by a reviewer, who can still approve, and are live, logged and outside the calculation', async () => {
    const { projectId, reviewer, viewer, overview, submit, decide, edit } = await server.team({
      ...published,
      claims: [],
    });
    const heard: unknown[] = [];
    await viewer.open(projectId, (topic) => heard.push(topic));
    const before = await overview();
    const enter = (printed: string) =>
      reviewer.api.claims.enter.mutate({ projectId, claims: [{ ...subject, printed, mark: ',' }] });
    const found = async (version?: number) => (await viewer.api.claims.list.query({ projectId, version })).claims;

    await enter('5.948 kN');
    await expect.poll(() => heard).toContain('claims');
    expect(await found()).toMatchObject([{ claim: { by: 'Reviewer' }, finding: { state: 'differs', claimed: 5948 } }]);
    expect(await overview()).toEqual(before);
    await submit();
    await decide(['shear.interior-panel']);

    await enter('403,4');
    await edit((doc) => removeElement(doc, 'girder'));
    expect([await found(1), await found()]).toMatchObject([
      [{ finding: { state: 'agrees' } }],
      [{ claim: { printed: '403,4' }, finding: { state: 'unmatched' } }],
    ]);

    await reviewer.api.claims.remove.mutate({ projectId, subject });
    expect(await found()).toEqual([]);
    const { items } = await viewer.api.audit.list.query({ projectId, edits: false });
    expect(items.flatMap(({ event }) => (event.action === 'claimed' ? event.claims : []))).toMatchObject([
      { ...subject, before: '403,4', after: null },
      { before: '5.948 kN', after: '403,4' },
      { before: null, after: '5.948 kN' },
    ]);
  });

  it('come with a file, a template and a copy, reach a document, and have a limit', async () => {
    const { projectId, owner } = await server.team();
    const { projects, claims } = owner.api;
    const made = [
      { id: projectId },
      await projects.create.mutate({ name: 'From a template', template: 'tangerang-plate-girder' }),
      await projects.duplicate.mutate({ projectId, name: 'Copy' }),
    ];
    for (const { id } of made)
      expect((await claims.list.query({ projectId: id })).claims).toHaveLength(published.claims.length);
    const { claims: judged } = await claims.list.query({ projectId });
    expect(judged.find(({ claim }) => claim.id === 'moment.MEW').follows).toEqual(['loads/step/traffic.TEW']);

    const { db, calculator } = server.platform();
    const { project } = await sourceOf(db, calculator, projectId, { format: 'pdf', language: 'en', origin: '' });
    expect(project.claims).toHaveLength(published.claims.length);

    const many = Array.from({ length: 2000 }, (_, i) => ({ element: 'girder', id: `s${i}`, printed: '1' }));
    await expect(claims.enter.mutate({ projectId, claims: many })).rejects.toMatchObject(refusal('many-claims'));
  });
});
