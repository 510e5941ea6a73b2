import type { Id } from '../native/types.js';
import { native } from '../native/load.js';
import { checkExtent, checkFlag, checkInt } from '../core/check.js';
import {
  calling,
  certain,
  command,
  onStdscr,
  onWindow,
  type Operation,
  windowCall,
} from '../core/forms.js';
import { requireScreen } from '../core/screen.js';
import { updating } from '../core/signals.js';
import { explain } from '../core/status.js';
import type { Flag } from '../core/types.js';

const OUTSIDE_ROWS = 'the first row is outside the window, or the count is negative';
const IS_A_PAD = 'a pad is shown by prefresh or pnoutrefresh';

const show = command(() => (win) => updating(win.screen, () => native.wrefresh(win.id)), IS_A_PAD);

/** Makes the terminal show stdscr, sending only what has changed. */
export const refresh = onStdscr('refresh', show);
/** Makes the terminal show `win`, sending only what has changed. */
export const wrefresh = onWindow('wrefresh', show);

/** Readies `win` for the next `doupdate`, so that several windows go out in one update. */
export const wnoutrefresh = onWindow(
  'wnoutrefresh',
  command(() => calling(native.wnoutrefresh), IS_A_PAD),
);

/** Makes the terminal show what `wnoutrefresh` and its kin have readied. */
export function doupdate(): number {
  return explain('doupdate', updating(requireScreen('doupdate'), native.doupdate));
}

const onRows = (
  call: (win: Id, start: number, count: number) => number,
): Operation<[start: number, count: number], number> =>
  command(
    (fn, start: number, count: number) =>
      calling(call, checkExtent(fn, 'start', start), checkExtent(fn, 'count', count)),
    OUTSIDE_ROWS,
  );

const markAll =
  (changed: number) =>
  (id: Id): number =>
    native.wtouchln(id, 0, native.getmaxy(id), changed);

/** Says that the terminal has garbled these rows of `win`, so that the next refresh sends them whole. */
export const wredrawln = onWindow('wredrawln', onRows(native.wredrawln));
/** Says that the terminal has garbled `win`, so that the next refresh sends all of it. */
export const redrawwin = onWindow(
  'redrawwin',
  command(
    () =>
      ({ id }) =>
        native.wredrawln(id, 0, native.getmaxy(id)),
    'the window is below the screen',
  ),
);
/** Marks all of `win` as changed. */
export const touchwin = windowCall('touchwin', markAll(1));
/** Marks all of `win` as unchanged. */
export const untouchwin = windowCall('untouchwin', markAll(0));
/** Marks `count` rows of `win` as changed. */
export const touchline = onWindow(
  'touchline',
  onRows((id, start, count) => native.wtouchln(id, start, count, 1)),
);
/** Marks `count` rows of `win` as changed or unchanged. */
export const wtouchln = onWindow(
  'wtouchln',
  command(
    (fn, start: number, count: number, changed: Flag) =>
      calling(
        native.wtouchln,
        checkExtent(fn, 'start', start),
        checkExtent(fn, 'count', count),
        Number(checkFlag(fn, 'changed', changed)),
      ),
    OUTSIDE_ROWS,
  ),
);
/** Whether `win` has changed since its last refresh. */
export const is_wintouched = windowCall('is_wintouched', native.is_wintouched);
/** Whether a row of `win` has changed since the last refresh. */
export const is_linetouched = onWindow(
  'is_linetouched',
  certain(
    (fn, y: number) =>
      ({ id }) =>
        checkInt(fn, 'y', y) >= 0 && y < native.getmaxy(id) && native.is_linetouched(id, y),
  ),
);
