import { native } from '../native/load.js';
import type { Id } from '../native/types.js';
import { checkExtent, checkFlag } from '../core/check.js';
import type { WINDOW } from '../core/handle.js';
import { explain } from '../core/status.js';
import type { Flag } from '../core/types.js';
import { checkWindow } from '../screen/state.js';

const copyOverlap =
  (fn: string, call: (from: Id, to: Id) => number) =>
  (from: WINDOW, to: WINDOW): number =>
    explain(
      fn,
      call(checkWindow(fn, from, 'from').id, checkWindow(fn, to, 'to').id),
      'the windows do not overlap',
    );

/** Copies `from` onto `to` where they overlap on the screen. Spaces are not copied. */
export const overlay = copyOverlap('overlay', native.overlay);
/** Copies `from` onto `to` where they overlap on the screen, including spaces. */
export const overwrite = copyOverlap('overwrite', native.overwrite);

/**
 * Copies cells into a rectangle of `to`, starting at (fromRow, fromCol) in `from`. The rectangle
 * includes its last row and column.
 */
export function copywin(
  from: WINDOW,
  to: WINDOW,
  fromRow: number,
  fromCol: number,
  top: number,
  left: number,
  bottom: number,
  right: number,
  skipBlanks: Flag,
): number {
  const fn = 'copywin';
  const result = native.copywin(
    checkWindow(fn, from, 'from').id,
    checkWindow(fn, to, 'to').id,
    checkExtent(fn, 'fromRow', fromRow),
    checkExtent(fn, 'fromCol', fromCol),
    checkExtent(fn, 'top', top),
    checkExtent(fn, 'left', left),
    checkExtent(fn, 'bottom', bottom),
    checkExtent(fn, 'right', right),
    checkFlag(fn, 'skipBlanks', skipBlanks),
  );
  return explain(fn, result, 'the rectangle is empty, or does not fit both windows');
}
