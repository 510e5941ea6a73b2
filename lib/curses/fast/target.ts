// A fast path takes a call only if every argument is plainly right. Any doubt goes to the general
// form of the function, which has the checks and the messages.
import type { Id } from '../../native/types.js';
import { resourceBehind, type WINDOW } from '../../core/handle.js';
import { liveScreen } from '../../core/screen.js';

/** 0 where there is no live window. */
export function idOfWindow(win: WINDOW): Id {
  const resource = resourceBehind(win);
  return resource?.kind === 'WINDOW' ? resource.id : 0;
}

export const idOfStdscr = (): Id => (liveScreen === undefined ? 0 : liveScreen.stdscr.id);

export const isInt32 = (value: unknown): value is number =>
  typeof value === 'number' && (value | 0) === value;
