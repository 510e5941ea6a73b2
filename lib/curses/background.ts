import { native } from '../native/load.js';
import type { Cell } from '../native/types.js';
import type { cchar_t } from '../core/types.js';
import { cellToDraw, type Draw } from '../text/draw.js';
import { withCell, withCharacter } from './operation/characters.js';
import { onStdscr, onWindow, type Operation, windowCall } from './operation/variants.js';

/** C returns no result for these. */
const silent =
  <Args extends [unknown]>(operation: Operation<Args>): Operation<Args, void> =>
  (fn, place, ...args) =>
    void operation(fn, place, ...args);

const applyAligned: Draw<Cell> = (place, cell) => native.wbkgrnd(place, cellToDraw(cell));
const setAligned: Draw<Cell> = (place, cell) => native.wbkgrndset(place, cellToDraw(cell));

const apply = withCharacter(native.wbkgd, applyAligned);
const set = silent(withCharacter(native.wbkgdset, setAligned));
const applyCell = withCell(applyAligned);
const setCell = silent(withCell(setAligned));
const getCell: Operation<[], cchar_t> = (_, place) => native.wgetbkgrnd(place);

/** Sets the background of stdscr, and applies it to every cell. */
export const bkgd = onStdscr('bkgd', apply);
/** Sets the background of `win`, and applies it to every cell. */
export const wbkgd = onWindow('wbkgd', apply);
/** Sets the background of stdscr for later drawing and erasing. Existing cells do not change. */
export const bkgdset = onStdscr('bkgdset', set);
/** Sets the background of `win` for later drawing and erasing. Existing cells do not change. */
export const wbkgdset = onWindow('wbkgdset', set);
/** Sets the background of stdscr to a `cchar_t`, and applies it to every cell. */
export const bkgrnd = onStdscr('bkgrnd', applyCell);
/** Sets the background of `win` to a `cchar_t`, and applies it to every cell. */
export const wbkgrnd = onWindow('wbkgrnd', applyCell);
/**
 * Sets the background of stdscr to a `cchar_t` for later drawing and erasing. Existing cells do not
 * change.
 */
export const bkgrndset = onStdscr('bkgrndset', setCell);
/**
 * Sets the background of `win` to a `cchar_t` for later drawing and erasing. Existing cells do not
 * change.
 */
export const wbkgrndset = onWindow('wbkgrndset', setCell);
/** Returns the background of stdscr as a `cchar_t`. */
export const getbkgrnd = onStdscr('getbkgrnd', getCell);
/** Returns the background of `win` as a `cchar_t`. */
export const wgetbkgrnd = onWindow('wgetbkgrnd', getCell);
/** Returns the background of `win` as a `chtype`. */
export const getbkgd = windowCall('getbkgd', native.getbkgd);
