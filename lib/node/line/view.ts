// Shows a line being edited on one row, scrolled sideways to its cursor.
import { native } from '../../native/load.js';
import type { Cell } from '../../native/types.js';
import { COLS, LINES } from '../../core/variables.js';
import type { WindowState } from '../../screen/state.js';
import { ClippedRow } from '../text/row.js';
import { countClusters, withCaretNotation, textWidth } from '../text/width.js';
import { refreshPad } from '../../text/update.js';
import type { LineBuffer } from './buffer.js';

/** The columns that the line takes from its prompt when a resize has left it no room. */
const MIN_COLUMNS = 8;

const columnsIn = (text: string): number => textWidth(withCaretNotation(text));

function masked(
  { text, cursor }: LineBuffer,
  mask: string,
): Pick<LineBuffer, 'text' | 'cursor' | 'next'> {
  const before = countClusters(text.slice(0, cursor)) * mask.length;
  return { text: mask.repeat(countClusters(text)), cursor: before, next: before + mask.length };
}

export class LineView {
  #y: number;
  readonly #x: number;
  /** The cells to the left of the line, since a resize may cut it off. */
  readonly #prompt: Cell[];
  /** The columns that have scrolled out on the left. */
  #from = 0;

  constructor(
    private readonly win: WindowState,
    private readonly mask: string | undefined,
  ) {
    [this.#y, this.#x] = native.getyx(win.id);
    native.wmove(win.id, this.#y, 0);
    this.#prompt = this.#x === 0 ? [] : native.win_wchnstr(win.id, this.#x);
  }

  /**
   * Moves the row back onto the screen after a resize. The application cannot, as it is waiting.
   */
  refit(): void {
    const { win } = this;
    const { 0: top, 1: left } = native.getbegyx(win.id);
    const { 0: rows, 1: cols } = native.getmaxyx(win.id);
    this.#y = Math.min(this.#y, rows - 1);
    if (win.role === undefined && (top + this.#y >= LINES || left + this.#x >= COLS))
      native.mvwin(
        win,
        Math.max(Math.min(top, LINES - rows), 0),
        Math.max(Math.min(left, COLS - cols), 0),
      );
    native.wmove(win.id, this.#y, 0);
    native.wadd_wchnstr(win, this.#prompt, -1);
  }

  #rightEdge(): number {
    const { win } = this;
    const onScreen = native.is_pad(win) ? Infinity : COLS - native.getbegx(win);
    return Math.max(Math.min(native.getmaxx(win), onScreen), 1);
  }

  draw(line: LineBuffer): void {
    const { win, mask } = this;
    const { text, cursor, next } = mask === undefined ? line : masked(line, mask);
    const right = this.#rightEdge();
    const x = this.#x < right ? this.#x : Math.max(right - MIN_COLUMNS, 0);
    const y = Math.min(this.#y, native.getmaxy(win) - 1);
    const width = right - x;
    const column = columnsIn(text.slice(0, cursor));
    const cursorEnd = column + Math.max(columnsIn(text.slice(cursor, next)), 1);
    const lastPage = Math.max(column + columnsIn(text.slice(cursor)) + 1 - width, 0);
    this.#from = Math.min(Math.max(this.#from, cursorEnd - width), column, lastPage);

    native.wmove(win.id, y, x);
    const row = new ClippedRow(win, this.#from, width);
    row.add(withCaretNotation(text));
    row.add(' '.repeat(width));
    native.wmove(win.id, y, x + column - this.#from);
    // The wait for a key refreshes any window but a pad.
    if (win.lastView) refreshPad(win.id, win.lastView);
  }
}
