// Deriving an entry: on a seeded sample of the database, or with TERMS=all on every entry.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { closeSync, openSync } from 'node:fs';
import { test } from 'node:test';
import fc from 'fast-check';
import * as c from 'ncursesw';
import { sentBy, setUpTerminal } from '../support/screen.ts';
import { MODERN, openModern, useIn } from './support.ts';
import { spawnApp } from '../support/spawn.ts';

const OFF = { trueColor: false, highlights: false, sync: false };
const ON = { trueColor: true, highlights: true, sync: true, keys: true };
const HIGHLIGHTS = c.A_STRIKEOUT | c.A_OVERLINE | c.A_UNDERCURL;
const CHANGED = /^(seta[fb]|scp|initp|colors|pairs|RGB|CO|e(h|lo|t)hlm)$/;
const ALWAYS = ['xterm-256color', 'xterm', 'xterm-direct', 'tmux-256color', 'vt100', 'linux'];

const run = (command, ...args) =>
  execFileSync(command, args, { encoding: 'latin1', env: { PATH: process.env.PATH } });

function chosenTerms() {
  const { TERMS, SEED = 1 } = process.env;
  if (TERMS && TERMS !== 'all') return TERMS.split(',');
  const all = [...new Set(run('toe', '-a').match(/^\S+/gm))].sort();
  if (TERMS) return all;
  return [...ALWAYS, ...fc.sample(fc.constantFrom(...all), { seed: Number(SEED), numRuns: 40 })];
}

/** Every capability that infocmp names, as the package reads it. Null if it refuses the entry. */
function capabilitiesOf(term, names, fd) {
  if (c.setupterm(term, fd) === c.ERR) return null;
  const values = names.map((name) => [name, c.tigetflag(name), c.tigetnum(name), c.tigetstr(name)]);
  const found = [c.termname(), c.longname(), values];
  c.del_curterm(c.cur_term);
  return found;
}

function drawOnce(term, fd) {
  let screen;
  try {
    screen = c.newterm(term, fd, fd);
  } catch (error) {
    return assert.ok(error instanceof c.CursesError, error);
  }
  c.start_color();
  const pair = c.alloc_pair(c.rgbColor(1, 2, 3), c.rgbColor(0, 0, 255));
  c.attr_set(HIGHLIGHTS | c.A_BOLD, pair);
  c.addstr('x');
  assert.equal(c.refresh(), c.OK, term);
  const isDerived = c.COLORS > 2 ** 24;
  c.delscreen(screen);
  return isDerived;
}

test('every entry is derived with its other capabilities kept, or is left as it is', (t) => {
  const fd = openSync('/dev/null', 'r+');
  t.after(() => closeSync(fd));
  const terms = chosenTerms();
  let derived = 0;
  for (const term of terms) {
    const listed = run('infocmp', '-1xq', term).matchAll(/^\t(\w+)/gm);
    const names = Array.from(listed, ([, name]) => name).filter((name) => !CHANGED.test(name));
    useIn({}, OFF);
    const own = capabilitiesOf(term, names, fd);
    useIn(MODERN, ON);
    assert.deepEqual(capabilitiesOf(term, names, fd), own, term);
    if (own === null) continue;
    if (drawOnce(term, fd)) derived++;
    useIn({ NO_COLOR: '1' }, ON);
    assert.equal(c.setupterm(term, fd), c.OK, term);
    assert.deepEqual(['setaf', 'setf', 'scp'].map(c.tigetstr), [null, null, null], term);
    c.del_curterm(c.cur_term);
    drawOnce(term, fd);
  }
  t.diagnostic(`${derived} of ${terms.length} entries got 24-bit colour`);
  assert.ok(derived > 0);
});

function sampleOn(t, options) {
  const terminal = openModern(t, options);
  c.attr_set(HIGHLIGHTS | c.A_BOLD, c.alloc_pair(c.rgbColor(250, 10, 20), -1));
  c.addstr('x');
  c.addAnsi(c.stdscr, '\x1b[9;53;4:3;38;2;250;10;20my');
  c.refresh();
  c.endwin();
  const sent = terminal.output();
  const signs = {
    rgb: '38;2;',
    strike: '[9m',
    over: '[53m',
    curl: '4:3m',
    sync: '2026',
    keys: '[>',
  };
  return Object.keys(signs)
    .filter((name) => sent.includes(signs[name]))
    .join(' ');
}

for (const [term, env, wishes, expected] of [
  ['xterm-256color', MODERN, {}, 'rgb strike over curl sync'],
  ['xterm', { COLORTERM: '24bit' }, { keys: true }, 'rgb strike over curl sync keys'],
  ['xterm-256color', MODERN, OFF, ''],
  ['xterm-256color', {}, ON, 'rgb strike over curl sync keys'],
  ['screen-256color', { ...MODERN, STY: '1.tty' }, {}, ''],
  ['screen-256color', {}, {}, ''],
  ['screen-256color', MODERN, {}, ''],
  ['xterm-256color', { ...MODERN, STY: '1.tty' }, {}, ''],
  ['screen-256color', { ...MODERN, STY: '1.tty', TMUX: '/socket,1,0' }, {}, ''],
  ['screen-256color', { STY: '1.tty' }, { trueColor: true }, 'rgb'],
  ['screen-256color', { ...MODERN, TMUX: '/socket,1,0' }, {}, 'rgb strike over curl sync'],
  ['xterm-256color', { ...MODERN, TERM_PROGRAM: 'Apple_Terminal' }, {}, 'rgb strike over sync'],
  ['xterm-256color', { TERM_PROGRAM: 'Apple_Terminal' }, {}, 'strike'],
  ['alacritty', {}, { highlights: false, sync: false }, 'rgb'],
  ['alacritty', {}, OFF, ''],
  ['alacritty', { STY: '1.tty' }, {}, ''],
  ['vt100', MODERN, ON, ''],
  ['linux', MODERN, ON, ''],
]) {
  test(`${term} with ${JSON.stringify([env, wishes])} gets ${expected || 'nothing new'}`, (t) => {
    assert.equal(sampleOn(t, { term, env, wishes }), expected);
  });
}

for (const term of ['xterm-kitty', 'xterm-ghostty', 'wezterm', 'foot-uninstalled']) {
  test(`${term} gets 24-bit colour by its name, with or without its entry`, async (t) => {
    const app = (c) => {
      c.useModernTerminal();
      c.withScreen((win) => c.addAnsi(win, '\x1b[38;2;250;10;20mx') + c.refresh());
    };
    const terminal = await spawnApp(t, app, { env: { TERM: term } });
    await terminal.exited;
    assert.match(terminal.output(), /38;2;250;10;20mx/);
  });
}

test('without COLORTERM a terminal gets what its entry names', (t) => {
  assert.match(sampleOn(t, { term: 'tmux-256color', env: {} }), /^strike( over)? curl$/);
  assert.equal(c.term_attrs() & (c.A_STRIKEOUT | c.A_UNDERCURL), c.A_STRIKEOUT | c.A_UNDERCURL);
});

test("children see the user's TERM and TERMINFO, and termname the user's type", (t) => {
  const variables = () => execFileSync('sh', ['-c', 'echo "$TERM/${TERMINFO-unset}"']).toString();
  const before = variables();
  openModern(t);
  assert.ok(c.COLORS > 2 ** 24);
  assert.deepEqual([variables(), c.termname()], [before, 'xterm-256color']);
});

test('the screen is measured as without the call, with extended names off too', (t) => {
  c.use_extended_names(false);
  t.after(() => c.use_extended_names(true));
  openModern(t, { rows: 7, cols: 33 });
  assert.deepEqual([c.LINES, c.COLS, c.tigetflag('RGB'), c.tigetstr('XM')], [7, 33, 1, null]);
});

test('vidattr and renditionString have the highlights after setupterm alone', (t) => {
  useIn(MODERN);
  const file = setUpTerminal(t, 'xterm-256color');
  c.vidattr(c.A_STRIKEOUT | c.A_BOLD);
  c.vidattr(c.A_OVERLINE);
  assert.equal(file.read(), '\x1b[1m\x1b[9m\x1b(B\x1b[m\x1b[53m');
  assert.match(c.renditionString(c.A_UNDERCURL | c.A_UNDERLINE), /\[4m.\[4:3m$/);
});

test('NO_COLOR keeps colour off the wire, and attributes on it', (t) => {
  const terminal = openModern(t, { env: { ...MODERN, NO_COLOR: '1' } });
  assert.deepEqual(
    [c.has_colors(), c.init_pair(1, 1, 2), c.init_color(1, 0, 0, 0)],
    [false, c.OK, c.ERR],
  );
  c.bkgd(c.COLOR_PAIR(1));
  c.attr_set(c.A_BOLD, c.alloc_pair(c.rgbColor(9, 99, 199), -1));
  c.addstr('x');
  c.addAnsi(c.stdscr, '\x1b[31;9;48;2;1;2;3my');
  c.refresh();
  c.vidattr(c.COLOR_PAIR(1));
  c.endwin();
  const sent = terminal.output() + c.renditionString(0, 1);
  assert.deepEqual([...new Set(sent.match(/\[[\d;:]*m/g))].sort(), ['[1m', '[9m', '[m']);
});

test('with trueColor the palette can still be read and changed', (t) => {
  const terminal = openModern(t);
  assert.deepEqual(
    [1, c.rgbColor(0, 0, 255)].map((color) => c.color_content(color)),
    [
      { r: 680, g: 0, b: 0 },
      { r: 0, g: 0, b: 1000 },
    ],
  );
  assert.match(
    sentBy(terminal, () => c.init_color(9, 1000, 0, 500)),
    /\]4;9;rgb:FF\/00\/7F/,
  );
  assert.deepEqual(
    [c.color_content(9), c.init_color(256, 0, 0, 0)],
    [{ r: 1000, g: 0, b: 500 }, c.ERR],
  );
  assert.match(sentBy(terminal, c.endwin), /\]104/);
  assert.match(sentBy(terminal, c.refresh), /\]4;9;rgb:FF\/00\/7F/);
});

test('without the call, the environment changes no byte', async (t) => {
  const app = (c) =>
    c.withScreen((win) => {
      c.addAnsi(win, '\x1b[9;53;4:3;38;2;250;10;20mx');
      c.refresh();
    });
  const outputIn = async (env) => {
    const terminal = await spawnApp(t, app, { env });
    await terminal.exited;
    return terminal.output();
  };
  const [plain, modern] = await Promise.all([{}, { ...MODERN, NO_COLOR: '1' }].map(outputIn));
  assert.equal(modern, plain);
  assert.match(plain, /\[0;4m.\[38;5;196mx/);
});

test('an option that is no boolean is refused', () => {
  assert.throws(() => c.useModernTerminal({ sync: 'yes' }), /TypeError.*options.sync must be true/);
  assert.throws(() => c.useModernTerminal(null), TypeError);
});
