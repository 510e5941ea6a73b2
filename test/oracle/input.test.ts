import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import * as c from 'ncursesw';
import { scratchFolder } from '../support/screen.ts';
import { WINDOW_SLOTS } from './arguments.ts';
import { ALL_CALLS } from './calls.ts';
import * as input from './input-calls.ts';
import { Oracle, ROWS, type Step, stepsOf, TERMS } from './oracle.ts';

const oracle = new Oracle([...ALL_CALLS, ...input.INPUT_CALLS], { pty: true });
const { stdscr, window, subwindow, pad } = WINDOW_SLOTS;
const named = (...names) => ALL_CALLS.filter(({ name }) => names.includes(name));

/** No read waits, so one that runs out of keys gives ERR. */
const framedBy =
  (windows: Step[], shown: number[]) =>
  (steps: Step[], variant: number): Step[] => [
    ['open'],
    ['set_escdelay', 0],
    ...windows,
    ...[stdscr, window, subwindow, pad].flatMap((slot, k): Step[] => [
      ['wtimeout', slot, 0],
      ['scrollok', slot, variant % 3 === 0],
      ...((variant >> k) & 1 ? [['keypad', slot, true]] : []),
    ]),
    ...steps,
    ...[stdscr, window, subwindow, pad].flatMap((slot): Step[] => [
      ['getyx', slot],
      ...Array.from({ length: slot === stdscr ? ROWS : 7 }, (_, y) => ['mvwinwstr', slot, y, 0]),
    ]),
    ...shown.map((slot): Step => ['wrefresh', slot]),
  ];

const inside = framedBy(
  [
    ['newwin', window, 7, 21, 2, 5],
    ['derwin', subwindow, window, 3, 9, 1, 3],
    ['newpad', pad, 7, 25],
    ['prefresh', pad, 0, 0, 9, 0, 11, 24],
  ],
  [stdscr, window],
);

const WIDE_SCREEN = 80;
const OVERHANGING = [window, subwindow, pad];

/** Three windows past the right edge, the last past the bottom too. None covers another. */
const overhanging = framedBy(
  [
    ['refresh'],
    ['newwin', window, 3, WIDE_SCREEN + 10, 0, 0],
    ['newwin', subwindow, 4, WIDE_SCREEN, 4, 1],
    ['newwin', pad, 7, WIDE_SCREEN + 1, ROWS - 3, 0],
  ],
  OVERHANGING,
);

const LONGEST_ROUND = 12;
const DRAWING = named('wmove', 'waddch', 'wclrtoeol', 'wattrset', 'wrefresh', 'getyx', 'touchwin');

/**
 * Rounds of typing, then calls. The keys are typed in cbreak mode, where the tty passes them on as
 * they are, as it does while a read waits in any mode.
 */
function typedInto(term, keys, calls) {
  const round = fc
    .tuple(keys, stepsOf([...calls, ...input.KEY_MODES, ...DRAWING], term, LONGEST_ROUND))
    .map(([typed, steps]): Step[] => [['cbreak'], ['flushinp'], ['type', typed], ...steps]);
  return fc.array(round, { minLength: 1, maxLength: 6 }).map((rounds) => rounds.flat());
}

const { BYTE_READS, CHARACTER_READS, LINE_READS, LIMITED_READS, WIDE_LINE_READS } = input;
const { COOKING, PUSHES, WIDE_PUSHES } = input;
const EVERY_READ = [BYTE_READS, CHARACTER_READS, LINE_READS, LIMITED_READS, WIDE_LINE_READS].flat();

/** In cooked mode C's get_wch takes ERR for a byte and reads on, so there it is given lines enough. */
function withCooking(term, keys, reads) {
  const others = reads.filter((read) => !CHARACTER_READS.includes(read));
  const endless = keys.map((typed) => typed + '\r'.repeat(LONGEST_ROUND));
  return fc.oneof(
    typedInto(term, keys, reads),
    typedInto(term, keys, [...others, ...COOKING, ...COOKING]),
    typedInto(term, endless, [...reads, ...COOKING, ...COOKING]),
  );
}

for (const term of TERMS) {
  test(`${term}: random reads and edits, in every mode`, (t) => {
    const calls = [...EVERY_READ, ...PUSHES];
    oracle.comparePrograms(t, term, withCooking(term, input.asciiKeys, calls), inside);
  });
}

test('random reads and edits of wide text', (t) => {
  const [term] = TERMS;
  const calls = [...CHARACTER_READS, ...WIDE_LINE_READS, ...PUSHES, ...WIDE_PUSHES];
  oracle.comparePrograms(t, term, typedInto(term, input.wideKeys, calls), inside);
});

test('random reads of wide text through the narrow calls', (t) => {
  const [term] = TERMS;
  // The families stay apart: a line that starts inside a character has U+FFFD here, and C's getstr
  // takes the negative bytes of a cooked line for attributes.
  const programs = fc.oneof(
    // After the echo of half a character, C's waddch loses the next one.
    typedInto(term, input.wideKeys, BYTE_READS).map((steps) =>
      steps.filter(([name]) => name !== 'waddch'),
    ),
    withCooking(term, input.uneditedKeys, CHARACTER_READS),
    // A character that does not fit the last cell is erased, which in C is one byte of it.
    typedInto(term, input.uneditedKeys, [...LINE_READS, ...COOKING]).map((steps) => [
      ...[stdscr, window, subwindow, pad].map((slot): Step => ['scrollok', slot, true]),
      ...steps,
    ]),
  );
  oracle.comparePrograms(t, term, programs, inside);
});

test('random reads in windows that overhang the screen', (t) => {
  const [term] = TERMS;
  const calls = [...EVERY_READ.filter(({ name }) => /^(mv)?w/.test(name)), ...PUSHES];
  // C reads outside its memory for a change that starts past the edge, so rounds start at the left.
  const rewind = OVERHANGING.flatMap((slot): Step[] => [
    ['wmove', slot, 1, 0],
    ['wrefresh', slot],
  ]);
  const programs = withCooking(term, input.fewKeys, calls).map((steps) =>
    steps
      // Here a refresh of such a window copies whole rows, which shows once stdscr has covered them.
      .filter(([name, slot]) => slot !== stdscr || name === 'keypad')
      .flatMap((step) => (step[0] === 'type' ? [...rewind, step] : [step])),
  );
  oracle.comparePrograms(t, term, programs, (steps, variant) => [
    ['setsize', ROWS, WIDE_SCREEN],
    ...overhanging(steps, variant),
  ]);
});

const EXAMPLES: Record<string, Step[]> = {
  'a backspace that is no erase key': [
    ['mvaddstr', 4, 0, 'row four'],
    ['mvaddstr', 5, 0, 'Name: '],
    ['type', 'ab\bc\x7f\r'],
    ['getstr'],
  ],
  'a line read after the shell has had the tty': [
    ['keypad', stdscr, true],
    ['reset_shell_mode'],
    ['reset_prog_mode'],
    ['addstr', 'P:'],
    ['type', 'ab\r'],
    ['getnstr', 9],
  ],
  'the first byte of a character, put back for get_wch': [
    ['noecho'],
    ['type', '世a'],
    ['getch'],
    ['ungetch', 0xe4],
    ['get_wch'],
    ['get_wch'],
  ],
  'a cooked line, read by character and by byte': [
    ['type', 'é世界\r'],
    ['nocbreak'],
    ...['get_wch', 'getch', 'getch', 'getch', 'get_wch', 'getch'].map((name) => [name]),
  ],
  'a character of two bytes, echoed over half of a wide one': [
    ['mvaddstr', 0, 0, '世界'],
    ['refresh'],
    ['type', 'aé\r'],
    ['mvgetstr', 0, 0],
  ],
  'the key that erases to the end of the line': [
    ['type', 'ab\rcd\r'],
    ...['getstr', 'get_wstr'].flatMap((name) => [
      ...[c.KEY_EOL, 120].map((key) => ['ungetch', key]),
      [name],
    ]),
  ],
};

for (const [name, steps] of Object.entries(EXAMPLES)) {
  test(`${name} is as in C`, (t) => {
    oracle.compare(scratchFolder(t), TERMS[0], inside(steps, 16));
  });
}

test('the oracle notices a difference in what is read', (t) => {
  const [getch] = BYTE_READS;
  const greedy = { ...getch, c: 'getch(); OUT(getch())' };
  const skewed = new Oracle([greedy, ...input.FIXTURES], { pty: true });
  assert.throws(
    () => skewed.compare(scratchFolder(t), 'xterm', [['open'], ['type', 'ab'], ['getch']]),
    assert.AssertionError,
  );
});
