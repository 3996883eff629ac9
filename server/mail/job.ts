import { addAbortListener } from 'node:events';
import { sql } from 'drizzle-orm';
import { createTransport } from 'mailer';
import type { Database } from '../../db/client';
import { isLoopback, policyOf } from '../auth/settings';
import type { Work } from '../jobs';
import type { Settings } from '../settings';
import { letterFor } from './letters';
import { MAIL_TASK, mailOrder } from './queue';
import { render } from './render';

const PATIENCE_MS = 20_000;
const LIMIT_SECONDS = 60;

/** Nothing waits long for a slow mail server, and a stop not at all: the job fails, and is tried again. */
function inTime(sending: Promise<unknown>, stopping: AbortSignal): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error('The mail server took too long')), 1000 * LIMIT_SECONDS).unref();
    const listener = addAbortListener(stopping, () => reject(new Error('Bentang stopped before the mail was sent')));
    void sending.then(resolve, reject).finally(() => {
      clearTimeout(timer);
      listener[Symbol.dispose]();
    });
  });
}

/** The queue itself would leave the mail of a killed process locked for four hours. */
async function releaseAbandoned(db: Database): Promise<void> {
  await db.execute(
    sql`select graphile_worker.force_unlock_workers(array_agg(locked_by)) from graphile_worker.jobs
        where task_identifier = ${MAIL_TASK} and locked_at < now() - make_interval(secs => ${LIMIT_SECONDS + 30})
        having count(*) > 0`,
  );
}

/** Nothing without a mail server: the jobs are then left for a process that has one. */
export function mailing(db: Database, settings: Settings, stopping: AbortSignal): Work[] {
  const { BENTANG_SMTP_URL: url, BENTANG_MAIL_FROM: from, BENTANG_URL: site } = settings;
  if (!url || !site) return [];
  const transport = createTransport(
    {
      url,
      // The mail server's password does not cross a network in the clear.
      requireTLS: new URL(url).password !== '' && !isLoopback(url),
      connectionTimeout: PATIENCE_MS,
      greetingTimeout: PATIENCE_MS,
      socketTimeout: 1000 * LIMIT_SECONDS,
    },
    { from, headers: { 'auto-submitted': 'auto-generated' } },
  );
  const send = async (payload: unknown): Promise<void> => {
    const letter = await letterFor(db, policyOf(settings), mailOrder.parse(payload));
    if (letter)
      await inTime(transport.sendMail({ to: { name: '', address: letter.to }, ...render(letter, site) }), stopping);
  };
  return [{ concurrency: 2, taskList: { [MAIL_TASK]: send }, recover: () => releaseAbandoned(db) }];
}
