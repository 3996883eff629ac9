/** The message of an error, and those of the errors behind it. */
export function causesOf(error: unknown): string[] {
  if (error instanceof AggregateError) return error.errors.flatMap(causesOf);
  return error instanceof Error ? [error.message, ...(error.cause ? causesOf(error.cause) : [])] : [String(error)];
}
