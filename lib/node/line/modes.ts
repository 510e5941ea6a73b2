// The settings that an edit needs, which go back to the application's when the last edit ends.
import { native } from '../../native/load.js';
import { isEnded } from '../../screen/handover/phase.js';
import { perScreen, type WindowState } from '../../screen/state.js';

const [HIDDEN, VISIBLE] = [0, 1];

/** Edits can end in any order, so what they have changed is recorded in one place. */
const editsOf = perScreen(() => ({ count: 0, wasHidden: false }));

/**
 * Shows the cursor, and stops ncurses from drawing each key as it reads it. Returns the function
 * that undoes both.
 */
export function setEditingModes(win: WindowState): () => void {
  const { screen } = win;
  const edits = editsOf(screen);
  edits.count++;
  const visibility = native.curs_set(VISIBLE);
  if (visibility > VISIBLE) native.curs_set(visibility);
  edits.wasHidden ||= visibility === HIDDEN;
  const leaves = native.is_leaveok(win);
  native.leaveok(win, false);
  native.noecho();
  return () => {
    if (win.id !== 0 && leaves) native.leaveok(win, true);
    if (--edits.count > 0 || screen.id === 0) return;
    const hide = (): number => native.curs_set(HIDDEN);
    // After endwin, this would hide the shell's cursor.
    if (edits.wasHidden && isEnded(screen)) screen.events.once('enter', hide);
    else if (edits.wasHidden) hide();
    edits.wasHidden = false;
    if (screen.modes.echo) native.echo();
  };
}
