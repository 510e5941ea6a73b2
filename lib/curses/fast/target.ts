// A fast path takes a call only if every argument is plainly right. Any doubt goes to the general
// form of the function, which has the checks and the messages.
import type { Id } from '../../native/types.js';
import { resourceBehind, type WINDOW } from '../../core/handle.js';
import { liveScreen } from '../../core/screen.js';

const NO_WINDOW = { id: 0 };

/** Gives a function from a handle to its id, which is 0 where there is no live window. */
export function windowFinder(): (win: WINDOW) => Id {
  // Calls come in runs on one window, and comparing costs less than opening a handle.
  const last: { handle: object; window: { readonly id: Id } } = {
    handle: NO_WINDOW,
    window: NO_WINDOW,
  };
  return (win) => {
    if (win !== last.handle) {
      const resource = resourceBehind(win);
      if (resource?.kind !== 'WINDOW') return 0;
      last.handle = win;
      last.window = resource;
    }
    return last.window.id;
  };
}

export const idOfStdscr = (): Id => (liveScreen === undefined ? 0 : liveScreen.stdscr.id);

export const isInt32 = (value: unknown): value is number =>
  typeof value === 'number' && (value | 0) === value;
