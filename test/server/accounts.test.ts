import { describe, expect, it } from 'vitest';
import { clientsFor } from '../support/clients';
import { refusal, testServer } from '../support/platform';

const server = await testServer();
const { signUp } = clientsFor(server.url).api.account;

describe('an account', () => {
  it('signs in with its password alone, which is stored as a salted scrypt hash', async () => {
    const password = 'a long password';
    await signUp.mutate({ name: 'One', email: ' One@Example.com ', password });
    await signUp.mutate({ name: 'Two', email: 'two@example.com', password });
    const { authenticator } = server.platform();
    expect((await authenticator.signIn('ONE@example.com', password))?.user.name).toBe('One');
    expect(await authenticator.signIn('one@example.com', 'another password')).toBeUndefined();
    expect(await authenticator.signIn('none@example.com', password)).toBeUndefined();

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
