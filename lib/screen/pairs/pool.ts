// The pairs that the package has allocated, and the choice of which to reuse when none is free.
import { native } from '../../native/load.js';
import { OK } from '../../core/status.js';
import { COLOR_PAIRS, COLORS } from '../../core/variables.js';
import type { ScreenState } from '../state.js';
import { type Decoration, initPair } from './decoration.js';

/** Where a pair is in use, as `findPairUses` returns it. */
const [ON_SCREEN, IN_WINDOW, IN_PAD] = [1, 2, 4];
/** The cost of reusing a pair, by what would change colour. The lowest cost is first. */
const enum Cost {
  UNUSED,
  OUT_OF_VIEW,
  PAINTED_OVER,
  JUST_RETURNED,
  KEPT_LINK,
  KEPT,
  NOT_YET_SHOWN,
  SHOWN,
}
/** With up to this many pairs, the windows are searched before every reuse. */
const SMALL_TABLE = 256;
/** With more, they are searched this many times while every pair is reused once. */
const SEARCHES_PER_CYCLE = 8;

export class PairPool {
  readonly #pairs = new Set<number>();
  /** The same pairs as a ring, from the oldest at `#oldest` round to the newest. */
  readonly #ring: number[] = [];
  #oldest = 0;
  /** The pairs of `rgbPair`, without and with a link. The latest to be asked for is last. */
  readonly #keptColors = new Set<number>();
  readonly #keptLinks = new Set<number>();
  /** Without `useModernTerminal`, the oldest pair is reused even if it is on the screen, as in C. */
  readonly #avoidsVisible: boolean;
  /** For each pair, one more than the count of updates when it was last returned. */
  #returnedAt = new Uint32Array(0);
  #uses = '';
  #searchedAt = -1;
  #reusesLeft = 0;
  /** Since the last search, no pair has been found that costs less than this. */
  #lowestCost = Cost.UNUSED;

  constructor(private readonly screen: ScreenState) {
    this.#avoidsVisible = screen.setup.terminal.features.modern;
  }

  add(pair: number): void {
    this.#pairs.add(pair);
    if (this.#oldest === 0) this.#ring.push(pair);
    else this.#ring.splice(this.#oldest++, 0, pair);
    this.noteReturned(pair);
  }

  delete(pair: number): void {
    if (!this.#pairs.delete(pair)) return;
    const index = this.#ring.lastIndexOf(pair);
    this.#ring.splice(index, 1);
    if (index < this.#oldest) this.#oldest--;
    if (this.#oldest === this.#ring.length) this.#oldest = 0;
    this.#keptColors.delete(pair);
    this.#keptLinks.delete(pair);
  }

  /** Makes a pair one of the last to be reused. Only part of the table can be, or none would. */
  keep(pair: number, isLink: boolean): void {
    if (!this.#pairs.has(pair)) return;
    const kept = isLink ? this.#keptLinks : this.#keptColors;
    kept.delete(pair);
    kept.add(pair);
    if (kept.size <= COLOR_PAIRS / (isLink ? 4 : 2)) return;
    // One at a time, each look for the oldest would step over all that were deleted before it.
    for (const old of kept)
      if (kept.delete(old) && kept.size <= COLOR_PAIRS / (isLink ? 5 : 2.5)) break;
  }

  /** Notes that the application has just received this pair, and so may be about to draw in it. */
  noteReturned(pair: number): void {
    if (!this.#avoidsVisible) return;
    if (this.#returnedAt.length === 0) this.#returnedAt = new Uint32Array(COLOR_PAIRS);
    this.#returnedAt[pair] = this.screen.updates + 1;
  }

  /** Redefines one of the pairs. Fails if the pool is empty, or the terminal lacks a colour. */
  reuse(fg: number, bg: number, decoration?: Decoration): number | undefined {
    if (this.#pairs.size === 0 || fg >= COLORS || bg >= COLORS) return undefined;
    const pair = this.#cheapest();
    const isUnseen = this.#avoidsVisible && !(this.#uses.charCodeAt(pair) & ON_SCREEN);
    if (initPair(pair, fg, bg, decoration, isUnseen) !== OK) return undefined;
    this.#keptColors.delete(pair);
    this.#keptLinks.delete(pair);
    this.noteReturned(pair);
    return pair;
  }

  /** Returns the oldest pair, which becomes the newest. */
  #rotate(): number {
    const pair = this.#ring[this.#oldest] as number;
    this.#oldest = (this.#oldest + 1) % this.#ring.length;
    return pair;
  }

  #cheapest(): number {
    if (!this.#avoidsVisible) this.#lowestCost = Cost.UNUSED;
    else if (this.#searchedAt !== this.screen.updates || --this.#reusesLeft <= 0)
      this.#searchWindows();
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
    this.#lowestCost = Cost.UNUSED;
  }

  #costOf(pair: number): Cost {
    const uses = this.#uses.charCodeAt(pair) || 0;
    if (uses & ON_SCREEN && uses !== ON_SCREEN) return Cost.SHOWN;
    if (uses & IN_WINDOW) return Cost.NOT_YET_SHOWN;
    if (this.#keptColors.has(pair)) return Cost.KEPT;
    if (this.#keptLinks.has(pair)) return Cost.KEPT_LINK;
    if (this.#returnedAt[pair] === this.screen.updates + 1) return Cost.JUST_RETURNED;
    return uses === ON_SCREEN
      ? Cost.PAINTED_OVER
      : uses === IN_PAD
        ? Cost.OUT_OF_VIEW
        : Cost.UNUSED;
  }
}
