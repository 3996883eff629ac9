import { randomBytes } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';

const ALWAYS = {
  'x-content-type-options': 'nosniff',
  'x-frame-options': 'DENY',
  // An address may hold a token. `no-referrer` would also blank the Origin of our own requests.
  'referrer-policy': 'same-origin',
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-resource-policy': 'same-origin',
  'permissions-policy': 'camera=(), microphone=(), geolocation=(), payment=(), usb=()',
};

const YEAR_SECONDS = 365 * 24 * 3600;

export const isHttps = (publicUrl: string | undefined): boolean => /^https:/i.test(publicUrl ?? '');

function contentPolicy(nonce: string): string {
  // React rebuilds the server's stack traces with eval, in development only.
  const debugging = process.env.NODE_ENV === 'development' ? " 'unsafe-eval'" : '';
  return [
    "default-src 'self'",
    `script-src 'nonce-${nonce}' 'strict-dynamic'${debugging}`,
    // KaTeX sets every formula with style attributes, which cannot carry a nonce.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data:",
    // The smallest fonts are inside the style sheet.
    "font-src 'self' data:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join('; ');
}

export function setSecurityHeaders(request: IncomingMessage, response: ServerResponse, publicUrl?: string): void {
  const policy = contentPolicy(randomBytes(16).toString('base64'));
  // Next reads the nonce for its scripts from the request.
  request.headers['content-security-policy'] = policy;
  response.setHeader('content-security-policy', policy);
  for (const [name, value] of Object.entries(ALWAYS)) response.setHeader(name, value);
  if (isHttps(publicUrl)) response.setHeader('strict-transport-security', `max-age=${YEAR_SECONDS}`);
}
