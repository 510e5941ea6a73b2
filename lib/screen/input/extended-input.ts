// Under the tty's IEXTEN flag, macOS takes Ctrl-Y, Ctrl-V and Ctrl-O even without line editing.
// `cbreak` leaves the flag on, as in C, so the readers of events turn it off themselves.
import { native } from '../../native/load.js';
import { hasTerminal } from '../handover/phase.js';
import { perScreen, type ScreenState } from '../state.js';

/** `wasOn` is undefined while the flag is as curses left it. */
const flagOf = perScreen((): { wasOn: boolean | undefined } => ({ wasOn: undefined }));

export function disableExtendedInput(screen: ScreenState): void {
  const flag = flagOf(screen);
  if (flag.wasOn === undefined && hasTerminal(screen)) flag.wasOn = native.setExtendedInput(false);
}

/** The tty's own line editing needs the flag, for keys such as Ctrl-W. */
export function restoreExtendedInput(screen: ScreenState): void {
  const flag = flagOf(screen);
  if (flag.wasOn) native.setExtendedInput(true);
  flag.wasOn = undefined;
}
