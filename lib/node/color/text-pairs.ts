// The pairs that the additions define for colours that text asks for.
import { native } from '../../native/load.js';
import { OK } from '../../core/status.js';
import { COLOR_PAIRS } from '../../core/variables.js';
import { poolsOf } from '../../screen/pair-pool.js';
import { perScreen, type ScreenState } from '../../screen/state.js';

const pairsOf = perScreen((screen) => ({
  pool: poolsOf(screen).text,
  byColors: new Map<number, number>(),
  /** The key of each pair in `byColors`. */
  keys: new Map<number, number>(),
}));

const keyOf = (fg: number, bg: number): number => fg + 1 + (bg + 1) * 2 ** 25;

function holds(pair: number, fg: number, bg: number): boolean {
  const colors = native.extended_pair_content(pair);
  return colors !== null && colors[0] === fg && colors[1] === bg;
}

/** Pairs are taken from the top down, out of the way of the application's own. */
function takeFree(screen: ScreenState, fg: number, bg: number): number | undefined {
  const pools = poolsOf(screen);
  let pair = Math.min(pools.nextForText, COLOR_PAIRS - 1);
  while (pair > 0 && (pools.text.has(pair) || !holds(pair, 0, 0))) pair--;
  pools.nextForText = pair;
  if (pair <= 0 || native.init_extended_pair(pair, fg, bg) !== OK) return undefined;
  pools.freed.delete(pair);
  pools.text.add(pair);
  return pair;
}

export function pairFor(screen: ScreenState, fg: number, bg: number): number | undefined {
  const { pool, byColors, keys } = pairsOf(screen);
  const key = keyOf(fg, bg);
  const known = byColors.get(key);
  if (known !== undefined && holds(known, fg, bg)) {
    pool.noteGiven(known);
    return known;
  }
  const pair = takeFree(screen, fg, bg) ?? pool.reuse(fg, bg);
  if (pair === undefined) return undefined;
  const oldKey = keys.get(pair);
  if (oldKey !== undefined && byColors.get(oldKey) === pair) byColors.delete(oldKey);
  keys.set(pair, key);
  byColors.set(key, pair);
  return pair;
}
