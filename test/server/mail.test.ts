import { randomUUID } from 'node:crypto';
import fc from 'fast-check';
import { afterAll, describe, expect, it, onTestFinished } from 'vitest';
import { text } from '@bentang/sheet';
import { hrefOf } from '../../app/_workspace/place';
import { queueMail } from '../../server/mail/queue';
import { render } from '../../server/mail/render';
import { clientsFor } from '../support/clients';
import { mailJobs, mailServer } from '../support/mail';
import { refusal, testServer } from '../support/platform';

const SITE = 'https://bridges.example';
const mail = await mailServer(afterAll);
const server = await testServer({ ...mail.settings(SITE), BENTANG_SIGN_UP: 'invitation' });
const { account } = clientsFor(server.url).api;
const password = 'a new password';

const allSent = () => expect.poll(() => mailJobs(server)).toEqual([]);
const refused = (call: Promise<unknown>, reason: string) => expect(call).rejects.toMatchObject(refusal(reason));

async function inviting() {
  const owner = await server.person('Owner');
  const { id: projectId } = await owner.api.projects.create.mutate({ name: 'Bridge' });
  async function invite(email: string) {
    await owner.api.invitations.send.mutate({ projectId, email, role: 'reviewer' });
    return mail.take(email.toLowerCase());
  }
  const add = (email: string) => owner.api.members.add.mutate({ projectId, email, role: 'viewer' });
  return { owner, projectId, invite, add };
}

async function resetToken(email: string) {
  await account.requestReset.mutate({ email });
  return (await mail.take(email)).token;
}

describe('a reset link', () => {
  it('works once, is stored hashed, and takes the account from whoever registered the address', async () => {
    const [squatter, { add }] = [await server.unproved('Squatter'), await inviting()];
    const { email } = squatter;
    await account.requestReset.mutate({ email: email.toUpperCase() });
    const { link, token, headers } = await mail.take(email);
    expect([link, headers.from]).toEqual([`${SITE}/reset/${token}`, 'Bentang <bentang@example.com>']);
    const second = await resetToken(email);
    expect(JSON.stringify((await (await server.connect()).query('select * from account_links')).rows)).not.toContain(
      token,
    );
    expect(await account.previewReset.query({ token })).toEqual({ email });

    const tries = await Promise.allSettled([1, 2].map(() => account.resetPassword.mutate({ token, password })));
    expect(tries.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
    await refused(account.resetPassword.mutate({ token: second, password }), 'no-link');
    await refused(squatter.api.account.me.query(), 'signed-out');
    expect(await server.platform().authenticator.signIn(email, password)).toHaveProperty('id');
    expect(await add(email)).toMatchObject({ id: squatter.id });
  });

  it('expires', async () => {
    const { id, email } = await server.person('Late');
    const token = await resetToken(email);
    await server.tamper("update account_links set expires_at = expires_at - interval '1 hour' where user_id = $1", id);
    await refused(account.resetPassword.mutate({ token, password }), 'no-link');
  });

  it('is asked for with the same answers whether or not there is an account', async () => {
    const emails = [(await server.person('Real')).email, 'none@example.com'];
    for (const email of emails) {
      for (let i = 0; i < 3; i++) expect(await account.requestReset.mutate({ email })).toBeUndefined();
      await refused(account.requestReset.mutate({ email }), 'many-attempts');
    }
    await allSent();
    expect(emails.map((email) => mail.unreadOf(email).length)).toEqual([3, 0]);
  });
});

it('a confirmation link proves the address only to the account that asked, and resets nothing', async () => {
  const [{ api, email }, { owner, add }] = [await server.unproved('New'), await inviting()];
  await api.account.requestConfirmation.mutate();
  const { token } = await mail.take(email);
  await refused(owner.api.account.confirm.mutate({ token }), 'no-link');
  await refused(account.resetPassword.mutate({ token, password }), 'no-link');
  await refused(add(email), 'unproved-address');
  await api.account.confirm.mutate({ token });
  await refused(api.account.confirm.mutate({ token }), 'no-link');
  expect(await add(email)).toMatchObject({ email });
});

describe('an invitation', () => {
  it('by mail is for its address alone, and replaces the one before', async () => {
    const [{ owner, projectId, invite }, invited] = [await inviting(), await server.unproved('Invited')];
    const [first, { token, subject }] = [await invite(invited.email), await invite(invited.email.toUpperCase())];
    expect(subject).toBe('Owner invites you to “Bridge” / Owner mengundang Anda ke “Bridge”');
    await refused(invited.api.invitations.accept.mutate({ token: first.token }), 'no-invitation');
    await refused((await server.person('Other')).api.invitations.accept.mutate({ token }), 'other-address');
    const another = { name: 'Other', email: 'other@example.com', password, invitation: token };
    await refused(account.signUp.mutate(another), 'other-address');
    await invited.api.invitations.accept.mutate({ token });
    expect((await owner.api.members.list.query({ projectId }))[1]).toMatchObject({ role: 'reviewer', proved: true });
    await refused(invite(invited.email), 'already-member');
  });

  it('by mail takes the address from whoever registered it, but not from one who proved it', async () => {
    const [{ invite }, squatter, holder] = [
      await inviting(),
      await server.unproved('Squatter'),
      await server.person('Holder'),
    ];
    const signUp = async (email: string) =>
      account.signUp.mutate({ name: 'Real', email, password, invitation: (await invite(email)).token });
    expect(await signUp(squatter.email)).toMatchObject({ name: 'Real' });
    await refused(squatter.api.account.me.query(), 'signed-out');
    await refused(signUp(holder.email), 'email-taken');
  });

  it('by mail lets its address in through a provider too', async () => {
    const claims = { iss: 'https://id.example', sub: 'guest', email: 'guest@example.com', email_verified: true };
    const arrive = () => server.platform().authenticator.signInWithProvider(claims, { client: '' });
    expect(await arrive()).toBe('not-invited');
    await (await inviting()).invite(claims.email);
    expect(await arrive()).toHaveProperty('id');
  });

  it('is not mailed for an owner whose own address is unproved', async () => {
    const { api } = await server.unproved('Anyone');
    const { id: projectId } = await api.projects.create.mutate({ name: 'Offer' });
    await refused(
      api.invitations.send.mutate({ projectId, email: 'a@example.com', role: 'viewer' }),
      'own-address-unproved',
    );
  });

  it('by link makes one account, where there is no other way to sign up', async () => {
    const { owner, projectId, add } = await inviting();
    const signUp = (invitation?: string, email = `${randomUUID()}@example.com`) =>
      account.signUp.mutate({ name: 'New', email, password, invitation, language: 'id' });
    for (const invitation of [undefined, 'made-up']) await refused(signUp(invitation, owner.email), 'invitation-only');
    const { token } = await owner.api.invitations.create.mutate({ projectId, role: 'viewer' });
    const tries = await Promise.allSettled([signUp(token), signUp(token)]);
    const made = tries.flatMap((each) => (each.status === 'fulfilled' ? each.value : []));
    expect(made).toHaveLength(1);
    await refused(add(made[0].email), 'unproved-address');
    expect((await mail.take(made[0].email)).subject).toBe('Konfirmasikan email Anda untuk Bentang');
  });
});

describe('mail', () => {
  it("tells of mentions and requests for review in the reader's language, if they want it", async () => {
    const { projectId, owner, designer, reviewer, viewer, submit } = await server.team();
    await allSent();
    await Promise.all([designer, reviewer, viewer].map(({ email }) => mail.take(email, /added you to “Bridge”/)));
    await reviewer.api.account.setPreferences.mutate({ language: 'id' });
    await designer.api.account.setPreferences.mutate({ mailNotices: false });
    await server.tamper("update users set proof = 'none' where id = $1", viewer.id);

    await submit();
    expect(await mail.take(reviewer.email)).toMatchObject({
      subject: 'Designer meminta Anda meninjau versi 1 dari “Bridge”',
      link: SITE + hrefOf(projectId, { view: 'review', version: 1 }),
    });
    const subject = { elementId: 'girder', kind: 'input', subjectId: 'web.depth' } as const;
    const body = '@Reviewer @Designer @Viewer <b>why</b>\r\n.\r\nBcc: other@example.com';
    const { id: thread } = await owner.api.threads.start.mutate({ projectId, subject, body });
    expect(await mail.take(reviewer.email)).toMatchObject({
      to: [reviewer.email],
      headers: { 'content-type': expect.stringContaining('text/plain') },
      text: expect.stringContaining('<b>why</b>\n> .\n> Bcc: other@example.com'),
      link: SITE + hrefOf(projectId, { view: 'threads', thread }),
    });
    await allSent();
    expect([designer, viewer].flatMap(({ email }) => mail.unreadOf(email))).toEqual([]);
  });

  it('outlasts a mail server that is down and a killed sender, with no token in the queue, and drops what has lapsed', async () => {
    const [{ owner, projectId, add }, removed] = [await inviting(), await server.person('Removed')];
    await allSent();
    mail.state.refusing = true;
    onTestFinished(() => void (mail.state.refusing = false));
    const send = (email: string) => owner.api.invitations.send.mutate({ projectId, email, role: 'viewer' });
    const [kept, revoked] = [await send('kept@example.com'), await send('revoked@example.com')];
    expect(Object.keys(kept)).toEqual(['id']);
    await add(removed.email);
    await expect
      .poll(async () => (await mailJobs(server)).map((job) => job.last_error))
      .toEqual(Array(3).fill(expect.stringContaining('421')));
    expect((await mailJobs(server)).map(({ payload }) => payload)).toContainEqual({ kind: 'invitation', id: kept.id });
    await owner.api.invitations.revoke.mutate({ projectId, id: revoked.id });
    await owner.api.members.remove.mutate({ projectId, userId: removed.id });

    await server.restart(async () => {
      const killed = "run_at = now(), locked_by = 'a killed process', locked_at = now() - interval '2 minutes'";
      await server.tamper(`update graphile_worker._private_jobs set ${killed} where payload->>'kind' is not null`);
      mail.state.refusing = false;
    });
    const { token } = await mail.take('kept@example.com');
    expect(await server.platform().authenticator.door(token)).toMatchObject({
      signUp: true,
      email: 'kept@example.com',
    });
    await allSent();
    expect(['revoked@example.com', removed.email].flatMap(mail.unreadOf)).toEqual([]);
  });

  it('is not sent if its cause is rolled back', async () => {
    const { email } = await server.person('Nobody');
    const failing = server.platform().db.transaction(async (tx) => {
      await queueMail(tx, { kind: 'reset', email });
      throw new Error('Undone');
    });
    await expect(failing).rejects.toThrow('Undone');
    await allSent();
    expect(mail.unreadOf(email)).toEqual([]);
  });

  it("lets no user's words start a line of their own", () => {
    const typed = fc.string({ unit: fc.constantFrom('a', ' ', '\n', '\r', '\u2028', '\u0085', '\v') });
    fc.assert(
      fc.property(typed, typed, (name, quote) => {
        const ours = text(`From ${name}`);
        const made = render({ to: '', language: 'en', subject: ours, body: [ours, { quote }] }, SITE);
        expect(made.subject).toMatch(/^From [a ]*$/);
        expect(made.text).toMatch(/^From [a ]*\n(\n(> [a ]+\n)+)?$/);
      }),
    );
  });
});
