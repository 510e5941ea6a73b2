// Calls at which ncurses steps outside its memory. `npm run fuzz` under a checker sees the step
// itself; these pin the result that the guard gives instead.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as c from 'ncursesw';
import * as f from 'ncursesw/form';
import * as m from 'ncursesw/menu';
import { openScreen, rowOf, rowsOf } from '../support/screen.ts';

// In C, box reads out of bounds in a window that is one column wide. On some terminals, such as
// ansi, ncurses also does so if the screen is one column wide.
test('a box of one column is its right side', (t) => {
  openScreen(t);
  const win = c.newwin(3, 1, 0, 0);
  assert.equal(c.wborder(win, 'l', 'r', 't', 'b', '1', '2', '3', '4'), c.OK);
  assert.deepEqual(rowsOf(win), ['2', 'r', '4']);
});

test('a terminal that always wraps gets two columns at least', (t) => {
  const terminal = openScreen(t, { term: 'ansi', rows: 2, cols: 1 });
  assert.equal(c.COLS, 2);
  terminal.resize(3, 1);
  assert.deepEqual([c.LINES, c.COLS], [3, 2]);
});

test("newscr's cursor is inside it after a window has left it outside", (t) => {
  openScreen(t, { rows: 3, cols: 10 });
  const tall = c.newwin(8, 5, 0, 0);
  c.wmove(tall, 7, 0);
  c.wnoutrefresh(tall);
  assert.equal(c.waddch(c.newscr, 'a'), c.OK);
  assert.equal(rowOf(c.newscr, 0), 'a');
});

test('a cursor further out than a short can count stays off the screen', (t) => {
  openScreen(t);
  for (const [win, y, x] of [
    [c.newwin(36, 5, 32767, 1), 1, 0],
    [c.newwin(1, 32767, 0, 5), 0, 32766],
  ]) {
    c.wmove(win, y, x);
    c.wnoutrefresh(win);
    assert.deepEqual([c.getsyx(), c.wrefresh(win)], [[0, 0], c.OK]);
  }
});

test('a window that overhangs the screen echoes, seen or not', (t) => {
  const terminal = openScreen(t, { rows: 2, cols: 4 });
  const wide = c.newwin(1, 8, 0, 2);
  c.cbreak();
  c.echo();
  terminal.send('abé世');
  assert.deepEqual(
    Array.from({ length: 4 }, () => c.wget_wch(wide)),
    [...'abé世'],
  );
  assert.deepEqual([rowOf(wide, 0), terminal.text()], ['abé世', '  ab\n']);
});

test('a field keeps its text while resizes leave its form no room', (t) => {
  const terminal = openScreen(t, { rows: 4, cols: 20 });
  const [field, far] = [f.new_field(1, 6, 0, 0, 0, 0), f.new_field(1, 6, 3, 12, 0, 0)];
  const form = f.new_form([field, far]);
  f.post_form(form);
  f.form_driver(form, 'abc');
  terminal.resize(1, 6);
  terminal.resize(3, 15);
  assert.equal(f.set_field_back(field, c.A_BOLD), f.E_OK);
  assert.equal(f.form_driver(form, 'x'), f.E_NO_ROOM);
  terminal.resize(4, 20);
  assert.deepEqual([f.form_driver(form, 'd'), f.unpost_form(form)], [f.E_OK, f.E_OK]);
  assert.equal(f.field_buffer(field, 0), 'abcd  ');
});

test('erasing a subwindow that starts with a stray half of a character spares its neighbours', (t) => {
  openScreen(t);
  const parent = c.newwin(1, 6, 0, 9);
  c.waddstr(parent, 'a世');
  c.mvwaddchstr(parent, 0, 1, ['b']);
  assert.equal(c.werase(c.derwin(parent, 1, 3, 0, 2)), c.OK);
  assert.equal(rowOf(parent, 0), 'ab');
});

test('O_NONCYCLIC can be turned on between one posting of a menu and the next', (t) => {
  openScreen(t);
  const menu = m.new_menu(['a', 'b'].map((name) => m.new_item(name, '')));
  const upFromTop = (change) => {
    change(menu, m.O_NONCYCLIC);
    m.post_menu(menu);
    m.menu_driver(menu, m.REQ_FIRST_ITEM);
    const result = m.menu_driver(menu, m.REQ_UP_ITEM);
    m.unpost_menu(menu);
    return result;
  };
  assert.deepEqual([m.menu_opts_off, m.menu_opts_on].map(upFromTop), [m.E_OK, m.E_REQUEST_DENIED]);
});
