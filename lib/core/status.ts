/** The result of a call that succeeded. */
export const OK = 0;
/** The result of a call that failed. {@link lastError} returns the reason. */
export const ERR = -1;

let failedFunction = '';
let failureReason: string | null = null;

/** Records why `fn` failed, and returns ERR. */
export function fail(fn: string, reason: string): number {
  failedFunction = fn;
  failureReason = reason;
  return ERR;
}

/** The same, for a function whose failure is `null`. */
export function failNull(fn: string, reason: string): null {
  fail(fn, reason);
  return null;
}

/** Passes on a result of ncurses, recording the reason if it is ERR. */
export function explain(fn: string, result: number, reason = 'ncurses refused the call'): number {
  return result === ERR ? fail(fn, reason) : result;
}

/**
 * Explains why the most recent failed call returned `ERR` or `null`. As with `errno` in C, a
 * successful call does not clear it.
 *
 * @returns The name of the function and the reason, or `null` if no call has failed yet.
 * @example
 * ```ts
 * if (mvaddstr(999, 0, 'text') === ERR) {
 *   console.error(lastError()); // mvaddstr: (999, 0) is outside the window.
 * }
 * ```
 */
export function lastError(): string | null {
  return failureReason === null ? null : `${failedFunction}: ${failureReason}.`;
}
