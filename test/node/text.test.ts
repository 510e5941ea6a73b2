import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import * as c from 'ncursesw';
import { openScreen, rowOf, sentBy } from '../support/screen.ts';

const FAMILY = '👨‍👩‍👧';
const texts = fc.string({
  unit: fc.constantFrom(
    'a',
    'é',
    'e\u0301',
    '世',
    '❤\ufe0f',
    FAMILY,
    '\t',
    '\x1b',
    '\0',
    '\x9b',
    '\ud800',
    '\u{e0fff}',
  ),
  maxLength: 12,
});

test("textWidth is how far curses's cursor moves", (t) => {
  openScreen(t, { cols: 200 });
  fc.assert(
    fc.property(
      texts,
      (text) => c.mvaddstr(0, 0, text) === c.OK && c.getcurx(c.stdscr) === c.textWidth(text),
    ),
    { seed: 1 },
  );
  assert.equal(c.textWidth('long line\nshort'), 9);
});

test('truncateText gives a start that fits, cut between characters', () => {
  const fits = (text, columns) =>
    text.startsWith(c.truncateText(text, columns)) &&
    c.textWidth(c.truncateText(text, columns)) <= columns;
  fc.assert(fc.property(texts, fc.nat(30), fits), { seed: 1 });
  const cuts = [
    ['a世界', 4, 'a世'],
    ['e\u0301x', 1, 'e\u0301'],
    [`a${FAMILY}`, 5, 'a'],
    ['abc', 2, 'ab'],
    ['abc', -1, ''],
    ['abc', 9, 'abc'],
  ];
  for (const [text, columns, kept] of cuts) assert.equal(c.truncateText(text, columns), kept);
});

for (const [term, colors] of [
  ['xterm-direct', [0xff8700, 0x808080, 0x000103]],
  ['xterm-256color', [208, 244, 16]],
  ['xterm', [c.COLOR_YELLOW, c.COLOR_WHITE, c.COLOR_BLACK]],
]) {
  test(`rgbColor on ${term}`, (t) => {
    openScreen(t, { term });
    assert.deepEqual(
      [c.rgbColor(255, 135, 0), c.rgbColor(128, 128, 128), c.rgbColor(0, 0, 3)],
      colors,
    );
    assert.throws(() => c.rgbColor(256, 0, 0), RangeError);
  });
}

function drawn(terminal, text) {
  c.erase();
  assert.equal(c.addAnsi(c.stdscr, text), c.OK);
  c.refresh();
  return Array.from(rowOf(c.stdscr, 0), (_, x) => terminal.cell(0, x)).map(
    ({ text, attrs, fg, bg }) => [text, attrs, fg, bg],
  );
}

test('addAnsi turns SGR into attributes and pairs', (t) => {
  const terminal = openScreen(t);
  assert.deepEqual(
    drawn(
      terminal,
      '\x1b[1;31ma\x1b[22;44mb\x1b[39;3mc\x1b[0;38;5;200md\x1b[48;2;255;135;0me\x1b[m\x1b[92;4:3mf\x1b[38:2::0:0:0;24mg',
    ),
    [
      ['a', c.A_BOLD, 1, -1],
      ['b', 0, 1, 4],
      ['c', c.A_ITALIC, -1, 4],
      ['d', 0, 200, -1],
      ['e', 0, 200, 208],
      ['f', c.A_UNDERLINE, 10, -1],
      ['g', 0, 16, -1],
    ],
  );
});

test("addAnsi starts from the window's rendition, restores it, and leaves the application's pairs", (t) => {
  const terminal = openScreen(t, { term: 'xterm' });
  c.init_pair(63, c.COLOR_GREEN, c.COLOR_BLUE);
  c.attr_set(c.A_DIM, 63);
  assert.deepEqual(drawn(terminal, 'a\x1b[91mb\x1b[0mc'), [
    ['a', c.A_DIM, 2, 4],
    ['b', c.A_DIM, 1, 4],
    ['c', c.A_DIM, 2, 4],
  ]);
  for (let n = 0; n < 64; n++)
    assert.deepEqual(drawn(terminal, `\x1b[3${n % 8};4${n >> 3}mx`), [
      ['x', c.A_DIM, n % 8, n >> 3],
    ]);
  assert.deepEqual(
    [c.attr_get(), c.pair_content(63)],
    [
      { attrs: c.A_DIM, pair: 63 },
      { fg: 2, bg: 4 },
    ],
  );
});

test('addAnsi drops other escapes, and keeps the attributes where there is no colour', (t) => {
  const terminal = openScreen(t, { term: 'vt100' });
  assert.deepEqual(
    drawn(terminal, '\x1b[2J\x1b]8;;link\x1b\\\x1b[1;31ma\x1b]0;title\x07\x1b(B\x1b[?25l\x1b['),
    [['a', c.A_BOLD, -1, -1]],
  );
});

test('one changed cell sends one cell', (t) => {
  const terminal = openScreen(t);
  const frame = (mark) => {
    c.erase();
    for (let y = 0; y < 23; y++) c.mvaddstr(y, 0, `row ${y} ${y === 9 ? mark : '.'}`);
    c.refresh();
  };
  frame('a');
  assert.match(
    sentBy(terminal, () => frame('b')),
    /^[^a-z]*d?[\b]*b\x1b\[23;9H$/,
  );
});
