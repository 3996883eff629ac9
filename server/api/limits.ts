/** The browser's forms use the same limits. */
export const LIMITS = {
  name: 120,
  email: 254,
  passwordMin: 10,
  passwordMax: 200,
  message: 500,
  comment: 5000,
  checks: 5000,
} as const;
