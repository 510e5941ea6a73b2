// Modes, the title, the clipboard, queries and synchronized updates.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { test } from 'node:test';
import * as c from 'ncursesw';
import { openTerminal } from 'ncursesw/testing';
import { spawnPrinter } from '../support/printer.ts';
import { openScreen } from '../support/screen.ts';
import { lineOf, spawn } from '../support/spawn.ts';

const RAW = ['no-echo', 'no-line-editing'];

test('each mode is listed while it is on, also if its sequence comes byte by byte', async (t) => {
  const { terminal, print } = await spawnPrinter(t);
  const modesAfter = (bytes) => {
    for (const byte of bytes) {
      print(byte);
      terminal.text();
    }
    return terminal.modes().filter((mode) => !RAW.includes(mode));
  };
  for (const [mode, on, off] of [
    ['alternate-screen', '\x1b[?1049h', '\x1b[?1049l'],
    ['alternate-screen', '\x1b[?47h', '\x1b[?1047l'],
    ['hidden-cursor', '\x1b[?25l', '\x1b[?12;25h'],
    ['hidden-cursor', '\x1b[?25l', '\x1b[!p'],
    ['cursor-shape', '\x1b[6 q', '\x1b[2 q'],
    ['cursor-shape', '\x1b[3 q', '\x1b[ q'],
    ['mouse', '\x1b[?1006;1002h', '\x1b[?1000l'],
    ['focus', '\x1b[?1004h', '\x1bc'],
    ['paste', '\x1b[?2004h', '\x1b[?2004l'],
    ['keypad', '\x1b[?1h', '\x1b[?1l'],
    ['keypad', '\x1b=', '\x1b>'],
    ['kitty-keys', '\x1b[>1u', '\x1b[<u'],
  ])
    assert.deepEqual([modesAfter(on), modesAfter(off)], [[mode], []], JSON.stringify(on));
  assert.equal(terminal.text().trim(), '');
});

test('modes tells a program that cleaned up from one that did not', async (t) => {
  const mess = String.raw`stty -echo -icanon; printf '\033[?25l'`;
  for (const [script, modes] of [
    [mess, ['hidden-cursor', ...RAW]],
    [String.raw`${mess}; stty sane; printf '\033[?25h'`, []],
  ]) {
    const terminal = await spawn(t, ['sh', '-c', script]);
    await terminal.exited;
    assert.deepEqual(terminal.modes(), modes);
  }
  using terminal = openTerminal();
  c.withScreen(() => {
    c.refresh();
    assert.deepEqual(terminal.modes(), ['alternate-screen', 'keypad', ...RAW]);
  });
  assert.deepEqual(terminal.modes(), []);
});

test('the title and the clipboard are the latest that were set', async (t) => {
  const { terminal, print } = await spawnPrinter(t);
  const long = '世'.repeat(100_000);
  assert.deepEqual([terminal.title(), terminal.clipboard()], [null, null]);
  print('\x1b[22;0t\x1b]0;one\x07\x1b[22t\x1b]2;a;é\x1b\\\x1b]1;icon\x07');
  print(`\x1b]52;c;${Buffer.from(long).toString('base64')}\x07\x1b]52;c;?\x07`);
  assert.deepEqual([terminal.title(), terminal.clipboard() === long], ['a;é', true]);
  for (const title of ['one', null, null]) {
    print('\x1b[23;0t');
    assert.equal(terminal.title(), title);
  }
});

const QUERIES = [
  ['\x1b[3;5H\x1b[6n\x1b[H', '\x1b[3;5R'],
  ['\x1b[18t', '\x1b[8;24;80t'],
  ['\x1b[c\x1b[?1c\x1b[>c', '\x1b[?1;2c\x1b[>0;276;0c'],
  ['\x1b[>0q', '\x1bP>|ncursesw\x1b\\'],
  ['\x1b[?u', '\x1b[?0u'],
  ['\x1b[?2004$p', '\x1b[?2004;2$y'],
  ['\x1b]11;?\x07', '\x1b]11;rgb:1616/1818/1d1d\x07'],
  ['\x1b]10;red;?\x1b\\', '\x1b]11;rgb:1616/1818/1d1d\x1b\\'],
  [
    '\x1b]4;21;?;300;?;16;?\x07',
    '\x1b]4;21;rgb:0000/0000/ffff\x07\x1b]4;16;rgb:0000/0000/0000\x07',
  ],
];

test('queries are answered once each, in order', async (t) => {
  const { terminal, print, input } = await spawnPrinter(t);
  print(QUERIES.map(([query]) => query).join(''));
  assert.equal(await input(), QUERIES.map(([, answer]) => answer).join(''));
  terminal.resize(7, 33);
  print('\x1b[18t');
  assert.equal(await input(), '\x1b[8;7;33t');
});

test('the theme decides the colours, also under openTerminal', async (t) => {
  const terminal = openScreen(t, { theme: 'light' });
  c.keypad(c.stdscr, false);
  c.move(2, 3);
  c.refresh();
  c.putp('\x1b]11;?\x07\x1b[6n');
  terminal.output();
  const answers = '\x1b]11;rgb:ffff/ffff/ffff\x07\x1b[3;4R';
  assert.equal(String.fromCharCode(...Array.from(answers, () => c.getch())), answers);
  assert.throws(() => openTerminal({ theme: 'blue' }), /'dark' or 'light'/);
});

test('an answer waits neither for the test nor for the pause after Escape', async (t) => {
  const script = String.raw`stty raw -echo; echo ready; head -c 1 >/dev/null; printf '\033[5n'
    head -c 4 >/dev/null; kill -USR2 "$0"; exec sleep 600`;
  const terminal = await spawn(t, ['sh', '-c', script, `${process.pid}`], {
    env: { ESCDELAY: '600000' },
  });
  await terminal.waitFor('ready');
  const alive = setTimeout(() => assert.fail('no answer came'), 60_000);
  t.after(() => clearTimeout(alive));
  await Promise.all([once(process, 'SIGUSR2'), terminal.press('escape')]);
});

test('each screen has its own stack of kitty flags', async (t) => {
  const { print, input } = await spawnPrinter(t);
  for (const [bytes, flags] of [
    ['\x1b[>1u', 1],
    ['\x1b[?1049h', 0],
    ['\x1b[>3u\x1b[=8;2u', 11],
    ['\x1b[=1;3u', 10],
    ['\x1b[?1049l', 1],
    ['\x1b[=1;3u', 0],
    ['\x1b[=5u\x1b[>2u\x1b[<u', 5],
    ['\x1b[<9u', 0],
  ]) {
    print(`${bytes}\x1b[?u`);
    assert.equal(await input(), `\x1b[?${flags}u`, JSON.stringify(bytes));
  }
});

test('reads show only whole frames, while a query sees the real cursor', async (t) => {
  const { terminal, print, input } = await spawnPrinter(t, { rows: 2 });
  const reads = () => [terminal.text(), terminal.cell(0, 0).text, terminal.cursor()];
  print('old\x1b[?2026h\x1b[H\x1b[2JTOP!\x1b[6n');
  assert.deepEqual(reads(), ['old\n', 'o', [0, 3]]);
  print('\r\nBOTTOM\x1b[?2026l\x1b[?2026h\x1b[2J');
  assert.deepEqual(reads(), ['TOP!\nBOTTOM', 'T', [1, 6]]);
  assert.equal(await input(), '\x1b[1;5R');
});

test('an update that is never ended shows in the end', async (t) => {
  const update = String.raw`printf '\033[?2026hhalf'`;
  const ended = await spawn(t, ['sh', '-c', update]);
  await ended.exited;
  assert.equal(lineOf(ended, 0), 'half');
  await (await spawn(t, ['sh', '-c', `${update}; sleep 600`])).waitFor('half');
});

test("the Linux console's palette sequences hide no text", async (t) => {
  const { terminal, print } = await spawnPrinter(t, { term: 'linux' });
  print('\x1b]Rone \x1b]P1ff00');
  terminal.text();
  print('00face');
  assert.equal(lineOf(terminal, 0), 'one face');
});

test('a curl is told from an underline, and a 24-bit blue from a palette colour', async (t) => {
  const { terminal, print } = await spawnPrinter(t, { rows: 1 });
  print('\x1b[4;38;5;255ma\x1b[4:3;38;2;0;0;255mb\x1b[24;48;2;0;1;0mc');
  const cells = [0, 1, 2].map((x) => terminal.cell(0, x));
  assert.deepEqual(
    cells.map(({ attrs, fg, bg }) => [attrs, fg, bg]),
    [
      [c.A_UNDERLINE, 255, -1],
      [c.A_UNDERCURL, 0x10000ff, -1],
      [0, 0x10000ff, 0x100],
    ],
  );
  assert.match(terminal.snapshot(), /underline color-255\n.*undercurl #0000ff\n/);
});

test('the recording has the output and the resizes, in order and with whole characters', async (t) => {
  const { terminal, print } = await spawnPrinter(t, { rows: 5, cols: 20 });
  print(Buffer.from('a世').subarray(0, 2));
  terminal.resize(6, 30);
  print(Buffer.from('a世').subarray(2));
  await terminal.settled({ quiet: 30 });
  print('"later"');
  const [header, ...events] = terminal.recording().trimEnd().split('\n').map(JSON.parse);
  assert.deepEqual(header, { version: 2, width: 20, height: 5, env: { TERM: 'xterm-256color' } });
  const joined = events.map(([, kind, data]) => (kind === 'r' ? `<${data}>` : data)).join('');
  assert.equal(joined, terminal.output().replace('世', '<30x6>世'));
  const [before, last] = events.slice(-2).map(([seconds]) => seconds);
  assert.ok(before > 0 && last >= before + 0.029 && last < process.uptime());
});

test('a character is whole wherever a read ends in it', async (t) => {
  const { terminal, print } = await spawnPrinter(t);
  // The emulator's own decoder loses a character if the byte 0x80 ends a read.
  const text = '\u2019\u3000\u{1f000}\u{20000}é\ufeffs';
  const shown = (chunks) => {
    for (const chunk of ['\x1bc', ...chunks]) {
      print(chunk);
      terminal.text();
    }
    return terminal.text();
  };
  const bytes = Buffer.from(text);
  const whole = shown([bytes]);
  assert.match(whole, /^’/);
  for (let at = 1; at < bytes.length; at++)
    assert.equal(shown([bytes.subarray(0, at), bytes.subarray(at)]), whole, `at ${at}`);
  assert.equal(shown(Array.from(bytes, (byte) => Buffer.of(byte))), whole);
});
