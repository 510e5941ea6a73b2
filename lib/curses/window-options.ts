import { native } from '../native/load.js';
import type { Id } from '../native/types.js';
import { checkFlag, checkInt } from '../core/check.js';
import type { WINDOW } from '../core/handle.js';
import { explain } from '../core/status.js';
import type { Flag } from '../core/types.js';
import { onStdscr, onWindow, type Operation, windowCall } from './operation/variants.js';

const option = <Result>(
  fn: string,
  set: (win: Id, on: boolean) => Result,
): ((win: WINDOW, on: Flag) => Result) =>
  onWindow(fn, (_, { id }, on: Flag) => set(id, checkFlag(fn, 'on', on)));

/** Sets whether the next refresh of `win` clears the terminal and repaints it. */
export const clearok = option('clearok', native.clearok);
/**
 * Sets whether updates may use the terminal's commands to insert and delete characters. This is on
 * by default.
 */
export const idcok = option('idcok', native.idcok);
/** Sets whether updates may use the terminal's commands to insert and delete lines. */
export const idlok = option('idlok', native.idlok);
/** Sets whether every change to `win` refreshes it. */
export const immedok = option('immedok', native.immedok);
/** Sets whether a refresh of `win` may leave the terminal's cursor anywhere. */
export const leaveok = option('leaveok', native.leaveok);
/** Sets whether `win` scrolls when text runs past its last row. */
export const scrollok = option('scrollok', native.scrollok);
/** Sets whether every change to `win` also marks the same cells of its ancestors as changed. */
export const syncok = option('syncok', native.syncok);
/** Sets whether reading from `win` turns escape sequences into `KEY_` codes. */
export const keypad = option('keypad', native.keypad);
/** Sets whether reading from `win` returns `ERR` at once when no key is waiting. */
export const nodelay = option('nodelay', native.nodelay);
/** Sets whether reading from `win` waits without limit for the rest of an escape sequence. */
export const notimeout = option('notimeout', native.notimeout);

const setDelay: Operation<[ms: number], void> = (fn, place, ms) =>
  native.wtimeout(place, checkInt(fn, 'ms', ms));
const setRegion: Operation<[top: number, bottom: number]> = (fn, place, top, bottom) =>
  explain(
    fn,
    native.wsetscrreg(place, checkInt(fn, 'top', top), checkInt(fn, 'bottom', bottom)),
    'the region must be at least two rows inside the window',
  );

/**
 * Sets how many milliseconds reading from stdscr waits for a key. A negative value means no limit.
 */
export const timeout = onStdscr('timeout', setDelay);
/**
 * Sets how many milliseconds reading from `win` waits for a key. A negative value means no limit.
 */
export const wtimeout = onWindow('wtimeout', setDelay);
/** Limits scrolling in stdscr to the rows from `top` to `bottom`. */
export const setscrreg = onStdscr('setscrreg', setRegion);
/** Limits scrolling in `win` to the rows from `top` to `bottom`. */
export const wsetscrreg = onWindow('wsetscrreg', setRegion);

/** Returns the scrolling region of `win` as `[top, bottom]`. */
export const wgetscrreg = windowCall('wgetscrreg', native.wgetscrreg);
/** Returns what `wtimeout` set. */
export const wgetdelay = windowCall('wgetdelay', native.wgetdelay);
/** Returns whether `win` is a pad. */
export const is_pad = windowCall('is_pad', native.is_pad);
/** Returns whether `win` is a subwindow. */
export const is_subwin = windowCall('is_subwin', native.is_subwin);
/** Returns what `clearok` set. */
export const is_cleared = windowCall('is_cleared', native.is_cleared);
/** Returns what `idcok` set. */
export const is_idcok = windowCall('is_idcok', native.is_idcok);
/** Returns what `idlok` set. */
export const is_idlok = windowCall('is_idlok', native.is_idlok);
/** Returns what `immedok` set. */
export const is_immedok = windowCall('is_immedok', native.is_immedok);
/** Returns what `keypad` set. */
export const is_keypad = windowCall('is_keypad', native.is_keypad);
/** Returns what `leaveok` set. */
export const is_leaveok = windowCall('is_leaveok', native.is_leaveok);
/** Returns what `nodelay` set. */
export const is_nodelay = windowCall('is_nodelay', native.is_nodelay);
/** Returns what `notimeout` set. */
export const is_notimeout = windowCall('is_notimeout', native.is_notimeout);
/** Returns what `scrollok` set. */
export const is_scrollok = windowCall('is_scrollok', native.is_scrollok);
/** Returns what `syncok` set. */
export const is_syncok = windowCall('is_syncok', native.is_syncok);
