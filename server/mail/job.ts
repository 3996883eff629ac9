import { addAbortListener } from 'node:events';
import { createTransport } from 'mailer';
import type { Database } from '../../db/client';
import { isLoopback, policyOf } from '../auth/settings';
import type { Work } from '../jobs';
import type { Settings } from '../settings';
import { letterFor } from './letters';
import { MAIL_TASK, mailOrder } from './queue';
import { render } from './render';

const PATIENCE_MS = 20_000;

/** A stop does not wait for a slow mail server: the job fails, and is tried again. */
function unlessStopped(sending: Promise<unknown>, stopping: AbortSignal): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const listener = addAbortListener(stopping, () => reject(new Error('Bentang stopped before the mail was sent')));
    sending.then(resolve, reject).finally(() => listener[Symbol.dispose]());
  });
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
      socketTimeout: 3 * PATIENCE_MS,
    },
    { from, headers: { 'auto-submitted': 'auto-generated' } },
  );
  const send = async (payload: unknown): Promise<void> => {
    const letter = await letterFor(db, policyOf(settings), mailOrder.parse(payload));
    if (letter)
      await unlessStopped(
        transport.sendMail({ to: { name: '', address: letter.to }, ...render(letter, site) }),
        stopping,
      );
  };
  return [{ concurrency: 2, taskList: { [MAIL_TASK]: send } }];
}
