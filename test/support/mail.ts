import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { SMTPServer } from 'smtp-server';

const bytesOf = (body: string, encoding: string) =>
  /^b/i.test(encoding)
    ? Buffer.from(body, 'base64')
    : Buffer.from(
        body.replaceAll('=\r\n', '').replace(/=([0-9A-F]{2})/g, (_, hex) => String.fromCharCode(parseInt(hex, 16))),
        'latin1',
      );

/** Enough of MIME for a message of one part. */
function read(raw: string, to: string[]) {
  const [head, ...rest] = raw.split('\r\n\r\n');
  const lines = head.replace(/\r\n[ \t]+/g, ' ').split('\r\n');
  const headers = Object.fromEntries(
    lines.map((line) => [line.split(':')[0].toLowerCase(), line.replace(/^.*?: /, '')]),
  );
  const subject = headers.subject.replace(/=\?UTF-8\?([BQ])\?(.*?)\?=( (?==\?))?/g, (_, encoding, word) =>
    bytesOf(word.replaceAll('_', ' '), encoding).toString(),
  );
  const [encoding, body] = [headers['content-transfer-encoding'], rest.join('\r\n\r\n')];
  const words = (encoding === '7bit' ? body : bytesOf(body, encoding).toString()).replaceAll('\r\n', '\n');
  const link = /^http\S+$/m.exec(words)?.[0] ?? '';
  return { to, headers, subject, text: words, link, token: link.replace(/.*\//, '') };
}

/** A mail server on loopback that asks for a password. `atEnd` is given the way to stop it. */
export async function mailServer(atEnd: (stop: () => Promise<void>) => void) {
  const unread: ReturnType<typeof read>[] = [];
  const state = { refusing: false };
  const smtp = new SMTPServer({
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 100,
    onConnect: (_session, done) =>
      done(state.refusing ? Object.assign(new Error('Busy'), { responseCode: 421 }) : null),
    onAuth: ({ password }, _session, done) => done(null, password === 'p@ss' ? { user: 'bentang' } : {}),
    async onData(stream, { envelope }, done) {
      unread.push(
        read(
          await text(stream),
          envelope.rcptTo.map(({ address }) => address),
        ),
      );
      smtp.emit('letter');
      done();
    },
  });
  // A sender that stops drops its connection.
  smtp.on('error', () => undefined);
  await once(smtp.listen(0, '127.0.0.1'), 'listening');
  atEnd(() => new Promise((resolve) => smtp.close(resolve)));
  return {
    state,
    settings: (site: string) => ({
      BENTANG_URL: site,
      BENTANG_SMTP_URL: `smtp://bentang:p%40ss@127.0.0.1:${smtp.server.address().port}`,
      BENTANG_MAIL_FROM: 'Bentang <bentang@example.com>',
    }),
    unreadOf: (email: string) => unread.filter(({ to }) => to.includes(email)),
    /** Waits for a letter, and takes it. */
    async take(email: string, subject = /./) {
      for (;;) {
        const at = unread.findIndex((letter) => letter.to.includes(email) && subject.test(letter.subject));
        if (at >= 0) return unread.splice(at, 1)[0];
        await new Promise((resolve) => smtp.once('letter', resolve));
      }
    },
  };
}

/** The mail that has yet to be sent. */
export async function mailJobs(server) {
  const { rows } = await server.platform().db.execute(
    `select jobs.* from graphile_worker._private_jobs jobs
     join graphile_worker._private_tasks tasks on tasks.id = task_id where identifier = 'mail'`,
  );
  return rows;
}
