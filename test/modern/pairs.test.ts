import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as c from 'ncursesw';
import { openModern } from './support.ts';

const SMALL = { term: 'xterm', env: {} };
const colorsAt = (terminal, y, x) => [terminal.cell(y, x).fg, terminal.cell(y, x).bg];
const EVERY_COMBINATION = Array.from({ length: 81 }, (_, n) => [
  (n % 9) - 1,
  Math.floor(n / 9) - 1,
]);

const WAYS = {
  alloc_pair: (win, fg, bg) => c.withAttrs(win, 0, c.alloc_pair(fg, bg), () => c.waddstr(win, 'x')),
  addAnsi: (win, fg, bg) => c.addAnsi(win, `\x1b[3${fg < 0 ? 9 : fg};4${bg < 0 ? 9 : bg}mx`),
};

for (const [name, paint] of Object.entries(WAYS)) {
  test(`${name} spares the pairs that are on the screen, or about to be`, (t) => {
    const terminal = openModern(t, SMALL);
    const unshown = c.newwin(1, 5, 3, 0);
    paint(c.stdscr, 1, 2);
    paint(unshown, 3, 4);
    for (const [fg, bg] of [...EVERY_COMBINATION, ...EVERY_COMBINATION]) {
      c.move(1, 0);
      paint(c.stdscr, fg, bg);
      c.refresh();
      assert.deepEqual(
        [colorsAt(terminal, 0, 0), colorsAt(terminal, 1, 0)],
        [
          [1, 2],
          [fg, bg],
        ],
      );
    }
    c.wrefresh(unshown);
    assert.deepEqual(colorsAt(terminal, 3, 0), [3, 4]);
  });
}

test('with every pair on the screen, the oldest changes colour', (t) => {
  const terminal = openModern(t, SMALL);
  const colors = EVERY_COMBINATION.slice(11, 11 + c.COLOR_PAIRS);
  for (const [fg, bg] of colors) {
    WAYS.alloc_pair(c.stdscr, fg, bg);
    c.refresh();
  }
  const shown = colors.map((_, x) => colorsAt(terminal, 0, x));
  assert.deepEqual(shown, [colors.at(-1), ...colors.slice(1)]);
});

test('an animation goes round all 65,536 pairs, and a still row keeps its colours', (t) => {
  const terminal = openModern(t, { rows: 40, cols: 100 });
  c.addAnsi(c.stdscr, '\x1b[38;2;1;2;3mstill');
  let color = 0x100000;
  for (let frame = 0; frame < 36; frame++) {
    c.move(1, 0);
    for (let cell = 0; cell < 3800; cell++) WAYS.alloc_pair(c.stdscr, ++color, -1);
    if (frame % 6 === 5) c.refresh();
  }
  c.addAnsi(c.stdscr, '\x1b[38;2;4;5;6mlast');
  c.refresh();
  assert.deepEqual(
    [
      [0, 0],
      [1, 0],
      [38, 99],
      [39, 0],
    ].map(([y, x]) => terminal.cell(y, x).fg),
    [0x010203, color - 3799, color, 0x040506],
  );
});

test('alloc_pair gives the same pair again, and never one from init_pair', (t) => {
  openModern(t);
  c.init_pair(1, 0, 0);
  assert.deepEqual([c.alloc_pair(0, 5), c.alloc_pair(7, -1), c.alloc_pair(0, 5)], [2, 3, 2]);
});

test('a pair that is freed after they have run out is the next to be given', (t) => {
  openModern(t, SMALL);
  for (const [fg, bg] of EVERY_COMBINATION) c.alloc_pair(fg, bg);
  const [fg, bg] = EVERY_COMBINATION.find((colors) => c.find_pair(...colors) === c.ERR);
  c.free_pair(40);
  assert.equal(c.alloc_pair(fg, bg), 40);
});
