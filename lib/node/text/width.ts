// How text falls into columns and clusters. Nothing else in the additions measures or cuts it.
import { checkInt, checkString } from '../../core/check.js';
import { columnAfter } from '../../text/draw.js';

const PRINTABLE_ASCII = /^[ -~]*$/;
/** Common letters and emoji that never join each other, and so need no slow segmenter. */
const STANDALONE =
  /^[ -\u02ff\u0370-\u0482\u3041-\u3096\u30a0-\u30ff\u4e00-\u9fff\uac00-\ud7a3\udc00-\udfff\ud83d]*$/;
const CONTROL = /\p{Cc}/gu;
let graphemes: Intl.Segmenter | undefined;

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

export const widthOf = (text: string): number =>
  PRINTABLE_ASCII.test(text) ? text.length : measure(text, Infinity).width;

const unitsAt = (text: string, at: number): number =>
  (text.codePointAt(at) ?? 0) > 0xffff ? 2 : 1;

/** The bounds of what a reader sees as one character, around the code unit `at`. */
export function clusterAt(text: string, at: number): [start: number, end: number] {
  if (PRINTABLE_ASCII.test(text.slice(Math.max(at - 1, 0), at + 2)))
    return [at, Math.min(at + 1, text.length)];
  if (at < text.length && STANDALONE.test(text.slice(Math.max(at - 3, 0), at + 3))) {
    const start = unitsAt(text, at - 1) === 2 ? at - 1 : at;
    return [start, start + unitsAt(text, start)];
  }
  const cluster = (graphemes ??= new Intl.Segmenter()).segment(text).containing(at);
  return cluster ? [cluster.index, cluster.index + cluster.segment.length] : [at, at];
}

/** The length of the longest run of whole clusters that starts `text` and fits in `columns`. */
export function fittingLength(text: string, columns: number): number {
  const { length } = measure(text, columns);
  return length === text.length ? length : clusterAt(text.slice(0, length + 2), length)[0];
}

/** `text` with each control character as curses shows it, also those that would move the cursor. */
export const withCaretNotation = (text: string): string =>
  text.replace(CONTROL, (control) => {
    const code = control.charCodeAt(0);
    return (code < 0x80 ? '^' : '~') + String.fromCharCode((code & 0x7f) ^ 0x40);
  });

/** How many code units of `text` fit in `columns`. It may cut a cluster, as a terminal does. */
export const lengthWithin = (text: string, columns: number): number =>
  measure(text, columns).length;

/** How many code units at the start of `text` take no column, and so join the cell before. */
export const leadingMarks = (text: string): number => lengthWithin(text, 0);

/** The end of `text` that takes no column. */
export function trailingMarks(text: string): string {
  const last = Array.from(text.slice(clusterAt(text, text.length - 1)[0]));
  return last.slice(last.findLastIndex((character) => widthOf(character) > 0) + 1).join('');
}

/**
 * What shows of `text`, which has no controls, in the columns from `from` up to `to`. A cluster
 * that either edge cuts leaves blanks.
 */
export function sliceColumns(text: string, from: number, to: number): string {
  if (PRINTABLE_ASCII.test(text)) return text.slice(from, to);
  let start = from > 0 ? fittingLength(text, from) : 0;
  let column = widthOf(text.slice(0, start));
  if (column < from) {
    if (start === text.length) return '';
    start = clusterAt(text, start)[1];
    column = Math.min(widthOf(text.slice(0, start)), to);
  }
  const rest = text.slice(start);
  const whole = column < to ? rest.slice(0, fittingLength(rest, to - column)) : '';
  const cutAtEnd = whole.length < rest.length ? to - column - widthOf(whole) : 0;
  return ' '.repeat(column - from) + whole + ' '.repeat(cutAtEnd);
}

/**
 * Measures text as `addstr` would draw it from column 0. A wide character takes two columns.
 *
 * @param text - The text. For text with escape sequences, use `ansiWidth`.
 * @returns The width of the widest line, in columns.
 * @throws {TypeError} If `text` is not a string.
 * @example
 * ```ts
 * textWidth('日本語'); // 6
 * ```
 */
export function textWidth(text: string): number {
  return widthOf(checkString('textWidth', 'text', text));
}

/**
 * Shortens text to fit in a number of columns. It never cuts inside a character (a grapheme
 * cluster).
 *
 * @param text - The text, without escape sequences.
 * @param columns - The maximum width. A negative number is treated as 0.
 * @returns The longest prefix of `text` that fits.
 * @throws {TypeError} If an argument has the wrong type.
 * @throws {RangeError} If `columns` is not a 32-bit integer.
 * @example
 * ```ts
 * truncateText('日本語', 5); // '日本'
 * ```
 */
export function truncateText(text: string, columns: number): string {
  const fn = 'truncateText';
  checkString(fn, 'text', text);
  return text.slice(0, fittingLength(text, Math.max(checkInt(fn, 'columns', columns), 0)));
}
