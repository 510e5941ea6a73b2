import { native } from '../native/load.js';
import { checkExtent } from '../core/check.js';
import { calling, command, onStdscr, onWindow } from '../core/forms.js';

const NO_SCROLLING = 'the window does not scroll; call scrollok first';

const eraseAll = command(() => calling(native.werase));
const clearAll = command(() => calling(native.wclear));
const eraseToBottom = command(() => calling(native.wclrtobot));
const eraseToRowEnd = command(
  () => calling(native.wclrtoeol),
  'the cursor has run past the last cell',
);
const scrollBy = command(
  (fn, n: number) => calling(native.wscrl, checkExtent(fn, 'n', n)),
  NO_SCROLLING,
);

/** Fills stdscr with its background. Use this to start a frame. */
export const erase = onStdscr('erase', eraseAll);
/** Fills `win` with its background. Use this to start a frame. */
export const werase = onWindow('werase', eraseAll);
/** Erases stdscr, and has its next refresh repaint the whole terminal. */
export const clear = onStdscr('clear', clearAll);
/** Erases `win`, and has its next refresh repaint the whole terminal. */
export const wclear = onWindow('wclear', clearAll);
/** Erases stdscr from the cursor to the end of the window. */
export const clrtobot = onStdscr('clrtobot', eraseToBottom);
/** Erases `win` from the cursor to the end of the window. */
export const wclrtobot = onWindow('wclrtobot', eraseToBottom);
/** Erases stdscr from the cursor to the end of the row. */
export const clrtoeol = onStdscr('clrtoeol', eraseToRowEnd);
/** Erases `win` from the cursor to the end of the row. */
export const wclrtoeol = onWindow('wclrtoeol', eraseToRowEnd);
/** Scrolls stdscr up by `n` rows, or down if `n` is negative. */
export const scrl = onStdscr('scrl', scrollBy);
/** Scrolls `win` up by `n` rows, or down if `n` is negative. */
export const wscrl = onWindow('wscrl', scrollBy);
/** Scrolls `win` up by one row. */
export const scroll = onWindow(
  'scroll',
  command(() => calling(native.wscrl, 1), NO_SCROLLING),
);
