// Where a port meets the process or the termcap interface. docs/differences.md lists these.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as c from 'ncursesw';
import { compile } from '../support/compile.ts';
import { startApp } from '../support/pty.ts';
import { openScreen, setUpTerminal } from '../support/screen.ts';
import { commandFor, exitCode, spawn } from '../support/spawn.ts';

test('tputs with no screen pads as in C', async (t) => {
  const inC = compile(`#include <stdio.h>
    #include <termios.h>
    #include <termcap.h>
    static int count;
    static int put(int byte) { return ++count; }
    int main(void) {
      tgetent(NULL, "vt100");
      tputs(tgetstr("cl", NULL), 1, put);
      printf("%d", count);
    }`);
  const app = (c) => {
    let count = 0;
    c.tgetent('vt100');
    c.tputs(c.tgetstr('cl'), 1, () => ++count);
    console.log(String(count));
  };
  const counts = [];
  for (const command of [[inC], commandFor(app)]) {
    const terminal = await spawn(t, command);
    assert.deepEqual(await terminal.exited, exitCode(0));
    counts.push(Number(terminal.text()));
  }
  assert.ok(counts[0] > '\x1b[H\x1b[J'.length);
  assert.equal(counts[1], counts[0]);
});

test('tgoto refuses the conversions that only termcap has', (t) => {
  setUpTerminal(t, 'vt100');
  assert.equal(c.tgoto('[%i%d;%dH', 4, 4), '[5;5H');
  for (const format of ['%2;%3', '%.%.']) assert.throws(() => c.tgoto(format, 9, 4), RangeError);
});

test('a flag is true, false, 1 or 0', (t) => {
  openScreen(t);
  assert.throws(() => c.keypad(c.stdscr, 4), /must be true, false, 1 or 0/);
  assert.deepEqual([c.keypad(c.stdscr, 1), c.is_keypad(c.stdscr)], [c.OK, true]);
});

test('initscr and mvcur send their bytes at once', async (t) => {
  const app = async (c) => {
    const { writeSync } = await import('node:fs');
    c.initscr();
    writeSync(1, 'first');
    c.mvcur(-1, -1, 4, 9);
    writeSync(1, 'second');
  };
  const terminal = await spawn(t, commandFor(app));
  await terminal.exited;
  assert.match(terminal.output(), /\?1049h.*first.*\[5;10Hsecond/s);
});

test('an empty listener ignores Ctrl-C, and getch returns ERR', async (t) => {
  const pty = startApp(t, (c) => {
    process.on('SIGINT', () => {});
    c.initscr();
    c.addstr('ready');
    process.exit(c.getch() === c.ERR ? 7 : 0);
  });
  await pty.shows('ready');
  pty.send('\x03');
  assert.deepEqual(await pty.ended(), { status: 7, modesRestored: true });
});

test('a SIGWINCH listener runs, and the screen is resized too', async (t) => {
  const app = (c) => {
    let count = 0;
    process.on('SIGWINCH', () => count++);
    c.initscr();
    c.addstr('ready');
    const isResize = c.getch() === c.KEY_RESIZE;
    c.printw(' %d %d %d', isResize, count, c.LINES);
    c.getch();
  };
  const terminal = await spawn(t, commandFor(app));
  await terminal.waitFor('ready');
  terminal.resize(12, 40);
  await terminal.waitFor(/ready \d/);
  assert.match(terminal.text(), /^ready 1 1 12\b/);
});

test('a SIGCHLD listener waits for the event loop', async (t) => {
  const pty = startApp(t, async (c) => {
    let count = 0;
    process.on('SIGCHLD', () => count++);
    c.initscr();
    process.kill(process.pid, 'SIGCHLD');
    c.napms(20);
    const inside = count;
    while (count === 0) await new Promise((resolve) => setTimeout(resolve, 5));
    process.exit(10 + inside);
  });
  assert.deepEqual(await pty.ended(), { status: 10, modesRestored: true });
});
