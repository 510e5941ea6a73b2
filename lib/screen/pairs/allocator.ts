// Chooses the pair numbers for `alloc_pair`, and for the colours that text asks for.
import { native } from '../../native/load.js';
import { ERR } from '../../core/status.js';
import { COLOR_PAIRS } from '../../core/variables.js';
import { type Decoration, initPair } from './decoration.js';
import { PairPool } from './pool.js';
import { perScreen, type ScreenState } from '../state.js';

type Key = number | string;

const keyOf = (fg: number, bg: number, decoration?: Decoration): Key =>
  decoration
    ? `${fg} ${bg} ${decoration.underline} ${decoration.address}`
    : fg + 1 + (bg + 1) * 2 ** 25;

class PairAllocator {
  /** The two pools are the same object after `useModernTerminal`. */
  readonly #allocPool: PairPool;
  readonly #textPool: PairPool;
  /** Every pair that is in a pool, or that the application has defined by number. */
  readonly #taken = new Set<number>();
  readonly #freed = new Set<number>();
  /** No pair below the first or above the second is free, unless it is in `#freed`. */
  #lowest = 1;
  #highest = Infinity;
  /** `alloc_pair` returns C's numbers until they run out. Some versions would then reuse any pair. */
  #asksNcurses: boolean;
  /** The pairs of text by their colours, and the reverse. */
  readonly #textPairs = new Map<Key, number>();
  readonly #textKeys = new Map<number, Key>();

  constructor(screen: ScreenState) {
    const { modern } = screen.setup.terminal.features;
    this.#allocPool = new PairPool(screen);
    this.#textPool = modern ? this.#allocPool : new PairPool(screen);
    this.#asksNcurses = !modern;
  }

  /** Returns any pair that has these colours, and otherwise defines the lowest free one. */
  allocate(fg: number, bg: number): number | undefined {
    const known = native.find_pair(fg, bg);
    if (known !== ERR) {
      // A pair of text becomes the application's, so that later text cannot redefine it.
      if (this.#textPool !== this.#allocPool && this.#textKeys.has(known))
        this.#take(this.#allocPool, known, fg, bg);
      this.#allocPool.noteReturned(known);
      return known;
    }
    const free = this.#asksNcurses ? askNcurses(fg, bg) : define(this.#lowestFree(), fg, bg);
    const pair = this.#take(this.#allocPool, free, fg, bg);
    // Asked again, ncurses would search its table each time, and grow it without end.
    if (pair !== free) this.#asksNcurses = false;
    return pair;
  }

  /** For `rgbPair`, whose result is often stored, so that other pairs are reused before it. */
  allocateToKeep(fg: number, bg: number, decoration?: Decoration): number | undefined {
    // Only a screen whose two pools are the same has decorations.
    const pair = decoration ? this.allocateForText(fg, bg, decoration) : this.allocate(fg, bg);
    if (pair !== undefined) this.#allocPool.keep(pair, Boolean(decoration?.address));
    return pair;
  }

  /** Text never shares the application's pairs. It takes the highest, which are the least used. */
  allocateForText(fg: number, bg: number, decoration?: Decoration): number | undefined {
    const key = keyOf(fg, bg, decoration);
    const known = this.#textPairs.get(key);
    if (known !== undefined) {
      this.#textPool.noteReturned(known);
      return known;
    }
    const free = define(this.#highestFree(), fg, bg, decoration);
    const pair = this.#take(this.#textPool, free, fg, bg, decoration);
    if (pair === undefined) return undefined;
    this.#textPairs.set(key, pair);
    this.#textKeys.set(pair, key);
    return pair;
  }

  /** Notes that the application has defined this pair by its number, or has freed it. */
  note(pair: number, state: 'defined' | 'freed'): void {
    this.#allocPool.delete(pair);
    this.#textPool.delete(pair);
    this.#forgetText(pair);
    (state === 'freed' ? this.#taken : this.#freed).delete(pair);
    (state === 'freed' ? this.#freed : this.#taken).add(pair);
  }

  /** Adds a pair that was free to the pool. If there is none, reuses one of the pool's. */
  #take(
    pool: PairPool,
    free: number | undefined,
    fg: number,
    bg: number,
    decoration?: Decoration,
  ): number | undefined {
    if (free !== undefined) {
      this.note(free, 'defined');
      pool.add(free);
      return free;
    }
    const reused = pool.reuse(fg, bg, decoration);
    if (reused !== undefined) this.#forgetText(reused);
    return reused;
  }

  #forgetText(pair: number): void {
    this.#textPairs.delete(this.#textKeys.get(pair) ?? NaN);
    this.#textKeys.delete(pair);
  }

  #lowestFree(): number | undefined {
    while (this.#taken.has(this.#lowest)) this.#lowest++;
    return this.#lowest < COLOR_PAIRS ? this.#lowest : this.#freed.values().next().value;
  }

  #highestFree(): number | undefined {
    this.#highest = Math.min(this.#highest, COLOR_PAIRS - 1);
    while (this.#taken.has(this.#highest)) this.#highest--;
    return this.#highest > 0 ? this.#highest : this.#freed.values().next().value;
  }
}

function askNcurses(fg: number, bg: number): number | undefined {
  const pair = native.alloc_pair(fg, bg);
  // ncurses returns some numbers past COLOR_PAIRS before it starts to reuse any.
  if (pair >= COLOR_PAIRS) native.free_pair(pair);
  return pair === ERR || pair >= COLOR_PAIRS ? undefined : pair;
}

function define(
  pair: number | undefined,
  fg: number,
  bg: number,
  decoration?: Decoration,
): number | undefined {
  if (pair === undefined || initPair(pair, fg, bg, decoration, false) === ERR) return undefined;
  // ncurses 6.2 can find a pair only after its colours have been changed.
  if (!decoration && native.find_pair(fg, bg) === ERR)
    for (const color of [Number(fg === 0), fg]) native.initUnseenPair(pair, color, bg);
  return pair;
}

const stateOf = perScreen((): { allocator?: PairAllocator | undefined } => ({}));

export const pairsOf = (screen: ScreenState): PairAllocator =>
  (stateOf(screen).allocator ??= new PairAllocator(screen));

export function resetPairs(screen: ScreenState): void {
  stateOf(screen).allocator = undefined;
}
