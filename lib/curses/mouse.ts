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
import { setMode } from '../screen/handover/requests.js';
import { requireScreen } from '../screen/state.js';
import { type ModeSwitch, MOUSE_MASK, privateModes } from '../screen/handover/modes.js';
import type { TerminalState } from '../screen/terminal/terminal.js';
import { pushMouseEvent, takeMouseEvent } from './input/mouse-queue.js';
import { onStdscr, onWindow } from './operation/variants.js';

/** What ncurses sends for a mask that is not empty. */
function maskSwitch(terminal: TerminalState): ModeSwitch {
  const [on, off] = [terminal.sequence('XM', 1), terminal.sequence('XM', 0)];
  return on === '' ? privateModes(1000) : { on, off };
}

/**
 * Selects the mouse events to report, and returns the mask of those that the terminal supports. If
 * you pass `old`, its `mask` property is set to the previous mask.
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
  setMode(screen, MOUSE_MASK, granted === 0 ? undefined : maskSwitch(screen.setup.terminal));
  if (old) old.mask = previous;
  return granted;
}

/** Returns the mouse event after a read has returned `KEY_MOUSE`, or `null` if there is none. */
export function getmouse(): MEVENT | null {
  requireScreen('getmouse');
  return takeMouseEvent() ?? failNull('getmouse', 'no mouse event is waiting');
}

/** Queues a mouse event, so that the next read returns `KEY_MOUSE`. */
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
  screen.events.emit('wake');
  return explain(fn, result, 'mousemask has not been called, or the input queue is full');
}

/** Returns whether the terminal has a mouse. Call `mousemask` first. */
export function has_mouse(): boolean {
  requireScreen('has_mouse');
  return native.has_mouse();
}

/**
 * Sets the maximum time in milliseconds between the press and release of a click, and returns the
 * previous value. Pass -1 to read the value without changing it.
 */
export function mouseinterval(ms: number): number {
  requireScreen('mouseinterval');
  return native.mouseinterval(checkInt('mouseinterval', 'ms', ms));
}

/** Returns whether a position on the screen is inside `win`. */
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

/**
 * Converts a position between screen and stdscr coordinates. Returns `null` if the position is
 * outside stdscr.
 */
export const mouse_trafo = onStdscr('mouse_trafo', transform);
/**
 * Converts a position between screen and `win` coordinates. Returns `null` if the position is
 * outside `win`.
 */
export const wmouse_trafo = onWindow('wmouse_trafo', transform);
