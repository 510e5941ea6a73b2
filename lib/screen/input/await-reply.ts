import { native } from '../../native/load.js';
import type { ScreenState } from '../state.js';

/** Blocks, and reads the terminal's replies, for as long as `timeLeft` gives more than 0 ms. */
export function awaitReplies(screen: ScreenState, timeLeft: () => number): void {
  const { buffer } = screen.input;
  do {
    native.sendMore();
    screen.events.emit('query');
    native.wait(Math.max(Math.ceil(timeLeft()), 0), true);
    buffer.catchUp();
  } while (timeLeft() > 0 && !buffer.ended);
  // Keys may have been read with the replies.
  screen.events.emit('wake');
}
