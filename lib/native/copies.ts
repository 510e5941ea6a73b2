// The add-on is loaded once in a thread, but the facade may be loaded again: jest does so for each
// test file, in a new realm. ncurses still supports only one screen.
import { CursesError } from './curses-error.js';

export interface OpenScreen {
  /** The global object of the copy that opened it. */
  realm: object;
  screen: { release(): unknown };
}

/** Kept on the add-on's exports, which every copy of the facade sees. */
export interface SharedState {
  openScreen?: OpenScreen | undefined;
}

/** Closes a screen that an earlier test file left open. */
export function closeScreenOfOtherRealm({ openScreen }: SharedState): void {
  if (openScreen && openScreen.realm !== globalThis) openScreen.screen.release();
}

/** For a copy that has no screen and is about to open one. */
export function throwIfScreenIsOpen({ openScreen }: SharedState): void {
  if (!openScreen) return;
  throw new CursesError(
    'ERR_CURSES_SCREEN_OPEN',
    'ncursesw has been loaded twice, as after jest.resetModules, and the other copy has a screen ' +
      'open. Close that screen first, or load the package once.',
  );
}
