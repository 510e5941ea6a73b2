// Delivers each event to the oldest waiter, and watches for input while there is a waiter.
import { native } from '../../native/load.js';
import { INT_MAX } from '../../core/check.js';
import { reportsReleases } from '../../screen/handover/kitty-keys.js';
import { ALT_SENDS_ESCAPE } from '../../screen/handover/modes.js';
import { hasTerminal } from '../../screen/handover/phase.js';
import { requestMode } from '../../screen/handover/requests.js';
import { perScreen, ScreenState, WindowState } from '../../screen/state.js';
import { disableExtendedInput } from '../../screen/input/extended-input.js';
import { cbreak } from '../../curses/modes.js';
import { EventDecoder, type OptionalEvent, type ReadResult } from './decoder.js';
import { joinLineEnding } from './line-ending.js';
import type { CursesEvent } from './types.js';

/** How long events may follow each other before timers and sockets are allowed to run. */
const TIME_SLICE_MS = 4;

export interface Waiter {
  win: WindowState;
  /** The wait resolves to `null` if no event is ready by this time. */
  deadline: number;
  wants: readonly OptionalEvent['type'][];
  /** Its lock on the input, if it is reading a line. */
  lock: symbol | undefined;
  resolve: (event: CursesEvent | OptionalEvent | null) => void;
}

class EventQueue {
  readonly #waiters = new Set<Waiter>();
  readonly #decoder = new EventDecoder();
  /** While there is a lock, only the waiter with the latest one receives events. */
  #locks: symbol[] = [];
  #timer: NodeJS.Timeout | undefined;
  #watching = false;
  /** What was read for a waiter that does not want it: the latest focus, and each key's release. */
  readonly #unwanted = new Map<string, OptionalEvent>();
  #sliceEndsAt: number | undefined;

  constructor(private readonly screen: ScreenState) {
    if (screen.setup.facts.needsAltMode) requestMode(screen, ALT_SENDS_ESCAPE);
    screen.events.on('wake', () => {
      if (this.#waiters.size > 0) queueMicrotask(() => this.#serve());
    });
  }

  add(waiter: Waiter): void {
    this.#waiters.add(waiter);
    this.#serve();
  }

  remove(waiter: Waiter): void {
    if (this.#waiters.delete(waiter)) this.#serve();
  }

  /**
   * Starts a new time slice. The test kit needs this, since a mock of `setImmediate` never would.
   */
  beginTimeSlice(): void {
    this.#sliceEndsAt = undefined;
    if (this.#waiters.size > 0) this.#serve();
  }

  /** Returns the function that releases the lock. */
  lock(lock: symbol): () => void {
    this.#locks.push(lock);
    return () => {
      this.#locks = this.#locks.filter((each) => each !== lock);
      this.screen.events.emit('wake');
    };
  }

  #finish(waiter: Waiter, event: CursesEvent | OptionalEvent | null): void {
    this.#waiters.delete(waiter);
    waiter.resolve(event);
  }

  /**
   * Whether this time slice has time left. If not, the next iteration of the event loop continues.
   */
  #hasTime(): boolean {
    if (this.#sliceEndsAt !== undefined) return performance.now() < this.#sliceEndsAt;
    this.#sliceEndsAt = performance.now() + TIME_SLICE_MS;
    setImmediate(() => {
      const ranOut = performance.now() >= (this.#sliceEndsAt ?? 0);
      this.#sliceEndsAt = undefined;
      if (ranOut && this.#waiters.size > 0) this.#serve();
    });
    return true;
  }

  #serve(): void {
    const { screen } = this;
    // After endwin the terminal is someone else's, so nothing is read and nothing is kept alive.
    const paused = !hasTerminal(screen);
    let until = Infinity;
    let ready = !paused;
    for (const waiter of this.#waiters) {
      if (waiter.win.id === 0) {
        this.#finish(waiter, null);
        continue;
      }
      if (ready && waiter.lock === this.#locks.at(-1)) {
        if (!this.#hasTime()) return;
        const result = this.#readFor(waiter);
        if (result.type !== 'wait') {
          this.#finish(waiter, result.type === 'end' ? null : result);
          continue;
        }
        [ready, until] = [false, result.until];
      }
      if (performance.now() >= waiter.deadline) this.#finish(waiter, null);
      else until = Math.min(until, waiter.deadline);
    }
    this.#deliverUnwanted();
    this.#sleep(this.#waiters.size > 0 ? until : Infinity, this.#waiters.size > 0 && !paused);
  }

  #readFor(waiter: Waiter): ReadResult {
    for (;;) {
      const result = this.#takeUnwanted(waiter) ?? this.#read(waiter);
      if (result.type !== 'focus' && result.type !== 'keyup') return result;
      if (waiter.wants.includes(result.type)) return result;
      if (result.type === 'focus') this.#unwanted.set(result.type, result);
      else if (reportsReleases(this.screen)) this.#unwanted.set(`up ${result.name}`, result);
    }
  }

  #takeUnwanted({ wants }: Waiter): OptionalEvent | undefined {
    for (const [key, event] of this.#unwanted)
      if (wants.includes(event.type) && this.#unwanted.delete(key)) return event;
    return undefined;
  }

  #deliverUnwanted(): void {
    for (const waiter of this.#waiters) {
      const event = this.#takeUnwanted(waiter);
      if (event) this.#finish(waiter, event);
    }
  }

  #read({ win, lock }: Waiter): ReadResult {
    // Events are keys, with names: they need neither line buffering nor raw escape sequences.
    if (this.screen.modes.cooked) cbreak();
    disableExtendedInput(this.screen);
    if (!native.is_keypad(win.id)) native.keypad(win.id, true);
    const read = (): ReadResult => this.#decoder.next(win);
    return lock === undefined ? read() : joinLineEnding(this.screen, read);
  }

  #sleep(until: number, wantsInput: boolean): void {
    clearTimeout(this.#timer);
    const delay = Math.min(Math.max(Math.ceil(until - performance.now()), 0), INT_MAX);
    if (until !== Infinity) this.#timer = setTimeout(() => this.#serve(), delay);
    if (this.screen.id !== 0 && (wantsInput || this.#watching)) native.watchInput(wantsInput);
    this.#watching = wantsInput;
  }
}

export const queueOf = perScreen((screen) => new EventQueue(screen));
