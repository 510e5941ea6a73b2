// A line being edited, and what each key does to it.
import type { KeyEvent } from '../events/types.js';
import { clusterAt } from '../text/width.js';

// As a literal, its sets would be built at import.
const wordPattern = (): RegExp => new RegExp('[\\p{L}\\p{N}\\p{M}]', 'u');
const NOT_BLANK = /\S/;

/** The code units that `characters` start with, up to the end of their first word. */
function throughWord(characters: string[], word: RegExp): number {
  let [length, inWord] = [0, false];
  for (const character of characters) {
    if (word.test(character)) inWord = true;
    else if (inWord) break;
    length += character.length;
  }
  return length;
}

export class LineBuffer {
  /** In code units, and always between clusters. */
  cursor: number;
  #killed = '';
  /** The line as the latest kill left it. Kills in a row are yanked back as one. */
  #afterKill: { text: string; cursor: number } | undefined;

  /** A secret line is never kept for yanking, and does not show where its words end. */
  constructor(
    public text: string,
    private readonly isSecret = false,
  ) {
    this.cursor = text.length;
  }

  get previous(): number {
    return this.cursor === 0 ? 0 : clusterAt(this.text, this.cursor - 1)[0];
  }

  get next(): number {
    return clusterAt(this.text, this.cursor)[1];
  }

  wordStart(word: RegExp): number {
    if (this.isSecret) return 0;
    const before = Array.from(this.text.slice(0, this.cursor)).reverse();
    return clusterAt(this.text, this.cursor - throughWord(before, word))[0];
  }

  wordEnd(): number {
    if (this.isSecret) return this.text.length;
    const after = Array.from(this.text.slice(this.cursor));
    return this.#boundaryFrom(this.cursor + throughWord(after, wordPattern()));
  }

  #boundaryFrom(at: number): number {
    return at === 0 ? 0 : clusterAt(this.text, at - 1)[1];
  }

  /** Puts `text` in place of what is between the cursor and `to`, and returns that. */
  replace(to: number, text = ''): string {
    const [start, end] = [Math.min(this.cursor, to), Math.max(this.cursor, to)];
    const removed = this.text.slice(start, end);
    this.text = this.text.slice(0, start) + text + this.text.slice(end);
    this.cursor = this.#boundaryFrom(start + text.length);
    return removed;
  }

  move(to: number): void {
    this.cursor = to;
  }

  insert(text: string): void {
    this.replace(this.cursor, text);
  }

  kill(to: number): void {
    if (this.isSecret) return void this.replace(to);
    if (to === this.cursor) return;
    const continues = this.#afterKill?.text === this.text && this.#afterKill.cursor === this.cursor;
    const earlier = continues ? this.#killed : '';
    this.#killed = to < this.cursor ? this.replace(to) + earlier : earlier + this.replace(to);
    this.#afterKill = { text: this.text, cursor: this.cursor };
  }

  yank(): void {
    this.insert(this.#killed);
  }

  /** Swaps the clusters around the cursor, or at the end of the line the last two. */
  transpose(): void {
    if (this.cursor === this.text.length && this.previous > 0) this.cursor = this.previous;
    const { text, cursor, previous, next } = this;
    if (cursor === 0) return;
    this.cursor = previous;
    this.replace(next, text.slice(cursor, next) + text.slice(previous, cursor));
  }
}

type Motion = (line: LineBuffer) => number;

const MOTIONS = {
  previous: (line): number => line.previous,
  next: (line): number => line.next,
  start: (): number => 0,
  end: (line): number => line.text.length,
  wordStart: (line): number => line.wordStart(wordPattern()),
  wordEnd: (line): number => line.wordEnd(),
  blank: (line): number => line.wordStart(NOT_BLANK),
} satisfies Record<string, Motion>;

const COMMANDS: [keys: string[], verb: 'move' | 'replace' | 'kill', to: keyof typeof MOTIONS][] = [
  [['left', 'ctrl+b'], 'move', 'previous'],
  [['right', 'ctrl+f'], 'move', 'next'],
  [['home', 'ctrl+home', 'ctrl+a'], 'move', 'start'],
  [['end', 'ctrl+end', 'ctrl+e'], 'move', 'end'],
  [['ctrl+left', 'alt+left', 'alt+b'], 'move', 'wordStart'],
  [['ctrl+right', 'alt+right', 'alt+f'], 'move', 'wordEnd'],
  [['backspace', 'ctrl+h'], 'replace', 'previous'],
  [['delete', 'ctrl+d'], 'replace', 'next'],
  [['ctrl+u'], 'kill', 'start'],
  [['ctrl+k'], 'kill', 'end'],
  [['ctrl+w'], 'kill', 'blank'],
  [['alt+backspace', 'ctrl+backspace'], 'kill', 'wordStart'],
  [['alt+d', 'alt+delete', 'ctrl+delete'], 'kill', 'wordEnd'],
];

export const chordOf = ({ name, ctrl, alt }: KeyEvent): string =>
  `${ctrl ? 'ctrl+' : ''}${alt ? 'alt+' : ''}${name}`;

/** A key that neither types nor edits does nothing. */
export function applyKey(line: LineBuffer, key: KeyEvent): void {
  const chord = chordOf(key);
  const typed = chord === 'tab' && !key.shift ? '\t' : key.text;
  const command = COMMANDS.find(([keys]) => keys.includes(chord));
  if (typed !== '') line.insert(typed);
  else if (command) line[command[1]](MOTIONS[command[2]](line));
  else if (chord === 'ctrl+y') line.yank();
  else if (chord === 'ctrl+t') line.transpose();
}
