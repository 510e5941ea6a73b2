import { native } from '../../native/load.js';
import type { WINDOW } from '../../core/handle.js';
import { refreshWindow } from '../../text/update.js';
import { hasTerminal, isEnded } from '../../screen/handover/phase.js';
import { requestMode } from '../../screen/handover/requests.js';
import { checkWindow, type WindowState } from '../../screen/state.js';
import { PASTE } from '../../screen/handover/modes.js';
import { waitForEvent } from '../events/loop.js';
import { queueOf } from '../events/queue.js';
import type { CursesEvent, KeyEvent } from '../events/types.js';
import { isThenable } from '../scopes.js';
import { applyKey, chordOf, LineBuffer } from './buffer.js';
import { checkCompletion, checkOptions, type EditLineOptions } from './options.js';
import { Completions, History } from './recall.js';
import { LineView } from './view.js';

const HISTORY_STEPS: Record<string, number> = { up: 1, 'ctrl+p': 1, down: -1, 'ctrl+n': -1 };
const [HIDDEN, VISIBLE] = [0, 1];

/** Returns the function that puts the cursor back as the application had it. */
function showCursor(win: WindowState): () => void {
  const visibility = native.curs_set(VISIBLE);
  if (visibility > VISIBLE) native.curs_set(visibility);
  const leaves = native.is_leaveok(win);
  native.leaveok(win, false);
  return () => {
    if (win.id !== 0) native.leaveok(win, leaves);
    const { screen } = win;
    if (screen.id === 0 || visibility !== HIDDEN) return;
    // After endwin, this would hide the shell's cursor.
    if (isEnded(screen)) screen.events.once('enter', () => native.curs_set(HIDDEN));
    else native.curs_set(HIDDEN);
  };
}

/** Ctrl-C is a key only in raw mode. */
const cancels = (chord: string, line: LineBuffer): boolean =>
  chord === 'escape' || chord === 'ctrl+c' || (chord === 'ctrl+d' && line.text === '');

const asOneLine = (pasted: string): string => pasted.split('\n').filter(Boolean).join(' ');

/** With `echo` on, ncurses would draw each key as it reads it. */
function stopEcho({ screen }: WindowState): () => void {
  native.noecho();
  return () => {
    if (screen.id !== 0 && screen.modes.echo) native.echo();
  };
}

class LineEditor {
  readonly #line: LineBuffer;
  readonly #view: LineView;
  readonly #history: History;
  #completions: Completions | undefined;
  /** Aborted with the error of an `onChange` that fails later. */
  readonly #failure = new AbortController();
  readonly #signal: AbortSignal;
  #isOver = false;
  #resized = false;

  constructor(
    private readonly win: WindowState,
    private readonly options: EditLineOptions,
  ) {
    const { initial = '', mask, history = [], signal } = options;
    this.#line = new LineBuffer(initial, mask !== undefined);
    this.#view = new LineView(win, mask);
    this.#history = new History(history);
    const own = this.#failure.signal;
    this.#signal = signal && options.onChange ? AbortSignal.any([signal, own]) : (signal ?? own);
  }

  async run(): Promise<string | null> {
    const { win, options } = this;
    const { screen } = win;
    const lock = Symbol('editLine');
    const undos = [showCursor(win), requestMode(screen, PASTE), queueOf(screen).lock(lock)];
    if (options.mask !== undefined) undos.push(stopEcho(win));
    undos.push(this.#followUpdates());
    try {
      while (win.id !== 0) {
        this.#view.draw(this.#line);
        const event = (await waitForEvent(
          win,
          this.#signal,
          Infinity,
          false,
          lock,
        )) as CursesEvent | null;
        if (event === null || win.id === 0) break;
        const answer = options.onEvent?.(event);
        const isTaken = (isThenable(answer) ? await this.#unlessAborted(answer) : answer) === true;
        if (isTaken || win.id === 0) continue;
        const before = this.#line.text;
        const result = event.type === 'key' ? this.#onKey(event) : this.#onOther(event);
        if (result instanceof Promise) await result;
        else if (result !== undefined) return result;
        if (this.#line.text !== before && win.id !== 0) this.#announceChange();
      }
      return null;
    } finally {
      this.#isOver = true;
      // The application has yet to lay itself out for the new size.
      screen.resized ||= this.#resized;
      for (const undo of undos) undo();
    }
  }

  /** An application that has callbacks draws meanwhile, so the cursor is brought back each time. */
  #followUpdates(): () => void {
    const { win, options } = this;
    const { screen } = win;
    let isDue = false;
    const redraw = (): void => {
      isDue = false;
      const isInnermost = screen.events.listeners('update').at(-1) === follow;
      if (!isInnermost || win.id === 0 || !hasTerminal(screen)) return;
      this.#view.draw(this.#line);
      if (!native.is_pad(win)) refreshWindow(win.id);
    };
    const follow = (): void => {
      if (!isDue && (options.onEvent ?? options.onChange)) queueMicrotask(redraw);
      isDue = true;
    };
    screen.events.on('update', follow);
    return () => void screen.events.off('update', follow);
  }

  #unlessAborted<T>(promise: PromiseLike<T>): Promise<T> {
    const signal = this.#signal;
    return new Promise((resolve, reject) => {
      const abort = (): void => reject(signal.reason as Error);
      if (signal.aborted) abort();
      signal.addEventListener('abort', abort, { once: true });
      Promise.resolve(promise)
        .finally(() => signal.removeEventListener('abort', abort))
        .then(resolve, reject);
    });
  }

  /** A promise is not awaited, so that a slow search does not hold up typing. */
  #announceChange(): void {
    const result = this.options.onChange?.(this.#line.text);
    if (!isThenable(result)) return;
    Promise.resolve(result).catch((error: unknown) => {
      if (this.#isOver) throw error;
      this.#failure.abort(error);
    });
  }

  #onOther(event: CursesEvent): undefined {
    if (event.type === 'paste') {
      this.#completions = undefined;
      this.#line.insert(asOneLine(event.text));
    } else if (event.type === 'resize') {
      this.#resized = true;
      this.#view.refit();
    }
  }

  /** Returns the result once the key has ended the edit, or a promise while it completes. */
  #onKey(key: KeyEvent): string | null | undefined | Promise<void> {
    const line = this.#line;
    const chord = chordOf(key);
    const { completer } = this.options;
    if (chord === 'tab' && completer) return this.#complete(completer, key.shift ? -1 : 1);
    this.#completions = undefined;
    if (key.name === 'enter') return line.text;
    if (cancels(chord, line)) return null;
    if (chord === 'ctrl+l') native.clearok(this.win.screen.curscr, true);
    if (chord in HISTORY_STEPS) this.#history.step(line, HISTORY_STEPS[chord] ?? 0);
    applyKey(line, key);
    return undefined;
  }

  async #complete(
    completer: NonNullable<EditLineOptions['completer']>,
    direction: number,
  ): Promise<void> {
    if (this.#completions?.canCycle) return this.#completions.cycle(direction);
    const line = this.#line;
    const result = await this.#unlessAborted(
      Promise.resolve(completer(line.text.slice(0, line.cursor))),
    );
    this.#completions = new Completions(line, ...checkCompletion(result));
    this.#completions.begin(direction);
  }
}

async function edit(win: WindowState, options: EditLineOptions): Promise<string | null> {
  options.signal?.throwIfAborted();
  return await new LineEditor(win, options).run();
}

/**
 * Lets the user type and edit one line of text, without blocking the event loop.
 *
 * The input area runs from the cursor to the right edge of the window, and the editing keys are
 * those of readline. While `editLine` runs, `events` loops receive nothing; use `options.onEvent`
 * to see the events.
 *
 * @param win - The window to edit in.
 * @param options - The initial text, history, completion, a password mask, callbacks and an abort
 *   signal.
 * @returns A promise of the line when Enter is pressed. The result is `null` after Escape, Ctrl-D
 *   on an empty line or Ctrl-C in raw mode, at the end of input, or when the window or screen is
 *   deleted. The promise rejects if a callback throws or the signal is aborted.
 * @throws {TypeError} If an argument has the wrong type.
 * @throws {CursesError} `ERR_CURSES_DELETED` if `win` has been deleted, or `ERR_CURSES_NO_SCREEN`
 *   if it is `null` because no screen is open.
 * @example
 * ```ts
 * waddstr(win, 'Name: ');
 * const name = await editLine(win, { history: ['Ada', 'Grace'] });
 * if (name !== null) mvwaddstr(win, 1, 0, `Hello, ${name}`);
 * ```
 */
export function editLine(win: WINDOW, options: EditLineOptions = {}): Promise<string | null> {
  const checked = checkOptions(options);
  return edit(checkWindow('editLine', win), checked);
}
