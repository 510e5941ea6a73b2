// What the two kinds of terminal share: the pty, typing, waiting and pictures.
import { CursesError } from '../native/curses-error.js';
import type { Bytes } from '../native/types.js';
import { checkBytes, toBytes } from '../core/bytes.js';
import {
  checkBetween,
  checkInt,
  checkObject,
  checkSize,
  checkString,
  MAX_SIDE,
  numberError,
  rangeError,
  typeError,
} from '../core/check.js';
import { realNow } from './clock.js';
import { Keyboard } from './keyboard.js';
import type { TerminalModes } from './modes.js';
import { type PictureCell, lineOf, type Picture, type ScreenCell } from './picture.js';
import { clickBytes, pasteBytes } from './mouse.js';
import { OutputLog } from './output-log.js';
import { OutputParser } from './output-parser.js';
import { Pty } from './pty.js';
import { snapshotOf } from './snapshot.js';
import { svgOf } from './svg.js';
import type { TerminalMode, TerminalOptions, TestTerminal, Theme } from './types.js';

const { isRegExp } = process.getBuiltinModule('node:util').types;

/** Under the five seconds of jest and vitest, whose own error would not show the screen. */
const DEFAULT_TIMEOUT_MS = 4000;
/** Escape, or Alt with a key, which the next key could turn into the start of a sequence. */
const OPEN_ENDED = /^\x1b[\x1b[\]OP_^X]?$/;

export type InputKind = 'key' | 'open-ended' | 'click';
type Wanted = Parameters<TestTerminal['waitFor']>[0];

export interface Setup {
  term: string;
  rows: number;
  cols: number;
  theme: Theme;
}

/**
 * Output wakes a wait, but it also looks by itself, since a condition may depend on anything. It
 * looks less often as time passes.
 */
const pollDelay = (waitedMs: number): number => Math.min(1 + waitedMs / 2, 100);

function checkTerminalSize(fn: string, rows: number, cols: number): void {
  checkSize(
    fn,
    checkBetween(fn, 'rows', rows, 1, MAX_SIDE),
    checkBetween(fn, 'cols', cols, 1, MAX_SIDE),
  );
}

export function checkSetup(fn: string, options: TerminalOptions): Setup {
  const {
    term = 'xterm-256color',
    rows = 24,
    cols = 80,
    theme = 'dark',
  } = checkObject(fn, 'options', options);
  checkBytes(fn, 'options.term', term);
  checkTerminalSize(fn, rows, cols);
  if (!['dark', 'light'].includes(checkString(fn, 'options.theme', theme)))
    throw rangeError(fn, 'options.theme', "'dark' or 'light'", theme);
  return { term, rows, cols, theme };
}

function conditionOf(what: Wanted): (text: string) => unknown {
  if (typeof what === 'string') return (text) => text.includes(what);
  if (isRegExp(what)) return (text) => text.search(what) >= 0;
  if (typeof what === 'function') return what;
  throw typeError('waitFor', 'what', 'a string, a RegExp or a function', what);
}

export abstract class BaseTerminal implements TestTerminal {
  protected readonly pty = new Pty(() => {
    this.takeOutput();
    this.afterWake();
  });
  protected readonly parser = new OutputParser({
    facts: () => ({ ...this.#setup, cursor: this.reportedCursor() }),
    answer: (bytes) => {
      this.pty.answer(bytes);
    },
  });
  protected keyboard: Keyboard | undefined;
  readonly #setup: Setup;
  readonly #log = new OutputLog();
  /** Counts the times that the screen may have changed. */
  #changes = 0;
  #open = true;

  /** Whether cursor keys change with the mode, or are always as the entry lists them. */
  protected abstract readonly followsCursorMode: boolean;
  /** How long an app may read nothing before typing stops waiting for it. The keys stay queued. */
  protected abstract readonly readTimeoutMs: number;

  constructor(setup: Setup) {
    this.#setup = { ...setup };
    this.pty.resize(setup.rows, setup.cols);
  }

  abstract cursor(): [y: number, x: number];
  protected abstract picture(): Picture;
  protected abstract row(y: number): PictureCell[] | undefined;
  /** How many milliseconds must follow this input so that the app reads it separately. */
  protected abstract pauseAfter(kind: InputKind): number;
  protected abstract changeSize(rows: number, cols: number): void;
  /** Does the work that has become due, after output or a wait. */
  protected abstract afterWake(): void;
  /** Where the cursor is after the output so far, also in the middle of an update. */
  protected abstract reportedCursor(): [y: number, x: number];
  protected abstract endApp(): void;

  /** Why the screen can change no more, if so. */
  protected get ending(): string | undefined {
    return this.#open ? undefined : 'the terminal was closed';
  }

  protected takeOutput(): void {
    this.pty.takeOutput((bytes) => {
      this.#changes++;
      this.#log.add(bytes);
      this.parser.parse(bytes);
    });
    if (!this.parser.isUpdateOverdue) return;
    this.#changes++;
    this.parser.release();
  }

  protected releasePty(): void {
    // If the add-on's buffer was full, the rest of the output is still in the kernel's.
    this.takeOutput();
    this.takeOutput();
    this.parser.release();
    this.pty.close();
  }

  protected type(bytes: Bytes, pauseMs = 0): void {
    this.pty.type(bytes, pauseMs);
  }

  #requireOpen(fn: string): void {
    if (!this.#open)
      throw new CursesError('ERR_CURSES_DELETED', `${fn}: this terminal is closed. Open another.`);
  }

  #currentModes(fn: string): TerminalModes {
    this.#requireOpen(fn);
    this.takeOutput();
    return this.parser.modes;
  }

  async #untilRead(): Promise<void> {
    for (let last = '', since = realNow(); ;) {
      // Nothing tells the writer of a pty that it has been read.
      await this.pty.sleep(pollDelay((realNow() - since) / 8));
      const { unsent, unread } = this.pty.backlog();
      // One more iteration of the event loop lets the app act on the last event.
      if (unsent + unread === 0) return this.pty.sleep(0);
      const backlog = `${unsent} ${unread}`;
      if (backlog !== last) [last, since] = [backlog, realNow()];
      else if (realNow() >= since + this.readTimeoutMs) return;
    }
  }

  send(text: string): void {
    const bytes = toBytes(checkString('send', 'text', text));
    this.#requireOpen('send');
    this.type(bytes);
  }

  async press(...keys: string[]): Promise<void> {
    const modes = this.#currentModes('press');
    const keyboard = (this.keyboard ??= new Keyboard('press', this.#setup.term));
    for (const bytes of keys.map((key) => keyboard.bytesOf(key, modes, this.followsCursorMode)))
      this.type(bytes, this.pauseAfter(OPEN_ENDED.test(bytes) ? 'open-ended' : 'key'));
    await this.#untilRead();
  }

  async click(y: number, x: number, options: { button?: number | undefined } = {}): Promise<void> {
    this.#cellAt('click', y, x);
    const { button = 1 } = checkObject('click', 'options', options);
    checkBetween('click', 'options.button', button, 1, 5);
    const bytes = clickBytes(this.#currentModes('click'), y, x, button);
    if (bytes !== '') this.type(bytes, this.pauseAfter(button <= 3 ? 'click' : 'key'));
    await this.#untilRead();
  }

  async paste(text: string): Promise<void> {
    checkString('paste', 'text', text);
    this.type(pasteBytes(this.#currentModes('paste'), text), this.pauseAfter('key'));
    await this.#untilRead();
  }

  async waitFor(what: Wanted, options: { timeout?: number | undefined } = {}): Promise<void> {
    const holds = conditionOf(what);
    const { timeout = DEFAULT_TIMEOUT_MS } = checkObject('waitFor', 'options', options);
    if (typeof timeout !== 'number' || !(timeout >= 0))
      throw numberError('waitFor', 'options.timeout', 'milliseconds, 0 or more', timeout);
    let [text, seen] = ['', -1];
    for (const start = realNow(); ;) {
      const waited = realNow() - start;
      const failure = this.ending ?? (waited >= timeout ? `${timeout} ms passed` : undefined);
      if (failure !== undefined || seen !== this.#changes)
        [text, seen] = [this.text(), this.#changes];
      if (await holds(text)) return;
      if (failure === undefined) {
        await this.pty.sleep(Math.min(pollDelay(waited), timeout - waited));
        continue;
      }
      const wanted = typeof what === 'string' ? JSON.stringify(what) : String(what);
      const screen = text.replace(/^/gm, '|');
      throw new Error(`waitFor: ${failure} with no sign of ${wanted}. The screen:\n${screen}`);
    }
  }

  resize(rows: number, cols: number): void {
    checkTerminalSize('resize', rows, cols);
    this.#requireOpen('resize');
    this.#changes++;
    this.takeOutput();
    Object.assign(this.#setup, { rows, cols });
    this.changeSize(rows, cols);
  }

  text(): string {
    return this.picture().map(lineOf).join('\n');
  }

  #cellAt(fn: string, y: number, x: number): PictureCell {
    const cell = this.row(checkInt(fn, 'y', y))?.[checkInt(fn, 'x', x)];
    if (cell === undefined) throw new RangeError(`${fn}: (${y}, ${x}) is outside the screen`);
    return cell;
  }

  cell(y: number, x: number): ScreenCell {
    const { text, attrs, pair, fg, bg } = this.#cellAt('cell', y, x);
    return { text, attrs, pair, fg, bg };
  }

  snapshot(): string {
    return snapshotOf(this.picture());
  }

  svg(): string {
    return svgOf(this.picture());
  }

  output(): string {
    this.takeOutput();
    return this.#log.text();
  }

  title(): string | null {
    this.takeOutput();
    return this.parser.title;
  }

  clipboard(): string | null {
    this.takeOutput();
    return this.parser.clipboard;
  }

  modes(): TerminalMode[] {
    this.takeOutput();
    return [...this.parser.modes.changed(), ...this.pty.changedModes()].sort();
  }

  close(): void {
    if (!this.#open) return;
    this.endApp();
    this.#open = false;
    this.releasePty();
  }

  [Symbol.dispose](): void {
    this.close();
  }
}
