// The pairs that the additions define for colours that text asks for.
import { native } from '../../native/load.js';
import { OK } from '../../core/status.js';
import { COLOR_PAIRS } from '../../core/variables.js';
import { perScreen, type ScreenState } from '../../screen/state.js';

/** By their colours, oldest first. */
const pairsOf = perScreen(() => ({ byColors: new Map<number, number>(), nextFree: Infinity }));

const keyOf = (fg: number, bg: number): number => fg + 1 + (bg + 1) * 2 ** 25;

function holds(pair: number, fg: number, bg: number): boolean {
  const colors = native.extended_pair_content(pair);
  return colors !== null && colors[0] === fg && colors[1] === bg;
}

/** Pairs are taken from the top down, out of the way of the application's own. */
export function pairFor(screen: ScreenState, fg: number, bg: number): number | undefined {
  const pairs = pairsOf(screen);
  let pair = pairs.byColors.get(keyOf(fg, bg));
  if (pair !== undefined && holds(pair, fg, bg)) return pair;

  pairs.nextFree = Math.min(pairs.nextFree, COLOR_PAIRS - 1);
  while (pairs.nextFree > 0 && !holds(pairs.nextFree, 0, 0)) pairs.nextFree--;
  if (pairs.nextFree > 0) {
    pair = pairs.nextFree--;
  } else {
    const [oldest] = pairs.byColors;
    if (oldest === undefined) return undefined;
    pairs.byColors.delete(oldest[0]);
    pair = oldest[1];
  }
  pairs.byColors.set(keyOf(fg, bg), pair);
  return native.init_extended_pair(pair, fg, bg) === OK ? pair : undefined;
}
