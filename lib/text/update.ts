// The calls that update the terminal. With the `emoji` option on, they first repair the rows in
// which ncurses would send half of a cluster.
import { native } from '../native/load.js';
import type { Cell, Id } from '../native/types.js';
import { ERR, OK } from '../core/status.js';
import { codePointOf } from './code-points.js';
import { alignsEmoji, columnsOf, drawnSoFar, hasFlag } from './emoji.js';

const widthOf = ({ text }: Cell): number =>
  text.charCodeAt(0) >= 0x300 ? columnsOf(codePointOf(text)) : 1;

/** The cells in these columns, but for the right halves after the first. */
function cellsAt(win: Id, y: number, x: number, columns: number): Cell[] {
  native.wmove(win, y, x);
  return native.win_wchnstr(win, columns);
}

const isRightHalf = (win: Id, y: number, x: number): boolean =>
  x > 0 && x < native.getmaxx(win) && cellsAt(win, y, x - 1, 2).length === 1;

/**
 * Calls `visit` with the column of each cell of a row, and returns the columns that they add up to.
 */
function eachCell(cells: Cell[], visit: (cell: Cell, x: number) => void): number {
  let x = 0;
  for (const cell of cells) {
    visit(cell, x);
    x += widthOf(cell);
  }
  return x;
}

/**
 * What is left of a wide character that was partly drawn over would be sent as two columns or none.
 */
function blankHalves(win: Id, y: number, columns: number): void {
  for (let x = 0; x < columns; x++) {
    const [cell] = cellsAt(win, y, x, 1);
    if (cell === undefined) continue;
    const isOrphan = isRightHalf(win, y, x);
    if (!isOrphan && widthOf(cell) < 2) continue;
    if (!isOrphan && isRightHalf(win, y, x + 1)) {
      x++;
      continue;
    }
    native.wmove(win, y, x);
    // Of the calls that store, only this one leaves the neighbours alone.
    native.waddchnstr(win, [codePointOf(' ')], 1);
    native.wchgat(win, 1, cell.attrs, cell.pair);
  }
}

function repairRow(win: Id, y: number, columns: number): void {
  let halves = 0;
  const total = eachCell(cellsAt(win, y, 0, columns), (cell, x) => {
    if (widthOf(cell) < 2) return;
    if (!isRightHalf(win, y, x + 1)) halves++;
    // Some versions of the form library draw the zero-width space that fills a field's right
    // halves.
    else if (halves === 0 && cell.text.includes('\u200b') && native.wmove(win, y, x) === OK)
      native.wadd_wchnstr(win, [{ ...cell, text: cell.text.replaceAll('\u200b', '') }], 2);
  });
  if (halves > 0 || total !== columns) blankHalves(win, y, columns);
}

/** The letters of flags in a row, with their columns and renditions, in a form to compare. */
function flagsIn(win: Id, y: number, columns: number): string {
  let flags = '';
  eachCell(cellsAt(win, y, 0, columns), ({ text, attrs, pair }, x) => {
    if (text.length > 1 && hasFlag(text)) flags += `${x} ${text} ${attrs} ${pair},`;
  });
  return flags;
}

function repairRows(): void {
  const [, shown, next] = native.screenWindows();
  const { 0: rows, 1: columns } = native.getmaxyx(next);
  const cursors = [native.getyx(shown), native.getyx(next)] as const;
  for (let y = 0; y < rows; y++) {
    if (!native.is_linetouched(next, y)) continue;
    if (drawnSoFar.wide) repairRow(next, y, columns);
    // ncurses sends only the letter that differs, and a terminal that counts graphemes loses the
    // other.
    if (drawnSoFar.flags && flagsIn(shown, y, columns) !== flagsIn(next, y, columns))
      native.wredrawln(next, y, 1);
  }
  native.wmove(shown, ...cursors[0]);
  native.wmove(next, ...cursors[1]);
}

const mayNeedRepair = (): boolean => alignsEmoji && (drawnSoFar.wide || drawnSoFar.flags);

export function updateScreen(): number {
  if (mayNeedRepair()) repairRows();
  return native.doupdate();
}

// Each function below first copies what it will show to newscr, where the rows can be repaired.

export function refreshWindow(win: Id): number {
  if (mayNeedRepair()) {
    const [, curscr] = native.screenWindows();
    if (win !== curscr && !native.is_pad(win)) native.wnoutrefresh(win);
    repairRows();
  }
  return native.wrefresh(win);
}

export function refreshPad(pad: Id, view: number[]): number {
  if (!mayNeedRepair()) return native.prefresh(pad, ...view);
  // prefresh would copy all of the pad again, over the repairs.
  return native.pnoutrefresh(pad, ...view) === ERR ? ERR : updateScreen();
}

export function refreshLabels(): number {
  if (mayNeedRepair()) {
    native.slk_noutrefresh();
    repairRows();
  }
  return native.slk_refresh();
}
