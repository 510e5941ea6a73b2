import { native } from '../native/load.js';
import { checkExtent } from '../core/check.js';
import { explain, OK } from '../core/status.js';
import { type Draw, drawCell, drawChtype, echoCell, echoChtype } from '../text/draw.js';
import { refreshPad } from '../text/update.js';
import { runUpdate } from '../screen/update.js';
import { WindowState } from '../screen/state.js';
import { withCell, withCharacter } from './operation/characters.js';
import { onWindow, type Operation } from './operation/variants.js';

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
  return runUpdate(pad.screen, () => refreshPad(pad.id, view));
}

const NO_VIEW = 'the window is not a pad, or the rectangle is empty or off the screen';

const viewing =
  (show: (pad: WindowState, view: number[]) => number): Operation<View, number, WindowState> =>
  (fn, pad, ...args) => {
    const view = VIEW_NAMES.map((name, index) => checkExtent(fn, name, args[index] as number));
    const result = show(pad, view);
    if (result === OK) pad.lastView = view;
    return explain(fn, result, NO_VIEW);
  };

/**
 * Shows part of a pad in a rectangle of the screen. The part starts at (padRow, padCol), and the
 * rectangle includes its last row and column.
 */
export const prefresh = onWindow('prefresh', viewing(showView));
/** Works like `prefresh`, but the terminal is not updated until the next `doupdate`. */
export const pnoutrefresh = onWindow(
  'pnoutrefresh',
  viewing((pad, view) => native.pnoutrefresh(pad.id, ...view)),
);

/** The echo of a pad is two calls, so the operations that use this have no `mv` variants. */
const echoInPad =
  <What>(draw: Draw<What>, echo: Draw<What>): Draw<What> =>
  (place, character) => {
    const win = place as WindowState;
    if (!native.is_pad(win)) return echo(win, character);
    draw(win, character);
    showView(win, win.lastView ?? VIEW_NAMES.map(() => -1));
    return OK;
  };

const echoCellInPad = echoInPad(drawCell, echoCell);

/** Draws a character in a pad, and shows the pad where it was last shown. */
export const pechochar = onWindow(
  'pechochar',
  withCharacter(echoInPad(drawChtype, echoChtype), echoCellInPad),
);
/** Draws a `cchar_t` in a pad, and shows the pad where it was last shown. */
export const pecho_wchar = onWindow('pecho_wchar', withCell(echoCellInPad));
