// Leaving the terminal and entering it. The add-on's handover switches the modes, and this file
// does the rest, which needs JavaScript.
import { native } from '../../native/load.js';
import { readVariables } from '../../core/variables.js';
import { updateScreen } from '../../text/update.js';
import { forgetInlinePlace, placeInline } from '../inline.js';
import { pauseReadline, resumeStdin } from '../input/stdin.js';
import type { ScreenState } from '../state.js';
import { followTtySize } from '../tty-size.js';
import { followLineMode } from './kitty-keys.js';
import { hasTerminal, isSuspended } from './phase.js';
import { prepareSequences } from './requests.js';

/** src-native/process/handover.h has the same numbers. */
export const enum Reason {
  ENDWIN,
  SUSPEND,
  /** The screen comes back at once, so it keeps its input. */
  REPAINT,
}

/** The one way out. It is safe to repeat, and returns what `endwin` does. */
export function leave(screen: ScreenState, reason: Reason): number {
  if (hasTerminal(screen)) {
    screen.painter?.finish();
    screen.events.emit('leave');
  }
  forgetInlinePlace(screen);
  const result = native.leaveTerminal(reason);
  if (!isSuspended(screen)) resumeStdin();
  screen.events.emit('wake');
  return result;
}

/**
 * The one way in, for an ended screen. On a full screen it is `update` that resumes ncurses, so
 * that the bytes are those of C.
 */
export function enter(screen: ScreenState, update: () => number): number {
  if (screen.inline) {
    native.beginPlacing();
    placeInline(screen);
  }
  followTtySize(screen);
  if (screen.inline) updateScreen();
  return update();
}

/** The add-on calls this at the end of whichever call has resumed ncurses. */
function finishEntering(screen: ScreenState): void {
  // Leaving raw mode, Node has put back the shell's modes.
  if (pauseReadline()) native.reset_prog_mode();
  followLineMode(screen);
  readVariables();
  followTtySize(screen);
  screen.events.emit('enter');
  screen.events.emit('wake');
}

/** Starts the handover for a screen that has just opened. */
export function beginOwning(screen: ScreenState): void {
  native.watchResumption(() => finishEntering(screen));
  screen.events.on('resize', () => prepareSequences(screen));
  prepareSequences(screen);
  followLineMode(screen);
}
