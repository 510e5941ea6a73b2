// Keeps the rows that scroll off an emulator's main screen.
//
// The emulator's own scrollback stays off, because it changes what is on the screen: rows come
// back when the terminal grows, and a saved cursor moves as the screen scrolls.
import type * as Xterm from '@xterm/headless';
import type { TextRow } from './search.js';

const MAX_ROWS = 10_000;
const ERASE_SCROLLBACK = 3;

/** The emulator has no event for a row that is about to scroll off, so this uses its internals. */
interface Internals {
  _core: {
    _bufferService: {
      buffer: { scrollTop: number };
      scroll: (eraseStyle: unknown, isWrapped?: boolean) => void;
    };
  };
}

/** `lastWraps` says whether the buffer's last row wraps. */
export function readTextRow(
  buffer: Xterm.IBuffer,
  y: number,
  cols: number,
  lastWraps = false,
): TextRow {
  const wraps = y + 1 < buffer.length ? buffer.getLine(y + 1)?.isWrapped === true : lastWraps;
  // A wide character that did not fit leaves the last cell unwritten, which is no part of the text.
  return { text: buffer.getLine(y)?.translateToString(wraps, 0, cols) ?? '', wraps };
}

export class Scrollback {
  readonly #terminal: Xterm.Terminal;
  #rows: TextRow[] = [];

  constructor(terminal: Xterm.Terminal) {
    this.#terminal = terminal;
    const service = (terminal as Xterm.Terminal & Internals)._core._bufferService;
    const scroll = service.scroll.bind(service);
    const { buffer, parser } = terminal;
    service.scroll = (eraseStyle, isWrapped): void => {
      if (buffer.active.type === 'normal' && service.buffer.scrollTop === 0)
        this.#add(readTextRow(buffer.normal, 0, terminal.cols, isWrapped));
      scroll(eraseStyle, isWrapped);
    };
    // A handler that returns false lets the emulator act on the sequence too.
    const clearIf = (clears: boolean): false => {
      if (clears) this.#rows = [];
      return false;
    };
    parser.registerCsiHandler({ final: 'J' }, ([what]) => clearIf(what === ERASE_SCROLLBACK));
    parser.registerEscHandler({ final: 'c' }, () => clearIf(true));
  }

  #add(row: TextRow): void {
    if (this.#rows.push(row) > MAX_ROWS) this.#rows.shift();
  }

  /** The oldest is first. */
  rows(): TextRow[] {
    return [...this.#rows];
  }

  #addTop(count: number): void {
    const { buffer, cols } = this.#terminal;
    for (let y = 0; y < count; y++) this.#add(readTextRow(buffer.normal, y, cols));
  }

  /** Resizes the terminal, and keeps the rows that no longer fit. */
  resize(rows: number, cols: number): void {
    const terminal = this.#terminal;
    // Rows go from the bottom as far as the cursor, and then from the top.
    this.#addTop(terminal.buffer.normal.cursorY + 1 - rows);
    terminal.resize(Math.max(cols, terminal.cols), rows);
    if (cols === terminal.cols) return;
    // Lines are wrapped again to fit, which can push more rows off.
    terminal.options.scrollback = MAX_ROWS;
    terminal.resize(cols, rows);
    this.#addTop(terminal.buffer.normal.baseY);
    terminal.options.scrollback = 0;
  }
}
