import { native } from '../native/load.js';
import { checkInt } from '../core/check.js';
import { checkPair, lacksPair } from '../core/pair.js';
import { COLOR_IS_OFF } from '../core/reasons.js';
import { ERR, explain, fail } from '../core/status.js';
import type { ColorNumber, PairNumber } from '../core/types.js';
import { COLOR_PAIRS } from '../core/variables.js';
import { notePair, poolsOf } from '../screen/pair-pool.js';
import { requireScreen, type ScreenState } from '../screen/state.js';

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

/**
 * Gives a pair with these colours, defining one if need be. With none left it reuses the oldest, or
 * after `useModernTerminal` the one that will be missed least.
 */
export function alloc_pair(fg: ColorNumber, bg: ColorNumber): PairNumber {
  const fn = 'alloc_pair';
  const screen = requireScreen(fn);
  const known = native.find_pair(checkInt(fn, 'fg', fg), checkInt(fn, 'bg', bg));
  if (COLOR_PAIRS === 0) return withoutColor(fn, screen);
  if (known === ERR) return definePair(fn, screen, fg, bg);
  poolsOf(screen).allocated.noteGiven(known);
  return known;
}

/** Pair 0 can be drawn in, where `ERR` would make the next call throw. */
function withoutColor(fn: string, { setup: { terminal } }: ScreenState): number {
  const { modern, noColor } = terminal.features;
  return modern && (noColor || !native.has_colors()) ? 0 : fail(fn, COLOR_IS_OFF);
}

function takeFree(screen: ScreenState, fg: number, bg: number): number {
  const pools = poolsOf(screen);
  const { allocated, defined, freed } = pools;
  if (pools.asksNcurses) {
    const pair = native.alloc_pair(fg, bg);
    if (pair < COLOR_PAIRS) return pair;
    // ncurses hands out some numbers past COLOR_PAIRS before it starts to reuse any.
    native.free_pair(pair);
    return ERR;
  }
  while (allocated.has(pools.nextFree) || defined.has(pools.nextFree)) pools.nextFree++;
  const pair = pools.nextFree < COLOR_PAIRS ? pools.nextFree : freed.values().next().value;
  if (pair === undefined || native.init_extended_pair(pair, fg, bg) === ERR) return ERR;
  // ncurses 6.2 can find a pair only once its colours have been changed.
  if (native.find_pair(fg, bg) === ERR)
    for (const ink of [Number(fg === 0), fg]) native.initUnseenPair(pair, ink, bg);
  return pair;
}

function definePair(fn: string, screen: ScreenState, fg: number, bg: number): number {
  const pools = poolsOf(screen);
  const free = takeFree(screen, fg, bg);
  if (free !== ERR) {
    pools.freed.delete(free);
    pools.allocated.add(free);
    return free;
  }
  const reused = pools.allocated.reuse(fg, bg);
  if (reused === undefined)
    return fail(fn, 'this terminal lacks one of the colours, or init_pair has taken every pair');
  // Asked again, ncurses would search its table each time, and grow it without end.
  pools.asksNcurses = false;
  return reused;
}

/** Marks a pair as unused, so that `alloc_pair` can give it out again. */
export function free_pair(pair: PairNumber): number {
  const fn = 'free_pair';
  const screen = requireScreen(fn);
  if (lacksPair(fn, checkPair(fn, pair))) return ERR;
  const result = native.free_pair(pair);
  if (result !== ERR) notePair(screen, pair, 'freed');
  return explain(fn, result, 'that pair is not in use');
}
