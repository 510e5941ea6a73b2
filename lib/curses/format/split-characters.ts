// `%c` of a number prints a byte, and C programs send a character that way one byte at a time.
import { toBytes } from '../../core/bytes.js';
import { ByteDecoder } from '../../text/byte-decoder.js';
import { perScreen, type ScreenState } from '../../screen/state.js';

const BYTES_OR_TEXT = /([\udc80-\udcff]+)|[^\udc80-\udcff]+/gu;

/** A byte that is part of no character stands for its Latin-1 character. */
const decoderOf = perScreen(() => new ByteDecoder((byte) => byte));

/** A byte as it stands in text until `joinBytes`: escaped as in a capability string. */
export const escapeByte = (byte: number): string =>
  String.fromCharCode(byte < 0x80 ? byte : 0xdc00 + byte);

/** Turns escaped bytes into characters. An unfinished one at the end is kept for the next call. */
export function joinBytes(screen: ScreenState, text: string, hasBytes: boolean): string {
  const decoder = decoderOf(screen);
  // As in addch, an unfinished character is dropped if the next call does not continue it.
  if (!hasBytes || !/^[\udc80-\udcbf]/.test(text)) decoder.reset();
  if (!hasBytes) return text;
  return text.replace(BYTES_OR_TEXT, (run, bytes?: string) =>
    bytes === undefined ? decoder.reset() + run : decoder.write(toBytes(bytes)),
  );
}
