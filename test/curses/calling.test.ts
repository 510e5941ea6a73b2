// What the calling path promises of every function, at the edges of its slots and caches.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import * as c from 'ncursesw';
import { FUNCTIONS, library } from '../misuse/api.ts';
import { collect, cursesError, openScreen, rowOf } from '../support/screen.ts';

const MOVING = FUNCTIONS.filter(({ name }) => /^mv(?!w|derwin$|cur$)/.test(name));
const SAMPLES = { text: 'a', format: 'a', ch: 97, chars: [97], cells: [], opts: null };
const sampleFor = ({ name }) =>
  name === 'wch' ? c.setcchar('a', 0, 0) : name in SAMPLES ? SAMPLES[name] : 1;
const argumentsOf = ({ parameters }) =>
  parameters.filter(({ rest }, index) => index >= 2 && !rest).map(sampleFor);

test('a bad argument leaves the cursor of an mv function where it was', (t) => {
  openScreen(t);
  let refused = 0;
  for (const entry of MOVING) {
    const args = argumentsOf(entry);
    for (const index of args.keys()) {
      assert.throws(() => library[entry.name](3, 4, ...args.with(index, Symbol())), TypeError);
      assert.deepEqual(c.getyx(c.stdscr), [0, 0], entry.name);
      refused++;
    }
  }
  assert.ok(refused > 30);
});

test('an mv function that cannot move does nothing, and names the position', (t) => {
  openScreen(t);
  assert.ok(MOVING.length > 30);
  for (const entry of MOVING) {
    assert.ok([c.ERR, null].includes(library[entry.name](24, 0, ...argumentsOf(entry))));
    assert.equal(c.lastError(), `${entry.name}: (24, 0) is outside the window.`);
  }
  assert.deepEqual([c.getyx(c.stdscr), rowOf(c.stdscr, 0)], [[0, 0], '']);
});

test("an argument's getter may draw elsewhere, or delete the window", (t) => {
  openScreen(t);
  const win = c.newwin(3, 9, 0, 0);
  const cellAfter = (act) => ({
    get text() {
      act();
      return 'x';
    },
    attrs: 0,
    pair: 0,
  });
  c.mvwadd_wch(
    win,
    2,
    1,
    cellAfter(() => c.mvwadd_wch(win, 0, 5, c.setcchar('y', 0, 0))),
  );
  assert.deepEqual([rowOf(win, 0), rowOf(win, 2)], ['     y', ' x']);
  let successor;
  const replacing = cellAfter(() => (c.delwin(win), (successor = c.newwin(3, 9, 0, 0))));
  assert.throws(() => c.mvwadd_wch(win, 0, 0, replacing), cursesError('DELETED'));
  assert.equal(rowOf(successor, 0), '');
});

test('text and cells of any length cross whole', (t) => {
  openScreen(t);
  const pad = c.newpad(2, 32767);
  for (const length of [62, 63, 64, 510, 511, 512, 513, 1025, 32767]) {
    const text = `${'é'.repeat(length - 1)}z`;
    c.mvwaddstr(pad, 0, 0, text);
    c.mvwadd_wchstr(pad, 1, 0, c.mvwin_wchnstr(pad, 0, 0, length));
    assert.ok(rowOf(pad, 1) === text, `${length} characters`);
    assert.equal(collect((putc) => c.tputs('b'.repeat(length), 1, putc)).length, length);
  }
});

test('more cells than are remembered come back as they were drawn', (t) => {
  openScreen(t);
  for (let n = 0; n < 20_000; n++) {
    const cell = { text: String.fromCharCode(0x4e00 + (n % 9000)), attrs: 0, pair: n % 3 };
    c.mvadd_wch(0, 0, cell);
    const { text, pair } = c.mvin_wch(0, 0);
    assert.ok(text === cell.text && pair === cell.pair, `cell ${n}`);
  }
});

test('find_pair follows every change of the pairs', (t) => {
  const terminal = openScreen(t);
  const found = [c.find_pair(1, 2)];
  for (const change of [
    () => c.init_pair(5, 1, 2),
    () => c.init_pair(5, 2, 2),
    () => c.alloc_pair(1, 2),
    () => c.free_pair(1),
    () => c.init_pair(7, 1, 2),
    () => c.reset_color_pairs(),
    () => c.init_pair(9, 1, 2),
    () => (terminal.close(), openScreen(t, { color: false })),
    () => c.start_color(),
  ]) {
    change();
    found.push(c.find_pair(1, 2));
  }
  assert.deepEqual(found, [-1, 5, -1, 1, -1, 7, -1, 9, -1, -1]);
});

test('rgbColor gives the first of the nearest among the cube and the greys', (t) => {
  openScreen(t);
  const steps = [0, 95, 135, 175, 215, 255];
  const palette = [
    ...steps.flatMap((r) => steps.flatMap((g) => steps.map((b) => [r, g, b]))),
    ...Array.from({ length: 24 }, (_, step) => Array(3).fill(8 + 10 * step)),
  ];
  const check = (rgb) => {
    const distances = palette.map((levels) =>
      levels.reduce((sum, level, k) => sum + (level - rgb[k]) ** 2, 0),
    );
    assert.equal(c.rgbColor(...rgb), 16 + distances.indexOf(Math.min(...distances)), `${rgb}`);
  };
  for (let level = 0; level < 256; level++) {
    check([level, level, level]);
    check([level, 255, 0]);
  }
  const level = fc.nat(255);
  fc.assert(fc.property(fc.tuple(level, level, level), check), { seed: 1, numRuns: 1000 });
});
