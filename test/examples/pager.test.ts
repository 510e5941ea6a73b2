import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { test } from 'node:test';
import * as c from 'ncursesw';
import { exitCode, lineOf, spawnChecked, spawnExample } from '../support/spawn.ts';
import { scratchFile } from '../support/screen.ts';

function page(t, content, ...options) {
  const { path } = scratchFile(t);
  writeFileSync(path, content);
  return spawnExample(t, 'pager', [...options, path]);
}

const TEXT = 'café €5\nsecond ü\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

for (const [kind, content, ...options] of [
  ['a BOM', `\ufeff${TEXT}`],
  ['CRLF', TEXT.replaceAll('\n', '\r\n')],
  ['UTF-16 with a BOM', utf16(`\ufeff${TEXT}`)],
  ['big-endian UTF-16 with no BOM', utf16(TEXT).swap16()],
  ['Latin-1', Buffer.from(TEXT.replace('€', '\x80'), 'latin1')],
  [
    'a named encoding',
    Buffer.from(TEXT.replace('€', '\xa4'), 'latin1'),
    '--encoding',
    'iso-8859-15',
  ],
]) {
  test(`it shows a file with ${kind}`, async (t) => {
    const terminal = await page(t, content, ...options);
    await terminal.waitFor('1-2/2');
    assert.equal(`${lineOf(terminal, 0)}\n${lineOf(terminal, 1)}\n`, TEXT);
  });
}

test('a stray byte spoils only itself', async (t) => {
  const parts = ['café ', [0xff], ' 世界\ncut é', [0xe4, 0xb8], '\n', [0xe9, 0x74, 0xe9, 0x0a]];
  const terminal = await page(t, Buffer.concat(parts.map((part) => Buffer.from(part))));
  await terminal.waitFor('1-3/3');
  assert.deepEqual(
    [0, 1, 2].map((y) => lineOf(terminal, y)),
    ['café \ufffd 世界', 'cut é\ufffd', 'été'],
  );
});

test('it scrolls and searches 100,000 lines', async (t) => {
  const lines = Array.from({ length: 100_000 }, (_, n) =>
    n % 40_000 === 30_000 ? `世界 \x1b[1mNeedle\x1b[m ${n}` : `line ${n}${' '.repeat(80)}edge`,
  );
  const terminal = await page(t, lines.join('\n'));
  await terminal.waitFor(/1-22\/100000.*Top +Bottom +Find/s);
  await terminal.press(...'/needle', 'enter');
  await terminal.waitFor('30001-30022/');
  assert.deepEqual(
    [4, 5, 10, 11].map((x) => terminal.cell(0, x).attrs),
    [0, c.A_REVERSE, c.A_REVERSE, 0],
  );
  for (const [keys, expected] of [
    ['f4', '70001-'],
    ['n', 'Not found'],
    ['N', '30001-'],
    ['f2', 'line 99999'],
    ['right right', 'edge'],
    ['g', /^1-22\//m],
  ]) {
    await terminal.press(...keys.split(' '));
    await terminal.waitFor(expected);
  }
  await terminal.click(0, 0, { button: 5 });
  await terminal.waitFor(/^4-25\//m);
  await terminal.press('q');
  assert.deepEqual(await terminal.exited, exitCode(0));
});

test('it shows coloured text from a pipe, and takes keys from the terminal', async (t) => {
  const coloured = String.raw`\033[32m+added\033[m\n\033[01;34mfolder\033[0m\033[K\n`;
  const terminal = await spawnChecked(t, [
    'sh',
    '-c',
    `printf '${coloured}' | ${process.execPath} --import tsx examples/pager.ts`,
  ]);
  await terminal.waitFor('1-2/2');
  assert.deepEqual(
    [terminal.cell(0, 0), terminal.cell(1, 0)],
    [
      { text: '+', attrs: 0, pair: 0, fg: 2, bg: -1 },
      { text: 'f', attrs: c.A_BOLD, pair: 0, fg: 4, bg: -1 },
    ],
  );
  await terminal.press('q');
  assert.deepEqual(await terminal.exited, exitCode(0));
});

test('a file that cannot be read is a message', async (t) => {
  for (const [path, message] of [
    ['missing', /pager: ENOENT/],
    ['docs', /pager: EISDIR/],
  ]) {
    const terminal = await spawnExample(t, 'pager', [path]);
    assert.deepEqual(await terminal.exited, exitCode(1));
    assert.match(terminal.text(), message);
  }
});
