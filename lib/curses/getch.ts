import { native } from '../native/load.js';
import type { Place } from '../native/types.js';
import { codePointOf } from '../text/code-points.js';
import { checkBetween, checkInt, checkString, INT_MAX, rangeError } from '../core/check.js';
import { moveCursor } from '../core/place.js';
import { ERR, explain, OK } from '../core/status.js';
import type { Character, KeyCode } from '../core/types.js';
import { PendingInput } from '../screen/input/pending.js';
import { requireScreen, WindowState } from '../screen/state.js';
import { compileScan } from './format/scan.js';
import { readLine, refreshIfChanged } from './input/line.js';
import { hasPushed, pushCodePoint, pushKey, takePushed } from './input/pushed.js';
import { queuedKey } from './input/step.js';
import { keyByKey, rawModeOf, waitForKey } from './input/wait.js';
import {
  onStdscr,
  onStdscrAt,
  onWindow,
  onWindowAt,
  type Operation,
} from './operation/variants.js';

const MAX_CODE_POINT = 0x10ffff;

/** In cooked mode the first read takes a whole line, and the next ones hand it out. */
function readFromLine(fn: string, win: WindowState, wide: boolean): number {
  refreshIfChanged(win);
  const mouse = keyByKey(win.screen, () => queuedKey(win, wide));
  if (mouse !== ERR) return mouse;
  const { text, entered } = readLine(fn, win, Infinity, false);
  if (win.id === 0) return ERR;
  win.screen.input.line = Array.from(entered ? `${text}\n` : text, codePointOf).reverse();
  return takePushed(win, wide);
}

function readKey(fn: string, win: WindowState, wide: boolean): number {
  const { screen } = win;
  if (!screen.modes.cooked || rawModeOf(screen).on) return waitForKey(fn, win, wide);
  if (!hasPushed(screen) && !screen.input.buffer.hasLookahead) return readFromLine(fn, win, wide);
  return keyByKey(screen, () => waitForKey(fn, win, wide));
}

const keyCodeOf = (key: number): KeyCode => (key === ERR ? ERR : Math.abs(key));

const windowAt = (fn: string, place: Place): WindowState | undefined =>
  requireScreen(fn).windows.get(moveCursor(place));

function readByte(fn: string, place: Place): KeyCode {
  const win = windowAt(fn, place);
  return win ? keyCodeOf(readKey(fn, win, false)) : ERR;
}

function readCharacter(fn: string, place: Place): string | KeyCode {
  const win = windowAt(fn, place);
  const key = win ? readKey(fn, win, true) : ERR;
  return key < 0 ? keyCodeOf(key) : String.fromCodePoint(key);
}

function lineOf(fn: string, place: Place, n: number, wide: boolean): string | null {
  const limit = checkInt(fn, 'n', n) < 0 ? Infinity : n;
  const win = windowAt(fn, place);
  const line = win && readLine(fn, win, limit, wide);
  return line?.entered ? line.text : null;
}

type ReadsLine<Args extends unknown[] = []> = Operation<Args, string | null>;

const readText: ReadsLine = (fn, place) => lineOf(fn, place, -1, false);
const readSomeText: ReadsLine<[n: number]> = (fn, place, n) => lineOf(fn, place, n, false);
const readWideText: ReadsLine = (fn, place) => lineOf(fn, place, -1, true);
const readSomeWideText: ReadsLine<[n: number]> = (fn, place, n) => lineOf(fn, place, n, true);

function readFields(fn: string, place: Place, format: string): (string | number)[] | null {
  const scan = compileScan(fn, format);
  const text = readText(fn, place);
  return text === null ? null : scan(text);
}

/**
 * Refreshes stdscr and blocks until there is input. Returns a byte or a `KEY_` code, or `ERR` if
 * the read times out or fails.
 */
export const getch = onStdscr('getch', readByte);
/**
 * Refreshes `win` and blocks until there is input. Returns a byte or a `KEY_` code, or `ERR` if the
 * read times out or fails.
 */
export const wgetch = onWindow('wgetch', readByte);
/**
 * Moves the cursor to (y, x), then refreshes stdscr and blocks until there is input. Returns a byte
 * or a `KEY_` code, or `ERR` if the read times out or fails.
 */
export const mvgetch = onStdscrAt('mvgetch', readByte);
/**
 * Moves the cursor to (y, x), then refreshes `win` and blocks until there is input. Returns a byte
 * or a `KEY_` code, or `ERR` if the read times out or fails.
 */
export const mvwgetch = onWindowAt('mvwgetch', readByte);
/**
 * Blocks until there is input on stdscr. Returns a character as a string or a `KEY_` code as a
 * number, or `ERR` if the read times out or fails.
 */
export const get_wch = onStdscr('get_wch', readCharacter);
/**
 * Blocks until there is input on `win`. Returns a character as a string or a `KEY_` code as a
 * number, or `ERR` if the read times out or fails.
 */
export const wget_wch = onWindow('wget_wch', readCharacter);
/**
 * Moves the cursor to (y, x), then blocks until there is input on stdscr. Returns a character as a
 * string or a `KEY_` code as a number, or `ERR` if the read times out or fails.
 */
export const mvget_wch = onStdscrAt('mvget_wch', readCharacter);
/**
 * Moves the cursor to (y, x), then blocks until there is input on `win`. Returns a character as a
 * string or a `KEY_` code as a number, or `ERR` if the read times out or fails.
 */
export const mvwget_wch = onWindowAt('mvwget_wch', readCharacter);
/** Blocks until the user has typed a line in stdscr, and returns the line. */
export const getstr = onStdscr('getstr', readText);
/** Blocks until the user has typed a line in `win`, and returns the line. */
export const wgetstr = onWindow('wgetstr', readText);
/**
 * Moves the cursor to (y, x), then blocks until the user has typed a line in stdscr, and returns
 * the line.
 */
export const mvgetstr = onStdscrAt('mvgetstr', readText);
/**
 * Moves the cursor to (y, x), then blocks until the user has typed a line in `win`, and returns the
 * line.
 */
export const mvwgetstr = onWindowAt('mvwgetstr', readText);
/**
 * Blocks until the user has typed a line of at most `n` code points in stdscr, and returns the
 * line.
 */
export const getnstr = onStdscr('getnstr', readSomeText);
/**
 * Blocks until the user has typed a line of at most `n` code points in `win`, and returns the line.
 */
export const wgetnstr = onWindow('wgetnstr', readSomeText);
/**
 * Moves the cursor to (y, x), then blocks until the user has typed a line of at most `n` code
 * points in stdscr, and returns the line.
 */
export const mvgetnstr = onStdscrAt('mvgetnstr', readSomeText);
/**
 * Moves the cursor to (y, x), then blocks until the user has typed a line of at most `n` code
 * points in `win`, and returns the line.
 */
export const mvwgetnstr = onWindowAt('mvwgetnstr', readSomeText);
/** Reads a line in stdscr, as `getstr` does. */
export const get_wstr = onStdscr('get_wstr', readWideText);
/** Reads a line in `win`, as `getstr` does. */
export const wget_wstr = onWindow('wget_wstr', readWideText);
/** Moves the cursor to (y, x), then reads a line in stdscr, as `getstr` does. */
export const mvget_wstr = onStdscrAt('mvget_wstr', readWideText);
/** Moves the cursor to (y, x), then reads a line in `win`, as `getstr` does. */
export const mvwget_wstr = onWindowAt('mvwget_wstr', readWideText);
/** Reads up to `n` code points in stdscr, as `getnstr` does. */
export const getn_wstr = onStdscr('getn_wstr', readSomeWideText);
/** Reads up to `n` code points in `win`, as `getnstr` does. */
export const wgetn_wstr = onWindow('wgetn_wstr', readSomeWideText);
/** Moves the cursor to (y, x), then reads up to `n` code points in stdscr, as `getnstr` does. */
export const mvgetn_wstr = onStdscrAt('mvgetn_wstr', readSomeWideText);
/** Moves the cursor to (y, x), then reads up to `n` code points in `win`, as `getnstr` does. */
export const mvwgetn_wstr = onWindowAt('mvwgetn_wstr', readSomeWideText);
/** Reads a line in stdscr, parses it as C's `scanf` does, and returns the values. */
export const scanw = onStdscr('scanw', readFields);
/** Reads a line in `win`, parses it as C's `scanf` does, and returns the values. */
export const wscanw = onWindow('wscanw', readFields);
/**
 * Moves the cursor to (y, x), then reads a line in stdscr, parses it as C's `scanf` does, and
 * returns the values.
 */
export const mvscanw = onStdscrAt('mvscanw', readFields);
/**
 * Moves the cursor to (y, x), then reads a line in `win`, parses it as C's `scanf` does, and
 * returns the values.
 */
export const mvwscanw = onWindowAt('mvwscanw', readFields);

function pushBack(fn: string, push: typeof pushKey, code: number): number {
  const screen = requireScreen(fn);
  screen.events.emit('wake');
  return explain(fn, push(screen, code), 'the input queue is full');
}

function pushCharacter(fn: string, character: string): number {
  const code = codePointOf(checkString(fn, 'ch', character));
  if (character !== String.fromCodePoint(code) || !character.isWellFormed())
    throw rangeError(fn, 'ch', 'one code point', character);
  return pushBack(fn, pushCodePoint, code);
}

/**
 * Puts a byte, a key code or a character at the front of the input queue, so that the next read
 * returns it.
 */
export function ungetch(ch: Character): number {
  if (typeof ch === 'string') return pushCharacter('ungetch', ch);
  // As in C, `ungetch(getch())` may pass ERR; there is then nothing to put back.
  if (checkBetween('ungetch', 'ch', ch, ERR, INT_MAX) === ERR)
    return pushBack('ungetch', () => OK, ch);
  return pushBack('ungetch', pushKey, ch);
}

/**
 * Puts a character, or its code point, at the front of the input queue, so that the next read
 * returns it.
 */
export function unget_wch(ch: string | number): number {
  const fn = 'unget_wch';
  return pushCharacter(
    fn,
    typeof ch === 'string'
      ? ch
      : String.fromCodePoint(checkBetween(fn, 'ch', ch, 0, MAX_CODE_POINT)),
  );
}

/** Discards input that has been typed but not yet read. */
export function flushinp(): number {
  const screen = requireScreen('flushinp');
  screen.input = new PendingInput(screen.replies);
  return native.flushinp();
}
