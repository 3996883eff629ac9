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
  invitationDays: 30,
  /** Of a request, a message on a socket, or an imported file. */
  bytes: 8 * 1024 * 1024,
} as const;
