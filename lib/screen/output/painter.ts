// Decides when the updates of a screen are put off, and sends the latest one when its time comes.
// ncurses sends only what differs from its last update, so the frames in between are never made.
import { native } from '../../native/load.js';
import { updateScreen } from '../../text/update.js';
import { hasTerminal } from '../handover/phase.js';
import type { ScreenState, UpdatePainter } from '../state.js';

/** A reason to put updates off. */
export interface Delay {
  /** Returns 0 if an update may go now, and otherwise how soon to ask again, in milliseconds. */
  remaining(): number;
  /** Whether the next update should carry marks. */
  readonly wantsMarks?: boolean;
  afterUpdate?(wasSent: boolean): void;
}

export class Painter implements UpdatePainter {
  #timer: NodeJS.Timeout | undefined;
  #delay = 0;

  constructor(
    private readonly screen: ScreenState,
    private readonly delays: Delay[],
    /** Runs an update as a refresh would, which includes a call of `run`. */
    private readonly refresh: (update: () => number) => void,
  ) {
    screen.events.on('wake', () => queueMicrotask(() => this.catchUp()));
    screen.cleanups.push(() => clearTimeout(this.#timer));
  }

  /** Runs a call that may update the terminal. */
  run(update: () => number): number {
    if (!hasTerminal(this.screen)) return update();
    native.sendMore();
    this.#delay = Math.max(...this.delays.map((delay) => delay.remaining()));
    native.paceUpdates(
      this.#delay > 0,
      this.delays.some(({ wantsMarks }) => wantsMarks),
    );
    const result = update();
    const wasSent = !native.isUpdateDue();
    for (const delay of this.delays) delay.afterUpdate?.(wasSent);
    clearTimeout(this.#timer);
    if (this.#delay > 0) this.#timer = setTimeout(() => this.catchUp(), this.#delay);
    return result;
  }

  /**
   * Sends what is waiting, if it may go now. Returns how long a caller that blocks may sleep before
   * it must call this again.
   */
  catchUp(): number {
    if (!hasTerminal(this.screen)) return Infinity;
    if (native.sendMore() || (this.#delay === 0 && !native.isUpdateDue())) return Infinity;
    this.refresh(() => (native.isUpdateDue() ? updateScreen() : 0));
    return this.#delay || Infinity;
  }

  /** Sends the latest update now, however long that takes. */
  finish(): void {
    clearTimeout(this.#timer);
    this.#delay = 0;
    native.drainOutput();
    native.paceUpdates(false, false);
    if (native.isUpdateDue()) updateScreen();
    native.drainOutput();
  }
}

/** Runs a call that may update the terminal. */
export const paint = (screen: ScreenState, update: () => number): number =>
  screen.painter ? screen.painter.run(update) : update();
