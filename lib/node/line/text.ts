// The text of a line, stored so that an edit or a step takes the same time however long it is.
import { clusterAt } from '../text/width.js';

/** How far the search for a cluster's edge looks, in code units. It holds whole flags. */
const CONTEXT = 128;
/** How far edits can stray before the text is cut into new parts. */
const MARGIN = 512;

/** Positions are in code units. */
export class LineText {
  // Changing a string copies it, so only the short middle part is changed.
  #head = '';
  #middle = '';
  #tail: string;

  constructor(text: string) {
    this.#tail = text;
  }

  get length(): number {
    return this.#head.length + this.#middle.length + this.#tail.length;
  }

  toString(): string {
    return this.#head + this.#middle + this.#tail;
  }

  slice(start: number, end: number): string {
    const offset = this.#bringToMiddle(start, end);
    return this.#middle.slice(start - offset, end - offset);
  }

  replace(start: number, end: number, text: string): void {
    const offset = this.#bringToMiddle(start, end);
    this.#middle = this.#middle.slice(0, start - offset) + text + this.#middle.slice(end - offset);
  }

  /** The start of the cluster that has the code unit before `at`. */
  previous(at: number): number {
    const start = Math.max(at - CONTEXT, 0);
    return at === 0 ? 0 : start + clusterAt(this.slice(start, at), at - 1 - start)[0];
  }

  /** The end of the cluster that starts at `at`. */
  next(at: number): number {
    return at + clusterAt(this.slice(at, Math.min(at + CONTEXT, this.length)), 0)[1];
  }

  /** `at` if it is between two clusters, and otherwise the end of the cluster around it. */
  boundaryFrom(at: number): number {
    return at === 0 || at === this.length ? at : Math.max(this.next(this.previous(at)), at);
  }

  /** Returns the position at which the middle part then starts. */
  #bringToMiddle(start: number, end: number): number {
    const [from, to] = [this.#head.length, this.#head.length + this.#middle.length];
    if (from <= start && end <= to && to - from <= end - start + 4 * MARGIN) return from;
    const [left, right] = [Math.max(start - MARGIN, 0), end + MARGIN];
    [this.#head, this.#middle, this.#tail] = [
      this.#join(0, left),
      this.#join(left, right),
      this.#join(right, Infinity),
    ];
    return left;
  }

  #join(start: number, end: number): string {
    let [joined, offset] = ['', 0];
    for (const part of [this.#head, this.#middle, this.#tail]) {
      const [from, to] = [Math.max(start - offset, 0), Math.min(end - offset, part.length)];
      // Even a slice of the whole of a joined string would copy it.
      if (from < to) joined += to - from === part.length ? part : part.slice(from, to);
      offset += part.length;
    }
    return joined;
  }
}
