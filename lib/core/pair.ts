// Every colour pair passes through here before any native call.
import { INT_MAX, numberError } from './check.js';
import { fail } from './status.js';
import { COLOR_PAIRS } from './variables.js';

export const MAX_PACKED_PAIR = 255;

export const packPair = (pair: number): number => pair << 8;
export const unpackPair = (mask: number): number => (mask >> 8) & MAX_PACKED_PAIR;

/** Refuses what is a pair on no terminal. */
export function checkPair(fn: string, pair: number): number {
  if (typeof pair === 'number' && (pair & INT_MAX) === pair) return pair;
  throw numberError(fn, 'pair', `an integer from 0 to ${INT_MAX}`, pair);
}

/** With colour off, any pair may be set. */
export const hasPair = (pair: number): boolean => pair < COLOR_PAIRS || COLOR_PAIRS === 0;

/** Whether colour is on and this terminal has no such pair. If so, records that as the reason. */
export function lacksPair(fn: string, pair: number): boolean {
  if (hasPair(pair)) return false;
  fail(fn, `this terminal has pairs 0 to ${COLOR_PAIRS - 1}, so there is no pair ${pair}`);
  return true;
}
