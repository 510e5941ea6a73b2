import { native } from '../native/load.js';
import type { Bytes } from '../native/types.js';
import { checkFunction, checkMask, checkOpts } from '../core/check.js';
import { checkPair, lacksPair, unpackPair } from '../core/pair.js';
import { ERR, explain, fail, OK } from '../core/status.js';
import type { attr_t, PairNumber } from '../core/types.js';
import { currentTerminal, NO_TERMINAL, TerminalState } from '../screen/terminal/terminal.js';
import { type PutByte, putBytes } from './operation/capability.js';

type Output = (terminal: TerminalState, bytes: Bytes) => number;

function changeRendition(fn: string, mask: number, pair: number, output: Output): number {
  const terminal = currentTerminal;
  if (terminal === undefined) return fail(fn, NO_TERMINAL);
  if (lacksPair(fn, pair)) return ERR;
  // All four call vid_puts, because vidputs and vid_puts remember the pair in different places.
  const bytes = native.vid_puts(terminal.id, mask, pair);
  return explain(fn, output(terminal, bytes), 'the terminal cannot be written to');
}

const toTerminal: Output = (terminal, bytes) => (bytes === '' ? OK : terminal.write(bytes));

function toCallback(fn: string, putc: PutByte): Output {
  checkFunction(fn, 'putc', putc);
  return (_, bytes) => putBytes(bytes, putc);
}

function fromMask(fn: string, attrs: attr_t, output: Output): number {
  const mask = checkMask(fn, 'attrs', attrs);
  return changeRendition(fn, mask, unpackPair(mask), output);
}

function fromPair(
  fn: string,
  attrs: attr_t,
  pair: PairNumber,
  opts: unknown,
  output: Output,
): number {
  checkOpts(fn, opts);
  return changeRendition(fn, checkMask(fn, 'attrs', attrs), checkPair(fn, pair), output);
}

/**
 * Sets the terminal's attributes and colour pair immediately, without using a window.
 *
 * It sends only the escape sequences needed to change from the attributes that curses set last.
 *
 * @param attrs - `A_` constants combined with `|`, and optionally a `COLOR_PAIR(n)`.
 * @returns `OK`, or `ERR` if no terminal is set up, colour is on and the terminal does not have the
 *   pair, or the write fails.
 * @throws {TypeError} If `attrs` is not a number.
 * @throws {RangeError} If `attrs` is not a 32-bit integer.
 * @example
 * ```ts
 * setupterm(null, 1);
 * vidattr(A_BOLD);
 * putp('Warning');
 * vidattr(A_NORMAL);
 * ```
 */
export function vidattr(attrs: attr_t): number {
  return fromMask('vidattr', attrs, toTerminal);
}

/**
 * Works like `vidattr`, but takes the colour pair as a separate argument, so it can be above 255.
 *
 * @param attrs - `A_` constants combined with `|`.
 * @param pair - A pair number from 0 to `COLOR_PAIRS - 1`.
 * @param opts - Reserved. Omit it, or pass `null`.
 * @returns `OK`, or `ERR` if no terminal is set up, colour is on and the terminal does not have the
 *   pair, or the write fails.
 * @throws {TypeError} If an argument has the wrong type.
 * @throws {RangeError} If `attrs` or `pair` is not a 32-bit integer, or `pair` is negative.
 */
export function vid_attr(attrs: attr_t, pair: PairNumber, opts?: null): number {
  return fromPair('vid_attr', attrs, pair, opts, toTerminal);
}

/**
 * Works like `vidattr`, but passes the bytes to a callback instead of sending them.
 *
 * Curses assumes that the callback sends the bytes to the terminal. To get escape sequences without
 * affecting later calls, use `renditionString`.
 *
 * @param attrs - `A_` constants combined with `|`, and optionally a `COLOR_PAIR(n)`.
 * @param putc - Called once with each byte, as a number. Its result is ignored.
 * @returns `OK`, or `ERR` if no terminal is set up, or colour is on and the terminal does not have
 *   the pair.
 * @throws {TypeError} If an argument has the wrong type.
 * @throws {RangeError} If `attrs` is not a 32-bit integer.
 * @example
 * ```ts
 * const bytes: number[] = [];
 * vidputs(A_UNDERLINE, (byte) => bytes.push(byte));
 * process.stdout.write(Buffer.from(bytes));
 * ```
 */
export function vidputs(attrs: attr_t, putc: PutByte): number {
  return fromMask('vidputs', attrs, toCallback('vidputs', putc));
}

/**
 * Works like `vidputs`, but takes the colour pair as a separate argument, so it can be above 255.
 *
 * @param attrs - `A_` constants combined with `|`.
 * @param pair - A pair number from 0 to `COLOR_PAIRS - 1`.
 * @param opts - Reserved. Pass `null`.
 * @param putc - Called once with each byte, as a number. Its result is ignored.
 * @returns `OK`, or `ERR` if no terminal is set up, or colour is on and the terminal does not have
 *   the pair.
 * @throws {TypeError} If an argument has the wrong type.
 * @throws {RangeError} If `attrs` or `pair` is not a 32-bit integer, or `pair` is negative.
 */
export function vid_puts(
  attrs: attr_t,
  pair: PairNumber,
  opts: null | undefined,
  putc: PutByte,
): number {
  return fromPair('vid_puts', attrs, pair, opts, toCallback('vid_puts', putc));
}
