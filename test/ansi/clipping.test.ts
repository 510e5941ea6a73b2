import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import * as c from 'ncursesw';
import { openScreen, rowOf, rowsOf } from '../support/screen.ts';

const FAMILY = '👨‍👩‍👧';

test('addAnsi clips to the columns asked for', (t) => {
  openScreen(t);
  for (const [text, options, shown] of [
    ['abcdef', { from: 2, columns: 3 }, 'cde'],
    ['abcdef', { from: 4 }, 'ef'],
    ['abcdef', { columns: 0 }, ''],
    ['abc', { from: 2 ** 31 - 1 }, ''],
    ['世界世界', { from: 1, columns: 6 }, ' 界世 '],
    ['世界', { from: 1, columns: 1 }, ' '],
    ['世', { from: 5 }, ''],
    ['a\tb', { from: 3 }, '     b'],
    ['\x1b[1ma\x1b[m\tb', { columns: 4 }, 'a   '],
    ['e\u0301o\u0308u', { from: 1, columns: 1 }, 'o\u0308'],
    ['e\x1b[1m\u0301o\x1b[m\u0308', { from: 1, columns: 1 }, 'o\u0308'],
    ['\u0301a', { from: 0 }, 'a'],
    [`${FAMILY}a${FAMILY}`, { from: 2, columns: 8 }, '    a   '],
    ['🇩🇪🇫🇷', { from: 1 }, ' 🇫🇷'],
    ['a\x07\x9bbc', { from: 1, columns: 2 }, 'bc'],
    ['loading 10%\r\x1b[Kdone', { from: 1, columns: 20 }, 'one'],
    ['one\r\n\x1b[1mtwo', { from: 0 }, 'one'],
    ['10% done\r99', { from: 1 }, '9% done'],
    ['long\x1b[1m\rab', { columns: 2 }, 'ab'],
    ['_\ba\b\b\bb', { from: 0 }, 'b'],
  ]) {
    c.erase();
    c.addstr('>|');
    assert.equal(c.addAnsi(c.stdscr, text, options), c.OK);
    c.addstr('|');
    assert.deepEqual(rowsOf(c.stdscr).slice(0, 2), [`>|${shown}|`, ''], JSON.stringify(text));
  }
});

test('a clipped row has the cells of the whole row, and touches no others', (t) => {
  openScreen(t, { cols: 200 });
  const unit = fc.constantFrom(
    'a',
    '世',
    'e\u0301',
    '\t',
    '\x01',
    '\x1b[31m',
    '\x1b[1;44m',
    '\x1b[m',
  );
  const cell = (y, x) => c.mvin_wch(y, x);
  const property = (text, from, columns) => {
    c.erase();
    c.addAnsi(c.stdscr, text);
    const end = Math.min(c.getcurx(c.stdscr), from + columns);
    c.mvaddstr(1, 0, '.'.repeat(40));
    c.move(1, 3);
    c.addAnsi(c.stdscr, text, { from, columns });
    const drawn = Math.max(end - from, 0);
    assert.deepEqual(c.getyx(c.stdscr), [1, 3 + drawn]);
    assert.match(rowOf(c.stdscr, 1), new RegExp(`^\\.{3}[^.]*\\.{${37 - drawn}}$`));
    for (let x = 0; x < drawn; x++) {
      const [whole, clipped] = [cell(0, from + x), cell(1, 3 + x)];
      const mayBeCut = whole.text === '世' && clipped.text === ' ' && (x === 0 || x === drawn - 1);
      assert.deepEqual(clipped, mayBeCut ? { ...whole, text: ' ' } : whole);
    }
  };
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 20, size: 'max' }), fc.nat(12), fc.nat(30), property),
    { seed: 1, numRuns: 300 },
  );
});

test("a clipped row neither wraps nor scrolls at the window's edge", (t) => {
  openScreen(t);
  const win = c.newwin(2, 4, 0, 0);
  c.scrollok(win, true);
  for (const [text, shown] of [
    ['abcdefgh', 'abcd'],
    ['abc世', 'abc'],
    ['ab世界', 'ab世'],
    ['abce\u0301f', 'abce\u0301'],
    ['abce\x1b[1m\u0301f', 'abce\u0301'],
    ['a\tb', 'a'],
  ]) {
    c.werase(win);
    for (const y of [0, 1]) {
      c.wmove(win, y, 0);
      assert.equal(c.addAnsi(win, text, { columns: 99 }), c.OK);
      assert.deepEqual(c.getyx(win), [y, 3]);
      assert.deepEqual(rowsOf(win), [shown, y === 0 ? '' : shown]);
    }
  }
  assert.equal(c.is_scrollok(win), true);
});

test('addAnsi refuses bad options before it draws, and wraps with none', (t) => {
  openScreen(t, { cols: 10 });
  for (const [options, error] of [
    [{ from: -1 }, /^RangeError: addAnsi: options.from must be an integer from 0/],
    [{ columns: 1.5 }, /^RangeError: addAnsi: options.columns/],
    [{ columns: '3' }, /^TypeError: addAnsi: options.columns/],
    [7, /^TypeError: addAnsi: options must be an object/],
  ])
    assert.throws(() => c.addAnsi(c.stdscr, 'x', options), error);
  c.addAnsi(c.stdscr, '0123456789ab', {});
  assert.deepEqual(rowsOf(c.stdscr).slice(0, 2), ['0123456789', 'ab']);
});

function colorsOf(parameters) {
  c.move(0, 0);
  c.addAnsi(c.stdscr, `\x1b[${parameters}mx`);
  const { fg, bg } = c.pair_content(c.mvin_wch(0, 0).pair);
  return [fg, bg];
}

test('on eight colours, readable text stays readable', (t) => {
  openScreen(t, { term: 'xterm' });
  for (const [parameters, colors] of [
    ['90', [c.COLOR_WHITE, -1]],
    ['38;5;240', [c.COLOR_WHITE, -1]],
    ['38;2;0;0;95', [c.COLOR_BLUE, -1]],
    ['38;5;234', [-1, -1]],
    ['90;47', [c.COLOR_BLACK, c.COLOR_WHITE]],
    ['30;100', [c.COLOR_BLACK, c.COLOR_WHITE]],
    ['91;41', [c.COLOR_WHITE, c.COLOR_RED]],
    ['48;5;244', [c.COLOR_BLACK, c.COLOR_WHITE]],
    ['30', [c.COLOR_BLACK, -1]],
    ['90;30', [c.COLOR_BLACK, -1]],
    ['91;101', [c.COLOR_RED, c.COLOR_RED]],
  ])
    assert.deepEqual(colorsOf(parameters), colors, parameters);
});

for (const term of ['xterm', 'xterm-16color']) {
  test(`on ${term}, no colour of the cube turns into another that is its background`, (t) => {
    openScreen(t, { term });
    for (let fg = 17; fg < 232; fg++) {
      assert.notEqual(colorsOf(`38;5;${fg}`)[0], c.COLOR_BLACK, `${fg}`);
      for (let bg = 16; bg < 232; bg += 5)
        if (bg !== fg) assert.notEqual(...colorsOf(`38;5;${fg};48;5;${bg}`), `${fg} on ${bg}`);
    }
  });
}
