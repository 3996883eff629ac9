export const MB = 1024 * 1024;

/** The browser's forms use the same limits. */
export const LIMITS = {
  name: 120,
  email: 254,
  passwordMin: 10,
  passwordMax: 200,
  message: 500,
  comment: 5000,
  checks: 20_000,
  reviewers: 20,
  /** In one comparison. */
  alternatives: 6,
  invitationDays: 30,
  /** Of a request, a message on a socket, or an imported file. */
  bytes: 8 * MB,
  /** Of a project's shared document, with what Yjs keeps of its history. */
  documentBytes: 32 * MB,
  /** Of the maps and values in that document. */
  nesting: 32,
  /** Of one socket. A client also echoes each move of its teammates. */
  messageRate: { perSecond: 1000, burst: 10_000 },
  byteRate: { perSecond: 2 * MB, burst: 48 * MB },
  /** tRPC calls in one request. */
  batch: 100,
} as const;
