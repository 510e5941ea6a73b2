// Shows a line being edited on one row, scrolled sideways to its cursor.
import { native } from '../../native/load.js';
import type { Cell } from '../../native/types.js';
import { COLS, LINES } from '../../core/variables.js';
import type { WindowState } from '../../screen/state.js';
import { ClippedRow } from '../text/row.js';
import { withCaretNotation, widthOf } from '../text/width.js';
import { refreshPad } from '../../text/update.js';
import type { LineBuffer } from './buffer.js';

/** The columns that the line takes from its prompt when a resize has left it no room. */
const MIN_COLUMNS = 8;

/** Clusters that take no column must not make a frame look through the whole line. */
const MAX_CLUSTERS_PER_COLUMN = 8;

/** A cluster of the line, as it is drawn. */
interface Piece {
  start: number;
  shown: string;
  columns: number;
}

const columnsIn = (pieces: Piece[]): number =>
  pieces.reduce((sum, { columns }) => sum + columns, 0);

export class LineView {
  #y: number;
  readonly #x: number;
  /** The cells to the left of the line, since a resize may cut it off. */
  readonly #prompt: Cell[];
  /** The first cluster in view, and how many of its columns have scrolled out on the left. */
  #first = { start: 0, hidden: 0 };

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

  /** The clusters on one side of the cursor that can be in view, nearest first. */
  #piecesBeside({ text, cursor }: LineBuffer, direction: -1 | 1, width: number): Piece[] {
    const pieces: Piece[] = [];
    let [at, columns] = [cursor, 0];
    while (columns < width && pieces.length < width * MAX_CLUSTERS_PER_COLUMN) {
      const to = direction < 0 ? text.previous(at) : text.next(at);
      if (to === at) break;
      const start = Math.min(at, to);
      const shown = withCaretNotation(this.mask ?? text.slice(start, Math.max(at, to)));
      const piece = { start, shown, columns: widthOf(shown) };
      pieces.push(piece);
      [at, columns] = [to, columns + piece.columns];
    }
    return pieces;
  }

  /** Scrolls as little as keeps the cursor in view. Returns the columns of `pieces` that are out. */
  #scroll(pieces: Piece[], least: number, most: number): number {
    const { start, hidden } = this.#first;
    const isNear = start >= (pieces[0]?.start ?? 0);
    const was = isNear ? columnsIn(pieces.filter((piece) => piece.start < start)) + hidden : 0;
    const from = Math.min(Math.max(was, least), most);
    let left = from;
    for (const piece of pieces) {
      this.#first = { start: piece.start, hidden: left };
      if (left < piece.columns) break;
      left -= piece.columns;
    }
    return from;
  }

  draw(line: LineBuffer): void {
    const { win } = this;
    const right = this.#rightEdge();
    const x = this.#x < right ? this.#x : Math.max(right - MIN_COLUMNS, 0);
    const y = Math.min(this.#y, native.getmaxy(win) - 1);
    const width = right - x;
    const before = this.#piecesBeside(line, -1, width).reverse();
    const after = this.#piecesBeside(line, 1, width);
    const pieces = [...before, ...after];
    const column = columnsIn(before);
    const cursorEnd = column + Math.max(after[0]?.columns ?? 0, 1);
    const lastPage = Math.max(columnsIn(pieces) + 1 - width, 0);
    const from = this.#scroll(pieces, cursorEnd - width, Math.min(column, lastPage));

    native.wmove(win.id, y, x);
    const text = pieces.map(({ shown }) => shown).join('');
    new ClippedRow(win, from, width).draw(0, text + ' '.repeat(width));
    native.wmove(win.id, y, x + column - from);
    // The wait for a key refreshes any window but a pad.
    if (win.lastView) refreshPad(win.id, win.lastView);
  }
}
