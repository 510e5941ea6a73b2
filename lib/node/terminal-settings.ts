// The terminal's title, cursor shape and clipboard.
import { native } from '../native/load.js';
import type { Bytes } from '../native/types.js';
import { checkFlag, checkObject, checkString, rangeError, typeError } from '../core/check.js';
import { fail, OK } from '../core/status.js';
import { CURSOR_SHAPE, TITLE } from '../screen/handover/modes.js';
import { isSuspended } from '../screen/handover/phase.js';
import { setMode } from '../screen/handover/requests.js';
import { requireScreen } from '../screen/state.js';
import type { Rule } from '../screen/terminal/known.js';
import { withCaretNotation } from './text/width.js';

/** The options of `setCursorShape`. */
export interface CursorShapeOptions {
  /** Whether the cursor blinks. By default it does not. */
  blink?: boolean | undefined;
}

/** GNU screen prints what follows the first 768 bytes of a sequence. */
const MAX_TITLE_BYTES = 512;
/** This is 100,000 bytes in base 64, which is as much as some terminals accept. */
const MAX_CLIPBOARD_BYTES = 75_000;
const [SAVE_TITLE, RESTORE_TITLE] = ['\x1b[22;0t', '\x1b[23;0t'];
const SHAPES = ['block', 'underline', 'bar'];
const USERS_SHAPE = '\x1b[0 q';

/** Returns the entry's own sequence, or the usual one if this kind of terminal is known to have it. */
const choose = (rule: Rule, own: Bytes, usual: Bytes): Bytes =>
  rule === 'never' ? '' : own || (rule === 'always' ? usual : '');

/**
 * Sets the title of the terminal's window until the screen ends.
 *
 * @param text - The title. Control characters are shown in a form such as `^[`, and the result is
 *   cut to 512 bytes.
 * @returns `OK`, or `ERR` if the terminal does not support titles.
 * @throws {TypeError} If `text` is not a string.
 * @throws {CursesError} `ERR_CURSES_NO_SCREEN` if no screen is open.
 * @example
 * ```ts
 * setTitle('notes.txt - Editor');
 * ```
 */
export function setTitle(text: string): number {
  const fn = 'setTitle';
  const shown = withCaretNotation(checkString(fn, 'text', text).slice(0, MAX_TITLE_BYTES));
  const screen = requireScreen(fn);
  const { terminal, facts } = screen.setup;
  // On other terminals these capabilities write to a status line, which could not be restored.
  const listed = [terminal.sequence('TS'), terminal.sequence('tsl', 0)].find((start) =>
    /^\x1b\][02];$/.test(start),
  );
  const isLikeXterm = native.tigetflag(terminal.id, 'XT') > 0;
  const start = choose(facts.title, listed ?? (isLikeXterm ? '\x1b]2;' : ''), '\x1b]2;');
  if (start === '') return fail(fn, 'this terminal has no title');
  const end = (listed && terminal.sequence('fsl')) || '\x07';
  const bytes = Buffer.alloc(MAX_TITLE_BYTES);
  const title = bytes.toString('latin1', 0, bytes.write(shown));
  const change = start + title + end;
  // A terminal that cannot save its title goes back to its default one.
  setMode(screen, TITLE, { on: SAVE_TITLE + change, off: start + end + RESTORE_TITLE, change });
  return OK;
}

/**
 * Sets the shape of the cursor until the screen ends.
 *
 * @param shape - The new shape.
 * @param options - Whether the cursor blinks.
 * @returns `OK`, or `ERR` if the terminal cannot change the shape of its cursor.
 * @throws {TypeError} If an argument has the wrong type.
 * @throws {RangeError} If `shape` is a string that is not one of the three shapes.
 * @throws {CursesError} `ERR_CURSES_NO_SCREEN` if no screen is open.
 */
export function setCursorShape(
  shape: 'block' | 'underline' | 'bar',
  options: CursorShapeOptions = {},
): number {
  const fn = 'setCursorShape';
  if (!SHAPES.includes(shape))
    throw (typeof shape === 'string' ? rangeError : typeError)(
      fn,
      'shape',
      "'block', 'underline' or 'bar'",
      shape,
    );
  const { blink = false } = checkObject(fn, 'options', options);
  const style = 2 * SHAPES.indexOf(shape) + (checkFlag(fn, 'options.blink', blink) ? 1 : 2);
  const screen = requireScreen(fn);
  const { terminal, facts } = screen.setup;
  const set = choose(facts.cursorShape, terminal.sequence('Ss', style), `\x1b[${style} q`);
  if (set === '') return fail(fn, 'this terminal cannot change the shape of its cursor');
  // Most entries reset to a block. Most terminals can return to the user's choice.
  const hasUsersShape = set.endsWith(' q') && !facts.lacksUsersCursor;
  const off = terminal.sequence('Se') + (hasUsersShape ? USERS_SHAPE : '');
  setMode(screen, CURSOR_SHAPE, { on: set, off, change: set });
  return OK;
}

/**
 * Asks the terminal to copy text to the clipboard. This also works over SSH.
 *
 * A terminal can be configured to ignore the request. It does not report this, so the result is
 * still `OK`.
 *
 * @param text - The text to copy.
 * @returns `OK`, or `ERR` if the terminal has no clipboard support, `suspend` is running, or the
 *   write fails.
 * @throws {TypeError} If `text` is not a string.
 * @throws {RangeError} If `text` is longer than 75,000 bytes in UTF-8.
 * @throws {CursesError} `ERR_CURSES_NO_SCREEN` if no screen is open.
 */
export function copyToClipboard(text: string): number {
  const fn = 'copyToClipboard';
  const bytes = Buffer.from(checkString(fn, 'text', text));
  if (bytes.length > MAX_CLIPBOARD_BYTES)
    throw rangeError(fn, 'the size of text', `at most ${MAX_CLIPBOARD_BYTES} bytes`, bytes.length);
  const screen = requireScreen(fn);
  const { terminal, facts } = screen.setup;
  const format = choose(facts.clipboard, terminal.sequence('Ms'), '\x1b]52;%p1%s;%p2%s\x07');
  if (!format.includes('%p2%s')) return fail(fn, 'this terminal has no clipboard');
  if (isSuspended(screen)) return fail(fn, 'suspend has given the terminal away');
  return terminal.write(format.replace('%p1%s', 'c').replace('%p2%s', bytes.toString('base64')));
}
