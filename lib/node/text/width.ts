import { native } from '../../native/load.js';
import { checkInt, checkString } from '../../core/check.js';
import { TABSIZE } from '../../core/variables.js';

const PRINTABLE_ASCII = /^[ -~]*$/;
const [BACKSPACE, TAB, NEWLINE, RETURN] = [8, 9, 10, 13];
/** One more than the columns of each code point that has been asked for. */
const knownColumns = new Uint8Array(0x20000);
let graphemes: Intl.Segmenter | undefined;

const columnsOf = (code: number): number =>
  code < knownColumns.length
    ? (knownColumns[code] ||= native.columnsOf(code) + 1) - 1
    : native.columnsOf(code);

function columnAfter(column: number, code: number): number {
  if (code === TAB) return column + TABSIZE - (column % TABSIZE);
  if (code === NEWLINE || code === RETURN) return 0;
  return code === BACKSPACE ? Math.max(column - 1, 0) : column + columnsOf(code);
}

/** Follows the cursor from column 0, and stops before it would pass `limit`. */
function measure(text: string, limit: number): { width: number; length: number } {
  let [column, width, length] = [0, 0, 0];
  while (length < text.length) {
    const code = text.codePointAt(length) as number;
    column = columnAfter(column, code);
    if (column > limit) break;
    width = Math.max(width, column);
    length += code > 0xffff ? 2 : 1;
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
