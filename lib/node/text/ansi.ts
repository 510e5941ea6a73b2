import { native } from '../../native/load.js';
import { COLOR_BITS } from '../../core/character.js';
import { checkString } from '../../core/check.js';
import type { WINDOW } from '../../core/handle.js';
import { unpackPair } from '../../core/pair.js';
import { NO_ROOM } from '../../core/reasons.js';
import { ERR, explain, OK } from '../../core/status.js';
import { checkWindow, type WindowState } from '../../screen/state.js';
import { pairFor } from '../color/text-pairs.js';
import { restoreRendition } from '../scopes.js';
import { applySgr, type Style } from './sgr.js';

const ESC = '\x1b';
/** The string sequences such as OSC, then any other escape but CSI. Each may be cut short. */
const OTHER_ESCAPE = /\x1b(?:[\]PX^_][^\x07\x1b]*(?:\x07|\x1b\\)?|[ -/]*[0-~]?)/y;
const [CSI_MARK, SGR_FINAL] = [0x5b, 0x6d];

/** The first place from `at` whose code is not from `low` to `high`. */
function skip(text: string, at: number, low: number, high: number): number {
  while (at < text.length && text.charCodeAt(at) >= low && text.charCodeAt(at) <= high) at++;
  return at;
}

const isCsi = (text: string, at: number): boolean =>
  at + 1 < text.length && text.charCodeAt(at + 1) === CSI_MARK;

function endOfEscape(text: string, start: number): number {
  if (isCsi(text, start)) {
    const final = skip(text, skip(text, start + 2, 0x30, 0x3f), 0x20, 0x2f);
    const code = final < text.length ? text.charCodeAt(final) : 0;
    return code >= 0x40 && code <= 0x7e ? final + 1 : final;
  }
  OTHER_ESCAPE.lastIndex = start;
  OTHER_ESCAPE.test(text);
  return OTHER_ESCAPE.lastIndex;
}

function drawStyled(win: WindowState, text: string, baseAttrs: number, basePair: number): number {
  const style: Style = { attrs: baseAttrs, fg: undefined, bg: undefined };
  let baseColors: [fg: number, bg: number] | null | undefined;
  for (let at = 0; at < text.length;) {
    const escape = text.charCodeAt(at) === 0x1b ? at : text.indexOf(ESC, at);
    if (escape !== at) {
      const { fg, bg } = style;
      let pair: number | undefined;
      if (fg !== undefined || bg !== undefined) {
        baseColors ??= native.extended_pair_content(basePair || native.wgetbkgrnd(win).pair);
        if (baseColors) pair = pairFor(win.screen, fg ?? baseColors[0], bg ?? baseColors[1]);
      }
      native.wattr_set(win.id, style.attrs, pair ?? basePair);
      if (native.waddstr(win, text.slice(at, escape < 0 ? text.length : escape)) === ERR)
        return ERR;
      if (escape < 0) break;
    }
    at = endOfEscape(text, escape);
    if (isCsi(text, escape) && text.charCodeAt(at - 1) === SGR_FINAL)
      applySgr(win.screen.setup.terminal, style, baseAttrs, text, escape + 2, at - 1);
  }
  return OK;
}

/**
 * Draws text coloured by chalk, git or ls. SGR sequences become attributes and pairs on top of the
 * window's rendition, which is then restored. Other escape sequences are dropped.
 */
export function addAnsi(win: WINDOW, text: string): number {
  const state = checkWindow('addAnsi', win);
  checkString('addAnsi', 'text', text);
  const { 0: mask, 1: pair } = native.wattr_get(state);
  const result = drawStyled(state, text, mask & ~COLOR_BITS, pair || unpackPair(mask));
  restoreRendition(state, mask, pair);
  return explain('addAnsi', result, NO_ROOM);
}
