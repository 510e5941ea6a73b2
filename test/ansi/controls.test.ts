// What controls mean in addAnsi, and what is special to ansiStream.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { test } from 'node:test';
import * as c from 'ncursesw';
import { openScreen, rowsOf, sentBy } from '../support/screen.ts';
import { commandFor, exitCode, spawn as spawnOnPty } from '../support/spawn.ts';
import { scrollingPad, windowRows } from './support.ts';

const [bold, underlined, both] = [100, 10, 110].map((attrs) => (text) => `${text}<${attrs},-1,-1>`);

for (const [text, ...rows] of [
  ['one\r\ntwo\r\nthree', 'one', 'two', 'three'],
  ['ok\x1b[m\x0f done\x07', 'ok done'],
  ['loading 10%\r\x1b[Kdone', 'done'],
  ['a\x1b]0;t\x18bc\x9d\x1bktitle\x1b\\d', 'abcd'],
  ['twelve chars\nnext', 'twelve chars', 'next'],
  ['twelve chars\rT', 'Twelve chars'],
  ['a\x1b7bc\x1b8d\x1b[2A\x1b[5;5He', 'ade'],
  ['H\bH _\bo 日\b日', `${bold('H')} ${underlined('o')} ${bold('日')}`],
  ['_\b日x\b_日\b\b日', `${underlined('日')}${underlined('x')}${bold('日')}`],
  ['_\ba\bae\u0301\be\u0301', `${both('a')}${bold('e\u0301')}`],
  ['eleven char!\b!', `eleven char${bold('!')}`],
  ['|\b/\b- 10%\b\b\b10%', '- 10%'],
]) {
  test(`addAnsi draws ${JSON.stringify(text)}`, (t) => {
    openScreen(t);
    const pad = c.newpad(4, 12);
    assert.equal(c.addAnsi(pad, text), c.OK);
    assert.deepEqual(windowRows(pad).filter(Boolean), rows);
  });
}

test('a border and a label survive, and a later call can return over an earlier one', (t) => {
  openScreen(t);
  const win = c.newwin(1, 20, 0, 0);
  c.wborder(win, ...'||  ||||');
  c.mvwaddstr(win, 0, 1, 'Get: ');
  c.addAnsi(win, 'loading 10%\r\x1b[2K\b\bdone');
  c.addAnsi(win, '\rD');
  assert.deepEqual(rowsOf(win), ['|Get: Done         |']);
});

test("ansiStream draws a child's output, emits 'draw', and never refreshes", async (t) => {
  const terminal = openScreen(t);
  const pad = scrollingPad(2, 10);
  const stream = c.ansiStream(pad);
  const seen = [];
  stream.on('draw', () => seen.push(windowRows(pad)[0]));
  assert.equal(
    sentBy(terminal, () => ['\x1b[3', '2mo', 'k'].forEach((part) => stream.write(part))),
    '',
  );
  assert.deepEqual(seen, ['', 'o<0,2,-1>', 'o<0,2,-1>k<0,2,-1>']);
  spawn('printf', ['\\033[m\\n1\\n2']).stdout.pipe(stream);
  await once(stream, 'finish');
  assert.deepEqual(windowRows(pad), ['1', '2']);
});

test('two streams share a line and keep their own styles, and follow the cursor', (t) => {
  openScreen(t);
  const pad = scrollingPad(3, 4);
  const [one, other] = [c.ansiStream(pad), c.ansiStream(pad)];
  one.write('abc\x1b[1md');
  other.write('e');
  one.write('f');
  assert.deepEqual(windowRows(pad), [`abc${bold('d')}`, `e${bold('f')}`, '']);
  c.wmove(pad, 2, 1);
  other.write('g\r\x1b[Kh');
  assert.equal(windowRows(pad)[2], ' h');
});

test('a full window takes output again once it is erased, and a deleted one takes none', async (t) => {
  openScreen(t);
  const pad = c.newpad(1, 4);
  const stream = c.ansiStream(pad);
  stream.write('abcdef\x1b[1m');
  stream.write('\rg');
  assert.deepEqual(windowRows(pad), ['abcd']);
  c.werase(pad);
  stream.write('h');
  assert.deepEqual(windowRows(pad), [bold('h')]);
  c.delwin(pad);
  stream.on('draw', () => assert.fail('it drew'));
  await new Promise((resolve, reject) => stream.on('error', reject).end('more', resolve));
});

test('memory is bounded for a line, a cell or a sequence that never ends', async (t) => {
  const app = (c) => {
    const kept = c.withScreen((win) => {
      c.scrollok(win, true);
      const stream = c.ansiStream(win);
      const parts = ['x', '\u0301', '\rab', '\x1b[1;1', '\x1b]0;title'];
      return parts.map((part) => {
        stream.write(`\x18${part}`);
        const block = Buffer.from(part.replace(/^\x1b./, '').repeat(20_000));
        const count = part.startsWith('\x1b') ? 300 : 30;
        globalThis.gc();
        const before = process.memoryUsage().heapUsed;
        for (let n = 0; n < count; n++) stream.write(block);
        globalThis.gc();
        return process.memoryUsage().heapUsed - before;
      });
    });
    console.log(kept);
    process.exitCode = kept.some((bytes) => bytes > 10e6) ? 1 : 0;
  };
  const terminal = await spawnOnPty(t, commandFor(app));
  assert.deepEqual(await terminal.exited, exitCode(0), terminal.text());
});
