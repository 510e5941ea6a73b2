import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { test } from 'node:test';
import { start, startExample } from '../support/pty.ts';
import { scratchFile } from '../support/screen.ts';

function page(t, content, ...options) {
  const { path } = scratchFile(t);
  writeFileSync(path, content);
  return startExample(t, 'pager', [...options, path]);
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
    const pty = page(t, content, ...options);
    await pty.shows('1-2/2');
    assert.equal(`${pty.line(0)}\n${pty.line(1)}\n`, TEXT);
  });
}

test('a stray byte spoils only itself', async (t) => {
  const parts = ['café ', [0xff], ' 世界\ncut é', [0xe4, 0xb8], '\n', [0xe9, 0x74, 0xe9, 0x0a]];
  const pty = page(t, Buffer.concat(parts.map((part) => Buffer.from(part))));
  await pty.shows('1-3/3');
  assert.deepEqual(
    [0, 1, 2].map((y) => pty.line(y)),
    ['café \ufffd 世界', 'cut é\ufffd', 'été'],
  );
});

test('it scrolls and searches 100,000 lines', async (t) => {
  const lines = Array.from({ length: 100_000 }, (_, n) =>
    n % 40_000 === 30_000 ? `世界 \x1b[1mNeedle\x1b[m ${n}` : `line ${n}${' '.repeat(80)}edge`,
  );
  const pty = page(t, lines.join('\n'));
  await pty.shows(/1-22\/100000.*Top +Bottom +Find/s);
  pty.send('/needle\r');
  await pty.shows('30001-30022/');
  assert.deepEqual(
    [4, 5, 10, 11].map((x) => pty.cell(0, x).style),
    ['', 'inverse', 'inverse', ''],
  );
  for (const [keys, expected] of [
    ['\x1bOS', '70001-'],
    ['n', 'Not found'],
    ['N', '30001-'],
    ['\x1bOQ', 'line 99999'],
    ['\x1bOC\x1bOC', 'edge'],
    ['g\x1b[<65;1;1M', /^4-25\//m],
  ]) {
    pty.send(keys);
    await pty.shows(expected);
  }
  pty.send('q');
  assert.deepEqual(await pty.ended(), { status: 0, modesRestored: true });
});

test('it shows coloured text from a pipe, and takes keys from the terminal', async (t) => {
  const coloured = String.raw`\033[32m+added\033[m\n\033[01;34mfolder\033[0m\033[K\n`;
  const pty = start(t, [
    'sh',
    '-c',
    `printf '${coloured}' | ${process.execPath} --import tsx examples/pager.ts`,
  ]);
  await pty.shows('1-2/2');
  assert.deepEqual(
    [pty.cell(0, 0), pty.cell(1, 0)],
    [
      { text: '+', style: '', fg: 2, bg: -1 },
      { text: 'f', style: 'bold', fg: 4, bg: -1 },
    ],
  );
  pty.send('q');
  assert.deepEqual(await pty.ended(), { status: 0, modesRestored: true });
});

test('a file that cannot be read is a message', async (t) => {
  for (const [path, message] of [
    ['missing', /pager: ENOENT/],
    ['docs', /pager: EISDIR/],
  ]) {
    const pty = startExample(t, 'pager', [path]);
    assert.deepEqual(await pty.ended(), { status: 1, modesRestored: true });
    assert.match(pty.text(), message);
  }
});
