import { readDocument } from '@bentang/project/document';
import type { testServer } from './platform';

type Server = Awaited<ReturnType<typeof testServer>>;
type Person = Awaited<ReturnType<Server['person']>>;

/** A project with edits, two versions, decisions, a thread and a release. */
export async function projectWithHistory(server: Server) {
  const team = await server.team();
  const { projectId, owner, designer, reviewer, edit, submit, decide } = team;
  await edit({ 'girder.weld.leg': 6 });
  await submit({ message: 'Tebal las 6 mm: "cukup" \\ ≥ 5\nbaris kedua' });
  await decide('passing');
  await decide('failing', { kind: 'accepted', note: 'Qualified by test' });
  const { fingerprint } = await owner.api.review.readiness.query({ projectId, version: 1 });
  await reviewer.api.review.signOff.mutate({ projectId, version: 1, fingerprint });
  await owner.api.review.release.mutate({ projectId, version: 1 });

  await edit({ 'girder.stiffeners.endPanel': 1800 });
  await submit();
  await decide(['shear.end-panel'], { version: 2, kind: 'changes-requested', note: 'Show the anchorage' });
  const subject = { elementId: 'girder', kind: 'check', subjectId: 'shear.end-panel' } as const;
  const { id: threadId } = await reviewer.api.threads.start.mutate({ projectId, version: 2, subject, body: 'Why?' });
  await designer.api.threads.reply.mutate({ projectId, threadId, body: 'NULL' });
  await edit({ 'girder.web.thickness': 12 });
  return { ...team, threadId };
}

/** What a member finds in that project. None of it depends on the engine that is running. */
export async function historySeenBy({ api, open }: Pick<Person, 'api' | 'open'>, projectId: string) {
  const check = { projectId, elementId: 'girder', checkId: 'shear.end-panel' };
  const versions = [];
  for (const version of [1, 2]) {
    const { elements } = (await api.results.overview.query({ projectId, version }))!;
    const girder = await api.results.element.query({
      projectId,
      hash: elements.find(({ id }) => id === 'girder')!.hash,
    });
    versions.push({
      inputs: (await api.versions.inputs.query({ projectId, version })).elements.find(({ id }) => id === 'girder'),
      checks: girder.checks.map(({ id, ratio, verdict, fingerprint }) => [id, ratio, verdict, fingerprint].join(' ')),
      steps: girder.steps.length,
    });
  }
  return {
    live: readDocument((await open(projectId)).doc),
    list: await api.versions.list.query({ projectId }),
    versions,
    decisions: await api.review.decisions.query(check),
    threads: await api.threads.list.query({ projectId }),
    audit: await api.audit.verify.query({ projectId }),
  };
}
