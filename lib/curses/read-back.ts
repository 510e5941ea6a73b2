import { native } from '../native/load.js';
import { checkInt, INT_MAX } from '../core/check.js';
import type { cchar_t } from '../core/types.js';
import {
  onStdscr,
  onStdscrAt,
  onWindow,
  onWindowAt,
  type Operation,
} from './operation/variants.js';

const limitOf = (fn: string, n: number): number => (checkInt(fn, 'n', n) < 0 ? INT_MAX : n);

type Reading<Result, Args extends unknown[] = []> = Operation<Args, Result | null>;

const readCharacter: Operation<[]> = (_, place) => native.winch(place);
const readCell: Reading<cchar_t> = (_, place) => native.win_wch(place);
const readCharacters: Reading<number[]> = (_, place) => native.winchnstr(place, INT_MAX);
const readSomeCharacters: Reading<number[], [n: number]> = (fn, place, n) =>
  native.winchnstr(place, limitOf(fn, n));
const readCells: Reading<cchar_t[]> = (_, place) => native.win_wchnstr(place, INT_MAX);
const readSomeCells: Reading<cchar_t[], [n: number]> = (fn, place, n) =>
  native.win_wchnstr(place, limitOf(fn, n));
const readText: Reading<string> = (_, place) => native.winnwstr(place, INT_MAX);
const readSomeText: Reading<string, [n: number]> = (fn, place, n) =>
  native.winnwstr(place, limitOf(fn, n));

/** Returns the `chtype` at the cursor of stdscr. A character outside Latin-1 is returned as `?`. */
export const inch = onStdscr('inch', readCharacter);
/** Returns the `chtype` at the cursor of `win`. A character outside Latin-1 is returned as `?`. */
export const winch = onWindow('winch', readCharacter);
/**
 * Moves the cursor to (y, x), then returns the `chtype` at the cursor of stdscr. A character
 * outside Latin-1 is returned as `?`.
 */
export const mvinch = onStdscrAt('mvinch', readCharacter);
/**
 * Moves the cursor to (y, x), then returns the `chtype` at the cursor of `win`. A character outside
 * Latin-1 is returned as `?`.
 */
export const mvwinch = onWindowAt('mvwinch', readCharacter);
/** Returns the `cchar_t` at the cursor of stdscr. */
export const in_wch = onStdscr('in_wch', readCell);
/** Returns the `cchar_t` at the cursor of `win`. */
export const win_wch = onWindow('win_wch', readCell);
/** Moves the cursor to (y, x), then returns the `cchar_t` at the cursor of stdscr. */
export const mvin_wch = onStdscrAt('mvin_wch', readCell);
/** Moves the cursor to (y, x), then returns the `cchar_t` at the cursor of `win`. */
export const mvwin_wch = onWindowAt('mvwin_wch', readCell);
/** Returns a `chtype` for each column of stdscr from the cursor to the end of the row. */
export const inchstr = onStdscr('inchstr', readCharacters);
/** Returns a `chtype` for each column of `win` from the cursor to the end of the row. */
export const winchstr = onWindow('winchstr', readCharacters);
/**
 * Moves the cursor to (y, x), then returns a `chtype` for each column of stdscr from the cursor to
 * the end of the row.
 */
export const mvinchstr = onStdscrAt('mvinchstr', readCharacters);
/**
 * Moves the cursor to (y, x), then returns a `chtype` for each column of `win` from the cursor to
 * the end of the row.
 */
export const mvwinchstr = onWindowAt('mvwinchstr', readCharacters);
/**
 * Returns a `chtype` for each of `n` columns of stdscr, starting at the cursor. If `n` is -1, it
 * reads to the end of the row.
 */
export const inchnstr = onStdscr('inchnstr', readSomeCharacters);
/**
 * Returns a `chtype` for each of `n` columns of `win`, starting at the cursor. If `n` is -1, it
 * reads to the end of the row.
 */
export const winchnstr = onWindow('winchnstr', readSomeCharacters);
/**
 * Moves the cursor to (y, x), then returns a `chtype` for each of `n` columns of stdscr, starting
 * at the cursor. If `n` is -1, it reads to the end of the row.
 */
export const mvinchnstr = onStdscrAt('mvinchnstr', readSomeCharacters);
/**
 * Moves the cursor to (y, x), then returns a `chtype` for each of `n` columns of `win`, starting at
 * the cursor. If `n` is -1, it reads to the end of the row.
 */
export const mvwinchnstr = onWindowAt('mvwinchnstr', readSomeCharacters);
/** Returns a `cchar_t` for each character of stdscr from the cursor to the end of the row. */
export const in_wchstr = onStdscr('in_wchstr', readCells);
/** Returns a `cchar_t` for each character of `win` from the cursor to the end of the row. */
export const win_wchstr = onWindow('win_wchstr', readCells);
/**
 * Moves the cursor to (y, x), then returns a `cchar_t` for each character of stdscr from the cursor
 * to the end of the row.
 */
export const mvin_wchstr = onStdscrAt('mvin_wchstr', readCells);
/**
 * Moves the cursor to (y, x), then returns a `cchar_t` for each character of `win` from the cursor
 * to the end of the row.
 */
export const mvwin_wchstr = onWindowAt('mvwin_wchstr', readCells);
/**
 * Returns a `cchar_t` for each character in `n` columns of stdscr, starting at the cursor. If `n`
 * is -1, it reads to the end of the row.
 */
export const in_wchnstr = onStdscr('in_wchnstr', readSomeCells);
/**
 * Returns a `cchar_t` for each character in `n` columns of `win`, starting at the cursor. If `n` is
 * -1, it reads to the end of the row.
 */
export const win_wchnstr = onWindow('win_wchnstr', readSomeCells);
/**
 * Moves the cursor to (y, x), then returns a `cchar_t` for each character in `n` columns of stdscr,
 * starting at the cursor. If `n` is -1, it reads to the end of the row.
 */
export const mvin_wchnstr = onStdscrAt('mvin_wchnstr', readSomeCells);
/**
 * Moves the cursor to (y, x), then returns a `cchar_t` for each character in `n` columns of `win`,
 * starting at the cursor. If `n` is -1, it reads to the end of the row.
 */
export const mvwin_wchnstr = onWindowAt('mvwin_wchnstr', readSomeCells);
/** Returns the text of stdscr from the cursor to the end of the row. */
export const instr = onStdscr('instr', readText);
/** Returns the text of `win` from the cursor to the end of the row. */
export const winstr = onWindow('winstr', readText);
/**
 * Moves the cursor to (y, x), then returns the text of stdscr from the cursor to the end of the
 * row.
 */
export const mvinstr = onStdscrAt('mvinstr', readText);
/**
 * Moves the cursor to (y, x), then returns the text of `win` from the cursor to the end of the row.
 */
export const mvwinstr = onWindowAt('mvwinstr', readText);
/**
 * Returns up to `n` code points of stdscr, starting at the cursor. If `n` is -1, it reads to the
 * end of the row.
 */
export const innstr = onStdscr('innstr', readSomeText);
/**
 * Returns up to `n` code points of `win`, starting at the cursor. If `n` is -1, it reads to the end
 * of the row.
 */
export const winnstr = onWindow('winnstr', readSomeText);
/**
 * Moves the cursor to (y, x), then returns up to `n` code points of stdscr, starting at the cursor.
 * If `n` is -1, it reads to the end of the row.
 */
export const mvinnstr = onStdscrAt('mvinnstr', readSomeText);
/**
 * Moves the cursor to (y, x), then returns up to `n` code points of `win`, starting at the cursor.
 * If `n` is -1, it reads to the end of the row.
 */
export const mvwinnstr = onWindowAt('mvwinnstr', readSomeText);
/** Returns the rest of the row of stdscr, as `instr` does. */
export const inwstr = onStdscr('inwstr', readText);
/** Returns the rest of the row of `win`, as `instr` does. */
export const winwstr = onWindow('winwstr', readText);
/** Moves the cursor to (y, x), then returns the rest of the row of stdscr, as `instr` does. */
export const mvinwstr = onStdscrAt('mvinwstr', readText);
/** Moves the cursor to (y, x), then returns the rest of the row of `win`, as `instr` does. */
export const mvwinwstr = onWindowAt('mvwinwstr', readText);
/**
 * Returns up to `n` code points of stdscr, starting at the cursor. If `n` is -1, it reads to the
 * end of the row.
 */
export const innwstr = onStdscr('innwstr', readSomeText);
/**
 * Returns up to `n` code points of `win`, starting at the cursor. If `n` is -1, it reads to the end
 * of the row.
 */
export const winnwstr = onWindow('winnwstr', readSomeText);
/**
 * Moves the cursor to (y, x), then returns up to `n` code points of stdscr, starting at the cursor.
 * If `n` is -1, it reads to the end of the row.
 */
export const mvinnwstr = onStdscrAt('mvinnwstr', readSomeText);
/**
 * Moves the cursor to (y, x), then returns up to `n` code points of `win`, starting at the cursor.
 * If `n` is -1, it reads to the end of the row.
 */
export const mvwinnwstr = onWindowAt('mvwinnwstr', readSomeText);
