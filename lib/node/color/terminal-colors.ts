// Asks the terminal for its own colours.
import { native } from '../../native/load.js';
import type { Bytes } from '../../native/types.js';
import { checkObject, checkTimeout } from '../../core/check.js';
import { hasTerminal } from '../../screen/handover/phase.js';
import { requireScreen, type ScreenState } from '../../screen/state.js';
import { takeOverStdin } from '../../screen/input/stdin.js';
import { cbreak } from '../../curses/modes.js';
import { brightness } from './contrast.js';
import type { Rgb } from './palette.js';

/** The options of `terminalColors`. */
export interface TerminalColorsOptions {
  /** The maximum time to wait for the terminal's reply, in milliseconds. Default: 500. */
  timeout?: number | undefined;
}

/** The terminal's default foreground and background colours, as `'#rrggbb'`. */
export interface TerminalColors {
  fg: string;
  bg: string;
  /** Whether the background is dark. */
  dark: boolean;
}

const DEFAULT_TIMEOUT_MS = 500;
const POLL_MS = 2;
const [FOREGROUND, BACKGROUND] = [10, 11];
/** Nearly every terminal answers the last query, so its reply shows that no colours will come. */
const QUERIES = `\x1b]${FOREGROUND};?\x07\x1b]${BACKGROUND};?\x07\x1b[c`;
const LAST_REPLY = /\x1b\[\?[\d;]*c/;
const MID_GREY: Rgb = [128, 128, 128];

const colorReply = (which: number): RegExp =>
  new RegExp(`\x1b\\]${which};([^\x07\x1b]*)(?:\x07|\x1b\\\\)`);

/** Each level has one to four digits. */
function parseColor(text: Bytes): Rgb | undefined {
  const levels = /^rgba?:([\da-f]{1,4})\/([\da-f]{1,4})\/([\da-f]{1,4})(?:\/|$)/i
    .exec(text)
    ?.slice(1);
  return levels?.map((digits) =>
    Math.round((parseInt(digits, 16) * 255) / (16 ** digits.length - 1)),
  ) as Rgb | undefined;
}

const hexOf = (color: Rgb): string => `#${Buffer.from(color).toString('hex')}`;

async function ask(screen: ScreenState, timeout: number): Promise<TerminalColors | null> {
  const colors: (Rgb | undefined)[] = [];
  const progress = { isOver: false };
  const cancels = [FOREGROUND, BACKGROUND].map((which, index) =>
    screen.replies.add(colorReply(which), timeout, ([, text = '']) => {
      colors[index] = parseColor(text);
    }),
  );
  screen.replies.add(LAST_REPLY, timeout, () => {
    progress.isOver = true;
    for (const cancel of cancels) cancel();
  });
  // A tty that edits lines would hold the replies back.
  if (screen.modes.cooked) cbreak();
  takeOverStdin();
  screen.setup.terminal.write(QUERIES);
  for (
    const deadline = performance.now() + timeout;
    !progress.isOver && performance.now() < deadline;
  ) {
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    if (!hasTerminal(screen)) break;
    screen.input.buffer.catchUp();
    // Keys may have been read with the replies.
    screen.events.emit('wake');
  }
  const [fg, bg] = colors;
  return fg && bg
    ? { fg: hexOf(fg), bg: hexOf(bg), dark: brightness(bg) < brightness(MID_GREY) }
    : null;
}

/**
 * Queries the terminal's default foreground and background colours, for example to choose a light
 * or a dark theme.
 *
 * Keys that are typed during the query are not lost. If input is line-buffered, this function calls
 * `cbreak`.
 *
 * @param options - How long to wait for the reply.
 * @returns A promise of the colours, or of `null` if the terminal does not report them in time.
 * @throws {TypeError} If an argument has the wrong type.
 * @throws {RangeError} If `options.timeout` is negative or `NaN`.
 * @throws {CursesError} `ERR_CURSES_NO_SCREEN` if no screen is open.
 * @example
 * ```ts
 * const colors = await terminalColors();
 * const accent = colors?.dark === false ? '#005f87' : '#87d7ff';
 * ```
 */
export function terminalColors(
  options: TerminalColorsOptions = {},
): Promise<TerminalColors | null> {
  const fn = 'terminalColors';
  const { timeout = DEFAULT_TIMEOUT_MS } = checkObject(fn, 'options', options);
  checkTimeout(fn, timeout);
  const screen = requireScreen(fn);
  const { terminal, facts } = screen.setup;
  const rule = facts.colorQuery;
  const answers =
    rule === 'always' || (rule === 'entry' && native.tigetflag(terminal.id, 'XT') > 0);
  const isTty = native.ttyModes() !== null;
  return answers && isTty && hasTerminal(screen) ? ask(screen, timeout) : Promise.resolve(null);
}
