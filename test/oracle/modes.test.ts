import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import * as c from 'ncursesw';
import { openTerminal } from 'ncursesw/testing';
import { scratchFolder } from '../support/screen.ts';
import { ALL_CALLS } from './calls.ts';
import * as input from './input-calls.ts';
import { Oracle, type Step, stepsOf, TERMS } from './oracle.ts';

const CALLS = [...ALL_CALLS, ...input.INPUT_CALLS];
const oracle = new Oracle(CALLS, { pty: true });
const named = (...names) => CALLS.filter(({ name }) => names.includes(name));
const subsets = (groups: Step[][]) =>
  Array.from({ length: 2 ** groups.length }, (_, bits) =>
    groups.filter((_, k) => (bits >> k) & 1).flat(),
  );

const DRAWING = named('mvaddstr', 'refresh', 'refresh', 'curs_set', 'attrset', 'clear');
const [FIRST_LINE, SECOND_LINE] = input.RIPPED_SLOTS;

/** Opens the screen with or without labels, ripped-off lines, colour and the keypad. */
function framed(steps: Step[], variant: number): Step[] {
  const [format, ripped] = [variant % 5, variant % 3 === 0];
  return [
    ...(format < 4 ? [['slk_init', format]] : []),
    ...(ripped ? [1, -1].map((line) => ['ripoffline', line]) : []),
    ['open'],
    ...(variant % 4 < 2 ? [['start_color']] : []),
    ...(ripped ? [FIRST_LINE, SECOND_LINE].map((slot) => ['wnoutrefresh', slot]) : []),
    ['slk_set', 1, 'Help', 0],
    ['slk_noutrefresh'],
    ['keypad', 0, variant % 2 === 0],
    ['wtimeout', 0, 0],
    ['savetty'],
    ...steps,
    ['getmaxyx', 0],
    ['refresh'],
  ];
}

const onStdscr = (steps: Step[]) =>
  steps.map(([name, ...args]): Step =>
    ['keypad', 'meta', 'intrflush'].includes(name) ? [name, 0, args[1]] : [name, ...args],
  );

for (const term of TERMS) {
  test(`${term}: each way to size and open the screen`, (t) => {
    const folder = scratchFolder(t);
    const drawing: Step[] = [['open'], ['addstr', 'hello'], ['refresh'], ['endwin'], ['refresh']];
    const sizes = subsets([[['use_env', false]], [['use_tioctl', true]], [['setsize', 9, 33]]]);
    // The entry for linux has no size of its own.
    const measures = (size) => size[0]?.[0] !== 'use_env' || size[1]?.[0] === 'use_tioctl';
    for (const size of sizes.filter((size) => term !== 'linux' || measures(size))) {
      oracle.compare(folder, term, [...size, ...drawing]);
      oracle.compare(folder, term, [...size, ['filter'], ...drawing]);
      oracle.compare(folder, term, [...size, ...framed(drawing.slice(1), 0)]);
    }
  });

  test(`${term}: random changes between the shell's modes and the program's`, (t) => {
    const calls = [...input.TTY_MODES, ...input.KEY_MODES, ...input.COOKING, ...DRAWING];
    const programs = stepsOf(calls, term, 25).map((steps) => [...onStdscr(steps), ['stty']]);
    oracle.comparePrograms(t, term, programs, framed);
  });

  test(`${term}: random resizes, with soft labels and ripped-off lines`, (t) => {
    // Each resize is read at once, since the package keeps one KEY_RESIZE where C queues them all.
    const round = fc
      .tuple(
        stepsOf([...DRAWING, ...input.PUSHES, ...named('slk_refresh', 'slk_clear')], term, 4),
        stepsOf([...input.RESIZES, ...named('drag')], term, 1, 1),
      )
      .map(([steps, [resize]]): Step[] => [
        ...steps,
        // A person drags the window while the program waits.
        ...(resize[0] === 'drag' ? [['flushinp'], ['getch']] : [['refresh']]),
        resize,
        ['getch'],
      ]);
    const programs = fc.array(round, { maxLength: 5 }).map((rounds) => rounds.flat());
    oracle.comparePrograms(t, term, programs, framed);
  });

  test(`${term}: random drawing in several windows, with resizes in between`, (t) => {
    const calls = named('wbkgd', 'mvwaddstr', 'waddch', 'wattrset', 'box', 'werase', 'wrefresh');
    const round = fc
      .tuple(
        stepsOf(calls, term, 12),
        fc.nat(2),
        stepsOf([...input.RESIZES, ...named('drag')], term, 1, 1),
      )
      .map(([steps, slot, [resize]]): Step[] => {
        const read = [
          ['wtimeout', slot, 0],
          ['wgetch', slot],
        ];
        // C loses the changes that are not yet refreshed when the terminal widens.
        return [...steps, ['refresh'], ...read, resize, ...read];
      });
    const windows = [
      ['newwin', 1, 5, 21, 1, 5],
      ['derwin', 2, 1, 3, 9, 1, 3],
      ['newpad', 3, 9, 9],
    ];
    const programs = fc
      .array(round, { maxLength: 4 })
      .map((rounds) => [...windows, ...rounds.flat()]);
    oracle.comparePrograms(t, term, programs, framed);
  });
}

test('a drag to the size that the screen already has is reported', (t) => {
  const steps = [['refresh'], ['resize_term', 9, 47], ['getch'], ['drag', 9, 47], ['getch']];
  oracle.compare(scratchFolder(t), TERMS[0], framed(steps, 0));
});

test('a screen that comes back from endwin is measured again', (t) => {
  const away = [['addstr', 'text'], ['refresh'], ['resizeterm', 10, 50], ['getch'], ['endwin']];
  const steps = [...away, ['wnoutrefresh', 0], ['doupdate'], ['getch']];
  for (const judge of [oracle, new Oracle(CALLS)]) {
    for (const variant of [1, 4, 9])
      judge.compare(scratchFolder(t), TERMS[0], framed(steps, variant));
  }
});

// In C, if refresh detects a new size, for example after endwin, it copies the window before it
// resizes. It can then paint an outdated row.
test('a refresh that finds a new size resizes before it copies the window', () => {
  using terminal = openTerminal({ rows: 3 });
  c.ripoffline(-1, (win) => c.waddstr(win, 'status') + c.wnoutrefresh(win));
  c.initscr();
  c.refresh();
  c.endwin();
  terminal.resize(5, 80);
  c.refresh();
  assert.equal(terminal.text(), '\n\n\n\nstatus');
});

test('a line is read key by key in any mode, and leaves the tty as it was', (t) => {
  for (const modes of [['nocbreak'], ['raw', 'nocbreak'], ['reset_shell_mode'], ['raw']]) {
    const steps = [['type', 'ab\rcd'], ...modes.map((name) => [name]), ['getstr'], ['stty']];
    oracle.compare(scratchFolder(t), TERMS[0], framed(steps, 4));
  }
});
