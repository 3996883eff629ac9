import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Platform } from '../platform';
import { CLIENT_HEADER } from './bridge';
import { isOwnOrigin } from './origin';

/** The pages take only next-auth's forms, which it reads whole, with no limit of its own. */
const FORM_BYTES = 16 * 1024;

function objection({ method, headers }: IncomingMessage, publicUrl: string | undefined): [number, string] | undefined {
  if (method === 'GET' || method === 'HEAD') return undefined;
  if (!isOwnOrigin(headers, publicUrl)) return [403, 'The request comes from another site.'];
  if (headers['transfer-encoding']) return [411, 'The request must state its length.'];
  return Number(headers['content-length']) > FORM_BYTES ? [413, 'The request is too large.'] : undefined;
}

/** Readies a request for the pages. If they must not see it, it is answered here and the result is false. */
export function admitToPages(
  { authenticator, publicUrl }: Pick<Platform, 'authenticator' | 'publicUrl'>,
  request: IncomingMessage,
  response: ServerResponse,
): boolean {
  request.headers[CLIENT_HEADER] = authenticator.clientOf(request);
  const [status, error] = objection(request, publicUrl) ?? [];
  if (status) response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify({ error }));
  return !status;
}
