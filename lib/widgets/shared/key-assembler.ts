import { native } from '../../native/load.js';
import type { Bytes } from '../../native/types.js';
import { CHAR_BITS, INCOMPLETE } from '../../text/character.js';
import { firstCodePoints } from '../../text/code-points.js';
import { checkInt, rangeError } from '../../core/check.js';
import { E_OK } from './codes.js';

/** Turns what a driver is given into text or a request. `getch` gives a character byte by byte. */
export class KeyAssembler {
  #bytes: Bytes = '';

  /** Gives an empty string while a character is incomplete. */
  take(fn: string, key: number | string): number | string {
    const earlier = this.#bytes;
    this.#bytes = '';
    if (typeof key === 'string') {
      if (key === '') throw rangeError(fn, 'key', 'a request, a key code or some text', key);
      return key;
    }
    if (checkInt(fn, 'key', key) < 0 || key > CHAR_BITS) return key;
    const bytes = (key < 0x80 ? '' : earlier) + String.fromCharCode(key);
    if (native.characterLength(bytes) !== INCOMPLETE)
      return firstCodePoints(native.decode(bytes), 1);
    this.#bytes = bytes;
    return '';
  }
}

/** Types each character of `text` until one is refused. */
export function typeEach(text: string, type: (character: string) => number): number {
  for (const character of text) {
    const result = type(character);
    if (result !== E_OK) return result;
  }
  return E_OK;
}
