// Derives the entry of an inline screen, with which ncurses draws wherever the cursor is.
//
// ncurses is left with one way to change rows, `cup`, and that is made relative. An absolute row
// would be wrong between a resize and its signal, and the screen would draw over earlier output.
import { native } from '../../native/load.js';
import type { LoadedTerminal } from './known.js';
import { FLAG_AT, NUMBER_AT, type TerminfoEntry } from './compiled-entry.js';
import { setStrings } from './derived-entry.js';

/** As many as `RELATIVE_CUP` can move down. */
export const MAX_INLINE_ROWS = 256;

/** These change the row, or act on rows above the screen. */
const REMOVED =
  'clear csr cud cud1 cuu cuu1 dl dl1 home il il1 ind indn ll mrcup nel ri rin rmam smam vpa';

/** A capability has no loops, so each bit of the distance sends its own line feeds. */
const LINE_FEEDS = [1, 2, 4, 8, 16, 32, 64, 128]
  .map((bit) => `%?%p1%gZ%-%{${bit}}%&%t${'\n'.repeat(bit)}%;`)
  .join('');

/**
 * The variable Z holds the cursor's row. It goes down by line feeds, which bring back the rows that
 * a terminal has dropped on getting shorter.
 */
const RELATIVE_CUP = `%?%p1%gZ%<%t\x1b[%gZ%p1%-%dA%e${LINE_FEEDS}%;\r%?%p2%t\x1b[%p2%dC%;%p1%PZ`;

/**
 * ncurses sends `ed` only from the first column. It is in two parts, because tmux moves the screen
 * to its scrollback when that is erased from the top left corner.
 */
const ERASE_DOWN = '\x1b[K\x1b[C\x1b[J\r';

/** With wrapping off, a row that is too long for a narrowed terminal cannot move the cursor down. */
export const [WRAP_OFF, WRAP_ON] = ['\x1b[?7l', '\x1b[?7h'];

/** Whether a terminal can have an inline screen. */
export const isLikeVt100 = (terminal: LoadedTerminal): boolean =>
  terminal.sequence('cup', 0, 0) === '\x1b[1;1H' &&
  terminal.sequence('cuu', 2) === '\x1b[2A' &&
  /^\x1b\[0?J$/.test(terminal.sequence('ed')) &&
  native.tigetflag(terminal.id, 'xenl') > 0;

export function makeInline(entry: TerminfoEntry, rows: number, cols: number): void {
  for (const name of REMOVED.split(' ')) setStrings(entry, { [name]: null });
  setStrings(entry, { cup: RELATIVE_CUP, ed: ERASE_DOWN, smcup: WRAP_OFF, rmcup: WRAP_ON });
  entry.flags.standard[FLAG_AT.am] = entry.flags.standard[FLAG_AT.bw] = false;
  entry.numbers.standard[NUMBER_AT.lines] = rows;
  entry.numbers.standard[NUMBER_AT.cols] = cols;
}
