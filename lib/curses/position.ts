import { native } from '../native/load.js';
import { checkInt } from '../core/check.js';
import { ERR, OK } from '../core/status.js';
import type { WindowState } from '../screen/state.js';
import { failOutside, onStdscr, onWindow, windowCall } from './operation/variants.js';

function moveTo(fn: string, win: WindowState, y: number, x: number): number {
  const result = native.wmove(win.id, checkInt(fn, 'y', y), checkInt(fn, 'x', x));
  return result === ERR ? failOutside(fn, y, x) : OK;
}

/** Moves the cursor of stdscr to row `y` and column `x`, counted from 0. */
export const move = onStdscr('move', moveTo);
/** Moves the cursor of `win` to row `y` and column `x`, counted from 0. */
export const wmove = onWindow('wmove', moveTo);

/** Returns the cursor position of `win` as `[y, x]`. */
export const getyx = windowCall('getyx', native.getyx);
/** Returns where `win` starts on the screen as `[y, x]`. */
export const getbegyx = windowCall('getbegyx', native.getbegyx);
/** Returns the size of `win` as `[rows, columns]`. */
export const getmaxyx = windowCall('getmaxyx', native.getmaxyx);
/** Returns where `win` starts in its parent as `[y, x]`, or `[-1, -1]` if it has none. */
export const getparyx = windowCall('getparyx', native.getparyx);
/** Returns the row of the cursor of `win`. */
export const getcury = windowCall('getcury', native.getcury);
/** Returns the column of the cursor of `win`. */
export const getcurx = windowCall('getcurx', native.getcurx);
/** Returns the screen row where `win` starts. */
export const getbegy = windowCall('getbegy', native.getbegy);
/** Returns the screen column where `win` starts. */
export const getbegx = windowCall('getbegx', native.getbegx);
/** Returns the height of `win`. */
export const getmaxy = windowCall('getmaxy', native.getmaxy);
/** Returns the width of `win`. */
export const getmaxx = windowCall('getmaxx', native.getmaxx);
/** Returns the row where `win` starts in its parent, or -1 if it has no parent. */
export const getpary = windowCall('getpary', native.getpary);
/** Returns the column where `win` starts in its parent, or -1 if it has no parent. */
export const getparx = windowCall('getparx', native.getparx);
