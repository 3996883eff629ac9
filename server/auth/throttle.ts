import { and, eq, gt, sql, type SQL } from 'drizzle-orm';
import type { Database } from '../../db/client';
import { attempts } from '../../db/schema';
import { Refusal } from '../refusal';
import { normalised } from './accounts';
import { hashOf } from './tokens';

const WINDOW_MINUTES = 15;
const FAMILIAR_DAYS = 90;

type Scope = 'client' | 'pair' | 'account';

/** Attempts in a window: from one client, from one client on one account, and on one account from anywhere. */
export const RULES = {
  password: { client: 100, pair: 10, account: 50 },
  signUp: { client: 50 },
  reset: { client: 20, account: 3 },
  link: { client: 20 },
  confirm: { account: 3 },
  invite: { account: 50 },
} as const satisfies Record<string, Partial<Record<Scope, number>>>;

/** The email is counted as it was typed, whether or not an account has it, so a refusal tells nothing. */
export interface Attempt {
  readonly email: string;
  readonly client: string;
}

type Counter = Pick<typeof attempts.$inferSelect, 'rule' | 'account' | 'client'>;

const FAMILIAR = 'familiar';
const target = [attempts.account, attempts.rule, attempts.client];
const isCurrent = gt(attempts.expiresAt, sql`now()`);

// People type their password in the wrong field.
const keyOf = (email: string): string => hashOf(normalised(email));

function counterOf(rule: string, scope: Scope, { email, client }: Attempt): Counter {
  return { rule, account: scope === 'client' ? '' : keyOf(email), client: scope === 'account' ? '' : client };
}

const is = ({ rule, account, client }: Counter): SQL | undefined =>
  and(eq(attempts.rule, rule), eq(attempts.account, account), eq(attempts.client, client));

/** False at the limit. A refusal is not counted, so it does not make the wait longer. */
async function count(db: Database, counter: Counter, limit: number): Promise<boolean> {
  const expiresAt = sql`now() + make_interval(mins => ${WINDOW_MINUTES})`;
  const counted = await db
    .insert(attempts)
    .values({ ...counter, count: 1, expiresAt })
    .onConflictDoUpdate({
      target,
      set: {
        count: sql`case when ${isCurrent} then ${attempts.count} + 1 else 1 end`,
        expiresAt: sql`case when ${isCurrent} then ${attempts.expiresAt} else ${expiresAt} end`,
      },
      setWhere: sql`${attempts.count} < ${limit} or not (${isCurrent})`,
    })
    .returning();
  return counted.length > 0;
}

/** An attempt is counted before it is made, or many at once would all pass. The function returned takes it back. */
export async function takeTurn(db: Database, rule: keyof typeof RULES, attempt: Attempt): Promise<() => Promise<void>> {
  const limits: Partial<Record<Scope, number>> = { ...RULES[rule] };
  // Strangers who use up the account's guesses do not shut its holder out of the places where they work.
  if (rule === 'password' && (await db.$count(attempts, and(is(counterOf(FAMILIAR, 'pair', attempt)), isCurrent))) > 0)
    delete limits.account;

  const taken: Counter[] = [];
  async function giveBack(): Promise<void> {
    for (const counter of taken)
      await db
        .update(attempts)
        .set({ count: sql`greatest(${attempts.count} - 1, 0)` })
        .where(is(counter));
  }
  for (const [scope, limit] of Object.entries(limits) as [Scope, number][]) {
    const counter = counterOf(rule, scope, attempt);
    if (!(await count(db, counter, limit))) {
      await giveBack();
      throw new Refusal('many-attempts');
    }
    taken.push(counter);
  }
  return giveBack;
}

/** The account's holder has been seen at this client. */
export async function recognise(db: Database, attempt: Attempt): Promise<void> {
  const expiresAt = sql`now() + make_interval(days => ${FAMILIAR_DAYS})`;
  await db
    .insert(attempts)
    .values({ ...counterOf(FAMILIAR, 'pair', attempt), count: 0, expiresAt })
    .onConflictDoUpdate({ target, set: { expiresAt } });
}

/** Guesses at a password that is gone no longer matter. */
export async function forgetGuesses(db: Database, email: string): Promise<void> {
  await db.delete(attempts).where(and(eq(attempts.account, keyOf(email)), eq(attempts.rule, 'password')));
}
