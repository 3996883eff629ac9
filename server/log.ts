import pino from 'pino';

interface LoggedError {
  readonly message: string;
  readonly code?: unknown;
  readonly stack?: string[];
  readonly cause?: LoggedError;
}

/** Drivers hang their connection, or a query's values, on an error. Neither belongs in a log. */
export function describeError(error: unknown): LoggedError {
  if (!(error instanceof Error)) return { message: String(error) };
  return {
    message: 'query' in error ? `Failed query: ${String(error.query)}` : error.message,
    code: 'code' in error ? error.code : undefined,
    stack: error.stack?.match(/(?<=^ {4}at ).*/gm) ?? undefined,
    cause: error.cause === undefined ? undefined : describeError(error.cause),
  };
}

/** To standard error, which leaves standard output for what a person has to read. */
export const log = pino(
  { level: 'warn', serializers: { err: describeError } },
  pino.destination({ dest: 2, sync: true }),
);
