import { native } from '../native/load.js';
import { checkExtent } from '../core/check.js';
import { explain } from '../core/status.js';
import { onStdscr, onWindow, type Operation, withoutArguments } from './operation/variants.js';

const NO_SCROLLING = 'the window does not scroll; call scrollok first';

const eraseAll = withoutArguments(native.werase);
const clearAll = withoutArguments(native.wclear);
const eraseToBottom = withoutArguments(native.wclrtobot);
const eraseToRowEnd = withoutArguments(native.wclrtoeol, 'the cursor has run past the last cell');
const scrollBy: Operation<[n: number]> = (fn, place, n) =>
  explain(fn, native.wscrl(place, checkExtent(fn, 'n', n)), NO_SCROLLING);

/** Fills stdscr with its background. Call it before you draw a new frame. */
export const erase = onStdscr('erase', eraseAll);
/** Fills `win` with its background. Call it before you draw a new frame. */
export const werase = onWindow('werase', eraseAll);
/** Erases stdscr, and makes its next refresh repaint the whole terminal. */
export const clear = onStdscr('clear', clearAll);
/** Erases `win`, and makes its next refresh repaint the whole terminal. */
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
export const scroll = onWindow('scroll', (fn, win) => scrollBy(fn, win, 1));
