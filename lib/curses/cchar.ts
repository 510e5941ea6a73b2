import { native } from '../native/load.js';
import type { Cell } from '../native/types.js';
import { checkCell, checkCharacter, makeCell, toCell } from '../text/character.js';
import { codePointOf } from '../text/code-points.js';
import { checkOpts, checkString, rangeError } from '../core/check.js';
import type { attr_t, cchar_t, Character, PairNumber } from '../core/types.js';
import type { chtype as Chtype } from '../core/types.js';

/**
 * A one-byte character combined with attributes and a `COLOR_PAIR(n)`. It is a signed 32-bit
 * number.
 */
export type chtype = Chtype;

/**
 * Converts an ASCII character to a number, like `'x'` in C. You can combine the result with
 * attributes, or compare it with a key code.
 */
export function chtype(character: string): number {
  const code = checkString('chtype', 'character', character).charCodeAt(0);
  if (character.length === 1 && code < 0x80) return code;
  throw rangeError(
    'chtype',
    'character',
    'one ASCII character (pass others to addch as strings, or use setcchar)',
    character,
  );
}

/**
 * Creates a `cchar_t` from one character with its combining marks, attributes and a colour pair.
 */
export function setcchar(text: string, attrs: attr_t, pair: PairNumber, opts?: null): cchar_t {
  checkOpts('setcchar', opts);
  return Object.freeze(makeCell('setcchar', text, attrs, pair));
}

/** Returns the text, attributes and pair of a `cchar_t`. */
export function getcchar(wch: cchar_t, opts?: null): cchar_t {
  checkOpts('getcchar', opts);
  return Object.freeze(checkCell('getcchar', 'wch', wch));
}

function printable(ch: number | Cell): string {
  const { text } = toCell(ch);
  const code = codePointOf(text);
  const isByte = typeof ch === 'number' || code < 0xa0;
  return isByte ? (native.unctrl(code) ?? text) : text;
}

/** Returns a printable form of a character, such as `^A` for Ctrl-A. */
export function unctrl(ch: Character): string {
  return printable(checkCharacter('unctrl', 'ch', ch));
}

/** Returns a printable form of a `cchar_t`. */
export function wunctrl(wch: cchar_t): string {
  return printable(checkCell('wunctrl', 'wch', wch));
}
