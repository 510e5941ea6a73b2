// Measures and wraps coloured text, as `addAnsi` draws it.
import { checkBetween, checkString, INT_MAX } from '../../core/check.js';
import { endOfEscape, ESC, isSgr } from './escapes.js';
import { ActiveSgr } from './sgr.js';
import { clusterAt, fittingLength, widthOf } from './width.js';

const RESET = '\x1b[0m';
/** Nothing below this joins a neighbour to make one cluster. */
const FIRST_JOINING = '\u0300';

/** Offsets in the plain text. What lies from `end` to `next` is the blanks or newline of a break. */
type Row = [start: number, end: number, next: number];

function withoutEscapes(text: string): string {
  const runs: string[] = [];
  let at = 0;
  for (let escape; (escape = text.indexOf(ESC, at)) >= 0; at = endOfEscape(text, escape))
    // Halves of a surrogate pair are drawn apart if an escape stands between them.
    if (escape > at) runs.push(text.slice(at, escape).toWellFormed());
  return runs.join('') + text.slice(at).toWellFormed();
}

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
    const lineEnd = nextLine - (newline > at && plain[newline - 1] === '\r' ? 2 : 1);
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
  return widthOf(withoutEscapes(checkString('ansiWidth', 'text', text)));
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
  const styles = new ActiveSgr();
  const rows: string[] = [];
  // `at` counts in the text, and `offset` counts the same place in the plain text.
  let [at, offset, escape] = [0, 0, text.indexOf(ESC)];
  for (const [start, end, next] of rowsOf(withoutEscapes(text), columns)) {
    let row = styles.sequence;
    for (;;) {
      const length = Math.min((escape < 0 ? text.length : escape) - at, next - offset);
      row += text.slice(
        at + Math.max(start - offset, 0),
        at + Math.min(length, Math.max(end - offset, 0)),
      );
      at += length;
      offset += length;
      if (offset === next || escape < 0) break;
      at = endOfEscape(text, escape);
      if (isSgr(text, escape, at)) styles.apply(text, escape + 2, at - 1);
      row += text.slice(escape, at);
      escape = text.indexOf(ESC, at);
    }
    rows.push(styles.sequence === '' ? row : row + RESET);
  }
  return rows;
}
