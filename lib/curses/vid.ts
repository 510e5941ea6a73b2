import { native } from '../native/load.js';
import type { Bytes } from '../native/types.js';
import { checkFunction, checkMask, checkOpts } from '../core/check.js';
import { checkPair, lacksPair, unpackPair } from '../core/pair.js';
import { ERR, explain, fail, OK } from '../core/status.js';
import type { attr_t, PairNumber } from '../core/types.js';
import { currentTerminal, NO_TERMINAL, TerminalState } from '../screen/terminal.js';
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

/** Sends the terminal what changes its rendition from the last one that curses set to this one. */
export function vidattr(attrs: attr_t): number {
  return fromMask('vidattr', attrs, toTerminal);
}

/** `vidattr` with the pair given apart, so of any size. */
export function vid_attr(attrs: attr_t, pair: PairNumber, opts?: null): number {
  return fromPair('vid_attr', attrs, pair, opts, toTerminal);
}

/**
 * Passes `putc` the bytes that `vidattr` would send. Curses takes it that they reach the terminal.
 */
export function vidputs(attrs: attr_t, putc: PutByte): number {
  return fromMask('vidputs', attrs, toCallback('vidputs', putc));
}

/** `vidputs` with the pair given apart, so of any size. */
export function vid_puts(
  attrs: attr_t,
  pair: PairNumber,
  opts: null | undefined,
  putc: PutByte,
): number {
  return fromPair('vid_puts', attrs, pair, opts, toCallback('vid_puts', putc));
}
