import { native } from '../native/load.js';
import type { Id } from '../native/types.js';
import { firstCodePoints, withCell, withCharacter } from '../core/character.js';
import { checkInt, checkString } from '../core/check.js';
import {
  calling,
  command,
  onStdscr,
  onStdscrAt,
  onWindow,
  onWindowAt,
  type Operation,
} from '../core/forms.js';
import { NO_ROOM } from '../core/reasons.js';
import { drawText } from '../core/slots.js';
import type { cchar_t, Character } from '../core/types.js';
import { acceptCharacter, acceptText, fastForms } from './fast/draw.js';
import { type FormatArgument, formatText } from './format/print.js';

const addCharacter = command(
  (fn, ch: Character) => withCharacter(fn, ch, native.waddch, native.wadd_wch),
  NO_ROOM,
);
const echoCharacter = command(
  (fn, ch: Character) => withCharacter(fn, ch, native.wechochar, native.wecho_wchar),
  NO_ROOM,
);
const addCell = command((fn, wch: cchar_t) => withCell(fn, wch, native.wadd_wch), NO_ROOM);
const echoCell = command((fn, wch: cchar_t) => withCell(fn, wch, native.wecho_wchar), NO_ROOM);

type AddText = (win: Id, text: string) => number;
const whole = (add: AddText): Operation<[text: string], number> =>
  command((fn, text: string) => calling(add, checkString(fn, 'text', text)), NO_ROOM);
const start = (add: AddText): Operation<[text: string, n: number], number> =>
  command(
    (fn, text: string, n: number) =>
      calling(add, firstCodePoints(checkString(fn, 'text', text), checkInt(fn, 'n', n))),
    NO_ROOM,
  );

const addText = whole(drawText);
const addTextStart = start(drawText);
const addWideText = whole(native.waddwstr);
const addWideTextStart = start(native.waddwstr);
const addFormatted = command(
  (fn, format: string, ...args: FormatArgument[]) =>
    calling(drawText, formatText(fn, format, args)),
  NO_ROOM,
);

const characterForms = fastForms(acceptCharacter, addCharacter);
const textForms = fastForms(acceptText, addText);

/** Draws a character in stdscr and advances the cursor. */
export const addch = characterForms.onStdscr('addch');
/** Draws a character in `win` and advances the cursor. */
export const waddch = characterForms.onWindow('waddch');
/** Moves the cursor to (y, x), then draws a character in stdscr and advances the cursor. */
export const mvaddch = characterForms.onStdscrAt('mvaddch');
/** Moves the cursor to (y, x), then draws a character in `win` and advances the cursor. */
export const mvwaddch = characterForms.onWindowAt('mvwaddch');
/** Draws a character in stdscr and refreshes it. */
export const echochar = onStdscr('echochar', echoCharacter);
/** Draws a character in `win` and refreshes it. */
export const wechochar = onWindow('wechochar', echoCharacter);
/** Draws a `cchar_t` in stdscr and advances the cursor. */
export const add_wch = onStdscr('add_wch', addCell);
/** Draws a `cchar_t` in `win` and advances the cursor. */
export const wadd_wch = onWindow('wadd_wch', addCell);
/** Moves the cursor to (y, x), then draws a `cchar_t` in stdscr and advances the cursor. */
export const mvadd_wch = onStdscrAt('mvadd_wch', addCell);
/** Moves the cursor to (y, x), then draws a `cchar_t` in `win` and advances the cursor. */
export const mvwadd_wch = onWindowAt('mvwadd_wch', addCell);
/** Draws a `cchar_t` in stdscr and refreshes it. */
export const echo_wchar = onStdscr('echo_wchar', echoCell);
/** Draws a `cchar_t` in `win` and refreshes it. */
export const wecho_wchar = onWindow('wecho_wchar', echoCell);
/** Draws text in stdscr, wrapping at the edge. */
export const addstr = textForms.onStdscr('addstr');
/** Draws text in `win`, wrapping at the edge. */
export const waddstr = textForms.onWindow('waddstr');
/** Moves the cursor to (y, x), then draws text in stdscr, wrapping at the edge. */
export const mvaddstr = textForms.onStdscrAt('mvaddstr');
/** Moves the cursor to (y, x), then draws text in `win`, wrapping at the edge. */
export const mvwaddstr = textForms.onWindowAt('mvwaddstr');
/** Draws the first `n` code points of text (-1: all) in stdscr. */
export const addnstr = onStdscr('addnstr', addTextStart);
/** Draws the first `n` code points of text (-1: all) in `win`. */
export const waddnstr = onWindow('waddnstr', addTextStart);
/**
 * Moves the cursor to (y, x), then draws the first `n` code points of text (-1: all) in stdscr.
 */
export const mvaddnstr = onStdscrAt('mvaddnstr', addTextStart);
/** Moves the cursor to (y, x), then draws the first `n` code points of text (-1: all) in `win`. */
export const mvwaddnstr = onWindowAt('mvwaddnstr', addTextStart);
/** Draws text in stdscr, as `addstr` does. */
export const addwstr = onStdscr('addwstr', addWideText);
/** Draws text in `win`, as `addstr` does. */
export const waddwstr = onWindow('waddwstr', addWideText);
/** Moves the cursor to (y, x), then draws text in stdscr, as `addstr` does. */
export const mvaddwstr = onStdscrAt('mvaddwstr', addWideText);
/** Moves the cursor to (y, x), then draws text in `win`, as `addstr` does. */
export const mvwaddwstr = onWindowAt('mvwaddwstr', addWideText);
/** Draws the first `n` code points of text (-1: all) in stdscr. */
export const addnwstr = onStdscr('addnwstr', addWideTextStart);
/** Draws the first `n` code points of text (-1: all) in `win`. */
export const waddnwstr = onWindow('waddnwstr', addWideTextStart);
/**
 * Moves the cursor to (y, x), then draws the first `n` code points of text (-1: all) in stdscr.
 */
export const mvaddnwstr = onStdscrAt('mvaddnwstr', addWideTextStart);
/** Moves the cursor to (y, x), then draws the first `n` code points of text (-1: all) in `win`. */
export const mvwaddnwstr = onWindowAt('mvwaddnwstr', addWideTextStart);
/** Draws in stdscr what C's `printf` would print. */
export const printw = onStdscr('printw', addFormatted);
/** Draws in `win` what C's `printf` would print. */
export const wprintw = onWindow('wprintw', addFormatted);
/** Moves the cursor to (y, x), then draws in stdscr what C's `printf` would print. */
export const mvprintw = onStdscrAt('mvprintw', addFormatted);
/** Moves the cursor to (y, x), then draws in `win` what C's `printf` would print. */
export const mvwprintw = onWindowAt('mvwprintw', addFormatted);
