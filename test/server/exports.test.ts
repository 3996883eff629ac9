import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { documentJobs } from '../../db/schema';
import { refusal, testServer } from '../support/platform';

const server = await testServer();

const fetchAs = ({ cookie }, href: string) => fetch(server.url + href, { headers: { cookie } });

async function made(person, order) {
  const { id } = await person.api.exports.start.mutate(order);
  const status = () => person.api.exports.status.query({ projectId: order.projectId, id });
  await expect.poll(async () => (await status()).stage, { timeout: 60_000, interval: 100 }).toMatch(/done|failed/);
  return { id, ...(await status()) };
}

async function summaryWords(person, order) {
  const { href } = await made(person, { ...order, format: 'docx', summary: true });
  const files = unzipSync(new Uint8Array(await (await fetchAs(person, href)).arrayBuffer()));
  return strFromU8(files['word/document.xml']).replace(/<[^>]*>/g, ' ');
}

describe('an export', () => {
  it('shows a release as it was signed, and the live design as it is now', async () => {
    const { projectId, owner, reviewer, viewer, submit, decide, edit } = await server.team();
    await submit();
    await decide('passing');
    await decide('failing', { kind: 'accepted', note: 'Qualified by test' });
    const { fingerprint } = await owner.api.review.readiness.query({ projectId, version: 1 });
    await reviewer.api.review.signOff.mutate({ projectId, version: 1, fingerprint });
    await owner.api.review.release.mutate({ projectId, version: 1 });
    await decide(['shear.end-panel'], { kind: 'changes-requested', note: 'Second thoughts' });
    await edit({ 'girder.weld.leg': 6 });

    const released = await summaryWords(viewer, { projectId, version: 1 });
    for (const words of [
      'Revision A, version 1',
      'Approved by Reviewer',
      'Qualified by test',
      'Signed off by',
      `${server.url}/projects/${projectId}?view=release`,
    ])
      expect(released).toContain(words);
    expect(released).not.toMatch(/DRAFT|Second thoughts|Not reviewed/);

    const live = await summaryWords(viewer, { projectId });
    for (const words of ['DRAFT, not a submitted version', 'Changed since its review', 'Second thoughts'])
      expect(live).toContain(words);
    expect(live).not.toContain('Signed off by');
  });

  it('is only for the member who asked, under a name that stays text', async () => {
    const { projectId, owner, viewer } = await server.team();
    await owner.api.projects.rename.mutate({ projectId, name: '../"Ciliwung"; é' });
    const { id, href } = await made(viewer, { projectId, format: 'dxf' });
    expect((await fetchAs(viewer, href)).headers.get('content-disposition')).toBe(
      "attachment; filename*=UTF-8''Ciliwung%20%C3%A9.dxf",
    );
    await expect(owner.api.exports.status.query({ projectId, id })).rejects.toMatchObject(refusal('no-export'));
    expect((await fetchAs(owner, href)).status).toBe(404);
    expect((await fetchAs({ cookie: '' }, href)).status).toBe(401);
    await owner.api.members.remove.mutate({ projectId, userId: viewer.id });
    expect((await fetchAs(viewer, href)).status).toBe(404);
    await expect(viewer.api.exports.start.mutate({ projectId, format: 'pdf' })).rejects.toMatchObject(
      refusal('no-project'),
    );
  });

  it('is made again after its worker has died, but not for ever', async () => {
    const { projectId, owner } = await server.team();
    const order = { format: 'dxf', language: 'en', origin: server.url };
    const dead = { projectId, userId: owner.id, order, fileName: 'Bridge.dxf', stage: 'writing' };
    const jobs = await server
      .platform()
      .db.insert(documentJobs)
      .values([1, 2].map((attempt) => ({ ...dead, attempt })))
      .returning();
    const statuses = () => Promise.all(jobs.map(({ id }) => owner.api.exports.status.query({ projectId, id })));
    await expect.poll(statuses, { timeout: 60_000 }).toMatchObject([{ stage: 'done' }, { stage: 'failed' }]);
    expect((await (await fetchAs(owner, (await statuses())[0].href)).text()).length).toBeGreaterThan(1000);
  });

  it('refuses what does not exist, and tells of a job that died with its process', async () => {
    const { projectId, owner } = await server.team();
    const start = (order) => owner.api.exports.start.mutate({ projectId, format: 'pdf', ...order });
    await expect(start({ version: 7 })).rejects.toMatchObject(refusal('no-version'));
    await expect(start({ elements: ['pier'] })).rejects.toThrow(/no element "pier"/);
    const { id } = await made(owner, { projectId, format: 'ifc' });
    await server.tamper(
      "update document_jobs set stage = 'writing', moved_at = now() - interval '5 minutes' where id = $1",
      id,
    );
    expect(await owner.api.exports.status.query({ projectId, id })).toMatchObject({ stage: 'failed', href: null });
  });
});
