import { native } from '../../native/load.js';
import { COLOR_BITS } from '../../text/character.js';
import { checkBetween, checkObject, checkString, INT_MAX } from '../../core/check.js';
import type { WINDOW } from '../../core/handle.js';
import { unpackPair } from '../../core/pair.js';
import { NO_ROOM } from '../../core/reasons.js';
import { ERR, explain, OK } from '../../core/status.js';
import { drawText } from '../../text/draw.js';
import { pairsOf } from '../../screen/pairs/allocator.js';
import { checkWindow, type WindowState } from '../../screen/state.js';
import { ensureContrast } from '../color/contrast.js';
import { restoreRendition } from '../scopes.js';
import { endOfEscape, ESC, isSgr } from './escapes.js';
import { BLANK_CELL, ClippedRow } from './row.js';
import { applySgr, type Style } from './sgr.js';

/** The options of `addAnsi`. If either is set, `addAnsi` draws one row and does not wrap. */
export interface AddAnsiOptions {
  /** The number of columns to skip at the start. Styles that are set in them still apply. */
  from?: number | undefined;
  /** The maximum number of columns to draw. Drawing also stops at the window's right edge. */
  columns?: number | undefined;
}

const ERASE_TO_END = /^\x1b\[0*K$/;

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

/** Fills the rest of the cursor's row with blanks in the window's rendition. */
function fillToEdge(win: WindowState): void {
  native.whline_set(win, BLANK_CELL, native.getmaxx(win));
}

/** Draws text after a fill. Curses's newline would erase the fill, so blanks finish that row. */
function drawAfterFill(win: WindowState, text: string, fillPair: number): number {
  const newline = text.indexOf('\n');
  if (newline < 0) return drawText(win, text);
  if (drawText(win, text.slice(0, newline)) === ERR) return ERR;
  const { 0: y, 1: x } = native.getyx(win.id);
  const cols = native.getmaxx(win);
  native.wmove(win.id, y, cols - 1);
  const last = native.win_wch(win.id);
  native.wmove(win.id, y, x);
  if (last.text !== ' ' || last.pair !== fillPair) return drawText(win, text.slice(newline));
  const { 0: attrs, 1: pair } = native.wattr_get(win);
  native.wattr_set(win.id, 0, fillPair);
  const result = drawText(win, ' '.repeat(cols - x));
  restoreRendition(win, attrs, pair);
  return result === ERR ? ERR : drawText(win, text.slice(newline + 1));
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
  const stylePair = (): number | undefined => {
    if (style.fg === undefined && style.bg === undefined) return undefined;
    baseColors ??= native.extended_pair_content(basePair || native.wgetbkgrnd(win).pair);
    return baseColors ? pairOf(win, style, baseColors) : undefined;
  };
  let movesBack: boolean | undefined;
  let fillPair: number | undefined;
  let run = '\n';
  for (let at = 0; at < text.length;) {
    const escape = text.charCodeAt(at) === 0x1b ? at : text.indexOf(ESC, at);
    if (escape !== at) {
      native.wattr_set(win.id, style.attrs, stylePair() ?? basePair);
      run = text.slice(at, escape < 0 ? text.length : escape);
      if (!row && (fillPair ? drawAfterFill(win, run, fillPair) : drawText(win, run)) === ERR)
        return ERR;
      if (row?.add(run) === false || escape < 0) break;
      if (row?.isPast && !(movesBack ??= /[\r\b]/.test(text))) break;
    }
    at = endOfEscape(text, escape);
    if (isSgr(text, escape, at)) {
      applySgr(win.screen.setup.terminal, style, baseAttrs, text, escape + 2, at - 1);
    } else if (style.bg !== undefined && ERASE_TO_END.test(text.slice(escape, at))) {
      fillPair = stylePair();
      if (fillPair === undefined) continue;
      native.wattr_set(win.id, 0, fillPair);
      if (row) row.fillToEnd();
      // After text that has filled its row, curses's cursor is already on the next one.
      else if (native.getcurx(win.id) > 0 || /[\n\r\b]$/.test(run)) fillToEdge(win);
    }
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
 * Draws text that contains ANSI colour sequences, such as the output of chalk, git or ls.
 *
 * The styles (SGR sequences) are added to the window's current attributes and colour pair, which
 * are restored afterwards. If the text has set a background colour, the sequence that erases to the
 * end of the line fills the row with it. All other escape sequences are ignored.
 *
 * @param win - The window to draw in, starting at its cursor.
 * @param text - The text, with its escape sequences.
 * @param options - With `from` or `columns`, only those columns of the text's first line are drawn,
 *   and the text does not wrap.
 * @returns `OK`, or `ERR` if the text runs past the last cell of a window that does not scroll.
 * @throws {TypeError} If an argument has the wrong type.
 * @throws {RangeError} If `options.from` or `options.columns` is negative or is not a 32-bit
 *   integer.
 * @throws {CursesError} `ERR_CURSES_DELETED` if `win` has been deleted, or `ERR_CURSES_NO_SCREEN`
 *   if it is `null` because no screen is open.
 * @example
 * ```ts
 * addAnsi(win, '\x1b[1;31merror:\x1b[0m file not found\n');
 * ```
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
