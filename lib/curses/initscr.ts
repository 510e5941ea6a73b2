import { native } from '../native/load.js';
import { checkBytes } from '../core/bytes.js';
import { checkFd, checkFlag } from '../core/check.js';
import { checkHandle, type SCREEN, type WINDOW } from '../core/handle.js';
import { NOT_A_TTY } from '../core/reasons.js';
import { explain, fail } from '../core/status.js';
import type { Flag } from '../core/types.js';
import { standardConnection, typesFromEnvironment } from '../screen/connection.js';
import { nextScreen, openScreen } from '../screen/lifecycle.js';
import { leave, Reason } from '../screen/handover/owner.js';
import { hasTerminal } from '../screen/handover/phase.js';
import { liveScreen, requireNoScreen, requireScreen, ScreenState } from '../screen/state.js';
import { sizePolicy } from '../screen/terminal/terminal.js';

/**
 * Opens the screen on standard output and input, and returns `stdscr`. If a screen is already open,
 * it only returns `stdscr`.
 */
export function initscr(): WINDOW {
  const screen = liveScreen ?? openScreen('initscr', nextScreen.connection ?? standardConnection());
  return screen.stdscr.handle;
}

/**
 * Opens the screen on two file descriptors, which the caller must close later. If `type` is `null`,
 * the `TERM` environment variable is used.
 */
export function newterm(type: string | null, outFd: number, inFd: number): SCREEN {
  const fn = 'newterm';
  if (type !== null) checkBytes(fn, 'type', type);
  const connection = {
    types: type === null ? typesFromEnvironment() : [type],
    outputFd: checkFd(fn, 'outFd', outFd),
    inputFd: checkFd(fn, 'inFd', inFd),
  };
  requireNoScreen(fn, 'One screen lives at a time: call endwin and delscreen first');
  return openScreen(fn, connection).handle;
}

/**
 * Restores the terminal to its normal state. The next refresh shows the screen again. It is safe to
 * call more than once.
 */
export function endwin(): number {
  if (liveScreen === undefined) return fail('endwin', 'no screen is open');
  return explain('endwin', leave(liveScreen, Reason.ENDWIN), NOT_A_TTY);
}

/** Returns whether `endwin` has been called, with no refresh since. */
export function isendwin(): boolean {
  return liveScreen !== undefined && !hasTerminal(liveScreen);
}

/** Ends the screen, and frees it and all its windows, so that another screen can be opened. */
export function delscreen(screen: SCREEN): void {
  checkHandle<ScreenState>('delscreen', 'screen', screen, 'SCREEN').release();
}

/**
 * Returns the open screen. It changes nothing, because only one screen can be open. Use
 * `delscreen(set_term(null))` to free the screen that `initscr` opened.
 */
export function set_term(screen: SCREEN | null): SCREEN {
  if (screen !== null) checkHandle('set_term', 'screen', screen, 'SCREEN');
  return requireScreen('set_term').handle;
}

/**
 * Limits the next screen to one line. The terminal still switches to its alternate screen, if it
 * has one. To draw under the shell's prompt, use the `inline` option of `withScreen`.
 */
export function filter(): void {
  nextScreen.filtered = true;
}

/** Undoes `filter`. */
export function nofilter(): void {
  nextScreen.filtered = false;
}

/**
 * Sets whether the next screen takes its size from the tty and from the `LINES` and `COLUMNS`
 * environment variables. This is on by default.
 */
export function use_env(on: Flag): void {
  sizePolicy.useEnv = checkFlag('use_env', 'on', on);
}

/**
 * Sets whether the tty's size overrides the `LINES` and `COLUMNS` environment variables for the
 * next screen.
 */
export function use_tioctl(on: Flag): void {
  sizePolicy.useTioctl = checkFlag('use_tioctl', 'on', on);
}

/** Returns the name and version of the ncurses library in use. */
export function curses_version(): string {
  return native.curses_version();
}
