// Rows of docs/differences.md that no family's own tests pin.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as c from 'ncursesw';
import { openScreen, rowOf, sentBy } from '../support/screen.ts';

function windowWith(text) {
  const win = c.newwin(2, 8, 0, 0);
  c.mvwaddstr(win, 0, 0, text);
  return win;
}

// In C, delch and copywin can leave half of a wide character in the first column. Later calls then
// read memory before the start of the row.
test('half a wide character left in the first column becomes a blank', (t) => {
  openScreen(t);
  const [deleted, source, copy] = ['世ab', '世ab', 'wxyz'].map(windowWith);
  assert.deepEqual([c.mvwdelch(deleted, 0, 0), rowOf(deleted, 0)], [c.OK, ' ab']);
  assert.equal(c.copywin(source, copy, 0, 1, 0, 0, 0, 2, false), c.OK);
  assert.equal(rowOf(copy, 0), ' abz');
});

test('is_linetouched is false outside the window', (t) => {
  openScreen(t);
  const win = windowWith('');
  c.touchwin(win);
  assert.deepEqual(
    [-1, 0, 1, 2, 3].map((y) => c.is_linetouched(win, y)),
    [false, true, true, false, false],
  );
});

test('innwstr of a negative count reads to the end of the row', (t) => {
  openScreen(t);
  assert.equal(c.mvwinnwstr(windowWith('a世b'), 0, 1, -1), '世b    ');
});

test('a negative pair is a RangeError, and changes nothing', (t) => {
  openScreen(t);
  c.attr_set(c.A_BOLD, 2);
  for (const call of [
    () => c.attr_set(0, -1),
    () => c.color_set(-1),
    () => c.chgat(1, 0, -1),
    () => c.setcchar('a', 0, -1),
  ])
    assert.throws(call, { name: 'RangeError', message: /pair/ });
  assert.deepEqual([c.attr_get().pair, c.in_wch().pair], [2, 0]);
});

test('slk_touch sends nothing for labels that have not changed', (t) => {
  const terminal = openScreen(t, { labels: 0 });
  c.slk_set(1, 'one', 0);
  assert.match(sentBy(terminal, c.slk_refresh), /one/);
  assert.equal(
    sentBy(terminal, () => (c.slk_touch(), c.slk_refresh())),
    '',
  );
});

test('chgat counts columns', (t) => {
  openScreen(t);
  const win = windowWith('世ab');
  c.mvwchgat(win, 0, 0, 3, c.A_BOLD, 0);
  assert.deepEqual(
    [0, 2, 3].map((x) => c.mvwin_wch(win, 0, x).attrs),
    [c.A_BOLD, c.A_BOLD, 0],
  );
});
