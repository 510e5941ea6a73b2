// Draws text on one row of a window, cut at both ends, without wrapping or scrolling.
import { native } from '../../native/load.js';
import type { Cell } from '../../native/types.js';
import { ERR } from '../../core/status.js';
import { columnAfter, drawText } from '../../text/draw.js';
import type { WindowState } from '../../screen/state.js';
import {
  leadingMarks,
  sliceColumns,
  withCaretNotation,
  textWidth,
  trailingMarks,
} from './width.js';

export const BLANK_CELL: Cell = { text: ' ', attrs: 0, pair: 0 };
const MOTION = /([\t\r\b])/;

/** Columns are the text's own: column `from` falls on the window's cursor. */
export class ClippedRow {
  readonly #y: number;
  /** The window's column for column 0 of the text. */
  readonly #origin: number;
  readonly #lastX: number;
  readonly #to: number;
  #column = 0;
  /** The column after the latest cell drawn, and after the rightmost. */
  #cursor: number;
  #reached: number;

  constructor(
    private readonly win: WindowState,
    private readonly from: number,
    columns: number,
  ) {
    const { 0: y, 1: x } = native.getyx(win.id);
    this.#y = y;
    this.#origin = x - from;
    this.#lastX = native.getmaxx(win) - 1;
    this.#to = from + Math.min(columns, this.#lastX + 1 - x);
    this.#cursor = this.#reached = from;
  }

  /** Whether the text has passed the row's end. Only a return or a backspace can bring it back. */
  get isPast(): boolean {
    return this.#column > this.#to;
  }

  /** Returns false once a newline has ended the row. */
  add(text: string): boolean {
    const newline = text.indexOf('\n');
    for (const part of (newline < 0 ? text : text.slice(0, newline)).split(MOTION)) {
      if (!MOTION.test(part)) {
        this.#addPrintable(withCaretNotation(part));
        continue;
      }
      const next = columnAfter(this.#column, part.charCodeAt(0));
      if (next > this.#column) this.#addPrintable(' '.repeat(next - this.#column));
      this.#column = next;
    }
    return newline < 0;
  }

  /** Fills the rest of the row with blanks in the window's rendition, and does not move on. */
  fillToEnd(): void {
    const left = Math.max(this.#column, this.from);
    if (left >= this.#to) return;
    const { 0: y, 1: x } = native.getyx(this.win.id);
    native.wmove(this.win.id, this.#y, this.#origin + left);
    native.whline_set(this.win, BLANK_CELL, this.#to - left);
    native.wmove(this.win.id, y, x);
  }

  /** Leaves the cursor after what was drawn, or on the window's last column. */
  finish(): void {
    native.wmove(this.win.id, this.#y, Math.min(this.#origin + this.#reached, this.#lastX));
  }

  #addPrintable(text: string): void {
    const start = this.#column;
    this.#column += textWidth(text);
    const marks = leadingMarks(text);
    // Marks whose letter is out of sight would join a cell that is not the text's.
    if (marks > 0 && start > this.from && start === this.#cursor)
      drawText(this.win, text.slice(0, marks));
    const [left, right] = [Math.max(start, this.from), Math.min(this.#column, this.#to)];
    if (left >= right) return;
    if (left !== this.#cursor) native.wmove(this.win.id, this.#y, this.#origin + left);
    const shown = sliceColumns(text.slice(marks), left - start, right - start);
    if (this.#origin + right > this.#lastX) this.#drawToEdge(shown);
    else drawText(this.win, shown);
    this.#cursor = right;
    this.#reached = Math.max(this.#reached, right);
  }

  #drawToEdge(text: string): void {
    const scrolls = native.is_scrollok(this.win);
    if (scrolls) native.scrollok(this.win, false);
    // Curses fills the last cell of all and then returns up, before that cell's marks.
    if (drawText(this.win, text) === ERR) drawText(this.win, trailingMarks(text));
    if (scrolls) native.scrollok(this.win, true);
  }
}
