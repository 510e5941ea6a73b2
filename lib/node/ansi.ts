import { native } from '../native/load.js';
import { COLOR_BITS } from '../core/character.js';
import { checkString } from '../core/check.js';
import type { WINDOW } from '../core/handle.js';
import { NO_ROOM } from '../core/reasons.js';
import { checkWindow, perScreen, ScreenState, WindowState } from '../core/screen.js';
import { ERR, explain, OK } from '../core/status.js';
import { COLOR_PAIRS } from '../core/variables.js';
import { wattr_get } from '../curses/attr.js';
import { saveRendition } from './scopes.js';
import { applySgr, type Style } from './sgr.js';

/** CSI, then the string sequences such as OSC, then any other escape. Each may be cut short. */
const ESCAPE =
  /\x1b(?:\[([0-?]*)([ -/]*[@-~]?)|[\]PX^_][^\x07\x1b]*(?:\x07|\x1b\\)?|[ -/]*[0-~]?)/g;
const SGR_PARAMETERS = /^[\d;:]{0,256}$/;

/** The pairs defined here, by their colours, oldest first. */
const pairsOf = perScreen(() => ({ byColors: new Map<string, number>(), nextFree: Infinity }));

const colorsOf = (pair: number): string | undefined => native.extended_pair_content(pair)?.join();

/** Pairs are taken from the top down, out of the way of the application's own. */
function pairFor(screen: ScreenState, fg: number, bg: number): number | undefined {
  const pairs = pairsOf(screen);
  const colors = [fg, bg].join();
  let pair = pairs.byColors.get(colors);
  if (pair !== undefined && colorsOf(pair) === colors) return pair;

  pairs.nextFree = Math.min(pairs.nextFree, COLOR_PAIRS - 1);
  while (pairs.nextFree > 0 && colorsOf(pairs.nextFree) !== '0,0') pairs.nextFree--;
  if (pairs.nextFree > 0) {
    pair = pairs.nextFree--;
  } else {
    const [oldest] = pairs.byColors;
    if (oldest === undefined) return undefined;
    pairs.byColors.delete(oldest[0]);
    pair = oldest[1];
  }
  pairs.byColors.set(colors, pair);
  return native.init_extended_pair(pair, fg, bg) === OK ? pair : undefined;
}

function drawStyled(win: WindowState, text: string): number {
  const { attrs, pair: basePair } = wattr_get(win.handle);
  const baseColors = native.extended_pair_content(basePair || native.wgetbkgrnd(win.id).pair);
  const base: Style = { attrs: attrs & ~COLOR_BITS };
  let style = base;

  const draw = (run: string): number => {
    if (run === '') return OK;
    const { fg, bg } = style;
    const recolored = baseColors && (fg ?? bg) !== undefined;
    const pair = recolored
      ? pairFor(win.screen, fg ?? baseColors[0], bg ?? baseColors[1])
      : undefined;
    native.wattr_set(win.id, style.attrs, pair ?? basePair);
    return native.waddstr(win.id, run);
  };

  let drawnTo = 0;
  for (const { 0: escape, 1: parameters = '', 2: ending, index } of text.matchAll(ESCAPE)) {
    if (draw(text.slice(drawnTo, index)) === ERR) return ERR;
    drawnTo = index + escape.length;
    if (ending === 'm' && SGR_PARAMETERS.test(parameters))
      style = applySgr(win.screen.setup.terminal, style, base, parameters);
  }
  return draw(text.slice(drawnTo));
}

/**
 * Draws text coloured by chalk, git or ls. SGR sequences become attributes and pairs on top of the
 * window's rendition, which is then restored. Other escape sequences are dropped.
 */
export function addAnsi(win: WINDOW, text: string): number {
  const state = checkWindow('addAnsi', win);
  checkString('addAnsi', 'text', text);
  const restore = saveRendition(state);
  const result = drawStyled(state, text);
  restore();
  return explain('addAnsi', result, NO_ROOM);
}
