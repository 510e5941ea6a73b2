// What terminfo, termcap and vidattr have in common.
import type { Bytes, Id } from '../../native/types.js';
import { checkBytes, fromBytes } from '../../core/bytes.js';
import { failNull, OK } from '../../core/status.js';
import { requireTerminal } from '../../screen/terminal/terminal.js';

export const LACKS_CAPABILITY = 'this terminal lacks the capability';

/** Takes one byte a call. Its result is ignored. */
export type PutByte = (byte: number) => unknown;

/** The callback runs once ncurses has returned, so it may throw or call anything. */
export function putBytes(bytes: Bytes, putc: PutByte): number {
  for (let at = 0; at < bytes.length; at++) putc(bytes.charCodeAt(at));
  return OK;
}

export function capabilityReader<T>(
  fn: string,
  read: (terminal: Id, name: Bytes) => T,
): (name: string) => T {
  return (name) => read(requireTerminal(fn).id, checkBytes(fn, 'name', name));
}

export function stringReader(
  fn: string,
  read: (terminal: Id, name: Bytes) => Bytes | null,
): (name: string) => string | null {
  return capabilityReader(
    fn,
    (terminal, name) => fromBytes(read(terminal, name)) ?? failNull(fn, LACKS_CAPABILITY),
  );
}
