import { CursesError } from '../../native/curses-error.js';
import { native } from '../../native/load.js';

const LAYOUT_CHECKS = { form: native.isFormLayoutKnown, menu: native.isMenuLayoutKnown };

/** Refuses a library whose memory the add-on's guards would corrupt. Needs a screen. */
export function requireKnownLayout(fn: string, library: keyof typeof LAYOUT_CHECKS): void {
  if (LAYOUT_CHECKS[library]()) return;
  throw new CursesError(
    'ERR_CURSES_LOAD',
    `${fn}: the ${library} library of ${native.curses_version()} keeps its data in a way that ` +
      'this version of ncursesw does not know. Upgrade ncursesw, or use ncurses 6.1 to 6.6.',
  );
}
