import { and, eq, type SQL } from 'drizzle-orm';
import type { Database } from '../../db/client';
import { members, projects, users } from '../../db/schema';
import { record } from '../audit/log';
import { findAccount, isProved, userColumns, type User } from '../auth/accounts';
import { announce } from '../events';
import { notify } from '../inbox/inbox';
import { Refusal } from '../refusal';
import { may, type Membership, type Permission, type Role } from './roles';

export interface Member extends User {
  readonly role: Role;
  /** False if they came by a link, under an address that may not be theirs. */
  readonly proved: boolean;
}

/** A member at work in a project. */
export interface Actor {
  readonly projectId: string;
  readonly userId: string;
}

const membership = ({ projectId, userId }: Actor): SQL | undefined =>
  and(eq(members.projectId, projectId), eq(members.userId, userId));

export async function membershipOf(db: Database, actor: Actor): Promise<Required<Membership> | undefined> {
  const [member] = await db
    .select({ role: members.role, archived: projects.archived })
    .from(members)
    .innerJoin(projects, eq(projects.id, members.projectId))
    .where(membership(actor));
  return member;
}

export function requirePermission(member: Membership | undefined, permission: Permission): void {
  if (!member) throw new Refusal('no-project');
  if (!may(member, permission)) throw new Refusal(may({ role: member.role }, permission) ? 'archived' : 'role');
}

/** Holds off other writers of this project's members, results, versions and decisions until the transaction ends. */
export async function lockProject(tx: Database, projectId: string): Promise<void> {
  await tx.select({ id: projects.id }).from(projects).where(eq(projects.id, projectId)).for('no key update');
}

/** A transaction that holds the project's lock, and so a permission that cannot be taken away meanwhile. */
export function acting<Result>(
  db: Database,
  actor: Actor,
  permission: Permission,
  work: (tx: Database) => Promise<Result>,
): Promise<Result> {
  return db.transaction(async (tx) => {
    await lockProject(tx, actor.projectId);
    requirePermission(await membershipOf(tx, actor), permission);
    return work(tx);
  });
}

export function listMembers(db: Database, projectId: string): Promise<Member[]> {
  return db
    .select({ ...userColumns, role: members.role, proved: isProved })
    .from(members)
    .innerJoin(users, eq(users.id, members.userId))
    .where(eq(members.projectId, projectId))
    .orderBy(members.createdAt);
}

export async function admit(tx: Database, newcomer: Actor, role: Role): Promise<void> {
  const added = await tx
    .insert(members)
    .values({ ...newcomer, role })
    .onConflictDoNothing()
    .returning();
  if (added.length === 0) throw new Refusal('already-member');
  await announce(tx, { topic: 'members', projectId: newcomer.projectId });
}

/** Admits someone, tells them so, and logs it. */
export async function welcome(tx: Database, owner: Actor, { id, name }: User, role: Role): Promise<void> {
  await admit(tx, { ...owner, userId: id }, role);
  await notify(tx, owner, [id], { kind: 'joined', excerpt: '' });
  await record(tx, owner, { action: 'member-added', member: { id, name }, role });
}

export function addMember(db: Database, owner: Actor, email: string, role: Role): Promise<Member> {
  return acting(db, owner, 'manage', async (tx) => {
    const { user, proof } = (await findAccount(tx, email)) ?? {};
    if (!user) throw new Refusal('no-account');
    if (proof === 'none' && !(await membershipOf(tx, { ...owner, userId: user.id })))
      throw new Refusal('unproved-address');
    await welcome(tx, owner, user, role);
    return { ...user, role, proved: true };
  });
}

/** The owner who acts is never the target, so a project always keeps one. */
async function otherMember(tx: Database, owner: Actor, userId: string): Promise<Member> {
  if (userId === owner.userId) throw new Refusal('own-membership');
  const member = (await listMembers(tx, owner.projectId)).find(({ id }) => id === userId);
  if (!member) throw new Refusal('no-member');
  return member;
}

/** Gives a member another role, or with none removes them. */
export function changeMember(db: Database, owner: Actor, userId: string, role: Role | undefined): Promise<void> {
  return acting(db, owner, 'manage', async (tx) => {
    const { id, name, role: former } = await otherMember(tx, owner, userId);
    const target = membership({ ...owner, userId });
    await (role ? tx.update(members).set({ role }).where(target) : tx.delete(members).where(target));
    await record(tx, owner, {
      action: role ? 'role-changed' : 'member-removed',
      member: { id, name },
      role: role ?? former,
    });
    await announce(tx, { topic: 'members', projectId: owner.projectId });
    await announce(tx, { topic: 'inbox', userId });
  });
}

/** The owner stays on as a designer. */
export function transferOwnership(db: Database, owner: Actor, userId: string): Promise<void> {
  return acting(db, owner, 'manage', async (tx) => {
    const { id, name } = await otherMember(tx, owner, userId);
    await tx
      .update(members)
      .set({ role: 'owner' })
      .where(membership({ ...owner, userId }));
    await tx.update(members).set({ role: 'designer' }).where(membership(owner));
    await record(tx, owner, { action: 'ownership-transferred', member: { id, name }, role: 'owner' });
    await announce(tx, { topic: 'members', projectId: owner.projectId });
  });
}
