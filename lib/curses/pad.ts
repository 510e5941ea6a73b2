import { native } from '../native/load.js';
import { withCell, withCharacter } from '../core/character.js';
import { checkExtent } from '../core/check.js';
import { type Action, command, onWindow, type Operation } from '../core/forms.js';
import { WindowState } from '../core/screen.js';
import { updating } from '../core/signals.js';
import { OK } from '../core/status.js';
import type { cchar_t, Character } from '../core/types.js';

type View = [
  padRow: number,
  padCol: number,
  top: number,
  left: number,
  bottom: number,
  right: number,
];
const VIEW_NAMES = ['padRow', 'padCol', 'top', 'left', 'bottom', 'right'];

function showView(pad: WindowState, view: number[]): number {
  return updating(pad.screen, () => native.prefresh(pad.id, ...view));
}

const viewing = (show: (pad: WindowState, view: number[]) => number): Operation<View, number> =>
  command((fn, ...args: View) => {
    const view = VIEW_NAMES.map((name, index) => checkExtent(fn, name, args[index] as number));
    return (pad) => {
      const result = show(pad, view);
      if (result === OK) pad.lastView = view;
      return result;
    };
  }, 'the window is not a pad, or the rectangle is empty or off the screen');

/** Shows the pad from (padRow, padCol) in a rectangle of the screen, whose four edges are included. */
export const prefresh = onWindow('prefresh', viewing(showView));
/** Readies what `prefresh` would show for the next `doupdate`. */
export const pnoutrefresh = onWindow(
  'pnoutrefresh',
  viewing((pad, view) => native.pnoutrefresh(pad.id, ...view)),
);

function thenShown(add: Action | undefined, echo: Action | undefined): Action | undefined {
  if (add === undefined || echo === undefined) return undefined;
  return (win) => {
    if (!native.is_pad(win.id)) return echo(win);
    add(win);
    showView(win, win.lastView ?? VIEW_NAMES.map(() => -1));
    return OK;
  };
}

/** Draws a character in a pad, and shows the pad where it was last shown. */
export const pechochar = onWindow(
  'pechochar',
  command((fn, ch: Character) =>
    thenShown(
      withCharacter(fn, ch, native.waddch, native.wadd_wch),
      withCharacter(fn, ch, native.wechochar, native.wecho_wchar),
    ),
  ),
);
/** Draws a `cchar_t` in a pad, and shows the pad where it was last shown. */
export const pecho_wchar = onWindow(
  'pecho_wchar',
  command((fn, wch: cchar_t) =>
    thenShown(withCell(fn, wch, native.wadd_wch), withCell(fn, wch, native.wecho_wchar)),
  ),
);
