// Keeps the results of `find_pair` until a pair changes, because a picture asks for each cell.
import type { NativeFunctions } from '../native/addon.js';

const CHANGING_PAIRS = [
  'alloc_pair',
  'assume_default_colors',
  'closeScreen',
  'free_pair',
  'init_extended_pair',
  'initDecoratedPair',
  'initUnseenPair',
  'reset_color_pairs',
  'start_color',
] as const;

const enum Cache {
  /** Four times the most pairs, so that few collide. Memory is taken only as it is used. */
  BITS = 18,
  RESULTS = 1 << BITS,
  /** The count of changes, two colours and their pair. */
  RESULT_SIZE = 4,
}

const HASH = 0x9e3779b1;

export function cachePairSearch(core: NativeFunctions): Partial<NativeFunctions> {
  const search = core.find_pair;
  const results = new Int32Array(Cache.RESULTS * Cache.RESULT_SIZE);
  let changes = 1;

  const find_pair = (fg: number, bg: number): number => {
    const at = (Math.imul(fg + Math.imul(bg, 257), HASH) >>> (32 - Cache.BITS)) * Cache.RESULT_SIZE;
    if (results[at] !== changes || results[at + 1] !== fg || results[at + 2] !== bg) {
      results[at] = changes;
      results[at + 1] = fg;
      results[at + 2] = bg;
      results[at + 3] = search(fg, bg);
    }
    return results[at + 3] as number;
  };

  const countingChange =
    (change: (...values: never[]) => unknown) =>
    (...values: never[]): unknown => {
      changes = (changes % 0x7fffffff) + 1;
      return change(...values);
    };

  return {
    find_pair,
    ...Object.fromEntries(CHANGING_PAIRS.map((name) => [name, countingChange(core[name])])),
  };
}
