import { native } from '../native/load.js';
import type { Bytes } from '../native/types.js';
import { checkBytes, fromBytes } from '../core/bytes.js';
import { checkCharacter, toCell } from '../text/character.js';
import { checkAtMost, checkBetween, checkFlag, checkInt, rangeError } from '../core/check.js';
import { explain, failNull } from '../core/status.js';
import type { Flag, KeyCode } from '../core/types.js';
import { requireScreen } from '../screen/state.js';
import { wunctrl } from './cchar.js';

/** ncurses keeps key codes in 16 bits, and walks its table of keys by recursion. */
const MAX_KEY_CODE = 0xffff;
const MAX_SEQUENCE_BYTES = 256;

function checkSequence(fn: string, sequence: string): Bytes {
  const bytes = checkBytes(fn, 'sequence', sequence);
  if (bytes.length <= MAX_SEQUENCE_BYTES) return bytes;
  throw rangeError(fn, 'sequence', `at most ${MAX_SEQUENCE_BYTES} bytes long`, sequence);
}

/** Returns the name of a byte or key code, such as `^A` or `KEY_UP`, or `null` if it has none. */
export function keyname(code: KeyCode): string | null {
  return (
    native.keyname(checkInt('keyname', 'code', code)) ??
    failNull('keyname', 'that code has no name')
  );
}

/**
 * Returns a printable name for a character or code point: the character itself, or a form such as
 * `^A`.
 */
export function key_name(ch: string | number): string {
  const fn = 'key_name';
  const text =
    typeof ch === 'string' ? ch : String.fromCodePoint(checkBetween(fn, 'ch', ch, 0, 0x10ffff));
  return wunctrl(toCell(checkCharacter(fn, 'ch', text)));
}

/** Returns whether the terminal has a key with this code. Turn `keypad` on first. */
export function has_key(code: KeyCode): boolean {
  requireScreen('has_key');
  return native.has_key(checkInt('has_key', 'code', code)) !== 0;
}

/** Binds an escape sequence to a key code. A `null` sequence or a code of 0 removes a binding. */
export function define_key(sequence: string | null, code: KeyCode): number {
  const fn = 'define_key';
  requireScreen(fn);
  checkAtMost(fn, 'code', code, MAX_KEY_CODE);
  const result =
    sequence === null
      ? native.undefineKey(code)
      : native.define_key(checkSequence(fn, sequence), code);
  return explain(
    fn,
    result,
    'the sequence conflicts with another key, or there is nothing to remove',
  );
}

/**
 * Returns the key code that an escape sequence is bound to, 0 if it is not bound, or -1 if it is
 * the start of a longer sequence.
 */
export function key_defined(sequence: string): KeyCode {
  requireScreen('key_defined');
  return native.key_defined(checkSequence('key_defined', sequence));
}

/**
 * Returns an escape sequence that is bound to this key code. If there are several, `index` selects
 * one, counted from 0.
 */
export function keybound(code: KeyCode, index: number): string | null {
  const fn = 'keybound';
  requireScreen(fn);
  return (
    fromBytes(native.keybound(checkInt(fn, 'code', code), checkInt(fn, 'index', index))) ??
    failNull(fn, 'there is no such sequence')
  );
}

/** Turns the decoding of one key off, or on again. */
export function keyok(code: KeyCode, on: Flag): number {
  const fn = 'keyok';
  requireScreen(fn);
  return explain(
    fn,
    native.keyok(checkInt(fn, 'code', code), checkFlag(fn, 'on', on)),
    'that key is unknown, or is already so',
  );
}
