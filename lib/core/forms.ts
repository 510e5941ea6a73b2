// Most of curses is one operation on a window in four forms: addstr, waddstr, mvaddstr, mvwaddstr.
// An operation checks all its arguments before it acts, so bad input does not even move the cursor.
import type { Id } from '../native/types.js';
import { native } from '../native/load.js';
import { checkInt } from './check.js';
import type { WINDOW } from './handle.js';
import { checkWindow, requireScreen, type WindowState } from './screen.js';
import { ERR, explain, fail } from './status.js';

export type Action<Result = number> = (win: WindowState) => Result;

export interface Operation<Args extends unknown[], Result, Failure = Result> {
  /** Checks the arguments. Gives no action if this terminal cannot do what they ask. */
  prepare: (fn: string, ...args: Args) => Action<Result> | undefined;
  failure: Failure;
}

/** An operation that gives OK or ERR, with the usual reason for ncurses's ERR. */
export function command<Args extends unknown[]>(
  prepare: (fn: string, ...args: Args) => Action | undefined,
  reason?: string,
): Operation<Args, number> {
  return {
    prepare: (fn, ...args): Action | undefined => {
      const action = prepare(fn, ...args);
      return action && ((win): number => explain(fn, action(win), reason));
    },
    failure: ERR,
  };
}

/** An operation that gives a value, or `failure` where C gives ERR. */
export function query<Args extends unknown[], Result, Failure>(
  failure: Failure,
  prepare: (fn: string, ...args: Args) => Action<Result> | undefined,
): Operation<Args, Result, Failure> {
  return { prepare, failure };
}

/** An operation that cannot fail. */
export function certain<Args extends unknown[], Result>(
  prepare: (fn: string, ...args: Args) => Action<Result>,
): Operation<Args, Result, never> {
  return { prepare, failure: undefined as never };
}

/** The action that calls a native function on the window. */
export function calling<Args extends unknown[], Result>(
  call: (win: Id, ...args: Args) => Result,
  ...args: Args
): Action<Result> {
  return (win) => call(win.id, ...args);
}

export function moveCursor(fn: string, win: WindowState, y: number, x: number): number {
  const result = native.wmove(win.id, y, x);
  return result === ERR ? fail(fn, `(${y}, ${x}) is outside the window`) : result;
}

/** The `w` form. */
export function onWindow<Args extends unknown[], Result, Failure>(
  fn: string,
  { prepare, failure }: Operation<Args, Result, Failure>,
): (win: WINDOW, ...args: Args) => Result | Failure {
  return (win, ...args) => {
    checkWindow(fn, win);
    const action = prepare(fn, ...args);
    // Looked up again, since a getter on an argument could have deleted it.
    return action ? action(checkWindow(fn, win)) : failure;
  };
}

/** The `mvw` form. */
export function onWindowAt<Args extends unknown[], Result, Failure>(
  fn: string,
  { prepare, failure }: Operation<Args, Result, Failure>,
): (win: WINDOW, y: number, x: number, ...args: Args) => Result | Failure {
  return onWindow(fn, {
    prepare: (_, y: number, x: number, ...args: Args): Action<Result | Failure> | undefined => {
      checkInt(fn, 'y', y);
      checkInt(fn, 'x', x);
      const action = prepare(fn, ...args);
      return (
        action &&
        ((win): Result | Failure => (moveCursor(fn, win, y, x) === ERR ? failure : action(win)))
      );
    },
    failure,
  });
}

/** The form that acts on stdscr. */
export function onStdscr<Args extends unknown[], Result, Failure>(
  fn: string,
  operation: Operation<Args, Result, Failure>,
): (...args: Args) => Result | Failure {
  const call = onWindow(fn, operation);
  return (...args) => call(requireScreen(fn).stdscr.handle, ...args);
}

/** The `mv` form. */
export function onStdscrAt<Args extends unknown[], Result, Failure>(
  fn: string,
  operation: Operation<Args, Result, Failure>,
): (y: number, x: number, ...args: Args) => Result | Failure {
  const call = onWindowAt(fn, operation);
  return (y, x, ...args) => call(requireScreen(fn).stdscr.handle, y, x, ...args);
}

/** A function of the window alone that gives what ncurses gives. */
export function windowCall<Result>(fn: string, call: (win: Id) => Result): (win: WINDOW) => Result {
  return (win) => call(checkWindow(fn, win).id);
}

/** A function of the screen that takes nothing and gives OK or ERR. */
export function screenCall(fn: string, call: () => number, reason?: string): () => number {
  return () => {
    requireScreen(fn);
    return explain(fn, call(), reason);
  };
}
