// `suspend`: leaving the terminal to another program for a while.
import { native } from '../../native/load.js';
import { updateScreen } from '../../text/update.js';
import { pauseStdin, pauseReadline, resumeStdin } from '../input/stdin.js';
import { perScreen, type ScreenState } from '../state.js';
import { runUpdate } from '../update.js';
import { leave, Reason } from './owner.js';
import { hasTerminal } from './phase.js';

/** How many calls are under way, and whether the screen comes back after the last of them. */
const callsOf = perScreen(() => ({ count: 0, comesBack: false }));

function endSuspend(screen: ScreenState): void {
  const calls = callsOf(screen);
  if (--calls.count > 0) return;
  // Only now, even if the screen has closed: the child needed the foreground.
  native.returnToLauncher();
  if (screen.id === 0) return;
  native.endSuspend();
  if (!calls.comesBack) return resumeStdin();
  runUpdate(screen, updateScreen);
  // ncurses would wait for the next read, and an arrow pressed before it would not be known.
  if (native.is_keypad(screen.stdscr.id)) native.keypad(screen.stdscr.id, true);
  resumeStdin();
  pauseReadline();
}

/** Leaves the terminal to another program. Call the result once to end that. Calls may overlap. */
export function beginSuspend(screen: ScreenState): () => void {
  const calls = callsOf(screen);
  if (calls.count++ === 0) {
    calls.comesBack = hasTerminal(screen);
    try {
      pauseStdin();
      leave(screen, Reason.SUSPEND);
    } catch (error) {
      endSuspend(screen);
      throw error;
    }
  }
  return () => endSuspend(screen);
}
