// Draws a program's output in a window, wrapping and scrolling as a terminal would.
import { native } from '../../native/load.js';
import { ERR, OK } from '../../core/status.js';
import { drawText } from '../../text/draw.js';
import type { WindowState } from '../../screen/state.js';
import { BLANK_CELL, drawToEdge } from '../text/row.js';
import { AnsiLine, type LineOutput, type Span } from './line.js';
import { StyledRendition } from './rendition.js';
import { type AnsiStyle, PLAIN } from './style.js';
import type { StyledParser } from './styled-parser.js';

class WindowOutput implements LineOutput {
  readonly #line = new AnsiLine(this, 0);
  #rendition!: StyledRendition;
  /** Where this has left the window's cursor. */
  #y = -1;
  #x = -1;
  /** The output has run past the last row of a window that does not scroll. */
  #isFull = false;

  constructor(private readonly win: WindowState) {}

  /** Draws a text that is complete, so a full row wraps at once. It can erase only its own cells. */
  addWhole(parser: StyledParser): number {
    const line = this.#line;
    if (this.#begin() && line.column < line.width) line.start(line.margin, line.column);
    const fits = parser.applyTo(line) && (line.column < line.width || line.endRow(false));
    this.#finish();
    return fits ? OK : ERR;
  }

  /** Draws the next piece of a stream. */
  addPiece(parser: StyledParser): void {
    this.#begin();
    this.#isFull ||= !parser.applyTo(this.#line);
    // Its styles still count, once the application has made room.
    while (this.#isFull && parser.next());
    this.#finish();
  }

  /** Draws a stream's last piece, and wraps a full row. Returns false if there was neither. */
  endStream(parser: StyledParser): boolean {
    if (parser.rest === '' && this.#line.column < this.#line.width) return false;
    if (!this.#isFull) this.addWhole(parser);
    return true;
  }

  /** Returns whether the line continues, which it does if nothing else has moved the cursor. */
  #begin(): boolean {
    const { win } = this;
    const line = this.#line;
    const y = native.getcury(win.id);
    const x = native.getcurx(win.id);
    const width = native.getmaxx(win.id);
    const continues = y === this.#y && x === this.#x && line.end <= width;
    this.#rendition = new StyledRendition(win);
    line.width = width;
    if (continues) return true;
    this.#y = y;
    this.#x = x;
    this.#isFull = false;
    line.start(x);
    return false;
  }

  #finish(): void {
    this.#moveTo(Math.min(this.#line.column, this.#line.width - 1));
    this.#rendition.restore();
  }

  #moveTo(x: number): void {
    if (x !== this.#x) native.wmove(this.win.id, this.#y, (this.#x = x));
  }

  draw({ x, width, text, style }: Span): void {
    this.#moveTo(x);
    this.#rendition.use(style);
    const reachesEdge = x + width >= this.#line.width;
    if (reachesEdge) drawToEdge(this.win, text);
    else drawText(this.win, text);
    this.#x = reachesEdge ? -1 : x + width;
  }

  erase(from: number, to: number, style: AnsiStyle): void {
    const count = Math.min(to, this.#line.width) - from;
    if (count <= 0) return;
    this.#moveTo(from);
    this.#rendition.useForErasing(style);
    native.whline_set(this.win, BLANK_CELL, count);
  }

  endRow(isNewline: boolean): boolean {
    const { win } = this;
    const { end, width, fill } = this.#line;
    let result: number;
    if (isNewline && !fill && end < width) {
      // As in curses, a newline also clears the rest of its row.
      this.#moveTo(end);
      this.#rendition.use(PLAIN);
      result = drawText(win, '\n');
    } else if (this.#y === native.wgetscrreg(win)[1]) {
      result = native.wscrl(win, 1);
      if (result === OK) native.wmove(win.id, this.#y, 0);
    } else {
      result = native.wmove(win.id, this.#y + 1, 0);
    }
    if (result === ERR) return false;
    this.#y = native.getcury(win.id);
    this.#x = 0;
    return true;
  }
}

const outputs = new WeakMap<WindowState, WindowOutput>();

/** A window has one, so that a child's standard output and error share their line. */
export function outputOf(win: WindowState): WindowOutput {
  let output = outputs.get(win);
  if (output === undefined) outputs.set(win, (output = new WindowOutput(win)));
  return output;
}
