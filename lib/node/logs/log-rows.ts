// Follows the cursor of a program's logs through the rows above an inline screen, and rewrites each
// write so that it stays within those rows. The logs behave as at the bottom of a terminal.
import { WRAP_OFF, WRAP_ON } from '../../screen/terminal/inline-entry.js';
import { type AnsiParser, Erase, Token } from '../ansi/parser.js';
import { endOf, PLAIN, startOf, withLink, withSgr } from '../ansi/style.js';
import { clusterAt, lengthWithin, widthOf } from '../text/width.js';

const TAB_SIZE = 8;
const [ASCII_SET, LINE_DRAWING_SET] = ['\x1b(B', '\x1b(0'];
/** Terminals disagree about the width of emoji that are made of several code points. */
const DISPUTED = /\u200d|\ufe0f|[\u{1f1e6}-\u{1f1ff}]|[\u{1f3fb}-\u{1f3ff}]/u;
const MAX_REPEATED = 4096;

/** A bell, a command such as a title, a query, the cursor's shape, or a setting of the keyboard. */
const REQUEST = /^(?:\x07|\x1b(?:[\]PX^_k]|\[(?:[<=>]|[?\d;]*(?:[cntu]|\$p| q)$)))/;
const IMAGE = /^\x1b(?:P[\d;]*q|_G|\]1337;|Ptmux;)/;
const PRIVATE_MODES = /^\x1b\[\?([\d;]+)([hl])$/;
/** These move the cursor, switch the screen or frame an update, which is for the screen to do. */
const SCREEN_MODES = new Set([3, 6, 7, 25, 47, 69, 1047, 1048, 1049, 2026]);

const csi = (count: number, final: string): string => (count > 0 ? `\x1b[${count}${final}` : '');

export interface Rewritten {
  /** What to send, or an empty string if no row changes. It ends below the rows. */
  text: string;
  /** Sequences that need no place on the terminal. They are also in `text`, if there is any. */
  requests: string;
  /** How many rows above the screen `text` starts. */
  up: number;
  /** How many more rows it needs, or `NaN` if terminals may differ. */
  added: number;
}

export class LogRows {
  /** The columns in use in each row that the cursor can reach, down to the lowest that it has. */
  #widths = [0];
  /** How many of those rows are above the screen. The screen covers the others, which are blank. */
  #shown = 0;
  #row = 0;
  /** It equals the terminal's width after text that has filled the row. */
  #column = 0;
  #saved = { rowsAboveLowest: 0, column: 0 };
  /**
   * The latest text, from a column that is certain. Printing it again is the only way to be where
   * it ended, also if it has filled the row, or the next write starts with a combining mark.
   */
  #repeated: { column: number; text: string } | undefined;
  #hasDispute = false;
  /** By how many columns a terminal may differ about the cursor's row. */
  #doubt = 0;
  #style = PLAIN;
  #drawsLines = false;
  #wraps = true;

  // These describe the write that is being rewritten.
  #columns = 0;
  #room = 0;
  #sent = '';
  #requests = '';
  #changesRows = false;
  #isExact = true;

  /** Where the cursor of the logs is: how far above the screen, and in which column. */
  get cursor(): [up: number, column: number] {
    return [this.#shown - this.#row, this.#column];
  }

  /** How many blank rows at the end the logs have given up. */
  get spareRows(): number {
    const used = this.#widths.findLastIndex((width) => width > 0) + 1;
    return this.#shown - Math.max(used, this.#row + Number(this.#column > 0));
  }

  /** Call it when the screen has moved up over the spare rows. */
  dropSpareRows(): void {
    this.#shown -= this.spareRows;
  }

  /** The next write starts on a new row, and cannot reach any earlier one. */
  forget(): void {
    this.#widths = [0];
    this.#shown = this.#row = 0;
    this.#moveToColumn(0);
  }

  /** Forgets the rows that have scrolled out of reach, or that a new width has rewrapped. */
  fit(room: number, columns: number): void {
    const limit = columns === this.#columns ? Infinity : Math.min(columns, this.#columns);
    const lost = Math.max(
      this.#shown - room,
      this.#widths.findLastIndex((width) => width >= limit) + 1,
    );
    [this.#room, this.#columns] = [room, columns];
    if (lost > this.#row || this.#column >= limit) return this.forget();
    this.#dropRows(lost);
  }

  /** Reads what was fed to the parser. `hidesCursor` is true if the screen has hidden the cursor. */
  rewrite(parser: AnsiParser, hidesCursor: boolean): Rewritten {
    const [up] = this.cursor;
    const repeated = this.#repeated ?? { column: this.#column, text: this.#pen };
    this.#sent = `\x1b[m${this.#wraps ? WRAP_ON : ''}${csi(repeated.column, 'C')}${repeated.text}`;
    [this.#requests, this.#changesRows, this.#isExact] = ['', false, true];
    let added = 0;
    for (let token; (token = parser.next()) !== Token.END;) {
      const before = this.#shown;
      if (token === Token.OTHER) this.#applyOther(parser.value, hidesCursor);
      else this.#apply(token, parser);
      this.#shown = Math.max(this.#shown, this.#row + Number(this.#column > 0));
      added += this.#shown - before;
      this.#dropRows(Math.min(this.#shown - this.#room, this.#row));
    }
    const plain = endOf(this.#style) + (this.#drawsLines ? ASCII_SET : '');
    const text = `${this.#sent}${plain}\x1b[m\r${'\n'.repeat(this.cursor[0])}${WRAP_OFF}`;
    this.#sent = '';
    return {
      text: this.#changesRows || added > 0 ? text : '',
      requests: this.#requests,
      up,
      added: this.#isExact ? added : NaN,
    };
  }

  get #pen(): string {
    return startOf(this.#style) + (this.#drawsLines ? LINE_DRAWING_SET : '');
  }

  get #cursorColumn(): number {
    return Math.min(this.#column, this.#columns - 1);
  }

  #dropRows(count: number): void {
    if (count <= 0) return;
    this.#widths.splice(0, count);
    this.#shown -= count;
    this.#row -= count;
  }

  #apply(token: Token, { value, count }: AnsiParser): void {
    switch (token) {
      case Token.TEXT:
        return this.#addText(value, count === 1);
      case Token.STYLE:
      case Token.LINK:
        this.#style = (token === Token.STYLE ? withSgr : withLink)(this.#style, value);
        return this.#setPen(value);
      case Token.NEWLINE:
        this.#sent += '\r\n';
        return this.#startNextRow();
      case Token.TAB:
        if (this.#column >= this.#columns) return;
        return this.#moveAcross(TAB_SIZE - (this.#column % TAB_SIZE), value);
      case Token.BACKSPACE:
        return this.#moveAcross(-1, value);
      case Token.MOVE_ACROSS:
        return this.#moveAcross(count, csi(Math.abs(count), count > 0 ? 'C' : 'D'));
      case Token.MOVE_TO_COLUMN:
        return this.#moveTo(this.#row, count);
      case Token.MOVE_DOWN:
        return this.#moveTo(this.#row + count, this.#column);
      case Token.MOVE_TO_LINE:
        return this.#moveTo(this.#row + count, 0);
      case Token.SAVE_CURSOR:
        this.#saved = { rowsAboveLowest: this.#lowest - this.#row, column: this.#column };
        return;
      case Token.RESTORE_CURSOR:
        return this.#moveTo(this.#lowest - this.#saved.rowsAboveLowest, this.#saved.column);
      case Token.ERASE_DOWN:
        return this.#eraseDown();
      case Token.ERASE_IN_LINE:
        return this.#eraseInLine(count, value);
      default:
        return this.#erase(value, this.#cursorColumn, this.#cursorColumn + count);
    }
  }

  /** A sequence that is not known to be harmless could erase logs or the screen, and is dropped. */
  #applyOther(sequence: string, hidesCursor: boolean): void {
    const [, numbers, final] = PRIVATE_MODES.exec(sequence) ?? [];
    for (const mode of numbers?.split(';').map(Number) ?? []) {
      const showsCursor = mode === 25 && final === 'h' && !hidesCursor;
      if (showsCursor || !SCREEN_MODES.has(mode)) this.#request(`\x1b[?${mode}${final}`);
      if (mode !== 7) continue;
      this.#wraps = final === 'h';
      this.#sent += this.#wraps ? WRAP_ON : WRAP_OFF;
    }
    if (sequence === ASCII_SET || sequence === LINE_DRAWING_SET) {
      this.#drawsLines = sequence === LINE_DRAWING_SET;
      this.#setPen(sequence);
    } else if (REQUEST.test(sequence)) {
      this.#request(sequence);
    }
    if (!IMAGE.test(sequence)) return;
    // Only the terminal knows how many rows an image takes.
    [this.#changesRows, this.#isExact] = [true, false];
  }

  #request(sequence: string): void {
    this.#sent += sequence;
    this.#requests += sequence;
  }

  #setPen(sequence: string): void {
    this.#sent += sequence;
    this.#addRepeated(sequence);
  }

  #addRepeated(text: string): void {
    if (this.#repeated) this.#repeated.text += text;
    if ((this.#repeated?.text.length ?? 0) > MAX_REPEATED) this.#repeated = undefined;
  }

  #addText(text: string, isAscii: boolean): void {
    this.#sent += text;
    this.#changesRows = true;
    for (let rest = text; ;) {
      const room = this.#columns - this.#column;
      const length = isAscii ? Math.min(rest.length, room) : lengthWithin(rest, room);
      if (length > 0) this.#advanceOver(rest.slice(0, length), isAscii);
      if (this.#doubt > 0 && (length < rest.length || this.#column + this.#doubt > this.#columns))
        this.#isExact = false;
      if (length === rest.length) return;
      // A wide character does not fit in a terminal of one column.
      if (!this.#wraps || (length === 0 && room === this.#columns)) break;
      this.#widths[this.#row] = this.#columns;
      this.#startNextRow();
      rest = rest.slice(length);
      this.#isExact &&= isAscii;
    }
    this.#moveToColumn(this.#columns - 1);
  }

  #advanceOver(text: string, isAscii: boolean): void {
    const start = this.#column;
    this.#column += isAscii ? text.length : widthOf(text);
    this.#widths[this.#row] = Math.max(this.#widths[this.#row] ?? 0, this.#column);
    if (!isAscii) this.#doubt += text.replace(/[ -~]/g, '').length;
    const isDisputed = !isAscii && DISPUTED.test(text);
    const [last] = isDisputed ? [0] : clusterAt(text, text.length - 1);
    const lastWidth = widthOf(text.slice(last));
    const joinsEarlier = lengthWithin(text.slice(last), 0) > 0;
    if (this.#repeated && (this.#hasDispute || joinsEarlier)) this.#addRepeated(text);
    else {
      const column = Math.max(this.#column - lastWidth, start);
      this.#repeated = { column, text: this.#pen + text.slice(last) };
    }
    this.#hasDispute ||= isDisputed;
  }

  get #lowest(): number {
    return this.#widths.length - 1;
  }

  #startNextRow(): void {
    if (this.#row++ === this.#lowest) this.#widths.push(0);
    this.#moveToColumn(0);
    this.#doubt = 0;
  }

  #moveToColumn(column: number): void {
    this.#column = Math.max(Math.min(column, this.#columns - 1), 0);
    this.#repeated = undefined;
    this.#hasDispute = false;
    if (this.#column === 0) this.#doubt = 0;
  }

  #moveAcross(count: number, sequence: string): void {
    this.#sent += sequence;
    this.#moveToColumn(this.#cursorColumn + count);
  }

  #moveTo(wantedRow: number, column: number): void {
    const row = Math.max(Math.min(wantedRow, this.#lowest), 0);
    this.#moveToColumn(column);
    // A line feed makes room at the bottom of the terminal, where a move would stop short.
    this.#sent += csi(this.#row - row, 'A') + '\n'.repeat(Math.max(row - this.#row, 0));
    this.#sent += `\r${csi(this.#column, 'C')}`;
    this.#row = row;
  }

  #eraseInLine(part: Erase, sequence: string): void {
    const from = part === Erase.TO_END ? this.#column : 0;
    this.#erase(sequence, from, part === Erase.TO_START ? this.#column + 1 : Infinity);
  }

  #erase(sequence: string, from: number, to: number): void {
    const width = this.#widths[this.#row] ?? 0;
    const hasColor = this.#style.bg >= 0;
    // A blank row may be the screen's first.
    if (width === 0 && !hasColor) return;
    this.#sent += sequence;
    this.#changesRows = true;
    this.#shown = Math.max(this.#shown, this.#row + 1);
    if (hasColor) this.#widths[this.#row] = Math.max(width, 1);
    else if (to >= width) this.#widths[this.#row] = Math.min(width, from);
    if (from < this.#column) this.#repeated = undefined;
  }

  /** It erases row by row, because the terminal's own sequence would erase the screen too. */
  #eraseDown(): void {
    this.#eraseInLine(Erase.TO_END, '\x1b[K');
    const count = this.#widths.findLastIndex((width) => width > 0) - this.#row;
    if (count <= 0) return;
    this.#sent += '\x1b[B\x1b[2K'.repeat(count) + csi(count, 'A');
    this.#widths.fill(0, this.#row + 1);
    this.#changesRows = true;
  }
}
