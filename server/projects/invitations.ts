import { and, eq, gt, sql } from 'drizzle-orm';
import { only, type Database } from '../../db/client';
import { invitations, projects, users } from '../../db/schema';
import { record } from '../audit/log';
import { normalised, prove, type User } from '../auth/accounts';
import { hashOf, newToken } from '../auth/tokens';
import { announce } from '../events';
import { queueMail } from '../mail/queue';
import { Refusal } from '../refusal';
import { acting, admit, listMembers, lockProject, membershipOf, type Actor } from './members';
import { may, type Role } from './roles';

export interface Invitation {
  readonly id: string;
  readonly projectId: string;
  readonly project: string;
  readonly role: Role;
  readonly inviterId: string;
  readonly inviter: string;
  readonly email: string | null;
  readonly signedUp: boolean;
  readonly expiresAt: Date;
}

const unspent = and(eq(invitations.spent, false), gt(invitations.expiresAt, sql`now()`));

/** An invitation is only as good as its sender's right to invite. */
async function usable(db: Database, which: ReturnType<typeof eq>): Promise<Invitation[]> {
  const { id, projectId, role, inviterId, email, signedUp, expiresAt } = invitations;
  const found = await db
    .select({ id, projectId, project: projects.name, role, inviterId, inviter: users.name, email, signedUp, expiresAt })
    .from(invitations)
    .innerJoin(projects, eq(projects.id, projectId))
    .innerJoin(users, eq(users.id, inviterId))
    .where(and(which, unspent))
    .orderBy(invitations.createdAt);
  const good: Invitation[] = [];
  for (const each of found)
    if (may(await membershipOf(db, { projectId: each.projectId, userId: each.inviterId }), 'manage')) good.push(each);
  return good;
}

export const listInvitations = (db: Database, projectId: string): Promise<Invitation[]> =>
  usable(db, eq(invitations.projectId, projectId));

export async function invitationOf(db: Database, token: string): Promise<Invitation | undefined> {
  return (await usable(db, eq(invitations.tokenHash, hashOf(token))))[0];
}

export const invitationsTo = (db: Database, email: string): Promise<Invitation[]> =>
  usable(db, eq(invitations.email, email));

export async function findInvitation(db: Database, token: string, user: User): Promise<Invitation> {
  const invitation = await invitationOf(db, token);
  if (!invitation) throw new Refusal('no-invitation');
  if (invitation.email !== null && invitation.email !== user.email) throw new Refusal('other-address');
  return invitation;
}

interface Terms {
  readonly role: Role;
  readonly days: number;
}

async function insert(
  tx: Database,
  owner: Actor,
  { role, days }: Terms,
  email?: string,
): Promise<{ id: string; token: string }> {
  const { projectId, userId: inviterId } = owner;
  const [token, expiresAt] = [newToken(), sql`now() + make_interval(days => ${days})`];
  const { id } = only(
    await tx
      .insert(invitations)
      .values({ projectId, inviterId, role, email, tokenHash: hashOf(token), expiresAt })
      .returning(),
  );
  await record(tx, owner, { action: 'invited', invitation: id, role });
  await announce(tx, { topic: 'members', projectId });
  return { id, token };
}

export function invite(db: Database, owner: Actor, terms: Terms): Promise<{ id: string; token: string }> {
  return acting(db, owner, 'manage', (tx) => insert(tx, owner, terms));
}

/** The owner never sees this link, since holding it proves the address. It replaces any earlier one to that address. */
export function inviteByMail(db: Database, owner: Actor, address: string, terms: Terms): Promise<{ id: string }> {
  const email = normalised(address);
  return acting(db, owner, 'manage', async (tx) => {
    const members = await listMembers(tx, owner.projectId);
    if (!members.some(({ id, proved }) => id === owner.userId && proved)) throw new Refusal('own-address-unproved');
    if (members.some((member) => member.email === email)) throw new Refusal('already-member');
    for (const earlier of await listInvitations(tx, owner.projectId))
      if (earlier.email === email) await spend(tx, owner, earlier.id, 'invitation-revoked');
    const { id } = await insert(tx, owner, terms, email);
    await queueMail(tx, { kind: 'invitation', id });
    return { id };
  });
}

/** Gives an invitation a new token as it is mailed, so that none waits in the queue. */
export async function reissue(db: Database, id: string): Promise<(Invitation & { token: string }) | undefined> {
  const [invitation] = await usable(db, eq(invitations.id, id));
  if (!invitation) return undefined;
  const token = newToken();
  await db
    .update(invitations)
    .set({ tokenHash: hashOf(token) })
    .where(eq(invitations.id, id));
  return { ...invitation, token };
}

/** False if the invitation has made its one account already. It can still be accepted. */
export async function spendOnSignUp(tx: Database, id: string): Promise<boolean> {
  const spent = await tx
    .update(invitations)
    .set({ signedUp: true })
    .where(and(eq(invitations.id, id), eq(invitations.signedUp, false), unspent))
    .returning();
  return spent.length > 0;
}

async function spend(tx: Database, actor: Actor, id: string, action: 'joined' | 'invitation-revoked'): Promise<void> {
  const [spent] = await tx
    .update(invitations)
    .set({ spent: true })
    .where(and(eq(invitations.id, id), eq(invitations.projectId, actor.projectId), unspent))
    .returning();
  if (!spent) throw new Refusal('no-invitation');
  await record(tx, actor, { action, invitation: id, role: spent.role });
  await announce(tx, { topic: 'members', projectId: actor.projectId });
}

export function revokeInvitation(db: Database, owner: Actor, id: string): Promise<void> {
  return acting(db, owner, 'manage', (tx) => spend(tx, owner, id, 'invitation-revoked'));
}

/** Gives the project's id. Someone who is a member already is refused, and the link stays good. */
export function acceptInvitation(db: Database, user: User, token: string): Promise<string> {
  const userId = user.id;
  return db.transaction(async (tx) => {
    await lockProject(tx, (await findInvitation(tx, token, user)).projectId);
    const { id, projectId, role, email } = await findInvitation(tx, token, user);
    if (email !== null) await prove(tx, userId, 'mail');
    await admit(tx, { projectId, userId }, role);
    await spend(tx, { projectId, userId }, id, 'joined');
    return projectId;
  });
}
