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

/** Gives the cursor of `win` as `[y, x]`. */
export const getyx = windowCall('getyx', native.getyx);
/** Gives where `win` starts on the screen as `[y, x]`. */
export const getbegyx = windowCall('getbegyx', native.getbegyx);
/** Gives the size of `win` as `[rows, columns]`. */
export const getmaxyx = windowCall('getmaxyx', native.getmaxyx);
/** Gives where `win` starts in its parent as `[y, x]`, or `[-1, -1]` if it has none. */
export const getparyx = windowCall('getparyx', native.getparyx);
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
