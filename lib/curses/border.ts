import { native } from '../native/load.js';
import type { Cell, Place } from '../native/types.js';
import {
  checkCell,
  checkCharacter,
  drawableCell,
  drawableChtype,
  toCell,
} from '../text/character.js';
import { checkExtent } from '../core/check.js';
import { explain } from '../core/status.js';
import type { cchar_t, Character } from '../core/types.js';
import { cellToDraw } from '../text/draw.js';
import {
  ACS_HLINE,
  ACS_LLCORNER,
  ACS_LRCORNER,
  ACS_ULCORNER,
  ACS_URCORNER,
  ACS_VLINE,
} from './constants/acs.js';
import {
  onStdscr,
  onStdscrAt,
  onWindow,
  onWindowAt,
  type Operation,
} from './operation/variants.js';

type Sides<T> = [
  left: T,
  right: T,
  top: T,
  bottom: T,
  topLeft: T,
  topRight: T,
  bottomLeft: T,
  bottomRight: T,
];
/** `null`, or C's 0, asks for the usual line. */
type LineCell = cchar_t | null | 0;

const PART_NAMES = [
  'left',
  'right',
  'top',
  'bottom',
  'topLeft',
  'topRight',
  'bottomLeft',
  'bottomRight',
];
const USUAL_PARTS = [
  ACS_VLINE,
  ACS_VLINE,
  ACS_HLINE,
  ACS_HLINE,
  ACS_ULCORNER,
  ACS_URCORNER,
  ACS_LLCORNER,
  ACS_LRCORNER,
];

function checkLineCell(fn: string, param: string, wch: LineCell): Cell | null {
  return wch === null || wch === 0 ? null : cellToDraw(drawableCell(fn, checkCell(fn, param, wch)));
}

function checkLineCharacter(fn: string, param: string, ch: Character): number | Cell {
  const checked = checkCharacter(fn, param, ch);
  return typeof checked === 'number' ? drawableChtype(fn, checked) : checked;
}

function drawBorder(fn: string, place: Place, ...sides: Sides<Character>): number {
  const parts = PART_NAMES.map((name, i) => checkLineCharacter(fn, name, sides[i] as Character));
  if (parts.every((part) => typeof part === 'number')) return native.wborder(place, ...parts);
  return native.wborder_set(
    place,
    ...USUAL_PARTS.map((usual, i) => cellToDraw(toCell(parts[i] || usual))),
  );
}

function drawWideBorder(fn: string, place: Place, ...sides: Sides<LineCell>): number {
  const parts = PART_NAMES.map((name, i) => checkLineCell(fn, name, sides[i] as LineCell));
  return native.wborder_set(place, ...parts);
}

type WideLine = typeof native.whline_set;

const line =
  (narrow: typeof native.whline, wide: WideLine): Operation<[ch: Character, n: number]> =>
  (fn, place, ch, n) => {
    const length = checkExtent(fn, 'n', n);
    const checked = checkLineCharacter(fn, 'ch', ch);
    return explain(
      fn,
      typeof checked === 'number'
        ? narrow(place, checked, length)
        : wide(place, cellToDraw(checked), length),
    );
  };

const wideLine =
  (wide: WideLine): Operation<[wch: LineCell, n: number]> =>
  (fn, place, wch, n) => {
    const cell = checkLineCell(fn, 'wch', wch);
    const length = checkExtent(fn, 'n', n);
    return explain(fn, wide(place, cell, length));
  };

const across = line(native.whline, native.whline_set);
const down = line(native.wvline, native.wvline_set);
const wideAcross = wideLine(native.whline_set);
const wideDown = wideLine(native.wvline_set);

/**
 * Draws a border along the edges of stdscr. Pass 0 for a side or corner to use its default
 * character.
 */
export const border = onStdscr('border', drawBorder);
/**
 * Draws a border along the edges of `win`. Pass 0 for a side or corner to use its default
 * character.
 */
export const wborder = onWindow('wborder', drawBorder);
/**
 * Draws a border of `cchar_t` values in stdscr. Pass `null` for a side or corner to use its default
 * character.
 */
export const border_set = onStdscr('border_set', drawWideBorder);
/**
 * Draws a border of `cchar_t` values in `win`. Pass `null` for a side or corner to use its default
 * character.
 */
export const wborder_set = onWindow('wborder_set', drawWideBorder);
/**
 * Draws a border with the default corners along the edges of `win`. Pass 0 to use the default line
 * character.
 */
export const box = onWindow('box', (fn, win, vertical: Character, horizontal: Character) =>
  drawBorder(fn, win, vertical, vertical, horizontal, horizontal, 0, 0, 0, 0),
);
/**
 * Draws a border of `cchar_t` values with the default corners. Pass `null` to use the default line
 * character.
 */
export const box_set = onWindow('box_set', (fn, win, vertical: LineCell, horizontal: LineCell) =>
  drawWideBorder(fn, win, vertical, vertical, horizontal, horizontal, 0, 0, 0, 0),
);
/**
 * Draws a horizontal line of up to `n` cells in stdscr, starting at the cursor. Pass a character to
 * draw it with, or 0 for the default.
 */
export const hline = onStdscr('hline', across);
/**
 * Draws a horizontal line of up to `n` cells in `win`, starting at the cursor. Pass a character to
 * draw it with, or 0 for the default.
 */
export const whline = onWindow('whline', across);
/**
 * Moves the cursor to (y, x), then draws a horizontal line of up to `n` cells in stdscr, starting
 * at the cursor. Pass a character to draw it with, or 0 for the default.
 */
export const mvhline = onStdscrAt('mvhline', across);
/**
 * Moves the cursor to (y, x), then draws a horizontal line of up to `n` cells in `win`, starting at
 * the cursor. Pass a character to draw it with, or 0 for the default.
 */
export const mvwhline = onWindowAt('mvwhline', across);
/**
 * Draws a vertical line of up to `n` cells in stdscr, starting at the cursor. Pass a character to
 * draw it with, or 0 for the default.
 */
export const vline = onStdscr('vline', down);
/**
 * Draws a vertical line of up to `n` cells in `win`, starting at the cursor. Pass a character to
 * draw it with, or 0 for the default.
 */
export const wvline = onWindow('wvline', down);
/**
 * Moves the cursor to (y, x), then draws a vertical line of up to `n` cells in stdscr, starting at
 * the cursor. Pass a character to draw it with, or 0 for the default.
 */
export const mvvline = onStdscrAt('mvvline', down);
/**
 * Moves the cursor to (y, x), then draws a vertical line of up to `n` cells in `win`, starting at
 * the cursor. Pass a character to draw it with, or 0 for the default.
 */
export const mvwvline = onWindowAt('mvwvline', down);
/**
 * Draws a horizontal line of up to `n` cells in stdscr, starting at the cursor. Pass a `cchar_t` to
 * draw it with, or `null` for the default.
 */
export const hline_set = onStdscr('hline_set', wideAcross);
/**
 * Draws a horizontal line of up to `n` cells in `win`, starting at the cursor. Pass a `cchar_t` to
 * draw it with, or `null` for the default.
 */
export const whline_set = onWindow('whline_set', wideAcross);
/**
 * Moves the cursor to (y, x), then draws a horizontal line of up to `n` cells in stdscr, starting
 * at the cursor. Pass a `cchar_t` to draw it with, or `null` for the default.
 */
export const mvhline_set = onStdscrAt('mvhline_set', wideAcross);
/**
 * Moves the cursor to (y, x), then draws a horizontal line of up to `n` cells in `win`, starting at
 * the cursor. Pass a `cchar_t` to draw it with, or `null` for the default.
 */
export const mvwhline_set = onWindowAt('mvwhline_set', wideAcross);
/**
 * Draws a vertical line of up to `n` cells in stdscr, starting at the cursor. Pass a `cchar_t` to
 * draw it with, or `null` for the default.
 */
export const vline_set = onStdscr('vline_set', wideDown);
/**
 * Draws a vertical line of up to `n` cells in `win`, starting at the cursor. Pass a `cchar_t` to
 * draw it with, or `null` for the default.
 */
export const wvline_set = onWindow('wvline_set', wideDown);
/**
 * Moves the cursor to (y, x), then draws a vertical line of up to `n` cells in stdscr, starting at
 * the cursor. Pass a `cchar_t` to draw it with, or `null` for the default.
 */
export const mvvline_set = onStdscrAt('mvvline_set', wideDown);
/**
 * Moves the cursor to (y, x), then draws a vertical line of up to `n` cells in `win`, starting at
 * the cursor. Pass a `cchar_t` to draw it with, or `null` for the default.
 */
export const mvwvline_set = onWindowAt('mvwvline_set', wideDown);
