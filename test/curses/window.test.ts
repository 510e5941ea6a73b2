import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as c from 'ncursesw';
import { cursesError, openScreen, rowOf, rowsOf, sentBy } from '../support/screen.ts';
import { spawnApp } from '../support/spawn.ts';

const { OK, ERR } = c;

test('windows report their place, size and parent', (t) => {
  openScreen(t);
  const win = c.newwin(0, 0, 4, 10);
  const child = c.subwin(win, 3, 5, 6, 13);
  c.wmove(child, 1, 4);
  const read = (w) =>
    [c.getbegy, c.getbegx, c.getmaxy, c.getmaxx, c.getpary, c.getparx, c.getcury, c.getcurx].map(
      (get) => get(w),
    );
  assert.deepEqual(read(win), [4, 10, 20, 70, -1, -1, 0, 0]);
  assert.deepEqual(read(child), [6, 13, 3, 5, 2, 3, 1, 4]);
  assert.deepEqual(
    [c.wgetparent(child) === win, c.wgetparent(win), c.is_subwin(child), c.is_pad(win)],
    [true, null, true, false],
  );
});

test('a subwindow shares cells; a duplicate does not', (t) => {
  openScreen(t);
  const win = c.newwin(3, 10, 0, 0);
  const [child, copy] = [c.derwin(win, 1, 5, 1, 2), c.dupwin(win)];
  c.waddstr(child, 'hi');
  assert.deepEqual([rowOf(win, 1), rowOf(copy, 1)], ['  hi', '']);
});

test('mvwin and wresize change a window, within bounds', (t) => {
  const terminal = openScreen(t);
  const win = c.newwin(1, 4, 0, 0);
  c.waddstr(win, 'abc');
  assert.deepEqual([c.mvwin(win, 2, 3), c.wresize(win, 2, 2), c.wrefresh(win)], [OK, OK, OK]);
  assert.equal(terminal.text().trimEnd(), '\n\n   ab');
  assert.deepEqual(
    [
      c.mvwin(win, 23, 0),
      c.mvwin(win, 2 ** 31 - 1, 0),
      c.wresize(win, 0, 1),
      c.wresize(win, -(2 ** 31), 1),
    ],
    [ERR, ERR, ERR, ERR],
  );
});

test('a deleted window is an error to use, also when its memory is reused', (t) => {
  openScreen(t);
  const win = c.newwin(1, 1, 0, 0);
  assert.equal(c.delwin(win), OK);
  c.newwin(1, 1, 0, 0);
  for (const use of [c.wrefresh, c.delwin, c.dupwin])
    assert.throws(() => use(win), cursesError('DELETED', /WINDOW has been deleted/));
});

test('a parent window or pad is deleted only after its children', (t) => {
  openScreen(t);
  for (const [parent, make] of [
    [c.newwin(5, 5, 0, 0), c.derwin],
    [c.newpad(5, 5), c.subpad],
  ]) {
    const child = make(parent, 2, 2, 1, 1);
    assert.equal(c.delwin(parent), ERR);
    assert.throws(() => parent[Symbol.dispose](), cursesError('IN_USE', /subwindows/));
    c.waddch(child, 'x');
    assert.deepEqual([rowOf(parent, 1), c.delwin(child), c.delwin(parent)], [' x', OK, OK]);
  }
});

test('using deletes a window once', (t) => {
  openScreen(t);
  let kept;
  {
    using first = c.newwin(1, 1, 0, 0);
    using second = c.newwin(1, 1, 0, 0);
    kept = first;
    c.delwin(second);
  }
  assert.throws(() => c.werase(kept), cursesError('DELETED'));
});

test('the collector frees no window', async (t) => {
  const terminal = await spawnApp(t, (c) => {
    c.initscr();
    c.refresh();
    const grandchild = c.derwin(c.derwin(c.newwin(9, 20, 0, 0), 5, 15, 1, 1), 1, 10, 1, 1);
    globalThis.gc();
    c.waddstr(grandchild, 'alive');
    c.wgetch(grandchild);
  });
  await terminal.waitFor('alive');
});

test("the screen's own windows cannot be deleted or reshaped", (t) => {
  const terminal = openScreen(t, { labels: 0 });
  assert.deepEqual([c.stdscr, c.curscr, c.newscr].map(c.delwin), [ERR, ERR, ERR]);
  assert.deepEqual([c.wresize(c.curscr, 2, 2), c.wresize(c.newscr, 2, 2)], [ERR, ERR]);
  assert.throws(() => c.derwin(c.curscr, 1, 1, 0, 0), cursesError('CREATE'));
  c.addstr('shown');
  c.slk_refresh();
  c.refresh();
  assert.match(
    sentBy(terminal, () => c.wrefresh(c.curscr)),
    /shown/,
  );
});

test('sizes past the limits are refused, and what C cannot make is an error', (t) => {
  openScreen(t);
  const win = c.newwin(2, 2, 0, 0);
  const tooLarge = [
    () => c.newpad(32768, 1),
    () => c.newpad(32767, 32767),
    () => c.newwin(1, 1, 40000, 0),
    () => c.wresize(win, 1, 40000),
    () => c.resizeterm(40000, 80),
    () => c.resize_term(9000, 9000),
  ];
  for (const make of tooLarge) assert.throws(make, RangeError);
  const impossible = [
    () => c.newwin(-1, 1, 0, 0),
    () => c.newpad(0, 1),
    () => c.derwin(win, 3, 1, 0, 0),
    () => c.derwin(win, 1, 1, 2 ** 31 - 1, 0),
    () => c.subpad(win, 1, 1, 0, 0),
  ];
  for (const make of impossible) assert.throws(make, cursesError('CREATE'));
});

test('a window off the screen, or larger than it, refreshes what fits', (t) => {
  const terminal = openScreen(t, { rows: 4, cols: 20 });
  const [outside, partly] = [c.newwin(2, 10, 0, 500), c.newwin(2, 600, 0, 15)];
  c.nodelay(outside, true);
  c.immedok(outside, true);
  assert.deepEqual(
    [c.waddstr(outside, 'lost'), c.redrawwin(outside), c.wrefresh(outside), c.wgetch(outside)],
    [OK, OK, OK, ERR],
  );
  c.waddstr(partly, 'cut here');
  c.wrefresh(partly);
  c.mvwaddstr(partly, 1, 550, 'far');
  c.wrefresh(partly);
  assert.equal(terminal.text().trim(), 'cut h');
  c.wresize(c.stdscr, 50, 200);
  c.mvaddstr(0, 0, 'big');
  c.refresh();
  assert.equal(terminal.text().trim(), 'big');
});

test('a pad shows a part of itself, and echoes where it was last shown', (t) => {
  const terminal = openScreen(t);
  const pad = c.newpad(100, 100);
  c.mvwaddstr(pad, 50, 50, 'far');
  assert.equal(c.prefresh(pad, 50, 50, 1, 1, 2, 9), OK);
  c.pechochar(pad, '!');
  c.pecho_wchar(pad, c.setcchar('世', 0, 0));
  assert.equal(terminal.text().trimEnd(), '\n far!世');
  assert.deepEqual(
    [c.prefresh(pad, 0, 0, 0, 0, 24, 9), c.prefresh(c.stdscr, 0, 0, 0, 0, 1, 1)],
    [ERR, ERR],
  );
});

// In C, copywin can read one row or column past the end of its source.
test('copywin refuses a rectangle that runs past its source', (t) => {
  openScreen(t);
  const small = c.newwin(2, 2, 0, 0);
  c.waddstr(small, 'abc');
  assert.deepEqual(
    [
      c.copywin(small, c.stdscr, 0, 0, 0, 0, 2, 1, false),
      c.copywin(small, c.stdscr, 0, 0, 0, 0, 1, 2, false),
    ],
    [ERR, ERR],
  );
  c.copywin(small, c.stdscr, 0, 0, 0, 1, 1, 2, false);
  assert.deepEqual(rowsOf(c.stdscr).slice(0, 2), [' ab', ' c']);
});

test('each option reads back', (t) => {
  openScreen(t);
  const win = c.newwin(5, 5, 0, 0);
  const options = [
    [c.clearok, c.is_cleared],
    [c.idcok, c.is_idcok],
    [c.idlok, c.is_idlok],
    [c.immedok, c.is_immedok],
    [c.keypad, c.is_keypad],
    [c.leaveok, c.is_leaveok],
    [c.nodelay, c.is_nodelay],
    [c.notimeout, c.is_notimeout],
    [c.scrollok, c.is_scrollok],
    [c.syncok, c.is_syncok],
  ];
  for (const [set, get] of options) {
    for (const value of [true, 0, 1, false]) {
      set(win, value);
      assert.equal(get(win), Boolean(value));
    }
    assert.throws(() => set(win, 'yes'), TypeError);
  }
  c.wtimeout(win, 25);
  c.wsetscrreg(win, 1, 3);
  assert.deepEqual([c.wgetdelay(win), c.wgetscrreg(win)], [25, [1, 3]]);
});

test('resizeterm resizes the windows and queues one KEY_RESIZE; resize_term queues none', (t) => {
  openScreen(t, { labels: 3 });
  c.nodelay(c.stdscr, true);
  assert.deepEqual([c.is_term_resized(24, 80), c.is_term_resized(10, 40)], [false, true]);
  assert.deepEqual([c.resize_term(10, 40), c.getch(), c.LINES, c.COLS], [OK, ERR, 8, 40]);
  c.ungetch('a');
  for (let rows = 3; rows < 200; rows++) c.resizeterm(rows, 50);
  assert.deepEqual(
    [c.getch(), c.getch(), c.getch(), c.getmaxyx(c.stdscr)],
    [c.KEY_RESIZE, 97, ERR, [197, 50]],
  );
  assert.deepEqual([c.resizeterm(2, 50), c.LINES], [ERR, 197]);
});

test('setsyx chooses where doupdate leaves the cursor', (t) => {
  const terminal = openScreen(t);
  c.refresh();
  c.setsyx(4, 6);
  assert.deepEqual([c.getsyx(), sentBy(terminal, c.doupdate)], [[4, 6], '\x1b[5;7H']);
  c.setsyx(-1, -1);
  assert.deepEqual(c.getsyx(), [-1, -1]);
});

test('curs_set takes a boolean, and gives the level that was set', (t) => {
  openScreen(t);
  assert.deepEqual([c.curs_set(false), c.curs_set(true), c.curs_set(2)], [1, 0, 1]);
  assert.throws(() => c.curs_set(0.5), /visibility must be an integer, but got 0.5$/);
});

// In C, a resize from very tall to very wide temporarily allocates a screen that is both tall and
// wide, which can exhaust memory.
test('a resize from tall to wide never holds a screen that is both', (t) => {
  openScreen(t);
  c.mvaddstr(1, 1, 'kept');
  const before = process.resourceUsage().maxRSS;
  const results = [c.resize_term(3000, 8), c.resizeterm(3, 3000), c.resize_term(3000, 8)];
  assert.deepEqual([results, c.LINES, c.COLS], [[c.OK, c.OK, c.OK], 3000, 8]);
  assert.equal(rowOf(c.stdscr, 1), ' kept');
  assert.ok(process.resourceUsage().maxRSS - before < 100 * 1024);
});
