// A reentrant ncurses keeps these in the screen. A program must see no difference.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as c from 'ncursesw';
import { openTerminal } from 'ncursesw/testing';

function onScreen(read) {
  const terminal = openTerminal();
  try {
    return c.withScreen(read);
  } finally {
    terminal.close();
  }
}

test('settings can be made without a screen, and the escape delay outlives one', () => {
  assert.deepEqual([c.set_escdelay(25), c.set_tabsize(4)], [c.OK, c.OK]);
  assert.deepEqual([c.set_escdelay(-1), c.set_tabsize(0)], [c.ERR, c.ERR]);
  assert.deepEqual([c.ESCDELAY, c.TABSIZE, c.COLORS, c.COLOR_PAIRS], [25, 4, 0, 0]);
  assert.deepEqual(
    onScreen(() => [c.get_escdelay(), c.set_escdelay(40)]),
    [25, c.OK],
  );
  assert.equal(onScreen(c.get_escdelay), 40);
});

test("another terminal has its own long name, and leaves the screen's size alone", () => {
  onScreen(() => {
    c.set_tabsize(3);
    c.resizeterm(10, 30);
    c.setupterm('vt100', 1);
    assert.match(c.longname(), /^DEC VT100/i);
    assert.deepEqual([c.LINES, c.COLS, c.TABSIZE], [10, 30, 3]);
    c.del_curterm(c.cur_term);
  });
});
