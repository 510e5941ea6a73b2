// Most of curses is one operation on a window in four variants: addstr, waddstr, mvaddstr and
// mvwaddstr. A variant finds the window, and the operation checks the rest and calls the add-on.
import { native } from '../../native/load.js';
import type { Id, Place } from '../../native/types.js';
import { checkInt } from '../../core/check.js';
import type { WINDOW } from '../../core/handle.js';
import { Position } from '../../core/place.js';
import { ERR, explain, fail } from '../../core/status.js';
import { checkWindow, requireScreen, type WindowState } from '../../screen/state.js';

/** An operation that has `mv` variants returns `ERR` or `null` when its native call does. */
export type Operation<Args extends unknown[], Result = number, Where = Place> = (
  fn: string,
  where: Where,
  ...args: Args
) => Result;

export const failOutside = (fn: string, y: number, x: number): number =>
  fail(fn, `(${y}, ${x}) is outside the window`);

/** After a failure, records the position as the reason if it is outside the window. */
function explainPosition(fn: string, { id }: WindowState, y: number, x: number): void {
  if (id === 0) return;
  const [rows, cols] = native.getmaxyx(id);
  if (y < 0 || x < 0 || y >= rows || x >= cols) failOutside(fn, y, x);
}

/** The variant that acts on stdscr. */
export function onStdscr<Args extends unknown[], Result>(
  fn: string,
  operation: Operation<Args, Result, WindowState>,
): (...args: Args) => Result {
  return (...args) => operation(fn, requireScreen(fn).stdscr, ...args);
}

/** The `w` variant. */
export function onWindow<Args extends unknown[], Result>(
  fn: string,
  operation: Operation<Args, Result, WindowState>,
): (win: WINDOW, ...args: Args) => Result {
  return (win, ...args) => operation(fn, checkWindow(fn, win), ...args);
}

const positionIn = (fn: string, win: WindowState, y: number, x: number): Position =>
  new Position(win, checkInt(fn, 'y', y), checkInt(fn, 'x', x));

/** The `mv` variant. */
export function onStdscrAt<Args extends unknown[], Result>(
  fn: string,
  operation: Operation<Args, Result>,
): (y: number, x: number, ...args: Args) => Result {
  return (y, x, ...args) => {
    const state = requireScreen(fn).stdscr;
    const result = operation(fn, positionIn(fn, state, y, x), ...args);
    if (result === ERR || result === null) explainPosition(fn, state, y, x);
    return result;
  };
}

/** The `mvw` variant. */
export function onWindowAt<Args extends unknown[], Result>(
  fn: string,
  operation: Operation<Args, Result>,
): (win: WINDOW, y: number, x: number, ...args: Args) => Result {
  return (win, y, x, ...args) => {
    const state = checkWindow(fn, win);
    const result = operation(fn, positionIn(fn, state, y, x), ...args);
    if (result === ERR || result === null) explainPosition(fn, state, y, x);
    return result;
  };
}

/** An operation that takes no arguments and returns OK or ERR. */
export function withoutArguments(call: (win: Place) => number, reason?: string): Operation<[]> {
  return (fn, place) => explain(fn, call(place), reason);
}

/** A function of the window alone that returns what ncurses returns. */
export function windowCall<Result>(fn: string, call: (win: Id) => Result): (win: WINDOW) => Result {
  return (win) => call(checkWindow(fn, win).id);
}

/** A function of the screen that takes nothing and returns OK or ERR. */
export function screenCall(fn: string, call: () => number, reason?: string): () => number {
  return () => {
    requireScreen(fn);
    return explain(fn, call(), reason);
  };
}
