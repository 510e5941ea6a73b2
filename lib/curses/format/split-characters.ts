// `%c` of a number prints a byte, and C programs send a character that way one byte at a time.
import { native } from '../../native/load.js';
import { toBytes } from '../../core/bytes.js';
import { INCOMPLETE } from '../../text/character.js';
import { perScreen, type ScreenState } from '../../screen/state.js';

const ESCAPED_RUN = /[\udc80-\udcff]+/gu;
const LONGEST_CHARACTER = 4;

/** The start of a character, with which the latest formatted text ended. */
const unfinishedOf = perScreen(() => ({ escaped: '' }));

/** A byte as it stands in text until `joinBytes`: escaped as in a capability string. */
export const escapeByte = (byte: number): string =>
  String.fromCharCode(byte < 0x80 ? byte : 0xdc00 + byte);

/**
 * Turns escaped bytes into the characters that they spell, and keeps an unfinished one at the end
 * for the next call. A byte that is part of no character stands for its Latin-1 one.
 */
export function joinBytes(screen: ScreenState, text: string, hasBytes: boolean): string {
  const unfinished = unfinishedOf(screen);
  const earlier = unfinished.escaped;
  unfinished.escaped = '';
  if (!hasBytes) return text;
  const whole = earlier + text;
  return whole.replace(ESCAPED_RUN, (run, start: number) => {
    const bytes = toBytes(run);
    let joined = '';
    for (let at = 0; at < bytes.length;) {
      const length = native.characterLength(bytes.slice(at, at + LONGEST_CHARACTER));
      const reachesEnd = whole.length - (start + at) < LONGEST_CHARACTER;
      if (length === INCOMPLETE && reachesEnd && start + run.length === whole.length) {
        unfinished.escaped = run.slice(at);
        break;
      }
      if (length > 0) joined += native.decode(bytes.slice(at, at + length));
      else if (start + at >= earlier.length) joined += bytes.charAt(at);
      at += Math.max(length, 1);
    }
    return joined;
  });
}
