// Wide characters, emoji, another program's colours, and the name of the latest key.
import * as c from 'ncursesw';
import { type Area, card, print, splitRows } from './layout.js';
import { grey, palette } from './theme.js';

const WORDS = [
  ['café', '世界', '한글', 'мир'],
  ['❤️', '👍🏽', '👩‍💻', '🇯🇵'],
];
const OUTPUT = '\x1b[1;32mpassed\x1b[m 41  \x1b[1;31mfailed\x1b[m 1  \x1b[9mskipped\x1b[m';

export function drawText(area: Area, lastKey: string): void {
  const padding = area.rows >= 18 ? 4 : 2;
  const [top, rest] = splitRows(area, Math.min(WORDS.length + padding, area.rows));
  const [middle, bottom] = splitRows(rest, Math.min(1 + padding, rest.rows));

  const table = card(top, 'Columns that stay in line', WORDS.length);
  WORDS.forEach((words, y) => {
    words.forEach((word, column) => print(table, y, 9 * column, ['│ ', grey('border')], word));
  });

  const output = card(middle, 'Coloured by another program', 1);
  if (output.rows > 0 && output.cols >= c.ansiWidth(OUTPUT)) {
    print(output, 0, 0, '');
    c.addAnsi(c.stdscr, OUTPUT);
  }

  const keys = card(bottom, 'The latest key', 2);
  print(keys, 0, 0, [lastKey, { attrs: c.A_BOLD, fg: palette.blue }]);
  print(keys, 1, 0, ['Try Shift-Enter, Ctrl-I and Alt-X.', grey('muted')]);
}
