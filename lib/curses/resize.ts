import { native } from '../native/load.js';
import { checkInt, checkSize } from '../core/check.js';
import { IN_CALLBACK } from '../core/reasons.js';
import { explain, fail } from '../core/status.js';
import { requireScreen } from '../screen/state.js';
import { noteResize } from '../screen/tty-size.js';

const resizing =
  (fn: string, resize: (rows: number, cols: number) => number, announces: boolean) =>
  (nlines: number, ncols: number): number => {
    const screen = requireScreen(fn);
    checkSize(fn, nlines, ncols);
    if (screen.callbackDepth > 0) return fail(fn, IN_CALLBACK);
    // ncurses would find out halfway, with some windows resized and some not.
    if (nlines <= screen.setup.reservedRows || ncols < 1)
      return fail(fn, 'that size leaves no room for stdscr');
    const result = resize(nlines, ncols);
    screen.resized ||= announces;
    noteResize(screen);
    return explain(fn, result, 'a subwindow could not follow the new size');
  };

/** Resizes the screen and its windows, moves the soft labels, and queues `KEY_RESIZE`. */
export const resizeterm = resizing('resizeterm', native.resizeWithoutKey, true);
/** Resizes the screen and its windows, and nothing more. */
export const resize_term = resizing('resize_term', native.resize_term, false);

/** Whether this size differs from the screen's. */
export function is_term_resized(nlines: number, ncols: number): boolean {
  const fn = 'is_term_resized';
  requireScreen(fn);
  return native.is_term_resized(checkInt(fn, 'nlines', nlines), checkInt(fn, 'ncols', ncols));
}
