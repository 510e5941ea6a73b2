import { native } from '../native/load.js';
import type { Id } from '../native/types.js';
import { checkAtMost, checkFlag, checkInt, MAX_SIDE } from '../core/check.js';
import type { WINDOW } from '../core/handle.js';
import { NOT_A_TTY } from '../core/reasons.js';
import { explain, fail, OK } from '../core/status.js';
import type { Flag } from '../core/types.js';
import { ESCDELAY, noteEscapeDelayChosen, readVariables } from '../core/variables.js';
import { followLineMode } from '../screen/handover/kitty-keys.js';
import { restoreExtendedInput } from '../screen/input/extended-input.js';
import { checkWindow, requireScreen } from '../screen/state.js';
import { rawModeOf } from './input/wait.js';
import { screenCall } from './operation/variants.js';

function setLineMode(fn: string, set: () => number, cooked: boolean, halfDelay = 0): number {
  const screen = requireScreen(fn);
  const result = explain(fn, set(), NOT_A_TTY);
  if (result === OK) Object.assign(screen.modes, { cooked, halfDelay });
  if (result === OK && cooked) restoreExtendedInput(screen);
  followLineMode(screen);
  return result;
}

function setRawMode(fn: string, set: () => number, on: boolean): number {
  const result = setLineMode(fn, set, !on);
  if (result === OK) rawModeOf(requireScreen(fn)).on = on;
  return result;
}

/**
 * Turns line buffering off, so that each key can be read as soon as it is typed. Ctrl-C and Ctrl-Z
 * still send their signals.
 */
export const cbreak = (): number => setLineMode('cbreak', native.cbreak, false);
/** Turns line buffering on, so that input can be read only after Enter is pressed. */
export const nocbreak = (): number => setLineMode('nocbreak', native.nocbreak, true);
/** Works like `cbreak`, but Ctrl-C and Ctrl-Z are read as keys and send no signals. */
export const raw = (): number => setRawMode('raw', native.raw, true);
/** Leaves raw mode. Input is line-buffered, and Ctrl-C and Ctrl-Z send their signals again. */
export const noraw = (): number => setRawMode('noraw', native.noraw, false);

/**
 * Works like `cbreak`, but a read returns `ERR` if no key arrives in time. The time is from 1 to
 * 255 tenths of a second.
 */
export function halfdelay(tenths: number): number {
  const fn = 'halfdelay';
  requireScreen(fn);
  if (checkInt(fn, 'tenths', tenths) < 1 || tenths > 255)
    return fail(fn, `the delay is 1 to 255 tenths, not ${tenths}`);
  // The facade does all the waiting, so ncurses is not told of the delay. C ignores a non-tty too.
  return setLineMode(fn, () => Math.max(native.cbreak(), OK), false, tenths * 100);
}

function setEcho(fn: string, set: () => number, on: boolean): number {
  requireScreen(fn).modes.echo = on;
  return set();
}

/** Draws typed characters in the window that reads them. This is the default after `initscr`. */
export const echo = (): number => setEcho('echo', native.echo, true);
/** Stops drawing typed characters. */
export const noecho = (): number => setEcho('noecho', native.noecho, false);
/** Reads the Return key as a newline. This is the default. */
export const nl = screenCall('nl', native.nl);
/** Reads the Return key as a carriage return. */
export const nonl = screenCall('nonl', native.nonl);

/** Makes the interrupt keys, such as Ctrl-C, discard pending input and output. */
export function qiflush(): void {
  requireScreen('qiflush');
  native.qiflush();
}

/** Stops the interrupt keys, such as Ctrl-C, from discarding pending input and output. */
export function noqiflush(): void {
  requireScreen('noqiflush');
  native.noqiflush();
}

/** These take a window, which may be `null`, but act on the whole terminal. */
const terminalOption =
  (fn: string, set: (win: Id, on: boolean) => number) =>
  (win: WINDOW | null, on: Flag): number => {
    const { id } = win === null ? requireScreen(fn).stdscr : checkWindow(fn, win);
    return explain(fn, set(id, checkFlag(fn, 'on', on)), NOT_A_TTY);
  };

/** Sets whether the interrupt keys, such as Ctrl-C, discard pending output. */
export const intrflush = terminalOption('intrflush', native.intrflush);
/** Sets whether `getch` keeps the eighth bit of each byte. */
export const meta = terminalOption('meta', native.meta);

/** Sets the file descriptor that a refresh checks for pending input. -1 turns the check off. */
export function typeahead(fd: number): number {
  requireScreen('typeahead');
  return native.typeahead(checkInt('typeahead', 'fd', fd));
}

/** Sets how many milliseconds a read waits for the rest of an escape sequence. */
export function set_escdelay(ms: number): number {
  const result = native.set_escdelay(checkInt('set_escdelay', 'ms', ms));
  if (result === OK) noteEscapeDelayChosen();
  readVariables();
  return explain('set_escdelay', result, 'the delay cannot be negative');
}

/** Returns `ESCDELAY`. */
export function get_escdelay(): number {
  return ESCDELAY;
}

/** Sets the distance between tab stops. */
export function set_tabsize(columns: number): number {
  const result = native.set_tabsize(checkAtMost('set_tabsize', 'columns', columns, MAX_SIDE));
  readVariables();
  return explain('set_tabsize', result, 'tab stops must be at least one column apart');
}
