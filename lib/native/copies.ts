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

/** For a copy that has no screen and is about to open one. */
export function refuseIfTaken({ tenant }: Noticeboard): void {
  if (!tenant) return;
  throw new CursesError(
    'ERR_CURSES_SCREEN_OPEN',
    'ncursesw has been loaded twice, as after jest.resetModules, and the other copy has a screen ' +
      'open. Close that screen first, or load the package once.',
  );
}
