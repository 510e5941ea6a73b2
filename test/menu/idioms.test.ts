// What working C programs do with NULL, and the orders in which they free things.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as c from 'ncursesw';
import * as f from 'ncursesw/form';
import * as m from 'ncursesw/menu';
import * as p from 'ncursesw/panel';
import { execFileSync } from 'node:child_process';
import { compile } from '../support/compile.ts';
import { cursesError, openScreen, rowOf } from '../support/screen.ts';

const { E_OK } = m;
const library = { ...c, ...f, ...m, ...p };

test('an item array can be ended by new_item(null, null), and freed to its end', (t) => {
  openScreen(t);
  const items = ['one', 'two', null].map((choice) => m.new_item(choice, choice));
  const menu = m.new_menu(items);
  assert.deepEqual([items[2], m.item_count(menu), m.free_menu(menu)], [null, 2, E_OK]);
  assert.deepEqual(items.map(m.free_item), [E_OK, E_OK, m.E_BAD_ARGUMENT]);
  assert.equal(c.lastError(), 'free_item: the item is null.');
  assert.throws(() => m.new_item(undefined), TypeError);
  assert.throws(() => m.free_item(undefined), TypeError);
});

test('freeing or asking about null gives what it gives in C', (t) => {
  openScreen(t);
  const numbers = `delwin del_panel hide_panel show_panel top_panel bottom_panel free_item free_menu
    free_field free_form free_fieldtype post_menu unpost_menu post_form unpost_form item_index
    item_count field_index field_count`.split(/\s+/);
  const pointers = ['item_name', 'item_description', 'panel_window', 'panel_userptr'];
  const program = compile(`#include <form.h>\n#include <menu.h>\n#include <panel.h>
    int main(void) {
      ${numbers.map((name) => `printf("%d ", ${name}(NULL));`).join('')}
      ${pointers.map((name) => `printf(${name}(NULL) ? "? " : "null ");`).join('')}
    }`);
  assert.equal(
    [...numbers, ...pointers].map((name) => `${library[name](null)} `).join(''),
    execFileSync(program, { encoding: 'utf8' }),
  );
  const [menu, form] = [m.new_menu(null), f.new_form(null)];
  assert.deepEqual(
    [
      m.set_current_item(menu, m.current_item(menu)),
      f.set_current_field(form, f.current_field(form)),
      f.field_buffer(f.current_field(form), 0),
      p.set_panel_userptr(null, 1),
    ],
    [m.E_BAD_ARGUMENT, f.E_BAD_ARGUMENT, null, c.ERR],
  );
});

test('the user pointer of null is the one that new items start with', (t) => {
  openScreen(t);
  t.after(() => m.set_item_userptr(null, null));
  const before = m.new_item('before');
  assert.equal(m.set_item_userptr(null, 0), E_OK);
  assert.deepEqual([before, null, m.new_item('after')].map(m.item_userptr), [null, 0, 0]);
  assert.equal(m.menu_userptr(m.new_menu(null)), null);
});

function labelledField() {
  const field = f.new_field(1, 4, 0, 0, 0, 0);
  f.set_field_buffer(field, 0, '-one');
  return field;
}

for (const [kind, make] of Object.entries({
  menu: () => m.new_menu([m.new_item('one')]),
  form: () => f.new_form([labelledField()]),
})) {
  const call = (name, ...args) => library[name.replace('*', kind)](...args);
  function framed() {
    const [widget, win] = [make(), c.newwin(5, 20, 3, 3)];
    const sub = c.derwin(win, 3, 18, 1, 1);
    call('set_*_win', widget, win);
    call('set_*_sub', widget, sub);
    return { widget, win, sub };
  }

  // In C, a menu or form that is not posted still points to its window after delwin.
  test(`an unposted ${kind} forgets a window that is deleted`, (t) => {
    openScreen(t);
    const { widget, win, sub } = framed();
    call('post_*', widget);
    assert.equal(c.delwin(win), c.ERR);
    assert.throws(() => c.delwin(sub), cursesError('IN_USE', /Unpost it first/));
    call('unpost_*', widget);
    assert.deepEqual([c.delwin(win), c.delwin(sub), c.delwin(win)], [c.ERR, c.OK, c.OK]);
    assert.ok(call('*_win', widget) === c.stdscr && call('*_sub', widget) === c.stdscr);
    assert.deepEqual([call('post_*', widget), rowOf(c.stdscr, 0)], [E_OK, '-one']);
    assert.deepEqual([call('unpost_*', widget), call('free_*', widget)], [E_OK, E_OK]);
  });

  test(`a ${kind} with no subwindow is drawn in stdscr, and says so`, (t) => {
    openScreen(t);
    const [widget, win] = [make(), c.newwin(5, 20, 3, 3)];
    call('set_*_win', widget, win);
    for (const step of ['at first', 'after null']) {
      call('post_*', widget);
      assert.deepEqual([rowOf(call('*_sub', widget), 0), rowOf(win, 0)], ['-one', ''], step);
      call('unpost_*', widget);
      call('set_*_sub', widget, null);
    }
  });

  test(`a window stays while a ${kind} is being posted in it, or another is posted there`, (t) => {
    openScreen(t);
    const { widget, sub } = framed();
    const idle = make();
    call('set_*_sub', idle, sub);
    call('set_*_sub', widget, sub);
    call('set_*_init', widget, () => c.delwin(sub));
    assert.throws(() => call('post_*', widget), cursesError('IN_USE', /hook/));
    assert.throws(() => c.delwin(sub), cursesError('IN_USE'));
    assert.deepEqual([rowOf(sub, 0), call('*_sub', idle) === sub], ['-one', true]);
  });
}

// In C, a hidden panel still points to its window after delwin.
test('a hidden panel outlives its window, to be freed or given another', (t) => {
  const terminal = openScreen(t);
  const [freed, reused] = [0, 1].map((y) => p.new_panel(c.newwin(1, 5, y, 0)));
  for (const panel of [freed, reused]) {
    p.hide_panel(panel);
    assert.equal(c.delwin(p.panel_window(panel)), c.OK);
  }
  for (const use of [p.show_panel, p.bottom_panel, (panel) => p.move_panel(panel, 0, 0)])
    assert.throws(() => use(reused), cursesError('DELETED', /replace_panel/));
  const win = c.newwin(1, 5, 0, 0);
  c.waddstr(win, 'new');
  assert.deepEqual(
    [p.del_panel(freed), p.replace_panel(reused, win), p.show_panel(reused)],
    [0, 0, 0],
  );
  p.update_panels();
  c.doupdate();
  assert.equal(terminal.text().trim(), 'new');
});
