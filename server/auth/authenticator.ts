import { randomBytes } from 'node:crypto';
import { parse } from 'cookie';
import { eq } from 'drizzle-orm';
import { decode } from 'next-auth/jwt';
import { only, type Database } from '../../db/client';
import { installation } from '../../db/schema';
import { log } from '../log';
import { switchMail } from '../mail/queue';
import { Refusal } from '../refusal';
import type { Settings } from '../settings';
import { setPreferences } from './accounts';
import type { Authenticator, Denial, Session, Visit } from './bridge';
import { clientAddress } from './client-address';
import { signInWithPassword } from './credentials';
import { isHttps } from './headers';
import { signInWithProvider } from './provider';
import { endSession, findSession } from './sessions';
import { policyOf } from './settings';
import { welcomeOf } from './sign-up';

/** Generated on the first start and kept in the database, which is all that instances share. */
async function storedSecret(db: Database): Promise<string> {
  const key = 'session-secret';
  await db
    .insert(installation)
    .values({ key, value: randomBytes(32).toString('base64url') })
    .onConflictDoNothing();
  return only(await db.select().from(installation).where(eq(installation.key, key))).value;
}

/** It never throws, since next-auth would put the error's words in the browser's address. */
async function enter(db: Database, visit: Visit, way: () => Promise<Session | Denial>): Promise<Session | Denial> {
  try {
    const outcome = await way();
    if (typeof outcome !== 'string') await setPreferences(db, outcome.user.id, { language: visit.language });
    return outcome;
  } catch (error) {
    if (error instanceof Refusal && error.reason === 'wrong-password') return 'wrong';
    if (error instanceof Refusal && error.reason === 'many-attempts') return 'throttled';
    log.error({ err: error }, 'Signing in failed');
    return 'failed';
  }
}

export async function createAuthenticator(db: Database, settings: Settings): Promise<Authenticator> {
  const secureCookies = isHttps(settings.BENTANG_URL);
  const secret = settings.BENTANG_SECRET ?? (await storedSecret(db));
  const cookieName = `${secureCookies ? '__Secure-' : ''}next-auth.session-token`;
  const policy = policyOf(settings);
  await switchMail(db, policy.mail);
  return {
    secret,
    secureCookies,
    policy,

    clientOf: ({ socket, headers }) =>
      clientAddress(
        socket.remoteAddress ?? '',
        String(headers['x-forwarded-for'] ?? ''),
        settings.BENTANG_TRUST_PROXY ?? 0,
      ),

    async door(token) {
      const invitation = await welcomeOf(db, token);
      const signUp = policy.openSignUp || invitation !== undefined;
      return { signUp, email: invitation?.email ?? undefined, mail: policy.mail, provider: policy.provider?.name };
    },

    signIn: (email, password, visit = { client: 'unknown' }) =>
      enter(db, visit, () => signInWithPassword(db, { email, client: visit.client }, password)),

    signInWithProvider: (claims, visit) =>
      enter(db, visit, () => signInWithProvider(db, policy, claims, visit.invitation)),

    report: (code, error) => log.warn({ err: error, code }, 'next-auth reported an error'),

    signOut: (sessionId) => endSession(db, sessionId),

    async sessionOf(cookieHeader) {
      // The token's subject is the id of the session.
      const token = await decode({ token: parse(cookieHeader ?? '')[cookieName], secret }).catch(() => null);
      return token?.sub ? findSession(db, token.sub) : undefined;
    },
  };
}
