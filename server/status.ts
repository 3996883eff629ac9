import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'drizzle-orm';
import { ENGINE_VERSION } from '@bentang/project';
import type { Database } from '../db/client';
import { pathOf, sendJson } from './listener';
import { registry } from './metrics';

const PATIENCE_MS = 3000;

export interface Watched {
  readonly db: Database;
  /** Whether it hears the other instances. */
  readonly isListening?: () => boolean;
  /** Whether a request may read the metrics. */
  readonly mayScrape: (request: IncomingMessage) => boolean;
}

const digestOf = (text: string): Buffer => createHash('sha256').update(text).digest();

export function bearerOf(token: string): Watched['mayScrape'] {
  return ({ headers }) => timingSafeEqual(digestOf(headers.authorization ?? ''), digestOf(`Bearer ${token}`));
}

async function answerState({ db }: Watched, isListening: boolean, response: ServerResponse): Promise<void> {
  const isReachable = await Promise.race([
    db.execute(sql`select 1`).catch(() => false),
    sleep(PATIENCE_MS, false, { ref: false }),
  ]);
  const status = isReachable ? (isListening ? 'ok' : 'no-events') : 'no-database';
  sendJson(response, status === 'ok' ? 200 : 503, { status, engine: ENGINE_VERSION });
}

async function answerMetrics(watched: Watched, request: IncomingMessage, response: ServerResponse): Promise<void> {
  if (!watched.mayScrape(request))
    return sendJson(response, 401, { error: 'Send BENTANG_METRICS_TOKEN as a bearer token.' });
  const text = await registry.metrics();
  response.writeHead(200, { 'content-type': registry.contentType, 'cache-control': 'no-store' }).end(text);
}

/** Health, readiness and metrics. Nothing for any other request. */
export function answerStatus(
  watched: Watched,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> | undefined {
  const path = pathOf(request);
  if (path === '/api/health') return answerState(watched, true, response);
  if (path === '/api/ready') return answerState(watched, watched.isListening?.() ?? true, response);
  return path === '/metrics' ? answerMetrics(watched, request, response) : undefined;
}
