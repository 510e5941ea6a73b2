import { checkInt, rangeError } from '../../core/check.js';
import type { ByteDecoder } from '../../text/byte-decoder.js';
import { CHAR_BITS } from '../../text/character.js';
import { E_OK } from './codes.js';

/**
 * Turns the key that a driver is given into text or a request. `getch` returns a character byte by
 * byte, so the text is empty until the last byte.
 */
export function checkKey(fn: string, key: number | string, decoder: ByteDecoder): number | string {
  if (key === '') throw rangeError(fn, 'key', 'a request, a key code or some text', key);
  const isByte = typeof key !== 'string' && checkInt(fn, 'key', key) >= 0 && key <= CHAR_BITS;
  if (!isByte || key < 0x80) decoder.reset();
  return isByte ? decoder.write(String.fromCharCode(key)) : key;
}

/** Types each character of `text` until one is refused. */
export function typeEach(text: string, type: (character: string) => number): number {
  for (const character of text) {
    const result = type(character);
    if (result !== E_OK) return result;
  }
  return E_OK;
}
