// C's global variables, as live bindings. Before a screen opens the handles are null, which the
// types hide so that ported code needs no casts.
import { shareOpenScreen, native } from '../native/load.js';
import { type Resource, resourceOf, type TERMINAL, type WINDOW } from './handle.js';

const NONE = null as never;

/**
 * The default window. It covers the screen, except for rows reserved by `slk_init` and
 * `ripoffline`.
 */
export let stdscr: WINDOW = NONE;
/** A window that records what is on the terminal now. Refreshing it repaints the whole terminal. */
export let curscr: WINDOW = NONE;
/** A window that holds what the next `doupdate` will send to the terminal. */
export let newscr: WINDOW = NONE;
/** The terminal that the terminfo and termcap functions use. */
export let cur_term: TERMINAL = NONE;
/** The height of `stdscr`. */
export let LINES = 0;
/** The width of the screen. */
export let COLS = 0;
/** The number of colours that the terminal has. It is 0 before `start_color`. */
export let COLORS = 0;
/** The number of colour pairs that the terminal has. It is 0 before `start_color`. */
export let COLOR_PAIRS = 0;
/** How many milliseconds `getch` waits for the rest of an escape sequence. */
export let ESCDELAY = 1000;
/** The distance between tab stops. */
export let TABSIZE = 8;

export function readVariables(): void {
  ({ 0: LINES, 1: COLS, 2: COLORS, 3: COLOR_PAIRS, 4: ESCDELAY, 5: TABSIZE } = native.variables());
}

export function setWindowVariables(windows?: [WINDOW, WINDOW, WINDOW]): void {
  [stdscr, curscr, newscr] = windows ?? [NONE, NONE, NONE];
  shareOpenScreen((resourceOf(stdscr) as { screen?: Resource } | undefined)?.screen);
}

export function setTerminalVariable(terminal: TERMINAL | undefined): void {
  cur_term = terminal ?? NONE;
}

/** Whether `set_escdelay` has been called. Until then, events use a shorter delay than C's. */
export let escapeDelayChosen = false;

export function noteEscapeDelayChosen(): void {
  escapeDelayChosen = true;
}
