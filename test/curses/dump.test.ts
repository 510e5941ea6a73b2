import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { closeSync, openSync, writeFileSync } from 'node:fs';
import { test } from 'node:test';
import * as c from 'ncursesw';
import { compile } from '../support/compile.ts';
import { cursesError, openScreen, rowOf, scratchFile, sentBy } from '../support/screen.ts';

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
    assert.deepEqual([c.scr_restore(path), c.scr_init(path), c.scr_set(path)], [ERR, ERR, ERR]);
    assert.match(c.lastError(), /damaged/);
  }
  assert.deepEqual(
    [c.scr_restore(`${path}.missing`), c.scr_dump(`${path}/below`), c.putwin(c.stdscr, 999)],
    [ERR, ERR, ERR],
  );
  c.addstr('alive');
  assert.match(sentBy(terminal, c.refresh), /alive/);
});
