// The palette of a screen with `trueColor`, of which ncurses keeps none beside direct colours.
import { native } from '../native/load.js';
import { ERR, OK } from '../core/status.js';
import { COLORS } from '../core/variables.js';
import { PALETTE_SIZE } from '../screen/terminal/derived-entry.js';
import { PALETTE } from '../screen/handover/modes.js';
import { setMode } from '../screen/handover/requests.js';
import { perScreen, type ScreenState } from '../screen/state.js';

type Levels = [r: number, g: number, b: number];

const FULL = 1000;
/** The level that ncurses assumes for the first eight colours. */
const NORMAL = 680;

const changedOn = perScreen(() => new Map<number, Levels>());

export function changePalette(screen: ScreenState, color: number, levels: Levels): number {
  const { terminal } = screen.setup;
  const fits = color >= 0 && color < Math.min(COLORS, PALETTE_SIZE);
  const bytes =
    fits && levels.every((level) => level >= 0 && level <= FULL)
      ? terminal.sequence('initc', color, ...levels)
      : '';
  if (bytes === '' || native.tigetflag(terminal.id, 'hls') > 0) return ERR;
  const changed = changedOn(screen).set(color, levels);
  const all = Array.from(changed, ([each, set]) => terminal.sequence('initc', each, ...set));
  setMode(screen, PALETTE, { on: all.join(''), off: terminal.sequence('oc'), change: bytes });
  return OK;
}

export function levelsOf(screen: ScreenState, color: number): Levels | null {
  if (color < 0 || color >= COLORS) return null;
  if (color >= PALETTE_SIZE)
    return [16, 8, 0].map((shift) =>
      Math.floor((FULL * ((color >> shift) & 0xff)) / 0xff),
    ) as Levels;
  const lit = color < 8 ? NORMAL : FULL;
  return (
    changedOn(screen).get(color) ?? ([1, 2, 4].map((bit) => (color & bit ? lit : 0)) as Levels)
  );
}
