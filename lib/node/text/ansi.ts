import { native } from '../../native/load.js';
import { COLOR_BITS } from '../../text/character.js';
import { checkBetween, checkObject, checkString, INT_MAX } from '../../core/check.js';
import type { WINDOW } from '../../core/handle.js';
import { unpackPair } from '../../core/pair.js';
import { NO_ROOM } from '../../core/reasons.js';
import { ERR, explain, OK } from '../../core/status.js';
import { drawText } from '../../text/draw.js';
import { pairsOf } from '../../screen/pair-allocator.js';
import { checkWindow, type WindowState } from '../../screen/state.js';
import { ensureContrast } from '../color/contrast.js';
import { restoreRendition } from '../scopes.js';
import { ClippedRow } from './row.js';
import { applySgr, type Style } from './sgr.js';

/** The options of `addAnsi`. With either, it draws one row and never wraps. */
export interface AddAnsiOptions {
  /** How many columns of the text to skip. Their styles still count. */
  from?: number | undefined;
  /** The most columns to draw. The window's right edge also ends the row. */
  columns?: number | undefined;
}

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

function pairOf(
  win: WindowState,
  style: Style,
  base: [fg: number, bg: number],
): number | undefined {
  const fg = style.fg ?? base[0];
  const bg = style.bg ?? base[1];
  return style.fgLevels || style.bgLevels
    ? pairsOf(win.screen).allocateForText(...ensureContrast(fg, bg, style.fgLevels, style.bgLevels))
    : pairsOf(win.screen).allocateForText(fg, bg);
}

function drawStyled(
  win: WindowState,
  text: string,
  baseAttrs: number,
  basePair: number,
  row: ClippedRow | undefined,
): number {
  const style: Style = {
    attrs: baseAttrs,
    fg: undefined,
    bg: undefined,
    fgLevels: undefined,
    bgLevels: undefined,
  };
  let baseColors: [fg: number, bg: number] | null | undefined;
  let movesBack: boolean | undefined;
  for (let at = 0; at < text.length;) {
    const escape = text.charCodeAt(at) === 0x1b ? at : text.indexOf(ESC, at);
    if (escape !== at) {
      const { fg, bg } = style;
      let pair: number | undefined;
      if (fg !== undefined || bg !== undefined) {
        baseColors ??= native.extended_pair_content(basePair || native.wgetbkgrnd(win).pair);
        if (baseColors) pair = pairOf(win, style, baseColors);
      }
      native.wattr_set(win.id, style.attrs, pair ?? basePair);
      const run = text.slice(at, escape < 0 ? text.length : escape);
      if (!row && drawText(win, run) === ERR) return ERR;
      if (row?.add(run) === false || escape < 0) break;
      if (row?.isPast && !(movesBack ??= /[\r\b]/.test(text))) break;
    }
    at = endOfEscape(text, escape);
    if (isCsi(text, escape) && text.charCodeAt(at - 1) === SGR_FINAL)
      applySgr(win.screen.setup.terminal, style, baseAttrs, text, escape + 2, at - 1);
  }
  return OK;
}

function rowFor(win: WindowState, options: AddAnsiOptions): ClippedRow | undefined {
  const { from, columns } = checkObject('addAnsi', 'options', options);
  if (from === undefined && columns === undefined) return undefined;
  const count = (name: string, value: number): number =>
    checkBetween('addAnsi', `options.${name}`, value, 0, INT_MAX);
  return new ClippedRow(
    win,
    from === undefined ? 0 : count('from', from),
    columns === undefined ? INT_MAX : count('columns', columns),
  );
}

/**
 * Draws text coloured by chalk, git or ls. SGR sequences become attributes and pairs on top of the
 * window's rendition, which is then restored. Other escape sequences are dropped. With `from` or
 * `columns` it draws those columns of the text's first line, and never wraps.
 */
export function addAnsi(win: WINDOW, text: string, options?: AddAnsiOptions): number {
  const state = checkWindow('addAnsi', win);
  checkString('addAnsi', 'text', text);
  const row = options === undefined ? undefined : rowFor(state, options);
  const { 0: mask, 1: pair } = native.wattr_get(state);
  const result = drawStyled(state, text, mask & ~COLOR_BITS, pair || unpackPair(mask), row);
  row?.finish();
  restoreRendition(state, mask, pair);
  return explain('addAnsi', result, NO_ROOM);
}
