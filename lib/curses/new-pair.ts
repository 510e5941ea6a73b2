import { native } from '../native/load.js';
import { checkInt } from '../core/check.js';
import { checkPair, lacksPair } from '../core/pair.js';
import { COLOR_IS_OFF } from '../core/reasons.js';
import { ERR, explain, fail } from '../core/status.js';
import type { ColorNumber, PairNumber } from '../core/types.js';
import { COLOR_PAIRS } from '../core/variables.js';
import { pairsOf } from '../screen/pairs/allocator.js';
import { requireScreen, type ScreenState } from '../screen/state.js';

/** Returns the pair that has these colours, or `ERR` if there is none. */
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
 * Returns a pair with these colours, and defines one if necessary. If no pair is free, it redefines
 * the oldest one that it allocated. After `useModernTerminal`, it prefers a pair that is not in
 * use.
 */
export function alloc_pair(fg: ColorNumber, bg: ColorNumber): PairNumber {
  const fn = 'alloc_pair';
  const screen = requireScreen(fn);
  checkInt(fn, 'fg', fg);
  checkInt(fn, 'bg', bg);
  if (COLOR_PAIRS === 0) return withoutColor(fn, screen);
  return (
    pairsOf(screen).allocate(fg, bg) ??
    fail(fn, 'this terminal lacks one of the colours, or init_pair has taken every pair')
  );
}

/** Pair 0 can be drawn in, where `ERR` would make the next call throw. */
function withoutColor(fn: string, { setup: { terminal } }: ScreenState): number {
  const { modern, noColor } = terminal.features;
  return modern && (noColor || !native.has_colors()) ? 0 : fail(fn, COLOR_IS_OFF);
}

/** Marks a pair as unused, so that `alloc_pair` can use it again. */
export function free_pair(pair: PairNumber): number {
  const fn = 'free_pair';
  const screen = requireScreen(fn);
  if (lacksPair(fn, checkPair(fn, pair))) return ERR;
  const result = native.free_pair(pair);
  if (result !== ERR) pairsOf(screen).note(pair, 'freed');
  return explain(fn, result, 'that pair is not in use');
}
