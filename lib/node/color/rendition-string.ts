import { native } from '../../native/load.js';
import type { Bytes } from '../../native/types.js';
import { fromBytes } from '../../core/bytes.js';
import { checkMask } from '../../core/check.js';
import { checkPair, lacksPair, unpackPair } from '../../core/pair.js';
import type { attr_t, PairNumber } from '../../core/types.js';
import { requireTerminal, TerminalState } from '../../screen/terminal/terminal.js';
import * as attributes from '../../curses/constants/attributes.js';

/** Each attribute with its capability, in the order of `sgr`'s parameters and of `ncv`'s bits. */
const SGR_ATTRIBUTES: [attr_t, string][] = [
  [attributes.A_STANDOUT, 'smso'],
  [attributes.A_UNDERLINE, 'smul'],
  [attributes.A_REVERSE, 'rev'],
  [attributes.A_BLINK, 'blink'],
  [attributes.A_DIM, 'dim'],
  [attributes.A_BOLD, 'bold'],
  [attributes.A_INVIS, 'invis'],
  [attributes.A_PROTECT, 'prot'],
  [attributes.A_ALTCHARSET, 'smacs'],
];
const HIGHLIGHTS: [attr_t, string][] = [
  [attributes.A_HORIZONTAL, 'ehhlm'],
  [attributes.A_LEFT, 'elhlm'],
  [attributes.A_LOW, 'elohlm'],
  [attributes.A_RIGHT, 'erhlm'],
  [attributes.A_TOP, 'ethlm'],
  [attributes.A_VERTICAL, 'evhlm'],
];

/** `setf` and `setb` number their colours with red and blue swapped. */
const swapRedAndBlue = (color: number): number =>
  color < 16 ? (color & 0b1010) | ((color & 1) << 2) | ((color >> 2) & 1) : color;

function attributeBytes(terminal: TerminalState, mask: number): Bytes {
  const each = (list: [attr_t, string][]): Bytes =>
    list.map(([bit, name]) => (mask & bit ? terminal.sequence(name) : '')).join('');
  const combined = terminal.sequence(
    'sgr',
    ...SGR_ATTRIBUTES.map(([bit]) => Number((mask & bit) !== 0)),
  );
  const basic =
    combined ||
    terminal.sequence('rmacs') +
      terminal.sequence('sgr0') +
      each([...SGR_ATTRIBUTES, ...HIGHLIGHTS]);
  return basic + each([[attributes.A_ITALIC, 'sitm']]);
}

function colorBytes(terminal: TerminalState, color: number, ansi: string, legacy: string): Bytes {
  if (color < 0) return '';
  return terminal.sequence(ansi, color) || terminal.sequence(legacy, swapRedAndBlue(color));
}

/**
 * Returns the escape sequences that set the given attributes and colour pair on the terminal.
 *
 * Unlike `vidputs`, it does not depend on the attributes that curses set last, and it does not
 * affect later calls.
 *
 * @param attrs - `A_` constants combined with `|`, and optionally a `COLOR_PAIR(n)`.
 * @param pair - A pair number. Default: the pair packed in `attrs`. It is ignored if no screen is
 *   open, and pair 0 is used if the terminal does not have it.
 * @returns A string to write to the terminal.
 * @throws {TypeError} If an argument has the wrong type.
 * @throws {RangeError} If `attrs` or `pair` is not a 32-bit integer, or `pair` is negative.
 * @throws {CursesError} `ERR_CURSES_NO_SCREEN` if no screen is open and `setupterm` has not loaded
 *   a terminal.
 * @example
 * ```ts
 * setupterm(null, 1);
 * console.log(`${renditionString(A_BOLD)}Warning${renditionString(A_NORMAL)}`);
 * ```
 */
export function renditionString(attrs: attr_t, pair?: PairNumber): string {
  const fn = 'renditionString';
  let mask = checkMask(fn, 'attrs', attrs);
  const wanted = pair === undefined ? unpackPair(mask) : checkPair(fn, pair);
  const terminal = requireTerminal(fn);
  const pairShown = terminal.belongsToScreen && !lacksPair(fn, wanted) ? wanted : 0;
  const content = terminal.belongsToScreen ? native.extended_pair_content(pairShown) : null;
  let [fg, bg] = content ?? [-1, -1];

  if (fg >= 0 || bg >= 0) {
    const clashes = Math.max(native.tigetnum(terminal.id, 'ncv'), 0);
    const dropped = SGR_ATTRIBUTES.reduce(
      (sum, [bit], index) => (clashes & (1 << index) ? sum | bit : sum),
      0,
    );
    if (mask & dropped & attributes.A_REVERSE) [fg, bg] = [bg, fg];
    mask &= ~dropped;
  }
  // On some terminals `op` resets the attributes too, so it goes first.
  const reset = terminal.sequence('op');
  return fromBytes(
    reset +
      attributeBytes(terminal, mask) +
      colorBytes(terminal, fg, 'setaf', 'setf') +
      colorBytes(terminal, bg, 'setab', 'setb') +
      (terminal.belongsToScreen ? native.decorationBytes(pairShown) : ''),
  );
}
