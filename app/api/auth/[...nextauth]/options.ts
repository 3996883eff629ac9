import type { NextAuthOptions, Profile } from 'next-auth';
import Credentials from 'next-auth/providers/credentials';
import type { OAuthConfig } from 'next-auth/providers/oauth';
import type { NextRequest } from 'next/server';
import { PREFERENCES_COOKIE, readPreferences } from '@/app/_i18n/preferences';
import { destinationAt, invitationIn } from '@/app/_lib/session';
import { CLIENT_HEADER, SESSION_DAYS, sharedAuthenticator, type Session } from '@/server/auth/bridge';
import type { Provider } from '@/server/auth/settings';

function openIdConnect({ name, issuer, clientId, clientSecret }: Provider): OAuthConfig<Profile> {
  return {
    id: 'oidc',
    type: 'oauth',
    name,
    clientId,
    clientSecret,
    wellKnown: `${issuer.replace(/\/$/, '')}/.well-known/openid-configuration`,
    authorization: { params: { scope: 'openid email profile' } },
    idToken: true,
    checks: ['pkce', 'state', 'nonce'],
    httpOptions: { timeout: 15_000 },
    userinfo: {
      // Some providers leave the address out of the ID token. The client checks that the answer is about the same subject.
      async request({ client, tokens }) {
        const set = tokens as Exclude<Parameters<typeof client.userinfo>[0], string>;
        const claims = set.claims();
        if ('email_verified' in claims || !client.issuer.metadata.userinfo_endpoint) return claims;
        return { name: claims.name, ...(await client.userinfo(set)), iss: claims.iss };
      },
    },
    profile: ({ sub = '' }) => ({ id: sub }),
  };
}

/** Made anew for each request, since they hold what it is about. */
export function optionsFor({ headers, cookies }: NextRequest): NextAuthOptions {
  const authenticator = sharedAuthenticator();
  const { secret, secureCookies, policy } = authenticator;
  const destination = destinationAt(cookies.get(`${secureCookies ? '__Secure-' : ''}next-auth.callback-url`)?.value);
  const visit = {
    client: headers.get(CLIENT_HEADER) ?? '',
    language: readPreferences(cookies.get(PREFERENCES_COOKIE)?.value, headers.get('accept-language')).language,
    invitation: invitationIn(destination),
  };
  let started: Session | undefined;

  const password = Credentials({
    credentials: { email: {}, password: {} },
    async authorize(given) {
      const outcome = await authenticator.signIn(String(given?.email), String(given?.password), visit);
      if (outcome === 'wrong') return null;
      if (typeof outcome === 'string') throw new Error(outcome);
      started = outcome;
      return outcome.user;
    },
  });
  return {
    secret,
    useSecureCookies: secureCookies,
    session: { strategy: 'jwt', maxAge: SESSION_DAYS * 24 * 3600 },
    pages: { signIn: '/sign-in', error: '/sign-in' },
    providers: policy.provider ? [password, openIdConnect(policy.provider)] : [password],
    callbacks: {
      async signIn({ account, profile }) {
        if (account?.type !== 'oauth') return true;
        const outcome = await authenticator.signInWithProvider(profile, visit);
        if (typeof outcome === 'string') return `/sign-in?error=${outcome}&next=${encodeURIComponent(destination)}`;
        started = outcome;
        return true;
      },
      // The token's subject is the id of the session.
      jwt: ({ token }) => (started ? { name: started.user.name, email: started.user.email, sub: started.id } : token),
    },
    events: { signOut: ({ token }) => (token?.sub ? authenticator.signOut(token.sub) : undefined) },
    logger: { error: (code, about) => authenticator.report(code, 'error' in about ? about.error : about) },
  };
}
