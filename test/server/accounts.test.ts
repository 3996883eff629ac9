import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { run } from '@bentang/cli';
import { manageAccounts } from '../../server/auth/operator';
import { sweep } from '../../server/auth/sweep';
import { clientsFor } from '../support/clients';
import { mailJobs } from '../support/mail';
import { PASSWORD, refusal, testServer } from '../support/platform';

const server = await testServer();
const { signUp } = clientsFor(server.url).api.account;

describe('an account', () => {
  it('signs in with its password alone, which is stored as a salted scrypt hash', async () => {
    const password = 'a long password';
    await signUp.mutate({ name: 'One', email: ' One@Example.com ', password });
    await signUp.mutate({ name: 'Two', email: 'two@example.com', password });
    const { authenticator } = server.platform();
    expect(await authenticator.signIn('ONE@example.com', password)).toMatchObject({ user: { name: 'One' } });
    expect(await authenticator.signIn('one@example.com', 'another password')).toBe('wrong');
    expect(await authenticator.signIn('none@example.com', password)).toBe('wrong');

    const { rows } = await (
      await server.connect()
    ).query("select password_hash from users where name in ('One', 'Two')");
    expect(new Set(rows.map((row) => row.password_hash)).size).toBe(2);
    for (const row of rows) expect(row.password_hash).toMatch(/^scrypt\$65536\$/);
  });

  it('has its email to itself, in any case of letters', async () => {
    await signUp.mutate({ name: 'First', email: 'same@example.com', password: 'a long password' });
    await expect(
      signUp.mutate({ name: 'Second', email: 'SAME@example.com', password: 'a long password' }),
    ).rejects.toMatchObject(refusal('email-taken'));
  });

  it('is not added to a project under an address that nobody has proved, but joins by a link', async () => {
    const [{ projectId, owner }, { email, api }] = [await server.team(), await server.unproved('New')];
    await expect(owner.api.members.add.mutate({ projectId, email, role: 'viewer' })).rejects.toMatchObject(
      refusal('unproved-address'),
    );
    expect(await api.projects.list.query()).toEqual([]);
    await api.invitations.accept.mutate(await owner.api.invitations.create.mutate({ projectId, role: 'viewer' }));
    expect((await owner.api.members.list.query({ projectId })).at(-1)).toMatchObject({ email, proved: false });
  });

  it('is told when there is no mail, and none is queued', async () => {
    const {
      projectId,
      owner: { api, email },
    } = await server.team();
    for (const ask of [
      () => api.account.requestReset.mutate({ email }),
      () => api.account.requestConfirmation.mutate(),
      () => api.invitations.send.mutate({ projectId, email: 'new@example.com', role: 'viewer' }),
    ])
      await expect(ask()).rejects.toMatchObject(refusal('no-mail'));
    expect(await mailJobs(server)).toEqual([]);
  });

  it('is managed by the operator while the server runs', async () => {
    vi.stubEnv('DATABASE_URL', server.databaseUrl);
    onTestFinished(() => void vi.unstubAllEnvs());
    async function command(...args: string[]) {
      let said = '';
      const host = { out: (line) => (said = line), err: () => undefined, account: manageAccounts };
      return { code: await run(['account', ...args, '--json'], host as never), ...JSON.parse(said) };
    }
    const [lost, vouched] = [await server.unproved('Lost'), await server.unproved('Vouched')];
    const { password } = await command('reset', lost.email.toUpperCase());
    await expect(lost.api.account.me.query()).rejects.toMatchObject(refusal('signed-out'));
    expect(await server.platform().authenticator.signIn(lost.email, password)).toMatchObject({ user: { id: lost.id } });
    await command('confirm', vouched.email);
    expect(await vouched.api.account.settings.query()).toMatchObject({ proved: true });
    expect((await command('list')).accounts).toContainEqual(
      expect.objectContaining({ id: lost.id, proof: 'operator' }),
    );

    for (const [args, message] of [
      [['reset', 'none@example.com'], 'No account has the email'],
      [['add', lost.email, '--name', 'Again'], 'already exists'],
      [['add', 'nobody', '--name', 'Name'], 'email: '],
      [['add', 'a@example.com'], '--name'],
      [['reset'], "account's email"],
      [['remove'], 'Say what to do'],
    ] as const)
      expect(await command(...args)).toMatchObject({ code: 2, message: expect.stringContaining(message) });
  });

  it('changes its password, which ends its other sessions and their sockets on every instance', async () => {
    const { projectId, owner, designer } = await server.team();
    const other = await server.holderOf((await server.platform().authenticator.signIn(owner.email, PASSWORD)).id);
    const elsewhere = await clientsFor(await server.secondInstance(), other.cookie).open(projectId);
    onTestFinished(() => elsewhere.close());
    const sockets = [
      elsewhere,
      await other.open(projectId),
      await owner.open(projectId),
      await designer.open(projectId),
    ];
    const change = (current: string) =>
      owner.api.account.changePassword.mutate({ current, password: 'a new password' });
    await expect(change('a guess')).rejects.toMatchObject(refusal('wrong-password'));
    await change(PASSWORD);
    await expect
      .poll(() => sockets.map(({ status }) => status.ended))
      .toEqual(['signed-out', 'signed-out', undefined, undefined]);
    await expect(other.api.account.me.query()).rejects.toMatchObject(refusal('signed-out'));
    expect(await owner.api.account.me.query()).toMatchObject({ id: owner.id });
    expect(await server.platform().authenticator.signIn(owner.email, 'a new password')).toHaveProperty('id');
  });

  it('gives no session for a password that is replaced while it is being checked', async () => {
    const [{ id, email }, resetting, watching] = [
      await server.person('Raced'),
      await server.connect(),
      await server.connect(),
    ];
    await resetting.query('begin');
    await resetting.query("update users set password_hash = 'another' where id = $1", [id]);
    const entering = server.platform().authenticator.signIn(email, PASSWORD);
    const waiting = `select from pg_stat_activity where ${resetting.processID} = any(pg_blocking_pids(pid))`;
    await expect.poll(async () => (await watching.query(waiting)).rowCount).toBe(1);
    await resetting.query('commit');
    expect(await entering).toBe('wrong');
  });

  it('is signed out after 30 days, whatever its cookie says', async () => {
    const { projectId, owner, viewer } = await server.team();
    const live = await viewer.open(projectId);
    const age = 'update sessions set created_at = now() - $2::interval where user_id = $1';
    await server.tamper(age, viewer.id, '30 days 1 minute');
    await server.tamper(age, owner.id, '29 days');
    await expect(viewer.api.account.me.query()).rejects.toMatchObject(refusal('signed-out'));
    await sweep(server.platform().db);
    await expect.poll(() => live.status.ended).toBe('signed-out');
    expect(await owner.api.account.me.query()).toMatchObject({ id: owner.id });
  });

  it.each([
    ['name', '  '],
    ['name', 'a\0b'],
    ['email', 'nobody'],
    ['password', 'short'],
  ])('is refused with a message that names the %s', async (field, value) => {
    const account = { name: 'Name', email: 'name@example.com', password: 'a long password', [field]: value };
    await expect(signUp.mutate(account)).rejects.toThrow(new RegExp(`^${field}: `));
  });
});

describe('projects and members', () => {
  it('start blank or from a template, and keep their name as text', async () => {
    const { api } = await server.person('Owner');
    const name = `<b>"Kali" '); drop table projects; --`;
    await api.projects.create.mutate({ name });
    await api.projects.create.mutate({ name: 'Copy', template: 'tangerang-plate-girder' });
    await expect
      .poll(() => api.projects.list.query())
      .toMatchObject([
        { name: 'Copy', role: 'owner', tally: { checks: 121, failing: 3 } },
        { name, tally: { checks: 0 } },
      ]);
    await expect(api.projects.create.mutate({ name: 'No', template: '../package' })).rejects.toMatchObject(
      refusal('no-template'),
    );
  });

  it('say why a member cannot be added', async () => {
    const { projectId, owner, viewer } = await server.team();
    const add = (email: string) => owner.api.members.add.mutate({ projectId, email, role: 'designer' });
    await expect(add('unknown@example.com')).rejects.toMatchObject(refusal('no-account'));
    await expect(add(viewer.email.toUpperCase())).rejects.toMatchObject(refusal('already-member'));
  });

  it('keep an owner, even when two remove each other at once', async () => {
    const { projectId, owner, designer, viewer } = await server.team();
    await expect(owner.api.members.remove.mutate({ projectId, userId: owner.id })).rejects.toMatchObject(
      refusal('own-membership'),
    );
    await owner.api.members.setRole.mutate({ projectId, userId: designer.id, role: 'owner' });
    await Promise.allSettled([
      owner.api.members.remove.mutate({ projectId, userId: designer.id }),
      designer.api.members.remove.mutate({ projectId, userId: owner.id }),
    ]);
    expect((await viewer.api.members.list.query({ projectId })).filter(({ role }) => role === 'owner')).toHaveLength(1);
  });
});
