import { and, eq, type SQL } from 'drizzle-orm';
import type { Database } from '../../db/client';
import { members, projects, users } from '../../db/schema';
import { findAccount, userColumns, type User } from '../auth/accounts';
import { announce } from '../events';
import { Refusal } from '../refusal';
import { may, type Role } from './roles';

export interface Member extends User {
  readonly role: Role;
}

/** A member at work in a project. */
export interface Actor {
  readonly projectId: string;
  readonly userId: string;
}

const membership = ({ projectId, userId }: Actor): SQL | undefined =>
  and(eq(members.projectId, projectId), eq(members.userId, userId));

export async function roleOf(db: Database, actor: Actor): Promise<Role | undefined> {
  const [member] = await db.select({ role: members.role }).from(members).where(membership(actor));
  return member?.role;
}

export function listMembers(db: Database, projectId: string): Promise<Member[]> {
  return db
    .select({ ...userColumns, role: members.role })
    .from(members)
    .innerJoin(users, eq(users.id, members.userId))
    .where(eq(members.projectId, projectId))
    .orderBy(members.createdAt);
}

export async function addMember(db: Database, projectId: string, email: string, role: Role): Promise<Member> {
  const account = await findAccount(db, email);
  if (!account) throw new Refusal('no-account');
  const added = await db
    .insert(members)
    .values({ projectId, userId: account.user.id, role })
    .onConflictDoNothing()
    .returning();
  if (added.length === 0) throw new Refusal('already-member');
  await announce(db, { topic: 'members', projectId });
  return { ...account.user, role };
}

/** Holds off other writers of this project's members, results and versions until the transaction ends. */
export async function lockProject(tx: Database, projectId: string): Promise<void> {
  await tx.select({ id: projects.id }).from(projects).where(eq(projects.id, projectId)).for('no key update');
}

/** Gives a member another role, or with none removes them. The owner who acts stays, so a project always has one. */
export async function changeMember(db: Database, owner: Actor, userId: string, role: Role | undefined): Promise<void> {
  if (userId === owner.userId) throw new Refusal('own-membership');
  const { projectId } = owner;
  await db.transaction(async (tx) => {
    // Two owners might be removing each other.
    await lockProject(tx, projectId);
    if (!may(await roleOf(tx, owner), 'manage')) throw new Refusal('role');
    const target = membership({ projectId, userId });
    const changed = await (role
      ? tx.update(members).set({ role }).where(target).returning()
      : tx.delete(members).where(target).returning());
    if (changed.length === 0) throw new Refusal('no-member');
    await announce(tx, { topic: 'members', projectId });
  });
}
