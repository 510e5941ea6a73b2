import { checkBetween, checkFlag, checkFunction, checkObject, INT_MAX } from '../core/check.js';
import type { WINDOW } from '../core/handle.js';
import {
  type Connection,
  onControllingTerminal,
  standardConnection,
} from '../screen/connection.js';
import { nextScreen, openScreen } from '../screen/lifecycle.js';
import { liveScreen, requireNoScreen, requireScreen, type ScreenState } from '../screen/state.js';
import { start_color, use_default_colors } from '../curses/color.js';
import { initscr, isendwin } from '../curses/initscr.js';
import { cbreak, noecho } from '../curses/modes.js';
import { doupdate, wnoutrefresh } from '../curses/refresh.js';
import { keypad } from '../curses/window-options.js';
import { takeStandardStreams } from './logs/streams.js';
import { withCleanup } from './scopes.js';

const FN = 'withScreen';

/** The options of `withScreen`. */
export interface ScreenOptions {
  /**
   * Whether printed text is held until the screen ends. With `false`, it goes directly to the
   * terminal and overwrites the screen. Default: `true`.
   */
  holdOutput?: boolean | undefined;
  /** Uses the controlling terminal if standard input or output is redirected. Default: `false`. */
  tty?: boolean | undefined;
  /**
   * Opens a screen of this many rows at the cursor, instead of a full screen. Printed text appears
   * above it. This also turns `tty` on.
   */
  inline?: number | undefined;
  /** Leaves the last frame of an inline screen on the terminal. By default it is erased. */
  keepFrame?: boolean | undefined;
  /**
   * Keeps every refresh from waiting for the terminal. An update is put off while the terminal is
   * behind or more input is waiting, and the latest state is sent later. Default: `false`.
   */
  nonBlocking?: boolean | undefined;
}

function openWith(additions: Partial<Connection>, usesTty: boolean): void {
  const open = (connection: Connection): ScreenState =>
    openScreen(FN, { ...connection, ...additions });
  if (usesTty && !nextScreen.connection) onControllingTerminal(FN, open);
  else open(nextScreen.connection ?? standardConnection());
}

/**
 * Opens the screen, runs `fn`, and then closes the screen, even if `fn` throws. If `fn` returns a
 * promise, the screen stays open until that promise settles.
 *
 * Before `fn` runs, it calls `cbreak`, `noecho`, `keypad`, `start_color` and `use_default_colors`.
 * Text that the program prints to the terminal, for example with `console.log`, is held until the
 * screen ends. With `options.inline`, it appears above the screen immediately.
 *
 * @param fn - The program. It receives `stdscr`.
 * @param options - Where the screen opens, and what happens to printed text.
 * @returns The result of `fn`.
 * @throws {TypeError} If an argument has the wrong type.
 * @throws {RangeError} If `options.inline` is not a positive 32-bit integer.
 * @throws {CursesError} `ERR_CURSES_SCREEN_OPEN` if a screen is already open. A screen that
 *   `endwin` has ended is reused instead, unless `tty`, `inline` or `nonBlocking` is set.
 * @throws {CursesError} `ERR_CURSES_TERMINAL` if `TERM` is not usable, or if `tty` or `inline` is
 *   set and the process has no terminal.
 * @throws {CursesError} `ERR_CURSES_CREATE` if the screen cannot be created, for example because
 *   soft labels leave no row for `stdscr`.
 * @example
 * ```ts
 * await withScreen(async () => {
 *   addstr('Press any key');
 *   await nextEvent();
 * });
 * ```
 */
export function withScreen<T>(fn: (stdscr: WINDOW) => T, options?: ScreenOptions): T {
  checkFunction(FN, 'fn', fn);
  const {
    holdOutput = true,
    tty = false,
    inline: rows,
    keepFrame = false,
    nonBlocking = false,
  } = checkObject(FN, 'options', options ?? {});
  const holds = checkFlag(FN, 'options.holdOutput', holdOutput);
  const keeps = checkFlag(FN, 'options.keepFrame', keepFrame);
  const inline =
    rows === undefined
      ? undefined
      : { rows: checkBetween(FN, 'options.inline', rows, 1, INT_MAX), keepFrame: keeps };
  const usesTty = checkFlag(FN, 'options.tty', tty) || inline !== undefined;
  const additions = { inline, nonBlocking: checkFlag(FN, 'options.nonBlocking', nonBlocking) };
  const isNew = usesTty || additions.nonBlocking;
  if (isNew) requireNoScreen(FN, 'Close it first, with delscreen');
  else if (!isendwin()) requireNoScreen(FN, 'Draw on that one, or close it first');
  let screen: ScreenState | undefined;
  return withCleanup(
    () => {
      try {
        if (isNew) openWith(additions, usesTty);
        else initscr();
      } finally {
        // The screen is open already if a callback of ripoffline has thrown.
        screen = liveScreen;
      }
      const win = requireScreen(FN).stdscr.handle;
      if (isendwin()) doupdate();
      cbreak();
      noecho();
      keypad(win, true);
      start_color();
      use_default_colors();
      // Or the first wait on stdscr would paint its blanks over every other window.
      wnoutrefresh(win);
      if (holds) takeStandardStreams(requireScreen(FN));
      return fn(win);
    },
    () => {
      if (screen && screen.id !== 0) screen.release();
    },
  );
}
