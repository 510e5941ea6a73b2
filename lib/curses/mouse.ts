import { native } from '../native/load.js';
import type { Place } from '../native/types.js';
import {
  checkBetween,
  checkExtent,
  checkFlag,
  checkInt,
  checkMask,
  checkObject,
  MAX_SIDE,
} from '../core/check.js';
import { explain, failNull } from '../core/status.js';
import type { Flag, MEVENT, mmask_t } from '../core/types.js';
import { prepareRestore, sendModes } from '../screen/restore.js';
import { requireScreen } from '../screen/state.js';
import { modeSequence, MOUSE } from '../screen/terminal-modes.js';
import { pushMouseEvent, takeMouseEvent } from './input/mouse-queue.js';
import { onStdscr, onWindow } from './operation/variants.js';

/**
 * Chooses the mouse events to report, and returns those that this terminal can. `old`, if given,
 * receives the previous choice in its `mask`.
 */
export function mousemask(mask: mmask_t, old?: { mask?: mmask_t } | null): mmask_t {
  const fn = 'mousemask';
  const screen = requireScreen(fn);
  const wanted = checkMask(fn, 'mask', mask);
  if (old !== undefined && old !== null) checkObject(fn, 'old', old, 'an object, null or left out');
  const previous = screen.modes.mouseMask;
  const granted = native.mousemask(wanted);
  screen.modes.mouseMask = granted;
  screen.input.heldButtons.clear();
  prepareRestore(screen);
  // ncurses may just have replaced the mode that an `events` loop has requested.
  sendModes(screen, modeSequence(screen, MOUSE, 'on'));
  if (old) old.mask = previous;
  return granted;
}

/** Returns the event that the latest `KEY_MOUSE` announced. */
export function getmouse(): MEVENT | null {
  requireScreen('getmouse');
  return takeMouseEvent() ?? failNull('getmouse', 'no mouse event is waiting');
}

/** Queues a mouse event, with a `KEY_MOUSE` for the next read. */
export function ungetmouse(event: MEVENT): number {
  const fn = 'ungetmouse';
  const { id, x, y, z, bstate } = checkObject(fn, 'event', event, 'an MEVENT');
  const screen = requireScreen(fn);
  const result = pushMouseEvent(screen, {
    id: checkBetween(fn, 'event.id', id, 0, MAX_SIDE),
    x: checkInt(fn, 'event.x', x),
    y: checkInt(fn, 'event.y', y),
    z: checkInt(fn, 'event.z', z),
    bstate: checkMask(fn, 'event.bstate', bstate),
  });
  screen.wakeWaiters?.();
  return explain(fn, result, 'mousemask has not been called, or the input queue is full');
}

/** Whether the terminal has a mouse. Known once `mousemask` has been called. */
export function has_mouse(): boolean {
  requireScreen('has_mouse');
  return native.has_mouse();
}

/**
 * Sets the most milliseconds between the parts of a click, and returns the old value. -1 only asks.
 */
export function mouseinterval(ms: number): number {
  requireScreen('mouseinterval');
  return native.mouseinterval(checkInt('mouseinterval', 'ms', ms));
}

/** Whether a position on the screen is inside `win`. */
export const wenclose = onWindow('wenclose', (fn, win, y: number, x: number) =>
  native.wenclose(win, checkExtent(fn, 'y', y), checkExtent(fn, 'x', x)),
);

function transform(
  fn: string,
  place: Place,
  y: number,
  x: number,
  toScreen: Flag,
): [y: number, x: number] | null {
  const position = native.wmouse_trafo(
    place,
    checkExtent(fn, 'y', y),
    checkExtent(fn, 'x', x),
    checkFlag(fn, 'toScreen', toScreen),
  );
  return position ?? failNull(fn, 'the position is outside the window');
}

/** Converts a position between the screen and stdscr. `null` if it is outside. */
export const mouse_trafo = onStdscr('mouse_trafo', transform);
/** Converts a position between the screen and `win`. `null` if it is outside. */
export const wmouse_trafo = onWindow('wmouse_trafo', transform);
