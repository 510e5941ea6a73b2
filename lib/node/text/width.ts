import { native } from '../../native/load.js';
import { codePointOf } from '../../core/character.js';
import { checkInt, checkString } from '../../core/check.js';
import { TABSIZE } from '../../core/variables.js';

const PRINTABLE_ASCII = /^[ -~]*$/;
const knownColumns = new Map<number, number>();
let graphemes: Intl.Segmenter | undefined;

function columnsOf(code: number): number {
  const columns = knownColumns.get(code) ?? native.columnsOf(code);
  if (code <= 0x1ffff) knownColumns.set(code, columns);
  return columns;
}

function columnAfter(column: number, character: string): number {
  switch (character) {
    case '\t':
      return column + TABSIZE - (column % TABSIZE);
    case '\n':
    case '\r':
      return 0;
    case '\b':
      return Math.max(column - 1, 0);
    default:
      return column + columnsOf(codePointOf(character));
  }
}

/** Follows the cursor from column 0, and stops before it would pass `limit`. */
function measure(text: string, limit: number): { width: number; length: number } {
  let [column, width, length] = [0, 0, 0];
  for (const character of text) {
    column = columnAfter(column, character);
    if (column > limit) break;
    width = Math.max(width, column);
    length += character.length;
  }
  return { width, length };
}

/** Gives the columns that curses uses to draw `text` from column 0: those of its widest row. */
export function textWidth(text: string): number {
  return PRINTABLE_ASCII.test(checkString('textWidth', 'text', text))
    ? text.length
    : measure(text, Infinity).width;
}

/** Gives the longest start of `text` that fits in `columns`, never cutting inside a character. */
export function truncateText(text: string, columns: number): string {
  const fn = 'truncateText';
  const { length } = measure(
    checkString(fn, 'text', text),
    Math.max(checkInt(fn, 'columns', columns), 0),
  );
  const withNext = text.slice(0, length + 2);
  if (length === text.length || PRINTABLE_ASCII.test(withNext)) return text.slice(0, length);
  graphemes ??= new Intl.Segmenter();
  return text.slice(0, graphemes.segment(withNext).containing(length)?.index);
}
