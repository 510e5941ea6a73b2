// A call that cannot fail is queued, which a program must not be able to tell.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import * as c from 'ncursesw';
import * as f from 'ncursesw/form';
import { openScreen, rowOf } from '../support/screen.ts';
import { commandFor, spawn } from '../support/spawn.ts';

const y = fc.integer({ min: -1, max: 4 });
const x = fc.integer({ min: -1, max: 9 });
const text = fc.constantFrom(...'a é世\u0301\n\t\x7f\x85\u0378', '\ud800', '😀');
const cell = fc.record({
  text,
  attrs: fc.constantFrom(0, c.A_BOLD),
  pair: fc.constantFrom(0, 300),
});
const byte = fc.constantFrom(0, 31, 32, 126, 127, 0xc3, 0xa9, 97 | c.COLOR_PAIR(2));
const step = (name, ...args) => fc.tuple(fc.constant(name), ...args);
const drawing = fc.oneof(
  step('wmove', y, x),
  step('waddch', fc.oneof(text, byte)),
  step('mvwaddch', y, x, fc.oneof(text, byte)),
  step('wadd_wch', cell),
  step('mvwadd_wch', y, x, cell),
  ...['getyx', 'getcury', 'getcurx'].map((name) => step(name)),
);
const changing = fc.oneof(
  step('wresize', y, x),
  step('wcolor_set', fc.constantFrom(1, 256)),
  step('wbkgrndset', fc.record({ text, attrs: fc.constant(0), pair: fc.constant(1) })),
  step('waddstr', text),
  step('wclrtoeol'),
  ...['scrollok', 'syncok'].map((name) => step(name, fc.boolean())),
);

test('calls give and draw the same whether they are queued or made at once', (t) => {
  openScreen(t);
  const run = (steps, between) => {
    using win = c.newwin(4, 9, 0, 0);
    const results = steps.map(([name, ...args]) => (between(), c[name](win, ...args)));
    const rows = Array.from({ length: c.getmaxy(win) }, (_, row) => c.mvwin_wchstr(win, row, 0));
    // Ends a character that was begun byte by byte.
    c.mvaddch(0, 0, 0x80);
    return { results, rows };
  };
  const steps = fc.array(fc.oneof(drawing, drawing, changing), { maxLength: 40, size: 'max' });
  const property = fc.property(steps, (program) => {
    // Moves and characters are queued for one window at a time, and this makes it stdscr.
    const unqueued = run(program, () => c.getyx(c.stdscr));
    assert.deepEqual(
      run(program, () => {}),
      unqueued,
    );
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test('queued calls all take effect, however many and on however many windows', (t) => {
  openScreen(t);
  const windows = Array.from({ length: 700 }, () => c.newpad(1, 1));
  windows.forEach((win, pair) => c.wcolor_set(win, pair));
  assert.deepEqual(
    windows.map((win) => c.wattr_get(win).pair),
    [...windows.keys()],
  );
});

test('the cursor is right wherever the queue fills', (t) => {
  openScreen(t);
  const pad = c.newpad(1, 1001);
  const letters = Array.from({ length: 1000 }, (_, k) => String.fromCharCode(97 + (k % 26)));
  letters.forEach((letter, k) => {
    if (k % 3 === 0) c.waddch(pad, letter);
    else c.mvwaddch(pad, 0, k, letter);
    assert.deepEqual(c.getyx(pad), [0, k + 1]);
  });
  assert.equal(rowOf(pad, 0), letters.join(''));
});

test('a window that a call without windows has changed is not taken for what it was', (t) => {
  openScreen(t);
  c.move(20, 70);
  c.resize_term(10, 40);
  assert.deepEqual([c.getyx(c.stdscr), c.move(15, 0)], [[9, 39], c.ERR]);

  const large = c.newpad(9, 9);
  c.wmove(large, 5, 5);
  c.delwin(large);
  const successor = c.newpad(2, 2);
  assert.deepEqual([c.getyx(successor), c.wmove(successor, 5, 5)], [[0, 0], c.ERR]);
});

test('a hook sees where its form has put the cursor, and what it queues is made', (t) => {
  openScreen(t);
  const form = f.new_form([f.new_field(1, 5, 2, 3, 0, 0)]);
  let seen;
  f.set_form_init(form, () => {
    seen = c.getyx(c.stdscr);
    c.mvaddch(9, 0, '*');
  });
  c.move(12, 1);
  f.post_form(form);
  c.refresh();
  assert.deepEqual([seen, c.getyx(c.stdscr), rowOf(c.stdscr, 9)], [[0, 0], [2, 3], '*']);
});

test('under immedok a character shows with no further call', async (t) => {
  const terminal = await spawn(
    t,
    commandFor((c) => {
      c.initscr();
      c.immedok(c.stdscr, true);
      c.mvaddch(1, 1, '<');
      c.addch('é');
      c.addch('>');
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
    }),
  );
  await terminal.waitFor('<é>');
});
