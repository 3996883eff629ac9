import type { Database } from '../../db/client';
import { queueMail } from '../mail/queue';
import { invitationOf, spendOnSignUp, type Invitation } from '../projects/invitations';
import { Refusal } from '../refusal';
import { createAccount, findAccount, hashed, normalised, type NewAccount, type User } from './accounts';
import { takeOver } from './credentials';
import type { Policy } from './settings';
import { takeTurn } from './throttle';

/** The invitation, if it can still make an account. */
export async function welcomeOf(db: Database, token: string | undefined): Promise<Invitation | undefined> {
  const invitation = token === undefined ? undefined : await invitationOf(db, token);
  return invitation?.signedUp ? undefined : invitation;
}

export async function signUp(
  db: Database,
  { openSignUp }: Policy,
  client: string,
  { invitation: token, ...account }: NewAccount & { readonly invitation?: string },
): Promise<User> {
  const email = normalised(account.email);
  // First, so that a stranger does not learn which addresses are taken.
  const invitation = await welcomeOf(db, token);
  if (!invitation && !openSignUp) throw new Refusal('invitation-only');
  if (invitation?.email && invitation.email !== email) throw new Refusal('other-address');
  await takeTurn(db, 'signUp', { email, client });
  const holder = await hashed(account);

  return db.transaction(async (tx) => {
    if (invitation && !(await spendOnSignUp(tx, invitation.id))) throw new Refusal('invitation-only');
    if (invitation?.email) {
      const found = await findAccount(tx, email, { lock: true });
      return found?.proof === 'none' ? takeOver(tx, found.user, holder, 'mail') : createAccount(tx, holder, 'mail');
    }
    const user = await createAccount(tx, holder, 'none');
    await queueMail(tx, { kind: 'confirm', email });
    return user;
  });
}
