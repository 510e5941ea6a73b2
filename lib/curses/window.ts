import { native } from '../native/load.js';
import type { Id } from '../native/types.js';
import { checkAtMost, checkExtent, checkSize, MAX_SIDE } from '../core/check.js';
import { creationError, type WINDOW } from '../core/handle.js';
import { IN_CALLBACK } from '../core/reasons.js';
import { ERR, explain, fail } from '../core/status.js';
import { COLS, LINES } from '../core/variables.js';
import {
  checkWindow,
  refuseScreenImage,
  requireScreen,
  ScreenState,
  WindowState,
} from '../screen/state.js';
import { onWindow, windowCall } from './operation/variants.js';

function wrapWindow(
  fn: string,
  id: Id,
  screen: ScreenState,
  parent: WindowState | null,
  advice: string,
): WINDOW {
  if (id === 0) throw creationError(fn, advice);
  return new WindowState(id, screen, parent).handle;
}

/**
 * Creates a window at (y, x) on the screen. A size of 0 extends the window to the edge of the
 * screen.
 */
export function newwin(nlines: number, ncols: number, y: number, x: number): WINDOW {
  const fn = 'newwin';
  const screen = requireScreen(fn);
  checkAtMost(fn, 'y', y, MAX_SIDE);
  checkAtMost(fn, 'x', x, MAX_SIDE);
  checkSize(fn, nlines, ncols);
  checkSize(fn, nlines || LINES, ncols || COLS);
  const advice =
    'sizes and positions cannot be negative, and a size of 0 needs a position on the screen';
  return wrapWindow(fn, native.newwin(nlines, ncols, y, x), screen, null, advice);
}

/**
 * Creates a pad, which is a window that can be larger than the screen. `prefresh` shows a part of
 * it.
 */
export function newpad(nlines: number, ncols: number): WINDOW {
  const screen = requireScreen('newpad');
  checkSize('newpad', nlines, ncols);
  return wrapWindow(
    'newpad',
    native.newpad(nlines, ncols),
    screen,
    null,
    'a pad needs at least one row and one column',
  );
}

const subwindow =
  (fn: 'subwin' | 'derwin' | 'subpad') =>
  (parent: WINDOW, nlines: number, ncols: number, y: number, x: number): WINDOW => {
    const state = checkWindow(fn, parent, 'parent');
    checkSize(fn, nlines, ncols);
    const [top, left] = [native.getbegy(state.id), native.getbegx(state.id)];
    const row = checkExtent(fn, 'y', y) - (fn === 'subwin' ? top : 0);
    const col = checkExtent(fn, 'x', x) - (fn === 'subwin' ? left : 0);
    if (fn === 'subpad' && !native.is_pad(state.id))
      throw creationError(fn, 'the parent must be a pad');
    const fits = !refuseScreenImage(fn, state) && Math.max(top + row, left + col) <= MAX_SIDE;
    const id = fits ? native.derwin(state.id, nlines, ncols, row, col) : 0;
    return wrapWindow(
      fn,
      id,
      state.screen,
      state,
      'the subwindow must lie inside a parent of your own, or stdscr',
    );
  };

/** Creates a window that shares the parent's cells, at (y, x) on the screen. */
export const subwin = subwindow('subwin');
/** Creates a window that shares the parent's cells, at (y, x) in the parent. */
export const derwin = subwindow('derwin');
/** Creates a pad that shares the parent pad's cells, at (y, x) in it. */
export const subpad = subwindow('subpad');

/** Creates a copy of a window, with cells of its own. */
export function dupwin(win: WINDOW): WINDOW {
  const { id, screen } = checkWindow('dupwin', win);
  return wrapWindow(
    'dupwin',
    native.dupwin(id),
    screen,
    null,
    'ncurses could not allocate the copy',
  );
}

/**
 * Frees a window. Returns `ERR` if the window is `null` or has subwindows. Throws if a posted menu
 * or form, or a panel that is not hidden, uses the window.
 */
export function delwin(win: WINDOW | null): number {
  if (win === null) return fail('delwin', 'the window is null');
  return checkWindow('delwin', win).release();
}

/** Returns the window that `win` is a subwindow of, or `null`. */
export function wgetparent(win: WINDOW): WINDOW | null {
  return checkWindow('wgetparent', win).parent?.handle ?? null;
}

/** Moves a window so that its top left is at (y, x). All of it must stay on the screen. */
export const mvwin = onWindow('mvwin', (fn, win, y: number, x: number) =>
  explain(
    fn,
    native.mvwin(win, checkExtent(fn, 'y', y), checkExtent(fn, 'x', x)),
    'a window must stay wholly on the screen, and a pad has no position',
  ),
);

/** Makes a subwindow show the part of its parent at (y, x), without moving on the screen. */
export const mvderwin = onWindow('mvderwin', (fn, win, y: number, x: number) =>
  explain(
    fn,
    native.mvderwin(win, checkExtent(fn, 'y', y), checkExtent(fn, 'x', x)),
    'only a subwindow can be moved, and only inside its parent',
  ),
);

/** Changes the size of a window. New cells get its background. */
export const wresize = onWindow('wresize', (fn, win, nlines: number, ncols: number) => {
  checkSize(fn, nlines, ncols);
  if (refuseScreenImage(fn, win)) return ERR;
  if (win.screen.callbackDepth > 0 && (win.users.size > 0 || win.role))
    return fail(fn, IN_CALLBACK);
  const result = native.wresize(win, Math.max(nlines, 0), Math.max(ncols, 0));
  return explain(
    fn,
    result,
    'a window needs at least one cell, and a subwindow must fit its parent',
  );
});

/** Marks the cells that have changed in `win` as changed in all its ancestors. */
export const wsyncup = windowCall('wsyncup', native.wsyncup);
/** Marks the cells that have changed in the ancestors of `win` as changed in `win`. */
export const wsyncdown = windowCall('wsyncdown', native.wsyncdown);
/** Moves the cursor of every ancestor of `win` to the cell where the cursor of `win` is. */
export const wcursyncup = windowCall('wcursyncup', native.wcursyncup);
