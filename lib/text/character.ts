// Arguments that are characters: chtype, a string of one character, cchar_t.
import { native } from '../native/load.js';
import type { Cell } from '../native/types.js';
import { checkMask, checkObject, checkString, rangeError, typeError } from '../core/check.js';
import { checkPair, lacksPair, unpackPair } from '../core/pair.js';
import type { cchar_t, Character } from '../core/types.js';
import { codePointOf } from './code-points.js';
import { columnsOf } from './emoji.js';

export const CHAR_BITS = 0xff;
export const COLOR_BITS = 0xff00;
export const ALTCHARSET = 1 << 22;
const MAX_CODE_POINTS = 5;

const lineGlyphLetters = new Map<cchar_t, string>();
let isUtf8: boolean | undefined;

/** A WACS_ constant. Its letter in the alternate set is used where the locale is not UTF-8. */
export function lineGlyph(text: string, letter: string): cchar_t {
  const cell = Object.freeze({ text, attrs: 0, pair: 0 });
  lineGlyphLetters.set(cell, letter);
  return cell;
}

export function glyphOfLetter(letter: string): string | undefined {
  return [...lineGlyphLetters].find((entry) => entry[1] === letter)?.[0].text;
}

function checkCellText(fn: string, param: string, text: string): string {
  return checkString(fn, param, text).length <= 1 ? text : checkCluster(fn, param, text);
}

function checkCluster(fn: string, param: string, text: string): string {
  if (text.length === 2 && codePointOf(text) > 0xffff) return text;
  const [, ...marks] = text.slice(0, 2 * MAX_CODE_POINTS + 1);
  const combines = (mark: string): boolean => columnsOf(codePointOf(mark)) === 0;
  if (marks.length < MAX_CODE_POINTS && marks.every(combines)) return text;
  throw rangeError(fn, param, 'one character, with at most 4 combining marks', text);
}

export function makeCell(fn: string, text: string, attrs: number, pair: number): Cell {
  return {
    text: checkCellText(fn, 'text', text),
    attrs: checkMask(fn, 'attrs', attrs) & ~(CHAR_BITS | COLOR_BITS),
    pair: checkPair(fn, pair),
  };
}

/** A checked copy, which no getter can change on the way to the add-on. */
export function checkCell(fn: string, param: string, cell: cchar_t): Cell {
  const { text, attrs, pair } = checkObject(fn, param, cell, 'a cchar_t from setcchar');
  isUtf8 ??= native.useLocale();
  const letter = isUtf8 ? undefined : lineGlyphLetters.get(cell);
  if (letter !== undefined) return { text: letter, attrs: ALTCHARSET, pair: 0 };
  return makeCell(fn, text, attrs, pair);
}

/** A chtype where one can hold the character, else a cell. */
export function checkCharacter(fn: string, param: string, ch: Character): number | Cell {
  return typeof ch === 'number' ? checkMask(fn, param, ch) : checkCharacterString(fn, param, ch);
}

function checkCharacterString(fn: string, param: string, ch: string): number | Cell {
  if (typeof ch !== 'string')
    throw typeError(fn, param, 'a chtype or a string of one character', ch);
  if (ch === '') throw rangeError(fn, param, 'one character', ch);
  const code = ch.charCodeAt(0);
  if (ch.length === 1 && code < 0x80) return code;
  return { text: checkCellText(fn, param, ch), attrs: 0, pair: 0 };
}

export function toCell(ch: number | Cell): Cell {
  if (typeof ch !== 'number') return ch;
  return {
    text: String.fromCharCode(ch & CHAR_BITS),
    attrs: ch & ~(CHAR_BITS | COLOR_BITS),
    pair: unpackPair(ch),
  };
}

/** Returns the chtype, with pair 0 if this terminal lacks its pair, so that it is still drawn. */
export const drawableChtype = (fn: string, ch: number): number =>
  lacksPair(fn, unpackPair(ch)) ? ch & ~COLOR_BITS : ch;

/** The same for a cell. */
export const drawableCell = (fn: string, cell: Cell): Cell =>
  lacksPair(fn, cell.pair) ? { ...cell, pair: 0 } : cell;
