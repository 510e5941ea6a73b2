// The add-on leaves in the slots the size and cursor of the window that was used last. They show
// when a move or a character cannot fail, so that it can be queued, and they answer `getyx`.
import type { Addon } from './addon.js';
import { Slot } from './slots.js';
import type { Id, Place } from './types.js';

const enum Width {
  UNKNOWN,
  ONE_COLUMN,
  OTHER,
}

const OK = 0;

const isSurrogate = (code: number): boolean => (code & 0xf800) === 0xd800;
const isPrintableAscii = (ch: number): boolean => ((ch - 0x20) & 0xff) < 95;

/** These calls, made to cross only where the slots do not tell the result. */
export function foreseen(slots: Int32Array, addon: Addon): Partial<Addon> {
  const { columnsOf, isPrintable, getcurx, getcury, getyx, queueCharacter, queueMove } = addon;
  const { wadd_wch, waddch, wmove } = addon;
  const widths = new Uint8Array(0x10000);

  const measure = (code: number): Width =>
    isPrintable(code) && columnsOf(code) === 1 && !isSurrogate(code)
      ? Width.ONE_COLUMN
      : Width.OTHER;
  const fillsOneColumn = (code: number): boolean =>
    (widths[code] ||= measure(code)) === (Width.ONE_COLUMN as number);

  const queuesMove = (y: number, x: number): boolean => {
    if (y >>> 0 >= (slots[Slot.ROWS] as number) || x >>> 0 >= (slots[Slot.COLUMNS] as number))
      return false;
    slots[Slot.CURSOR_Y] = y;
    slots[Slot.CURSOR_X] = x;
    queueMove(slots[Slot.LATEST_WINDOW] as Id, y, x);
    return true;
  };

  /** Takes the cursor past a character of one column, after the move of an `mv` variant. */
  const advances = (place: Id | Place): boolean => {
    if (typeof place === 'number' || place.id !== slots[Slot.LATEST_WINDOW]) return false;
    if (place.y !== undefined && !queuesMove(place.y, place.x as number)) return false;
    const x = slots[Slot.CURSOR_X] as number;
    if (x >= (slots[Slot.PLAIN_COLUMNS] as number)) return false;
    slots[Slot.CURSOR_X] = x + 1;
    return true;
  };

  return {
    wmove: (id, y, x) =>
      id === slots[Slot.LATEST_WINDOW] && queuesMove(y, x) ? OK : wmove(id, y, x),
    waddch: (place, ch) =>
      isPrintableAscii(ch) && advances(place)
        ? queueCharacter(slots[Slot.LATEST_WINDOW] as Id, ch & 0xff, ch, 0)
        : waddch(place, ch),
    wadd_wch(place, cell) {
      const code = cell.text.length === 1 ? cell.text.charCodeAt(0) : 0;
      return fillsOneColumn(code) && advances(place)
        ? queueCharacter(slots[Slot.LATEST_WINDOW] as Id, code, cell.attrs, cell.pair)
        : wadd_wch(place, cell);
    },
    getcury: (id) =>
      id === slots[Slot.LATEST_WINDOW] ? (slots[Slot.CURSOR_Y] as number) : getcury(id),
    getcurx: (id) =>
      id === slots[Slot.LATEST_WINDOW] ? (slots[Slot.CURSOR_X] as number) : getcurx(id),
    getyx: (id) =>
      id === slots[Slot.LATEST_WINDOW]
        ? [slots[Slot.CURSOR_Y] as number, slots[Slot.CURSOR_X] as number]
        : getyx(id),
  };
}
