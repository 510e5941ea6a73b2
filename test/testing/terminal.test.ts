import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as c from 'ncursesw';
import { openTerminal } from 'ncursesw/testing';
import { cursesError } from '../support/screen.ts';

test('an app runs unchanged: keys sent early wait, and the last frame can be read after it', () => {
  using terminal = openTerminal({ term: 'xterm', rows: 3, cols: 10 });
  assert.equal(terminal.text(), '\n\n');
  terminal.send('hi\n\x03');
  c.withScreen(() => {
    c.init_pair(1, c.COLOR_RED, c.COLOR_BLUE);
    const typed = `${c.getstr()}${c.getch()}`;
    c.box(c.stdscr, 0, 0);
    c.withAttrs(c.stdscr, c.A_BOLD, 1, () => c.mvaddstr(1, 1, `世${typed}`));
    c.refresh();
    c.addstr('unseen');
  });
  assert.equal(terminal.text(), '┌────────┐\n│世hi3   │\n└────────┘');
  assert.deepEqual(
    [terminal.cell(1, 1), terminal.cell(1, 2).text],
    [{ text: '世', attrs: c.A_BOLD, pair: 1, fg: 1, bg: 4 }, ''],
  );
  assert.match(terminal.output(), /\x1b\[31m\x1b\[44m世hi3.*\?1049l/s);
});

test('it cannot deadlock, however much is drawn or typed', () => {
  using terminal = openTerminal({ rows: 50, cols: 200 });
  terminal.send('k'.repeat(200_000));
  c.withScreen(() => {
    for (let frame = 0; frame < 150; frame++) {
      for (let y = 0; y < 50; y++) c.mvaddstr(y, 0, (frame % 2 ? 'ab' : 'cd').repeat(99));
      c.refresh();
    }
    for (let key = 0; key < 20_000; key++) assert.equal(c.getch(), 107);
  });
  assert.ok(terminal.output().length > 1_400_000);
});

test('its size is its own, whatever the environment says', (t) => {
  process.env.LINES = '5';
  t.after(() => delete process.env.LINES);
  using terminal = openTerminal({ rows: 9 });
  c.initscr();
  assert.equal(c.LINES, 9);
  terminal.resize(12, 30);
  assert.deepEqual([c.LINES, c.COLS], [12, 30]);
});

test('mistakes are errors', () => {
  assert.throws(() => openTerminal({ rows: 0 }), RangeError);
  const terminal = openTerminal({ term: 'no-such-terminal' });
  assert.throws(openTerminal, cursesError('IN_USE'));
  assert.throws(c.initscr, cursesError('TERMINAL'));
  assert.throws(() => terminal.cell(24, 0), RangeError);
  terminal.close();
  terminal.close();
  assert.throws(() => terminal.send('x'), cursesError('DELETED'));
});
