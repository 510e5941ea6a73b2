import { native } from '../native/load.js';
import type { Place } from '../native/types.js';
import { COLOR_BITS } from '../text/character.js';
import { checkInt, checkMask, checkOpts, numberError } from '../core/check.js';
import type { WINDOW } from '../core/handle.js';
import { checkPair, lacksPair, MAX_PACKED_PAIR, packPair, unpackPair } from '../core/pair.js';
import { COLOR_IS_OFF } from '../core/reasons.js';
import { ERR, explain, fail } from '../core/status.js';
import type { attr_t, ColorNumber, KeyCode, PairNumber, Rendition } from '../core/types.js';
import { COLOR_PAIRS } from '../core/variables.js';
import type { WindowState } from '../screen/state.js';
import { A_NORMAL, A_STANDOUT } from './constants/attributes.js';
import { onStdscr, onStdscrAt, onWindow, onWindowAt, windowCall } from './operation/variants.js';

const PACKABLE = 'an integer from 0 to 255 (give a larger pair to attr_set, color_set or chgat)';

function turnOn(fn: string, win: WindowState, attrs: attr_t, opts?: null): number {
  checkOpts(fn, opts);
  const mask = checkMask(fn, 'attrs', attrs);
  return lacksPair(fn, unpackPair(mask)) ? ERR : native.wattron(win.id, mask);
}

function turnOff(fn: string, win: WindowState, attrs: attr_t, opts?: null): number {
  checkOpts(fn, opts);
  return native.wattroff(win.id, checkMask(fn, 'attrs', attrs));
}

function setMask(fn: string, win: WindowState, attrs: attr_t): number {
  const mask = checkMask(fn, 'attrs', attrs);
  return lacksPair(fn, unpackPair(mask)) ? ERR : native.wattrset(win.id, mask);
}

function setRendition(
  fn: string,
  win: WindowState,
  attrs: attr_t,
  pair?: PairNumber,
  opts?: null,
): number {
  checkOpts(fn, opts);
  if (pair === undefined) return setMask(fn, win, attrs);
  const mask = checkMask(fn, 'attrs', attrs);
  return lacksPair(fn, checkPair(fn, pair)) ? ERR : native.wattr_set(win.id, mask, pair);
}

function getRendition(fn: string, place: Place, opts?: null): Rendition {
  checkOpts(fn, opts);
  const { 0: mask, 1: separatePair } = native.wattr_get(place);
  // A window holds a pair in its mask and one beside it, which wins unless it is 0.
  const pair = separatePair || unpackPair(mask);
  return { attrs: unpackPair(mask) === pair ? mask : mask & ~COLOR_BITS, pair };
}

function setColor(fn: string, win: WindowState, pair: PairNumber, opts?: null): number {
  checkOpts(fn, opts);
  if (lacksPair(fn, checkPair(fn, pair))) return ERR;
  return COLOR_PAIRS === 0 ? fail(fn, COLOR_IS_OFF) : native.wcolor_set(win.id, pair);
}

function restyle(
  fn: string,
  place: Place,
  n: number,
  attrs: attr_t,
  pair: PairNumber,
  opts?: null,
): number {
  checkOpts(fn, opts);
  checkInt(fn, 'n', n);
  const mask = checkMask(fn, 'attrs', attrs);
  if (lacksPair(fn, checkPair(fn, pair))) return ERR;
  return explain(fn, native.wchgat(place, n, mask, pair));
}

const setStandout = (_: string, win: WindowState): number => native.wattrset(win.id, A_STANDOUT);
const setNormal = (_: string, win: WindowState): number => native.wattrset(win.id, A_NORMAL);

/**
 * Turns on attributes for the text that is drawn next in `stdscr`. Other attributes stay on.
 *
 * If `attrs` includes a colour pair other than 0, that pair replaces the current one.
 *
 * @param attrs - `A_` constants combined with `|`, and optionally a `COLOR_PAIR(n)`.
 * @param opts - Reserved. Omit it, or pass `null`.
 * @returns `OK`, or `ERR` if colour is on and the terminal does not have the pair.
 * @throws {TypeError} If an argument has the wrong type.
 * @throws {RangeError} If `attrs` is not a 32-bit integer.
 * @throws {CursesError} `ERR_CURSES_NO_SCREEN` if no screen is open.
 * @example
 * ```ts
 * attron(A_BOLD | A_UNDERLINE);
 * addstr('bold and underlined');
 * attroff(A_BOLD | A_UNDERLINE);
 * ```
 */
export const attron = onStdscr('attron', turnOn);
/**
 * Turns on attributes for the text that is drawn next in `win`. Other attributes stay on.
 *
 * If `attrs` includes a colour pair other than 0, that pair replaces the current one.
 *
 * @param win - The window.
 * @param attrs - `A_` constants combined with `|`, and optionally a `COLOR_PAIR(n)`.
 * @param opts - Reserved. Omit it, or pass `null`.
 * @returns `OK`, or `ERR` if colour is on and the terminal does not have the pair.
 * @throws {TypeError} If an argument has the wrong type.
 * @throws {RangeError} If `attrs` is not a 32-bit integer.
 * @throws {CursesError} `ERR_CURSES_DELETED` if `win` has been deleted, or `ERR_CURSES_NO_SCREEN`
 *   if it is `null` because no screen is open.
 */
export const wattron = onWindow('wattron', turnOn);
/**
 * Turns off attributes for the text that is drawn next in `stdscr`. Other attributes stay on.
 *
 * If `attrs` includes any colour pair other than 0, the window goes back to pair 0.
 *
 * @param attrs - `A_` constants combined with `|`, and optionally a `COLOR_PAIR(n)`.
 * @param opts - Reserved. Omit it, or pass `null`.
 * @returns `OK`.
 * @throws {TypeError} If an argument has the wrong type.
 * @throws {RangeError} If `attrs` is not a 32-bit integer.
 * @throws {CursesError} `ERR_CURSES_NO_SCREEN` if no screen is open.
 */
export const attroff = onStdscr('attroff', turnOff);
/**
 * Turns off attributes for the text that is drawn next in `win`. Other attributes stay on.
 *
 * If `attrs` includes any colour pair other than 0, the window goes back to pair 0.
 *
 * @param win - The window.
 * @param attrs - `A_` constants combined with `|`, and optionally a `COLOR_PAIR(n)`.
 * @param opts - Reserved. Omit it, or pass `null`.
 * @returns `OK`.
 * @throws {TypeError} If an argument has the wrong type.
 * @throws {RangeError} If `attrs` is not a 32-bit integer.
 * @throws {CursesError} `ERR_CURSES_DELETED` if `win` has been deleted, or `ERR_CURSES_NO_SCREEN`
 *   if it is `null` because no screen is open.
 */
export const wattroff = onWindow('wattroff', turnOff);
/**
 * Replaces all the attributes and the colour pair of `stdscr` with those in `attrs`.
 *
 * @param attrs - `A_` constants combined with `|`, and optionally a `COLOR_PAIR(n)`.
 * @returns `OK`, or `ERR` if colour is on and the terminal does not have the pair.
 * @throws {TypeError} If an argument has the wrong type.
 * @throws {RangeError} If `attrs` is not a 32-bit integer.
 * @throws {CursesError} `ERR_CURSES_NO_SCREEN` if no screen is open.
 * @example
 * ```ts
 * init_pair(1, COLOR_RED, COLOR_BLACK);
 * attrset(A_BOLD | COLOR_PAIR(1));
 * addstr('bold red');
 * attrset(A_NORMAL);
 * ```
 */
export const attrset = onStdscr('attrset', setMask);
/**
 * Replaces all the attributes and the colour pair of `win` with those in `attrs`.
 *
 * @param win - The window.
 * @param attrs - `A_` constants combined with `|`, and optionally a `COLOR_PAIR(n)`.
 * @returns `OK`, or `ERR` if colour is on and the terminal does not have the pair.
 * @throws {TypeError} If an argument has the wrong type.
 * @throws {RangeError} If `attrs` is not a 32-bit integer.
 * @throws {CursesError} `ERR_CURSES_DELETED` if `win` has been deleted, or `ERR_CURSES_NO_SCREEN`
 *   if it is `null` because no screen is open.
 */
export const wattrset = onWindow('wattrset', setMask);
/**
 * The same as `attron`.
 *
 * @param attrs - `A_` constants combined with `|`, and optionally a `COLOR_PAIR(n)`.
 * @param opts - Reserved. Omit it, or pass `null`.
 * @returns `OK`, or `ERR` if colour is on and the terminal does not have the pair.
 * @throws {TypeError} If an argument has the wrong type.
 * @throws {RangeError} If `attrs` is not a 32-bit integer.
 * @throws {CursesError} `ERR_CURSES_NO_SCREEN` if no screen is open.
 */
export const attr_on = onStdscr('attr_on', turnOn);
/**
 * The same as `wattron`.
 *
 * @param win - The window.
 * @param attrs - `A_` constants combined with `|`, and optionally a `COLOR_PAIR(n)`.
 * @param opts - Reserved. Omit it, or pass `null`.
 * @returns `OK`, or `ERR` if colour is on and the terminal does not have the pair.
 * @throws {TypeError} If an argument has the wrong type.
 * @throws {RangeError} If `attrs` is not a 32-bit integer.
 * @throws {CursesError} `ERR_CURSES_DELETED` if `win` has been deleted, or `ERR_CURSES_NO_SCREEN`
 *   if it is `null` because no screen is open.
 */
export const wattr_on = onWindow('wattr_on', turnOn);
/**
 * The same as `attroff`.
 *
 * @param attrs - `A_` constants combined with `|`, and optionally a `COLOR_PAIR(n)`.
 * @param opts - Reserved. Omit it, or pass `null`.
 * @returns `OK`.
 * @throws {TypeError} If an argument has the wrong type.
 * @throws {RangeError} If `attrs` is not a 32-bit integer.
 * @throws {CursesError} `ERR_CURSES_NO_SCREEN` if no screen is open.
 */
export const attr_off = onStdscr('attr_off', turnOff);
/**
 * The same as `wattroff`.
 *
 * @param win - The window.
 * @param attrs - `A_` constants combined with `|`, and optionally a `COLOR_PAIR(n)`.
 * @param opts - Reserved. Omit it, or pass `null`.
 * @returns `OK`.
 * @throws {TypeError} If an argument has the wrong type.
 * @throws {RangeError} If `attrs` is not a 32-bit integer.
 * @throws {CursesError} `ERR_CURSES_DELETED` if `win` has been deleted, or `ERR_CURSES_NO_SCREEN`
 *   if it is `null` because no screen is open.
 */
export const wattr_off = onWindow('wattr_off', turnOff);
/**
 * Replaces all the attributes and the colour pair of `stdscr`. Unlike `attrset`, it accepts pairs
 * above 255.
 *
 * @param attrs - `A_` constants combined with `|`.
 * @param pair - A pair number from 0 to `COLOR_PAIRS - 1`. Default: the pair packed in `attrs`.
 * @param opts - Reserved. Omit it, or pass `null`.
 * @returns `OK`, or `ERR` if colour is on and the terminal does not have the pair.
 * @throws {TypeError} If an argument has the wrong type.
 * @throws {RangeError} If `attrs` or `pair` is not a 32-bit integer, or `pair` is negative.
 * @throws {CursesError} `ERR_CURSES_NO_SCREEN` if no screen is open.
 * @example
 * ```ts
 * attr_set(A_ITALIC, alloc_pair(COLOR_YELLOW, COLOR_BLUE));
 * addstr('italic, yellow on blue');
 * ```
 */
export const attr_set = onStdscr('attr_set', setRendition);
/**
 * Replaces all the attributes and the colour pair of `win`. Unlike `attrset`, it accepts pairs
 * above 255.
 *
 * @param win - The window.
 * @param attrs - `A_` constants combined with `|`.
 * @param pair - A pair number from 0 to `COLOR_PAIRS - 1`. Default: the pair packed in `attrs`.
 * @param opts - Reserved. Omit it, or pass `null`.
 * @returns `OK`, or `ERR` if colour is on and the terminal does not have the pair.
 * @throws {TypeError} If an argument has the wrong type.
 * @throws {RangeError} If `attrs` or `pair` is not a 32-bit integer, or `pair` is negative.
 * @throws {CursesError} `ERR_CURSES_DELETED` if `win` has been deleted, or `ERR_CURSES_NO_SCREEN`
 *   if it is `null` because no screen is open.
 */
export const wattr_set = onWindow('wattr_set', setRendition);
/**
 * Returns the current attributes and colour pair of `stdscr`.
 *
 * @param opts - Reserved. Omit it, or pass `null`.
 * @returns An object with `attrs` and `pair`. Pass both to `attr_set` or `wattr_set` to restore
 *   them.
 * @throws {TypeError} If an argument has the wrong type.
 * @throws {CursesError} `ERR_CURSES_NO_SCREEN` if no screen is open.
 * @example
 * ```ts
 * const { attrs, pair } = attr_get();
 * attron(A_REVERSE);
 * addstr('selected');
 * attr_set(attrs, pair);
 * ```
 */
export const attr_get = onStdscr('attr_get', getRendition);
/**
 * Returns the current attributes and colour pair of `win`.
 *
 * @param win - The window.
 * @param opts - Reserved. Omit it, or pass `null`.
 * @returns An object with `attrs` and `pair`. Pass both to `attr_set` or `wattr_set` to restore
 *   them.
 * @throws {TypeError} If an argument has the wrong type.
 * @throws {CursesError} `ERR_CURSES_DELETED` if `win` has been deleted, or `ERR_CURSES_NO_SCREEN`
 *   if it is `null` because no screen is open.
 */
export const wattr_get = onWindow('wattr_get', getRendition);
/**
 * Sets the colour pair for the text that is drawn next in `stdscr`. The attributes do not change.
 *
 * @param pair - A pair number from 0 to `COLOR_PAIRS - 1`. Do not wrap it in `COLOR_PAIR`.
 * @param opts - Reserved. Omit it, or pass `null`.
 * @returns `OK`, or `ERR` if colour is off or the terminal does not have the pair.
 * @throws {TypeError} If an argument has the wrong type.
 * @throws {RangeError} If `pair` is negative or is not a 32-bit integer.
 * @throws {CursesError} `ERR_CURSES_NO_SCREEN` if no screen is open.
 */
export const color_set = onStdscr('color_set', setColor);
/**
 * Sets the colour pair for the text that is drawn next in `win`. The attributes do not change.
 *
 * @param win - The window.
 * @param pair - A pair number from 0 to `COLOR_PAIRS - 1`. Do not wrap it in `COLOR_PAIR`.
 * @param opts - Reserved. Omit it, or pass `null`.
 * @returns `OK`, or `ERR` if colour is off or the terminal does not have the pair.
 * @throws {TypeError} If an argument has the wrong type.
 * @throws {RangeError} If `pair` is negative or is not a 32-bit integer.
 * @throws {CursesError} `ERR_CURSES_DELETED` if `win` has been deleted, or `ERR_CURSES_NO_SCREEN`
 *   if it is `null` because no screen is open.
 */
export const wcolor_set = onWindow('wcolor_set', setColor);
/**
 * Sets the attributes of `stdscr` to `A_STANDOUT` alone, and its colour pair to 0.
 *
 * @returns `OK`.
 * @throws {CursesError} `ERR_CURSES_NO_SCREEN` if no screen is open.
 */
export const standout = onStdscr('standout', setStandout);
/**
 * Sets the attributes of `win` to `A_STANDOUT` alone, and its colour pair to 0.
 *
 * @param win - The window.
 * @returns `OK`.
 * @throws {TypeError} If `win` is not a window.
 * @throws {CursesError} `ERR_CURSES_DELETED` if `win` has been deleted, or `ERR_CURSES_NO_SCREEN`
 *   if it is `null` because no screen is open.
 */
export const wstandout = onWindow('wstandout', setStandout);
/**
 * Turns off all the attributes of `stdscr`, and sets its colour pair to 0.
 *
 * @returns `OK`.
 * @throws {CursesError} `ERR_CURSES_NO_SCREEN` if no screen is open.
 */
export const standend = onStdscr('standend', setNormal);
/**
 * Turns off all the attributes of `win`, and sets its colour pair to 0.
 *
 * @param win - The window.
 * @returns `OK`.
 * @throws {TypeError} If `win` is not a window.
 * @throws {CursesError} `ERR_CURSES_DELETED` if `win` has been deleted, or `ERR_CURSES_NO_SCREEN`
 *   if it is `null` because no screen is open.
 */
export const wstandend = onWindow('wstandend', setNormal);
/**
 * Replaces the attributes and colour pair of `n` cells of `stdscr`, starting at the cursor. The
 * text does not change.
 *
 * @param n - The number of columns, or -1 for the rest of the row. The change stops at the row's
 *   end.
 * @param attrs - `A_` constants combined with `|`.
 * @param pair - A pair number from 0 to `COLOR_PAIRS - 1`. A pair packed in `attrs` is ignored.
 * @param opts - Reserved. Omit it, or pass `null`.
 * @returns `OK`, or `ERR` if colour is on and the terminal does not have the pair.
 * @throws {TypeError} If an argument has the wrong type.
 * @throws {RangeError} If a number is not a 32-bit integer, or `pair` is negative.
 * @throws {CursesError} `ERR_CURSES_NO_SCREEN` if no screen is open.
 * @example
 * ```ts
 * move(3, 0);
 * chgat(-1, A_REVERSE, 0); // Highlights all of row 3.
 * ```
 */
export const chgat = onStdscr('chgat', restyle);
/**
 * Replaces the attributes and colour pair of `n` cells of `win`, starting at the cursor. The text
 * does not change.
 *
 * @param win - The window.
 * @param n - The number of columns, or -1 for the rest of the row. The change stops at the row's
 *   end.
 * @param attrs - `A_` constants combined with `|`.
 * @param pair - A pair number from 0 to `COLOR_PAIRS - 1`. A pair packed in `attrs` is ignored.
 * @param opts - Reserved. Omit it, or pass `null`.
 * @returns `OK`, or `ERR` if colour is on and the terminal does not have the pair.
 * @throws {TypeError} If an argument has the wrong type.
 * @throws {RangeError} If a number is not a 32-bit integer, or `pair` is negative.
 * @throws {CursesError} `ERR_CURSES_DELETED` if `win` has been deleted, or `ERR_CURSES_NO_SCREEN`
 *   if it is `null` because no screen is open.
 */
export const wchgat = onWindow('wchgat', restyle);
/**
 * Moves the cursor to (y, x), then replaces the attributes and colour pair of `n` cells of
 * `stdscr`, starting at the cursor. The text does not change.
 *
 * @param y - The row, counted from 0.
 * @param x - The column, counted from 0.
 * @param n - The number of columns, or -1 for the rest of the row. The change stops at the row's
 *   end.
 * @param attrs - `A_` constants combined with `|`.
 * @param pair - A pair number from 0 to `COLOR_PAIRS - 1`. A pair packed in `attrs` is ignored.
 * @param opts - Reserved. Omit it, or pass `null`.
 * @returns `OK`, or `ERR` if the position is outside the window, or if colour is on and the
 *   terminal does not have the pair.
 * @throws {TypeError} If an argument has the wrong type.
 * @throws {RangeError} If a number is not a 32-bit integer, or `pair` is negative.
 * @throws {CursesError} `ERR_CURSES_NO_SCREEN` if no screen is open.
 */
export const mvchgat = onStdscrAt('mvchgat', restyle);
/**
 * Moves the cursor to (y, x), then replaces the attributes and colour pair of `n` cells of `win`,
 * starting at the cursor. The text does not change.
 *
 * @param win - The window.
 * @param y - The row, counted from 0.
 * @param x - The column, counted from 0.
 * @param n - The number of columns, or -1 for the rest of the row. The change stops at the row's
 *   end.
 * @param attrs - `A_` constants combined with `|`.
 * @param pair - A pair number from 0 to `COLOR_PAIRS - 1`. A pair packed in `attrs` is ignored.
 * @param opts - Reserved. Omit it, or pass `null`.
 * @returns `OK`, or `ERR` if the position is outside the window, or if colour is on and the
 *   terminal does not have the pair.
 * @throws {TypeError} If an argument has the wrong type.
 * @throws {RangeError} If a number is not a 32-bit integer, or `pair` is negative.
 * @throws {CursesError} `ERR_CURSES_DELETED` if `win` has been deleted, or `ERR_CURSES_NO_SCREEN`
 *   if it is `null` because no screen is open.
 */
export const mvwchgat = onWindowAt('mvwchgat', restyle);

/**
 * Returns the current attributes of `win` as one mask.
 *
 * @param win - The window.
 * @returns The mask as ncurses stores it. Use `wattr_get` to read the colour pair, because the mask
 *   does not always contain it.
 * @throws {TypeError} If `win` is not a window.
 * @throws {CursesError} `ERR_CURSES_DELETED` if `win` has been deleted, or `ERR_CURSES_NO_SCREEN`
 *   if it is `null` because no screen is open.
 */
export const getattrs: (win: WINDOW) => attr_t = windowCall('getattrs', native.getattrs);

/**
 * Packs a pair number into an attribute mask, so that it can be combined with `A_` constants.
 *
 * @param pair - A pair number from 0 to 255. Pass a higher one directly to `attr_set` or
 *   `color_set`.
 * @returns A mask for functions such as `attron`, `attrset` and `bkgd`.
 * @throws {TypeError} If `pair` is not a number.
 * @throws {RangeError} If `pair` is not an integer from 0 to 255.
 * @example
 * ```ts
 * init_pair(1, COLOR_GREEN, COLOR_BLACK);
 * attron(COLOR_PAIR(1) | A_BOLD);
 * ```
 */
export function COLOR_PAIR(pair: PairNumber | ColorNumber): attr_t {
  if (typeof pair === 'number' && (pair & MAX_PACKED_PAIR) === pair) return packPair(pair);
  throw numberError('COLOR_PAIR', 'pair', PACKABLE, pair);
}

/**
 * Extracts the pair number from an attribute mask or a `chtype`. This is the reverse of
 * `COLOR_PAIR`.
 *
 * @param attrs - An attribute mask, or a `chtype` such as the result of `inch`.
 * @returns A pair number from 0 to 255.
 * @throws {TypeError} If `attrs` is not a number.
 * @throws {RangeError} If `attrs` is not a 32-bit integer.
 */
export function PAIR_NUMBER(attrs: attr_t | KeyCode): PairNumber {
  return unpackPair(checkMask('PAIR_NUMBER', 'attrs', attrs));
}
