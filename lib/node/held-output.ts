// Holds what the program prints to the screen's terminal, until the shell has that again. An inline
// screen prints it at once instead.
import { native } from '../native/load.js';
import type { Bytes } from '../native/types.js';
import { hasTerminal } from '../screen/handover/phase.js';
import { deliverOverdueSignals } from '../screen/handover/signals.js';
import { override } from '../screen/override.js';
import type { ScreenState } from '../screen/state.js';
import { printAbove } from './print-above.js';

type Done = (error?: Error | null) => void;
interface Chunk {
  chunk: string | Uint8Array;
  encoding: BufferEncoding;
}

/** A bell, a control sequence, a command with its text, or a short escape. */
const SEQUENCE =
  /\x07|\x1b(?:\[[ -?]*[@-~]|\][^\x07\x1b]*(?:\x07|\x1b\\)|[PX^_k][^]*?\x1b\\|[ -/]+[0-~]|(?![PX[\]^_k])[0-~])/y;
const UNFINISHED_COMMAND = /\x1b[\]P_][^\x07\x1b]*$/;

function isOnlySequences(bytes: Bytes): boolean {
  SEQUENCE.lastIndex = 0;
  while (SEQUENCE.lastIndex < bytes.length) if (!SEQUENCE.test(bytes)) return false;
  return true;
}

const bytesOf = ({ chunk, encoding }: Chunk): Bytes =>
  (typeof chunk === 'string' ? Buffer.from(chunk, encoding) : Buffer.from(chunk)).toString(
    'latin1',
  );

/** Overrides `_write`, because other code wraps `write` or keeps a reference to it. */
function holdStream(screen: ScreenState, stream: NodeJS.WriteStream): void {
  /** The end of a command whose start is held must be held too. */
  let inCommand = false;
  const hold = (chunks: Chunk[]): boolean => {
    if (!hasTerminal(screen)) return false;
    const bytes = chunks.map(bytesOf).join('');
    if (!inCommand && isOnlySequences(bytes)) return false;
    inCommand = UNFINISHED_COMMAND.test(inCommand ? `\x1b]${bytes}` : bytes);
    if (screen.inline) printAbove(screen, screen.inline, bytes);
    else native.holdOutput(bytes);
    return true;
  };
  const finish = (done: Done): void => {
    done();
    // Any earlier, what a listener logs would wait behind this write, and be lost if it exits.
    if (screen.inline) deliverOverdueSignals(screen);
  };
  const [write, writev] = [stream._write.bind(stream), stream._writev?.bind(stream)];
  override(
    screen,
    stream,
    '_write',
    (chunk: Chunk['chunk'], encoding: BufferEncoding, done: Done) => {
      if (hold([{ chunk, encoding }])) finish(done);
      else write(chunk, encoding, done);
    },
  );
  if (!writev) return;
  override(screen, stream, '_writev', (chunks: Chunk[], done: Done) => {
    if (hold(chunks)) finish(done);
    else writev(chunks, done);
  });
}

/** Holds standard output and error, where they are the screen's terminal, until it closes. */
export function holdStandardStreams(screen: ScreenState): void {
  const { fd } = screen.setup.terminal;
  if (native.isSameTerminal(1, fd) && process.stdout.isTTY) holdStream(screen, process.stdout);
  if (native.isSameTerminal(2, fd) && process.stderr.isTTY) holdStream(screen, process.stderr);
}
