// Splits a key's CSI or SS3 sequence into its parts, for both events and getch.
import type { Bytes } from '../../native/types.js';

export interface KeySequence {
  isSs3: boolean;
  /** The parameters, each with its subparameters. One that is left out is 0. */
  fields: number[][];
  final: string;
  /** Whether this is a key of the keypad, rewritten as the same key of the main keyboard. */
  isKeypad: boolean;
}

export const [SHIFT, ALT, CTRL, CAPS_LOCK, NUM_LOCK] = [1, 2, 4, 64, 128];

const KEY_SEQUENCE = /^\x1b([[O])([\d:;]*)([$@-~])$/;
const RELEASE = 3;
const FIRST_KEYPAD_CODE = 57399;
/** For each of the kitty protocol's keypad codes: a character, or a number and a final byte. */
const KEYPAD = [
  ...'0123456789./*-+\r=,'.split(''),
  ...'1D 1C 1A 1B 5~ 6~ 1H 1F 2~ 3~ 1E'.split(' '),
];

/** A sequence has one more than the sum of the modifiers' bits. */
export const modifierBits = (parameter = 1): number => Math.max(parameter - 1, 0);

/** The kitty protocol numbers the keys that are not characters in Unicode's private use area. */
export const isPrivateCode = (code: number): boolean => code >= 0xe000 && code <= 0xf8ff;

const isModifierCode = (code: number): boolean =>
  (code >= 57358 && code <= 57360) || (code >= 57441 && code <= 57454);

/** Returns `null` for a release or a modifier by itself, and `undefined` if no key has this form. */
export function parseKeySequence(bytes: Bytes): KeySequence | null | undefined {
  const [, opener, parameters = '', final] = KEY_SEQUENCE.exec(bytes) ?? [];
  if (final === undefined) return undefined;
  const fields = parameters.split(';').map((field) => field.split(':').map(Number));
  const [[code = 0, , onUsLayout = 0] = [], [modifiers, eventType] = []] = fields;
  if (eventType === RELEASE) return null;
  const key = { isSs3: opener === 'O', fields, final, isKeypad: false };
  if (key.isSs3 || (final !== 'u' && final !== '~')) return key;
  if (isModifierCode(code)) return null;

  const [first, last] = KEYPAD[code - FIRST_KEYPAD_CODE] ?? '';
  if (first !== undefined) {
    const number = last ? Number(first) : first.charCodeAt(0);
    return { ...key, fields: [[number], [modifiers ?? 1]], final: last ?? 'u', isKeypad: true };
  }
  // Without the protocol, Ctrl with a Cyrillic letter sends the Latin letter on the same key.
  const sendsLatin = modifierBits(modifiers) & CTRL && code > 0x7f && !isPrivateCode(code);
  return sendsLatin && onUsLayout ? { ...key, fields: fields.with(0, [onUsLayout]) } : key;
}
