// The additions that run a function, sync or async, and always clean up after it.
import { native } from '../native/load.js';
import { checkFunction, checkMask } from '../core/check.js';
import type { WINDOW } from '../core/handle.js';
import { checkPair, lacksPair, unpackPair } from '../core/pair.js';
import type { attr_t, PairNumber } from '../core/types.js';
import { checkWindow, requireNoScreen, requireScreen, WindowState } from '../screen/state.js';
import { start_color, use_default_colors } from '../curses/color.js';
import { initscr, isendwin } from '../curses/initscr.js';
import { cbreak, noecho } from '../curses/modes.js';
import { doupdate } from '../curses/refresh.js';
import { keypad } from '../curses/window-options.js';

function always<T>(run: () => T, cleanUp: () => void): T {
  let result: T;
  try {
    result = run();
  } catch (error) {
    cleanUp();
    throw error;
  }
  if (result instanceof Promise) return result.finally(cleanUp) as T;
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
  return always(fn, () => restoreRendition(state, oldMask, oldPair));
}

/**
 * Opens the screen with `cbreak`, `noecho`, `keypad`, colour and default colours, runs `fn`, and
 * closes the screen when `fn` has returned, thrown or settled. Gives what `fn` gives.
 */
export function withScreen<T>(fn: (stdscr: WINDOW) => T): T {
  checkFunction('withScreen', 'fn', fn);
  if (!isendwin()) requireNoScreen('withScreen', 'Draw on that one, or close it first');
  const win = initscr();
  const screen = requireScreen('withScreen');
  return always(
    () => {
      if (isendwin()) doupdate();
      cbreak();
      noecho();
      keypad(win, true);
      start_color();
      use_default_colors();
      return fn(win);
    },
    () => {
      if (screen.id !== 0) screen.release();
    },
  );
}
