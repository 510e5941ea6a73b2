// The additions that run a function, sync or async, and always clean up after it.
import { native } from '../native/load.js';
import { checkFunction, checkMask } from '../core/check.js';
import type { WINDOW } from '../core/handle.js';
import { checkPair, lacksPair, unpackPair } from '../core/pair.js';
import type { attr_t, PairNumber } from '../core/types.js';
import { abortStateOf } from '../screen/lifecycle.js';
import { beginSuspend } from '../screen/handover/suspend.js';
import { checkWindow, requireScreen, WindowState } from '../screen/state.js';

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function';

export function withCleanup<T>(run: () => T, cleanUp: () => void): T {
  let result: T;
  try {
    result = run();
  } catch (error) {
    cleanUp();
    throw error;
  }
  if (result instanceof Promise) return result.finally(cleanUp) as T;
  // Such as a promise of another realm, or a child process that can be awaited.
  if (isThenable(result)) return Promise.resolve(result).finally(cleanUp) as T;
  cleanUp();
  return result;
}

/** Puts a window's rendition back exactly as the add-on's `wattr_get` gave it. */
export function restoreRendition(win: WindowState, mask: number, pair: number): void {
  if (win.id === 0) return;
  if (unpackPair(mask) === 0) {
    native.wattr_set(win.id, mask, pair);
  } else {
    native.wattrset(win.id, mask);
    if (pair !== 0) native.wcolor_set(win.id, pair);
  }
}

/**
 * Sets the attributes and colour pair of `win`, runs `fn`, and then restores the previous ones,
 * even if `fn` throws. If `fn` returns a promise, they are restored when that promise settles.
 *
 * @param win - The window.
 * @param attrs - `A_` constants combined with `|`. They replace the current attributes.
 * @param pair - A pair number. If the terminal does not have this pair, pair 0 is used.
 * @param fn - The function that draws.
 * @returns The result of `fn`.
 * @throws {TypeError} If an argument has the wrong type.
 * @throws {RangeError} If `attrs` or `pair` is not a 32-bit integer, or `pair` is negative.
 * @throws {CursesError} `ERR_CURSES_DELETED` if `win` has been deleted, or `ERR_CURSES_NO_SCREEN`
 *   if it is `null` because no screen is open.
 * @example
 * ```ts
 * withAttrs(win, A_BOLD, 0, () => waddstr(win, 'Title'));
 * ```
 */
export function withAttrs<T>(win: WINDOW, attrs: attr_t, pair: PairNumber, fn: () => T): T {
  const name = 'withAttrs';
  const state = checkWindow(name, win);
  const mask = checkMask(name, 'attrs', attrs);
  checkFunction(name, 'fn', fn);
  const drawnPair = lacksPair(name, checkPair(name, pair)) ? 0 : pair;
  const { 0: oldMask, 1: oldPair } = native.wattr_get(state);
  native.wattr_set(state.id, mask, drawnPair);
  return withCleanup(fn, () => restoreRendition(state, oldMask, oldPair));
}

/**
 * Returns the terminal to its normal state while `fn` runs another program, such as an editor or a
 * shell.
 *
 * The screen is restored when `fn` returns or throws, or when its promise settles. Until then,
 * curses does not write to the terminal or read from it.
 *
 * @param fn - The function that uses the terminal.
 * @returns The result of `fn`.
 * @throws {TypeError} If `fn` is not a function.
 * @throws {CursesError} `ERR_CURSES_NO_SCREEN` if no screen is open.
 * @example
 * ```ts
 * import { spawnSync } from 'node:child_process';
 *
 * suspend(() => spawnSync('vi', ['notes.txt'], { stdio: 'inherit' }));
 * ```
 */
export function suspend<T>(fn: () => T): T {
  checkFunction('suspend', 'fn', fn);
  return withCleanup(fn, beginSuspend(requireScreen('suspend')));
}

/**
 * Returns an `AbortSignal` for cancelling timers and requests when the screen closes.
 *
 * @returns A signal that is aborted just before the current screen closes.
 * @throws {CursesError} `ERR_CURSES_NO_SCREEN` if no screen is open.
 * @example
 * ```ts
 * const timer = setInterval(() => refresh(), 1000);
 * screenSignal().addEventListener('abort', () => clearInterval(timer));
 * ```
 */
export function screenSignal(): AbortSignal {
  const { signal } = (abortStateOf(requireScreen('screenSignal')).controller ??=
    new AbortController());
  // Everything that the application has under way may listen, which is no leak.
  process.getBuiltinModule('node:events').setMaxListeners(0, signal);
  return signal;
}
