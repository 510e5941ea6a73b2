// addAnsi and erase-to-end-of-line.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as c from 'ncursesw';
import { openScreen } from '../support/screen.ts';

/** Each row's text, with `#` for a green blank, over a window that was full of dots. */
function shown(t, text, options?, x = 0) {
  const terminal = openScreen(t, { rows: 3, cols: 8 });
  for (let y = 0; y < 3; y++) c.mvhline(y, 0, '.', 8);
  c.move(0, x);
  assert.equal(c.addAnsi(c.stdscr, text, options), c.OK);
  c.refresh();
  const show = ({ text, bg, attrs }) => (text === ' ' && bg === 2 && attrs === 0 ? '#' : text);
  const rows = [0, 1, 2].map((y) =>
    Array.from({ length: 8 }, (_, x) => show(terminal.cell(y, x))).join(''),
  );
  return `${rows.join('|')} ${terminal.cursor()}`;
}

for (const [title, expected, ...args] of [
  ['fills the row', '+new####|........|........ 0,4', '\x1b[4;42m+new\x1b[0K\x1b[0m'],
  ['outlasts the newline', '+a######|b       |c....... 2,1', '\x1b[42m+a\x1b[K\x1b[m\nb\nc'],
  ['may come first', '+a######|b.......|........ 1,1', '\x1b[42m\x1b[K+a\x1b[m\nb'],
  ['fills nothing after a full row', '12345678|........|........ 1,0', '\x1b[42m12345678\x1b[K'],
  [
    'does nothing with no background',
    'ab......|........|........ 0,2',
    '\x1b[31ma\x1b[K\x1b[42;49mb\x1b[K',
  ],
  [
    'is the only erasure that fills',
    '#.......|........|........ 0,1',
    '\x1b[42ma\x1b[1K\x1b[2K\x1b[J',
  ],
  [
    'stays in its pane',
    '..ew##..|........|........ 0,4',
    '\x1b[42m+new\x1b[K',
    { from: 2, columns: 4 },
    2,
  ],
  [
    'fills a pane past the text',
    '###.....|........|........ 0,0',
    '\x1b[42m+\x1b[K',
    { from: 5, columns: 3 },
  ],
]) {
  test(`erase-to-end-of-line ${title}`, (t) => assert.equal(shown(t, ...args), expected));
}
