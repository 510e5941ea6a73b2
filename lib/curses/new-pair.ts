import { native } from '../native/load.js';
import { checkInt } from '../core/check.js';
import { checkPair, lacksPair } from '../core/pair.js';
import { COLOR_IS_OFF } from '../core/reasons.js';
import { ERR, explain, fail } from '../core/status.js';
import type { ColorNumber, PairNumber } from '../core/types.js';
import { COLOR_PAIRS } from '../core/variables.js';
import { requireScreen } from '../screen/state.js';

/** Gives the pair that has these colours, or `ERR` if there is none. */
export function find_pair(fg: ColorNumber, bg: ColorNumber): PairNumber {
  const fn = 'find_pair';
  requireScreen(fn);
  return explain(
    fn,
    native.find_pair(checkInt(fn, 'fg', fg), checkInt(fn, 'bg', bg)),
    'no pair has those colours',
  );
}

/** Gives a pair with these colours, defining one if need be. With none left it reuses the oldest. */
export function alloc_pair(fg: ColorNumber, bg: ColorNumber): PairNumber {
  const fn = 'alloc_pair';
  const { allocatedPairs } = requireScreen(fn);
  const known = native.find_pair(checkInt(fn, 'fg', fg), checkInt(fn, 'bg', bg));
  if (COLOR_PAIRS === 0) return fail(fn, COLOR_IS_OFF);
  return known === ERR ? definePair(fn, allocatedPairs, fg, bg) : known;
}

function definePair(fn: string, allocatedPairs: Set<number>, fg: number, bg: number): number {
  let pair = native.alloc_pair(fg, bg);
  // ncurses hands out some numbers past COLOR_PAIRS before it starts to reuse any.
  if (pair >= COLOR_PAIRS) native.free_pair(pair);
  if (pair >= COLOR_PAIRS || pair === ERR) {
    const [oldest] = allocatedPairs;
    if (oldest === undefined || native.init_extended_pair(oldest, fg, bg) === ERR) {
      return fail(fn, 'this terminal lacks one of the colours, or init_pair has taken every pair');
    }
    pair = oldest;
  }
  allocatedPairs.delete(pair);
  allocatedPairs.add(pair);
  return pair;
}

/** Marks a pair as unused, so that `alloc_pair` can give it out again. */
export function free_pair(pair: PairNumber): number {
  const fn = 'free_pair';
  const { allocatedPairs } = requireScreen(fn);
  if (lacksPair(fn, checkPair(fn, pair))) return ERR;
  allocatedPairs.delete(pair);
  return explain(fn, native.free_pair(pair), 'that pair is not in use');
}
