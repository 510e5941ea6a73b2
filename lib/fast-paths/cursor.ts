// After each native call, the add-on reports the size and cursor of one window. They show when a
// move or a character cannot fail, so that it can be queued, and they answer `getyx`.
import type { NativeFunctions } from '../native/addon.js';
import type { Id, Place } from '../native/types.js';
import { QueueSlot, QueuedCall, type Queue } from './queue.js';

const enum Width {
  UNKNOWN,
  ONE_COLUMN,
  OTHER,
}

const OK = 0;

const isSurrogate = (code: number): boolean => (code & 0xf800) === 0xd800;
const isPrintableAscii = (ch: number): boolean => ((ch - 0x20) & 0xff) < 95;

export function predictCursor(
  {
    columnsOf,
    getcurx,
    getcury,
    getmaxx,
    getyx,
    isPrintable,
    wadd_wch,
    waddch,
    wmove,
  }: NativeFunctions,
  { slots, add }: Queue,
): Partial<NativeFunctions> {
  const widths = new Uint8Array(0x10000);

  const measure = (code: number): Width =>
    isPrintable(code) && columnsOf(code) === 1 && !isSurrogate(code)
      ? Width.ONE_COLUMN
      : Width.OTHER;
  const fillsOneColumn = (code: number): boolean =>
    (widths[code] ||= measure(code)) === (Width.ONE_COLUMN as number);

  /** Whether the fields describe this window. If not, they will after the next native call. */
  const isDescribed = (win: Id): boolean => {
    if (win === slots[QueueSlot.WINDOW]) return true;
    slots[QueueSlot.WANTED_WINDOW] = win;
    return false;
  };

  const queueMove = (win: Id, y: number, x: number): boolean => {
    if (
      y >>> 0 >= (slots[QueueSlot.ROWS] as number) ||
      x >>> 0 >= (slots[QueueSlot.COLUMNS] as number)
    )
      return false;
    slots[QueueSlot.Y] = y;
    slots[QueueSlot.X] = x;
    add(QueuedCall.MOVE, win, y, x, 0);
    return true;
  };

  /** For a character of one column. Returns false if the core's function must draw it. */
  const queueCharacter = (
    place: Id | Place,
    code: number,
    attrs: number,
    pair: number,
  ): boolean => {
    if (typeof place === 'number' || !isDescribed(place.id)) return false;
    if (place.y !== undefined && !queueMove(place.id, place.y, place.x as number)) return false;
    const x = slots[QueueSlot.X] as number;
    if (x >= (slots[QueueSlot.STORE_LIMIT] as number)) return false;
    slots[QueueSlot.X] = x + 1;
    add(QueuedCall.CHARACTER, place.id, code, attrs, pair);
    return true;
  };

  return {
    wmove: (win, y, x) => (isDescribed(win) && queueMove(win, y, x) ? OK : wmove(win, y, x)),
    waddch: (place, ch) =>
      isPrintableAscii(ch) && queueCharacter(place, ch & 0xff, ch, 0) ? OK : waddch(place, ch),
    wadd_wch(place, cell) {
      const code = cell.text.length === 1 ? cell.text.charCodeAt(0) : 0;
      return fillsOneColumn(code) && queueCharacter(place, code, cell.attrs, cell.pair)
        ? OK
        : wadd_wch(place, cell);
    },
    getcury: (win) => (isDescribed(win) ? (slots[QueueSlot.Y] as number) : getcury(win)),
    getcurx: (win) => (isDescribed(win) ? (slots[QueueSlot.X] as number) : getcurx(win)),
    getmaxx: (win) =>
      typeof win === 'number' && isDescribed(win)
        ? (slots[QueueSlot.COLUMNS] as number)
        : getmaxx(win),
    getyx: (win) =>
      isDescribed(win) ? [slots[QueueSlot.Y] as number, slots[QueueSlot.X] as number] : getyx(win),
  };
}
