import { sql } from 'drizzle-orm';
import { z } from 'zod';
import type { Database } from '../../db/client';
import { installation } from '../../db/schema';

export const MAIL_TASK = 'mail';

/** The queue waits longer after each failure, up to six hours, so this many tries take about four days. */
const TRIES = 25;
const SWITCH = 'sends-mail';

/** A job names its cause. The words, and any token, are made as it is sent. */
export const mailOrder = z.discriminatedUnion('kind', [
  z.object({ kind: z.enum(['reset', 'confirm', 'password-changed']), email: z.string() }),
  z.object({ kind: z.literal('invitation'), id: z.uuid() }),
  z.object({ kind: z.literal('notice'), id: z.int() }),
]);

export type MailOrder = z.infer<typeof mailOrder>;

/** Kept in the database so that any transaction can ask, and no mail piles up where none is ever sent. */
export async function switchMail(db: Database, on: boolean): Promise<void> {
  const value = String(on);
  await db
    .insert(installation)
    .values({ key: SWITCH, value })
    .onConflictDoUpdate({ target: installation.key, set: { value } });
}

export async function queueMail(tx: Database, order: MailOrder): Promise<void> {
  await tx.execute(
    sql`select graphile_worker.add_job(${MAIL_TASK}, ${JSON.stringify(order)}::json, max_attempts => ${TRIES})
        from ${installation} where ${installation.key} = ${SWITCH} and ${installation.value} = 'true'`,
  );
}
