// A terminal's pty, and waiting on it. Once it is closed, its methods do nothing.
import { CursesError } from '../native/curses-error.js';
import { native } from '../native/load.js';
import type { Bytes } from '../native/types.js';
import { realNow } from './clock.js';
import type { TerminalMode } from './types.js';

/** A piece is drawn in a few milliseconds, even if every line in it scrolls the screen. */
const PIECE_BYTES = 1 << 13;

export interface Backlog {
  /** How many inputs wait for a pause to end. */
  unsent: number;
  /** How many bytes the app has not read. */
  unread: number;
  pausing: boolean;
}

export class Pty {
  readonly fd = native.openPty();
  readonly #onWake: () => void;
  #open = true;
  #lastModes: ReturnType<typeof native.ptyModes> = null;
  #sleepers: (() => void)[] = [];
  #wakeAt = Infinity;
  /** The bytes of output that were counted and have not been taken. */
  #untaken = 0;

  /** `onWake` is called when there is output or the program has ended, and after each `sleep`. */
  constructor(onWake: () => void) {
    this.#onWake = onWake;
  }

  get isOpen(): boolean {
    return this.#open;
  }

  /** Starts watching for output. This alone does not keep the process alive. */
  watch(): void {
    if (!this.#open) return;
    const timeout = this.#wakeAt === Infinity ? -1 : Math.max(this.#wakeAt - realNow(), 0);
    native.watchPty(this.#wake, this.fd, Math.ceil(timeout), this.#sleepers.length > 0);
  }

  /** Resolves after at most `ms`, and sooner if there is output or the program ends. */
  sleep(ms: number): Promise<void> {
    if (!this.#open) return Promise.resolve();
    const until = realNow() + ms;
    return new Promise((resolve) => {
      if (this.#sleepers.push(resolve) > 1 && until >= this.#wakeAt) return;
      this.#wakeAt = until;
      this.watch();
    });
  }

  readonly #wake = (): void => {
    if (!this.#open) return;
    this.#wakeSleepers();
    this.watch();
    this.#onWake();
  };

  #wakeSleepers(): void {
    this.#wakeAt = Infinity;
    for (const resolve of this.#sleepers.splice(0)) resolve();
  }

  /** Whether `takeOutput` ran out of time. The next wake then comes at once. */
  get isBehind(): boolean {
    return this.#untaken > 0;
  }

  /** Passes on, in pieces, what the app has written by now, or as much as `limitMs` allows. */
  takeOutput(use: (bytes: Bytes) => void, limitMs: number): void {
    if (!this.#open) return;
    // Counting takes more from the kernel, so a flood would never be caught up with.
    if (!this.isBehind || limitMs === Infinity) this.#untaken = native.countPtyOutput(this.fd);
    const end = realNow() + limitMs;
    while (this.isBehind) {
      const size = Math.min(this.#untaken, PIECE_BYTES);
      this.#untaken -= size;
      use(native.takePtyOutput(this.fd, size));
      if (realNow() >= end) return;
    }
  }

  /** With a pause, what is typed next waits until these bytes have been read, and then that long. */
  type(bytes: Bytes, pauseMs: number): void {
    if (this.#open) native.sendToPty(this.fd, bytes, pauseMs);
  }

  answer(bytes: Bytes): void {
    if (this.#open) native.answerOnPty(this.fd, bytes);
  }

  /** The modes of the tty that differ from a fresh one. */
  changedModes(): TerminalMode[] {
    const modes = this.#open ? native.ptyModes(this.fd) : this.#lastModes;
    if (modes === null)
      throw new CursesError(
        'ERR_CURSES_TERMINAL',
        'modes: the system has revoked the tty, so its modes are lost. Do not kill the parent of ' +
          'the spawned program.',
      );
    const [echo, lineEditing] = modes;
    return [
      ...(echo ? [] : ['no-echo' as const]),
      ...(lineEditing ? [] : ['no-line-editing' as const]),
    ];
  }

  endPause(): void {
    if (this.#open) native.endPtyPause(this.fd);
  }

  backlog(): Backlog {
    const [unsent, unread, pausing] = this.#open ? native.ptyBacklog(this.fd) : [0, 0, 0];
    return { unsent, unread, pausing: pausing !== 0 };
  }

  resize(rows: number, cols: number): void {
    if (this.#open) native.resizePty(this.fd, rows, cols);
  }

  close(): void {
    if (!this.#open) return;
    this.#lastModes = native.ptyModes(this.fd);
    this.#open = false;
    native.closePty(this.fd);
    this.#wakeSleepers();
  }
}
