import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as c from 'ncursesw';
import { openScreen } from '../support/screen.ts';

const THEME = { title: { attrs: c.A_BOLD, fg: '#ff8700', bg: '#000' }, plain: {} };

for (const [term, fg, bg] of [
  ['xterm-256color', 208, 16],
  ['xterm', c.COLOR_YELLOW, c.COLOR_BLACK],
  ['vt100', -1, -1],
]) {
  test(`on ${term} a style replaces the whole rendition`, (t) => {
    const terminal = openScreen(t, { term });
    for (const style of [THEME.title, THEME.plain, { link: 'a:', underlineColor: '#f00' }]) {
      assert.equal(c.setStyle(c.stdscr, style), c.OK);
      c.addstr('x');
    }
    assert.doesNotMatch((c.refresh(), terminal.output()), /\]8|58:/);
    const read = (x) => ['attrs', 'fg', 'bg'].map((field) => terminal.cell(0, x)[field]);
    assert.deepEqual([0, 1, 2].map(read), [[c.A_BOLD, fg, bg], ...Array(2).fill([0, -1, -1])]);
  });
}

test('a terminal without curls underlines the text instead', (t) => {
  const terminal = openScreen(t);
  c.setStyle(c.stdscr, { attrs: c.A_UNDERCURL | c.A_BOLD });
  c.addstr('x');
  c.refresh();
  assert.equal(terminal.cell(0, 0).attrs, c.A_UNDERLINE | c.A_BOLD);
});

test('a wrong style is refused, and changes nothing', (t) => {
  openScreen(t);
  c.attrset(c.A_DIM);
  for (const [style, error] of [
    [null, /^TypeError: setStyle: style must/],
    [{ attrs: 'bold' }, /^TypeError: setStyle: style.attrs/],
    [{ fg: 'red' }, /^RangeError: setStyle: style.fg/],
    [{ bg: 1 }, /^TypeError: setStyle: style.bg/],
    [{ underlineColor: '#12' }, /^RangeError: setStyle: style.underlineColor/],
    [{ link: new URL('a:') }, /^TypeError: setStyle: style.link/],
  ])
    assert.throws(() => c.setStyle(c.stdscr, style), error);
  assert.equal(c.getattrs(c.stdscr), c.A_DIM);
});

// In C, box and border draw in pair 255 if the window's pair is higher.
test('a border has a pair above 255', (t) => {
  const terminal = openScreen(t, { rows: 3, cols: 3 });
  c.init_pair(300, c.COLOR_RED, -1);
  c.init_pair(1, c.COLOR_GREEN, -1);
  c.attr_set(c.A_BOLD, 300);
  c.box(c.stdscr, 0, 45 | c.COLOR_PAIR(1));
  c.refresh();
  assert.equal(terminal.text(), '┌-┐\n│ │\n└-┘');
  assert.deepEqual(
    [terminal.cell(0, 0).pair, terminal.cell(1, 2).pair, terminal.cell(0, 1).pair],
    [300, 300, 1],
  );
});

test('a light blue is readable on eight colours', (t) => {
  openScreen(t, { term: 'xterm' });
  assert.deepEqual(
    [c.rgbColor(0x89, 0xb4, 0xfa), c.rgbColor(0, 0, 255)],
    [c.COLOR_CYAN, c.COLOR_BLUE],
  );
});

// The second case changes every later screen, so it is last.
for (const modern of [false, true]) {
  test(`a stored rgbPair outlasts other colours${modern ? ', after useModernTerminal' : ''}`, (t) => {
    if (modern) c.useModernTerminal({ trueColor: false });
    openScreen(t, { term: 'xterm' });
    const red = c.rgbPair('#ff0000', null);
    for (let n = 0; n < 500; n++) {
      c.color_set(c.alloc_pair(n % 8, (n >> 3) % 8));
      c.mvaddstr(0, 0, 'x');
      c.addAnsi(c.stdscr, `\x1b[3${n % 7};4${n % 8}my`);
      if (n % 100 === 0) c.refresh();
    }
    assert.deepEqual(c.pair_content(red), { fg: c.COLOR_RED, bg: -1 });
  });
}
