// Every value from 0 to 255, in the ordinary and the alternate set, through each call that takes a
// character.
import { test } from 'node:test';
import * as c from 'ncursesw';
import { scratchFolder } from '../support/screen.ts';
import * as is from './arguments.ts';
import { ALL_CALLS } from './calls.ts';
import { call, Oracle, type Step } from './oracle.ts';

const { window, pad } = is.WINDOW_SLOTS;
const [ROWS, COLUMNS] = [3, 12];
const VALUES = Array.from({ length: 256 }, (_, value) => value);

const oracle = new Oracle([
  ...ALL_CALLS,
  call('pechochar', [is.win, is.ch]),
  call('pecho_wchar', [is.win, is.cell]),
  call('unctrl', [is.ch]),
  call('keyname', [is.ch], {
    c: 'const char* name = $f($0); for (a = 0; (wide[a] = name[a] & 255); a++); out_wide(wide)',
  }),
  call('key_name', [is.ch]),
  call('wunctrl', [is.cell], { c: 'out_wide($f($0))' }),
  call('middleRow', [is.win], {
    c: `putchar('[');
        for (a = 0; a < ${COLUMNS}; a++) {
          mvwin_wch($0, 1, a, cells);
          printf(a ? ",%d,%d" : "%d,%d", cells->chars[0], cells->attr & A_ATTRIBUTES & ~A_COLOR);
        }
        puts("]")`,
    js: ([win]) =>
      Array.from({ length: COLUMNS }, (_, x) => {
        const { text, attrs } = c.mvwin_wch(win, 1, x);
        return [text.codePointAt(0) ?? 0, attrs];
      }).flat(),
  }),
]);

const isC1 = (value) => value >= 0x80 && value < 0xa0;
const isControl = (value) => value < 0x20 || value === 0x7f || isC1(value);
const isAlternate = (attrs) => attrs === c.A_ALTCHARSET;

// The values that C would store in a cell as controls, or give back as they are. What the package
// does with these is tested in curses/text.test.ts.
const never = () => false;
const stored = (value) => value > 0 && isControl(value);
const storedInAlternate = (value, attrs) => isAlternate(attrs) && isControl(value);
const storedC0 = (value, attrs) => storedInAlternate(value, attrs) && !isC1(value);
const isStyledNul = (value, attrs) => value === 0 && attrs !== 0;
const storedC1 = (value, attrs) =>
  isC1(value) || storedInAlternate(value, attrs) || isStyledNul(value, attrs);
const storedOrEmpty = (value, attrs) => stored(value) || isStyledNul(value, attrs);
const storedNul = (value) => value === 0;

const eight = (value) => Array(8).fill(value);

/** For each call: its arguments, given a chtype and a cchar_t, and the values that are mended. */
const CALLS = {
  waddch: [(ch) => [window, ch], storedC0],
  wechochar: [(ch) => [window, ch], storedC0],
  pechochar: [(ch) => [pad, ch], storedC0],
  winsch: [(ch) => [window, ch], storedInAlternate],
  waddchstr: [(ch) => [window, [65, ch, 66]], stored],
  wbkgd: [(ch) => [window, ch], stored],
  wbkgdset: [(ch) => [window, ch], stored],
  whline: [(ch) => [window, ch, 3], stored],
  wvline: [(ch) => [window, ch, 2], stored],
  wborder: [(ch) => [window, ...eight(ch)], stored],
  box: [(ch) => [window, ch, ch], stored],
  unctrl: [(ch) => [ch], never],
  keyname: [(ch) => [ch & c.A_CHARTEXT], never],
  key_name: [(ch) => [ch & c.A_CHARTEXT], isC1],
  wadd_wch: [(_, cell) => [window, cell], storedC1],
  wecho_wchar: [(_, cell) => [window, cell], storedC1],
  pecho_wchar: [(_, cell) => [pad, cell], storedC1],
  wins_wch: [(_, cell) => [window, cell], storedNul],
  wadd_wchstr: [(_, cell) => [window, [[65, 0, 0], cell, [66, 0, 0]]], stored],
  wbkgrnd: [(_, cell) => [window, cell], storedOrEmpty],
  wbkgrndset: [(_, cell) => [window, cell], storedOrEmpty],
  whline_set: [(_, cell) => [window, cell, 3], storedOrEmpty],
  wvline_set: [(_, cell) => [window, cell, 2], storedOrEmpty],
  wborder_set: [(_, cell) => [window, ...eight(cell)], storedOrEmpty],
  box_set: [(_, cell) => [window, cell, cell], storedOrEmpty],
  wunctrl: [(_, cell) => [cell], isC1],
};

/** Makes the call in a new window, then draws on, reads the window back and shows it. */
function stepsFor(name, args): Step[] {
  const inPad = name.startsWith('pecho');
  const target = inPad ? pad : window;
  return [
    inPad ? ['newpad', pad, ROWS, COLUMNS] : ['newwin', window, ROWS, COLUMNS, 1, 1],
    ['mvwaddstr', target, 1, 0, 'abcdef'],
    ...(inPad ? [['prefresh', pad, 0, 0, 1, 1, ROWS, COLUMNS]] : []),
    ['wmove', target, 1, 2],
    [name, ...args],
    ['getyx', target],
    ['mvwaddwstr', target, 2, 1, 'x y'],
    ['wclrtoeol', target],
    ['middleRow', target],
    ['getbkgd', target],
    ...(inPad ? [] : [['wrefresh', window]]),
  ];
}

const inSet = (attrs, values = VALUES) => values.map((value) => [value, attrs]);
const CHARACTERS = {
  'xterm-256color': [
    ...inSet(c.A_NORMAL),
    ...inSet(c.A_BOLD, VALUES.filter(isControl)),
    ...inSet(c.A_ALTCHARSET),
  ],
  // The IBM PC's alternate set, in which every byte is sent as it is.
  ansi: inSet(c.A_ALTCHARSET),
};

for (const [term, characters] of Object.entries(CHARACTERS)) {
  for (const [name, [argumentsFor, isMended]] of Object.entries(CALLS)) {
    test(`${term}: ${name} takes each value as in C`, (t) => {
      const steps = characters
        .filter(([value, attrs]) => !isMended(value, attrs))
        .flatMap(([value, attrs]) =>
          stepsFor(name, argumentsFor(value | attrs, [value, attrs, 0])),
        );
      oracle.compare(scratchFolder(t), term, [['open'], ...steps]);
    });
  }
}

test('bytes that fit no character are spelled as in C', (t) => {
  const sequences = [
    [0xc3, 0xc3, 0xa9],
    [0xe4, 0xb8, 0xff],
    [0xed, 0xa0, 0x80],
    [0xc0, 0x80],
    [0xc3, 0xa9, 0xa9],
  ];
  const steps = ['waddch', 'winsch'].flatMap((name) =>
    sequences.flatMap((bytes): Step[] => [
      ['newwin', window, ROWS, COLUMNS, 1, 1],
      ['wmove', window, 1, 0],
      ...bytes.map((byte): Step => [name, window, byte]),
      ['middleRow', window],
      ['wrefresh', window],
    ]),
  );
  oracle.compare(scratchFolder(t), 'xterm', [['open'], ...steps]);
});
