/** The result of a call that worked. */
export const OK = 0;
/** The result of a call that did not. {@link lastError} says why. */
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

/** Why the latest failed call gave `ERR` or `null`, as a sentence. `null` if none has failed. */
export function lastError(): string | null {
  return failureReason === null ? null : `${failedFunction}: ${failureReason}.`;
}
