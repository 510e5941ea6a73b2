// Drawing at the cursor, where a cluster may arrive in pieces.
import { native } from '../../native/load.js';
import { original } from '../../native/replace.js';
import { type Bytes, type Cell, type Id, type OnWindow, type Place } from '../../native/types.js';
import { CHAR_BITS, codePointOf, INCOMPLETE, toCell } from '../../core/character.js';
import { moveCursor } from '../../core/place.js';
import { ERR, OK } from '../../core/status.js';
import { A_ALTCHARSET } from '../../curses/constants/attributes.js';
import { columnAfter } from '../text/width.js';
import { alignedCells, alignedText, isMark, mayDiffer, needsBase } from './stand-ins.js';

const arrive = (win: Id | Place): Id => (typeof win === 'number' ? win : moveCursor(win));

/** Read from the column before, as the right half of an inserted character holds some other text. */
function textAt(id: Id, y: number, x: number): string {
  const from = Math.max(x - 1, 0);
  if (native.wmove(id, y, from) === ERR) return '';
  return native.win_wchnstr(id, x + 1 - from).at(-1)?.text ?? '';
}

/** The character that a mark at the cursor would join, if `text` needs it and it can be told. */
function baseFor(win: Id | Place, text: string): string {
  const id = needsBase(text) ? arrive(win) : 0;
  if (id === 0) return '';
  const { 0: y, 1: x } = native.getyx(id);
  const lastX = native.getmaxx(id) - 1;
  // The cursor stays on a last cell that it has filled, so the base may be that one too.
  const here = x === lastX ? textAt(id, y, x) : undefined;
  const before = x > 0 ? textAt(id, y, x - 1) : textAt(id, y - 1, lastX);
  native.wmove(id, y, x);
  return here === undefined || alignedText(text, here) === alignedText(text, before) ? before : '';
}

export const addingText =
  (add: OnWindow<[text: string]>): OnWindow<[text: string]> =>
  (win, text) =>
    add(win, mayDiffer(text) ? alignedText(text, baseFor(win, text)) : text);

export const addingCell =
  (add: OnWindow<[cell: Cell]>): OnWindow<[cell: Cell]> =>
  (win, cell) => {
    if (!mayDiffer(cell.text)) return add(win, cell);
    const cells = alignedCells([cell], baseFor(win, cell.text));
    const id = arrive(win);
    return id !== 0 && cells.every((part) => add(id, part) !== ERR) ? OK : ERR;
  };

/** For the calls that take a character byte by byte, as `getch` gives it. */
export function addingBytes(
  add: OnWindow,
  addCell: OnWindow<[cell: Cell]>,
): OnWindow<[ch: number]> {
  let held: Bytes = '';
  let heldAt = '';
  return (win, ch) => {
    const earlier = held;
    held = '';
    if ((ch & 0x80) === 0 || (ch & A_ALTCHARSET) !== 0) return add(win, ch);
    const id = arrive(win);
    if (id === 0) return ERR;
    const here = [id, ...native.getyx(id)].join();
    const bytes = (here === heldAt ? earlier : '') + String.fromCharCode(ch & CHAR_BITS);
    heldAt = here;
    const length = native.characterLength(bytes);
    if (length > 0) return addCell(id, { ...toCell(ch), text: native.decode(bytes) });
    if (length === INCOMPLETE) held = bytes;
    else
      for (const byte of bytes)
        if (add(id, (ch & ~CHAR_BITS) | codePointOf(byte)) === ERR) return ERR;
    return OK;
  };
}

/** Inserting, ncurses would give a mark a column of its own. */
export const insertOrJoin: OnWindow<[cell: Cell]> = (win, cell) =>
  (mayDiffer(cell.text) && isMark(cell.text) ? original.wadd_wch : original.wins_wch)(win, cell);

/** Inserts the text without its marks, for the same reason, and then puts them on. */
export const insertText: OnWindow<[text: string]> = (win, text) => {
  if (!mayDiffer(text)) return original.wins_wstr(win, text);
  const characters = Array.from(alignedText(text, baseFor(win, text)));
  const id = arrive(win);
  if (id === 0) return ERR;
  const { 0: startY, 1: startX } = native.getyx(id);
  const result = original.wins_wstr(id, characters.filter((each) => !isMark(each)).join(''));
  let [y, x, baseX, base] = [startY, startX, startX, ''];
  for (const character of characters) {
    if (!isMark(character)) {
      [base, baseX, x] = [character, x, columnAfter(x, codePointOf(character))];
      if (character === '\n') y++;
    } else if (base === '') {
      original.waddwstr(id, character);
    } else if (native.wmove(id, y, baseX) !== ERR) {
      const cell = native.win_wch(id);
      if (cell.text.startsWith(base))
        original.wadd_wchnstr(id, [{ ...cell, text: cell.text + character }], 1);
    }
  }
  native.wmove(id, startY, startX);
  return result;
};
