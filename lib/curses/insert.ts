import { native } from '../native/load.js';
import { firstCodePoints } from '../text/code-points.js';
import { checkExtent, checkInt, checkString } from '../core/check.js';
import { explain } from '../core/status.js';
import { insertCell, insertChtype, insertText } from '../text/draw.js';
import { withCell, withCharacter } from './operation/characters.js';
import {
  onStdscr,
  onStdscrAt,
  onWindow,
  onWindowAt,
  type Operation,
  withoutArguments,
} from './operation/variants.js';

const TOO_WIDE = 'a wide character does not fit in the last column';

const insertCharacter = withCharacter(insertChtype, insertCell, TOO_WIDE);
const insertWideCharacter = withCell(insertCell, TOO_WIDE);
const insertWholeText: Operation<[text: string]> = (fn, place, text) =>
  explain(fn, insertText(place, checkString(fn, 'text', text)));
const insertTextStart: Operation<[text: string, n: number]> = (fn, place, text, n) =>
  insertWholeText(
    fn,
    place,
    firstCodePoints(checkString(fn, 'text', text), checkInt(fn, 'n', n) || -1),
  );
const deleteCharacter = withoutArguments(native.wdelch);
const shiftRows: Operation<[n: number]> = (fn, place, n) =>
  explain(fn, native.winsdelln(place, checkExtent(fn, 'n', n)));
const insertRow: Operation<[]> = (fn, place) => shiftRows(fn, place, 1);
const deleteRow: Operation<[]> = (fn, place) => shiftRows(fn, place, -1);

/** Inserts a character in stdscr at the cursor. The rest of the row moves right. */
export const insch = onStdscr('insch', insertCharacter);
/** Inserts a character in `win` at the cursor. The rest of the row moves right. */
export const winsch = onWindow('winsch', insertCharacter);
/**
 * Moves the cursor to (y, x), then inserts a character in stdscr at the cursor. The rest of the row
 * moves right.
 */
export const mvinsch = onStdscrAt('mvinsch', insertCharacter);
/**
 * Moves the cursor to (y, x), then inserts a character in `win` at the cursor. The rest of the row
 * moves right.
 */
export const mvwinsch = onWindowAt('mvwinsch', insertCharacter);
/** Inserts a `cchar_t` in stdscr at the cursor. The rest of the row moves right. */
export const ins_wch = onStdscr('ins_wch', insertWideCharacter);
/** Inserts a `cchar_t` in `win` at the cursor. The rest of the row moves right. */
export const wins_wch = onWindow('wins_wch', insertWideCharacter);
/**
 * Moves the cursor to (y, x), then inserts a `cchar_t` in stdscr at the cursor. The rest of the row
 * moves right.
 */
export const mvins_wch = onStdscrAt('mvins_wch', insertWideCharacter);
/**
 * Moves the cursor to (y, x), then inserts a `cchar_t` in `win` at the cursor. The rest of the row
 * moves right.
 */
export const mvwins_wch = onWindowAt('mvwins_wch', insertWideCharacter);
/** Inserts text in stdscr at the cursor. The rest of the row moves right. */
export const insstr = onStdscr('insstr', insertWholeText);
/** Inserts text in `win` at the cursor. The rest of the row moves right. */
export const winsstr = onWindow('winsstr', insertWholeText);
/**
 * Moves the cursor to (y, x), then inserts text in stdscr at the cursor. The rest of the row moves
 * right.
 */
export const mvinsstr = onStdscrAt('mvinsstr', insertWholeText);
/**
 * Moves the cursor to (y, x), then inserts text in `win` at the cursor. The rest of the row moves
 * right.
 */
export const mvwinsstr = onWindowAt('mvwinsstr', insertWholeText);
/**
 * Inserts the first `n` code points of text in stdscr. If `n` is less than 1, it inserts all the
 * text.
 */
export const insnstr = onStdscr('insnstr', insertTextStart);
/**
 * Inserts the first `n` code points of text in `win`. If `n` is less than 1, it inserts all the
 * text.
 */
export const winsnstr = onWindow('winsnstr', insertTextStart);
/**
 * Moves the cursor to (y, x), then inserts the first `n` code points of text in stdscr. If `n` is
 * less than 1, it inserts all the text.
 */
export const mvinsnstr = onStdscrAt('mvinsnstr', insertTextStart);
/**
 * Moves the cursor to (y, x), then inserts the first `n` code points of text in `win`. If `n` is
 * less than 1, it inserts all the text.
 */
export const mvwinsnstr = onWindowAt('mvwinsnstr', insertTextStart);
/** Inserts text in stdscr, as `insstr` does. */
export const ins_wstr = onStdscr('ins_wstr', insertWholeText);
/** Inserts text in `win`, as `insstr` does. */
export const wins_wstr = onWindow('wins_wstr', insertWholeText);
/** Moves the cursor to (y, x), then inserts text in stdscr, as `insstr` does. */
export const mvins_wstr = onStdscrAt('mvins_wstr', insertWholeText);
/** Moves the cursor to (y, x), then inserts text in `win`, as `insstr` does. */
export const mvwins_wstr = onWindowAt('mvwins_wstr', insertWholeText);
/**
 * Inserts the first `n` code points of text in stdscr. If `n` is less than 1, it inserts all the
 * text.
 */
export const ins_nwstr = onStdscr('ins_nwstr', insertTextStart);
/**
 * Inserts the first `n` code points of text in `win`. If `n` is less than 1, it inserts all the
 * text.
 */
export const wins_nwstr = onWindow('wins_nwstr', insertTextStart);
/**
 * Moves the cursor to (y, x), then inserts the first `n` code points of text in stdscr. If `n` is
 * less than 1, it inserts all the text.
 */
export const mvins_nwstr = onStdscrAt('mvins_nwstr', insertTextStart);
/**
 * Moves the cursor to (y, x), then inserts the first `n` code points of text in `win`. If `n` is
 * less than 1, it inserts all the text.
 */
export const mvwins_nwstr = onWindowAt('mvwins_nwstr', insertTextStart);
/** Deletes one column of stdscr at the cursor. The rest of the row moves left. */
export const delch = onStdscr('delch', deleteCharacter);
/** Deletes one column of `win` at the cursor. The rest of the row moves left. */
export const wdelch = onWindow('wdelch', deleteCharacter);
/**
 * Moves the cursor to (y, x), then deletes one column of stdscr at the cursor. The rest of the row
 * moves left.
 */
export const mvdelch = onStdscrAt('mvdelch', deleteCharacter);
/**
 * Moves the cursor to (y, x), then deletes one column of `win` at the cursor. The rest of the row
 * moves left.
 */
export const mvwdelch = onWindowAt('mvwdelch', deleteCharacter);
/** Inserts `n` blank rows at the cursor of stdscr, or deletes rows if `n` is negative. */
export const insdelln = onStdscr('insdelln', shiftRows);
/** Inserts `n` blank rows at the cursor of `win`, or deletes rows if `n` is negative. */
export const winsdelln = onWindow('winsdelln', shiftRows);
/** Inserts a blank row above the cursor of stdscr. */
export const insertln = onStdscr('insertln', insertRow);
/** Inserts a blank row above the cursor of `win`. */
export const winsertln = onWindow('winsertln', insertRow);
/** Deletes the row of stdscr that contains the cursor. The rows below move up. */
export const deleteln = onStdscr('deleteln', deleteRow);
/** Deletes the row of `win` that contains the cursor. The rows below move up. */
export const wdeleteln = onWindow('wdeleteln', deleteRow);
