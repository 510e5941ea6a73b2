// One line of a program's output, and what text and controls do to it on a terminal. It remembers
// which cells the output has drawn, because erasing must leave all others alone.
import { TABSIZE } from '../../core/variables.js';
import { codePointOf } from '../../text/code-points.js';
import { columnsOf } from '../../text/emoji.js';
import { A_BOLD, A_UNDERLINE } from '../../curses/constants/attributes.js';
import { leadingMarks, lengthWithin, widthOf } from '../text/width.js';
import { type AnsiParser, Erase, Token } from './parser.js';
import { type AnsiStyle, PLAIN } from './style.js';

/** Text in one style. */
export interface Span {
  readonly x: number;
  readonly width: number;
  readonly text: string;
  readonly style: AnsiStyle;
}

/** What shows a line. It is told of each change. */
export interface LineOutput {
  draw(span: Span): void;
  /** Blanks the columns from `from` up to `to`, which may be `Infinity`. */
  erase(from: number, to: number, style: AnsiStyle): void;
  /** Goes on to the next row. It returns false if there is none. */
  endRow(isNewline: boolean): boolean;
}

/** Curses keeps four marks in a cell. This leaves room for those that the `emoji` option omits. */
const MAX_CELL_LENGTH = 32;

export class AnsiLine {
  /** It equals `width` after text that has filled the row. Only more text then wraps. */
  column = 0;
  /** Where the output starts in this row. It cannot move to the left of that. */
  margin = 0;
  /** The column after the last one that is drawn. */
  end = 0;
  /** Where a background colour starts that erasing has carried to the edge. */
  fill: { from: number; style: AnsiStyle } | undefined;
  /** The character in each column. A wide character is in both of its columns. */
  #cells: (Span | undefined)[] = [];
  /** Most lines only grow at their end, so text is split into cells only once that is needed. */
  #spans: Span[] | undefined;
  /** Nothing is drawn to the left of this column. */
  #first = 0;
  #savedColumn = 0;
  /** The end of the text that was drawn last, while only backspaces have followed it. */
  #textEnd = -1;
  #backspaces = 0;

  constructor(
    private readonly output: LineOutput,
    public width = Infinity,
  ) {}

  /** Forgets what was drawn, and puts the cursor in `column`. */
  start(margin: number, column = margin): void {
    this.margin = this.#savedColumn = margin;
    this.column = this.end = this.#first = column;
    this.fill = undefined;
    this.#textEnd = -1;
    this.#spans = undefined;
    if (this.#cells.length > 0) this.#cells = [];
  }

  /** The characters that are drawn, from left to right. */
  get characters(): Span[] {
    return this.#splitSpans().filter((cell, x): cell is Span => cell?.x === x);
  }

  /** Applies the parser's latest token. It returns false if the output has no row left for it. */
  apply(token: Token, { value, count }: AnsiParser, style: AnsiStyle): boolean {
    if (token === Token.TEXT) return this.#addText(value, count === 1, style);
    if (token === Token.NEWLINE) return this.endRow(true);
    if (token === Token.ERASE_IN_LINE) this.#eraseInLine(count, style);
    else if (token === Token.ERASE_DOWN) this.#eraseInLine(Erase.TO_END, PLAIN);
    else if (token === Token.ERASE_COLUMNS) this.#eraseColumns(count, style);
    else if (token === Token.BACKSPACE) this.#backspace();
    else if (token === Token.TAB) this.#tab();
    else if (token === Token.MOVE_TO_COLUMN) this.#moveTo(this.margin + count);
    else if (token === Token.MOVE_ACROSS) this.#moveTo(this.#cursor + count);
    else if (token === Token.MOVE_TO_LINE) this.#moveTo(this.margin);
    else if (token === Token.SAVE_CURSOR) this.#savedColumn = this.#cursor;
    else if (token === Token.RESTORE_CURSOR) this.#moveTo(this.#savedColumn);
    return true;
  }

  endRow(isNewline: boolean): boolean {
    if (!this.output.endRow(isNewline)) return false;
    this.start(0);
    return true;
  }

  get #cursor(): number {
    return Math.min(this.column, this.width - 1);
  }

  #moveTo(column: number): void {
    this.column = Math.max(Math.min(column, this.width - 1), this.margin);
    this.#textEnd = -1;
  }

  #backspace(): void {
    this.column = Math.max(this.#cursor - 1, this.margin);
    this.#backspaces++;
  }

  /** As in curses, a tab blanks the cells that it passes, unless this output has drawn them. */
  #tab(): void {
    if (this.column >= this.width) return;
    const stop = Math.min(this.column + TABSIZE - (this.column % TABSIZE), this.width - 1);
    const from = Math.max(this.column, this.end);
    if (from < stop && !this.fill) this.#put(from, stop - from, ' '.repeat(stop - from), PLAIN);
    this.#moveTo(stop);
  }

  #addText(text: string, isAscii: boolean, style: AnsiStyle): boolean {
    let rest = this.#backspaces > 0 ? this.#overstrike(text, style) : text;
    if (!isAscii) rest = this.#joinMarks(rest);
    while (rest !== '') {
      const room = this.width - this.column;
      const length = isAscii ? Math.min(rest.length, room) : lengthWithin(rest, room);
      if (length > 0) {
        const part = length === rest.length ? rest : rest.slice(0, length);
        const width = isAscii ? length : widthOf(part);
        this.#put(this.column, width, part, style);
        this.#textEnd = this.column += width;
        rest = length === rest.length ? '' : rest.slice(length);
        continue;
      }
      // A wide character leaves the last column blank, and does not fit at all in a single column.
      if (room > 0) this.#put(this.column, room, ' '.repeat(room), PLAIN);
      if (room === this.width || !this.endRow(false)) return false;
    }
    return true;
  }

  /**
   * A manual page prints a character over itself for bold, and over `_` for an underline. Returns
   * the rest of the text.
   */
  #overstrike(text: string, style: AnsiStyle): string {
    const under = this.#splitSpans()[this.#textEnd - 1];
    const backspaces = this.#backspaces;
    this.#backspaces = 0;
    if (under === undefined || backspaces > under.width) return text;
    const over = String.fromCodePoint(codePointOf(text));
    const width = columnsOf(codePointOf(text));
    const isSame = under.text.startsWith(over);
    if (!isSame && ((under.text !== '_' && over !== '_') || width === 0)) return text;
    if (under.x + width > this.width) {
      this.#erase(under.x, under.x + 1, PLAIN);
      this.column = under.x;
      return text;
    }
    const on =
      style.on | (under.style.on & (A_BOLD | A_UNDERLINE)) | (isSame ? A_BOLD : A_UNDERLINE);
    const shown = over === '_' ? under : { text: over, width };
    this.#put(under.x, shown.width, shown.text, { ...style, on });
    this.#textEnd = this.column = under.x + shown.width;
    return text.slice(over.length);
  }

  /** Adds the marks that start `text` to the character before the cursor, and returns the rest. */
  #joinMarks(text: string): string {
    const length = leadingMarks(text);
    if (length === 0) return text;
    const base = this.#splitSpans()[this.column - 1];
    const marks = text.slice(0, length);
    if (base && base.text.length < MAX_CELL_LENGTH) {
      this.#put(base.x, base.width, base.text + marks, base.style);
    } else if (this.column > this.margin && this.column === this.#first) {
      // An earlier call has drawn that character.
      this.output.draw({ x: this.column, width: 0, text: marks, style: PLAIN });
    }
    return text.slice(length);
  }

  #put(x: number, width: number, text: string, style: AnsiStyle): void {
    if (x < this.end) this.#eraseCutCharacters(x, x + width);
    const span = { x, width, text, style };
    this.#remember(span);
    this.#first = Math.min(this.#first, x);
    this.end = Math.max(this.end, x + width);
    this.output.draw(span);
  }

  #remember(span: Span): void {
    if (this.#spans) this.#spans.push(span);
    else this.#spans = [span];
  }

  #splitSpans(): (Span | undefined)[] {
    const cells = this.#cells;
    for (const { x: start, text, style } of this.#spans ?? []) {
      let [x, cell] = [start, undefined as Span | undefined];
      for (const character of text) {
        const width = columnsOf(codePointOf(character));
        cell =
          width === 0 && cell
            ? { ...cell, text: cell.text + character }
            : { x, width, text: character, style };
        x += width;
        for (let column = cell.x; column < x; column++) cells[column] = cell;
      }
    }
    this.#spans = undefined;
    return cells;
  }

  /** A wide character that loses one of its columns loses both. */
  #eraseCutCharacters(from: number, to: number): void {
    const cells = this.#splitSpans();
    for (const edge of [from, to]) {
      const cell = cells[edge];
      if (cell === undefined || cell.x === edge) continue;
      this.output.erase(cell.x, cell.x + cell.width, PLAIN);
      cells.fill(undefined, cell.x, cell.x + cell.width);
    }
  }

  #eraseColumns(count: number, style: AnsiStyle): void {
    this.#moveTo(this.column);
    this.#erase(this.column, this.column + count, style);
  }

  #eraseInLine(part: Erase, style: AnsiStyle): void {
    const from = part === Erase.TO_END ? this.column : 0;
    this.#erase(from, part === Erase.TO_START ? this.column + 1 : Infinity, style);
    if (part === Erase.TO_START) return;
    this.fill = this.fill && this.fill.from < from ? this.fill : undefined;
    if (part === Erase.ALL || style.bg < 0 || from >= this.width) return;
    this.output.erase(from, Infinity, style);
    this.fill = { from: this.fill?.from ?? from, style };
  }

  #erase(start: number, end: number, style: AnsiStyle): void {
    this.#textEnd = -1;
    if (this.fill && this.fill.from < end)
      this.output.erase(Math.max(start, this.fill.from), end, style);
    const [from, to] = [Math.max(start, this.#first), Math.min(end, this.end)];
    if (from >= to) return;
    this.#eraseCutCharacters(from, to);
    const cells = this.#cells;
    for (let x = from; x < to; x++) {
      const left = x;
      while (x < to && cells[x] !== undefined) x++;
      if (x === left) continue;
      this.output.erase(left, x, style);
      cells.fill(undefined, left, x);
      // A blank that has a colour is still something that this output has drawn.
      const blanks = { x: left, width: x - left, text: ' '.repeat(x - left) };
      if (style.bg >= 0) this.#remember({ ...blanks, style: { ...PLAIN, bg: style.bg } });
    }
    if (style.bg >= 0) return;
    if (to === this.end) this.end = from;
    else if (from === this.#first) this.#first = to;
  }
}
