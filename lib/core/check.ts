import type { Flag } from './types.js';

export const INT_MAX = 0x7fffffff;
const INT_MIN = -INT_MAX - 1;
export const MAX_SIDE = 32767;
export const MAX_DELAY_MS = 30_000;
const MAX_CELLS = 2 ** 25;
const QUOTED_LENGTH = 40;

/** Names a value without running any of its code, or echoing a control character. */
export function describe(value: unknown): string {
  switch (typeof value) {
    case 'string': {
      const start = value.length > QUOTED_LENGTH ? `${value.slice(0, QUOTED_LENGTH)}…` : value;
      return JSON.stringify(start).replace(
        /[\x7f-\x9f]/g,
        (c) => `\\x${c.charCodeAt(0).toString(16)}`,
      );
    }
    case 'object':
      if (value === null) return 'null';
      return Array.isArray(value) ? 'an array' : 'an object';
    case 'function':
      return 'a function';
    case 'symbol':
      return 'a symbol';
    case 'bigint':
      return `${value}n`;
    default:
      return String(value);
  }
}

const argumentMessage = (fn: string, param: string, allowed: string, value: unknown): string =>
  `${fn}: ${param} must be ${allowed}, but got ${describe(value)}`;

export function typeError(fn: string, param: string, allowed: string, value: unknown): TypeError {
  return new TypeError(argumentMessage(fn, param, allowed, value));
}

export function rangeError(fn: string, param: string, allowed: string, value: unknown): RangeError {
  return new RangeError(argumentMessage(fn, param, allowed, value));
}

/** The error for a value that is not the number wanted. */
export function numberError(fn: string, param: string, allowed: string, value: unknown): Error {
  return (typeof value === 'number' ? rangeError : typeError)(fn, param, allowed, value);
}

// The checks below run on every call. Each builds its error elsewhere, to stay small enough for
// the optimiser to inline.

function integerError(fn: string, param: string, value: unknown, min: number, max: number): Error {
  const rangeMatters = Number.isInteger(value) || min > -INT_MAX;
  const allowed = rangeMatters ? `an integer from ${min} to ${max}` : 'an integer';
  return numberError(fn, param, allowed, value);
}

/** Any of C's ints. */
export function checkInt(fn: string, param: string, value: number): number {
  if (typeof value === 'number' && (value | 0) === value) return value;
  throw integerError(fn, param, value, INT_MIN, INT_MAX);
}

export function checkBetween(
  fn: string,
  param: string,
  value: number,
  min: number,
  max: number,
): number {
  if (Number.isInteger(value) && value >= min && value <= max) return value;
  throw integerError(fn, param, value, min, max);
}

export const checkAtMost = (fn: string, param: string, value: number, max: number): number =>
  checkBetween(fn, param, value, INT_MIN, max);

/**
 * A coordinate or count. A value beyond 65,536 is outside every window, so it is clamped to keep
 * ncurses's sums from overflowing.
 */
export function checkExtent(fn: string, param: string, value: number): number {
  const far = 0x10000;
  return checkInt(fn, param, value) > far ? far : value < -far ? -far : value;
}

/** Accepts 32 bits as a signed or an unsigned number, and returns the signed one. */
export function checkMask(fn: string, param: string, value: number): number {
  if (typeof value === 'number' && ((value | 0) === value || value >>> 0 === value))
    return value | 0;
  throw numberError(fn, param, 'an integer of 32 bits', value);
}

export function checkFlag(fn: string, param: string, value: Flag): boolean {
  if (value === true || value === 1) return true;
  if (value === false || (value as unknown) === 0) return false;
  throw typeError(fn, param, 'true, false, 1 or 0', value);
}

export function checkString(fn: string, param: string, value: string): string {
  if (typeof value === 'string') return value;
  throw typeError(fn, param, 'a string', value);
}

export function checkFunction<F>(fn: string, param: string, value: F): F {
  if (typeof value === 'function') return value;
  throw typeError(fn, param, 'a function', value);
}

export function checkObject<T>(fn: string, param: string, value: T, allowed = 'an object'): T {
  if (typeof value === 'object' && value !== null) return value;
  throw typeError(fn, param, allowed, value);
}

export function checkArray<T>(fn: string, param: string, value: readonly T[]): readonly T[] {
  if (Array.isArray(value)) return value as readonly T[];
  throw typeError(fn, param, 'an array', value);
}

export function checkTimeout(fn: string, timeout: number): number {
  if (typeof timeout === 'number' && timeout >= 0) return timeout;
  throw numberError(fn, 'options.timeout', '0 or more milliseconds', timeout);
}

export function checkFd(fn: string, param: string, value: number): number {
  return checkBetween(fn, param, value, 0, INT_MAX);
}

const optsError = (fn: string, opts: unknown): Error =>
  typeError(fn, 'opts', 'null or left out', opts);

export function checkOpts(fn: string, opts: unknown): void {
  if (opts !== undefined && opts !== null) throw optsError(fn, opts);
}

export function withinSizeLimits(rows: number, cols: number): boolean {
  return rows <= MAX_SIDE && cols <= MAX_SIDE && Math.max(rows, 0) * cols <= MAX_CELLS;
}

/** Refuses a size past the limits. What is too small is left for ncurses to refuse. */
export function checkSize(fn: string, rows: number, cols: number): void {
  checkAtMost(fn, 'nlines', rows, MAX_SIDE);
  checkAtMost(fn, 'ncols', cols, MAX_SIDE);
  if (!withinSizeLimits(rows, cols)) {
    throw rangeError(fn, 'nlines × ncols', `at most ${MAX_CELLS} cells`, rows * cols);
  }
}
