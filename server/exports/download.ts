import type { IncomingMessage, ServerResponse } from 'node:http';
import { and, eq } from 'drizzle-orm';
import { MEDIA_TYPES } from '@bentang/documents/formats';
import { documentJobs } from '../../db/schema';
import { uuid } from '../api/schemas';
import type { Platform } from '../platform';
import { membershipOf } from '../projects/members';
import { refusals } from '../refusal';

/** Only for the person who asked, and only while they are a member. */
export async function answerDownload(
  { db, authenticator }: Platform,
  id: string,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const refuse = (status: number, reason: keyof typeof refusals): void =>
    void response.writeHead(status, { 'content-type': 'text/plain' }).end(refusals[reason][1]);
  response.setHeader('cache-control', 'no-store');
  const session = await authenticator.sessionOf(request.headers.cookie);
  if (!session) return refuse(401, 'signed-out');
  const [job] = uuid.safeParse(id).success
    ? await db
        .select()
        .from(documentJobs)
        .where(and(eq(documentJobs.id, id), eq(documentJobs.userId, session.user.id)))
    : [];
  if (!job?.content || !(await membershipOf(db, job))) return refuse(404, 'no-export');
  const name = encodeURIComponent(job.fileName).replace(/[()]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
  response
    .writeHead(200, {
      'content-type': MEDIA_TYPES[job.order.format],
      'content-length': job.content.length,
      'content-disposition': `attachment; filename*=UTF-8''${name}`,
    })
    .end(job.content);
}
