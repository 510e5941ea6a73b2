import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as c from 'ncursesw';
import * as p from 'ncursesw/panel';
import { cursesError, openScreen } from '../support/screen.ts';

function labelled(text, x) {
  const win = c.newwin(1, text.length + 1, 0, x);
  c.waddstr(win, text);
  return [win, p.new_panel(win)];
}

test('panels overlap in order, and getters give the very objects', (t) => {
  const terminal = openScreen(t);
  const shown = () => (p.update_panels(), c.doupdate(), terminal.text().trim());
  const [[win, low], [, high]] = [labelled('aaaa', 0), labelled('bb', 2)];
  assert.equal(shown(), 'aabb');
  assert.ok(
    p.panel_window(low) === win &&
      p.ground_panel(null) === low &&
      p.ceiling_panel(c.set_term(null)) === high,
  );
  p.top_panel(low);
  assert.equal(shown(), 'aaaa');
  p.del_panel(low);
  assert.equal(shown(), 'bb');
  const value = { any: 'thing' };
  assert.deepEqual(
    [p.panel_userptr(high), p.set_panel_userptr(high, value), p.panel_userptr(high) === value],
    [null, c.OK, true],
  );
});

test('a window under a panel cannot be deleted, and a deleted panel cannot be used', (t) => {
  openScreen(t);
  const [win, panel] = labelled('a', 0);
  assert.throws(() => c.delwin(win), cursesError('IN_USE', /PANEL/));
  const other = c.newwin(1, 1, 0, 0);
  p.replace_panel(panel, other);
  assert.equal(c.delwin(win), c.OK);
  assert.throws(() => p.new_panel(win), cursesError('DELETED'));
  assert.deepEqual([p.del_panel(panel), c.delwin(other)], [c.OK, c.OK]);
  assert.throws(() => p.del_panel(panel), cursesError('DELETED'));
  assert.throws(() => p.show_panel(c.stdscr), TypeError);
});

test('panels survive a screen that shrinks from under them, and close with it', (t) => {
  const terminal = openScreen(t);
  const [[, gone]] = [labelled('far', 70), labelled('partly', 6)];
  terminal.resize(5, 10);
  p.update_panels();
  c.doupdate();
  assert.equal(terminal.text().trim(), 'part');
  terminal.close();
  assert.throws(() => p.hide_panel(gone), cursesError('DELETED'));
  assert.throws(p.update_panels, cursesError('NO_SCREEN'));
});

// In C, a panel that reaches past the screen is drawn over the soft labels.
test('a panel that a smaller terminal cuts off stays off the soft labels', (t) => {
  const terminal = openScreen(t, { rows: 8, cols: 50, labels: 1 });
  c.slk_set(1, 'Help', 0);
  c.slk_refresh();
  const win = c.newwin(5, 20, 1, 5);
  c.wbkgd(win, '#');
  p.new_panel(win);
  terminal.resize(3, 20);
  p.update_panels();
  c.doupdate();
  assert.equal(terminal.text(), `\n     ${'#'.repeat(15)}\nHelp`);
});
