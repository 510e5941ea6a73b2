import { firstCodePoints } from '../text/code-points.js';
import { checkInt, checkString } from '../core/check.js';
import { NO_ROOM } from '../core/reasons.js';
import { explain } from '../core/status.js';
import {
  type Draw,
  drawCell,
  drawChtype,
  drawText,
  drawWideText,
  echoCell,
  echoChtype,
} from '../text/draw.js';
import type { FormatArgument } from './format/conversion.js';
import { formatText } from './format/print.js';
import { withCell, withCharacter } from './operation/characters.js';
import {
  onStdscr,
  onStdscrAt,
  onWindow,
  onWindowAt,
  type Operation,
} from './operation/variants.js';

const addCharacter = withCharacter(drawChtype, drawCell, NO_ROOM);
const echoCharacter = withCharacter(echoChtype, echoCell, NO_ROOM);
const addWideCharacter = withCell(drawCell, NO_ROOM);
const echoWideCharacter = withCell(echoCell, NO_ROOM);

const whole =
  (draw: Draw<string>): Operation<[text: string]> =>
  (fn, place, text) =>
    explain(fn, draw(place, checkString(fn, 'text', text)), NO_ROOM);
const start =
  (draw: Draw<string>): Operation<[text: string, n: number]> =>
  (fn, place, text, n) => {
    const part = firstCodePoints(checkString(fn, 'text', text), checkInt(fn, 'n', n));
    return explain(fn, draw(place, part), NO_ROOM);
  };

const addText = whole(drawText);
const addTextStart = start(drawText);
const addWideText = whole(drawWideText);
const addWideTextStart = start(drawWideText);
const addFormatted: Operation<[format: string, ...args: FormatArgument[]]> = (
  fn,
  place,
  format,
  ...args
) => explain(fn, drawText(place, formatText(fn, format, args)), NO_ROOM);

/** Draws a character in stdscr and advances the cursor. */
export const addch = onStdscr('addch', addCharacter);
/** Draws a character in `win` and advances the cursor. */
export const waddch = onWindow('waddch', addCharacter);
/** Moves the cursor to (y, x), then draws a character in stdscr and advances the cursor. */
export const mvaddch = onStdscrAt('mvaddch', addCharacter);
/** Moves the cursor to (y, x), then draws a character in `win` and advances the cursor. */
export const mvwaddch = onWindowAt('mvwaddch', addCharacter);
/** Draws a character in stdscr and refreshes it. */
export const echochar = onStdscr('echochar', echoCharacter);
/** Draws a character in `win` and refreshes it. */
export const wechochar = onWindow('wechochar', echoCharacter);
/** Draws a `cchar_t` in stdscr and advances the cursor. */
export const add_wch = onStdscr('add_wch', addWideCharacter);
/** Draws a `cchar_t` in `win` and advances the cursor. */
export const wadd_wch = onWindow('wadd_wch', addWideCharacter);
/** Moves the cursor to (y, x), then draws a `cchar_t` in stdscr and advances the cursor. */
export const mvadd_wch = onStdscrAt('mvadd_wch', addWideCharacter);
/** Moves the cursor to (y, x), then draws a `cchar_t` in `win` and advances the cursor. */
export const mvwadd_wch = onWindowAt('mvwadd_wch', addWideCharacter);
/** Draws a `cchar_t` in stdscr and refreshes it. */
export const echo_wchar = onStdscr('echo_wchar', echoWideCharacter);
/** Draws a `cchar_t` in `win` and refreshes it. */
export const wecho_wchar = onWindow('wecho_wchar', echoWideCharacter);
/** Draws text in stdscr, wrapping at the edge. */
export const addstr = onStdscr('addstr', addText);
/** Draws text in `win`, wrapping at the edge. */
export const waddstr = onWindow('waddstr', addText);
/** Moves the cursor to (y, x), then draws text in stdscr, wrapping at the edge. */
export const mvaddstr = onStdscrAt('mvaddstr', addText);
/** Moves the cursor to (y, x), then draws text in `win`, wrapping at the edge. */
export const mvwaddstr = onWindowAt('mvwaddstr', addText);
/** Draws the first `n` code points of text in stdscr. If `n` is -1, there is no limit. */
export const addnstr = onStdscr('addnstr', addTextStart);
/** Draws the first `n` code points of text in `win`. If `n` is -1, there is no limit. */
export const waddnstr = onWindow('waddnstr', addTextStart);
/**
 * Moves the cursor to (y, x), then draws the first `n` code points of text in stdscr. If `n` is -1,
 * there is no limit.
 */
export const mvaddnstr = onStdscrAt('mvaddnstr', addTextStart);
/**
 * Moves the cursor to (y, x), then draws the first `n` code points of text in `win`. If `n` is -1,
 * there is no limit.
 */
export const mvwaddnstr = onWindowAt('mvwaddnstr', addTextStart);
/** Draws text in stdscr, as `addstr` does. */
export const addwstr = onStdscr('addwstr', addWideText);
/** Draws text in `win`, as `addstr` does. */
export const waddwstr = onWindow('waddwstr', addWideText);
/** Moves the cursor to (y, x), then draws text in stdscr, as `addstr` does. */
export const mvaddwstr = onStdscrAt('mvaddwstr', addWideText);
/** Moves the cursor to (y, x), then draws text in `win`, as `addstr` does. */
export const mvwaddwstr = onWindowAt('mvwaddwstr', addWideText);
/** Draws the first `n` code points of text in stdscr. If `n` is -1, there is no limit. */
export const addnwstr = onStdscr('addnwstr', addWideTextStart);
/** Draws the first `n` code points of text in `win`. If `n` is -1, there is no limit. */
export const waddnwstr = onWindow('waddnwstr', addWideTextStart);
/**
 * Moves the cursor to (y, x), then draws the first `n` code points of text in stdscr. If `n` is -1,
 * there is no limit.
 */
export const mvaddnwstr = onStdscrAt('mvaddnwstr', addWideTextStart);
/**
 * Moves the cursor to (y, x), then draws the first `n` code points of text in `win`. If `n` is -1,
 * there is no limit.
 */
export const mvwaddnwstr = onWindowAt('mvwaddnwstr', addWideTextStart);
/** Draws formatted text in stdscr. The format is that of C's `printf`. */
export const printw = onStdscr('printw', addFormatted);
/** Draws formatted text in `win`. The format is that of C's `printf`. */
export const wprintw = onWindow('wprintw', addFormatted);
/**
 * Moves the cursor to (y, x), then draws formatted text in stdscr. The format is that of C's
 * `printf`.
 */
export const mvprintw = onStdscrAt('mvprintw', addFormatted);
/**
 * Moves the cursor to (y, x), then draws formatted text in `win`. The format is that of C's
 * `printf`.
 */
export const mvwprintw = onWindowAt('mvwprintw', addFormatted);
