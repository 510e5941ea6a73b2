import { native } from '../native/load.js';
import { checkInt, checkSize } from '../core/check.js';
import { IN_CALLBACK } from '../core/reasons.js';
import { explain, fail } from '../core/status.js';
import { forgetInlinePlace, inlineHeight, terminalSize } from '../screen/inline.js';
import { type InlineState, requireScreen, type ScreenState } from '../screen/state.js';
import { noteResize } from '../screen/tty-size.js';

/** Returns the height that an inline screen gets for this request. */
function changeHeight(screen: ScreenState, inline: InlineState, wanted: number): number {
  const { curscr, setup } = screen;
  const rows = Math.max(inlineHeight(wanted, terminalSize(screen)[0]), setup.reservedRows + 1);
  inline.wantedRows = wanted;
  forgetInlinePlace(screen);
  // The next update then erases the rows that are given up.
  if (rows !== native.getmaxy(curscr.id)) native.clearok(curscr.id, true);
  return rows;
}

const resizing =
  (fn: string, resize: (rows: number, cols: number) => number, announces: boolean) =>
  (nlines: number, ncols: number): number => {
    const screen = requireScreen(fn);
    checkSize(fn, nlines, ncols);
    if (screen.callbackDepth > 0) return fail(fn, IN_CALLBACK);
    // ncurses would find out halfway, with some windows resized and some not.
    if (nlines <= screen.setup.reservedRows || ncols < 1)
      return fail(fn, 'that size leaves no room for stdscr');
    const result = resize(
      screen.inline ? changeHeight(screen, screen.inline, nlines) : nlines,
      ncols,
    );
    screen.resized ||= announces;
    noteResize(screen);
    return explain(fn, result, 'a subwindow could not follow the new size');
  };

/**
 * Resizes the screen and its windows, moves the soft labels, and queues `KEY_RESIZE`. The height of
 * an inline screen changes at the next refresh.
 */
export const resizeterm = resizing('resizeterm', native.resizeWithoutKey, true);
/** Resizes the screen and its windows. Unlike `resizeterm`, it does not queue `KEY_RESIZE`. */
export const resize_term = resizing('resize_term', native.resize_term, false);

/** Returns whether this size differs from the screen's. */
export function is_term_resized(nlines: number, ncols: number): boolean {
  const fn = 'is_term_resized';
  requireScreen(fn);
  return native.is_term_resized(checkInt(fn, 'nlines', nlines), checkInt(fn, 'ncols', ncols));
}
