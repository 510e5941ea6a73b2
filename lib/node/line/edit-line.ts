import { native } from '../../native/load.js';
import { checkObject, checkString } from '../../core/check.js';
import type { WINDOW } from '../../core/handle.js';
import { requestMode } from '../../screen/restore.js';
import { checkWindow, type WindowState } from '../../screen/state.js';
import { PASTE } from '../../screen/terminal-modes.js';
import { checkSignal, waitForEvent } from '../events/loop.js';
import { queueOf } from '../events/queue.js';
import type { KeyEvent } from '../events/types.js';
import { applyKey, chordOf, LineBuffer } from './buffer.js';
import { LineView } from './view.js';

/** The options of `editLine`. */
export interface EditLineOptions {
  /** The text to start from, with the cursor at its end. */
  initial?: string | undefined;
  /** Aborting it rejects the promise with the signal's reason. */
  signal?: AbortSignal | undefined;
}

const [HIDDEN, VISIBLE] = [0, 1];

/** Returns the function that puts the cursor back as the application had it. */
function showCursor(win: WindowState): () => void {
  const visibility = native.curs_set(VISIBLE);
  if (visibility > VISIBLE) native.curs_set(visibility);
  const leaves = native.is_leaveok(win);
  native.leaveok(win, false);
  return () => {
    if (win.id !== 0) native.leaveok(win, leaves);
    if (win.screen.id !== 0 && visibility === HIDDEN) native.curs_set(HIDDEN);
  };
}

/** Ctrl-C is a key only in raw mode. */
const cancels = (chord: string, line: LineBuffer): boolean =>
  chord === 'escape' || chord === 'ctrl+c' || (chord === 'ctrl+d' && line.text === '');

const asOneLine = (pasted: string): string => pasted.split('\n').filter(Boolean).join(' ');

/** Returns the result once the key has ended the edit. */
function onKey(win: WindowState, line: LineBuffer, key: KeyEvent): string | null | undefined {
  const chord = chordOf(key);
  if (key.name === 'enter') return line.text;
  if (cancels(chord, line)) return null;
  if (chord === 'ctrl+l') native.clearok(win.screen.curscr, true);
  applyKey(line, key);
  return undefined;
}

async function edit(
  win: WindowState,
  line: LineBuffer,
  signal: AbortSignal | undefined,
): Promise<string | null> {
  signal?.throwIfAborted();
  const view = new LineView(win);
  const { screen } = win;
  const lock = Symbol('editLine');
  const undos = [showCursor(win), requestMode(screen, PASTE), queueOf(screen).lock(lock)];
  let resized = false;
  try {
    for (;;) {
      view.draw(line);
      const event = await waitForEvent(win, signal, Infinity, false, lock);
      if (event === null || win.id === 0) return null;
      const result = event.type === 'key' ? onKey(win, line, event) : undefined;
      if (result !== undefined) return result;
      if (event.type === 'paste') line.insert(asOneLine(event.text));
      if (event.type === 'resize') {
        resized = true;
        view.refit();
      }
    }
  } finally {
    // The application has yet to lay itself out for the new size.
    screen.resized ||= resized;
    for (const undo of undos) undo();
  }
}

/**
 * Reads a line without blocking, edited with readline's keys from the cursor to the window's right
 * edge. Returns `null` on Escape, at the end of input, or when the window or screen is deleted.
 */
export function editLine(win: WINDOW, options: EditLineOptions = {}): Promise<string | null> {
  const fn = 'editLine';
  const { initial = '', signal } = checkObject(fn, 'options', options);
  const line = new LineBuffer(checkString(fn, 'options.initial', initial));
  return edit(checkWindow(fn, win), line, checkSignal(fn, signal));
}
