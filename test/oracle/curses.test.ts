import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as c from 'ncursesw';
import { scratchFolder } from '../support/screen.ts';
import { WINDOW_SLOTS } from './arguments.ts';
import { ALL_CALLS, DRAWING, LABELS, READING, RENDITION } from './calls.ts';
import { Oracle, type Step, TERMS } from './oracle.ts';

const oracle = new Oracle(ALL_CALLS);
const { stdscr, window, subwindow, pad } = WINDOW_SLOTS;

/** Opens the screen in one of several ways, and ends by reading back and showing every window. */
function framed(steps: Step[], variant: number): Step[] {
  const [format, colors] = [variant % 5, Math.floor(variant / 5) % 3];
  const rowsOf = (slot, rows) =>
    Array.from({ length: rows }, (_, y): Step => ['mvwin_wchstr', slot, y, 0]);
  return [
    ...(format < 4 ? [['slk_init', format]] : []),
    ['open'],
    ...[['start_color'], ['use_default_colors']].slice(0, colors),
    ['init_pair', 1, c.COLOR_RED, c.COLOR_BLUE],
    ['init_pair', 2, c.COLOR_GREEN, c.COLOR_BLACK],
    ['newwin', window, 7, 21, 2, 5],
    ['derwin', subwindow, window, 4, 9, 1, 3],
    ['newpad', pad, 14, 45],
    ...steps,
    ...[stdscr, window, subwindow].map((slot): Step => ['wrefresh', slot]),
    ['slk_refresh'],
    ...rowsOf(stdscr, 12),
    ...rowsOf(window, 7),
    ...rowsOf(pad, 14),
  ];
}

const named = (...names) => ALL_CALLS.filter(({ name }) => names.includes(name));

for (const term of TERMS) {
  test(`${term}: every attribute in every pair paints as in C`, (t) => {
    const steps = Array.from({ length: 16 }, (_, bit): Step[] => [
      ['attr_set', c.A_STANDOUT << bit, bit % 3],
      ['addstr', 'héllo 世界 '],
      ['refresh'],
    ]).flat();
    assert.match(oracle.compare(scratchFolder(t), term, framed(steps, 14)), /llo/);
  });

  test(`${term}: each label format paints as in C`, (t) => {
    const steps = Array.from({ length: 12 }, (_, n): Step => ['slk_set', n + 1, `K${n}`, n % 3]);
    for (const format of [0, 1, 2, 3]) {
      assert.match(
        oracle.compare(scratchFolder(t), term, framed([...steps, ['slk_color', 1]], 10 + format)),
        /K1/,
      );
    }
  });

  test(`${term}: vidputs gives C's bytes`, (t) => {
    const masks = [
      c.A_BOLD,
      c.A_BOLD,
      c.A_BOLD | c.COLOR_PAIR(1),
      c.COLOR_PAIR(2),
      c.A_ITALIC | c.A_UNDERLINE,
      0,
    ];
    for (const variant of [4, 9, 14]) {
      oracle.compare(
        scratchFolder(t),
        term,
        framed([['refresh'], ...masks.map((mask) => ['vidputs', mask])], variant),
      );
    }
  });

  test(`${term}: an inserted newline after a full row scrolls, or stays in the region`, (t) => {
    for (const scrolls of [true, false]) {
      const calls = [
        ['setscrreg', 2, 5],
        ['scrollok', 0, scrolls],
        ['mvaddstr', 5, 0, 'x'.repeat(35)],
        ['insstr', '\t\né'],
      ];
      oracle.compare(scratchFolder(t), term, framed(calls, 0));
    }
  });

  test(`${term}: random renditions and labels`, (t) => {
    oracle.compareRandom(t, term, [...RENDITION, ...LABELS], framed);
  });

  test(`${term}: random runs of queued changes`, (t) => {
    const queued = named('attrset', 'wattrset', 'wattron', 'wattroff', 'attr_set', 'wattr_set');
    oracle.compareRandom(t, term, [...queued, ...named('wattr_get', 'waddch')], framed);
  });

  test(`${term}: random runs of queued moves and characters`, (t) => {
    const queued = named('move', 'addch', 'mvaddch', 'add_wch', 'mvadd_wch', 'color_set');
    const others = named('getyx', 'clrtoeol', 'bkgdset', 'refresh', 'mvin_wch', 'is_linetouched');
    oracle.compareRandom(t, term, [...queued, ...queued, ...queued, ...others], framed);
  });

  test(`${term}: random drawing and reading back`, (t) => {
    oracle.compareRandom(t, term, [...RENDITION, ...DRAWING, ...READING], framed);
  });

  test(`${term}: random text over backgrounds, wide cells, margins and subwindows`, (t) => {
    const text = named('waddstr', 'mvwaddstr', 'mvaddstr', 'waddch', 'mvwaddch', 'mvaddch');
    const state = named(
      'wattrset',
      'attrset',
      'wattron',
      'wattr_set',
      'wcolor_set',
      'wbkgdset',
      'wbkgrnd',
      'immedok',
      'syncok',
      'scrollok',
      'wsetscrreg',
    );
    const probes = named(
      'wrefresh',
      'getyx',
      'wclrtoeol',
      'is_linetouched',
      'mvwaddchnstr',
      'wscrl',
    );
    oracle.compareRandom(t, term, [...text, ...text, ...text, ...state, ...probes], framed);
  });
}

test('under immedok, wide text that fills the last cell shows it, as in C', (t) => {
  const steps: Step[] = [
    ['immedok', stdscr, true],
    ['mvaddwstr', 11, 37, 'abcd'],
    ['mvaddch', 11, 39, 122],
    ['mvaddwstr', 0, 0, ''],
    ['mvaddch', 11, 39, 121],
  ];
  assert.match(oracle.compare(scratchFolder(t), 'xterm', framed(steps, 4)), /c.*z.*y/s);
});

test('the oracle notices a difference', (t) => {
  const [refresh] = named('refresh');
  const skewed = new Oracle([{ ...refresh, c: 'addch(42); OUT(refresh())' }]);
  assert.throws(
    () => skewed.compare(scratchFolder(t), 'xterm', [['open'], ['refresh']]),
    assert.AssertionError,
  );
});
