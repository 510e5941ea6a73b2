import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as c from 'ncursesw';
import * as m from 'ncursesw/menu';
import { cursesError, openScreen, rowsOf } from '../support/screen.ts';
import { spawnApp } from '../support/spawn.ts';

const { E_OK } = m;

function posted(names = ['one', 'two', 'three']) {
  const items = names.map((name) => m.new_item(name, null));
  const menu = m.new_menu([...items, null]);
  assert.equal(m.post_menu(menu), E_OK);
  return { menu, items, current: () => m.item_name(m.current_item(menu)) };
}

test('getters give the very objects that were put in', (t) => {
  openScreen(t);
  const [win, value] = [c.newwin(5, 20, 0, 0), Symbol()];
  const sub = c.derwin(win, 3, 18, 1, 1);
  const items = [m.new_item('a', 'first'), m.new_item('b')];
  const menu = m.new_menu(items);
  assert.equal(m.menu_sub(menu), c.stdscr);
  m.set_menu_win(menu, win);
  m.set_menu_sub(menu, sub);
  m.set_menu_userptr(menu, value);
  m.set_item_userptr(items[1], menu);
  const pairs = [
    [m.current_item(menu), items[0]],
    [m.menu_items(menu)[1], items[1]],
    [m.menu_win(menu), win],
    [m.menu_sub(menu), sub],
    [m.menu_userptr(menu), value],
    [m.item_userptr(items[1]), menu],
  ];
  for (const [actual, expected] of pairs) assert.equal(actual, expected);
  assert.deepEqual(items.map(m.item_description), ['first', null]);
});

test('settings read back, and null means the defaults', (t) => {
  openScreen(t);
  m.set_menu_grey(null, c.A_DIM);
  const menu = m.new_menu([m.new_item('name', 'text')]);
  m.set_menu_grey(null, c.A_UNDERLINE);
  m.set_menu_back(menu, c.A_BOLD);
  m.set_menu_format(menu, 4, 2);
  m.set_menu_spacing(menu, 3, 2, 0);
  m.set_menu_opts(menu, m.O_SHOWDESC);
  assert.deepEqual(
    [
      m.menu_grey(menu),
      m.menu_back(menu),
      m.menu_format(menu),
      m.menu_spacing(menu),
      m.scale_menu(menu),
    ],
    [c.A_DIM, c.A_BOLD, [4, 2], [3, 2, 1], [1, 12]],
  );
  assert.deepEqual(
    [
      m.menu_request_name(m.REQ_UP_ITEM),
      m.menu_request_by_name('UP_ITEM'),
      m.menu_request_by_name('nonsense'),
    ],
    ['UP_ITEM', m.REQ_UP_ITEM, m.E_NO_MATCH],
  );
});

test('the binding owns the strings and the array', async (t) => {
  const terminal = await spawnApp(t, async (c) => {
    const m = await import('ncursesw/menu');
    c.initscr();
    const items = [1, 2].map((n) => m.new_item(`item ${n}`, `text ${n}`));
    const menu = m.new_menu(items);
    items.length = 0;
    globalThis.gc();
    m.post_menu(menu);
    c.getch();
  });
  await terminal.waitFor('-item 1 text 1\n item 2 text 2');
});

test('what is in use is refused, and stays as it was', (t) => {
  openScreen(t);
  const { menu, items, current } = posted();
  assert.throws(() => m.new_menu(items), cursesError('CREATE', /another menu/));
  assert.deepEqual(
    [m.free_item(items[0]), m.free_menu(menu), m.set_menu_items(menu, null)],
    [m.E_CONNECTED, m.E_POSTED, m.E_POSTED],
  );
  assert.deepEqual([m.menu_driver(menu, m.REQ_DOWN_ITEM), current()], [E_OK, 'two']);

  const [own, win] = [m.new_item('own'), c.newwin(3, 9, 0, 0)];
  const other = m.new_menu([own]);
  m.set_menu_win(other, win);
  assert.deepEqual(
    [m.set_menu_items(other, items), m.set_menu_items(other, [own, own]), m.item_count(other)],
    [m.E_CONNECTED, m.E_CONNECTED, 1],
  );
  m.post_menu(other);
  assert.throws(() => c.delwin(win), cursesError('IN_USE', /MENU/));
  m.unpost_menu(other);
  assert.deepEqual([m.free_menu(other), m.free_item(own), c.delwin(win)], [E_OK, E_OK, c.OK]);
});

test('bad input is a clear error', (t) => {
  const item = m.new_item('early');
  assert.throws(() => m.new_menu([item]), cursesError('NO_SCREEN'));
  openScreen(t);
  assert.throws(() => m.new_item(''), cursesError('CREATE'));
  assert.throws(() => m.new_menu(['text']), /items\[0\] must be a handle of type ITEM/);
  assert.throws(() => m.new_menu(Array(32768).fill(item)), /at most 32767/);
  const wide = m.new_menu(Array.from({ length: 20 }, () => m.new_item('x'.repeat(4000))));
  m.set_menu_format(wide, 1, 20);
  assert.deepEqual(
    [m.post_menu(wide), m.post_menu(m.new_menu(null))],
    [m.E_NO_ROOM, m.E_NOT_CONNECTED],
  );
  assert.match(c.lastError(), /^post_menu: it has no items/);
});

test('hooks run in order, and read back', (t) => {
  openScreen(t);
  const menu = m.new_menu([m.new_item('a'), m.new_item('b')]);
  m.set_menu_format(menu, 1, 1);
  const log = [];
  for (const [set, get, name] of [
    [m.set_menu_init, m.menu_init, 'M'],
    [m.set_menu_term, m.menu_term, 'm'],
    [m.set_item_init, m.item_init, 'I'],
    [m.set_item_term, m.item_term, 'i'],
  ]) {
    const hook = (given) => log.push(name + m.item_name(m.current_item(given)));
    set(menu, hook);
    assert.equal(get(menu), hook);
  }
  m.post_menu(menu);
  m.menu_driver(menu, m.REQ_DOWN_ITEM);
  m.unpost_menu(menu);
  assert.equal(log.join(' '), 'Ma Ia ia ma Mb Ib ib mb');
});

test('a hook may throw, or try to free its menu or the screen, with no harm', (t) => {
  const terminal = openScreen(t);
  const { menu, items, current } = posted();
  m.set_item_init(menu, () => {
    assert.deepEqual(
      [
        m.free_menu(menu),
        m.unpost_menu(menu),
        m.menu_driver(menu, m.REQ_UP_ITEM),
        m.free_item(items[0]),
        c.resizeterm(2, 2),
      ],
      [m.E_POSTED, m.E_BAD_STATE, m.E_BAD_STATE, m.E_CONNECTED, c.ERR],
    );
    assert.throws(() => c.delscreen(c.set_term(null)), cursesError('IN_USE'));
    terminal.resize(10, 30);
    throw new Error('from the hook');
  });
  assert.throws(() => m.menu_driver(menu, m.REQ_DOWN_ITEM), /from the hook/);
  assert.deepEqual([current(), c.LINES], ['two', 10]);
  terminal.close();
  for (const use of [() => m.post_menu(menu), () => m.item_name(items[0])])
    assert.throws(use, cursesError('DELETED'));
});

test('Unicode in items, and typed to find one', (t) => {
  openScreen(t);
  const { menu, current } = posted(['Émile', 'café', '世界', '世纪', 'cafe\x1b']);
  assert.deepEqual(rowsOf(c.stdscr).slice(0, 5), ['-Émile', ' café', ' 世界', ' 世纪', ' cafe^[']);
  const steps = [
    ['世', '世界', '世'],
    [m.REQ_NEXT_MATCH, '世纪', '世'],
    [m.REQ_PREV_MATCH, '世界', '世'],
    ['纪', '世纪', '世纪'],
    [m.REQ_BACK_PATTERN, '世纪', '世'],
    [m.REQ_CLEAR_PATTERN, '世纪', ''],
    ['ca', 'cafe\x1b', 'ca'],
    ['f', 'cafe\x1b', 'caf'],
    [0xc3, 'cafe\x1b', 'caf'],
    [0xa9, 'café', 'café'],
  ];
  for (const [key, name, pattern] of steps)
    assert.deepEqual(
      [m.menu_driver(menu, key), current(), m.menu_pattern(menu)],
      [E_OK, name, pattern],
    );
  assert.deepEqual(
    [m.menu_driver(menu, 'ü'), m.set_menu_pattern(menu, 'ém'), current()],
    [m.E_NO_MATCH, E_OK, 'Émile'],
  );
});

test('a click chooses an item', (t) => {
  const terminal = openScreen(t);
  const { menu, current } = posted();
  assert.equal(m.menu_driver(menu, c.KEY_MOUSE), m.E_REQUEST_DENIED);
  c.mousemask(c.BUTTON1_CLICKED);
  terminal.send('\x1b[<0;2;3M\x1b[<0;2;3m');
  assert.deepEqual([m.menu_driver(menu, c.getch()), current()], [E_OK, 'three']);
});

test('a posted menu follows a window that grows, and any layout can be walked', (t) => {
  const terminal = openScreen(t, { rows: 2 });
  const { menu } = posted(['a', 'b', 'c', 'd', 'e']);
  terminal.resize(3, 80);
  m.menu_driver(menu, m.REQ_DOWN_ITEM);
  assert.deepEqual(rowsOf(c.stdscr), [' a', '-b', ' c']);
  m.unpost_menu(menu);
  m.set_menu_format(menu, 2, 4);
  m.menu_opts_off(menu, m.O_ROWMAJOR | m.O_NONCYCLIC);
  m.post_menu(menu);
  assert.deepEqual(
    [m.menu_driver(menu, m.REQ_LEFT_ITEM), m.menu_driver(menu, m.REQ_DOWN_ITEM)],
    [E_OK, E_OK],
  );
});
