import { createHash, randomBytes } from 'node:crypto';
import { and, eq, gt, sql } from 'drizzle-orm';
import { only, type Database } from '../../db/client';
import { invitations, projects, users } from '../../db/schema';
import { record } from '../audit/log';
import { announce } from '../events';
import { Refusal } from '../refusal';
import { acting, admit, lockProject, membershipOf, type Actor } from './members';
import { may, type Role } from './roles';

export interface Invitation {
  readonly id: string;
  readonly projectId: string;
  readonly project: string;
  readonly role: Role;
  readonly inviterId: string;
  readonly inviter: string;
  readonly expiresAt: Date;
}

const hashOf = (token: string): string => createHash('sha256').update(token).digest('hex');
const unspent = and(eq(invitations.spent, false), gt(invitations.expiresAt, sql`now()`));

/** An invitation is only as good as its sender's right to invite. */
async function usable(db: Database, which: ReturnType<typeof eq>): Promise<Invitation[]> {
  const { id, projectId, role, inviterId, expiresAt } = invitations;
  const found = await db
    .select({ id, projectId, project: projects.name, role, inviterId, inviter: users.name, expiresAt })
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

export async function findInvitation(db: Database, token: string): Promise<Invitation> {
  const [invitation] = await usable(db, eq(invitations.tokenHash, hashOf(token)));
  if (!invitation) throw new Refusal('no-invitation');
  return invitation;
}

export function invite(db: Database, owner: Actor, role: Role, days: number): Promise<{ id: string; token: string }> {
  const { projectId, userId: inviterId } = owner;
  const token = randomBytes(24).toString('base64url');
  return acting(db, owner, 'manage', async (tx) => {
    const expiresAt = sql`now() + make_interval(days => ${days})`;
    const { id } = only(
      await tx
        .insert(invitations)
        .values({ projectId, inviterId, role, tokenHash: hashOf(token), expiresAt })
        .returning(),
    );
    await record(tx, owner, { action: 'invited', invitation: id, role });
    await announce(tx, { topic: 'members', projectId });
    return { id, token };
  });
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
export function acceptInvitation(db: Database, userId: string, token: string): Promise<string> {
  return db.transaction(async (tx) => {
    await lockProject(tx, (await findInvitation(tx, token)).projectId);
    const { id, projectId, role } = await findInvitation(tx, token);
    await admit(tx, { projectId, userId }, role);
    await spend(tx, { projectId, userId }, id, 'joined');
    return projectId;
  });
}
