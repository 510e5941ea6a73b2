// Measures and wraps coloured text, as `addAnsi` draws it.
import { checkBetween, checkString, INT_MAX } from '../../core/check.js';
import { clusterAt, fittingLength, widthOf } from '../text/width.js';
import { finalText } from './final-text.js';
import { Token } from './parser.js';
import { endOf, startOf } from './style.js';
import { StyledParser } from './styled-parser.js';

/** Nothing below this joins a neighbour to make one cluster. */
const FIRST_JOINING = '\u0300';

/** Offsets in the plain text. What lies from `end` to `next` is the blanks or newline of a break. */
type Row = [start: number, end: number, next: number];

function isBlank(text: string, at: number): boolean {
  if (text[at] !== ' ' && text[at] !== '\t') return false;
  if (text.charAt(at - 1) < FIRST_JOINING && text.charAt(at + 1) < FIRST_JOINING) return true;
  const from = Math.max(at - 2, 0);
  const [start, end] = clusterAt(text.slice(from, at + 3), at - from);
  return end - start === 1;
}

/** It reads a growing piece, because the segmenter would copy all of a long line for each row. */
function firstClusterLength(text: string): number {
  for (let size = 16; ; size *= 2) {
    const [, end] = clusterAt(text.slice(0, size), 0);
    if (end < size - 2) return end;
  }
}

/** Where the first row of a line ends and the next begins, if it can break at blanks or need not. */
function breakAtBlanks(line: string, fits: number): [end: number, next: number] | undefined {
  if (fits === line.length) return [fits, fits];
  let end = fits;
  while (end >= 0 && !isBlank(line, end)) end--;
  if (end < 0) return undefined;
  let next = end;
  while (isBlank(line, end - 1)) end--;
  while (isBlank(line, next)) next++;
  return [end, next];
}

/** Returns the first row of a line, which has no newline. */
function firstRow(line: string, columns: number): Row {
  const fits = fittingLength(line, columns);
  const [end, next] = breakAtBlanks(line, fits) ?? [];
  if (end === 0 && next !== undefined && next < line.length) {
    // Indentation is given up if that saves a word from being split, and never makes an empty row.
    const rest = line.slice(next);
    if (next >= fits || breakAtBlanks(rest, fittingLength(rest, columns)))
      return firstRow(rest, columns).map((offset) => next + offset) as Row;
  } else if (end !== undefined && next !== undefined) {
    return [0, end, next];
  }
  const length = fits || firstClusterLength(line);
  let after = length;
  while (isBlank(line, after)) after++;
  return [0, length, after];
}

function* rowsOf(plain: string, columns: number): Generator<Row> {
  for (let at = 0; at <= plain.length;) {
    const newline = plain.indexOf('\n', at);
    const nextLine = (newline < 0 ? plain.length : newline) + 1;
    const lineEnd = nextLine - 1;
    while (at < nextLine) {
      const [start, end, next] = firstRow(plain.slice(at, lineEnd), columns);
      const from = at;
      at = from + next === lineEnd ? nextLine : from + next;
      yield [from + start, from + end, at];
    }
  }
}

/**
 * Measures text as `addAnsi` would draw it from column 0. Escape sequences have no width.
 *
 * @param text - The text, which may contain escape sequences and newlines.
 * @returns The width of the widest line, in columns.
 * @throws {TypeError} If `text` is not a string.
 */
export function ansiWidth(text: string): number {
  return widthOf(finalText(checkString('ansiWidth', 'text', text)).plain);
}

/**
 * Wraps text that may contain ANSI colour sequences. It breaks lines at spaces where possible, and
 * never inside a character (a grapheme cluster).
 *
 * @param text - The text to wrap.
 * @param columns - The maximum width of a row. A single character that is wider gets a row of its
 *   own.
 * @returns The rows, without newlines. Each row sets and resets its own styles, so you can pass any
 *   one of them to `addAnsi`.
 * @throws {TypeError} If an argument has the wrong type.
 * @throws {RangeError} If `columns` is not a positive 32-bit integer.
 * @example
 * ```ts
 * const rows = wrapAnsi('\x1b[32mA long message in green\x1b[0m', 12);
 * for (const [y, row] of rows.entries()) {
 *   wmove(win, y, 0);
 *   addAnsi(win, row);
 * }
 * ```
 */
export function wrapAnsi(text: string, columns: number): string[] {
  checkString('wrapAnsi', 'text', text);
  checkBetween('wrapAnsi', 'columns', columns, 1, INT_MAX);
  const { styled, plain } = finalText(text);
  const parser = new StyledParser().feed(styled);
  const rows: string[] = [];
  // The text that the parser has read and no row has taken, and where that starts in `plain`.
  let [unused, offset] = ['', 0];
  for (const [start, end, next] of rowsOf(plain, columns)) {
    let row = startOf(parser.style);
    for (;;) {
      row += unused.slice(Math.max(start - offset, 0), Math.max(end - offset, 0));
      const length = Math.min(unused.length, next - offset);
      unused = unused.slice(length);
      offset += length;
      const token = offset === next ? Token.END : parser.next();
      if (token === Token.END) break;
      if (token === Token.TEXT || token === Token.TAB || token === Token.NEWLINE)
        unused = parser.value;
      else if (parser.value !== '\r') row += parser.value;
    }
    rows.push(row + endOf(parser.style));
  }
  return rows;
}
