// curs_slk, statement by statement.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as c from 'ncursesw';
import { openTerminal } from 'ncursesw/testing';
import { assertFails, cursesError, openScreen, sentBy } from '../support/screen.ts';

const { A_BOLD, A_DIM, A_REVERSE, COLOR_PAIR, OK, ERR } = c;
const lastRow = (terminal) => terminal.text().split('\n').at(-1);

function shownRendition(terminal) {
  c.slk_touch();
  c.slk_refresh();
  const { attrs, pair } = terminal.cell(23, 0);
  return { attrs, pair };
}

for (const [format, groups, width, lines] of [
  [0, [3, 2, 3], 8, 23],
  [1, [4, 4], 8, 23],
  [2, [4, 4, 4], 5, 23],
  [3, [4, 4, 4], 5, 22],
]) {
  test(`format ${format} is ${groups.join('-')} labels of ${width} columns, and LINES is ${lines}`, (t) => {
    const terminal = openScreen(t, { labels: format });
    const count = groups.reduce((a, b) => a + b);
    for (let number = 1; number <= count; number++)
      assert.equal(c.slk_set(number, 'abcdefghij', 0), OK);
    for (const number of [0, count + 1])
      assertFails(() => c.slk_set(number, 'x', 0), new RegExp(`numbered 1 to ${count}`));
    c.slk_refresh();
    const expected = groups.map((size) => Array(size).fill('abcdefgh'.slice(0, width)).join(' '));
    assert.deepEqual(lastRow(terminal).split(/ {2,}/), expected);
    assert.deepEqual([c.LINES, c.getmaxy(c.stdscr)], [lines, lines]);
    assert.equal(/^F1─+F2.*F12/.test(terminal.text().split('\n')[22]), format === 3);
  });
}

test('slk_init takes formats 0 to 3, once, and only before the screen opens', (t) => {
  assert.deepEqual([c.slk_init(-1), c.slk_init(4)], [ERR, ERR]);
  assert.match(c.lastError(), /formats are 0 to 3/);
  assert.deepEqual([c.slk_init(1), c.slk_init(1)], [OK, ERR]);
  assert.throws(() => c.newterm('no-such-terminal', 1, 0), cursesError('TERMINAL'));
  openScreen(t);
  assert.equal(c.LINES, 23);
  assert.throws(() => c.slk_init(1), cursesError('SCREEN_OPEN', /before initscr/));
});

test('labels are justified left, centre or right', (t) => {
  const terminal = openScreen(t, { labels: 1 });
  for (const justification of [0, 1, 2]) c.slk_set(justification + 1, 'ab', justification);
  c.slk_refresh();
  assert.equal(lastRow(terminal), 'ab          ab          ab');
  assert.deepEqual([c.slk_set(1, 'x', 3), c.slk_set(1, 'x', -1), c.slk_label(1)], [ERR, ERR, 'ab']);
});

test('an empty string or null blanks a label', (t) => {
  openScreen(t, { labels: 0 });
  for (const set of [c.slk_set, c.slk_wset]) {
    for (const blank of ['', null]) {
      set(1, 'text', 0);
      assert.deepEqual([set(1, blank, 0), c.slk_label(1)], [OK, '']);
    }
  }
});

test('slk_label strips both ends, and is null for a bad number', (t) => {
  openScreen(t, { labels: 0 });
  c.slk_set(1, '  a b  ', 2);
  assert.deepEqual(
    [c.slk_label(1), c.slk_label(2), c.slk_label(0), c.slk_label(9)],
    ['a b', '', null, null],
  );
});

test('label text is cut between characters, and control characters are shown', (t) => {
  openScreen(t, { labels: 0 });
  for (const [text, kept] of [
    ['a世界世界', 'a世界世'],
    ['a\tb\nc', 'a^Ib^Jc'],
    ['\x1b[2J\0x', '^[[2J^@x'],
    ['\x9bm', '~[m'],
  ]) {
    c.slk_wset(1, text, 0);
    assert.equal(c.slk_label(1), kept);
  }
});

test('slk_noutrefresh waits for an update, and refresh alone paints no label', (t) => {
  const terminal = openScreen(t, { labels: 0 });
  c.slk_set(1, 'Help', 0);
  c.refresh();
  assert.equal(lastRow(terminal), '');
  assert.equal(sentBy(terminal, c.slk_noutrefresh), '');
  c.refresh();
  assert.equal(lastRow(terminal), 'Help');
});

test('slk_clear hides the labels but keeps their row, and slk_restore shows them', (t) => {
  const terminal = openScreen(t, { labels: 0 });
  c.slk_set(1, 'Help', 0);
  c.slk_refresh();
  assert.deepEqual([c.slk_clear(), c.slk_refresh(), lastRow(terminal), c.LINES], [OK, OK, '', 23]);
  assert.deepEqual([c.slk_restore(), lastRow(terminal)], [OK, 'Help']);
});

test('a change of attributes shows only after slk_touch', (t) => {
  const terminal = openScreen(t, { labels: 0 });
  c.slk_refresh();
  c.slk_attrset(A_BOLD);
  assert.equal(sentBy(terminal, c.slk_refresh), '');
  assert.equal(shownRendition(terminal).attrs, A_BOLD);
});

for (const [term, highlight] of [
  ['xterm-256color', A_REVERSE],
  ['linux', c.A_STANDOUT],
]) {
  test(`the default highlight on ${term}`, (t) => {
    openScreen(t, { labels: 0, term });
    assert.equal(c.slk_attr(), highlight);
  });
}

test('the attribute calls correspond to those of a window, and slk_attr is never stale', (t) => {
  const terminal = openScreen(t, { labels: 0 });
  const steps = [
    [() => c.slk_attrset(A_BOLD), A_BOLD, 0],
    [() => c.slk_attron(A_DIM), A_BOLD | A_DIM, 0],
    [() => c.slk_attroff(A_BOLD), A_DIM, 0],
    [() => c.slk_attr_on(A_BOLD | COLOR_PAIR(1), null), A_BOLD | A_DIM, 1],
    [() => c.slk_attr_off(A_DIM, null), A_BOLD, 1],
    [() => c.slk_color(2), A_BOLD, 2],
    [() => c.slk_attrset(A_DIM), A_DIM, 0],
    [() => c.extended_slk_color(255), A_DIM, 255],
    [() => c.slk_attr_set(A_BOLD, 0, null), A_BOLD, 0],
    [() => c.slk_attr_set(A_REVERSE, 3), A_REVERSE, 3],
  ];
  for (const [act, attrs, pair] of steps) {
    assert.equal(act(), OK);
    assert.equal(c.slk_attr(), attrs | COLOR_PAIR(pair));
    assert.deepEqual(shownRendition(terminal), { attrs, pair });
  }
});

test('a label pair above 255, or past COLOR_PAIRS, is ERR and selects no other', (t) => {
  openScreen(t, { labels: 0 });
  c.slk_color(5);
  for (const set of [c.slk_color, c.extended_slk_color, (pair) => c.slk_attr_set(A_BOLD, pair)]) {
    for (const [pair, reason] of [
      [256, /up to 255/],
      [32768, /up to 255/],
      [131077, /no pair 131077/],
    ]) {
      assertFails(() => set(pair), reason);
    }
    assert.throws(() => set(-1), RangeError);
  }
  assert.throws(() => c.slk_attr_set(A_BOLD, 1, {}), TypeError);
  assert.throws(() => c.slk_attr_on(A_BOLD, {}), TypeError);
  assert.equal(c.slk_attr(), A_REVERSE | COLOR_PAIR(5));
});

test('slk_color and slk_attr_set need colour', (t) => {
  openScreen(t, { labels: 0, color: false });
  assert.deepEqual(
    [c.slk_color(0), c.slk_attr_set(A_BOLD, 0), c.slk_attr()],
    [ERR, ERR, A_REVERSE],
  );
});

test('without a screen, without labels, or with hardware labels, every call is ERR', (t) => {
  const check = () => {
    const names = [
      'refresh',
      'noutrefresh',
      'clear',
      'restore',
      'touch',
      'attron',
      'attroff',
      'attrset',
      'attr_on',
      'attr_off',
      'color',
    ];
    for (const name of names) assertFails(() => c[`slk_${name}`](0), /call slk_init before/);
    assert.deepEqual(
      [c.slk_set(1, 'a', 0), c.slk_attr_set(0, 0), c.slk_label(1), c.slk_attr()],
      [ERR, ERR, null, 0],
    );
  };
  check();
  for (const options of [{}, { term: 'att4410', labels: 0 }]) {
    const terminal = openScreen(t, options);
    check();
    terminal.close();
  }
  openScreen(t, { labels: 0 });
  assert.equal(c.slk_set(1, 'works', 0), OK);
});

test('labels that leave no row for stdscr are an error, and the request stands', () => {
  using terminal = openTerminal({ rows: 2 });
  c.slk_init(3);
  assert.throws(c.initscr, cursesError('CREATE', /no row/));
  terminal.resize(3, 80);
  c.initscr();
  assert.equal(c.LINES, 1);
});
