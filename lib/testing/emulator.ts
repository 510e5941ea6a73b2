// The screen of a spawned program, kept by @xterm/headless.
import type * as Xterm from '@xterm/headless';
import { CursesError } from '../native/curses-error.js';
import { native } from '../native/load.js';
import type { Bytes } from '../native/types.js';
import { toBytes } from '../core/bytes.js';
import { columnsOf } from '../text/emoji.js';
import * as attributes from '../curses/constants/attributes.js';
import { type ExtrasReader, readExtras } from './emulator-extras.js';
import type { Display } from './output-parser.js';
import { BLANK, colorNumber, type Picture, type PictureCell, directColor } from './picture.js';
import { readTextRow, Scrollback } from './scrollback.js';
import type { TextRow } from './search.js';

const STYLES = [
  ['isBold', attributes.A_BOLD],
  ['isDim', attributes.A_DIM],
  ['isItalic', attributes.A_ITALIC],
  ['isBlink', attributes.A_BLINK],
  ['isInverse', attributes.A_REVERSE],
  ['isInvisible', attributes.A_INVIS],
  ['isStrikethrough', attributes.A_STRIKEOUT],
  ['isOverline', attributes.A_OVERLINE],
] as const;

export type XtermModule = typeof Xterm;

export async function loadXterm(): Promise<XtermModule> {
  try {
    // It is CommonJS, so Node puts its exports under `default`. Other loaders do not.
    const loaded: XtermModule & { default?: XtermModule } = await import('@xterm/headless');
    return loaded.default ?? loaded;
  } catch (cause) {
    throw new CursesError(
      'ERR_CURSES_LOAD',
      'spawnTerminal: the screen of a spawned program is kept by @xterm/headless, an optional ' +
        'dependency that could not be loaded. Install it: npm install --save-dev @xterm/headless',
      { cause },
    );
  }
}

const widthOf = (code: number): 0 | 1 | 2 => columnsOf(code) as 0 | 1 | 2;

/** The C library's widths, which programs lay out by. The emulator's own are of Unicode 6. */
const SYSTEM_WIDTHS: Xterm.IUnicodeVersionProvider = {
  version: 'system',
  wcwidth: widthOf,
  // Above the lowest bit is the width. That bit joins the character to the cell before.
  charProperties(code, preceding) {
    const [width, widthBefore] = [widthOf(code), (preceding >> 1) & 3];
    return width === 0 && widthBefore > 0 ? (widthBefore << 1) | 1 : width << 1;
  },
};

const CURLY = 3;

/** The emulator's cells have this method, though its types leave it out. */
type Cell = Xterm.IBufferCell & { getUnderlineStyle?: () => number };

function underlineOf(cell: Cell): number {
  if (!cell.isUnderline()) return 0;
  return cell.getUnderlineStyle?.() === CURLY ? attributes.A_UNDERCURL : attributes.A_UNDERLINE;
}

function cellOf(cell: Xterm.IBufferCell | undefined, extrasOf: ExtrasReader): PictureCell {
  if (cell === undefined) return BLANK;
  const [fg, bg] = [cell.getFgColor(), cell.getBgColor()];
  return {
    text: cell.getChars() || (cell.getWidth() === 0 ? '' : ' '),
    attrs: STYLES.reduce(
      (attrs, [has, bit]) => (cell[has]() ? attrs | bit : attrs),
      underlineOf(cell),
    ),
    pair: 0,
    fg: colorNumber(fg, cell.isFgRGB()),
    bg: colorNumber(bg, cell.isBgRGB()),
    foreground: cell.isFgRGB() ? directColor(fg) : fg,
    background: cell.isBgRGB() ? directColor(bg) : bg,
    ...extrasOf(cell),
  };
}

/** The emulator has no option for wrapping at once, so that uses its internals. */
interface Internals {
  _core: {
    _inputHandler: { print: (...args: unknown[]) => void; nextLine: () => void };
    buffer: { lines: { get: (y: number) => { isWrapped: boolean } } };
  };
}

interface Frame {
  picture: Picture;
  textRows: TextRow[];
  scrollback: TextRow[];
  cursor: [y: number, x: number];
}

export class Emulator implements Display {
  readonly #terminal: Xterm.Terminal;
  readonly #scrollback: Scrollback;
  readonly #extrasOf: ExtrasReader;
  /** What reads show while a synchronized update is open. */
  #held: Frame | undefined;

  /** `answer` is given the replies to the queries that only the emulator knows, such as DECRQM. */
  constructor(xterm: XtermModule, rows: number, cols: number, answer: (bytes: Bytes) => void) {
    const options = { rows, cols, scrollback: 0, allowProposedApi: true, logLevel: 'off' } as const;
    this.#terminal = new xterm.Terminal(options);
    this.#scrollback = new Scrollback(this.#terminal);
    this.#extrasOf = readExtras(this.#terminal);
    if (native.useLocale()) {
      this.#terminal.unicode.register(SYSTEM_WIDTHS);
      this.#terminal.unicode.activeVersion = SYSTEM_WIDTHS.version;
    }
    this.#terminal.onData((reply) => {
      if (reply !== '') answer(toBytes(reply));
    });
  }

  /** Makes the cursor go to the next row as soon as a row is full, and not at the next character. */
  wrapAtOnce(): void {
    const terminal = this.#terminal as Xterm.Terminal & Internals;
    const input = terminal._core._inputHandler;
    const print = input.print.bind(input);
    input.print = (...args): void => {
      print(...args);
      if (terminal.buffer.active.cursorX < terminal.cols || !terminal.modes.wraparoundMode) return;
      input.nextLine();
      terminal._core.buffer.lines.get(terminal.buffer.active.cursorY).isWrapped = true;
    };
  }

  write(bytes: Bytes): void {
    if (bytes === '') return;
    // After input it draws at once. Otherwise it would wait for a timer, which may be a mock.
    this.#terminal.input('');
    this.#terminal.write(Buffer.from(bytes, 'latin1'));
  }

  resize(rows: number, cols: number): void {
    this.#scrollback.resize(rows, cols);
  }

  hold(): void {
    this.#held = {
      picture: this.picture(),
      textRows: this.textRows(),
      scrollback: this.scrollback(),
      cursor: this.cursor(),
    };
  }

  release(): void {
    this.#held = undefined;
  }

  picture(): Picture {
    const { rows } = this.#terminal;
    return this.#held?.picture ?? Array.from({ length: rows }, (_, y) => this.row(y) ?? []);
  }

  textRows(): TextRow[] {
    const { buffer, rows, cols } = this.#terminal;
    return (
      this.#held?.textRows ??
      Array.from({ length: rows }, (_, y) =>
        readTextRow(buffer.active, buffer.active.baseY + y, cols),
      )
    );
  }

  scrollback(): TextRow[] {
    return this.#held?.scrollback ?? this.#scrollback.rows();
  }

  row(y: number): PictureCell[] | undefined {
    if (this.#held) return this.#held.picture[y];
    const { buffer, rows, cols } = this.#terminal;
    const line = y >= 0 && y < rows ? buffer.active.getLine(buffer.active.baseY + y) : undefined;
    return line && Array.from({ length: cols }, (_, x) => cellOf(line.getCell(x), this.#extrasOf));
  }

  cursor(): [y: number, x: number] {
    return this.#held ? [...this.#held.cursor] : this.liveCursor();
  }

  liveCursor(): [y: number, x: number] {
    const { buffer, cols } = this.#terminal;
    // Past a full row, the cursor is shown on its last column.
    return [buffer.active.cursorY, Math.min(buffer.active.cursorX, cols - 1)];
  }
}
