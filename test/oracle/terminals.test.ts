// A few programs on the entries of the terminfo database: a sample, or with TERMS=all every one.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import fc from 'fast-check';
import * as c from 'ncursesw';
import { scratchFolder } from '../support/screen.ts';
import * as is from './arguments.ts';
import { ALL_CALLS } from './calls.ts';
import { call, Oracle, type Step } from './oracle.ts';

const ODD_KINDS = {
  'no cursor addressing': ['dumb', 'glasstty', 'ansi-mini', 'adm3'],
  'no clear': ['ansi+cup', 'ansi+erase', 'vanilla'],
  'magic cookies': ['tvi925', 'wy50-mc', 'adm31-old'],
  'hardware labels': ['att4410', 'hp2621'],
  'a last cell that scrolls': ['ansi', 'sun', 'cons25'],
  padding: ['vt100', 'c100', 'tvi912'],
  'a colour screen': ['tmux-256color', 'xterm-direct', 'linux', 'hp2397a'],
};
const REFUSED_KINDS = { 'hard copy': ['lpr', 'tty33'], generic: ['unknown', 'ibm327x'] };
const SAMPLE_SIZE = 40;

const CALLS = [
  ...ALL_CALLS,
  call('opens', [], {
    c: `slots[1] = newterm(NULL, screen_output, screen_input); slots[0] = stdscr; typeahead(-1);
        out_bool(slots[1] != NULL)`,
    js: (_, context) => {
      try {
        context.screen = c.newterm(null, context.output, context.input);
      } catch (error) {
        assert.ok(error instanceof c.CursesError, error);
        return false;
      }
      context.slots[0] = c.stdscr;
      c.typeahead(-1);
      return true;
    },
  }),
  call('close', [], {
    c: 'endwin(); delscreen(slots[1]); nofilter(); VOID(use_env(TRUE))',
    js: (_, context) => {
      c.delscreen(context.screen);
      c.nofilter();
      c.use_env(true);
    },
  }),
  call('filter', [], { c: 'VOID($f())' }),
  call('use_env', [is.flag], { c: 'VOID($f($*))' }),
  call('keypad', [is.win, is.flag]),
  call('resizeterm', [is.row, is.col]),
  ...['endwin', 'isendwin', 'reset_prog_mode', 'reset_shell_mode'].map((name) => call(name)),
];
const onFile = new Oracle(CALLS);
// A tty has a speed, so padding is sent, and some of it is waited out.
const onPty = new Oracle(CALLS, { pty: true });

const { stdscr } = is.WINDOW_SLOTS;
const HIGHLIGHTS = [c.A_STANDOUT, c.A_UNDERLINE, c.A_REVERSE | c.A_BOLD, c.A_NORMAL];

const firstFrameThenShell = ({ hasSize }): Step[] => [
  ['use_env', !hasSize],
  ['opens'],
  ['mvaddstr', 0, 0, 'hello'],
  ['refresh'],
  ['getmaxyx', stdscr],
  ['endwin'],
  ['isendwin'],
  ['addstr', ' again'],
  ['refresh'],
  ['isendwin'],
  ['getmaxyx', stdscr],
];

const colorsLinesAndScrolling = (): Step[] => [
  ['opens'],
  ['start_color'],
  ['init_pair', 1, c.COLOR_RED, c.COLOR_BLUE],
  ['curs_set', 0],
  ['box', stdscr, 0, 0],
  ['move', 0, 2],
  ...HIGHLIGHTS.flatMap((mask): Step[] => [
    ['attrset', mask],
    ['addstr', ' é世~ '],
  ]),
  ['color_set', 1],
  ['mvaddstr', 5, 3, 'in colour'],
  ['refresh'],
  ['idlok', stdscr, true],
  ['scrollok', stdscr, true],
  ['scrl', 2],
  ['mvinsch', 0, 4, c.ACS_DIAMOND],
  ['mvdelch', 3, 4],
  ['refresh'],
];

const endedBeforeAnyFrame = (): Step[] => [['opens']];

const modesAndResizes = ({ filtered }): Step[] => [
  ...(filtered ? [] : [['slk_init', 1]]),
  ['opens'],
  ['keypad', stdscr, true],
  ['slk_set', 1, 'Help', 0],
  ['reset_shell_mode'],
  ['reset_prog_mode'],
  ['resizeterm', filtered ? 1 : 10, 50],
  ['addstr', 'resized'],
  ['refresh'],
  ['resizeterm', filtered ? 1 : 14, 30],
  ['refresh'],
];

// Labels come last, since in C they trouble the screens that follow.
const PROGRAMS = [
  firstFrameThenShell,
  colorsLinesAndScrolling,
  endedBeforeAnyFrame,
  modesAndResizes,
];

/** What the package finds in the entry itself, or null if it refuses the entry. */
function lookUp(term) {
  c.use_env(false);
  const found = c.setupterm(term, 1) === c.OK;
  c.use_env(true);
  if (!found) return null;
  const hasSize = c.tigetnum('lines') > 0 && c.tigetnum('cols') > 0;
  c.del_curterm(c.cur_term);
  return { hasSize };
}

/** Every program, with and without `filter`, for one process: starting it is the dearest part. */
const stepsFor = ({ hasSize }) =>
  PROGRAMS.flatMap((program) =>
    [true, false].flatMap((filtered) => [
      ...(filtered ? [['filter']] : []),
      ...program({ filtered, hasSize }),
      ['close'],
    ]),
  );

/** Fails with every entry that differs from C, and gives those that both sides refuse. */
function compareAll(t, terms, oracle = onFile) {
  const folder = scratchFolder(t);
  const [refused, faults] = [[], new Map()];
  for (const term of terms) {
    const entry = lookUp(term);
    try {
      oracle.compare(folder, term, entry ? stepsFor(entry) : [['opens']]);
      if (!entry) refused.push(term);
    } catch (error) {
      faults.set(term, error.message);
    }
  }
  t.diagnostic(`${terms.length} entries: ${refused.length} refused, ${faults.size} differ from C`);
  assert.equal(faults.size, 0, `${[...faults.keys()]}\n${faults.values().next().value}`);
  return refused;
}

function installedEntries() {
  // The system's toe cannot run on a library that is only under test.
  const env = { ...process.env, LD_LIBRARY_PATH: '' };
  const lines = execFileSync('toe', ['-a'], { encoding: 'utf8', env }).trimEnd().split('\n');
  return [...new Set(lines.map((line) => line.split(/\s/)[0]))].sort();
}

for (const [kind, terms] of Object.entries(ODD_KINDS)) {
  test(`terminals with ${kind} get C's bytes`, (t) => {
    for (const oracle of [onFile, onPty]) assert.deepEqual(compareAll(t, terms, oracle), []);
  });
}

for (const [kind, terms] of Object.entries(REFUSED_KINDS)) {
  test(`${kind} terminals are refused, as in C`, (t) => {
    assert.deepEqual(compareAll(t, terms), terms);
  });
}

test('an entry without a size opens where C opens it', (t) => {
  for (const term of ['dumb', 'linux', 'vanilla']) {
    for (const before of [[], [['filter']]])
      onFile.compare(scratchFolder(t), term, [...before, ['use_env', false], ['opens']]);
  }
});

test("the database's entries get C's bytes, or C's refusal", (t) => {
  const { TERMS, SEED = 1 } = process.env;
  const entries = installedEntries();
  assert.ok(entries.length > 1000, 'ncurses-term is not installed');
  const sample = () =>
    fc.sample(fc.noBias(fc.constantFrom(...entries)), { seed: Number(SEED), numRuns: SAMPLE_SIZE });
  compareAll(t, TERMS === 'all' ? entries : (TERMS?.split(',') ?? sample()));
});
