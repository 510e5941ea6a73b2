// The `emoji` option: every call that gives ncurses text gives it the stand-ins instead.
import { native } from '../../native/load.js';
import { original, replaceTextCalls, type TextCalls } from '../../native/replace.js';
import { type Cell, type Id, type Place } from '../../native/types.js';
import { ERR } from '../../core/status.js';
import { liveScreen } from '../../screen/state.js';
import { forgetColumns } from '../text/width.js';
import { addingBytes, addingCell, addingText, insertOrJoin, insertText } from './cursor.js';
import { fieldCalls } from './fields.js';
import { alignedCells, alignedText, isMark, mayDiffer, standInFor } from './stand-ins.js';
import { keepingClustersWhole } from './update.js';

/** For a call that fills whole cells, and so has none for a mark to join. */
const withBases = (cells: Cell[]): Cell[] =>
  cells[0] && isMark(cells[0].text) ? cells.slice(1) : cells;

function oneCell<Given extends Cell | null>(cell: Given): Given | Cell {
  if (cell === null || !mayDiffer(cell.text)) return cell;
  return withBases(alignedCells([cell]))[0] ?? { ...cell, text: ' ' };
}

function stageWindow(win: Id | Place): void {
  const id = typeof win === 'number' ? win : win.id;
  if (id !== liveScreen?.curscr.id && !native.is_pad(id)) native.wnoutrefresh(id);
}

function alignedCalls(): TextCalls {
  const addCell = addingCell(original.wadd_wch);
  const echoCell = addingCell(original.wecho_wchar);
  const insertCell = addingCell(insertOrJoin);
  return {
    columnsOf: (code) => standInFor(code).columns,
    waddstr: addingText(original.waddstr),
    waddwstr: addingText(original.waddwstr),
    wins_wstr: insertText,
    wadd_wch: addCell,
    wecho_wchar: echoCell,
    wins_wch: insertCell,
    waddch: addingBytes(original.waddch, addCell),
    wechochar: addingBytes(original.wechochar, echoCell),
    winsch: addingBytes(original.winsch, insertCell),
    wadd_wchnstr: (win, cells, n) => original.wadd_wchnstr(win, withBases(alignedCells(cells)), n),
    wbkgrnd: (win, cell) => original.wbkgrnd(win, oneCell(cell)),
    wbkgrndset: (win, cell) => original.wbkgrndset(win, oneCell(cell)),
    wborder_set: (win, ...parts) => original.wborder_set(win, ...parts.map(oneCell)),
    whline_set: (win, cell, length) => original.whline_set(win, oneCell(cell), length),
    wvline_set: (win, cell, length) => original.wvline_set(win, oneCell(cell), length),
    slk_set: (number, text, justification) =>
      original.slk_set(number, alignedText(text), justification),
    new_item: (name, description) =>
      original.new_item(name && (alignedText(name) || ' '), alignedText(description)),
    set_menu_mark: (menu, mark) => original.set_menu_mark(menu, alignedText(mark)),
    ...fieldCalls(),
    doupdate: keepingClustersWhole(original.doupdate),
    wrefresh: keepingClustersWhole(original.wrefresh, stageWindow),
    // Staging a pad copies all of it, so it cannot be done twice.
    prefresh: (...view) => (native.pnoutrefresh(...view) === ERR ? ERR : native.doupdate()),
    slk_refresh: keepingClustersWhole(original.slk_refresh, native.slk_noutrefresh),
  };
}

let isAligning = false;

export function alignEmoji(on: boolean): void {
  if (on === isAligning) return;
  isAligning = on;
  replaceTextCalls(on ? alignedCalls() : undefined);
  forgetColumns();
}
