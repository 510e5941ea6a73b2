import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { closeSync, openSync, writeFileSync } from 'node:fs';
import { test } from 'node:test';
import * as c from 'ncursesw';
import { compile } from '../support/compile.ts';
import {
  assertFails,
  cursesError,
  openScreen,
  rowOf,
  scratchFile,
  sentBy,
} from '../support/screen.ts';

const { OK, ERR } = c;

function reading(t, path) {
  const fd = openSync(path, 'r');
  t.after(() => closeSync(fd));
  return fd;
}

function stateOf(win) {
  const facts = [
    c.getyx,
    c.getbegyx,
    c.getmaxyx,
    c.wgetscrreg,
    c.wgetdelay,
    c.is_pad,
    c.is_scrollok,
    c.wgetbkgrnd,
    c.wattr_get,
  ].map((get) => get(win));
  return [facts, Array.from({ length: c.getmaxy(win) }, (_, y) => c.mvwin_wchstr(win, y, 0))];
}

test('windows come back whole, one after another from one file', (t) => {
  openScreen(t);
  const file = scratchFile(t);
  const [styled, thin, pad] = [c.newwin(4, 20, 2, 3), c.newwin(1, 1, 0, 0), c.newpad(30, 200)];
  c.wbkgdset(styled, 46 | c.A_DIM);
  for (let bit = 0; bit < 16; bit++)
    c.wadd_wch(styled, c.setcchar('x', c.A_STANDOUT << bit, bit * 100));
  c.wattr_set(styled, c.A_BLINK, 300);
  c.waddstr(styled, '世界 e\u0301 😀 }{|\\ ÿ');
  c.scrollok(styled, true);
  c.wsetscrreg(styled, 1, 2);
  c.wtimeout(styled, 9);
  for (const win of [styled, thin, pad]) assert.equal(c.putwin(win, file.fd), OK);
  const fd = reading(t, file.path);
  for (const win of [styled, thin, pad]) assert.deepEqual(stateOf(c.getwin(fd)), stateOf(win));
  assert.throws(() => c.getwin(fd), cursesError('CREATE', /ends early/));
});

const stored = (name) => `${import.meta.dirname}/dumps/${name}.dump`;

/** What both stored dumps hold, as runs of [y, x, characters, attributes, pair]. */
const STORED_RUNS = [
  [0, 0, ['世', '界', ' ', 'e\u0301', '😀'], c.A_BOLD, 300],
  [1, 1, [...'a\\{é}'], c.A_UNDERLINE, 2],
  [2, 0, ['q'], c.A_ALTCHARSET, 0],
  [2, 9, ['z', '終'], c.A_REVERSE, 40000],
];

/** Every cell of a window, as [text, attributes, pair]. A wide character fills two. */
function expectedCells(rows, cols, runs) {
  const cells = Array.from({ length: rows }, () => Array(cols).fill([' ', 0, 0]));
  for (const [y, x, characters, attrs, pair] of runs) {
    const columns = characters.flatMap((text) =>
      Array(c.textWidth(text)).fill([text, attrs, pair]),
    );
    cells[y].splice(x, columns.length, ...columns);
  }
  return cells;
}

const cellsOf = (win) =>
  Array.from({ length: c.getmaxy(win) }, (_, y) =>
    Array.from({ length: c.getmaxx(win) }, (_, x) => {
      const { text, attrs, pair } = c.mvwin_wch(win, y, x);
      return [text, attrs & ~c.A_COLOR, pair];
    }),
  );

test('a window dump written by version 0.1.0 opens whole', (t) => {
  openScreen(t);
  const win = c.getwin(reading(t, stored('window-0.1.0')));
  const { attrs, pair } = c.wattr_get(win);
  assert.deepEqual(
    {
      cursor: c.getyx(win),
      corner: c.getbegyx(win),
      region: c.wgetscrreg(win),
      delay: c.wgetdelay(win),
      scrolls: c.is_scrollok(win),
      background: c.getbkgd(win),
      rendition: [attrs & ~c.A_COLOR, pair],
    },
    {
      cursor: [1, 7],
      corner: [1, 4],
      region: [1, 2],
      delay: 9,
      scrolls: true,
      background: c.chtype('.') | c.A_DIM,
      rendition: [c.A_ITALIC, 300],
    },
  );
  assert.deepEqual(cellsOf(win), expectedCells(3, 12, STORED_RUNS));
});

test('a screen dump written by version 0.1.0 opens whole', (t) => {
  const terminal = openScreen(t, { rows: 5, cols: 20 });
  c.init_pair(300, 208, 17);
  c.init_pair(40000, 99, 4);
  c.refresh();
  assert.equal(c.scr_restore(stored('screen-0.1.0')), OK);
  const sent = sentBy(terminal, c.doupdate);
  assert.match(sent, /38;5;208m.*世界 e\u0301😀.*38;5;99m.*z終.*38;5;208m.*last/s);
  assert.deepEqual(c.getyx(c.curscr), [1, 7]);
  assert.deepEqual(
    cellsOf(c.curscr),
    expectedCells(5, 20, [...STORED_RUNS, [4, 15, [...'last'], c.A_ITALIC, 300]]),
  );
});

test('dumps pass between C and this package', (t) => {
  openScreen(t);
  const [ours, theirs] = [scratchFile(t), scratchFile(t)];
  const win = c.newwin(2, 12, 0, 0);
  c.waddstr(win, 'from JS');
  c.putwin(win, ours.fd);
  const program = compile(`#include <curses.h>
    int main(int argc, char** argv) {
      newterm("xterm", fopen("/dev/null", "w"), stdin);
      WINDOW* win = getwin(fopen(argv[1], "r"));
      waddstr(win, ", C");
      return putwin(win, fopen(argv[2], "w"));
    }`);
  execFileSync(program, [ours.path, theirs.path]);
  assert.equal(rowOf(c.getwin(theirs.fd), 0), 'from JS, C');
});

test('a screen dump is restored, or taken as what the terminal shows', (t) => {
  const terminal = openScreen(t);
  const { path } = scratchFile(t);
  c.mvaddstr(3, 3, 'saved 世界');
  c.refresh();
  assert.equal(c.scr_dump(path), OK);
  const wipe = () => c.clear() + c.refresh();
  wipe();
  assert.deepEqual(
    [c.scr_restore(path), c.doupdate(), terminal.text().trim()],
    [OK, OK, 'saved 世界'],
  );
  wipe();
  assert.equal(c.scr_set(path), OK);
  assert.doesNotMatch(sentBy(terminal, c.doupdate), /saved/);
  assert.equal(terminal.text().trim(), 'saved 世界');
  wipe();
  assert.equal(c.scr_init(path), OK);
  c.mvaddstr(3, 3, 'saved 世界');
  assert.doesNotMatch(sentBy(terminal, c.refresh), /saved/);
});

test('a missing, empty or damaged file is ERR, and the screen goes on', (t) => {
  const terminal = openScreen(t);
  const { path } = scratchFile(t);
  for (const content of ['', 'junk\n', '\x88\x88\x88\x88\n_maxy=32000\n_maxx=32000\nrows:\n']) {
    writeFileSync(path, content, 'latin1');
    for (const read of [c.scr_restore, c.scr_init, c.scr_set])
      assertFails(() => read(path), /damaged/);
  }
  assert.deepEqual(
    [c.scr_restore(`${path}.missing`), c.scr_dump(`${path}/below`), c.putwin(c.stdscr, 999)],
    [ERR, ERR, ERR],
  );
  c.addstr('alive');
  assert.match(sentBy(terminal, c.refresh), /alive/);
});
