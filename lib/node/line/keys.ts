// What each key does to a line.
import type { KeyEvent } from '../events/types.js';
import type { LineBuffer } from './buffer.js';

// As a literal, its sets would be built at import.
const wordPattern = (): RegExp => new RegExp('[\\p{L}\\p{N}\\p{M}]', 'u');
const NOT_BLANK = /\S/;

type Motion = (line: LineBuffer) => number;

const MOTIONS = {
  previous: (line): number => line.text.previous(line.cursor),
  next: (line): number => line.text.next(line.cursor),
  start: (): number => 0,
  end: (line): number => line.text.length,
  wordStart: (line): number => line.wordEdge(-1, wordPattern()),
  wordEnd: (line): number => line.wordEdge(1, wordPattern()),
  blank: (line): number => line.wordEdge(-1, NOT_BLANK),
} satisfies Record<string, Motion>;

const COMMANDS: [keys: string[], verb: 'move' | 'delete' | 'kill', to: keyof typeof MOTIONS][] = [
  [['left', 'ctrl+b'], 'move', 'previous'],
  [['right', 'ctrl+f'], 'move', 'next'],
  [['home', 'ctrl+home', 'ctrl+a'], 'move', 'start'],
  [['end', 'ctrl+end', 'ctrl+e'], 'move', 'end'],
  [['ctrl+left', 'alt+left', 'alt+b'], 'move', 'wordStart'],
  [['ctrl+right', 'alt+right', 'alt+f'], 'move', 'wordEnd'],
  [['backspace', 'ctrl+h'], 'delete', 'previous'],
  [['delete', 'ctrl+d'], 'delete', 'next'],
  [['ctrl+u'], 'kill', 'start'],
  [['ctrl+k'], 'kill', 'end'],
  [['ctrl+w'], 'kill', 'blank'],
  [['alt+backspace', 'ctrl+backspace'], 'kill', 'wordStart'],
  [['alt+d', 'alt+delete', 'ctrl+delete'], 'kill', 'wordEnd'],
];

/** Terminals send all of these as Ctrl-_, but the kitty protocol tells them apart. */
const UNDO = ['ctrl+_', 'ctrl+-', 'ctrl+/', 'ctrl+7'];

export const chordOf = ({ name, ctrl, alt }: KeyEvent): string =>
  `${ctrl ? 'ctrl+' : ''}${alt ? 'alt+' : ''}${name}`;

/** A key that neither types nor edits does nothing. */
export function applyKey(line: LineBuffer, key: KeyEvent): void {
  const chord = chordOf(key);
  const typed = chord === 'tab' && !key.shift ? '\t' : key.text;
  if (typed !== '') return line.insert(typed);
  const command = COMMANDS.find(([keys]) => keys.includes(chord));
  if (command) line[command[1]](MOTIONS[command[2]](line));
  else if (chord === 'up' || chord === 'ctrl+p') line.recall(1);
  else if (chord === 'down' || chord === 'ctrl+n') line.recall(-1);
  else if (chord === 'ctrl+y') line.yank();
  else if (chord === 'ctrl+t') line.transpose();
  else if (UNDO.includes(chord)) line.undo();
}
