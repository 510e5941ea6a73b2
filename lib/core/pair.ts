// Every colour pair passes through here before any native call.
import { INT_MAX, numberError } from './check.js';
import { fail } from './status.js';
import { COLOR_PAIRS } from './variables.js';

export const MAX_PACKED_PAIR = 255;

export const packPair = (pair: number): number => pair << 8;
export const unpackPair = (mask: number): number => (mask >> 8) & 0xff;

/** Refuses what is a pair on no terminal. */
export function checkPair(fn: string, pair: number): number {
  if (typeof pair === 'number' && (pair | 0) === pair && pair >= 0) return pair | 0;
  throw pairError(fn, pair);
}

const pairError = (fn: string, pair: unknown): Error =>
  numberError(fn, 'pair', `an integer from 0 to ${INT_MAX}`, pair);

/**
 * Whether colour is on and this terminal has no such pair. If so, records that as the reason. With
 * colour off, any pair may be set.
 */
export function lacksPair(fn: string, pair: number): boolean {
  return pair >= COLOR_PAIRS && COLOR_PAIRS !== 0 && failForPair(fn, pair);
}

function failForPair(fn: string, pair: number): true {
  fail(fn, `this terminal has pairs 0 to ${COLOR_PAIRS - 1}, so there is no pair ${pair}`);
  return true;
}
