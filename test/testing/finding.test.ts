// Waiting for text and for quiet, finding text, and the scrollback.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import xterm from '@xterm/headless';
import fc from 'fast-check';
import * as c from 'ncursesw';
import { spawnPrinter } from '../support/printer.ts';
import { openScreen } from '../support/screen.ts';
import { GIVE_UP_MS, spawn } from '../support/spawn.ts';

const SEEDED = { seed: 1, numRuns: 150 };
const numbers = (from, to) => Array.from({ length: to - from + 1 }, (_, n) => `${from + n}`);

const DRAWING = {
  async spawnTerminal(t, size) {
    const { terminal, print } = await spawnPrinter(t, size);
    return [terminal, (text) => print(`\x1bc${text.replaceAll('\n', '\r\n')}`)];
  },
  openTerminal(t, size) {
    const draw = (text) => [c.clear(), c.addstr(text), c.refresh()];
    return [openScreen(t, size), draw];
  },
};

for (const [kind, open] of Object.entries(DRAWING)) {
  test(`${kind}: a string matches trailing blanks and wrapped text`, async (t) => {
    const [terminal, draw] = await open(t, { rows: 6, cols: 10 });
    draw('Name? \nok\nsome text that wraps');
    for (const what of ['Name? ', 'Name? \nok', 'Name?\nok', 'text that wraps'])
      await terminal.waitFor(what, { timeout: 0 });
    draw('abcdefghi世\nName?');
    await terminal.waitFor('hi世', { timeout: 0 });
    for (const what of ['世Name', '世 Name', 'Name?!', /hi世/])
      assert.equal(terminal.find(what), null);
  });

  test(`${kind}: find returns columns, also after wide characters and marks`, async (t) => {
    const [terminal, draw] = await open(t, { rows: 4, cols: 12 });
    draw('none\n世e\u0301😀 ok 42 and 43');
    const pattern = /\d+/g;
    assert.deepEqual(
      ['ok', pattern, pattern, '42 and', '43', 'absent'].map((what) => terminal.find(what)),
      [[1, 6, 'ok'], [1, 9, '42'], [1, 9, '42'], [1, 9, '42 and'], [2, 4, '43'], null].map(
        (found) => found && { y: found[0], x: found[1], text: found[2] },
      ),
    );
    assert.throws(() => terminal.find(() => true), TypeError);
  });
}

test('any part of a wrapped line is found, at the cell where it begins', async (t) => {
  const [terminal, draw] = await DRAWING.spawnTerminal(t, { rows: 30, cols: 5 });
  const letters = fc.array(fc.constantFrom(...'ab 世😀', 'e\u0301'), { maxLength: 20 });
  fc.assert(
    fc.property(letters, letters, (before, after) => {
      draw(`${before.join('')}X${after.join('')}`);
      const { y, x } = terminal.find(`X${after.join('')}`);
      assert.equal(terminal.cell(y, x).text, 'X');
    }),
    SEEDED,
  );
});

test('a full row that a newline ends is not joined to the next', async (t) => {
  const [terminal, draw] = await DRAWING.spawnTerminal(t, { cols: 4 });
  draw('abcd\nef');
  assert.equal(terminal.find('de'), null);
});

test('text that scrolled off is in the scrollback, and a failed wait says so', async (t) => {
  const terminal = await spawn(t, ['sh', '-c', 'echo usage: a long line; seq 20'], {
    rows: 3,
    cols: 10,
  });
  await terminal.waitFor('a long line', { scrollback: true });
  await terminal.exited;
  const lines = ['usage: a l', 'ong line', ...numbers(1, 20), ''];
  assert.equal(terminal.text({ scrollback: true }), lines.join('\n'));
  await terminal.waitFor((text) => text.startsWith('usage'), { scrollback: true });
  await assert.rejects(terminal.waitFor(/usage/), /scrolled off.*\|19\n\|20\n\|$/s);
  await assert.rejects(terminal.waitFor('absent'), /"absent"\. The screen/);
});

test('a string of several lines matches the trailing blanks of its last', async (t) => {
  const { terminal, print } = await spawnPrinter(t, { rows: 4 });
  print('世 one\r\ntwo\r\n$ ');
  assert.deepEqual(terminal.find('one \ntwo\n$ '), { y: 0, x: 3, text: 'one \ntwo\n$ ' });
  assert.deepEqual(
    ['one\n$ ', 'on\ntwo', 'one\nwo', 'one\ntw\n$'].map((text) => terminal.find(text)),
    Array(4).fill(null),
  );
});

test('the scrollback has the latest 10,000 rows', async (t) => {
  const terminal = await spawn(t, ['seq', '30000'], { rows: 1 });
  await terminal.exited;
  assert.equal(terminal.text({ scrollback: true }), [...numbers(20_001, 30_000), ''].join('\n'));
});

test('the scrollback keeps what a resize pushes off, and only the main screen', async (t) => {
  const { terminal, print } = await spawnPrinter(t, { rows: 4 });
  const all = () => terminal.text({ scrollback: true }).split('\n');
  print(numbers(1, 5).join('\r\n'));
  terminal.resize(2, 80);
  terminal.resize(3, 80);
  assert.deepEqual(all(), [...numbers(1, 5), '']);
  print(`\x1b[?1049h${'other\r\n'.repeat(9)}\x1b[?1049l`);
  print('\x1b[2;3r\x1b[2;1Hregion\n\n\n\x1b[r');
  assert.deepEqual(all(), [...numbers(1, 4), '', '']);
  print('\x1b[?2026h\n\n\n\n\n');
  assert.deepEqual(all(), [...numbers(1, 4), '', '']);
  print('\x1b[?2026l\x1b[3J');
  assert.deepEqual(all(), ['', '', '']);
});

test('the scrollback does not change what the screen shows', async (t) => {
  const [{ terminal, print }, size] = [await spawnPrinter(t), fc.integer({ min: 2, max: 9 })];
  const output = fc.constantFrom(
    'ab',
    'long text 世',
    '\r\n',
    '\x1b7',
    '\x1b8',
    '\x1b[A',
    '\x1b[?1049h',
    '\x1b[?1049l',
  );
  const steps = fc.array(fc.oneof(output, output, fc.tuple(size, size)), {
    size: 'large',
    maxLength: 40,
  });
  await fc.assert(
    fc.asyncProperty(steps, async (program) => {
      const plain = new xterm.Terminal({ rows: 4, cols: 8, scrollback: 0, allowProposedApi: true });
      terminal.resize(4, 8);
      print('\x1bc');
      for (const step of program) {
        if (typeof step === 'string') {
          print(step);
          await new Promise((resolve) => [plain.input(''), plain.write(step, resolve)]);
        } else {
          // It only widens, since with no scrollback xterm.js garbles rows as it narrows.
          const [rows, cols] = [step[0], plain.cols + (step[1] % 3)];
          terminal.resize(rows, cols);
          plain.resize(cols, rows);
        }
      }
      const { active } = plain.buffer;
      const lineAt = (y) =>
        active
          .getLine(active.baseY + y)
          .translateToString(true, 0, plain.cols)
          .trimEnd();
      const lines = Array.from({ length: plain.rows }, (_, y) => lineAt(y));
      assert.deepEqual([terminal.text(), terminal.cursor()[0]], [lines.join('\n'), active.cursorY]);
    }),
    SEEDED,
  );
});

test('settled waits for a pause, for the end of an update, and for keys to be typed', async (t) => {
  const { terminal, print } = await spawnPrinter(t);
  const drawing = setInterval(() => print('.'), 0);
  await assert.rejects(
    terminal.settled({ quiet: 60_000, timeout: 50 }),
    /50 ms passed without a pause of 60000 ms.*\|\./s,
  );
  clearInterval(drawing);
  print('\x1b[?2026h');
  await assert.rejects(terminal.settled({ quiet: 0, timeout: 20 }), /update still open/);
  print('\x1b[?2026l');
  await terminal.settled({ quiet: 0, timeout: 0 });
  const pressed = terminal.press('escape', 'a');
  await assert.rejects(terminal.settled({ quiet: 0, timeout: 0 }));
  await pressed;
  await assert.rejects(terminal.settled({ quiet: -1 }), RangeError);
});

test('settled outlasts drawing that comes in bursts, and ends with the program', async (t) => {
  const script = 'for n in 1 2 3 4 5 6 7 8; do echo $n; sleep 0.1; done; echo done; read a';
  const terminal = await spawn(t, ['sh', '-c', script]);
  await terminal.waitFor('1');
  await terminal.settled({ quiet: 700, timeout: GIVE_UP_MS });
  assert.match(terminal.text(), /done/);
  terminal.send('\r');
  await terminal.settled({ quiet: Infinity });
});
