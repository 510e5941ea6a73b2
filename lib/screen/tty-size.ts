import { native } from '../native/load.js';
import { withinSizeLimits } from '../core/check.js';
import { readVariables } from '../core/variables.js';
import { inlineHeight } from './inline.js';
import type { ScreenState } from './state.js';

/** Brings the facade up to date after ncurses has resized the screen. */
export function noteResize(screen: ScreenState): void {
  readVariables();
  screen.events.emit('resize');
  screen.events.emit('wake');
}

/** As in C, LINES and COLUMNS in the environment override the size. */
function sizeFromEnvironment({ setup: { sizePolicy } }: ScreenState, variable: string): number {
  const size = sizePolicy.useEnv && !sizePolicy.useTioctl ? Number(process.env[variable]) : 0;
  return Number.isInteger(size) && size > 0 ? size : 0;
}

/** If the size of the tty has changed, resizes the screen, queues KEY_RESIZE and returns true. */
export function followTtySize(screen: ScreenState): boolean {
  screen.resizeDeferred = screen.callbackDepth > 0;
  if (screen.resizeDeferred) return false;
  const { sizePolicy, filtered, reservedRows } = screen.setup;
  const [ttyRows, ttyCols] = native.ttySize() ?? [0, 0];
  if (!sizePolicy.useEnv && !sizePolicy.useTioctl) return false;
  const { id } = screen.curscr;
  const allRows = sizeFromEnvironment(screen, 'LINES') || ttyRows || native.getmaxy(id);
  const wantedRows = screen.inline ? inlineHeight(screen.inline.wantedRows, allRows) : allRows;
  // stdscr needs a row, even if the terminal has none to spare.
  const rows = filtered ? 1 : Math.max(wantedRows, reservedRows + 1);
  const cols = sizeFromEnvironment(screen, 'COLUMNS') || ttyCols || native.getmaxx(id);
  if (!withinSizeLimits(rows, cols) || !native.is_term_resized(rows, cols)) return false;
  // ncurses fills the new area with the background of whichever window was refreshed last.
  native.wbkgrndset(screen.newscr.id, native.wgetbkgrnd(screen.stdscr.id));
  native.resizeWithoutKey(rows, cols);
  screen.resized = true;
  noteResize(screen);
  return true;
}
