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

/** The text is kept in a buffer that is reused, because the collector frees old strings late. */
interface KeptRow {
  buffer: Buffer;
  length: number;
  wraps: boolean;
}

export class Scrollback {
  readonly #terminal: Xterm.Terminal;
  /** When it is full, the newest row overwrites the oldest. */
  #ring: KeptRow[] = [];
  #total = 0;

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
      if (clears) [this.#ring, this.#total] = [[], 0];
      return false;
    };
    parser.registerCsiHandler({ final: 'J' }, ([what]) => clearIf(what === ERASE_SCROLLBACK));
    parser.registerEscHandler({ final: 'c' }, () => clearIf(true));
  }

  #add({ text, wraps }: TextRow): void {
    const length = Buffer.byteLength(text);
    const row = (this.#ring[this.#total++ % MAX_ROWS] ??= {
      buffer: Buffer.allocUnsafe(length),
      length,
      wraps,
    });
    if (row.buffer.length < length) row.buffer = Buffer.allocUnsafe(length);
    row.length = row.buffer.write(text);
    row.wraps = wraps;
  }

  /** The oldest is first. */
  rows(): TextRow[] {
    const oldest = this.#total % MAX_ROWS;
    return [...this.#ring.slice(oldest), ...this.#ring.slice(0, oldest)].map(
      ({ buffer, length, wraps }) => ({ text: buffer.toString('utf8', 0, length), wraps }),
    );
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
