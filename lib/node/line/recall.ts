// The two ways to put other text in a line: earlier lines, and completions.
import { clusterAt } from '../text/width.js';
import type { LineBuffer } from './buffer.js';

export class History {
  /** The new line is first. Each keeps its edits until the line is entered. */
  readonly #lines: string[];
  #index = 0;

  constructor(earlier: readonly string[]) {
    this.#lines = ['', ...earlier];
  }

  /** Goes to an older line with 1, and to a newer one with -1. */
  step(line: LineBuffer, direction: number): void {
    const text = this.#lines[this.#index + direction];
    if (text === undefined) return;
    this.#lines[this.#index] = line.text;
    this.#index += direction;
    line.move(0);
    line.replace(line.text.length, text);
  }
}

function sharedStart([first = '', ...others]: readonly string[]): string {
  let length = first.length;
  for (const other of others) while (!other.startsWith(first.slice(0, length))) length--;
  for (const match of [first, ...others]) length = clusterAt(match, length)[0];
  return first.slice(0, length);
}

/** One round of completion, which lasts until another key is pressed. */
export class Completions {
  readonly #start: number;
  readonly #after: string;
  #index: number | undefined;

  constructor(
    private readonly line: LineBuffer,
    private readonly matches: readonly string[],
    private readonly substring: string,
  ) {
    this.#start = Math.max(line.cursor - substring.length, 0);
    this.#after = line.text.slice(line.cursor);
  }

  /** With one match the round is over, and the next Tab asks the completer again. */
  get canCycle(): boolean {
    return this.matches.length > 1;
  }

  /** Inserts what the matches share, or if that adds nothing, starts to cycle. */
  begin(direction: number): void {
    const shared = sharedStart(this.matches);
    if (shared.length > this.substring.length) this.#insert(shared);
    else this.cycle(direction);
  }

  cycle(direction: number): void {
    const { length } = this.matches;
    if (length === 0) return;
    this.#index = ((this.#index ?? (direction > 0 ? -1 : 0)) + direction + length) % length;
    this.#insert(this.matches[this.#index] ?? '');
  }

  #insert(text: string): void {
    this.line.move(this.#start);
    this.line.replace(this.line.text.length - this.#after.length, text);
  }
}
