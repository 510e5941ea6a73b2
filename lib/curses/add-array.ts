// The calls that copy an array of characters into one row, with no wrapping and no cursor motion.
import type { Cell } from '../native/types.js';
import { native } from '../native/load.js';
import { checkCell, checkCharacter, lacksPairOf, toCell } from '../core/character.js';
import { checkArray, checkInt, MAX_SIDE } from '../core/check.js';
import {
  type Action,
  calling,
  command,
  onStdscr,
  onStdscrAt,
  onWindow,
  onWindowAt,
} from '../core/forms.js';
import { MAX_PACKED_PAIR } from '../core/pair.js';
import type { cchar_t, Character } from '../core/types.js';
import { COLOR_PAIRS } from '../core/variables.js';

/** An array of `chtype`. As in C, a 0 ends it early. */
export type Characters = readonly Character[] | Int32Array | Uint32Array;

/** No row is longer, so the rest of an array need not be looked at. */
const countOf = (fn: string, length: number, n: number): number =>
  Math.min(checkInt(fn, 'n', n) < 0 ? length : n, length, MAX_SIDE);

function addCells(fn: string, cells: Cell[], n: number): Action | undefined {
  return cells.some((cell) => lacksPairOf(fn, cell))
    ? undefined
    : calling(native.wadd_wchnstr, cells, n);
}

function addChtypes(fn: string, chars: Int32Array, n: number): Action | undefined {
  const count = countOf(fn, chars.length, n);
  const mayLackPair = COLOR_PAIRS > 0 && COLOR_PAIRS <= MAX_PACKED_PAIR;
  if (mayLackPair && chars.subarray(0, count).some((ch) => lacksPairOf(fn, ch))) return undefined;
  return calling(native.waddchnstr, chars, n);
}

function addCharacters(fn: string, chars: Characters, n: number): Action | undefined {
  if (chars instanceof Int32Array) return addChtypes(fn, chars, n);
  if (chars instanceof Uint32Array)
    return addChtypes(fn, new Int32Array(chars.buffer, chars.byteOffset, chars.length), n);
  const { length } = checkArray(fn, 'chars', chars);
  const checked = Array.from({ length: countOf(fn, length, n) }, (_, i) =>
    checkCharacter(fn, `chars[${i}]`, chars[i] as Character),
  );
  if (checked.every((ch) => typeof ch === 'number'))
    return addChtypes(fn, Int32Array.from(checked), n);
  return addCells(fn, checked.map(toCell), n);
}

function addCchars(fn: string, cells: readonly cchar_t[], n: number): Action | undefined {
  const { length } = checkArray(fn, 'cells', cells);
  return addCells(
    fn,
    Array.from({ length: countOf(fn, length, n) }, (_, i) =>
      checkCell(fn, `cells[${i}]`, cells[i] as cchar_t),
    ),
    n,
  );
}

const allCharacters = command((fn, chars: Characters) => addCharacters(fn, chars, -1));
const someCharacters = command(addCharacters);
const allCells = command((fn, cells: readonly cchar_t[]) => addCchars(fn, cells, -1));
const someCells = command(addCchars);

/** Copies chtypes as they are into the row of stdscr. */
export const addchstr = onStdscr('addchstr', allCharacters);
/** Copies chtypes as they are into the row of `win`. */
export const waddchstr = onWindow('waddchstr', allCharacters);
/** Moves the cursor to (y, x), then copies chtypes as they are into the row of stdscr. */
export const mvaddchstr = onStdscrAt('mvaddchstr', allCharacters);
/** Moves the cursor to (y, x), then copies chtypes as they are into the row of `win`. */
export const mvwaddchstr = onWindowAt('mvwaddchstr', allCharacters);
/** Copies `n` chtypes (-1: all) as they are into the row of stdscr. */
export const addchnstr = onStdscr('addchnstr', someCharacters);
/** Copies `n` chtypes (-1: all) as they are into the row of `win`. */
export const waddchnstr = onWindow('waddchnstr', someCharacters);
/**
 * Moves the cursor to (y, x), then copies `n` chtypes (-1: all) as they are into the row of
 * stdscr.
 */
export const mvaddchnstr = onStdscrAt('mvaddchnstr', someCharacters);
/**
 * Moves the cursor to (y, x), then copies `n` chtypes (-1: all) as they are into the row of `win`.
 */
export const mvwaddchnstr = onWindowAt('mvwaddchnstr', someCharacters);
/** Copies `cchar_t` values into the row of stdscr. */
export const add_wchstr = onStdscr('add_wchstr', allCells);
/** Copies `cchar_t` values into the row of `win`. */
export const wadd_wchstr = onWindow('wadd_wchstr', allCells);
/** Moves the cursor to (y, x), then copies `cchar_t` values into the row of stdscr. */
export const mvadd_wchstr = onStdscrAt('mvadd_wchstr', allCells);
/** Moves the cursor to (y, x), then copies `cchar_t` values into the row of `win`. */
export const mvwadd_wchstr = onWindowAt('mvwadd_wchstr', allCells);
/** Copies `n` `cchar_t` values (-1: all) into the row of stdscr. */
export const add_wchnstr = onStdscr('add_wchnstr', someCells);
/** Copies `n` `cchar_t` values (-1: all) into the row of `win`. */
export const wadd_wchnstr = onWindow('wadd_wchnstr', someCells);
/**
 * Moves the cursor to (y, x), then copies `n` `cchar_t` values (-1: all) into the row of stdscr.
 */
export const mvadd_wchnstr = onStdscrAt('mvadd_wchnstr', someCells);
/**
 * Moves the cursor to (y, x), then copies `n` `cchar_t` values (-1: all) into the row of `win`.
 */
export const mvwadd_wchnstr = onWindowAt('mvwadd_wchnstr', someCells);
