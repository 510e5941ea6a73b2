// A terminal for a screen of this process.
import { CursesError } from '../native/curses-error.js';
import { requireNoScreenInOtherCopy } from '../native/load.js';
import type { Bytes } from '../native/types.js';
import { ESCDELAY } from '../core/variables.js';
import { hasTerminal } from '../screen/handover/phase.js';
import { nextScreen } from '../screen/lifecycle.js';
import { requireNoScreen, ScreenState } from '../screen/state.js';
import { followTtySize } from '../screen/tty-size.js';
import { queueOf } from '../node/events/queue.js';
import { BaseTerminal, type InputKind } from './base-terminal.js';
import { readCursor, readRow, readRows, textRowsOf } from './curses-picture.js';
import { changeEnvironment, environmentFor, type Variables } from './environment.js';
import { BLANK, type PictureCell, type Picture } from './picture.js';
import type { TextRow } from './search.js';
import { checkSetup, type Setup } from './setup.js';
import type { TerminalOptions, TestTerminal } from './types.js';

/** More than events wait for the rest of a sequence, and than ncurses waits for a second click. */
const LONG_PAUSE_MS = 600;

class PrivateTerminal extends BaseTerminal {
  // Reading events turns the keypad on, which may be after the keys were pressed.
  protected readonly followsCursorMode = false;
  protected readonly readTimeoutMs = 100;
  #screen: ScreenState | undefined;
  #unsent: [bytes: Bytes, pauseMs: number][] = [];
  #lastRows: Picture;
  #lastCursor: [y: number, x: number] = [0, 0];
  readonly #outerEnvironment: Variables;

  constructor(setup: Setup, environment: Variables) {
    super(setup);
    this.pty.watch();
    this.#outerEnvironment = changeEnvironment(environment);
    this.#lastRows = Array<PictureCell[]>(setup.rows).fill(
      Array<PictureCell>(setup.cols).fill(BLANK),
    );
    nextScreen.connection = {
      types: [setup.term],
      outputFd: this.pty.fd,
      inputFd: this.pty.fd,
      sizePolicy: { useEnv: false, useTioctl: true },
      onOpen: (screen): void => {
        this.#attach(screen);
      },
    };
  }

  #attach(screen: ScreenState): void {
    this.#screen = screen;
    // Until now the pty would have echoed and line-buffered this.
    for (const input of this.#unsent.splice(0)) this.type(...input);
    // endwin may erase the last row, so the picture is taken before it.
    screen.events.on('leave', () => {
      this.#lastRows = readRows(screen);
      this.#lastCursor = readCursor(screen);
    });
    // The kit answers from this same thread.
    screen.events.on('query', () => super.takeOutput());
    screen.cleanups.push(() => {
      this.#screen = undefined;
    });
  }

  get #showing(): ScreenState | undefined {
    return this.#screen && hasTerminal(this.#screen) ? this.#screen : undefined;
  }

  /** What a test reads is always the latest refresh, also if a non-blocking screen has put it off. */
  protected override takeOutput(limitMs = Infinity): void {
    if (limitMs === Infinity) this.#showing?.painter?.finish();
    super.takeOutput(limitMs);
  }

  protected override type(bytes: Bytes, pauseMs = 0): void {
    if (this.#screen) super.type(bytes, pauseMs);
    else this.#unsent.push([bytes, pauseMs]);
  }

  protected pauseAfter(input: InputKind): number {
    if (input === 'key' || input === 'repeated-click') return 0;
    return LONG_PAUSE_MS + (input === 'click' ? 0 : ESCDELAY);
  }

  /** Shortens a pause, by marking the screen's pending input as timed out. */
  protected afterWake(): void {
    const screen = this.#showing;
    if (screen === undefined) return;
    // Mock timers may keep the screen's readers from looking.
    queueOf(screen).beginTimeSlice();
    screen.painter?.catchUp();
    const { unread, pausing } = this.pty.backlog();
    if (!pausing || unread) return;
    screen.input.expire();
    queueOf(screen).beginTimeSlice();
    if (!screen.input.isPartial) this.pty.endPause();
  }

  protected reportedCursor(): [y: number, x: number] {
    return this.cursor();
  }

  protected changeSize(rows: number, cols: number): void {
    this.pty.resize(rows, cols);
    if (this.#showing) followTtySize(this.#showing);
  }

  protected picture(): Picture {
    return this.#showing ? readRows(this.#showing) : this.#lastRows;
  }

  // Curses keeps no rows that have scrolled off.
  protected textRows(): TextRow[] {
    return textRowsOf(this.picture());
  }

  protected row(y: number): PictureCell[] | undefined {
    return this.#showing ? readRow(this.#showing, y) : this.#lastRows[y];
  }

  cursor(): [y: number, x: number] {
    return this.#showing ? readCursor(this.#showing) : [...this.#lastCursor];
  }

  protected endApp(): void {
    this.#screen?.release();
    nextScreen.connection = undefined;
    changeEnvironment(this.#outerEnvironment);
  }
}

/**
 * Opens a test terminal for an app that runs in this process. Until it is closed, `initscr` and
 * `withScreen` use it instead of the real terminal, so the test needs no tty.
 *
 * @param options - The type, size, theme and environment of the terminal.
 * @returns The terminal. Close it with `close`, or declare it with `using`.
 * @throws {TypeError} If an argument has the wrong type.
 * @throws {RangeError} If an option has an invalid value, such as 0 rows.
 * @throws {CursesError} `ERR_CURSES_SCREEN_OPEN` if a screen is open, or `ERR_CURSES_IN_USE` if an
 *   earlier terminal from `openTerminal` is still open.
 * @example
 * ```ts
 * const terminal = openTerminal({ rows: 5, cols: 40 });
 * withScreen(() => {
 *   addstr('Hello');
 *   refresh();
 * });
 * console.log(terminal.find('Hello')); // { y: 0, x: 0, text: 'Hello' }
 * terminal.close();
 * ```
 */
export function openTerminal(options: TerminalOptions = {}): TestTerminal {
  const fn = 'openTerminal';
  const setup = checkSetup(fn, options);
  const environment = options.env === undefined ? {} : environmentFor(fn, setup.term, options.env);
  requireNoScreen(fn, 'Close it, or the terminal that it is on, first');
  if (nextScreen.connection)
    throw new CursesError(
      'ERR_CURSES_IN_USE',
      `${fn}: a terminal is already open. Close it first.`,
    );
  requireNoScreenInOtherCopy();
  return new PrivateTerminal(setup, environment);
}
