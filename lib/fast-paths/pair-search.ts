// Keeps the results of `find_pair` until a pair changes, because a picture asks for each cell.
import type { NativeFunctions } from '../native/addon.js';

const CHANGING_PAIRS = [
  'alloc_pair',
  'assume_default_colors',
  'closeScreen',
  'free_pair',
  'init_extended_pair',
  'initUnseenPair',
  'reset_color_pairs',
  'start_color',
] as const;

const enum Cache {
  RESULTS = 1024,
  /** The count of changes, two colours and their pair. */
  RESULT_SIZE = 4,
}

export function cachePairSearch(core: NativeFunctions): Partial<NativeFunctions> {
  const search = core.find_pair;
  const results = new Float64Array(Cache.RESULTS * Cache.RESULT_SIZE);
  let changes = 1;

  const find_pair = (fg: number, bg: number): number => {
    const at = ((fg + Math.imul(bg, 257)) & (Cache.RESULTS - 1)) * Cache.RESULT_SIZE;
    if (results[at] !== changes || results[at + 1] !== fg || results[at + 2] !== bg) {
      results[at] = changes;
      results[at + 1] = fg;
      results[at + 2] = bg;
      results[at + 3] = search(fg, bg);
    }
    return (results[at + 3] as number) | 0;
  };

  const countingChange =
    (change: (...values: number[]) => unknown) =>
    (...values: number[]): unknown => {
      changes++;
      return change(...values);
    };

  return {
    find_pair,
    ...Object.fromEntries(CHANGING_PAIRS.map((name) => [name, countingChange(core[name])])),
  };
}
