// Turns bytes into characters in the locale's encoding, when a character may arrive in pieces.
import { native } from '../native/load.js';
import type { Bytes } from '../native/types.js';

/** What `characterLength` returns for the start of a character. */
export const INCOMPLETE = -2;
export const REPLACEMENT_CHARACTER = 0xfffd;
const LONGEST_CHARACTER = 4;

export class ByteDecoder {
  /** The start of a character whose other bytes have not arrived. */
  pending: Bytes = '';

  /** `invalid` returns the text for a byte that is part of no character. */
  constructor(private readonly invalid: (byte: Bytes) => string = () => '\ufffd') {}

  /** Returns the characters that these bytes complete. */
  write(bytes: Bytes): string {
    let text = '';
    for (this.pending += bytes; this.pending !== '';) {
      const length = native.characterLength(this.pending.slice(0, LONGEST_CHARACTER));
      if (length === INCOMPLETE) break;
      const taken = this.pending.slice(0, Math.max(length, 1));
      this.pending = this.pending.slice(taken.length);
      text += length < 0 ? this.invalid(taken) : native.decode(taken);
    }
    return text;
  }

  /** Returns the pending bytes, and forgets them. */
  reset(): Bytes {
    const { pending } = this;
    this.pending = '';
    return pending;
  }
}
