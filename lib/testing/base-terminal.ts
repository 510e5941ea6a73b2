// The calls that the two kinds of terminal share.
import { CursesError } from '../native/curses-error.js';
import type { Bytes } from '../native/types.js';
import { toBytes } from '../core/bytes.js';
import { checkArray, checkBetween, checkInt, checkString, typeError } from '../core/check.js';
import { Keyboard } from './keyboard.js';
import type { KeyBytes } from './kitty-keys.js';
import type { TerminalModes } from './modes.js';
import { type PictureCell, columnAt, type Picture, type ScreenCell } from './picture.js';
import {
  checkMouseOptions,
  LAST_BUTTON,
  LAST_WHEEL_BUTTON,
  mouseReport,
  type MouseState,
  pasteBytes,
  type Position,
} from './mouse.js';
import { OutputLog } from './output-log.js';
import { OutputParser } from './output-parser.js';
import { Pty } from './pty.js';
import { type Match, search, textOf, type TextRow } from './search.js';
import { checkTerminalSize, type Setup } from './setup.js';
import { snapshotOf } from './snapshot.js';
import { svgOf } from './svg.js';
import type {
  ClickOptions,
  FoundText,
  MouseOptions,
  SettledOptions,
  TerminalMode,
  TestTerminal,
  TextOptions,
  WaitOptions,
} from './types.js';
import {
  isText,
  settled,
  untilRead,
  waitFor,
  type Wanted,
  wantsScrollback,
  type Watched,
} from './waits.js';

/** Escape, or Alt with a key, which the next key could turn into the start of a sequence. */
const OPEN_ENDED = /^\x1b[\x1b[\]OP_^X]?$/;

/** Waits and wakes draw for this long at a time, so that a flood holds up no timer. */
const SLICE_MS = 10;
const MAX_CLICKS = 100;
const NO_BUTTONS: MouseState = { button: 0, modifierBits: 0 };

/** A `repeated-click` is the extra pause that keeps two clicks on one cell from being a double. */
export type InputKind = 'key' | 'open-ended' | 'click' | 'repeated-click';

export abstract class BaseTerminal implements TestTerminal {
  protected readonly pty = new Pty(() => {
    this.takeOutput(SLICE_MS);
    this.afterWake();
  });
  protected readonly parser = new OutputParser({
    facts: () => ({ ...this.#setup, cursor: this.reportedCursor() }),
    knowsKittyKeys: () => this.#setup.kittyKeys,
    answer: (bytes) => {
      this.pty.answer(bytes);
    },
  });
  #keyboard: Keyboard | undefined;
  readonly #setup: Setup;
  readonly #log: OutputLog;
  /** Counts the times that the screen may have changed. */
  #changes = 0;
  #open = true;
  #lastClicked = '';
  readonly #watched: Watched = {
    pty: this.pty,
    parser: this.parser,
    version: () => {
      if (!this.pty.isBehind) this.takeOutput(SLICE_MS);
      return this.#changes;
    },
    textRows: (withScrollback) => this.textRows(withScrollback),
    ending: () => this.ending,
  };

  /** Whether cursor keys change with the mode, or are always as the entry lists them. */
  protected abstract readonly followsCursorMode: boolean;
  /** How long an app may read nothing before typing stops waiting for it. The keys stay queued. */
  protected abstract readonly readTimeoutMs: number;

  constructor(setup: Setup) {
    this.#setup = { ...setup };
    this.#log = new OutputLog(this.#setup);
    this.pty.resize(setup.rows, setup.cols);
  }

  abstract cursor(): [y: number, x: number];
  protected abstract picture(): Picture;
  protected abstract textRows(withScrollback: boolean): TextRow[];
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

  protected takeOutput(limitMs = Infinity): void {
    this.pty.takeOutput((bytes) => {
      this.#changes++;
      this.#log.add(bytes);
      this.parser.parse(bytes);
    }, limitMs);
    if (this.parser.isUpdateOverdue) this.#endUpdate();
  }

  #endUpdate(): void {
    this.#changes++;
    this.parser.release();
  }

  protected releasePty(): void {
    // If the add-on's buffer was full, the rest of the output is still in the kernel's.
    this.takeOutput();
    this.takeOutput();
    this.#endUpdate();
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

  send(text: string): void {
    const bytes = toBytes(checkString('send', 'text', text));
    this.#requireOpen('send');
    this.type(bytes);
  }

  async #typeKeys(fn: string, keys: string[], part: (bytes: KeyBytes) => Bytes): Promise<void> {
    const modes = this.#currentModes(fn);
    const keyboard = (this.#keyboard ??= new Keyboard(fn, this.#setup.term));
    const all = keys.map((key) => part(keyboard.bytesOf(fn, key, modes, this.followsCursorMode)));
    for (const bytes of all.filter(Boolean))
      this.type(bytes, this.pauseAfter(OPEN_ENDED.test(bytes) ? 'open-ended' : 'key'));
    await untilRead(this.pty, this.readTimeoutMs);
  }

  press(...keys: string[]): Promise<void> {
    return this.#typeKeys('press', keys, ([press, release]) => press + release);
  }

  keyDown(key: string): Promise<void> {
    return this.#typeKeys('keyDown', [key], ([press]) => press);
  }

  keyUp(key: string): Promise<void> {
    return this.#typeKeys('keyUp', [key], ([, release]) => release);
  }

  click(y: number, x: number, options?: ClickOptions): Promise<void>;
  click(
    what: string | RegExp,
    options?: ClickOptions & Pick<WaitOptions, 'timeout'>,
  ): Promise<void>;
  async click(first: number | string | RegExp, second?: unknown, third?: unknown): Promise<void> {
    const options = (isText(first) ? second : third) as (ClickOptions & WaitOptions) | undefined;
    const mouse = checkMouseOptions(
      'click',
      options === undefined ? {} : options,
      LAST_WHEEL_BUTTON,
    );
    const { count = 1, timeout } = options ?? {};
    checkBetween('click', 'options.count', count, 1, MAX_CLICKS);
    let at: Position = [first as number, second as number];
    if (isText(first)) {
      this.#requireOpen('click');
      const match = await waitFor('click', this.#watched, first, { timeout });
      at = this.#positionOf(match as Match);
    }
    this.#cellAt('click', ...at);
    const modes = this.#currentModes('click');
    const bytes = mouseReport(modes, 'press', at, mouse) + mouseReport(modes, 'release', at, mouse);
    this.#typeButton(at, mouse, bytes.repeat(count));
    await untilRead(this.pty, this.readTimeoutMs);
  }

  /** Types reports that begin with a press, and keeps them apart from the clicks around them. */
  #typeButton(at: Position, { button }: MouseState, bytes: Bytes): void {
    if (bytes === '') return;
    if (button > LAST_BUTTON) {
      this.type(bytes, this.pauseAfter('key'));
      return;
    }
    if (String(at) === this.#lastClicked) this.type('', this.pauseAfter('repeated-click'));
    this.#lastClicked = String(at);
    this.type(bytes, this.pauseAfter('click'));
  }

  #checkPosition(param: string, position: Position): void {
    checkArray('drag', param, position);
    this.#cellAt('drag', position[0], position[1]);
  }

  async drag(from: Position, to: Position, options: MouseOptions = {}): Promise<void> {
    this.#checkPosition('from', from);
    this.#checkPosition('to', to);
    const mouse = checkMouseOptions('drag', options, LAST_BUTTON);
    const modes = this.#currentModes('drag');
    this.#typeButton(from, mouse, mouseReport(modes, 'press', from, mouse));
    // Without the pauses, ncurses would merge the reports into one event.
    for (const action of ['move', 'release'] as const) {
      const bytes = mouseReport(modes, action, to, mouse);
      if (bytes !== '') this.type(bytes, this.pauseAfter('click'));
    }
    await untilRead(this.pty, this.readTimeoutMs);
  }

  async hover(y: number, x: number): Promise<void> {
    this.#cellAt('hover', y, x);
    const bytes = mouseReport(this.#currentModes('hover'), 'move', [y, x], NO_BUTTONS);
    if (bytes !== '') this.type(bytes, this.pauseAfter('click'));
    await untilRead(this.pty, this.readTimeoutMs);
  }

  async paste(text: string): Promise<void> {
    checkString('paste', 'text', text);
    this.type(pasteBytes(this.#currentModes('paste'), text), this.pauseAfter('key'));
    await untilRead(this.pty, this.readTimeoutMs);
  }

  async waitFor(what: Wanted, options: WaitOptions = {}): Promise<void> {
    await waitFor('waitFor', this.#watched, what, options);
  }

  async settled(options: SettledOptions = {}): Promise<void> {
    await settled(this.#watched, options);
  }

  find(what: string | RegExp): FoundText | null {
    if (!isText(what)) throw typeError('find', 'what', 'a string or a RegExp', what);
    this.takeOutput();
    const match = search(this.textRows(false), what);
    if (match === undefined) return null;
    const [y, x] = this.#positionOf(match);
    return { y, x, text: match.text };
  }

  #positionOf({ y, offset }: Match): Position {
    return [y, columnAt(this.row(y) ?? [], offset)];
  }

  resize(rows: number, cols: number): void {
    checkTerminalSize('resize', rows, cols);
    this.#requireOpen('resize');
    this.#changes++;
    this.takeOutput();
    Object.assign(this.#setup, { rows, cols });
    this.#log.startEvent();
    this.changeSize(rows, cols);
  }

  text(options: TextOptions = {}): string {
    const scrollback = wantsScrollback('text', options);
    this.takeOutput();
    return textOf(this.textRows(scrollback));
  }

  #cellAt(fn: string, y: number, x: number): PictureCell {
    this.takeOutput();
    checkInt(fn, 'x', x);
    const cell = this.row(checkInt(fn, 'y', y))?.[x];
    if (cell === undefined) throw new RangeError(`${fn}: (${y}, ${x}) is outside the screen`);
    return cell;
  }

  cell(y: number, x: number): ScreenCell {
    const { text, attrs, pair, fg, bg } = this.#cellAt('cell', y, x);
    return { text, attrs, pair, fg, bg };
  }

  link(y: number, x: number): string | null {
    return this.#cellAt('link', y, x).link;
  }

  underlineColor(y: number, x: number): number | null {
    return this.#cellAt('underlineColor', y, x).underlineColor;
  }

  snapshot(): string {
    this.takeOutput();
    return snapshotOf(this.picture());
  }

  svg(): string {
    this.takeOutput();
    return svgOf(this.picture());
  }

  output(): string {
    this.takeOutput();
    return this.#log.text();
  }

  recording(): string {
    this.takeOutput();
    return this.#log.asciicast();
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
