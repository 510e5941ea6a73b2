// Keys that come before the terminal's: a resize, what was put back, and the rest of a cooked line.
// Each passes through ncurses's queue, which returns it with no echo and no change of keypad mode.
import { native } from '../../native/load.js';
import { ERR, OK } from '../../core/status.js';
import { ByteDecoder, REPLACEMENT_CHARACTER } from '../../text/byte-decoder.js';
import { codePointOf } from '../../text/code-points.js';
import type { ScreenState, WindowState } from '../../screen/state.js';
import { KEY_RESIZE } from '../constants/keys.js';

const FIRST_PAST_ASCII = 0x80;

function queueResize(screen: ScreenState): void {
  if (!screen.resized || native.ungetch(KEY_RESIZE) === ERR) return;
  screen.resized = false;
  screen.input.buffer.pushed++;
}

/** Puts a byte or a key code at the front of the input. */
export function pushKey(screen: ScreenState, key: number): number {
  queueResize(screen);
  const result = native.ungetch(key);
  if (result === OK) screen.input.buffer.pushed++;
  return result;
}

/** Puts a code point at the front of the input. */
export function pushCodePoint(screen: ScreenState, code: number): number {
  queueResize(screen);
  // Also counted on failure, since some of its bytes may have fitted. Too high a count does no
  // harm.
  screen.input.buffer.pushed += Buffer.byteLength(String.fromCodePoint(code));
  return native.unget_wch(code);
}

function takeByte(win: WindowState): number {
  const { buffer } = win.screen.input;
  if (buffer.pushed === 0) return ERR;
  const key = native.decodeKey(win.id, '', false);
  buffer.pushed = key === ERR ? 0 : buffer.pushed - 1;
  return key;
}

/** ncurses would lose a character of which only the start was put back. */
function finishCharacter(win: WindowState, first: number): number {
  const decoder = new ByteDecoder();
  for (let byte = first; byte !== ERR; byte = takeByte(win)) {
    if (byte < FIRST_PAST_ASCII) {
      pushKey(win.screen, Math.abs(byte));
      return REPLACEMENT_CHARACTER;
    }
    const character = decoder.write(String.fromCharCode(byte));
    if (character !== '') return codePointOf(character);
  }
  win.screen.input.buffer.putBack(decoder.pending);
  return ERR;
}

/** Whether `takePushed` has a key to return. */
export const hasPushed = ({ resized, input }: ScreenState): boolean =>
  resized || input.buffer.pushed > 0 || input.line.length > 0;

/** Returns a byte or code point, a key code negated, or ERR. */
export function takePushed(win: WindowState, wide: boolean): number {
  const { screen } = win;
  queueResize(screen);
  let key = takeByte(win);
  const fromLine = key === ERR ? screen.input.line.pop() : undefined;
  if (fromLine !== undefined) {
    pushCodePoint(screen, fromLine);
    key = takeByte(win);
  }
  return wide && key >= FIRST_PAST_ASCII ? finishCharacter(win, key) : key;
}
