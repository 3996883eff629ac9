import type { Database } from '../../db/client';
import { notices, users } from '../../db/schema';
import { linkBranch } from '../alternatives/branch';
import { createAccount, hashed, type NewAccount } from '../auth/accounts';
import { generatePassword } from '../auth/passwords';
import { createProject } from './create';
import { addMember } from './members';
import type { Role } from './roles';
import { listTemplates } from './templates';

export interface SeededAccount extends NewAccount {
  readonly role: Role;
}

/**
 * Gives an empty database two designers, a reviewer and the examples whose ids start with one of `examples`.
 * The passwords are returned once and not kept.
 */
export function seedFirstStart(db: Database, examples: readonly string[]): Promise<SeededAccount[]> {
  return db.transaction(async (tx) => {
    if ((await tx.$count(users)) > 0) return [];
    const account = (name: string, mailbox: string, role: Role): SeededAccount => ({
      name,
      email: `${mailbox}@example.com`,
      role,
      password: generatePassword(),
    });
    const first = account('Designer 1', 'designer1', 'owner');
    const others = [account('Designer 2', 'designer2', 'designer'), account('Reviewer', 'reviewer', 'reviewer')];

    const owner = await createAccount(tx, await hashed(first), 'operator');
    for (const other of others) await createAccount(tx, await hashed(other), 'operator');
    const made = new Map<string, string>();
    for (const { id, project } of listTemplates().filter((each) =>
      examples.some((start) => each.id.startsWith(start)),
    )) {
      const projectId = await createProject(tx, owner.id, project.name, id);
      for (const { email, role } of others) await addMember(tx, { projectId, userId: owner.id }, email, role);
      made.set(id, projectId);
    }
    // `NAME-revised`, like any other `NAME-…`, is an alternative of `NAME`.
    for (const [id, projectId] of made) {
      const [, sourceId] = [...made].find(([other]) => id.startsWith(`${other}-`)) ?? [];
      if (sourceId) await linkBranch(tx, projectId, sourceId);
    }
    // Nobody needs to be told that they were added to the examples.
    await tx.delete(notices);
    return [first, ...others];
  });
}
