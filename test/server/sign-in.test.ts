import { randomUUID } from 'node:crypto';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { clientAddress } from '../../server/auth/client-address';
import { isOwnOrigin } from '../../server/auth/origin';
import { policyOf } from '../../server/auth/settings';
import { RULES, takeTurn } from '../../server/auth/throttle';
import { letterFor } from '../../server/mail/letters';
import { readSettings } from '../../server/settings';
import { clientsFor } from '../support/clients';
import { PASSWORD, refusal, testServer } from '../support/platform';

const [SITE, ISSUER] = ['https://bridges.example', 'https://id.example'];
const oidc = { BENTANG_OIDC_ISSUER: ISSUER, BENTANG_OIDC_CLIENT_ID: 'id', BENTANG_OIDC_CLIENT_SECRET: 'secret' };
const server = await testServer({
  ...oidc,
  BENTANG_URL: SITE,
  BENTANG_OIDC_DOMAINS: 'Firm.example',
  BENTANG_SIGN_UP: 'invitation',
  BENTANG_TRUST_PROXY: '1',
});
const { authenticator, db } = server.platform();

const times = <Result>(count: number, act: (i: number) => Promise<Result>) =>
  Promise.all(Array.from({ length: count }, (_, i) => act(i)));

describe('guessing', () => {
  const from = (client: string, email: string, password = PASSWORD) =>
    authenticator.signIn(email, password, { client });

  it('stops after ten tries, even at once, for that client only and for 15 minutes', async () => {
    const { email } = await server.person('Guessed');
    const outcomes = await times(14, (i) => from('stranger', i % 2 ? email : ` ${email.toUpperCase()}`, 'a guess'));
    expect(outcomes.sort()).toEqual([...Array(4).fill('throttled'), ...Array(10).fill('wrong')]);
    expect(await from('stranger', email)).toBe('throttled');
    expect(await from('home', email)).toHaveProperty('id');
    await server.tamper("update attempts set expires_at = expires_at - interval '15 minutes'");
    expect(await from('stranger', email)).toHaveProperty('id');
  });

  it('from many clients stops too, but not where the holder has signed in before', async () => {
    const { email } = await server.person('Besieged');
    for (let i = 0; i <= RULES.password.pair; i++) expect(await from('office', email)).toHaveProperty('id');
    await times(RULES.password.account, (i) => from(`stranger ${i}`, email, 'a guess'));
    expect(await from('one more', email)).toBe('throttled');
    expect(await from('office', email)).toHaveProperty('id');
  });

  it('at many accounts stops, with the same answer where there is none', async () => {
    const { email } = await server.person('Real');
    await times(RULES.password.client, (i) =>
      takeTurn(db, 'password', { client: 'sprayer', email: `${i}@example.com` }),
    );
    expect([await from('sprayer', email), await from('sprayer', 'none@example.com')]).toEqual([
      'throttled',
      'throttled',
    ]);
  });

  it('counts sign-ups by the address that the proxy saw', async () => {
    const { api } = await server.person('Owner');
    const { id: projectId } = await api.projects.create.mutate({ name: 'Bridge' });
    const { token: invitation } = await api.invitations.create.mutate({ projectId, role: 'viewer' });
    await times(RULES.signUp.client, () => takeTurn(db, 'signUp', { client: '192.0.2.1', email: '' }));
    const newcomer = { name: 'New', email: 'new@example.com', password: PASSWORD, invitation };
    const via = (chain: string) =>
      clientsFor(server.url, '', { 'x-forwarded-for': chain }).api.account.signUp.mutate(newcomer);
    await expect(via('192.0.2.2, 192.0.2.1')).rejects.toMatchObject(refusal('many-attempts'));
    expect(await via('192.0.2.1, 192.0.2.2')).toHaveProperty('id');
  });
});

describe("a client's address", () => {
  it.each([
    ['::ffff:192.0.2.1', '192.0.2.9', 0, '192.0.2.1'],
    ['192.0.2.1', '192.0.2.9:4711', 1, '192.0.2.9'],
    ['192.0.2.1', '192.0.2.7, 192.0.2.8, 192.0.2.9', 2, '192.0.2.8'],
    ['192.0.2.1', 'unknown', 1, '192.0.2.1'],
    ['192.0.2.1', '[2001:DB8::1:2]:443', 1, '2001:db8:0:0::/64'],
    ['fe80::1%eth0', '', 1, 'fe80:0:0:0::/64'],
  ])('from %s forwarding %j through %i proxies is %s', (peer, forwarded, proxies, expected) => {
    expect(clientAddress(peer, forwarded, proxies)).toBe(expected);
  });

  it('does not depend on what the client wrote', () => {
    fc.assert(
      fc.property(fc.string(), fc.oneof(fc.ipV4(), fc.ipV6()), (written, seen) => {
        const direct = clientAddress(seen, written, 0);
        expect(direct).not.toBe('unknown');
        expect(clientAddress('192.0.2.1', `${written}, ${seen}`, 1)).toBe(direct);
      }),
    );
  });
});

describe('the provider', () => {
  const arrive = (claims: object, invitation?: string) =>
    authenticator.signInWithProvider(
      { iss: ISSUER, sub: randomUUID(), email_verified: true, name: 'Real', ...claims },
      { client: '', invitation },
    );

  it('is linked to an account by a verified address, and from then on by issuer and subject', async () => {
    const { id, email, api } = await server.person('Holder');
    for (const email_verified of [false, 'false', undefined])
      expect(await arrive({ email, email_verified })).toBe('unverified');
    expect(await arrive({ sub: 'one', email: email.toUpperCase() })).toMatchObject({ user: { id, name: 'Holder' } });
    expect(await api.account.settings.query()).toMatchObject({ hasPassword: true });
    expect(await arrive({ sub: 'one', email: 'moved@example.com' })).toMatchObject({ user: { id } });
    expect(await arrive({ sub: 'two', email })).toBe('other-identity');
    expect(await arrive({ iss: 'https://other.example', sub: 'one', email: 'x@example.com' })).toBe('not-invited');
  });

  it.each(['none', 'earlier'])('shuts out whoever registered an address whose proof is "%s"', async (proof) => {
    const { id, email, api } = await server.person('Squatter');
    await server.tamper('update users set proof = $2 where id = $1', id, proof);
    const session = await arrive({ email });
    expect(session).toMatchObject({ user: { id, name: 'Real' } });
    await expect(api.account.me.query()).rejects.toMatchObject(refusal('signed-out'));
    const holder = await server.holderOf(session.id);
    expect(await holder.api.account.settings.query()).toMatchObject({ proved: true, hasPassword: false });
    const letter = await letterFor(db, authenticator.policy, { kind: 'reset', email });
    expect(letter!.body.filter((part) => 'path' in part)).toEqual([{ path: '/sign-in' }]);
  });

  it('makes an account for a listed domain, or one for an invitation', async () => {
    expect(await arrive({ email: 'a@firm.example', name: '' })).toMatchObject({ user: { name: 'a' } });
    for (const email of ['a@notfirm.example', 'a@firm.example.com'])
      expect(await arrive({ email })).toBe('not-invited');
    const { api } = await server.person('Owner');
    const { id: projectId } = await api.projects.create.mutate({ name: 'Bridge' });
    const { token } = await api.invitations.create.mutate({ projectId, role: 'viewer' });
    expect(await arrive({ email: 'guest@example.com' }, token)).toHaveProperty('id');
    expect(await arrive({ email: 'friend@example.com' }, token)).toBe('not-invited');
  });
});

describe('requests', () => {
  it.each(['/api/health', '/api/trpc/account.me', '/sign-in'])('to %s get the security headers', async (path) => {
    const [first, second] = await times(2, async () => Object.fromEntries((await fetch(server.url + path)).headers));
    expect(first).toMatchObject({
      'content-security-policy': expect.stringMatching(
        /script-src 'nonce-[^']+' 'strict-dynamic';.*frame-ancestors 'none'/,
      ),
      'strict-transport-security': 'max-age=31536000',
      'x-content-type-options': 'nosniff',
      'referrer-policy': 'same-origin',
    });
    expect(second['content-security-policy']).not.toBe(first['content-security-policy']);
  });

  it('change nothing from another site, or by a link', async () => {
    const { cookie, api } = await server.person('Someone');
    const post = async (path: string, origin: string, body = '{"name":"Made"}') =>
      (
        await fetch(server.url + path, {
          method: 'POST',
          body,
          headers: { cookie, origin, 'content-type': 'application/json' },
        })
      ).status;
    for (const path of ['/api/trpc/projects.create', '/api/auth/signout', '/api/auth/callback/credentials'])
      expect(await post(path, 'https://other.example')).toBe(403);
    expect(await post('/api/auth/signout', SITE, 'x'.repeat(20_000))).toBe(413);
    const link = await fetch(`${server.url}/api/trpc/projects.create?input={"name":"Made"}`, { headers: { cookie } });
    expect(link.status).toBe(405);
    expect(await api.projects.list.query()).toEqual([]);
    expect(await post('/api/trpc/projects.create', SITE)).toBe(200);
  });

  it('over HTTPS take neither the plain cookie nor the plain origin', async () => {
    const { cookie } = await server.person('Someone');
    const plain = clientsFor(server.url, cookie.replace('__Secure-', ''));
    await expect(plain.api.account.me.query()).rejects.toMatchObject(refusal('signed-out'));
    expect(isOwnOrigin({ origin: 'http://bridges.example', host: 'bridges.example' }, SITE)).toBe(false);
  });
});

describe('settings', () => {
  it.each([
    [{ BENTANG_SMTP_URL: 'smtp://127.0.0.1' }, /BENTANG_MAIL_FROM: must be set.*\nBENTANG_URL: must be set/],
    [{ BENTANG_SMTP_URL: 'mail.example:25' }, /^BENTANG_SMTP_URL: must be like/],
    [{ BENTANG_MAIL_FROM: 'Bentang' }, /^BENTANG_MAIL_FROM: must be like/],
    [oidc, /^BENTANG_URL: must be set, since BENTANG_OIDC_ISSUER is$/],
    [{ ...oidc, BENTANG_OIDC_ISSUER: 'http://id.example' }, /^BENTANG_OIDC_ISSUER: must be an https/],
    [{ BENTANG_OIDC_CLIENT_ID: 'id' }, /^BENTANG_OIDC_ISSUER: must be set/],
    [{ BENTANG_TRUST_PROXY: 'true' }, /^BENTANG_TRUST_PROXY: must be the number/],
    [{ BENTANG_SIGN_UP: 'closed' }, /^BENTANG_SIGN_UP: must be open or invitation/],
  ])('%j are refused', (env, message) => {
    expect(() => readSettings(env)).toThrow(message);
  });

  it('close sign-up with DATABASE_URL, unless they say otherwise', () => {
    const DATABASE_URL = 'postgres://127.0.0.1';
    const cases = [{}, { DATABASE_URL }, { DATABASE_URL, BENTANG_SIGN_UP: 'open' }];
    expect(cases.map((env) => policyOf(readSettings(env)).openSignUp)).toEqual([true, false, true]);
  });
});
