// Makes one Enter of CR LF. Nothing is read after the CR, since it may be meant for the shell, so
// the LF is dropped by the next read of a line.
import type { ScreenState } from '../../screen/state.js';
import { hasPushed } from '../../curses/input/pushed.js';
import type { ReadResult } from './decoder.js';

/** Set while the latest key that was read for a line is a CR. */
let latestReturn: { screen: WeakRef<ScreenState>; cameWithMore: boolean } | undefined;

export function joinLineEnding(screen: ScreenState, read: () => ReadResult): ReadResult {
  const { buffer } = screen.input;
  // ncurses gives both keys the same code, so only the byte tells them apart.
  const byte = hasPushed(screen) ? undefined : buffer.peek(1);
  const result = read();
  if (result.type !== 'key' && result.type !== 'paste') return result;
  // Between two screens the tty makes a LF of the Enter key, so a LF that came later was typed.
  const followsReturn = latestReturn?.cameWithMore || latestReturn?.screen.deref() === screen;
  const isEnter = result.type === 'key' && result.name === 'enter';
  // With no byte yet, the key came just after the look, and most likely as a CR.
  const isReturn = isEnter && (byte === '\r' || byte === '');
  latestReturn = isReturn
    ? { screen: new WeakRef(screen), cameWithMore: buffer.hasMore }
    : undefined;
  return isEnter && byte === '\n' && followsReturn ? joinLineEnding(screen, read) : result;
}
