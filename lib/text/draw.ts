// The step that text and cells pass on their way into a window. It applies the `emoji` option, and
// with that option off, each function here is just its native call.
import { native } from '../native/load.js';
import type { Cell, Id, OnWindow, Place } from '../native/types.js';
import { moveCursor } from '../core/place.js';
import { ERR, OK } from '../core/status.js';
import { TABSIZE } from '../core/variables.js';
import { ALTCHARSET, toCell } from './character.js';
import { codePointOf } from './code-points.js';
import {
  alignedCells,
  alignedText,
  alignsEmoji,
  columnsOf,
  isMark,
  mayDiffer,
  needsBase,
} from './emoji.js';

export type Draw<What> = (place: Place, what: What) => number;

const [BACKSPACE, TAB, NEWLINE, RETURN] = [8, 9, 10, 13];
const NON_ASCII = 0x80;

/** Where the cursor goes from `column` when this code point is drawn. */
export function columnAfter(column: number, code: number): number {
  if (code === TAB) return column + TABSIZE - (column % TABSIZE);
  if (code === NEWLINE || code === RETURN) return 0;
  return code === BACKSPACE ? Math.max(column - 1, 0) : column + columnsOf(code);
}

/**
 * Reads from the column before, because the right half of an inserted character holds other text.
 */
function textAt(id: Id, y: number, x: number): string {
  const from = Math.max(x - 1, 0);
  if (native.wmove(id, y, from) === ERR) return '';
  return native.win_wchnstr(id, x + 1 - from).at(-1)?.text ?? '';
}

/**
 * If `text` starts with a combining mark, the character in the window that the mark would join.
 * Empty if that cannot be told, or makes no difference to what is drawn.
 */
function baseOf(text: string, place: Place): string {
  const id = needsBase(text) ? moveCursor(place) : 0;
  if (id === 0) return '';
  const { 0: y, 1: x } = native.getyx(id);
  const lastX = native.getmaxx(id) - 1;
  // The cursor stays on a last cell that it has filled, so the base may be that one too.
  const here = x === lastX ? textAt(id, y, x) : undefined;
  const before = x > 0 ? textAt(id, y, x - 1) : textAt(id, y - 1, lastX);
  native.wmove(id, y, x);
  return here === undefined || alignedText(text, here) === alignedText(text, before) ? before : '';
}

/** The text to pass to a native call that draws `text` at `place`. */
export const textToDraw = (text: string, place: Place): string =>
  mayDiffer(text) ? alignedText(text, baseOf(text, place)) : text;

/** The cells to pass to a native call that fills whole cells, where a leading mark has no base. */
export function cellsToDraw(cells: Cell[]): Cell[] {
  if (!alignsEmoji) return cells;
  const aligned = alignedCells(cells);
  return aligned[0] && isMark(aligned[0].text) ? aligned.slice(1) : aligned;
}

/** The same for a call that takes one cell: a line, a border or a background. */
export function cellToDraw<Given extends Cell | null>(cell: Given): Given | Cell {
  if (cell === null || !mayDiffer(cell.text)) return cell;
  return cellsToDraw([cell])[0] ?? { ...cell, text: ' ' };
}

/** One cell may be drawn as several. */
function drawInParts(draw: OnWindow<[cell: Cell]>, place: Place, cell: Cell): number {
  const parts = alignedCells([cell], baseOf(cell.text, place));
  const id = moveCursor(place);
  return id !== 0 && parts.every((part) => draw(id, part) !== ERR) ? OK : ERR;
}

const forCell =
  (draw: OnWindow<[cell: Cell]>): Draw<Cell> =>
  (place, cell) =>
    mayDiffer(cell.text) ? drawInParts(draw, place, cell) : draw(place, cell);

/** `addch(getch())` delivers a character byte by byte, and its last byte draws it as a cell. */
const forChtype =
  (draw: Draw<number>, drawWhole: Draw<Cell>): Draw<number> =>
  (place, ch) => {
    const mayEndCharacter = alignsEmoji && (ch & (NON_ASCII | ALTCHARSET)) === NON_ASCII;
    const text = mayEndCharacter && native.finishCharacter(place, ch);
    return text ? drawWhole(place, { ...toCell(ch), text }) : draw(place, ch);
  };

/** When it inserts a mark, ncurses uses a column for it. */
const insertOrJoin: OnWindow<[cell: Cell]> = (win, cell) =>
  mayDiffer(cell.text) && isMark(cell.text)
    ? native.wadd_wch(win, cell)
    : native.wins_wch(win, cell);

export const drawText: Draw<string> = (place, text) =>
  native.waddstr(place, textToDraw(text, place));
export const drawWideText: Draw<string> = (place, text) =>
  native.waddwstr(place, textToDraw(text, place));
export const drawCell = forCell(native.wadd_wch);
export const echoCell = forCell(native.wecho_wchar);
export const insertCell = forCell(insertOrJoin);
export const drawChtype = forChtype(native.waddch, drawCell);
export const echoChtype = forChtype(native.wechochar, echoCell);
export const insertChtype = forChtype(native.winsch, insertCell);

/**
 * With the option on, this inserts the text without its marks, and then adds them to their bases.
 */
export const insertText: Draw<string> = (place, text) => {
  if (!mayDiffer(text)) return native.wins_wstr(place, text);
  const characters = Array.from(textToDraw(text, place));
  const id = moveCursor(place);
  if (id === 0) return ERR;
  const { 0: startY, 1: startX } = native.getyx(id);
  const result = native.wins_wstr(id, characters.filter((each) => !isMark(each)).join(''));
  let [y, x, baseX, base] = [startY, startX, startX, ''];
  for (const character of characters) {
    if (!isMark(character)) {
      [base, baseX, x] = [character, x, columnAfter(x, codePointOf(character))];
      if (character === '\n') y++;
    } else if (base === '') {
      native.waddwstr(id, character);
    } else if (native.wmove(id, y, baseX) !== ERR) {
      const cell = native.win_wch(id);
      if (cell.text.startsWith(base))
        native.wadd_wchnstr(id, [{ ...cell, text: cell.text + character }], 1);
    }
  }
  native.wmove(id, startY, startX);
  return result;
};
