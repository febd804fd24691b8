/** A call that cannot be carried out. Its message says why and what to do, and the exit code is 2. */
export class UsageError extends Error {}

/** What to tell the user whose call ended in `error`. */
export function explainFailure(error: unknown): string {
  const stack = error instanceof Error ? error.stack : error;
  return `specdoc: ${error instanceof UsageError ? error.message : `Please report this as a bug.\n${stack}`}`;
}
