// The pairs that the package has picked for the application, and which to reuse when none is free.
import { native } from '../native/load.js';
import { OK } from '../core/status.js';
import { COLOR_PAIRS, COLORS } from '../core/variables.js';
import { perScreen, type ScreenState } from './state.js';

/** Where a pair is found, as `surveyPairs` gives it. */
const [ON_SCREEN, IN_WINDOW, IN_PAD] = [1, 2, 4];
/** What reusing a pair would spoil, least first. */
const [UNUSED, OUT_OF_VIEW, PAINTED_OVER, JUST_GIVEN, NOT_YET_SHOWN, SHOWN] = [0, 1, 2, 3, 4, 5];
/** In a table up to this size every reuse has a survey of its own. */
const SMALL_TABLE = 256;
const SURVEYS_PER_LAP = 8;

export class PairPool {
  /** Oldest first. */
  readonly #pairs = new Set<number>();
  /** Kept between calls, since a new iterator steps over every place that was deleted. */
  #oldest = this.#pairs.values();
  readonly #spares: boolean;
  /** For each pair, one more than the count of updates when it was last given out. */
  #givenAt = new Uint32Array(0);
  #places = '';
  #surveyedAt = -1;
  #reusesLeft = 0;
  /** No pair has been found that spoils less than this, since the survey. */
  #leastHarm = UNUSED;

  constructor(private readonly screen: ScreenState) {
    this.#spares = screen.setup.terminal.features.modern;
  }

  add(pair: number): void {
    this.#pairs.delete(pair);
    this.#pairs.add(pair);
    this.noteGiven(pair);
  }

  has(pair: number): boolean {
    return this.#pairs.has(pair);
  }

  delete(pair: number): void {
    this.#pairs.delete(pair);
  }

  clear(): void {
    this.#pairs.clear();
  }

  /** Says that the application has just been given this pair, and so may be about to draw in it. */
  noteGiven(pair: number): void {
    if (!this.#spares) return;
    if (this.#givenAt.length === 0) this.#givenAt = new Uint32Array(COLOR_PAIRS);
    this.#givenAt[pair] = this.screen.updates + 1;
  }

  /** Gives one of the pairs these colours. Fails if there is none, or the terminal lacks a colour. */
  reuse(fg: number, bg: number): number | undefined {
    if (this.#pairs.size === 0 || fg >= COLORS || bg >= COLORS) return undefined;
    const pair = this.#spares ? this.#leastMissed() : this.#rotate();
    const unseen = this.#spares && this.#leastHarm < PAINTED_OVER;
    if ((unseen ? native.initUnseenPair : native.init_extended_pair)(pair, fg, bg) !== OK)
      return undefined;
    this.noteGiven(pair);
    return pair;
  }

  /** Gives the oldest pair, which becomes the newest. */
  #rotate(): number {
    const pair = this.#oldest.next().value as number;
    this.#pairs.delete(pair);
    this.#pairs.add(pair);
    return pair;
  }

  #leastMissed(): number {
    if (this.#surveyedAt !== this.screen.updates || --this.#reusesLeft <= 0) this.#survey();
    for (; ; this.#leastHarm++) {
      for (let left = this.#pairs.size; left > 0; left--) {
        const pair = this.#rotate();
        if (this.#harmOf(pair) <= this.#leastHarm) return pair;
      }
    }
  }

  #survey(): void {
    this.#places = native.surveyPairs([...this.screen.windows.keys()]);
    this.#surveyedAt = this.screen.updates;
    this.#reusesLeft = COLOR_PAIRS <= SMALL_TABLE ? 1 : COLOR_PAIRS / SURVEYS_PER_LAP;
    this.#leastHarm = UNUSED;
  }

  #harmOf(pair: number): number {
    const places = this.#places.charCodeAt(pair);
    if (places & ON_SCREEN && places !== ON_SCREEN) return SHOWN;
    if (places & IN_WINDOW) return NOT_YET_SHOWN;
    if (this.#givenAt[pair] === this.screen.updates + 1) return JUST_GIVEN;
    return places === ON_SCREEN ? PAINTED_OVER : places === IN_PAD ? OUT_OF_VIEW : UNUSED;
  }
}

/** The pools of `alloc_pair` and of text. After `useModernTerminal` they are one. */
export const poolsOf = perScreen((screen) => {
  const allocated = new PairPool(screen);
  const { modern } = screen.setup.terminal.features;
  return {
    allocated,
    text: modern ? allocated : new PairPool(screen),
    /** The pairs that the application has defined by number, and those that it has freed. */
    defined: new Set<number>(),
    freed: new Set<number>(),
    /** Whether ncurses picks the free pairs. Left to it, some versions would also reuse any. */
    asksNcurses: !modern,
    /** No lower pair is free, unless it is in `freed`. */
    nextFree: modern ? 1 : Infinity,
    /** The same from the top down, for text. */
    nextForText: Infinity,
  };
});

export function forgetPairs(screen: ScreenState): void {
  const pools = poolsOf(screen);
  for (const pairs of [pools.allocated, pools.text, pools.defined, pools.freed]) pairs.clear();
  pools.asksNcurses = !screen.setup.terminal.features.modern;
  pools.nextFree = pools.asksNcurses ? Infinity : 1;
  pools.nextForText = Infinity;
}

/** Says that the application has taken this pair in hand. */
export function notePair(screen: ScreenState, pair: number, now: 'defined' | 'freed'): void {
  const pools = poolsOf(screen);
  for (const pairs of [pools.allocated, pools.text, pools.defined, pools.freed]) pairs.delete(pair);
  pools[now].add(pair);
}
