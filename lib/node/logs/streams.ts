// Takes what the program prints to the screen's terminal. A full screen holds it until the shell has
// the terminal again, and an inline screen prints it above itself.
import { native } from '../../native/load.js';
import type { Bytes } from '../../native/types.js';
import { hasTerminal } from '../../screen/handover/phase.js';
import { deliverOverdueSignals } from '../../screen/handover/signals.js';
import { override } from '../../screen/override.js';
import type { ScreenState } from '../../screen/state.js';
import { Token } from '../ansi/parser.js';
import { printAbove } from './print-above.js';
import { StreamParser } from './stream-parser.js';

type Done = (error?: Error | null) => void;
interface Chunk {
  chunk: string | Uint8Array;
  encoding: BufferEncoding;
}

const bytesOf = ({ chunk, encoding }: Chunk): Bytes =>
  (typeof chunk === 'string' ? Buffer.from(chunk, encoding) : Buffer.from(chunk)).toString(
    'latin1',
  );

/**
 * Whether a write is a request to the terminal, such as a title or an image. It is not if it has
 * text, or only does what goes with text, such as erasing a spinner's line.
 */
function isRequest(parser: StreamParser, bytes: Bytes): boolean {
  let [hasText, hasRequest] = [parser.isCut, false];
  parser.feedBytes(bytes);
  for (let token; (token = parser.next()) !== Token.END;) {
    hasText ||= !parser.value.startsWith('\x1b') && token !== Token.OTHER;
    hasRequest ||=
      token === Token.OTHER || token === Token.SAVE_CURSOR || token === Token.RESTORE_CURSOR;
  }
  return hasRequest && !hasText && !parser.isCut;
}

/** A request may have moved the cursor, and ncurses draws from where it last left that. */
function putCursorBack(screen: ScreenState): void {
  if (!hasTerminal(screen)) return;
  const { terminal } = screen.setup;
  terminal.write(terminal.sequence('cup', ...native.getyx(screen.curscr.id)));
}

function holdOrSend(screen: ScreenState, parser: StreamParser, bytes: Bytes): void {
  if (!isRequest(parser, bytes)) return native.holdOutput(bytes);
  screen.setup.terminal.write(bytes);
  // Not at once, because the next write may be an image for that place.
  process.nextTick(putCursorBack, screen);
}

/** Overrides `_write`, because other code wraps `write` or keeps a reference to it. */
function takeStream(screen: ScreenState, stream: NodeJS.WriteStream): void {
  const parser = new StreamParser();
  screen.events.on('leave', () => {
    const cut = parser.takeCutBytes();
    // The rest of it will go straight to the terminal.
    if (screen.inline) native.holdOutput(cut);
  });
  const take = (chunks: Chunk[], done: Done): void => {
    const bytes = chunks.map(bytesOf).join('');
    if (screen.inline) printAbove(screen, parser.feedBytes(bytes));
    else holdOrSend(screen, parser, bytes);
    done();
    // Any earlier, what a listener logs would wait behind this write, and be lost if it exits.
    if (screen.inline) deliverOverdueSignals(screen);
  };
  const [write, writev] = [stream._write.bind(stream), stream._writev?.bind(stream)];
  override(
    screen,
    stream,
    '_write',
    (chunk: Chunk['chunk'], encoding: BufferEncoding, done: Done) =>
      hasTerminal(screen) ? take([{ chunk, encoding }], done) : write(chunk, encoding, done),
  );
  if (!writev) return;
  override(screen, stream, '_writev', (chunks: Chunk[], done: Done) =>
    hasTerminal(screen) ? take(chunks, done) : writev(chunks, done),
  );
}

/** Takes standard output and error, where they are the screen's terminal, until it closes. */
export function takeStandardStreams(screen: ScreenState): void {
  const { fd } = screen.setup.terminal;
  if (native.isSameTerminal(1, fd) && process.stdout.isTTY) takeStream(screen, process.stdout);
  if (native.isSameTerminal(2, fd) && process.stderr.isTTY) takeStream(screen, process.stderr);
}
