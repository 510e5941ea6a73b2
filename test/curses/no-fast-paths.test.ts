import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import * as c from 'ncursesw';
import { compileLibrary, pkgConfig, ROOT } from '../support/compile.ts';
import { scratchFile } from '../support/screen.ts';
import { commandFor } from '../support/spawn.ts';

const CELL = c.setcchar('é', c.A_BOLD, 1);
/** For each routine of ncurses, the calls that must reach it. */
const CALLS = {
  waddch: [
    ['addch', 'x'],
    ['mvaddch', 1, 2, 120],
  ],
  wadd_wch: [
    ['addch', 'é'],
    ['add_wch', CELL],
    ['mvadd_wch', 1, 2, CELL],
    ['addwstr', 'x'],
  ],
  waddstr: [
    ['addstr', 'x世'],
    ['mvaddnstr', 1, 2, 'xyz', 2],
    ['printw', '%d', 7],
  ],
  waddchnstr: [['addchstr', [120]]],
  wadd_wchnstr: [['add_wchstr', [CELL]]],
  winsch: [['insch', 'x']],
  whline: [['hline', 0, 3]],
  wdelch: [['delch']],
  wclrtoeol: [['clrtoeol']],
  werase: [['erase']],
  wmove: [
    ['move', 1, 2],
    ['mvaddstr', 1, 2, 'x'],
  ],
  getcury: [
    ['getyx', 'stdscr'],
    ['getcury', 'stdscr'],
  ],
  win_wch: [['inch']],
  wattron: [
    ['attron', c.A_BOLD],
    ['attr_on', c.A_BOLD],
  ],
  wattroff: [
    ['attroff', c.A_BOLD],
    ['attr_off', c.A_BOLD],
  ],
  wattrset: [['attrset', c.A_DIM], ['standout'], ['standend']],
  wattr_set: [['attr_set', c.A_DIM, 1]],
  wcolor_set: [['color_set', 1]],
  wchgat: [['chgat', 2, c.A_BOLD, 1]],
  find_pair: [['find_pair', 1, 2]],
};
const REPEATS = 20;

/** Prints, for each call, how many of its repeats had reached the routine when they returned. */
async function countCalls(c, { CALLS, REPEATS }) {
  const { openSync, readFileSync } = await import('node:fs');
  const log = openSync(process.env.CALL_LOG, 'r');
  const newLines = () => readFileSync(log, 'utf8').split('\n');
  c.newterm('xterm', openSync('/dev/null', 'w'), openSync('/dev/null', 'r'));
  c.start_color();
  const counts = Object.entries(CALLS).flatMap(([routine, calls]) =>
    calls.map(([name, ...args]) => {
      const reached = Array.from({ length: REPEATS }, () => {
        newLines();
        c[name](...args.map((arg) => (arg === 'stdscr' ? c.stdscr : arg)));
        return newLines().includes(routine);
      });
      return [`${name} reaches ${routine}`, reached.filter(Boolean).length];
    }),
  );
  console.log(JSON.stringify(Object.fromEntries(counts)));
}

function countsWith(t, NCURSESW_FAST_PATHS) {
  const routines = Object.keys(CALLS).map((name) => `COUNTED(${name})`);
  const flags = [`-DROUTINES=${routines.join(' ')}`, '-Wl,--no-as-needed'];
  const LD_PRELOAD = compileLibrary('call-counter', ...flags, ...pkgConfig('--libs', 'ncursesw'));
  const env = { ...process.env, LD_PRELOAD, CALL_LOG: scratchFile(t).path, NCURSESW_FAST_PATHS };
  const [node, ...args] = commandFor(countCalls, { CALLS, REPEATS });
  return JSON.parse(execFileSync(node, args, { cwd: ROOT, env, encoding: 'utf8' }));
}

const skip = process.platform !== 'linux' && 'the counter needs LD_PRELOAD';

test('with NCURSESW_FAST_PATHS=0, each call has reached ncurses when it returns', { skip }, (t) => {
  const counts = Object.entries(countsWith(t, '0'));
  assert.equal(counts.length, Object.values(CALLS).flat().length);
  for (const [call, count] of counts) assert.equal(count, REPEATS, call);
});

test('with the fast paths, the counter finds calls that have not', { skip }, (t) => {
  const counts = countsWith(t, '');
  assert.equal(counts['attron reaches wattron'], 0);
  assert.equal(counts['chgat reaches wchgat'], REPEATS);
});
