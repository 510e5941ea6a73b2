import { native } from '../../native/load.js';
import type { Connection } from '../connection.js';
import { resizeDelay } from '../inline.js';
import type { ScreenState } from '../state.js';
import { runUpdateAlone } from '../update.js';
import { InputDelay } from './input-delay.js';
import { type Delay, Painter } from './painter.js';
import { TerminalDelay } from './terminal-delay.js';

/** Gives a new screen a painter, if there is any reason to put its updates off. */
export function startPainter(screen: ScreenState, connection: Connection): void {
  const delays: Delay[] = screen.inline ? [resizeDelay(screen.inline)] : [];
  if (connection.nonBlocking) {
    native.useNonBlockingOutput();
    const canAnswer =
      native.isSameTerminal(connection.inputFd, connection.outputFd) &&
      (screen.inline !== undefined || screen.setup.terminal.sequence('cup').startsWith('\x1b['));
    // This comes first, because it takes the terminal's answers out of the input.
    if (canAnswer) delays.push(new TerminalDelay(screen));
    delays.push(new InputDelay(screen.input.buffer));
  }
  if (delays.length > 0)
    screen.painter = new Painter(screen, delays, (update) => runUpdateAlone(screen, update));
}
