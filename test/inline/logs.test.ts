// What the program prints while it has an inline screen.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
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

test('random lines look as they would with no screen', async (t) => {
  const { run, shows } = await startInline(t, { inline: 3 }, { cols: 12 });
  const plain = await spawnPrinter(t, { rows: 10, cols: 12 });
  await run(fill);
  plain.print('above\r\n');
  const pieces = [
    'a',
    'word ',
    'twelve chars',
    '世',
    'é',
    'e\u0301',
    '🙂',
    '\t',
    '\r',
    '\b',
    '\x07',
    '\n',
  ];
  const escapes = [
    '\x1b[31m',
    '\x1b[K',
    '\x1b[2K',
    '\x1b[3C',
    '\x1b]8;;url\x07',
    '\x1b]2;title\x07',
  ];
  const line = fc.string({ unit: fc.constantFrom(...pieces, ...escapes), maxLength: 10 });
  const options = {
    seed: Number(process.env.SEED ?? 1),
    numRuns: 40 * Number(process.env.RUNS ?? 2),
  };
  for (const text of fc.sample(line, options)) {
    await run((c, text) => console.log('%s', text), text);
    plain.print(`${text}\n`.replaceAll('\n', '\r\n'));
    const rows = plain.terminal.text({ scrollback: true }).split('\n');
    await shows([...rows.slice(0, plain.terminal.cursor()[0] - 10), ...FRAME]);
  }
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
