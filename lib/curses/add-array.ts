// The calls that copy an array of characters into one row, with no wrapping and no cursor motion.
import { native } from '../native/load.js';
import type { Cell, Place } from '../native/types.js';
import {
  checkCell,
  checkCharacter,
  drawableCell,
  drawableChtype,
  toCell,
} from '../text/character.js';
import { checkArray, checkInt, MAX_SIDE } from '../core/check.js';
import { MAX_PACKED_PAIR } from '../core/pair.js';
import { explain } from '../core/status.js';
import type { cchar_t, Character } from '../core/types.js';
import { COLOR_PAIRS } from '../core/variables.js';
import { cellsToDraw } from '../text/draw.js';
import { onStdscr, onStdscrAt, onWindow, onWindowAt } from './operation/variants.js';

/** An array of `chtype`. As in C, the elements after a 0 are ignored. */
export type Characters = readonly Character[] | Int32Array | Uint32Array;

/** No row is longer, so the rest of an array need not be looked at. */
const countOf = (fn: string, length: number, n: number): number =>
  Math.min(checkInt(fn, 'n', n) < 0 ? length : n, length, MAX_SIDE);

/** Caches names for error messages. Building one for each element costs more than drawing it. */
function elementNamer(param: string): (index: number) => string {
  const names: string[] = [];
  return (index) => (names[index] ??= `${param}[${index}]`);
}

const [nameOfChar, nameOfCell] = [elementNamer('chars'), elementNamer('cells')];

function addCells(fn: string, place: Place, cells: Cell[], n: number): number {
  const drawable = cells.map((cell) => drawableCell(fn, cell));
  return explain(fn, native.wadd_wchnstr(place, cellsToDraw(drawable), n));
}

function addChtypes(fn: string, place: Place, chars: ArrayLike<number>, n: number): number {
  const mayLackPair = COLOR_PAIRS > 0 && COLOR_PAIRS <= MAX_PACKED_PAIR;
  const drawable = mayLackPair ? Array.from(chars, (ch) => drawableChtype(fn, ch)) : chars;
  return explain(fn, native.waddchnstr(place, drawable, n));
}

function someCharacters(fn: string, place: Place, chars: Characters, n: number): number {
  if (chars instanceof Int32Array || chars instanceof Uint32Array) {
    const count = countOf(fn, chars.length, n);
    return addChtypes(fn, place, count === chars.length ? chars : chars.subarray(0, count), n);
  }
  const checked = new Array<number | Cell>(countOf(fn, checkArray(fn, 'chars', chars).length, n));
  let areChtypes = true;
  for (let index = 0; index < checked.length; index++) {
    const ch = chars[index] as Character;
    const isChtype = typeof ch === 'number' && (ch | 0) === ch;
    checked[index] = isChtype ? ch : checkCharacter(fn, nameOfChar(index), ch);
    areChtypes &&= typeof checked[index] === 'number';
  }
  return areChtypes
    ? addChtypes(fn, place, checked as number[], n)
    : addCells(fn, place, checked.map(toCell), n);
}

function someCells(fn: string, place: Place, cells: readonly cchar_t[], n: number): number {
  const checked = new Array<Cell>(countOf(fn, checkArray(fn, 'cells', cells).length, n));
  for (let index = 0; index < checked.length; index++)
    checked[index] = checkCell(fn, nameOfCell(index), cells[index] as cchar_t);
  return addCells(fn, place, checked, n);
}

const allCharacters = (fn: string, place: Place, chars: Characters): number =>
  someCharacters(fn, place, chars, -1);
const allCells = (fn: string, place: Place, cells: readonly cchar_t[]): number =>
  someCells(fn, place, cells, -1);

/**
 * Copies an array of `chtype` values into stdscr at the cursor. It does not wrap or advance the
 * cursor.
 */
export const addchstr = onStdscr('addchstr', allCharacters);
/**
 * Copies an array of `chtype` values into `win` at the cursor. It does not wrap or advance the
 * cursor.
 */
export const waddchstr = onWindow('waddchstr', allCharacters);
/**
 * Moves the cursor to (y, x), then copies an array of `chtype` values into stdscr at the cursor. It
 * does not wrap or advance the cursor.
 */
export const mvaddchstr = onStdscrAt('mvaddchstr', allCharacters);
/**
 * Moves the cursor to (y, x), then copies an array of `chtype` values into `win` at the cursor. It
 * does not wrap or advance the cursor.
 */
export const mvwaddchstr = onWindowAt('mvwaddchstr', allCharacters);
/**
 * Copies up to `n` `chtype` values into stdscr at the cursor, as `addchstr` does. If `n` is -1,
 * there is no limit.
 */
export const addchnstr = onStdscr('addchnstr', someCharacters);
/**
 * Copies up to `n` `chtype` values into `win` at the cursor, as `addchstr` does. If `n` is -1,
 * there is no limit.
 */
export const waddchnstr = onWindow('waddchnstr', someCharacters);
/**
 * Moves the cursor to (y, x), then copies up to `n` `chtype` values into stdscr at the cursor, as
 * `addchstr` does. If `n` is -1, there is no limit.
 */
export const mvaddchnstr = onStdscrAt('mvaddchnstr', someCharacters);
/**
 * Moves the cursor to (y, x), then copies up to `n` `chtype` values into `win` at the cursor, as
 * `addchstr` does. If `n` is -1, there is no limit.
 */
export const mvwaddchnstr = onWindowAt('mvwaddchnstr', someCharacters);
/**
 * Copies an array of `cchar_t` values into stdscr at the cursor. It does not wrap or advance the
 * cursor.
 */
export const add_wchstr = onStdscr('add_wchstr', allCells);
/**
 * Copies an array of `cchar_t` values into `win` at the cursor. It does not wrap or advance the
 * cursor.
 */
export const wadd_wchstr = onWindow('wadd_wchstr', allCells);
/**
 * Moves the cursor to (y, x), then copies an array of `cchar_t` values into stdscr at the cursor.
 * It does not wrap or advance the cursor.
 */
export const mvadd_wchstr = onStdscrAt('mvadd_wchstr', allCells);
/**
 * Moves the cursor to (y, x), then copies an array of `cchar_t` values into `win` at the cursor. It
 * does not wrap or advance the cursor.
 */
export const mvwadd_wchstr = onWindowAt('mvwadd_wchstr', allCells);
/**
 * Copies up to `n` `cchar_t` values into stdscr at the cursor, as `add_wchstr` does. If `n` is -1,
 * there is no limit.
 */
export const add_wchnstr = onStdscr('add_wchnstr', someCells);
/**
 * Copies up to `n` `cchar_t` values into `win` at the cursor, as `add_wchstr` does. If `n` is -1,
 * there is no limit.
 */
export const wadd_wchnstr = onWindow('wadd_wchnstr', someCells);
/**
 * Moves the cursor to (y, x), then copies up to `n` `cchar_t` values into stdscr at the cursor, as
 * `add_wchstr` does. If `n` is -1, there is no limit.
 */
export const mvadd_wchnstr = onStdscrAt('mvadd_wchnstr', someCells);
/**
 * Moves the cursor to (y, x), then copies up to `n` `cchar_t` values into `win` at the cursor, as
 * `add_wchstr` does. If `n` is -1, there is no limit.
 */
export const mvwadd_wchnstr = onWindowAt('mvwadd_wchnstr', someCells);
