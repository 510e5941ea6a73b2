import { native } from '../native/load.js';
import { checkAtMost, checkFunction, checkInt, MAX_DELAY_MS } from '../core/check.js';
import type { WINDOW } from '../core/handle.js';
import { NOT_A_TTY } from '../core/reasons.js';
import { ERR, explain, fail, OK } from '../core/status.js';
import { updateScreen } from '../text/update.js';
import { runUpdate } from '../screen/update.js';
import { hasTerminal } from '../screen/handover/phase.js';
import { followLineMode } from '../screen/handover/kitty-keys.js';
import { requestRows } from '../screen/lifecycle.js';
import { deliverSignals, sleep } from '../screen/handover/signals.js';
import { liveScreen, requireNoScreen, requireScreen } from '../screen/state.js';
import { requireTerminal } from '../screen/terminal/terminal.js';
import { screenCall } from './operation/variants.js';

const settingModes = (set: () => number) => (): number => {
  const result = set();
  if (liveScreen) followLineMode(liveScreen);
  return result;
};

/** Saves the current tty modes as the program's modes, which `reset_prog_mode` restores. */
export const def_prog_mode = screenCall('def_prog_mode', native.def_prog_mode, NOT_A_TTY);
/** Saves the current tty modes as the shell's modes, which `endwin` restores. */
export const def_shell_mode = screenCall('def_shell_mode', native.def_shell_mode, NOT_A_TTY);
/** Sets the tty to the program's modes. */
export const reset_prog_mode = screenCall(
  'reset_prog_mode',
  settingModes(native.reset_prog_mode),
  NOT_A_TTY,
);
/** Sets the tty to the shell's modes. */
export const reset_shell_mode = screenCall(
  'reset_shell_mode',
  settingModes(native.reset_shell_mode),
  NOT_A_TTY,
);
/** Saves the tty's modes for `resetty`. */
export function savetty(): number {
  const { modes } = requireScreen('savetty');
  modes.saved = native.savetty() === OK;
  return modes.saved ? OK : fail('savetty', NOT_A_TTY);
}

/** Sets the tty to the modes that `savetty` saved. */
export function resetty(): number {
  // ncurses would set every mode to zero, which hangs up a serial line.
  if (!requireScreen('resetty').modes.saved) return fail('resetty', 'savetty has saved no modes');
  return explain('resetty', settingModes(native.resetty)(), NOT_A_TTY);
}

/** Sounds the bell. If the terminal has no bell, it flashes the screen. */
export const beep = screenCall('beep', native.beep, 'this terminal can neither beep nor flash');
/** Flashes the screen. If the terminal cannot flash, it sounds the bell. */
export const flash = screenCall('flash', native.flash, 'this terminal can neither flash nor beep');

/**
 * Makes the cursor hidden (0), normal (1) or very visible (2), and returns the previous setting.
 */
export function curs_set(visibility: number | boolean): number {
  const screen = requireScreen('curs_set');
  // C programs often say curs_set(FALSE).
  const level = typeof visibility === 'boolean' ? Number(visibility) : visibility;
  const result = native.curs_set(checkInt('curs_set', 'visibility', level));
  if (screen.inline && result !== ERR) {
    screen.modes.hidesCursor = level === 0;
    native.setInlineCursorHidden(level === 0);
    // While it was hidden, the cursor was kept on the first row.
    if (result === 0 && level !== 0 && hasTerminal(screen)) runUpdate(screen, updateScreen);
  }
  return explain('curs_set', result, 'this terminal has no such cursor');
}

/**
 * Returns where the next `doupdate` will leave the cursor, as `[y, x]`. `[-1, -1]` means that it
 * may leave the cursor anywhere.
 */
export function getsyx(): [y: number, x: number] {
  requireScreen('getsyx');
  return native.getsyx();
}

/**
 * Sets where the next `doupdate` will leave the cursor. With -1, -1 it may leave the cursor
 * anywhere.
 */
export function setsyx(y: number, x: number): void {
  requireScreen('setsyx');
  native.setsyx(checkInt('setsyx', 'y', y), checkInt('setsyx', 'x', x));
}

/**
 * Reserves one row of the next screen: at the top if `line` is positive, or at the bottom if it is
 * negative. When the screen opens, `init` is called with the row's window and width.
 */
export function ripoffline(line: number, init: (win: WINDOW, cols: number) => unknown): number {
  const fn = 'ripoffline';
  checkInt(fn, 'line', line);
  checkFunction(fn, 'init', init);
  requireNoScreen(fn, 'Call ripoffline before initscr, newterm or withScreen');
  return requestRows(fn, { kind: 'line', line, init });
}

/**
 * Blocks for `ms` milliseconds. Signals are still handled during the wait, but timers do not run.
 */
export function napms(ms: number): number {
  const deadline = performance.now() + checkInt('napms', 'ms', ms);
  for (;;) {
    if (liveScreen) deliverSignals(liveScreen);
    const left = deadline - performance.now();
    if (left <= 0) return OK;
    sleep(left, false);
  }
}

/** Pauses the output for `ms` milliseconds, up to 30 seconds, by padding or by sleeping. */
export function delay_output(ms: number): number {
  checkAtMost('delay_output', 'ms', ms, MAX_DELAY_MS);
  requireTerminal('delay_output');
  return liveScreen ? explain('delay_output', native.delay_output(Math.max(ms, 0))) : napms(ms);
}
