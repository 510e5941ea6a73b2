import { native } from '../native/load.js';
import { withinSizeLimits } from '../core/check.js';
import { readVariables } from '../core/variables.js';
import { prepareRestore } from './restore.js';
import type { ScreenState } from './state.js';

/** Brings the facade up to date after ncurses has resized the screen. */
export function noteResize(screen: ScreenState): void {
  readVariables();
  prepareRestore(screen);
  screen.wakeWaiters?.();
}

/** As in C, LINES and COLUMNS in the environment override the size. */
function sizeFromEnvironment({ setup: { sizePolicy } }: ScreenState, variable: string): number {
  const size = sizePolicy.useEnv && !sizePolicy.useTioctl ? Number(process.env[variable]) : 0;
  return Number.isInteger(size) && size > 0 ? size : 0;
}

/** If the size of the tty has changed, resizes the screen and queues a KEY_RESIZE. */
export function followTtySize(screen: ScreenState): void {
  screen.resizeDeferred = screen.callbackDepth > 0;
  if (screen.resizeDeferred) return;
  const { sizePolicy, filtered, reservedRows } = screen.setup;
  const [ttyRows, ttyCols] = native.ttySize() ?? [0, 0];
  if (!sizePolicy.useEnv && !sizePolicy.useTioctl) return;
  const { id } = screen.curscr;
  const wantedRows = sizeFromEnvironment(screen, 'LINES') || ttyRows || native.getmaxy(id);
  // stdscr needs a row, even if the terminal has none to spare.
  const rows = filtered ? 1 : Math.max(wantedRows, reservedRows + 1);
  const cols = sizeFromEnvironment(screen, 'COLUMNS') || ttyCols || native.getmaxx(id);
  if (!withinSizeLimits(rows, cols) || !native.is_term_resized(rows, cols)) return;
  native.resizeWithoutKey(rows, cols);
  screen.resized = true;
  noteResize(screen);
}
