import type { Id } from '../native/types.js';
import { native } from '../native/load.js';
import { checkInt } from '../core/check.js';
import { moveCursor, onStdscr, onWindow, query, windowCall } from '../core/forms.js';
import type { WINDOW } from '../core/handle.js';
import { ERR } from '../core/status.js';

const moveTo = query(ERR, (fn, y: number, x: number) => {
  checkInt(fn, 'y', y);
  checkInt(fn, 'x', x);
  return (win): number => moveCursor(fn, win, y, x);
});

/** Moves the cursor of stdscr to row `y` and column `x`, counted from 0. */
export const move = onStdscr('move', moveTo);
/** Moves the cursor of `win` to row `y` and column `x`, counted from 0. */
export const wmove = onWindow('wmove', moveTo);

type Coordinate = (win: Id) => number;
const pairOf = (
  fn: string,
  y: Coordinate,
  x: Coordinate,
): ((win: WINDOW) => [y: number, x: number]) => windowCall(fn, (id) => [y(id), x(id)]);

/** Gives the cursor of `win` as `[y, x]`. */
export const getyx = pairOf('getyx', native.getcury, native.getcurx);
/** Gives where `win` starts on the screen as `[y, x]`. */
export const getbegyx = pairOf('getbegyx', native.getbegy, native.getbegx);
/** Gives the size of `win` as `[rows, columns]`. */
export const getmaxyx = pairOf('getmaxyx', native.getmaxy, native.getmaxx);
/** Gives where `win` starts in its parent as `[y, x]`, or `[-1, -1]` if it has none. */
export const getparyx = pairOf('getparyx', native.getpary, native.getparx);
/** Gives the row of the cursor of `win`. */
export const getcury = windowCall('getcury', native.getcury);
/** Gives the column of the cursor of `win`. */
export const getcurx = windowCall('getcurx', native.getcurx);
/** Gives the screen row where `win` starts. */
export const getbegy = windowCall('getbegy', native.getbegy);
/** Gives the screen column where `win` starts. */
export const getbegx = windowCall('getbegx', native.getbegx);
/** Gives the height of `win`. */
export const getmaxy = windowCall('getmaxy', native.getmaxy);
/** Gives the width of `win`. */
export const getmaxx = windowCall('getmaxx', native.getmaxx);
/** Gives the row where `win` starts in its parent, or -1. */
export const getpary = windowCall('getpary', native.getpary);
/** Gives the column where `win` starts in its parent, or -1. */
export const getparx = windowCall('getparx', native.getparx);
