import { CursesError } from '../native/curses-error.js';
import { native } from '../native/load.js';
import type { Bytes } from '../native/types.js';
import { checkBytes, toBytes } from '../core/bytes.js';
import {
  checkBetween,
  checkInt,
  checkObject,
  checkSize,
  checkString,
  MAX_SIDE,
} from '../core/check.js';
import { nextScreen } from '../screen/lifecycle.js';
import { requireNoScreen, ScreenState } from '../screen/state.js';
import { followTtySize } from '../screen/tty-size.js';
import { readRow, readRows, type ScreenCell } from './snapshot.js';

/** The options of `openTerminal`. */
export interface TerminalOptions {
  /** The terminfo entry. `xterm-256color` if left out. */
  term?: string | undefined;
  /** 24 if left out. */
  rows?: number | undefined;
  /** 80 if left out. */
  cols?: number | undefined;
}

/** A private terminal for tests. */
export interface TestTerminal {
  /** Types text or escape sequences. What is sent before a screen opens waits for it. */
  send(text: string): void;
  /** Changes the size, as a person dragging the window would. */
  resize(rows: number, cols: number): void;
  /** Gives the screen as of the latest refresh, a line for each row, without trailing blanks. */
  text(): string;
  /** Gives one cell of the screen as of the latest refresh. */
  cell(y: number, x: number): ScreenCell;
  /** Gives everything that the terminal has been sent. */
  output(): string;
  /** Closes the screen if it is open, and then the terminal. What it last showed can still be read. */
  close(): void;
  /** The same as `close`. */
  [Symbol.dispose](): void;
}

function checkTerminalSize(fn: string, rows: number, cols: number): void {
  checkSize(
    fn,
    checkBetween(fn, 'rows', rows, 1, MAX_SIDE),
    checkBetween(fn, 'cols', cols, 1, MAX_SIDE),
  );
}

class PrivateTerminal implements TestTerminal {
  #open = true;
  #screen: ScreenState | undefined;
  #unsent: Bytes = '';
  #output: Bytes = '';
  #lastRows: ScreenCell[][];

  constructor(term: string, rows: number, cols: number) {
    const fd = native.openPty();
    native.resizePty(rows, cols);
    this.#lastRows = Array<ScreenCell[]>(rows).fill(
      Array<ScreenCell>(cols).fill({ text: ' ', attrs: 0, pair: 0, fg: -1, bg: -1 }),
    );
    nextScreen.connection = {
      types: [term],
      outputFd: fd,
      inputFd: fd,
      sizePolicy: { useEnv: false, useTioctl: true },
      onOpen: (screen): void => {
        this.#attach(screen);
      },
    };
  }

  #attach(screen: ScreenState): void {
    this.#screen = screen;
    // Until now the pty would have echoed and line-buffered this.
    native.sendToPty(this.#unsent);
    this.#unsent = '';
    // endwin may erase the last row, so the picture is taken before it.
    screen.beforeEnd = (): void => {
      this.#lastRows = readRows(screen);
    };
    screen.closers.push(() => {
      this.#screen = undefined;
    });
  }

  get #showing(): ScreenState | undefined {
    return this.#screen && !native.isendwin() ? this.#screen : undefined;
  }

  #requireOpen(fn: string): void {
    if (!this.#open)
      throw new CursesError('ERR_CURSES_DELETED', `${fn}: this terminal is closed. Open another.`);
  }

  send(text: string): void {
    const bytes = toBytes(checkString('send', 'text', text));
    this.#requireOpen('send');
    if (this.#screen) native.sendToPty(bytes);
    else this.#unsent += bytes;
  }

  resize(rows: number, cols: number): void {
    checkTerminalSize('resize', rows, cols);
    this.#requireOpen('resize');
    native.resizePty(rows, cols);
    if (this.#showing) followTtySize(this.#showing);
  }

  text(): string {
    const rows = this.#showing ? readRows(this.#showing) : this.#lastRows;
    return rows
      .map((row) =>
        row
          .map(({ text }) => text)
          .join('')
          .trimEnd(),
      )
      .join('\n');
  }

  cell(y: number, x: number): ScreenCell {
    checkInt('cell', 'y', y);
    const cell = (this.#showing ? readRow(this.#showing, y) : this.#lastRows[y])?.[
      checkInt('cell', 'x', x)
    ];
    if (cell === undefined) throw new RangeError(`cell: (${y}, ${x}) is outside the screen`);
    return { ...cell };
  }

  output(): string {
    if (this.#open) this.#output += native.takePtyOutput();
    return Buffer.from(this.#output, 'latin1').toString();
  }

  close(): void {
    if (!this.#open) return;
    this.#screen?.release();
    this.#output += native.takePtyOutput();
    this.#open = false;
    nextScreen.connection = undefined;
    native.closePty();
  }

  [Symbol.dispose](): void {
    this.close();
  }
}

/** Opens a private pty that `initscr` and `withScreen` use until it is closed, so an app runs with no tty. */
export function openTerminal(options: TerminalOptions = {}): TestTerminal {
  const fn = 'openTerminal';
  const { term = 'xterm-256color', rows = 24, cols = 80 } = checkObject(fn, 'options', options);
  checkBytes(fn, 'options.term', term);
  checkTerminalSize(fn, rows, cols);
  requireNoScreen(fn, 'Close it, or the terminal that it is on, first');
  if (nextScreen.connection)
    throw new CursesError(
      'ERR_CURSES_IN_USE',
      `${fn}: a terminal is already open. Close it first.`,
    );
  return new PrivateTerminal(term, rows, cols);
}
