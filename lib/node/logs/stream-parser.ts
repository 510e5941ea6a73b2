import type { Bytes } from '../../native/types.js';
import { toBytes } from '../../core/bytes.js';
import { AnsiParser } from '../ansi/parser.js';

/** The start of a UTF-8 character at the end of some bytes. */
const CUT_CHARACTER = /(?:[\xc2-\xf4]|[\xe0-\xf4][\x80-\xbf]|[\xf0-\xf4][\x80-\xbf]{2})$/;
const NON_ASCII = /[\x80-\xff]/;

/** Parses the bytes of one stream. It can give back those that it has not used yet. */
export class StreamParser extends AnsiParser {
  #cutCharacter: Bytes = '';

  feedBytes(more: Bytes): this {
    const bytes = this.#cutCharacter + more;
    this.#cutCharacter = CUT_CHARACTER.exec(bytes.slice(-3))?.[0] ?? '';
    const whole = bytes.slice(0, bytes.length - this.#cutCharacter.length);
    return this.feed(NON_ASCII.test(whole) ? Buffer.from(whole, 'latin1').toString() : whole);
  }

  /** Whether the bytes so far end inside a character or a sequence. */
  get isCut(): boolean {
    return this.isInSequence || this.#cutCharacter !== '';
  }

  takeCutBytes(): Bytes {
    const bytes = toBytes(this.takeUnfinished()) + this.#cutCharacter;
    this.#cutCharacter = '';
    return bytes;
  }
}
