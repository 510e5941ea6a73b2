// The add-on is loaded once in a thread, but the facade may be loaded again: jest does so for each
// test file, in a new realm. ncurses still has room for only one screen.
import { CursesError } from './curses-error.js';

/** The open screen, as the copy of the facade that has it tells the others. */
export interface Tenant {
  realm: object;
  screen: { release(): unknown };
}

/** Where all copies look. */
export interface Noticeboard {
  tenant?: Tenant | undefined;
}

/** Closes a screen that an earlier test file left open. */
export function evictOtherRealm({ tenant }: Noticeboard): void {
  if (tenant && tenant.realm !== globalThis) tenant.screen.release();
}

/** Makes a function that is called only while this copy has no screen refuse if another has. */
export function whileVacant<Args extends unknown[]>(
  board: Noticeboard,
  call: (...args: Args) => unknown,
): (...args: Args) => unknown {
  return (...args) => {
    if (!board.tenant) return call(...args);
    throw new CursesError(
      'ERR_CURSES_SCREEN_OPEN',
      'ncursesw has been loaded twice, as after jest.resetModules, and the other copy has a screen ' +
        'open. Close that screen first, or load the package once.',
    );
  };
}
