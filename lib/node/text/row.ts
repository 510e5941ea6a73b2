// Draws text on one row of a window, cut at both ends, without wrapping or scrolling.
import { native } from '../../native/load.js';
import type { Cell } from '../../native/types.js';
import { ERR } from '../../core/status.js';
import { drawText } from '../../text/draw.js';
import type { WindowState } from '../../screen/state.js';
import { leadingMarks, sliceColumns, trailingMarks, widthOf } from './width.js';

export const BLANK_CELL: Cell = { text: ' ', attrs: 0, pair: 0 };

/** Draws text that ends in the last column. The window does not scroll, but its cursor may wrap. */
export function drawToEdge(win: WindowState, text: string): void {
  const scrolls = native.is_scrollok(win);
  if (scrolls) native.scrollok(win, false);
  // Curses fills the last cell of all and then gives up, before that cell's marks.
  if (drawText(win, text) === ERR) drawText(win, trailingMarks(text));
  if (scrolls) native.scrollok(win, true);
}

/** Columns are the text's own: column `from` falls on the window's cursor. */
export class ClippedRow {
  /** The first column that is out of view on the right. */
  readonly to: number;
  readonly #y: number;
  /** The window's column for column 0 of the text. */
  readonly #origin: number;
  readonly #lastX: number;

  constructor(
    private readonly win: WindowState,
    private readonly from: number,
    columns: number,
  ) {
    const { 0: y, 1: x } = native.getyx(win.id);
    this.#y = y;
    this.#origin = x - from;
    this.#lastX = native.getmaxx(win) - 1;
    this.to = from + Math.min(columns, this.#lastX + 1 - x);
  }

  /** Whether any column from `start` up to `end` is in view. */
  shows(start: number, end: number): boolean {
    return Math.max(start, this.from) < Math.min(end, this.to);
  }

  /** Draws what is in view of `text`, which starts in `column` and has no controls. */
  draw(column: number, text: string): void {
    const [left, right] = [Math.max(column, this.from), Math.min(column + widthOf(text), this.to)];
    if (left >= right) return;
    native.wmove(this.win.id, this.#y, this.#origin + left);
    // Marks that have no letter would join a cell that is not the text's.
    const shown = sliceColumns(text.slice(leadingMarks(text)), left - column, right - column);
    if (this.#origin + right > this.#lastX) drawToEdge(this.win, shown);
    else drawText(this.win, shown);
  }

  /** Fills the columns from `start` up to `end` with blanks in the window's rendition. */
  erase(start: number, end: number): void {
    if (!this.shows(start, end)) return;
    const left = Math.max(start, this.from);
    native.wmove(this.win.id, this.#y, this.#origin + left);
    native.whline_set(this.win, BLANK_CELL, Math.min(end, this.to) - left);
  }

  /** Puts the cursor after text that ends at `end`, or as near to that as is in view. */
  moveAfter(end: number): void {
    const column = Math.min(Math.max(end, this.from), this.to);
    native.wmove(this.win.id, this.#y, Math.min(this.#origin + column, this.#lastX));
  }
}
