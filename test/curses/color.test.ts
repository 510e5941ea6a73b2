import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as c from 'ncursesw';
import { openScreen, sentBy } from '../support/screen.ts';

const { OK, ERR } = c;

test('start_color sets COLORS and COLOR_PAIRS', (t) => {
  openScreen(t, { color: false });
  assert.deepEqual(
    [c.has_colors(), c.can_change_color(), c.COLORS, c.COLOR_PAIRS],
    [true, true, 0, 0],
  );
  assert.deepEqual([c.init_pair(1, 1, 2), c.pair_content(1), c.alloc_pair(1, 2)], [ERR, null, ERR]);
  assert.deepEqual([c.start_color(), c.COLORS, c.COLOR_PAIRS], [OK, 256, 65536]);
});

test('a terminal with no colour gives ERR, and never throws', (t) => {
  openScreen(t, { term: 'vt100' });
  assert.deepEqual([c.has_colors(), c.COLORS, c.color_content(1)], [false, 0, null]);
  const results = [
    c.init_pair(1, 1, 2),
    c.init_color(1, 0, 0, 0),
    c.use_default_colors(),
    c.alloc_pair(1, 2),
    c.find_pair(1, 2),
    c.free_pair(1),
  ];
  assert.deepEqual(results, Array(6).fill(ERR));
});

test('pairs of any size read back, and -1 needs default colours', (t) => {
  openScreen(t, { color: false });
  c.start_color();
  assert.deepEqual(
    [c.init_pair(1, c.COLOR_RED, -1), c.init_pair(1, 256, 0), c.init_pair(0, 1, 2)],
    [ERR, ERR, ERR],
  );
  c.use_default_colors();
  c.init_pair(1, c.COLOR_RED, -1);
  c.init_extended_pair(40000, 200, 17);
  assert.deepEqual(
    [c.pair_content(1), c.extended_pair_content(40000)],
    [
      { fg: 1, bg: -1 },
      { fg: 200, bg: 17 },
    ],
  );
  c.assume_default_colors(c.COLOR_YELLOW, c.COLOR_BLUE);
  assert.deepEqual(c.pair_content(0), { fg: 3, bg: 4 });
  c.reset_color_pairs();
  assert.deepEqual(c.pair_content(40000), { fg: 0, bg: 0 });
});

test('init_color changes the palette, and endwin resets it', (t) => {
  const terminal = openScreen(t);
  assert.deepEqual(
    [c.init_color(1, 1000, 0, 500), c.init_extended_color(2, 1, 2, 3), c.init_color(1, 1001, 0, 0)],
    [OK, OK, ERR],
  );
  assert.deepEqual(
    [c.color_content(1), c.extended_color_content(2)],
    [
      { r: 1000, g: 0, b: 500 },
      { r: 1, g: 2, b: 3 },
    ],
  );
  assert.match(sentBy(terminal, c.refresh), /\]4;1;rgb:FF\/00\/7F/);
  assert.match(sentBy(terminal, c.endwin), /\]104/);
});

test('alloc_pair finds, defines and frees pairs', (t) => {
  openScreen(t);
  const pair = c.alloc_pair(10, 20);
  assert.deepEqual(
    [c.pair_content(pair), c.alloc_pair(10, 20), c.find_pair(10, 20)],
    [{ fg: 10, bg: 20 }, pair, pair],
  );
  assert.deepEqual([c.free_pair(pair), c.find_pair(10, 20), c.alloc_pair(999, 0)], [OK, ERR, ERR]);
});

test('alloc_pair reuses the oldest pair, and never gives one past COLOR_PAIRS', (t) => {
  openScreen(t, { term: 'xterm' });
  for (let round = 0; round < 200; round++) {
    const [fg, bg] = [(round % 9) - 1, Math.floor(round / 9) % 8];
    assert.deepEqual(c.pair_content(c.alloc_pair(fg, bg)), { fg, bg });
  }
});

test('a direct colour survives pairs above 32767', (t) => {
  const terminal = openScreen(t, { term: 'xterm-direct' });
  c.init_pair(40000, 0x123456, -1);
  c.attr_set(0, 40000);
  c.addstr('x');
  assert.match(sentBy(terminal, c.refresh), /38:2::18:52:86mx/);
});
