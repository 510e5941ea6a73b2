// Who has the terminal. Only the add-on's handover changes that, because signal handlers must too.
import { native } from '../../native/load.js';
import type { ScreenState } from '../state.js';

/** src-native/process/handover.h has the same numbers. */
const enum Phase {
  SCREEN,
  SHELL,
  CHILD,
}

const isIn =
  (phase: number) =>
  (screen: ScreenState): boolean =>
    screen.id !== 0 && native.phase() === phase;

export const hasTerminal = isIn(Phase.SCREEN);
/** After `endwin`, until a call resumes the screen. */
export const isEnded = isIn(Phase.SHELL);
/** While `suspend` runs its function. */
export const isSuspended = isIn(Phase.CHILD);
