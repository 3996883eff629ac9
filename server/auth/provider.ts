import { and, eq } from 'drizzle-orm';
import { z } from 'zod';
import type { Database } from '../../db/client';
import { identities, users } from '../../db/schema';
import { LIMITS } from '../api/limits';
import { email as emailSchema, name as nameSchema } from '../api/schemas';
import { invitationsTo, spendOnSignUp } from '../projects/invitations';
import { createAccount, findAccount, normalised, userColumns, type User } from './accounts';
import type { Denial, Session } from './bridge';
import { takeOver } from './credentials';
import { startSession } from './sessions';
import type { Policy } from './settings';
import { welcomeOf } from './sign-up';

const claimsSchema = z.object({
  iss: z.string().min(1),
  sub: z.string().min(1),
  email: emailSchema.transform(normalised).optional().catch(undefined),
  // Some providers write it as a string.
  email_verified: z
    .unknown()
    .optional()
    .transform((value) => value === true || value === 'true'),
  name: nameSchema.optional().catch(undefined),
});

type Claims = z.infer<typeof claimsSchema>;

async function isWelcome(tx: Database, policy: Policy, email: string, token: string | undefined): Promise<boolean> {
  if (policy.openSignUp || policy.provider?.domains.some((domain) => email.endsWith(`@${domain}`))) return true;
  if ((await invitationsTo(tx, email)).length > 0) return true;
  const link = await welcomeOf(tx, token);
  return link?.email === null && spendOnSignUp(tx, link.id);
}

/** The account for someone who comes from the provider for the first time. */
async function accountFor(tx: Database, policy: Policy, claims: Claims, token?: string): Promise<User | Denial> {
  const { email } = claims;
  if (!email || !claims.email_verified) return 'unverified';
  const holder = { name: claims.name ?? email.replace(/@.*/, '').slice(0, LIMITS.name), email, passwordHash: null };
  const found = await findAccount(tx, email, { lock: true });
  if (!found)
    return (await isWelcome(tx, policy, email, token)) ? createAccount(tx, holder, 'provider') : 'not-invited';

  // An address that the provider has given to someone new does not bring the last holder's account with it.
  if ((await tx.$count(identities, and(eq(identities.userId, found.user.id), eq(identities.issuer, claims.iss)))) > 0)
    return 'other-identity';
  return found.proof === 'none' || found.proof === 'earlier'
    ? takeOver(tx, found.user, holder, 'provider')
    : found.user;
}

/** `given` are the claims of an ID token that next-auth has verified. */
export function signInWithProvider(
  db: Database,
  policy: Policy,
  given: unknown,
  invitation?: string,
): Promise<Session | Denial> {
  const claims = claimsSchema.parse(given);
  const { iss: issuer, sub: subject } = claims;
  return db.transaction(async (tx) => {
    const [known] = await tx
      .select(userColumns)
      .from(identities)
      .innerJoin(users, eq(users.id, identities.userId))
      .where(and(eq(identities.issuer, issuer), eq(identities.subject, subject)));
    if (known) return startSession(tx, known);
    const user = await accountFor(tx, policy, claims, invitation);
    if (typeof user === 'string') return user;
    await tx.insert(identities).values({ issuer, subject, userId: user.id });
    return startSession(tx, user);
  });
}
