import { once } from 'node:events';
import { randomUUID } from 'node:crypto';
import { encode } from 'next-auth/jwt';
import { afterAll, describe, expect, it } from 'vitest';
import { WebSocket } from 'ws';
import { cellsOf, setCell } from '@bentang/project/document';
import { aidJobs, decisions, documentJobs } from '../../db/schema';
import { appRouter } from '../../server/api/router';
import { issueLink } from '../../server/auth/links';
import { switchMail } from '../../server/mail/queue';
import { clientsFor } from '../support/clients';
import { mailServer } from '../support/mail';
import { PASSWORD, refusal, testServer } from '../support/platform';

const server = await testServer((await mailServer(afterAll)).settings('http://bentang.example'));
// The routes for mail are open, but the hundreds of letters are not sent.
await switchMail(server.platform().db, false);

const MEMBERS = ['owner', 'designer', 'reviewer', 'viewer'];
const SIGNED_IN = [...MEMBERS, 'stranger'];
const EVERYONE = [...SIGNED_IN, 'nobody'];

async function stage() {
  const team = await server.team();
  const { projectId, owner } = team;
  await team.submit();
  const girder = (await team.overview(1)).elements.find(({ id }) => id === 'girder')!;
  const { id: checkId, fingerprint } = girder.checks.find(({ id }) => id === 'shear.interior-panel')!;
  const [outsider, extra, stranger] = await Promise.all(['Outsider', 'Extra', 'Stranger'].map(server.person));
  await owner.api.members.add.mutate({ projectId, email: extra.email, role: 'viewer' });
  // Owning some other project gives no right here.
  await stranger.api.projects.create.mutate({ name: 'Elsewhere' });
  const check = { elementId: 'girder', checkId };
  return { ...team, stranger, nobody: clientsFor(server.url), outsider, extra, check, fingerprint, hash: girder.hash };
}

type Stage = Awaited<ReturnType<typeof stage>>;

type Row = [allowed: string[], input?: (stage: Stage, caller: Stage['owner']) => object | Promise<object>];

const EDITORS = ['owner', 'designer'];
const COMMENTERS = [...EDITORS, 'reviewer'];

const invitation = ({ projectId, owner }: Stage) => owner.api.invitations.create.mutate({ projectId, role: 'viewer' });

async function thread({ projectId, owner }: Stage) {
  const subject = { elementId: 'girder', kind: 'input', subjectId: 'web.depth' } as const;
  return { threadId: (await owner.api.threads.start.mutate({ projectId, subject, body: 'Why?' })).id };
}

async function finishedAid({ projectId, owner }: Stage, { id: userId = owner.id }) {
  const job = {
    projectId,
    userId,
    sort: '',
    order: {},
    content: { elements: [] },
    inputsHash: '',
    stage: 'done' as const,
  };
  return { id: (await server.platform().db.insert(aidJobs).values(job).returning())[0].id };
}

async function resetLink() {
  const token = await issueLink(server.platform().db, (await server.person('Forgetful')).id, 'reset');
  return { token, password: 'long enough' };
}

/** A new version with every check settled. */
async function reviewed({ projectId, owner, submit, decide, inState }: Stage) {
  const { number: version } = await submit();
  if ((await inState('open', version)).length > 0) {
    await decide('passing', { version });
    await decide('failing', { version, kind: 'accepted', note: 'Tested' });
  }
  return { version, fingerprint: (await owner.api.review.readiness.query({ projectId, version })).fingerprint };
}

/** Every procedure: who may call it, and a valid input. */
const open: Record<string, Row> = {
  'account.signUp': [EVERYONE, () => ({ name: 'New', email: `${randomUUID()}@example.com`, password: 'long enough' })],
  'account.me': [SIGNED_IN],
  'account.settings': [SIGNED_IN],
  'account.setPreferences': [SIGNED_IN, () => ({ mailNotices: false })],
  'account.changePassword': [SIGNED_IN, () => ({ current: PASSWORD, password: 'long enough' })],
  'account.requestReset': [EVERYONE, () => ({ email: `${randomUUID()}@example.com` })],
  'account.previewReset': [EVERYONE, resetLink],
  'account.resetPassword': [EVERYONE, resetLink],
  'account.requestConfirmation': [SIGNED_IN],
  'account.confirm': [
    SIGNED_IN,
    async ({ owner }, { id = owner.id }) => ({ token: await issueLink(server.platform().db, id, 'confirm') }),
  ],
  'kinds.list': [SIGNED_IN],
  'projects.list': [SIGNED_IN],
  'projects.templates': [SIGNED_IN],
  'projects.create': [SIGNED_IN, () => ({ name: 'Another' })],
  'projects.import': [SIGNED_IN, () => ({ name: 'Another', file: { format: 1, name: '', elements: [] } })],
  'invitations.preview': [SIGNED_IN, invitation],
  'invitations.accept': [
    SIGNED_IN,
    async ({ outsider }) => {
      const { id: projectId } = await outsider.api.projects.create.mutate({ name: 'Inviting' });
      return outsider.api.invitations.create.mutate({ projectId, role: 'viewer' });
    },
  ],
  'review.queue': [SIGNED_IN],
  'inbox.list': [SIGNED_IN],
  'inbox.markRead': [SIGNED_IN, () => ({ upTo: 1 })],
};
const inProject: Record<string, Row> = {
  'projects.get': [MEMBERS],
  'members.list': [MEMBERS],
  'members.add': [['owner'], ({ outsider }) => ({ email: outsider.email, role: 'viewer' })],
  'members.setRole': [['owner'], ({ extra }) => ({ userId: extra.id, role: 'designer' })],
  'members.remove': [['owner'], ({ extra }) => ({ userId: extra.id })],
  'results.overview': [MEMBERS],
  'results.withElement': [MEMBERS, () => ({ elementId: 'girder' })],
  'results.element': [MEMBERS, ({ hash }) => ({ hash })],
  'results.shapes': [MEMBERS],
  'results.trace': [MEMBERS, ({ check }) => ({ ...check, index: 1 })],
  'exports.start': [MEMBERS, () => ({ format: 'dxf' })],
  'exports.status': [
    MEMBERS,
    async ({ projectId, owner }, { id: userId = owner.id }) => {
      const job = {
        projectId,
        userId,
        fileName: 'a.dxf',
        order: { format: 'dxf', language: 'en', origin: '' },
      } as const;
      return { id: (await server.platform().db.insert(documentJobs).values(job).returning())[0].id };
    },
  ],
  'aids.variables': [MEMBERS, () => ({ elementId: 'girder' })],
  'aids.start': [EDITORS, () => ({ sort: 'size', order: { elementId: 'girder', free: [] } })],
  'aids.status': [MEMBERS, finishedAid],
  'aids.cancel': [MEMBERS, finishedAid],
  'versions.list': [MEMBERS],
  'versions.inputs': [MEMBERS, () => ({ version: 1 })],
  'versions.submit': [['owner', 'designer'], () => ({ message: 'Next' })],
  'review.decide': [
    ['reviewer'],
    ({ check, fingerprint }) => ({ version: 1, kind: 'approved', checks: [{ ...check, fingerprint }] }),
  ],
  'projects.duplicate': [MEMBERS, () => ({ name: 'Copy' })],
  'projects.rename': [EDITORS, () => ({ name: 'Renamed' })],
  'projects.setArchived': [['owner'], () => ({ archived: true })],
  'members.transfer': [['owner'], ({ extra }) => ({ userId: extra.id })],
  'invitations.list': [['owner']],
  'invitations.create': [['owner'], () => ({ role: 'viewer' })],
  'invitations.send': [['owner'], () => ({ role: 'viewer', email: 'new@example.com' })],
  'invitations.revoke': [['owner'], invitation],
  'versions.compare': [MEMBERS, () => ({ from: 1 })],
  'versions.reviewers': [EDITORS],
  'versions.recalculate': [
    EDITORS,
    async ({ projectId }) => {
      await server.tamper("update versions set engine = '0.0.1' where project_id = $1", projectId);
      return { version: 1, message: 'Again' };
    },
  ],
  'review.withdraw': [
    COMMENTERS,
    // A decision of the caller's own, as if from when they were a reviewer.
    async ({ projectId, reviewer }, { id = reviewer.id }) => {
      const made = {
        projectId,
        version: 1,
        elementId: 'girder',
        checkId: 'x',
        fingerprint: '',
        kind: 'approved',
        note: '',
        userId: id,
      } as const;
      return { decisionId: (await server.platform().db.insert(decisions).values(made).returning())[0].id };
    },
  ],
  'review.readiness': [MEMBERS, () => ({ version: 1 })],
  'review.signOff': [['reviewer'], reviewed],
  'review.release': [
    EDITORS,
    async (staged) => {
      const statement = { projectId: staged.projectId, ...(await reviewed(staged)) };
      await staged.reviewer.api.review.signOff.mutate(statement);
      return statement;
    },
  ],
  'review.states': [MEMBERS],
  'review.decisions': [MEMBERS, ({ check }) => check],
  'threads.list': [MEMBERS],
  'threads.start': [
    COMMENTERS,
    ({ check }) => ({ subject: { elementId: 'girder', kind: 'check', subjectId: check.checkId }, body: 'Why?' }),
  ],
  'threads.reply': [COMMENTERS, async (staged) => ({ ...(await thread(staged)), body: 'So.' })],
  'threads.setResolved': [COMMENTERS, async (staged) => ({ ...(await thread(staged)), resolved: true })],
  'alternatives.list': [MEMBERS],
  'alternatives.compare': [MEMBERS, ({ projectId }) => ({ chosen: [projectId] })],
  'alternatives.branch': [EDITORS, () => ({ name: 'Branch', team: false })],
  'claims.list': [MEMBERS],
  'claims.enter': [COMMENTERS, () => ({ claims: [{ element: 'girder', id: 'section.A', printed: '43360' }] })],
  'claims.remove': [COMMENTERS, () => ({ subject: { element: 'girder', id: 'section.A' } })],
  'audit.list': [MEMBERS],
  'audit.csv': [MEMBERS],
  'audit.verify': [MEMBERS],
  'review.changes': [MEMBERS, ({ check }) => check],
};

describe('procedures', () => {
  const { procedures } = appRouter._def;
  let forQueries: Promise<Stage> | undefined;

  it('are all in the table', () => {
    expect(Object.keys({ ...open, ...inProject }).sort()).toEqual(Object.keys(procedures).sort());
  });

  it.each(Object.entries({ ...open, ...inProject }))(
    '%s admits exactly those who may',
    async (path, [allowed, input]) => {
      const [group, name] = path.split('.');
      const method = procedures[path]._def.type === 'query' ? 'query' : 'mutate';
      // Routes of the account change nothing in the project.
      const staged = await (method === 'query' || group === 'account' ? (forQueries ??= stage()) : stage());
      // Roles mean nothing to an account's own routes, and a password's hash is slow.
      const callers = /^account\..*Password$/.test(path) ? ['stranger', 'nobody'] : EVERYONE;
      const found = {};
      // Those who must be refused go first, while the call could still succeed.
      for (const who of [
        ...callers.filter((each) => !allowed.includes(each)),
        ...callers.filter((each) => allowed.includes(each)),
      ]) {
        const own = await input?.(staged, staged[who]);
        const given = path in inProject ? { projectId: staged.projectId, ...own } : own;
        found[who] = await staged[who].api[group][name][method](given).then(
          () => 'ok',
          (error) => error.data.code,
        );
      }
      const refused = { nobody: 'UNAUTHORIZED', stranger: 'NOT_FOUND' };
      expect(found).toEqual(
        Object.fromEntries(callers.map((who) => [who, allowed.includes(who) ? 'ok' : (refused[who] ?? 'FORBIDDEN')])),
      );
    },
  );

  it('list only the projects of the caller', async () => {
    const { stranger } = await stage();
    expect((await stranger.api.projects.list.query()).map(({ name }) => name)).toEqual(['Elsewhere']);
  });

  it("do not give one project's result to a member of another", async () => {
    const { stranger, hash } = await stage();
    const [{ id: projectId }] = await stranger.api.projects.list.query();
    await expect(stranger.api.results.element.query({ projectId, hash })).rejects.toMatchObject(refusal('no-result'));
  });

  it('refuse a cookie made with another secret', async () => {
    const { sessionId } = await server.person('Someone');
    const token = await encode({ token: { sub: sessionId }, secret: 'not the secret of this installation' });
    await expect(
      clientsFor(server.url, `next-auth.session-token=${token}`).api.account.me.query(),
    ).rejects.toMatchObject(refusal('signed-out'));
  });

  it("refuse a request from another site's page", async () => {
    const { cookie } = await server.person('Someone');
    const from = async (origin: string) =>
      (await fetch(`${server.url}/api/trpc/account.me`, { headers: { cookie, origin } })).status;
    expect([await from(server.url), await from('http://other.example'), await from('null')]).toEqual([200, 403, 403]);
  });
});

describe('sockets', () => {
  async function statusOf(projectId: string, headers: Record<string, string>, path = `/sync/${projectId}`) {
    const socket = new WebSocket(`${server.url.replace('http', 'ws')}${path}`, { headers });
    const status = await once(socket, 'open').then(
      () => 101,
      (error) => Number(/\d{3}/.exec(error.message)?.[0]),
    );
    socket.terminate();
    return status;
  }

  it('open for members alone', async () => {
    const staged = await stage();
    const statuses = await Promise.all(
      EVERYONE.map((who) => statusOf(staged.projectId, { cookie: staged[who].cookie })),
    );
    expect(statuses).toEqual([101, 101, 101, 101, 404, 401]);
    expect(await statusOf('not-an-id', { cookie: staged.owner.cookie })).toBe(404);
    expect(await statusOf(staged.projectId, { cookie: staged.owner.cookie, origin: 'http://other.example' })).toBe(403);
  });

  it('for the inbox open for whoever is signed in, from our own pages', async () => {
    const { cookie } = await server.person('Someone');
    const attempts = [{ cookie }, {}, { cookie, origin: 'http://other.example' }];
    expect(await Promise.all(attempts.map((headers) => statusOf('', headers, '/api/inbox')))).toEqual([101, 401, 403]);
  });

  it.each([
    ['owner', true],
    ['designer', true],
    ['reviewer', false],
    ['viewer', false],
  ])('store the update of a %s: %s', async (who, stored) => {
    const team = await server.team();
    const [live, watching] = [await team[who].open(team.projectId), await team.owner.open(team.projectId)];
    setCell(live.doc, 'girder', 'web.thickness', 20);
    await expect.poll(() => live.status).toMatchObject({ saved: stored, refused: !stored });
    // An edit that comes later shows that the earlier one has had its turn.
    setCell(watching.doc, 'deck', 'spans', 5);
    await watching.saved();
    for (const { doc } of [watching, await team.owner.open(team.projectId)])
      expect(cellsOf(doc, 'girder').get('web.thickness')).toBe(stored ? 20 : 8);
  });

  it('refuse the updates of a designer who has just been made a viewer', async () => {
    const { projectId, owner, designer } = await server.team();
    const live = await designer.open(projectId);
    await owner.api.members.setRole.mutate({ projectId, userId: designer.id, role: 'viewer' });
    setCell(live.doc, 'girder', 'web.thickness', 20);
    await expect.poll(() => live.status).toMatchObject({ saved: false, refused: true });
  });

  it('close when the member is removed, or signs out', async () => {
    const { projectId, owner, designer, viewer } = await server.team();
    const [removed, leaving, staying] = await Promise.all(
      [designer, viewer, owner].map((each) => each.open(projectId)),
    );
    await owner.api.members.remove.mutate({ projectId, userId: designer.id });
    await server.platform().authenticator.signOut(viewer.sessionId);
    await expect
      .poll(() => [removed, leaving, staying].map(({ status }) => status.ended))
      .toEqual(['no-project', 'signed-out', undefined]);
    await expect(viewer.api.account.me.query()).rejects.toMatchObject(refusal('signed-out'));
  });
});
