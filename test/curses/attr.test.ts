// curs_attr, statement by statement.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as c from 'ncursesw';
import {
  assertFails,
  failureOf,
  cursesError,
  openScreen,
  rowOf,
  sentBy,
} from '../support/screen.ts';

const { A_BOLD, A_DIM, A_UNDERLINE, A_REVERSE, A_ITALIC, COLOR_PAIR, OK, ERR } = c;
const NAMES =
  'STANDOUT UNDERLINE REVERSE BLINK DIM BOLD ALTCHARSET INVIS PROTECT HORIZONTAL LEFT LOW RIGHT TOP VERTICAL ITALIC'.split(
    ' ',
  );
const styles = (y, length) => c.mvin_wchnstr(y, 0, length).map(({ attrs }) => attrs);

function drawnRendition() {
  c.mvaddch(0, 0, 'x');
  const { attrs, pair } = c.mvin_wch(0, 0);
  return { attrs, pair };
}

test('the current attributes apply to addch, addstr and printw, in that window only', (t) => {
  openScreen(t);
  const win = c.newwin(2, 10, 0, 0);
  c.wattrset(win, A_BOLD);
  c.waddch(win, 'a');
  c.waddstr(win, 'b');
  c.wprintw(win, '%d', 3);
  assert.deepEqual(c.mvwinchnstr(win, 0, 0, 4), [97 | A_BOLD, 98 | A_BOLD, 51 | A_BOLD, 32]);
  assert.deepEqual(c.attr_get(), { attrs: 0, pair: 0 });
});

test('attributes move with their character through scrolling, inserting and deleting', (t) => {
  openScreen(t);
  c.scrollok(c.stdscr, true);
  c.mvaddch(5, 5, 120 | A_BOLD);
  const moves = [
    [() => c.scrl(1), 4, 5],
    [() => c.insertln(), 5, 5],
    [() => c.deleteln(), 4, 5],
    [() => c.mvinsch(4, 0, ' '), 4, 6],
    [() => c.mvdelch(4, 0), 4, 5],
  ];
  for (const [act, y, x] of moves) {
    c.move(0, 0);
    act();
    assert.equal(c.mvinch(y, x), 120 | A_BOLD);
  }
});

for (const [set, on, off] of [
  ['attrset', 'attron', 'attroff'],
  ['attr_set', 'attr_on', 'attr_off'],
  ['attrset', 'attr_on', 'attroff'],
]) {
  test(`${set} replaces; ${on} and ${off} leave the others; all share one state`, (t) => {
    openScreen(t);
    const win = c.newwin(1, 1, 0, 0);
    const steps = [
      [on, A_DIM, A_DIM],
      [set, A_BOLD, A_BOLD],
      [on, A_UNDERLINE | A_REVERSE, A_BOLD | A_UNDERLINE | A_REVERSE],
      [off, A_UNDERLINE | A_DIM, A_BOLD | A_REVERSE],
    ];
    for (const [name, mask, expected] of steps) {
      assert.deepEqual([c[name](mask), c[`w${name}`](win, mask)], [OK, OK]);
      assert.deepEqual(
        [c.attr_get().attrs, c.wattr_get(win).attrs, c.getattrs(win)],
        [expected, expected, expected],
      );
    }
  });
}

test('every attribute can be set, or combined with a character, and equals its WA_ name', (t) => {
  openScreen(t);
  for (const name of NAMES) {
    const mask = c[`A_${name}`];
    assert.equal(c[`WA_${name}`], mask);
    c.attron(mask);
    assert.equal(drawnRendition().attrs, mask);
    c.attroff(mask);
    c.mvaddch(0, 0, c.chtype('y') | mask);
    assert.equal(c.mvinch(0, 0) & c.A_CHARTEXT, c.chtype('y'));
    assert.equal(c.mvinch(0, 0) & c.A_ATTRIBUTES, mask);
  }
  assert.deepEqual([c.A_NORMAL, c.WA_NORMAL], [0, 0]);
});

test('masks are signed, and the unsigned spelling is accepted', (t) => {
  openScreen(t);
  c.attrset((A_ITALIC | A_BOLD) >>> 0);
  assert.equal(c.attr_get().attrs, A_ITALIC | A_BOLD);
  assert.equal(c.attrset(c.termattrs()), OK);
  assert.equal(c.getattrs(c.stdscr), c.termattrs());
});

test('standout replaces the other attributes, and standend turns all off', (t) => {
  openScreen(t);
  for (const [begin, end] of [
    [c.standout, c.standend],
    [() => c.wstandout(c.stdscr), () => c.wstandend(c.stdscr)],
  ]) {
    c.attrset(A_BOLD | COLOR_PAIR(1));
    begin();
    assert.deepEqual(c.attr_get(), { attrs: c.A_STANDOUT, pair: 0 });
    c.attron(A_BOLD | COLOR_PAIR(1));
    end();
    assert.deepEqual(c.attr_get(), { attrs: c.A_NORMAL, pair: 0 });
  }
});

test('erasing uses the background, not the current attributes', (t) => {
  openScreen(t);
  c.bkgdset(A_DIM);
  c.attrset(A_REVERSE | COLOR_PAIR(1));
  c.erase();
  assert.equal(c.inch(), 32 | A_DIM);
});

test('color_set changes the pair alone, at any size', (t) => {
  const terminal = openScreen(t);
  c.attron(A_BOLD);
  for (const [pair, fg] of [
    [44, 1],
    [300, 2],
    [40000, 3],
  ])
    c.init_pair(pair, fg, -1);
  for (const [pair, fg] of [
    [44, 1],
    [300, 2],
    [40000, 3],
  ]) {
    assert.equal(c.color_set(pair, null), OK);
    assert.deepEqual(c.attr_get(), { attrs: A_BOLD, pair });
    c.mvaddch(0, 0, 'x');
    c.refresh();
    assert.deepEqual(terminal.cell(0, 0), { text: 'x', attrs: A_BOLD, pair, fg, bg: -1 });
  }
});

test('color_set(0) really draws pair 0', (t) => {
  openScreen(t);
  c.attrset(A_BOLD | COLOR_PAIR(1));
  c.color_set(0);
  assert.deepEqual(drawnRendition(), { attrs: A_BOLD, pair: 0 });
});

test('attr_get never carries a stale pair', (t) => {
  openScreen(t);
  c.attrset(A_BOLD | COLOR_PAIR(1));
  assert.deepEqual(c.attr_get(), { attrs: A_BOLD | COLOR_PAIR(1), pair: 1 });
  assert.equal(c.wattr_get(c.derwin(c.stdscr, 1, 1, 0, 0)).pair, 1);
  c.color_set(2);
  assert.deepEqual(c.attr_get(), { attrs: A_BOLD, pair: 2 });
});

test('a packed pair replaces the last, and attroff of any pair turns colour off', (t) => {
  openScreen(t);
  c.attron(COLOR_PAIR(1));
  c.attron(COLOR_PAIR(2));
  assert.equal(drawnRendition().pair, 2);
  c.attroff(COLOR_PAIR(7));
  assert.equal(drawnRendition().pair, 0);
});

test('chgat changes n columns, without moving the cursor, wrapping or touching the text', (t) => {
  openScreen(t, { cols: 6 });
  c.addstr('abcdefghi');
  for (const [n, changed] of [
    [2, 2],
    [0, 0],
    [-1, 5],
    [99, 5],
    [-2, 0],
  ]) {
    c.mvchgat(0, 0, -1, 0, 0);
    c.move(0, 1);
    assert.equal(c.chgat(n, A_BOLD, 0, null), OK);
    assert.deepEqual(c.getyx(c.stdscr), [0, 1]);
    assert.deepEqual(
      styles(0, 6),
      Array(6)
        .fill(0)
        .fill(A_BOLD, 1, 1 + changed),
    );
    assert.deepEqual([rowOf(c.stdscr, 0), styles(1, 1)], ['abcdef', [0]]);
  }
});

test('chgat takes a pair number, which wins over a packed pair', (t) => {
  openScreen(t);
  const win = c.newwin(3, 5, 0, 0);
  c.waddstr(win, 'ab');
  c.mvwchgat(win, 0, 1, 1, A_BOLD | COLOR_PAIR(1), 300);
  assert.deepEqual(c.win_wch(win), { text: 'b', attrs: A_BOLD, pair: 300 });
  c.wchgat(win, 1, A_DIM, 2);
  assert.deepEqual(c.win_wch(win), { text: 'b', attrs: A_DIM, pair: 2 });
  assert.equal(c.mvwchgat(win, 3, 0, 1, 0, 0), ERR);
  assert.match(c.lastError(), /^mvwchgat: \(3, 0\) is outside the window\.$/);
});

test('chgat shows without touchwin, and turns a line into its letter', (t) => {
  const terminal = openScreen(t);
  c.addch(c.ACS_HLINE);
  c.refresh();
  c.mvchgat(0, 0, 1, A_BOLD, 0);
  assert.match(sentBy(terminal, c.refresh), /0;1mq/);
  c.touchwin(c.stdscr);
  assert.equal(sentBy(terminal, c.refresh), '');
});

test('the X/Open highlights are stored, and not sent to a terminal that lacks them', (t) => {
  const terminal = openScreen(t, { term: 'vt100' });
  c.refresh();
  c.attrset(c.A_LEFT | c.A_TOP | A_ITALIC);
  c.addstr('x');
  assert.match(sentBy(terminal, c.refresh), /^(\x1b\[0?m|\x0f)*x(\x1b\[0?m|\x0f)*$/);
  assert.equal(c.term_attrs() & (c.A_LEFT | A_ITALIC), 0);
  assert.equal(c.mvin_wch(0, 0).attrs, c.A_LEFT | c.A_TOP | A_ITALIC);
});

test('PAIR_NUMBER is the reverse of COLOR_PAIR, which takes pairs below 256', () => {
  for (let pair = 0; pair < 256; pair++)
    assert.equal(c.PAIR_NUMBER(COLOR_PAIR(pair) | A_ITALIC | 65), pair);
  for (const pair of [256, 300, -1, 1.5, NaN])
    assert.throws(() => COLOR_PAIR(pair), { name: 'RangeError', message: /attr_set/ });
});

test('a pair that the terminal lacks is ERR, and nothing changes', (t) => {
  openScreen(t, { term: 'xterm' });
  c.attr_set(A_DIM, 63);
  c.move(1, 1);
  const attempts = [
    () => c.color_set(64),
    () => c.attr_set(A_BOLD, 64),
    () => c.attron(COLOR_PAIR(64)),
    () => c.attrset(COLOR_PAIR(64)),
    () => c.mvchgat(0, 0, 1, A_BOLD, 64),
    () => c.init_pair(64, 1, 2),
    () => c.vid_attr(0, 64),
  ];
  for (const attempt of attempts) assertFails(attempt, /pairs 0 to 63, so there is no pair 64/);
  assert.deepEqual(
    [c.attr_get(), c.getyx(c.stdscr), c.mvinch(0, 0)],
    [{ attrs: A_DIM, pair: 63 }, [1, 1], 32],
  );
});

test('a character whose pair the terminal lacks is drawn in pair 0, through every call', (t) => {
  openScreen(t, { term: 'xterm' });
  const [ch, cell] = [120 | A_BOLD | COLOR_PAIR(70), c.setcchar('x', A_BOLD, 40000)];
  const typed = Uint32Array.of(ch);
  const ways = {
    waddch: [ch],
    wechochar: [ch],
    pechochar: [ch],
    winsch: [ch],
    wbkgd: [ch],
    waddchstr: [typed],
    waddchnstr: [[ch, 'é'], 2],
    whline: [ch, 1],
    wvline: [ch, 1],
    wborder: Array(8).fill(ch),
    wadd_wch: [cell],
    wecho_wchar: [cell],
    pecho_wchar: [cell],
    wins_wch: [cell],
    wbkgrnd: [cell],
    wadd_wchstr: [[cell]],
    whline_set: [cell, 1],
    wvline_set: [cell, 1],
    wborder_set: Array(8).fill(cell),
  };
  for (const [name, args] of Object.entries(ways)) {
    using win = name.startsWith('p') ? c.newpad(3, 3) : c.newwin(3, 3, 0, 0);
    const [result, reason] = failureOf(() => c[name](win, ...args));
    assert.deepEqual([result, c.mvwinch(win, 0, 0)], [OK, 120 | A_BOLD], name);
    assert.match(reason, /pairs 0 to 63, so there is no pair (70|40000)/, name);
  }
  assert.equal(typed[0], ch);
  c.bkgdset(ch);
  assert.equal(c.getbkgd(c.stdscr), 120 | A_BOLD);
});

test('the bytes of a signed char draw their character on a terminal with few pairs', (t) => {
  openScreen(t, { term: 'linux' });
  assert.deepEqual([c.addch(-61), c.addch(-87), c.mvin_wch(0, 0).text], [OK, OK, 'é']);
});

test('with colour off, attr_set still sets the attributes and color_set is ERR', (t) => {
  openScreen(t, { term: 'vt100' });
  assert.equal(c.attr_set(A_BOLD, 1), OK);
  assert.equal(drawnRendition().attrs, A_BOLD);
  assert.equal(c.color_set(0), ERR);
  assert.match(c.lastError(), /colour is off/);
});

test('bad input throws, names the parameter, and leaves the window as it was', (t) => {
  openScreen(t);
  c.attr_set(A_DIM, 2);
  const mistakes = [
    [
      () => c.attron('bold'),
      TypeError,
      /^attron: attrs must be an integer of 32 bits, but got "bold"$/,
    ],
    [() => c.attrset(NaN), RangeError, /attrs/],
    [() => c.attroff(2 ** 32), RangeError, /attrs/],
    [
      () => c.attr_set(A_BOLD, -1),
      RangeError,
      /^attr_set: pair must be an integer from 0 to 2147483647, but got -1$/,
    ],
    [() => c.color_set(2 ** 31), RangeError, /pair/],
    [() => c.mvchgat(3, 3, 1, A_BOLD, 1.5), RangeError, /^mvchgat: pair/],
    [() => c.mvchgat(99, 3, 1, A_BOLD, -1), RangeError, /pair/],
    [() => c.mvaddstr(3, 3, 7), TypeError, /text/],
    [() => c.wattron(null, A_BOLD), TypeError, /^wattron: win must be a handle of type WINDOW/],
    ...[c.attr_on, c.attr_off, c.color_set].map((set) => [() => set(0, {}), TypeError, /opts/]),
    [() => c.attr_set(0, 0, 0), TypeError, /opts/],
    [() => c.attr_get(0), TypeError, /opts/],
    [() => c.chgat(1, 0, 0, 1), TypeError, /opts/],
  ];
  for (const [mistake, type, message] of mistakes)
    assert.throws(mistake, { name: type.name, message });
  assert.deepEqual([c.attr_get(), c.getyx(c.stdscr)], [{ attrs: A_DIM, pair: 2 }, [0, 0]]);
});

test('a long run of changes with no drawing between reaches each window in order', (t) => {
  openScreen(t);
  const [first, second] = [c.newwin(1, 1, 0, 0), c.newwin(1, 1, 1, 0)];
  c.wattron(first, A_DIM);
  c.wattr_set(second, A_REVERSE, 300);
  c.wattrset(second, A_ITALIC);
  for (let n = 0; n < 200; n++) (n % 2 ? c.wattron : c.wattroff)(first, A_BOLD);
  c.wattron(second, A_UNDERLINE);
  c.attrset(A_REVERSE);
  assert.deepEqual(
    [first, second, c.stdscr].map((win) => c.wattr_get(win)),
    [A_DIM | A_BOLD, A_ITALIC | A_UNDERLINE, A_REVERSE].map((attrs) => ({ attrs, pair: 0 })),
  );
});

test('the window that was used last is refused once it is deleted', (t) => {
  openScreen(t);
  const win = c.newwin(1, 5, 0, 0);
  const calls = [() => c.wattrset(win, A_BOLD), () => c.waddstr(win, 'a')];
  for (const call of calls) call();
  c.delwin(win);
  const next = c.newwin(1, 5, 0, 0);
  for (const call of calls) assert.throws(call, cursesError('DELETED'));
  assert.deepEqual([c.wattr_get(next).attrs, c.winch(next)], [0, 32]);
});

test('with no screen the calls say to open one', () => {
  assert.throws(() => c.attron(A_BOLD), cursesError('NO_SCREEN', /initscr/));
  assert.throws(() => c.wattron(c.stdscr, A_BOLD), cursesError('NO_SCREEN'));
});

test('inch on a non-ASCII cell gives its true attributes and pair', (t) => {
  openScreen(t);
  c.attrset(A_BOLD | COLOR_PAIR(3));
  c.addstr('世😀é');
  assert.deepEqual(
    [0, 2, 4].map((x) => c.mvinch(0, x)),
    [63, 63, 0xe9].map((ch) => ch | A_BOLD | COLOR_PAIR(3)),
  );
});

test('withAttrs restores the rendition after a return, a throw and a promise', async (t) => {
  openScreen(t);
  for (const set of [() => c.attrset(A_DIM | COLOR_PAIR(1)), () => c.attr_set(A_DIM, 300)]) {
    set();
    const before = c.attr_get();
    assert.deepEqual(c.withAttrs(c.stdscr, A_BOLD, 400, c.attr_get), { attrs: A_BOLD, pair: 400 });
    assert.throws(() => c.withAttrs(c.stdscr, A_BOLD, 0, assert.fail), assert.AssertionError);
    assert.equal(
      (await c.withAttrs(c.stdscr, A_BOLD, 5, () => Promise.resolve(null).then(c.attr_get))).pair,
      5,
    );
    assert.deepEqual(c.attr_get(), before);
  }
});
