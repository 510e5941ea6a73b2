// Giving the terminal back to the shell: by endwin, or by a signal handler that cannot call it.
import { native } from '../native/load.js';
import { NOT_A_TTY } from '../core/reasons.js';
import { explain, OK } from '../core/status.js';
import type { ScreenState } from './state.js';

const PASTE_ON = '\x1b[?2004h';
const PASTE_OFF = '\x1b[?2004l';
const BASIC_MOUSE_OFF = '\x1b[?1000l';

/** Tells the signal handlers what to write. Call it after a change of size or of `modes`. */
export function prepareRestore({ setup: { terminal }, modes, curscr }: ScreenState): void {
  const leave = [
    modes.mouseMask === 0 ? '' : terminal.sequence('XM', 0) || BASIC_MOUSE_OFF,
    modes.paste ? PASTE_OFF : '',
    terminal.sequence('rmacs'),
    terminal.sequence('sgr0'),
    terminal.sequence('op'),
    modes.palette ? terminal.sequence('oc') : '',
    terminal.sequence('cup', native.getmaxy(curscr.id) - 1, 0),
    terminal.sequence('cnorm'),
    terminal.sequence('rmcup'),
    '\r',
    terminal.sequence('rmkx'),
  ];
  native.setRestoreSequences(leave.join(''), terminal.sequence('smcup'));
}

/** Switches bracketed paste in the terminal, if its sequences are of the kind that has it. */
export function sendPasteMode({ setup: { terminal } }: ScreenState, on: boolean): void {
  if (terminal.sequence('cup').startsWith('\x1b[')) terminal.write(on ? PASTE_ON : PASTE_OFF);
}

/** `endwin`, safe to repeat. */
export function endScreen(screen: ScreenState): number {
  if (native.isendwin()) return OK;
  screen.beforeEnd?.();
  if (screen.modes.paste) sendPasteMode(screen, false);
  screen.ended = true;
  screen.wake?.();
  return explain('endwin', native.endwin(), NOT_A_TTY);
}
