import { native } from '../../native/load.js';
import type { Bytes, Cell, Id } from '../../native/types.js';
import { MAX_SIDE } from '../../core/check.js';
import { cellsToDraw, cellToDraw } from '../../text/draw.js';
import { ScreenState, WindowState } from '../../screen/state.js';
import { DamagedDump, type DumpHeader, parseCells, parseHeader } from './parse.js';

const PAD_FLAG = 0x10;
const CHUNK_BYTES = 65536;
/** More than the widest row can take, with a new rendition and four marks in every cell. */
const MAX_LINE_BYTES = 2 ** 23;
const OPTIONS = {
  _clear: native.clearok,
  _idcok: native.idcok,
  _idlok: native.idlok,
  _immed: native.immedok,
  _leaveok: native.leaveok,
  _notimeout: native.notimeout,
  _scroll: native.scrollok,
  _sync: native.syncok,
};

/** Reads lines, and leaves the descriptor just after the last one, where another dump may start. */
class LineReader {
  readonly #fs = process.getBuiltinModule('node:fs');
  readonly #chunk: Buffer;
  #unread: Bytes = '';

  constructor(private readonly fd: number) {
    this.#chunk = Buffer.alloc(this.#fs.fstatSync(fd).isFile() ? CHUNK_BYTES : 1);
  }

  next(): Bytes {
    let line = '';
    for (;;) {
      const end = this.#unread.indexOf('\n');
      line += end < 0 ? this.#unread : this.#unread.slice(0, end);
      this.#unread = end < 0 ? '' : this.#unread.slice(end + 1);
      if (end >= 0) return line;
      this.#unread = this.#chunk.toString('latin1', 0, this.#fs.readSync(this.fd, this.#chunk));
      if (this.#unread === '') throw new DamagedDump('it ends early');
      if (line.length > MAX_LINE_BYTES || this.#unread.startsWith('\0'))
        throw new DamagedDump('it is not text');
    }
  }

  close(): void {
    native.unread(this.fd, this.#unread.length);
  }
}

function drawRows(id: Id, rows: number, lines: LineReader): void {
  let previous: Cell | undefined;
  for (let y = 0; y < rows; y++) {
    const line = lines.next();
    const label = `${y + 1}:`;
    if (!line.startsWith(label)) throw new DamagedDump(`row ${y + 1} is missing`);
    const cells = parseCells(line.slice(label.length), previous);
    previous = cells.at(-1) ?? previous;
    native.wmove(id, y, 0);
    native.wadd_wchnstr(id, cellsToDraw(cells.slice(0, MAX_SIDE)), -1);
  }
}

function applySettings(id: Id, { number, flag, cell }: DumpHeader): void {
  native.wbkgrndset(id, cellToDraw(cell('_bkgrnd')));
  native.wattr_set(id, cell('_attrs').attrs, Math.max(number('_color'), 0));
  native.wsetscrreg(id, number('_regtop'), number('_regbottom'));
  native.wtimeout(id, number('_delay'));
  native.wmove(id, number('_cury'), number('_curx'));
  for (const [field, set] of Object.entries(OPTIONS)) set(id, flag(field));
  if (flag('_use_keypad')) native.keypad(id, true);
}

function build(screen: ScreenState, lines: LineReader): WindowState {
  const header = parseHeader(() => lines.next());
  const { rows, cols, number } = header;
  const [y, x] = [number('_begy'), number('_begx')];
  if (Math.max(y, x) > MAX_SIDE) throw new DamagedDump('its position is past the limits');
  const id =
    number('_flags') & PAD_FLAG ? native.newpad(rows, cols) : native.newwin(rows, cols, y, x);
  if (id === 0) throw new DamagedDump('no window can be made at its position');
  const win = new WindowState(id, screen);
  try {
    drawRows(id, rows, lines);
    applySettings(id, header);
    return win;
  } catch (error) {
    win.release();
    throw error;
  }
}

/** Makes a window from the dump that `fd` is at. Throws DamagedDump, or the system's error. */
export function loadWindow(screen: ScreenState, fd: number): WindowState {
  const lines = new LineReader(fd);
  try {
    return build(screen, lines);
  } finally {
    lines.close();
  }
}
