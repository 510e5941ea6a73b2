// Places a screen under the prompt. The add-on keeps track of its rows and moves among them.
import { native } from '../native/load.js';
import type { Bytes } from '../native/types.js';
import { MAX_INLINE_ROWS } from './terminal/inline-entry.js';
import { hasTerminal } from './handover/phase.js';
import type { InlineState, ScreenState } from './state.js';

const REPLY_TIMEOUT_MS = 500;
const ASK_POSITION = '\x1b[6n';
const ASK_TYPE = '\x1b[>c';
const [FAR_RIGHT, FAR_DOWN] = ['\x1b[9999C', '\x1b[9999B'];
/** The position, after the type if that was asked for too. */
const REPLY = /(?:\x1b\[>([\d;]*)c)?\x1b\[(\d+);(\d+)R/;

/** How the two terminals whose rewrapping is known reply to `ASK_TYPE`. */
const [TMUX, XTERM_JS] = [/^84;/, /^0;276;/];

interface Reply {
  y: number;
  x: number;
  type: string;
}

/** Sends `before` and asks where the cursor is. It blocks until the reply or the timeout. */
function askPosition(
  screen: ScreenState,
  inline: InlineState,
  before: Bytes = '',
): Reply | undefined {
  // A tty that edits lines would hold the reply back.
  if (inline.isSilent || native.ttyEditsLines()) return undefined;
  const answer: { reply?: Reply } = {};
  screen.replies.add(REPLY, REPLY_TIMEOUT_MS, ([, type = '', row, column]) => {
    answer.reply = { y: Number(row) - 1, x: Number(column) - 1, type };
    inline.isSilent = false;
  });
  screen.setup.terminal.write(before + ASK_POSITION);
  screen.events.emit('query');
  const { buffer } = screen.input;
  const deadline = performance.now() + REPLY_TIMEOUT_MS;
  do {
    native.wait(Math.max(Math.ceil(deadline - performance.now()), 0), true);
    buffer.catchUp();
  } while (!answer.reply && !buffer.ended && performance.now() < deadline);
  inline.isSilent = !answer.reply;
  screen.events.emit('wake');
  return answer.reply;
}

/** The height of an inline screen that wants this many rows, on a terminal of that height. */
export const inlineHeight = (wanted: number, terminalRows: number): number =>
  Math.min(wanted, terminalRows, MAX_INLINE_ROWS);

/** The terminal's size, or the screen's own if the tty has none. */
export function terminalSize({ curscr }: ScreenState): [rows: number, cols: number] {
  const [rows, cols] = native.ttySize() ?? [0, 0];
  return [rows || MAX_INLINE_ROWS, cols || native.getmaxx(curscr.id)];
}

/** Call it when the screen's rows move on the terminal, or the rows above them change. */
export function forgetInlinePlace({ inline }: ScreenState): void {
  if (inline) inline.top = undefined;
}

/** Starts the screen on the cursor's row, or on the next one if that row has text. */
export function placeInline(screen: ScreenState): void {
  const { inline, curscr, setup } = screen;
  if (inline === undefined) return;
  const cursor = askPosition(screen, inline);
  if (cursor === undefined) {
    // At the bottom its row is known, which the mouse needs. The line feeds make room for it.
    const rows = inlineHeight(native.getmaxy(curscr.id), terminalSize(screen)[0]);
    setup.terminal.write('\r\n'.repeat(rows) + FAR_DOWN + '\x1b[A'.repeat(rows - 1));
  } else if (cursor.x > 0) {
    setup.terminal.write('\r\n');
  }
  native.eraseInlineRows(0);
  if (cursor?.x) native.setShellCursor(1, cursor.x);
}

/** Erases the screen after the terminal has been resized, also where its rows were rewrapped. */
export function eraseResizedInline(screen: ScreenState): void {
  const { inline } = screen;
  if (inline === undefined) return;
  // During a drag the tty's size is behind, so the terminal itself is asked for its width.
  const reply = askPosition(screen, inline, ASK_TYPE + FAR_RIGHT);
  const isKnown = reply !== undefined && [TMUX, XTERM_JS].some((type) => type.test(reply.type));
  forgetInlinePlace(screen);
  native.eraseInlineRows(
    isKnown ? native.rewrappedRows(TMUX.test(reply.type) ? 2 : 3, reply.x + 1, 300) : 0,
  );
}

/** The terminal's row on which the screen begins: 0 for a full screen. */
export function topRowOf(screen: ScreenState): number {
  const { inline } = screen;
  if (inline === undefined || !hasTerminal(screen)) return 0;
  const [count, cursorY] = native.inlineExtent();
  // Growing may have scrolled the terminal.
  if (inline.top?.count !== count) {
    const cursor = askPosition(screen, inline);
    inline.top = { y: cursor ? cursor.y - cursorY : terminalSize(screen)[0] - count, count };
  }
  return inline.top.y;
}
