import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import * as c from 'ncursesw';
import { compile } from '../support/compile.ts';
import { collect, cursesError, openScreen, sentBy, setUpTerminal } from '../support/screen.ts';

const { OK, ERR } = c;

test('a failed setupterm is ERR with the reason', () => {
  for (const type of ['no-such-terminal', 'lpr', 'unknown', ''])
    assert.equal(c.setupterm(type, 1), ERR);
  assert.match(c.lastError(), /^setupterm: TERM is not set/);
  assert.throws(() => c.tigetnum('cols'), cursesError('NO_SCREEN', /setupterm/));
});

test('capabilities by name, present, absent and unknown', (t) => {
  setUpTerminal(t, 'vt100');
  assert.deepEqual(
    ['am', 'bce', 'cols'].map((name) => c.tigetflag(name)),
    [1, 0, -1],
  );
  assert.deepEqual(
    ['it', 'colors', 'am'].map((name) => c.tigetnum(name)),
    [8, -1, -2],
  );
  assert.deepEqual(
    ['bold', 'setaf', 'nonsense'].map((name) => c.tigetstr(name)),
    ['\x1b[1m$<2>', null, null],
  );
  assert.deepEqual([c.tparm(c.tigetstr('nonsense'), 1), c.putp(c.tigetstr('setaf'))], [null, ERR]);
  assert.deepEqual([c.termname(), c.has_ic(), c.has_il()], ['vt100', false, false]);
  assert.match(c.longname(), /vt100/i);
});

test('tparm fills in numbers and strings, and checks which is which', (t) => {
  const file = setUpTerminal(t, 'xterm-256color');
  assert.deepEqual(
    [c.tparm(c.tigetstr('cup'), 4, 9), c.tiparm(c.tigetstr('setaf'), 200)],
    ['\x1b[5;10H', '\x1b[38;5;200m'],
  );
  assert.equal(c.tparm(c.tigetstr('Cs'), 'é%s'), '\x1b]12;é%s\x07');
  assert.throws(() => c.tparm(c.tigetstr('Cs'), 5), /parameter 1 must be a string/);
  assert.throws(() => c.tparm(c.tigetstr('Cs')), TypeError);
  assert.throws(() => c.tparm(c.tigetstr('cup'), 'a', 1), TypeError);
  assert.throws(() => c.tparm('%p1%p2%/%d', -(2 ** 31), -1), RangeError);
  assert.throws(() => c.tparm('%p1%{1}%+%s', 1), RangeError);
  c.putp(`${c.tparm('%p1%c', 200)}é`);
  assert.equal(file.read(), '\xc8\xc3\xa9');
});

test('tputs passes bytes with no padding marker, and refuses endless padding', (t) => {
  setUpTerminal(t, 'vt100');
  assert.equal(
    collect((putc) => c.tputs(c.tigetstr('clear'), 24, putc)),
    '\x1b[H\x1b[J',
  );
  assert.throws(() => c.putp('$<999999999/>'), RangeError);
});

test('terminals can be switched and freed', (t) => {
  setUpTerminal(t, 'vt100');
  const first = c.cur_term;
  setUpTerminal(t, 'xterm');
  const second = c.set_curterm(first);
  assert.deepEqual(
    [c.termname(), c.del_curterm(second), c.del_curterm(first), c.cur_term],
    ['vt100', OK, OK, null],
  );
  assert.throws(() => c.set_curterm(second), cursesError('DELETED'));
});

test('another terminal does not disturb a live screen, whose own cannot be freed', (t) => {
  const terminal = openScreen(t, { rows: 10 });
  assert.equal(c.del_curterm(c.cur_term), ERR);
  for (const load of [
    () => c.setupterm('dumb', 1),
    () => c.restartterm('dumb', 1),
    () => c.tgetent('dumb') - 1,
  ]) {
    assert.deepEqual([load(), c.termname(), c.LINES], [OK, 'dumb', 10]);
    c.addch(120 | c.A_BOLD);
    assert.match(sentBy(terminal, c.refresh), /0;1mx/);
    c.del_curterm(c.cur_term);
  }
});

test('use_extended_names decides whether non-standard capabilities load', (t) => {
  assert.equal(c.use_extended_names(false), true);
  setUpTerminal(t, 'xterm');
  assert.deepEqual([c.use_extended_names(true), c.tigetstr('Cs')], [false, null]);
});

test('termcap', () => {
  // It is 0 with Debian's ncurses, and -1 with conda-forge's 6.6.
  const inC = compile(`#include <stdio.h>
    #include <termcap.h>
    int main(void) { printf("%d", tgetent(NULL, "no-such-terminal")); }`);
  assert.equal(c.tgetent('no-such-terminal'), Number(execFileSync(inC, { encoding: 'utf8' })));
  const loaded = Array.from({ length: 12 }, () => (c.tgetent('xterm'), c.cur_term));
  assert.deepEqual(
    [c.tgetflag('am'), c.tgetnum('Co'), c.tgetstr('md'), c.tgetstr('zz')],
    [1, 8, '\x1b[1m', null],
  );
  assert.deepEqual(c.tgoto(c.tgetstr('cm'), 9, 4), '\x1b[5;10H');
  assert.throws(() => c.tgoto('%p1%s', 1, 1), TypeError);
  assert.deepEqual(loaded.map(c.del_curterm), Array(12).fill(OK));
});

test('facts about the tty', (t) => {
  openScreen(t);
  assert.deepEqual(
    [c.baudrate(), c.erasechar(), c.killchar(), c.erasewchar(), c.killwchar()],
    [38400, 127, 21, '\x7f', '\x15'],
  );
});

test('the calls that write to the terminal at once', (t) => {
  const terminal = openScreen(t);
  c.refresh();
  assert.equal(
    sentBy(terminal, () => c.mvcur(-1, -1, 4, 9)),
    '\x1b[5;10H',
  );
  assert.equal(c.mvcur(0, 0, 24, 0), ERR);
  assert.equal(sentBy(terminal, c.beep), '\x07');
  assert.equal(sentBy(terminal, c.flash), '\x1b[?5h\x1b[?5l');
  assert.equal(
    sentBy(terminal, () => c.mcprint('page\x1b\n')),
    '\x1b[5ipage?\n\x1b[4i',
  );
});

test('napms and delay_output wait at least as long as asked', (t) => {
  openScreen(t);
  for (const wait of [c.napms, c.delay_output]) {
    const start = performance.now();
    assert.equal(wait(20), OK);
    assert.ok(performance.now() - start >= 19);
  }
});
