// `suspend`: leaving the terminal to another program for a while.
import { native } from '../../native/load.js';
import { updateScreen } from '../../text/update.js';
import { eraseInline } from '../inline.js';
import { endScreen } from './restore.js';
import { runUpdate } from './signals.js';
import type { ScreenState } from '../state.js';
import { pauseStdin, pauseReadline, resumeStdin } from '../input/stdin.js';

function resume(screen: ScreenState): void {
  runUpdate(screen, updateScreen);
  // ncurses would wait for the next read, and an arrow pressed before it would not be known.
  if (native.is_keypad(screen.stdscr.id)) native.keypad(screen.stdscr.id, true);
}

/** Whether the screen was showing when the outermost `suspend` began. */
let wasShowing = false;

function endSuspend(screen: ScreenState): void {
  if (--screen.suspendDepth > 0) return;
  // Only now, even if the screen has closed: the child needed the foreground.
  native.returnToLauncher();
  if (screen.id === 0) return;
  native.endSuspend();
  if (wasShowing) resume(screen);
  resumeStdin();
  if (wasShowing) pauseReadline();
}

/** Leaves the terminal to another program. Call the result once to end that. Calls may overlap. */
export function beginSuspend(screen: ScreenState): () => void {
  if (screen.suspendDepth++ === 0) {
    wasShowing = !native.isendwin();
    try {
      pauseStdin();
      if (wasShowing) eraseInline(screen);
      endScreen(screen);
      native.beginSuspend();
    } catch (error) {
      endSuspend(screen);
      throw error;
    }
  }
  return () => endSuspend(screen);
}
