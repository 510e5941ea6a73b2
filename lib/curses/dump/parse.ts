// Reads the text format that putwin writes. ncurses's own reader trusts the file with its memory,
// refuses windows of one row or column, and mistakes wide characters and some attributes.
import type { Bytes, Cell } from '../../native/types.js';
import { codePointOf } from '../../text/code-points.js';
import { INT_MAX, withinSizeLimits } from '../../core/check.js';
import { columnsOf } from '../../text/emoji.js';
import { A_STANDOUT } from '../constants/attributes.js';

export const DUMP_MAGIC = '\x88\x88\x88\x88';
const MAX_HEADER_LINES = 64;
const CELL =
  /(?:\\\{([\w|]*)\})?(\\[s\\]|\\[0-3][0-7]{2}|\\u[\da-f]{4}|\\U[\da-f]{8}|[^\\]|$)((?:\\\+(?:\\[0-3][0-7]{2}|\\u[\da-f]{4}|\\U[\da-f]{8})){0,4})/y;
/** In the order of their bits. */
const ATTRIBUTES =
  'STANDOUT UNDERLINE REVERSE BLINK DIM BOLD ALTCHARSET INVIS PROTECT HORIZONTAL LEFT LOW RIGHT TOP VERTICAL ITALIC'.split(
    ' ',
  );
const PLAIN: Cell = { text: ' ', attrs: 0, pair: 0 };

export class DamagedDump extends Error {}

export interface DumpHeader {
  rows: number;
  cols: number;
  number: (field: string) => number;
  flag: (field: string) => boolean;
  cell: (field: string) => Cell;
}

function characterOf(encoded: string): string {
  if (encoded.length < 2 || encoded === '\\\\') return encoded.slice(0, 1);
  if (encoded === '\\s') return ' ';
  const code = /^\\u/i.test(encoded)
    ? Number.parseInt(encoded.slice(2), 16)
    : Number.parseInt(encoded.slice(1), 8);
  if (code > 0x10ffff) throw new DamagedDump('a character is outside Unicode');
  return String.fromCodePoint(code);
}

/** A change of rendition lists every attribute, but names the pair only if that has changed. */
function renditionAfter(previous: Cell, change: string | undefined): Omit<Cell, 'text'> {
  if (change === undefined) return previous;
  const names = change.split('|');
  const pair = Number(/(?:^|\|)C(\d+)$/.exec(change)?.[1] ?? previous.pair);
  const attrs = ATTRIBUTES.reduce(
    (mask, name, bit) => (names.includes(name) ? mask | (A_STANDOUT << bit) : mask),
    0,
  );
  return { attrs, pair: pair <= INT_MAX ? pair : 0 };
}

/** The cells of one line. Each takes its rendition from the one before, starting with `previous`. */
export function parseCells(line: Bytes, previous: Cell = PLAIN): Cell[] {
  const cells: Cell[] = [];
  for (CELL.lastIndex = 0; CELL.lastIndex < line.length;) {
    const match = CELL.exec(line);
    if (match === null) throw new DamagedDump('a cell is garbled');
    const [, change, base = '', marks = ''] = match;
    const combining = marks
      .split('\\+')
      .slice(1)
      .map(characterOf)
      .filter((mark) => columnsOf(codePointOf(mark)) === 0);
    const { attrs, pair } = renditionAfter(cells.at(-1) ?? previous, change);
    cells.push({ text: (characterOf(base) || ' ') + combining.join(''), attrs, pair });
  }
  return cells;
}

export function parseHeader(nextLine: () => Bytes): DumpHeader {
  if (!nextLine().startsWith(DUMP_MAGIC))
    throw new DamagedDump('it does not start as a dump of ncurses 6 does');
  const fields = new Map<string, string>();
  for (let count = 0, line = nextLine(); line !== 'rows:'; line = nextLine()) {
    const [, name = '', value = ''] = /^([\w.]+)=(.*)$/s.exec(line) ?? [];
    if (name === '' || ++count > MAX_HEADER_LINES) throw new DamagedDump('its header is garbled');
    fields.set(name === 'flag' ? value : name, value);
  }
  const number = (field: string): number => {
    const value = Number(fields.get(field) ?? 0);
    if ((value | 0) !== value) throw new DamagedDump(`${field} is not a number`);
    return value;
  };
  const [rows, cols] = [number('_maxy') + 1, number('_maxx') + 1];
  if (rows < 1 || cols < 1 || !withinSizeLimits(rows, cols))
    throw new DamagedDump('its size is past the limits');
  return {
    rows,
    cols,
    number,
    flag: (field) => fields.has(field),
    cell: (field) => parseCells(fields.get(field) ?? '')[0] ?? PLAIN,
  };
}
