import { checkBetween, checkFlag, checkFunction, checkObject, INT_MAX } from '../core/check.js';
import type { WINDOW } from '../core/handle.js';
import { type Connection, onControllingTerminal } from '../screen/connection.js';
import { nextScreen, openScreen } from '../screen/lifecycle.js';
import {
  type InlineOptions,
  requireNoScreen,
  requireScreen,
  type ScreenState,
} from '../screen/state.js';
import { start_color, use_default_colors } from '../curses/color.js';
import { initscr, isendwin } from '../curses/initscr.js';
import { cbreak, noecho } from '../curses/modes.js';
import { doupdate, wnoutrefresh } from '../curses/refresh.js';
import { keypad } from '../curses/window-options.js';
import { holdStandardStreams } from './held-output.js';
import { withCleanup } from './scopes.js';

const FN = 'withScreen';

/** The options of `withScreen`. */
export interface ScreenOptions {
  /** With `false`, what the program prints goes straight to the terminal, over the screen. */
  holdOutput?: boolean | undefined;
  /** Uses the controlling terminal in place of a standard input or output that is redirected. */
  tty?: boolean | undefined;
  /** Opens a screen of this many rows under the cursor, with logs above it. It implies `tty`. */
  inline?: number | undefined;
  /** Leaves the last frame of an inline screen on the terminal. By default it is erased. */
  keepFrame?: boolean | undefined;
}

function openOnTty(inline: InlineOptions | undefined): void {
  requireNoScreen(FN, 'Close it first, with delscreen');
  const open = (connection: Connection): ScreenState => openScreen(FN, { ...connection, inline });
  if (nextScreen.connection) open(nextScreen.connection);
  else onControllingTerminal(FN, open);
}

/**
 * Opens the screen with `cbreak`, `noecho`, `keypad`, colour and default colours, runs `fn`, and
 * closes the screen when `fn` has returned, thrown or settled. Returns what `fn` returns. What is
 * printed to the terminal meanwhile waits for the shell, or appears above an `inline` screen.
 */
export function withScreen<T>(fn: (stdscr: WINDOW) => T, options?: ScreenOptions): T {
  checkFunction(FN, 'fn', fn);
  const {
    holdOutput = true,
    tty = false,
    inline: rows,
    keepFrame = false,
  } = checkObject(FN, 'options', options ?? {});
  const holds = checkFlag(FN, 'options.holdOutput', holdOutput);
  const keeps = checkFlag(FN, 'options.keepFrame', keepFrame);
  const inline =
    rows === undefined
      ? undefined
      : { rows: checkBetween(FN, 'options.inline', rows, 1, INT_MAX), keepFrame: keeps };
  if (checkFlag(FN, 'options.tty', tty) || inline) openOnTty(inline);
  else if (!isendwin()) requireNoScreen(FN, 'Draw on that one, or close it first');
  const win = initscr();
  const screen = requireScreen(FN);
  return withCleanup(
    () => {
      if (isendwin()) doupdate();
      cbreak();
      noecho();
      keypad(win, true);
      start_color();
      use_default_colors();
      // Or the first wait on stdscr would paint its blanks over every other window.
      wnoutrefresh(win);
      if (holds) holdStandardStreams(screen);
      return fn(win);
    },
    () => {
      if (screen.id !== 0) screen.release();
    },
  );
}
