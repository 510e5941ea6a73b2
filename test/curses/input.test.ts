import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { test } from 'node:test';
import * as c from 'ncursesw';
import { ROOT } from '../support/compile.ts';
import { assertFails, openScreen, rowOf, sentBy } from '../support/screen.ts';
import { commandFor, spawnApp } from '../support/spawn.ts';

const { OK, ERR } = c;
const times = (count, read) => Array.from({ length: count }, () => read());

test('getch gives bytes and key codes; get_wch gives characters and key codes', (t) => {
  const terminal = openScreen(t);
  terminal.send('aé\x1bOA\r');
  assert.deepEqual(times(5, c.getch), [97, 0xc3, 0xa9, c.KEY_UP, 10]);
  terminal.send('ă\x1bOA😀\0');
  assert.deepEqual(times(4, c.get_wch), ['ă', c.KEY_UP, '😀', '\0']);
  c.keypad(c.stdscr, false);
  c.nonl();
  terminal.send('\x1bOA\r');
  assert.deepEqual(times(4, c.getch), [27, 79, 65, 13]);
  c.nl();
  c.meta(null, false);
  terminal.send('\r\udce9');
  assert.deepEqual(times(2, c.getch), [10, 0x69]);
});

test('every form reads and echoes in its own window and place', (t) => {
  const terminal = openScreen(t);
  const win = c.newwin(3, 20, 5, 0);
  c.echo();
  const families = [
    [[c.getch, c.wgetch, c.mvgetch, c.mvwgetch], [], '7', 55],
    [[c.get_wch, c.wget_wch, c.mvget_wch, c.mvwget_wch], [], '7', '7'],
    [[c.getstr, c.wgetstr, c.mvgetstr, c.mvwgetstr], [], '7\n', '7'],
    [[c.get_wstr, c.wget_wstr, c.mvget_wstr, c.mvwget_wstr], [], '7\n', '7'],
    [[c.getnstr, c.wgetnstr, c.mvgetnstr, c.mvwgetnstr], [1], '78\n', '7'],
    [[c.getn_wstr, c.wgetn_wstr, c.mvgetn_wstr, c.mvwgetn_wstr], [1], '78\n', '7'],
    [[c.scanw, c.wscanw, c.mvscanw, c.mvwscanw], ['%d'], '7\n', [7]],
  ];
  const forms = [
    [[], c.stdscr, '7'],
    [[win], win, '7'],
    [[0, 2], c.stdscr, '  7'],
    [[win, 0, 2], win, '  7'],
  ];
  for (const [readers, args, keys, expected] of families) {
    forms.forEach(([lead, target, echoed], k) => {
      c.werase(target);
      terminal.send(keys);
      assert.deepEqual([readers[k](...lead, ...args), rowOf(target, 0)], [expected, echoed]);
    });
  }
});

test('nodelay, timeout and halfdelay give ERR when no key comes', (t) => {
  const terminal = openScreen(t);
  for (const set of [
    () => c.halfdelay(1),
    () => c.cbreak() + c.timeout(5),
    () => c.nodelay(c.stdscr, true),
  ]) {
    set();
    assertFails(c.getch, /no key was pressed/);
    terminal.send('k');
    assert.equal(c.getch(), 107);
  }
  assert.deepEqual([c.halfdelay(0), c.halfdelay(256)], [ERR, ERR]);
});

test('a lone Escape comes after ESCDELAY, and notimeout waits for the rest', (t) => {
  const terminal = openScreen(t);
  assert.deepEqual(
    [c.set_escdelay(-1), c.set_escdelay(5), c.get_escdelay(), c.ESCDELAY],
    [ERR, OK, 5, 5],
  );
  c.nodelay(c.stdscr, true);
  terminal.send('\x1b');
  assert.equal(c.getch(), 27);
  c.notimeout(c.stdscr, true);
  terminal.send('\x1bO');
  c.timeout(20);
  assert.equal(c.getch(), ERR);
  terminal.send('A');
  assert.equal(c.getch(), c.KEY_UP);
});

// In C, get_wch loses a character whose bytes arrive separately, and the text after an invalid
// byte.
test('get_wch keeps a split character, and an invalid byte swallows nothing', (t) => {
  const terminal = openScreen(t);
  c.nodelay(c.stdscr, true);
  terminal.send('\udce4\udcb8');
  assert.equal(c.get_wch(), ERR);
  terminal.send('\udc96\udcffa\udcc3b');
  assert.deepEqual(times(6, c.get_wch), ['世', '\ufffd', 'a', '\ufffd', 'b', ERR]);
});

test('ungetch comes first, and flushinp discards everything', (t) => {
  const terminal = openScreen(t);
  c.nodelay(c.stdscr, true);
  terminal.send('z');
  c.ungetch(c.KEY_LEFT);
  c.unget_wch('世');
  c.ungetch(ERR);
  assert.deepEqual(times(3, c.get_wch), ['世', c.KEY_LEFT, 'z']);
  terminal.send('abc');
  c.getch();
  c.ungetch(65);
  assert.deepEqual([c.flushinp(), c.getch()], [OK, ERR]);
});

test('getstr edits by character, has no length limit and survives a resize', (t) => {
  const terminal = openScreen(t);
  c.echo();
  terminal.send('wrong\x15a世界\x7fb\n');
  assert.deepEqual([c.getstr(), rowOf(c.stdscr, 0)], ['a世b', 'a世b']);
  c.noecho();
  terminal.send(`${'é'.repeat(10000)}\n`);
  terminal.resize(10, 40);
  assert.deepEqual([c.getstr().length, c.getch()], [10000, c.KEY_RESIZE]);
});

// In C, getstr stores a typed combining mark, but does not show it.
test('combining marks typed into getstr join the character before them and show', (t) => {
  const terminal = openScreen(t);
  c.echo();
  for (const read of [c.getstr, c.get_wstr]) {
    for (const word of ['e\u0301s', 'o\u0323\u0302', 'ที่', 'हिंदी', 'שָׁלוֹם', 'か\u3099き', 'مُحَمَّد']) {
      c.erase();
      terminal.send(`${word}\n`);
      assert.deepEqual([read(), terminal.text().trimEnd()], [word, word]);
    }
    c.erase();
    terminal.send('e\u0301\u0323\x7fs\n');
    assert.deepEqual([read(), terminal.text().trimEnd()], ['e\u0301s', 'e\u0301s']);
  }
});

test('a mark typed first in getstr leaves the prompt alone', (t) => {
  const terminal = openScreen(t);
  c.echo();
  c.addstr('name');
  terminal.send('\u0301ab\x7f\n');
  assert.deepEqual([c.getstr(), rowOf(c.stdscr, 0)], ['\u0301a', 'namea']);
});

// In C, if the prompt wrapped and scrolled the window, erasing a character in getstr draws one row
// too high.
test('erasing in getstr stays on its row after a prompt that scrolled', (t) => {
  const terminal = openScreen(t);
  const win = c.newwin(2, 5, 0, 0);
  c.echo();
  c.scrollok(win, true);
  c.mvwaddstr(win, 1, 0, 'Name:');
  terminal.send('ab\x7f');
  c.nodelay(win, true);
  c.wgetstr(win);
  assert.deepEqual([rowOf(win, 0), rowOf(win, 1)], ['Name:', 'a']);
});

// In C, refreshing a window that extends past the right edge of the screen reads out of bounds.
test('a window past the right edge repaints whole rows, and is read in at any column', (t) => {
  const terminal = openScreen(t, { cols: 10 });
  const win = c.newwin(1, 20, 0, 0);
  c.waddstr(win, 'under');
  c.refresh();
  c.wrefresh(win);
  c.mvaddstr(0, 0, 'cover');
  c.refresh();
  c.echo();
  terminal.send('k');
  assert.deepEqual([c.mvwgetch(win, 0, 15), terminal.text().trim()], [107, 'under']);
  assert.equal(rowOf(win, 0), `${'under'.padEnd(15)}k`);
});

// In C, after endwin, getstr resumes the screen but keeps the shell's tty modes.
test('a line read after endwin brings back the modes of the program', (t) => {
  const terminal = openScreen(t);
  c.nodelay(c.stdscr, true);
  c.endwin();
  c.getstr();
  terminal.send('k');
  assert.deepEqual([c.isendwin(), c.getch()], [false, 107]);
});

test('getstr outwaits halfdelay, which holds again afterwards', (t) => {
  openScreen(t);
  c.halfdelay(1);
  c.timeout(300);
  const start = performance.now();
  assert.equal(c.getstr(), null);
  assert.ok(performance.now() - start >= 300);
  c.timeout(-1);
  assert.equal(c.getch(), ERR);
});

// In C, in cooked mode, getch returns negative numbers for non-ASCII bytes and truncates a long
// line. get_wch keeps reading after a timeout.
test('a cooked read gives bytes from 0 to 255, a line of any length, and ERR in time', (t) => {
  const terminal = openScreen(t);
  c.nodelay(c.stdscr, true);
  terminal.send(`>é${'世'.repeat(200)}\n`);
  // Once the line has arrived, the tty no longer edits it.
  c.getch();
  c.nocbreak();
  assert.deepEqual(times(2, c.getch), [0xc3, 0xa9]);
  assert.equal(times(201, c.get_wch).join(''), `${'世'.repeat(200)}\n`);
  assert.deepEqual([c.get_wch(), c.getcury(c.stdscr)], [ERR, 2]);
});

test('in cooked mode getch hands out a whole edited line', async (t) => {
  const terminal = await spawnApp(t, (c) => {
    c.initscr();
    c.nocbreak();
    c.addstr('? ');
    c.addstr(JSON.stringify([c.getch(), c.getch(), c.getch()]));
    c.getch();
  });
  await terminal.waitFor('?');
  terminal.send('ax\x7fb\r');
  await terminal.waitFor('[97,98,10]');
});

test('keys can be defined, looked up and turned off', (t) => {
  const terminal = openScreen(t);
  assert.deepEqual(
    [c.has_key(c.KEY_UP), c.has_key(900), c.keybound(c.KEY_UP, 0), c.keybound(c.KEY_UP, 1)],
    [true, false, '\x1bOA', null],
  );
  assert.deepEqual(
    [
      c.define_key('\x1b[999x', 900),
      c.key_defined('\x1b[999x'),
      c.key_defined('\x1b[99'),
      c.keyok(c.KEY_UP, false),
    ],
    [OK, 900, ERR, OK],
  );
  terminal.send('\x1b[999x\x1bOA');
  assert.deepEqual(times(4, c.getch), [900, 27, 79, 65]);
  assert.deepEqual([c.define_key(null, 900), c.key_defined('\x1b[999x')], [OK, 0]);
});

test('input that is typed ahead is still read after an update, whatever typeahead checks', (t) => {
  const terminal = openScreen(t);
  for (const fd of [0, -1]) {
    terminal.send('k');
    assert.equal(c.typeahead(fd), OK);
    c.addstr('drawn');
    assert.match(sentBy(terminal, c.refresh), /drawn/);
    assert.equal(c.getch(), 107);
  }
});

test('blocking reads wait on a descriptor that Node has made non-blocking', async (t) => {
  const terminal = await spawnApp(t, (c) => {
    process.stdin.isTTY.toString();
    c.initscr();
    c.addstr('waiting ');
    c.printw(' %d %s', c.getch(), c.getnstr(5));
    c.getch();
  });
  await terminal.waitFor('waiting');
  terminal.send('kword\r');
  await terminal.waitFor('107 word');
});

test('the end of input is ERR', async () => {
  const [node, ...args] = commandFor((c) => {
    c.initscr();
    console.error(c.getch(), c.getch(), c.getch(), c.get_wch(), c.getstr(), c.lastError());
  });
  const options = { cwd: ROOT, env: { ...process.env, TERM: 'xterm' } };
  assert.equal(
    spawnSync(node, args, { ...options, input: 'a\x1b' }).stderr.toString(),
    '97 27 -1 -1 null getstr: the input has ended.\n',
  );
  assert.deepEqual(await once(spawn(node, args, { ...options, stdio: 'ignore' }), 'exit'), [
    0,
    null,
  ]);
});

test('the tty modes follow the calls', async (t) => {
  const terminal = await spawnApp(t, async (c) => {
    const { execSync } = await import('node:child_process');
    const flags = () =>
      execSync('stty -a', { stdio: [0, 'pipe'] })
        .toString()
        .match(/-?(isig|icanon|noflsh)/g)
        .join(' ');
    c.initscr();
    const steps = [
      c.raw,
      c.noraw,
      c.cbreak,
      c.noqiflush,
      c.qiflush,
      () => c.intrflush(null, false),
      () => c.savetty() + c.nocbreak(),
      c.resetty,
      c.reset_shell_mode,
      c.reset_prog_mode,
      () => c.reset_shell_mode() + c.def_prog_mode() + c.reset_prog_mode(),
      () => c.raw() + c.def_shell_mode() + c.noraw() + c.reset_shell_mode(),
    ];
    const refused = c.resetty();
    const seen = steps.map((step) => (step(), flags()));
    c.endwin();
    console.log(`${refused}\n${seen.join('\n')}`);
  });
  await terminal.exited;
  const [raw, cooked, cbreak] = [
    '-isig -icanon -noflsh',
    'isig icanon -noflsh',
    'isig -icanon -noflsh',
  ];
  const keeping = 'isig -icanon noflsh';
  assert.deepEqual(terminal.text().trim().split(/\n */), [
    '-1',
    raw,
    cooked,
    cbreak,
    keeping,
    cbreak,
    keeping,
    'isig icanon noflsh',
    keeping,
    cooked,
    'isig icanon noflsh',
    cooked,
    raw,
  ]);
});
