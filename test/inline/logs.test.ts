// What the program prints while it has an inline screen.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { cutAt } from '../ansi/support.ts';
import { spawnPrinter } from '../support/printer.ts';
import { fill, numbered, startInline } from './support.ts';

const FRAME = numbered('row', 3);

test('logs appear above it at once, also while the program is busy', async (t) => {
  const { run, shows } = await startInline(t, { inline: 3 });
  await run(fill);
  run(() => {
    console.log('one');
    console.error('two');
    for (;;);
  }).catch(() => 0);
  await shows(['above', 'one', 'two', ...FRAME]);
});

test('thousands of lines are all kept, and the frame is never erased or drawn again', async (t) => {
  const { terminal, run, shows } = await startInline(t, { inline: 3 });
  await run(fill);
  await shows(['above', ...FRAME]);
  const before = terminal.output().length;
  await run(() => {
    for (let n = 1; n <= 5000; n++) console.log('\x1b[32m✓\x1b[m', n);
  });
  await shows(['above', ...numbered('✓', 5000), ...FRAME]);
  assert.doesNotMatch(terminal.output().slice(before), /row|\x1b\[\d*[JK]/);
});

const WRITES = {
  'a line in pieces': [
    ['a', 'b', 'c\nd', 'e\n'],
    ['abc', 'de'],
  ],
  'a line with no end yet': [
    ['a\n', 'b'],
    ['a', 'b'],
  ],
  'a line that is rewritten': [['10%', '\r20%', '\r\x1b[K3', '\n'], ['3']],
  'a line that grows past the margin': [
    ['x'.repeat(39), 'yz', '!\n'],
    [`${'x'.repeat(39)}y`, 'z!'],
  ],
  'a full row': [
    [`${'x'.repeat(40)}\n`, '\n'],
    ['x'.repeat(40), ''],
  ],
  'wide characters at the margin': [[`x${'世'.repeat(21)}\n`], [`x${'世'.repeat(19)}`, '世世']],
  'a character in two pieces': [
    [
      [0xe4, 0xb8],
      [0x96, 10],
    ],
    ['世'],
  ],
  'a tab and a backspace': [
    ['a\tb\n', 'cd\be\n'],
    ['a       b', 'ce'],
  ],
  'a line that is erased and written again': [
    ['working', '\x1b[2K', '\x1b[1G', 'done\n'],
    ['done'],
  ],
  'a spinner that backs up': [['wait |', '\b', '/', '\b', '-', '\n'], ['wait -']],
  'a sequence in two pieces': [['a\x1b[3', '2mb\x1b', '[m\n'], ['ab']],
  'a mark in a write of its own': [['e', '\u0301', '\n'], ['e\u0301']],
  'a cursor that is saved before other logs': [
    ['\x1b7', 'bar\n', 'log\n', '\x1b8', 'end\n'],
    ['bar', 'log', 'end'],
  ],
  'attempts to clear or scroll the terminal': [
    ['\x1b[1;1H', '\x1b[0J', '\x1b[2J\x1b[3J\x1bc\x1b[?1049h\x1b[1J\x1b[2;3r\x1b[5M', 'a\n'],
    ['a'],
  ],
  'more than a screenful': [[`${numbered('n', 30).join('\n')}\n`], numbered('n', 30)],
};

for (const term of ['xterm-256color', 'vt100']) {
  test(`on ${term} writes look as they would with no screen`, async (t) => {
    const { run, shows } = await startInline(t, { inline: 3 }, { term });
    await run(fill);
    const above = ['above'];
    for (const [writes, rows] of Object.values(WRITES)) {
      await run((c, all) => all.forEach((each) => process.stdout.write(Buffer.from(each))), writes);
      await shows([...above, ...rows, ...FRAME]);
      if (rows.at(-1) === 'b') await run(() => console.log());
      above.push(...rows);
    }
  });
}

test('a colour that a log leaves on does not reach the frame, whose cursor stays', async (t) => {
  const { terminal, run, shows } = await startInline(t, { inline: 3 });
  await run((c) => (c.mvaddstr(1, 0, 'ab'), c.refresh(), console.log('\x1b[31mred')));
  await run((c) => (c.addstr('c'), c.refresh()));
  await shows(['above', 'red', '', 'abc']);
  assert.deepEqual(
    [terminal.cell(1, 0).fg, terminal.cell(3, 2).fg, terminal.cursor()],
    [1, -1, [3, 3]],
  );
});

test('random writes look as they would with no screen, however they are cut', async (t) => {
  const { run, shows } = await startInline(t, { inline: 3 }, { cols: 12 });
  const plain = await spawnPrinter(t, { rows: 10, cols: 12 });
  await run(fill);
  plain.print('above\r\n');
  const words = ['a', 'word ', 'twelve chars', '世', 'é', 'e\u0301', '🙂', '⚠\ufe0f'];
  const controls = [...'\t\r\b\x07\n', '\x1b]8;;url\x07', '\x1b]2;title\x07', '\x1b[?25l'];
  const sequences = '31m m K 1K 2K 2X 3C 2D 4G J'.split(' ').map((rest) => `\x1b[${rest}`);
  const piece = fc.oneof(...[words, controls, sequences].map((list) => fc.constantFrom(...list)));
  const line = fc.string({ unit: piece, maxLength: 8 });
  const redrawn = fc.tuple(line, line).map(([old, text]) => `${old}\n\x1b[A${text}`);
  const options = {
    seed: Number(process.env.SEED ?? 1),
    numRuns: 40 * Number(process.env.RUNS ?? 2),
  };
  const writes = fc.tuple(fc.oneof(line, redrawn), fc.array(fc.nat(), { maxLength: 5 }));
  for (const [start, cuts] of fc.sample(writes, options)) {
    const text = `${start}\x1b[J\n`;
    const chunks = cutAt(Buffer.from(text), cuts).map((chunk) => [...chunk]);
    await run((c, all) => all.forEach((each) => process.stdout.write(Buffer.from(each))), chunks);
    plain.print(text.replaceAll('\n', '\r\n'));
    const rows = plain.terminal.text({ scrollback: true }).split('\n');
    const logs = rows.slice(0, plain.terminal.cursor()[0] - 10);
    await shows([...logs, ...FRAME]).catch((error) => {
      throw new Error(JSON.stringify([text, chunks.map(({ length }) => length)]), { cause: error });
    });
  }
});

test('the bytes for a line of many writes grow linearly, and its style lasts', async (t) => {
  const { terminal, run, shows } = await startInline(t, { inline: 3 }, { cols: 400 });
  await run(fill);
  await run(() => {
    for (let n = 0; n < 2000; n++) process.stdout.write(`.\x1b[3${n % 8}m`);
  });
  await shows(['above', ...Array(5).fill('.'.repeat(400)), ...FRAME]);
  assert.ok(terminal.output().length < 2000 * 100, `${terminal.output().length} bytes`);
  assert.deepEqual([terminal.cell(1, 2).fg, terminal.cell(1, 3).fg], [1, 2]);
});

test('text that is cut into blocks loses no character, also as the screen ends', async (t) => {
  const { run, shows } = await startInline(t, { inline: 3 });
  const lines = numbered('日本語の出力です', 3000);
  await run(fill);
  await run((c, lines) => {
    const bytes = Buffer.from(`${lines.join('\n')}\n終`);
    for (let at = 0; at < bytes.length - 1; at += 4096)
      process.stdout.write(bytes.subarray(at, Math.min(at + 4096, bytes.length - 1)));
    process.on('exit', () => process.stdout.write(bytes.subarray(-1)));
    return 'return';
  }, lines);
  await shows(['above', ...lines, '終exit 0']);
});

test('a line with no end is continued after the screen', async (t) => {
  const { run, shows } = await startInline(t, { inline: 3 });
  await run(fill);
  await run(() => (process.stdout.write('last '), 'return'));
  await shows(['above', 'last exit 0']);
});

test('a move up stops at the first log, and a log cannot hide or show the cursor', async (t) => {
  const { terminal, run, shows } = await startInline(t, { inline: 3 });
  await run(fill);
  await run(() => console.log('one\n\x1b[?25l\x1b[9A\x1b[Jtwo'));
  await shows(['above', 'two', ...FRAME]);
  assert.doesNotMatch(terminal.output(), /\?25l/);
  await run((c) => (c.curs_set(0), console.log('\x1b[?25hthree')));
  await shows(['above', 'two', 'three', ...FRAME]);
  assert.doesNotMatch(terminal.output(), /\?25h/);
});

test('what a signal listener logs is printed, also if it ends a job that never yields', async (t) => {
  const { run, shows } = await startInline(t, { inline: 3 });
  run(() => {
    process.on('exit', () => console.log('exiting'));
    process.on('SIGINT', () => (console.log('interrupted'), process.exit(5)));
    process.kill(process.pid, 'SIGINT');
    for (;;) console.log('working');
  }).catch(() => 0);
  await shows(['working', 'interrupted', 'exiting', 'exit 5'], (rows) => rows.slice(-4));
});
