// Places a screen under the prompt. The add-on keeps track of its rows and moves among them.
import { native } from '../native/load.js';
import type { Bytes } from '../native/types.js';
import { MAX_INLINE_ROWS } from './terminal/inline-entry.js';
import { awaitReplies } from './input/await-reply.js';
import { rewrapOf } from './terminal/known.js';
import type { Delay } from './output/painter.js';
import { hasTerminal } from './handover/phase.js';
import type { InlineState, ScreenState } from './state.js';

const REPLY_TIMEOUT_MS = 500;
const ASK_POSITION = '\x1b[6n';
const ASK_TYPE = '\x1b[>c';
const [FAR_RIGHT, FAR_DOWN] = ['\x1b[9999C', '\x1b[9999B'];
/** The position, after the type if that was asked for too. */
const REPLY = /(?:\x1b\[>([\d;]*)c)?\x1b\[(\d+);(\d+)R/;

/** During a drag, tmux tells a program of a new size only every 250 ms. */
const STILL_MS = 400;
/** The time from rewrapping to signalling, in a terminal that answers at once. */
const SIGNAL_DELAY_MS = 5;

interface Reply {
  y: number;
  x: number;
  type: string;
}

/** Asks where the cursor is after each of `moves`. It blocks until the replies or the timeout. */
function askPositions(screen: ScreenState, inline: InlineState, ...moves: Bytes[]): Reply[] {
  const replies: Reply[] = [];
  // A tty that edits lines would hold the reply back.
  if (inline.isSilent || native.ttyEditsLines()) return replies;
  const take = ([, type = '', row, column]: RegExpExecArray): void => {
    replies.push({ y: Number(row) - 1, x: Number(column) - 1, type });
    inline.isSilent = false;
  };
  moves.forEach(() => screen.replies.add(REPLY, REPLY_TIMEOUT_MS, take));
  screen.setup.terminal.write(moves.map((move) => move + ASK_POSITION).join(''));
  const deadline = performance.now() + REPLY_TIMEOUT_MS;
  awaitReplies(screen, () => (replies.length < moves.length ? deadline - performance.now() : 0));
  inline.isSilent = replies.length === 0;
  return replies;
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

/** Call it before the screen is drawn at a new width. */
function noteWidth(screen: ScreenState): void {
  native.setInlineEdge(screen.inline?.isWidthKnown ? terminalSize(screen)[1] : 0);
}

/** Starts the screen on the cursor's row, or on the next one if that row has text. */
export function placeInline(screen: ScreenState): void {
  const { inline, curscr, setup } = screen;
  if (inline === undefined) return;
  const [cursor, edge] = askPositions(screen, inline, '', FAR_RIGHT);
  inline.isWidthKnown = edge !== undefined && edge.x + 1 === native.ttySize()?.[1];
  noteWidth(screen);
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

/** After a resize nothing is drawn until the size has been still, since it would be rewrapped. */
export const resizeDelay = (inline: InlineState): Delay => ({
  remaining: () => Math.max(inline.resizedAt + STILL_MS - performance.now(), 0),
});

/** How far the terminal has moved the cursor down within the screen, or less if that is not known. */
function rewrappedRows(screen: ScreenState, inline: InlineState): number {
  const askedAt = performance.now();
  // During a drag the tty's size is behind, so the terminal itself is asked for its width.
  const [cursor, edge] = askPositions(screen, inline, ASK_TYPE, FAR_RIGHT);
  if (cursor === undefined || edge === undefined) return 0;
  // The time of the reply shows how long bytes and signals may have been on their way.
  const delay = Math.ceil(SIGNAL_DELAY_MS + performance.now() - askedAt);
  const rowsLeft = terminalSize(screen)[0] - cursor.y;
  return native.rewrappedRows(rewrapOf(cursor.type), edge.x + 1, rowsLeft, cursor.x, delay);
}

/** Erases the screen when the terminal is resized, also where its rows were rewrapped. */
export function eraseResizedInline(screen: ScreenState): void {
  const { inline } = screen;
  if (inline === undefined) return;
  forgetInlinePlace(screen);
  if (native.inlineExtent()[0] > 0) native.eraseInlineRows(rewrappedRows(screen, inline));
  noteWidth(screen);
  inline.resizedAt = performance.now();
}

/** The terminal's row on which the screen begins: 0 for a full screen. */
export function topRowOf(screen: ScreenState): number {
  const { inline } = screen;
  if (inline === undefined || !hasTerminal(screen)) return 0;
  const [count, cursorY] = native.inlineExtent();
  // Growing may have scrolled the terminal.
  if (inline.top?.count !== count) {
    const [cursor] = askPositions(screen, inline, '');
    inline.top = { y: cursor ? cursor.y - cursorY : terminalSize(screen)[0] - count, count };
  }
  return inline.top.y;
}
