// The additions that run a function, sync or async, and always clean up after it.
import { native } from '../native/load.js';
import { checkFunction, checkMask } from '../core/check.js';
import type { WINDOW } from '../core/handle.js';
import { checkPair, lacksPair, unpackPair } from '../core/pair.js';
import type { attr_t, PairNumber } from '../core/types.js';
import { abortStateOf } from '../screen/lifecycle.js';
import { beginSuspend } from '../screen/suspend.js';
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
 * Runs `fn` with a rendition set on `win`, and then restores the old one, also on a throw. On a
 * terminal that lacks the pair, `fn` gets the attributes alone.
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
 * Hands the terminal to `fn`, to run an editor, a pager or a shell, and takes it back when `fn` has
 * returned, thrown or settled. Meanwhile curses sends and reads nothing. Returns what `fn` returns.
 */
export function suspend<T>(fn: () => T): T {
  checkFunction('suspend', 'fn', fn);
  return withCleanup(fn, beginSuspend(requireScreen('suspend')));
}

/**
 * Returns a signal that aborts just before the live screen closes, to cancel timers and requests.
 */
export function screenSignal(): AbortSignal {
  const { signal } = (abortStateOf(requireScreen('screenSignal')).controller ??=
    new AbortController());
  // Everything that the application has under way may listen, which is no leak.
  process.getBuiltinModule('node:events').setMaxListeners(0, signal);
  return signal;
}
