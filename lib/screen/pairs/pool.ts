// The pairs that the package has allocated, and the choice of which to reuse when none is free.
import { native } from '../../native/load.js';
import { OK } from '../../core/status.js';
import { COLOR_PAIRS, COLORS } from '../../core/variables.js';
import type { ScreenState } from '../state.js';

/** Where a pair is in use, as `findPairUses` returns it. */
const [ON_SCREEN, IN_WINDOW, IN_PAD] = [1, 2, 4];
/** The cost of reusing a pair, by what would change colour. The lowest cost is first. */
const [UNUSED, OUT_OF_VIEW, PAINTED_OVER, JUST_RETURNED, NOT_YET_SHOWN, SHOWN] = [0, 1, 2, 3, 4, 5];
/** With up to this many pairs, the windows are searched before every reuse. */
const SMALL_TABLE = 256;
/** With more, they are searched this many times while every pair is reused once. */
const SEARCHES_PER_CYCLE = 8;

export class PairPool {
  /** Oldest first. */
  readonly #pairs = new Set<number>();
  /** Kept between calls, since a new iterator steps over every entry that was deleted. */
  #oldest = this.#pairs.values();
  /** Without `useModernTerminal`, the oldest pair is reused even if it is on the screen, as in C. */
  readonly #avoidsVisible: boolean;
  /** For each pair, one more than the count of updates when it was last returned. */
  #returnedAt = new Uint32Array(0);
  #uses = '';
  #searchedAt = -1;
  #reusesLeft = 0;
  /** Since the last search, no pair has been found that costs less than this. */
  #lowestCost = UNUSED;

  constructor(private readonly screen: ScreenState) {
    this.#avoidsVisible = screen.setup.terminal.features.modern;
  }

  add(pair: number): void {
    this.#pairs.add(pair);
    this.noteReturned(pair);
  }

  delete(pair: number): void {
    this.#pairs.delete(pair);
  }

  /** Notes that the application has just received this pair, and so may be about to draw in it. */
  noteReturned(pair: number): void {
    if (!this.#avoidsVisible) return;
    if (this.#returnedAt.length === 0) this.#returnedAt = new Uint32Array(COLOR_PAIRS);
    this.#returnedAt[pair] = this.screen.updates + 1;
  }

  /** Redefines one of the pairs. Fails if the pool is empty, or the terminal lacks a colour. */
  reuse(fg: number, bg: number): number | undefined {
    if (this.#pairs.size === 0 || fg >= COLORS || bg >= COLORS) return undefined;
    const pair = this.#avoidsVisible ? this.#cheapest() : this.#rotate();
    const unseen = this.#avoidsVisible && this.#lowestCost < PAINTED_OVER;
    if ((unseen ? native.initUnseenPair : native.init_extended_pair)(pair, fg, bg) !== OK)
      return undefined;
    this.noteReturned(pair);
    return pair;
  }

  /** Returns the oldest pair, which becomes the newest. */
  #rotate(): number {
    const pair = this.#oldest.next().value as number;
    this.#pairs.delete(pair);
    this.#pairs.add(pair);
    return pair;
  }

  #cheapest(): number {
    if (this.#searchedAt !== this.screen.updates || --this.#reusesLeft <= 0) this.#searchWindows();
    for (; ; this.#lowestCost++) {
      for (let left = this.#pairs.size; left > 0; left--) {
        const pair = this.#rotate();
        if (this.#costOf(pair) <= this.#lowestCost) return pair;
      }
    }
  }

  #searchWindows(): void {
    this.#uses = native.findPairUses([...this.screen.windows.keys()]);
    this.#searchedAt = this.screen.updates;
    this.#reusesLeft = COLOR_PAIRS <= SMALL_TABLE ? 1 : COLOR_PAIRS / SEARCHES_PER_CYCLE;
    this.#lowestCost = UNUSED;
  }

  #costOf(pair: number): number {
    const uses = this.#uses.charCodeAt(pair);
    if (uses & ON_SCREEN && uses !== ON_SCREEN) return SHOWN;
    if (uses & IN_WINDOW) return NOT_YET_SHOWN;
    if (this.#returnedAt[pair] === this.screen.updates + 1) return JUST_RETURNED;
    return uses === ON_SCREEN ? PAINTED_OVER : uses === IN_PAD ? OUT_OF_VIEW : UNUSED;
  }
}
