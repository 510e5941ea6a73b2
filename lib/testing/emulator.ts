// The screen of a spawned program, kept by @xterm/headless.
import type * as Xterm from '@xterm/headless';
import { CursesError } from '../native/curses-error.js';
import { native } from '../native/load.js';
import type { Bytes } from '../native/types.js';
import { toBytes } from '../core/bytes.js';
import { columnsOf } from '../text/emoji.js';
import * as attributes from '../curses/constants/attributes.js';
import { BLANK, type PictureCell, directColor } from './picture.js';

const STYLES = [
  ['isBold', attributes.A_BOLD],
  ['isDim', attributes.A_DIM],
  ['isItalic', attributes.A_ITALIC],
  ['isUnderline', attributes.A_UNDERLINE],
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

function cellOf(cell: Xterm.IBufferCell | undefined): PictureCell {
  if (cell === undefined) return BLANK;
  const [fg, bg] = [cell.getFgColor(), cell.getBgColor()];
  return {
    text: cell.getChars() || (cell.getWidth() === 0 ? '' : ' '),
    attrs: STYLES.reduce((attrs, [has, bit]) => (cell[has]() ? attrs | bit : attrs), 0),
    pair: 0,
    fg,
    bg,
    foreground: cell.isFgRGB() ? directColor(fg) : fg,
    background: cell.isBgRGB() ? directColor(bg) : bg,
  };
}

export class Emulator {
  readonly #terminal: Xterm.Terminal;

  /** `answer` is given the terminal's replies to queries. */
  constructor(xterm: XtermModule, rows: number, cols: number, answer: (bytes: Bytes) => void) {
    const options = { rows, cols, scrollback: 0, allowProposedApi: true, logLevel: 'off' } as const;
    this.#terminal = new xterm.Terminal(options);
    if (native.useLocale()) {
      this.#terminal.unicode.register(SYSTEM_WIDTHS);
      this.#terminal.unicode.activeVersion = SYSTEM_WIDTHS.version;
    }
    this.#terminal.onData((reply) => {
      if (reply !== '') answer(toBytes(reply));
    });
  }

  write(bytes: Bytes): void {
    if (bytes === '') return;
    // After input it draws at once. Otherwise it would wait for a timer, which may be a mock.
    this.#terminal.input('');
    this.#terminal.write(Buffer.from(bytes, 'latin1'));
  }

  resize(rows: number, cols: number): void {
    this.#terminal.resize(cols, rows);
  }

  get rows(): number {
    return this.#terminal.rows;
  }

  row(y: number): PictureCell[] {
    const { buffer, cols } = this.#terminal;
    const line = y >= 0 && y < this.rows && buffer.active.getLine(buffer.active.baseY + y);
    return line ? Array.from({ length: cols }, (_, x) => cellOf(line.getCell(x))) : [];
  }

  cursor(): [y: number, x: number] {
    const { buffer, cols } = this.#terminal;
    // Past a full row, the cursor is shown on its last column.
    return [buffer.active.cursorY, Math.min(buffer.active.cursorX, cols - 1)];
  }
}
