// vidattr and its kin, statement by statement.
import assert from 'node:assert/strict';
import { writeSync } from 'node:fs';
import { test } from 'node:test';
import * as c from 'ncursesw';
import { collect, openScreen, sentBy, setUpTerminal } from '../support/screen.ts';
import { spawnApp } from '../support/spawn.ts';

const { A_BOLD, A_NORMAL, COLOR_PAIR, OK, ERR } = c;
const BOLD = '\x1b(B\x1b[0;1m';
const vidputs = (attrs) => collect((putc) => c.vidputs(attrs, putc));
const vid_puts = (attrs, pair) => collect((putc) => c.vid_puts(attrs, pair, null, putc));

test('with no terminal all four are ERR', () => {
  assert.deepEqual(
    [
      c.vidattr(0),
      c.vid_attr(0, 0),
      c.vidputs(0, assert.fail),
      c.vid_puts(0, 0, null, assert.fail),
    ],
    Array(4).fill(ERR),
  );
  assert.match(c.lastError(), /setupterm/);
});

test('vidattr sends what vidputs passes to its callback, and likewise with WA_ masks and a pair', (t) => {
  const terminal = openScreen(t);
  c.init_pair(300, c.COLOR_RED, -1);
  c.refresh();
  for (const [send, pass, expected] of [
    [() => c.vidattr(A_BOLD), () => vidputs(A_BOLD), BOLD],
    [() => c.vid_attr(c.WA_BOLD, 300, null), () => vid_puts(c.WA_BOLD, 300), `${BOLD}\x1b[31m`],
  ]) {
    assert.equal(
      sentBy(terminal, () => assert.equal(send(), OK)),
      expected,
    );
    c.vidattr(A_NORMAL);
    assert.equal(
      sentBy(terminal, () => assert.equal(pass(), expected)),
      '',
    );
    c.vidattr(A_NORMAL);
  }
});

test('vidattr sends only what changed, and shares that state with refresh', (t) => {
  const terminal = openScreen(t);
  c.refresh();
  assert.deepEqual([vidputs(A_NORMAL), vidputs(A_BOLD), vidputs(A_BOLD)], ['', BOLD, '']);
  c.addch(c.chtype('x') | A_BOLD);
  assert.match(sentBy(terminal, c.refresh), /^x/);
});

test('after setupterm alone the callback is called, with bytes, and there is no colour', (t) => {
  const file = setUpTerminal(t, 'xterm-256color');
  assert.deepEqual(
    [vidputs(A_BOLD | COLOR_PAIR(1)), vid_puts(c.A_DIM, 1), file.read()],
    [BOLD, '\x1b(B\x1b[0;2m', ''],
  );
  assert.equal(c.has_colors(), false);
});

for (const [term, bold] of [
  ['xterm', BOLD],
  ['vt100', '\x1b[0;1m\x0f'],
]) {
  test(`${term}: vidattr and putp write to the terminal's descriptor in order, with no padding marker`, (t) => {
    const file = setUpTerminal(t, term);
    writeSync(file.fd, 'A');
    c.vidattr(A_BOLD);
    writeSync(file.fd, 'B');
    c.putp(c.tigetstr('el'));
    assert.equal(file.read(), `A${bold}B\x1b[K`);
  });
}

test('vidattr comes after what the screen has buffered', (t) => {
  const terminal = openScreen(t, { color: false });
  c.start_color();
  c.vidattr(A_BOLD);
  assert.match(terminal.output(), /^\x1b\[\?1049h.*\x1b\[39;49m.*\x1b\[0;1m/s);
});

test('a rendition that the terminal lacks turns nothing on', (t) => {
  setUpTerminal(t, 'vt100');
  assert.doesNotMatch(vidputs(c.A_ITALIC), /[1-9]/);
});

// In C, a program that uses both vidputs and vid_puts loses colours.
test('the two forms mix without losing colour', (t) => {
  openScreen(t);
  c.init_pair(2, c.COLOR_GREEN, -1);
  c.refresh();
  assert.match(vid_puts(0, 2), /\[32m/);
  vidputs(0);
  assert.match(vid_puts(0, 2), /\[32m/);
});

test("the callback's result is ignored; its exception reaches the caller", (t) => {
  openScreen(t);
  assert.deepEqual(
    [c.vidputs(A_BOLD, () => ERR), c.vid_puts(c.A_DIM, 0, null, () => ERR)],
    [OK, OK],
  );
  assert.throws(() => c.vidputs(A_BOLD, () => assert.fail('mine')), /mine/);
  assert.match(vidputs(c.A_UNDERLINE), /4m$/);
});

test('opts must be null, and the callback a function', (t) => {
  openScreen(t);
  assert.throws(() => c.vid_attr(0, 0, 1), /opts/);
  assert.throws(() => c.vid_puts(0, 0, {}, () => 0), /opts/);
  assert.throws(() => c.vidputs(0), /putc must be a function/);
  assert.throws(() => c.vid_attr(0, -1), RangeError);
});

test('after vidattr, a touch and a refresh bring curses and the terminal together again', async (t) => {
  const terminal = await spawnApp(t, (c) => {
    c.initscr();
    c.refresh();
    c.vidattr(c.A_REVERSE);
    c.addstr('plain');
    c.touchwin(c.stdscr);
    c.getch();
  });
  await terminal.waitFor('plain');
  assert.equal(terminal.cell(0, 0).attrs, 0);
});

test('renditionString neither reads nor changes what curses remembers', (t) => {
  openScreen(t);
  c.refresh();
  const first = c.renditionString(A_BOLD);
  assert.equal(vidputs(A_BOLD), BOLD);
  assert.equal(c.renditionString(A_BOLD), first);
  assert.equal(vidputs(A_BOLD), '');
});

for (const [term, attrs, fg] of [
  ['xterm-256color', c.A_BOLD | c.A_ITALIC, 1],
  ['linux', c.A_BOLD, 1],
  ['vt100', c.A_BOLD, -1],
]) {
  test(`${term}: renditionString sets its rendition from any state`, async (t) => {
    const app = (c) => {
      const [styled, plain] = c.withScreen(() => {
        c.init_pair(3, c.COLOR_RED, -1);
        return [c.renditionString(c.A_BOLD | c.A_ITALIC, 3), c.renditionString(c.A_NORMAL)];
      });
      console.log(`\x1b[H\x1b[4;7;32;44m${styled}a${plain}b`);
    };
    const terminal = await spawnApp(t, app, { term });
    await terminal.exited;
    assert.deepEqual(
      [terminal.cell(0, 0), terminal.cell(0, 1)],
      [
        { text: 'a', attrs, pair: 0, fg, bg: -1 },
        { text: 'b', attrs: 0, pair: 0, fg: -1, bg: -1 },
      ],
    );
  });
}
