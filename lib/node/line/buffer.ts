// The line being edited, with its cursor, and the earlier lines that can take its place.
import { LineText } from './text.js';
import { UndoList } from './undo.js';

/** An emoji or flag is typed in parts, and its first part must not jump over the next one. */
const MAY_CONTINUE = /[\u200d\u{1f1e6}-\u{1f1ff}]$/u;

/** A line keeps its edits, and its own undo list, while another line is shown. */
interface Line {
  readonly text: LineText;
  readonly edits: UndoList;
}

const lineOf = (text: string): Line => ({ text: new LineText(text), edits: new UndoList() });

export class LineBuffer {
  /** In code units, and between clusters except while one is being typed. */
  cursor: number;
  /** Counts the changes of the text, which would take long to compare. */
  changes = 0;
  #line: Line;
  /** The new line, and then the history. */
  readonly #lines: (Line | string)[];
  #index = 0;
  #killed = '';
  /** Kills in a row are yanked back as one. */
  #kill: 'now' | 'previous' | undefined;

  /** A secret line keeps nothing that was deleted, and does not show where its words end. */
  constructor(
    initial: string,
    history: readonly string[],
    private readonly isSecret: boolean,
  ) {
    this.#line = lineOf(initial);
    this.#lines = [this.#line, ...history];
    this.cursor = initial.length;
  }

  get text(): LineText {
    return this.#line.text;
  }

  /** Call this before each key or paste. */
  beginCommand(): void {
    this.#kill = this.#kill === 'now' ? 'previous' : undefined;
  }

  /** The far edge of the first word before the cursor, with -1, or after it, with 1. */
  wordEdge(direction: -1 | 1, word: RegExp): number {
    const { text } = this;
    const limit = direction < 0 ? 0 : text.length;
    let [at, inWord] = [this.isSecret ? limit : this.cursor, false];
    while (at !== limit) {
      const to = direction < 0 ? text.previous(at) : text.next(at);
      if (word.test(text.slice(Math.min(at, to), Math.max(at, to)))) inWord = true;
      else if (inWord) break;
      at = to;
    }
    return at;
  }

  /** Puts `inserted` in place of a range, and the cursor after it. Returns what was there. */
  replace(start: number, end: number, inserted: string, cursorOnUndo = end): string {
    const removed = this.text.slice(start, end);
    if (!this.isSecret && (removed !== '' || inserted !== ''))
      this.#line.edits.add(start, removed, inserted, cursorOnUndo);
    this.text.replace(start, end, inserted);
    if (removed !== inserted) this.changes++;
    const after = start + inserted.length;
    this.cursor = MAY_CONTINUE.test(inserted) ? after : this.text.boundaryFrom(after);
    return removed;
  }

  move(to: number): void {
    this.cursor = to;
  }

  insert(text: string): void {
    this.replace(this.cursor, this.cursor, text);
  }

  delete(to: number): string {
    return this.replace(Math.min(this.cursor, to), Math.max(this.cursor, to), '');
  }

  kill(to: number): void {
    const isBackward = to < this.cursor;
    const removed = this.delete(to);
    if (this.isSecret || removed === '') return;
    const earlier = this.#kill === 'previous' ? this.#killed : '';
    this.#killed = isBackward ? removed + earlier : earlier + removed;
    this.#kill = 'now';
  }

  yank(): void {
    this.insert(this.#killed);
  }

  /** Swaps the clusters around the cursor, or at the end of the line the last two. */
  transpose(): void {
    const { text, cursor } = this;
    const middle = cursor === text.length ? text.previous(cursor) : cursor;
    if (middle === 0) return;
    const [start, end] = [text.previous(middle), text.next(middle)];
    this.replace(start, end, text.slice(middle, end) + text.slice(start, middle), middle);
  }

  undo(): void {
    const edit = this.#line.edits.take();
    if (edit === undefined) return;
    if (this.text.slice(edit.start, edit.end) !== edit.removed) this.changes++;
    this.text.replace(edit.start, edit.end, edit.removed);
    this.cursor = this.text.boundaryFrom(edit.cursor);
  }

  /** Goes to an older line with 1, and to a newer one with -1. */
  recall(direction: -1 | 1): void {
    const line = this.#lines[this.#index + direction];
    if (line === undefined) return;
    const before = String(this.text);
    this.#index += direction;
    this.#lines[this.#index] = this.#line = typeof line === 'string' ? lineOf(line) : line;
    this.cursor = this.text.length;
    if (String(this.text) !== before) this.changes++;
  }
}
