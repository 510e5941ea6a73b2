import { native } from '../../native/load.js';
import type { WINDOW } from '../../core/handle.js';
import { refreshWindow } from '../../text/update.js';
import { hasTerminal } from '../../screen/handover/phase.js';
import { requestMode } from '../../screen/handover/requests.js';
import { checkWindow, type WindowState } from '../../screen/state.js';
import { PASTE } from '../../screen/handover/modes.js';
import { waitForEvent } from '../events/loop.js';
import { queueOf } from '../events/queue.js';
import type { CursesEvent, KeyEvent } from '../events/types.js';
import { isThenable } from '../scopes.js';
import { LineBuffer } from './buffer.js';
import { askCompleter, Completions } from './completion.js';
import { applyKey, chordOf } from './keys.js';
import { setEditingModes } from './modes.js';
import {
  type AnyEditLineOptions,
  type CallbackCompleter,
  checkOptions,
  type EditLineOptions,
} from './options.js';
import { LineView } from './view.js';

/** `onEvent` may look at the screen, so this many keys of a burst are drawn one by one for it. */
const DRAWN_FOR_ON_EVENT = 32;

/** Ctrl-C is a key only in raw mode. */
const cancels = (chord: string, line: LineBuffer): boolean =>
  chord === 'escape' || chord === 'ctrl+c' || (chord === 'ctrl+d' && line.text.length === 0);

const asOneLine = (pasted: string): string => pasted.split('\n').filter(Boolean).join(' ');

class LineEditor {
  readonly #line: LineBuffer;
  readonly #view: LineView;
  readonly #lock = Symbol('editLine');
  #completions: Completions | undefined;
  /** Aborted with the error of an `onChange` that fails later. */
  readonly #failure = new AbortController();
  readonly #signal: AbortSignal;
  #isOver = false;
  #resized = false;
  /** How many events have been handled since the editor last had to wait for one. */
  #burstLength = 0;
  #isDrawn = false;
  #isShowDue = false;

  constructor(
    private readonly win: WindowState,
    private readonly options: AnyEditLineOptions,
  ) {
    const { initial = '', mask, history = [], signal } = options;
    this.#line = new LineBuffer(initial, history, mask !== undefined);
    this.#view = new LineView(win, mask);
    const own = this.#failure.signal;
    this.#signal = signal && options.onChange ? AbortSignal.any([signal, own]) : (signal ?? own);
  }

  async run(): Promise<string | null> {
    const { win, options } = this;
    const { screen } = win;
    const undos = [
      setEditingModes(win),
      requestMode(screen, PASTE),
      queueOf(screen).lock(this.#lock),
    ];
    screen.events.on('update', this.#onUpdate);
    try {
      while (win.id !== 0) {
        const event = await this.#nextEvent();
        if (event === null || win.id === 0) break;
        const answer = options.onEvent?.(event);
        const isTaken = (isThenable(answer) ? await this.#unlessAborted(answer) : answer) === true;
        if (win.id === 0) break;
        const { changes } = this.#line;
        const result = isTaken ? undefined : this.#handle(event);
        if (result instanceof Promise) await result;
        else if (result !== undefined) return result;
        this.#isDrawn = false;
        if (this.#line.changes !== changes && win.id !== 0) this.#announceChange();
      }
      return null;
    } finally {
      this.#isOver = true;
      if (!this.#isDrawn) this.#show();
      screen.events.off('update', this.#onUpdate);
      // The application has yet to lay itself out for the new size.
      screen.resized ||= this.#resized;
      for (const undo of undos) undo();
    }
  }

  /** Draws the line only when no more input is waiting. */
  async #nextEvent(): Promise<CursesEvent | null> {
    const isWatched = this.options.onEvent && this.#burstLength < DRAWN_FOR_ON_EVENT;
    if (this.#burstLength === 0 || isWatched) this.#draw();
    const waiting = await this.#wait(0);
    this.#burstLength = waiting ? this.#burstLength + 1 : 1;
    if (waiting || this.win.id === 0) return waiting;
    if (!this.#isDrawn) this.#draw();
    return await this.#wait(Infinity);
  }

  #wait(deadline: number): Promise<CursesEvent | null> {
    const event = waitForEvent(this.win, this.#signal, deadline, [], this.#lock);
    return event as Promise<CursesEvent | null>;
  }

  /** The next read refreshes the window. */
  #draw(): void {
    this.#view.draw(this.#line);
    this.#isDrawn = true;
  }

  /** Draws and refreshes, unless the terminal belongs to another editor or program. */
  #show(): void {
    const { win } = this;
    const isInnermost = win.screen.events.listeners('update').at(-1) === this.#onUpdate;
    if (!isInnermost || win.id === 0 || !hasTerminal(win.screen)) return;
    this.#draw();
    if (!native.is_pad(win)) refreshWindow(win.id);
  }

  /** An application that has callbacks draws meanwhile, so the cursor is brought back each time. */
  readonly #onUpdate = (): void => {
    if (this.#isShowDue || !(this.options.onEvent ?? this.options.onChange)) return;
    this.#isShowDue = true;
    queueMicrotask(() => {
      this.#isShowDue = false;
      this.#show();
    });
  };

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
    const result = this.options.onChange?.(String(this.#line.text));
    if (!isThenable(result)) return;
    Promise.resolve(result).catch((error: unknown) => {
      if (this.#isOver) throw error;
      this.#failure.abort(error);
    });
  }

  /** Returns the result once the event has ended the edit, or a promise while it completes. */
  #handle(event: CursesEvent): string | null | undefined | Promise<void> {
    if (event.type === 'key') return this.#onKey(event);
    if (event.type === 'paste') {
      this.#line.beginCommand();
      this.#completions = undefined;
      this.#line.insert(asOneLine(event.text));
    } else if (event.type === 'resize') {
      this.#resized = true;
      this.#view.refit();
    }
    return undefined;
  }

  #onKey(key: KeyEvent): string | null | undefined | Promise<void> {
    const line = this.#line;
    const chord = chordOf(key);
    const { completer } = this.options;
    line.beginCommand();
    if (chord === 'tab' && completer) return this.#complete(completer, key.shift ? -1 : 1);
    this.#completions = undefined;
    if (key.name === 'enter') return String(line.text);
    if (cancels(chord, line)) return null;
    if (chord === 'ctrl+l') native.clearok(this.win.screen.curscr, true);
    applyKey(line, key);
    return undefined;
  }

  async #complete(completer: CallbackCompleter, direction: number): Promise<void> {
    if (this.#completions?.canCycle) return this.#completions.cycle(direction);
    // The completer may take long, and meanwhile the user should see what was typed.
    if (!this.#isDrawn) this.#show();
    const line = this.#line;
    const answer = askCompleter(completer, line.text.slice(0, line.cursor));
    this.#completions = new Completions(line, await this.#unlessAborted(answer), direction);
  }
}

async function edit(win: WindowState, options: AnyEditLineOptions): Promise<string | null> {
  options.signal?.throwIfAborted();
  return await new LineEditor(win, options).run();
}

/**
 * Edits one line of text, with a completer that answers through a callback.
 *
 * @param win - The window to edit in.
 * @param options - As in `node:readline`, a `completer` with two parameters calls
 *   `callback(null, [matches, substring])`, or `callback(error)` to reject the edit.
 * @returns A promise of the line when Enter is pressed, or of `null` if the edit is cancelled.
 * @throws {TypeError} If an argument has the wrong type.
 * @throws {CursesError} `ERR_CURSES_DELETED` if `win` has been deleted, or `ERR_CURSES_NO_SCREEN`
 *   if it is `null` because no screen is open.
 */
export function editLine(
  win: WINDOW,
  options: Omit<EditLineOptions, 'completer'> & {
    completer: (
      line: string,
      callback: (
        error?: Error | null,
        result?: readonly [matches: readonly string[], substring: string],
      ) => void,
    ) =>
      | ReturnType<NonNullable<EditLineOptions['completer']>>
      | void
      | PromiseLike<void>
      | NodeJS.Timeout
      | NodeJS.Immediate;
  },
): Promise<string | null>;
/**
 * Lets the user type and edit one line of text, without blocking the event loop.
 *
 * The input area runs from the cursor to the right edge of the window. The common editing keys
 * of bash work, such as Ctrl-A, Ctrl-W, Ctrl-Y and Ctrl-_. While `editLine` runs, `events` loops
 * receive nothing; use `options.onEvent` to see the events.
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
export function editLine(win: WINDOW, options?: EditLineOptions): Promise<string | null>;
export function editLine(win: WINDOW, options: AnyEditLineOptions = {}): Promise<string | null> {
  const checked = checkOptions(options);
  return edit(checkWindow('editLine', win), checked);
}
