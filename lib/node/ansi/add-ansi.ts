import { checkBetween, checkFlag, checkObject, checkString, INT_MAX } from '../../core/check.js';
import type { WINDOW } from '../../core/handle.js';
import { NO_ROOM } from '../../core/reasons.js';
import { explain, OK } from '../../core/status.js';
import { checkWindow } from '../../screen/state.js';
import { addClipped } from './clipped-output.js';
import { StyledParser } from './styled-parser.js';
import { outputOf } from './window-output.js';

const FN = 'addAnsi';
/** Making one for each call would take a tenth of the time for a short line. */
const parser = new StyledParser();

/** The options of `addAnsi`. With `from` or `columns`, it draws one row and does not wrap. */
export interface AddAnsiOptions {
  /** The number of columns to skip at the start. Styles that are set in them still apply. */
  from?: number | undefined;
  /** The maximum number of columns to draw. Drawing also stops at the window's right edge. */
  columns?: number | undefined;
  /** Keeps the text's hyperlinks. By default they are dropped, as the text may not be trusted. */
  links?: boolean | undefined;
}

const checkCount = (name: string, value: number | undefined, otherwise: number): number =>
  value === undefined ? otherwise : checkBetween(FN, `options.${name}`, value, 0, INT_MAX);

/**
 * Draws text that contains ANSI colour sequences, such as the output of chalk, git or ls.
 *
 * The styles (SGR sequences) are added to the window's current attributes and colour pair, which
 * are restored afterwards. Within a line, carriage returns, backspaces, erasing and cursor movement
 * work as on a terminal, but only on this text. Other controls and sequences are ignored.
 *
 * @param win - The window to draw in, starting at its cursor.
 * @param text - The text, with its escape sequences.
 * @param options - With `from` or `columns`, only those columns of the text's first line are drawn,
 *   and the text does not wrap. With `links`, its hyperlinks are kept.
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
  const state = checkWindow(FN, win);
  checkString(FN, 'text', text);
  const {
    from,
    columns,
    links = false,
  } = options === undefined ? {} : checkObject(FN, 'options', options);
  parser.restart(checkFlag(FN, 'options.links', links)).feed(text);
  if (from === undefined && columns === undefined)
    return explain(FN, outputOf(state).addWhole(parser), NO_ROOM);
  addClipped(state, parser, checkCount('from', from, 0), checkCount('columns', columns, INT_MAX));
  return OK;
}
