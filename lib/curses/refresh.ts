import { native } from '../native/load.js';
import { checkExtent, checkFlag, checkInt } from '../core/check.js';
import { explain } from '../core/status.js';
import type { Flag } from '../core/types.js';
import { refreshWindow, updateScreen } from '../text/update.js';
import { runUpdate } from '../screen/update.js';
import { requireScreen, type WindowState } from '../screen/state.js';
import {
  onStdscr,
  onWindow,
  type Operation,
  withoutArguments,
  windowCall,
} from './operation/variants.js';

const OUTSIDE_ROWS = 'the first row is outside the window, or the count is negative';
const IS_A_PAD = 'a pad is shown by prefresh or pnoutrefresh';

const show: Operation<[], number, WindowState> = (fn, win) =>
  explain(
    fn,
    runUpdate(win.screen, () => refreshWindow(win.id)),
    IS_A_PAD,
  );

/** Updates the terminal to show stdscr. Only the changes are sent. */
export const refresh = onStdscr('refresh', show);
/** Updates the terminal to show `win`. Only the changes are sent. */
export const wrefresh = onWindow('wrefresh', show);

/** Prepares `win` for the next `doupdate`, so that several windows can be sent in one update. */
export const wnoutrefresh = onWindow(
  'wnoutrefresh',
  withoutArguments(native.wnoutrefresh, IS_A_PAD),
);

/** Updates the terminal to show what `wnoutrefresh` and `pnoutrefresh` have prepared. */
export function doupdate(): number {
  return explain('doupdate', runUpdate(requireScreen('doupdate'), updateScreen));
}

/**
 * Makes the next refresh send these rows of `win` in full. Use it when other output has overwritten
 * them.
 */
export const wredrawln = onWindow('wredrawln', (fn, win, start: number, count: number) =>
  explain(
    fn,
    native.wredrawln(win, checkExtent(fn, 'start', start), checkExtent(fn, 'count', count)),
    OUTSIDE_ROWS,
  ),
);
/**
 * Makes the next refresh send all of `win`. Use it when other output has overwritten the window.
 */
export const redrawwin = onWindow(
  'redrawwin',
  withoutArguments(native.redrawwin, 'the window is below the screen'),
);

const markRows: Operation<[start: number, count: number, changed: Flag]> = (
  fn,
  place,
  start,
  count,
  changed,
) => {
  const result = native.wtouchln(
    place,
    checkExtent(fn, 'start', start),
    checkExtent(fn, 'count', count),
    checkFlag(fn, 'changed', changed) ? 1 : 0,
  );
  return explain(fn, result, OUTSIDE_ROWS);
};

/** Marks all of `win` as changed. */
export const touchwin = windowCall('touchwin', native.touchwin);
/** Marks all of `win` as unchanged. */
export const untouchwin = windowCall('untouchwin', native.untouchwin);
/** Marks `count` rows of `win` as changed. */
export const touchline = onWindow('touchline', (fn, win, start: number, count: number) =>
  markRows(fn, win, start, count, true),
);
/** Marks `count` rows of `win` as changed or unchanged. */
export const wtouchln = onWindow('wtouchln', markRows);
/** Returns whether `win` has changed since its last refresh. */
export const is_wintouched = windowCall('is_wintouched', native.is_wintouched);
/** Returns whether a row of `win` has changed since the last refresh. */
export const is_linetouched = onWindow('is_linetouched', (fn, win, y: number) =>
  native.is_linetouched(win, checkInt(fn, 'y', y)),
);
