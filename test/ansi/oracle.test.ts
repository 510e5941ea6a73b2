// Random output in a window, judged by xterm.js. RUNS and SEED make these long.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import * as c from 'ncursesw';
import { openScreen, rowsOf } from '../support/screen.ts';
import { cutAt, scrollingPad, streamInto, terminalRows, windowRows } from './support.ts';

const options = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 300) };
const csi = (list) => list.split(' ').map((rest) => `\x1b[${rest}`);
const STYLES = csi('m 0m 1m 22m 4m 24m 7m 31m 92m 39m 44m 49m 38;5;200m 1;33;104m');
// A character that follows a backspace is never the one under it, which would be overstrike.
const MOTION = ['\r', '\b#a', '\b\b%a', '\t', ...csi('K 1K 2K 3X C 5C D 4D G 7G')];
const UNSEEN = [
  '\0',
  '\x07',
  '\x0f',
  '\x7f',
  '\x1b]0;t\x07',
  '\x1bP1\x1b\\',
  '\x1b(B',
  '\x1b[?25l',
];
const CANCELLED = ['\x1b]0;t\x18', '\x1b[3\x1a', '\x1b[3\x1b[m', '\x1b[3\r1m'];
const WORDS = ['a', 'word ', 'a longer phrase', '世', '世界', 'é', 'o\u0308', '🙂'];
const outputOf = (...lists) =>
  fc
    .array(fc.oneof(...lists.map((list) => fc.constantFrom(...list))), { size: 'medium' })
    .map((parts) => parts.join(''));
const ANY = [WORDS, WORDS, STYLES, MOTION, [...UNSEEN, ...CANCELLED], ['\n', '\r\n']];
const CUTS = fc.array(fc.nat(), { maxLength: 12 });

test('a window shows what a terminal does, however the bytes are cut', async (t) => {
  openScreen(t);
  const columns = fc.integer({ min: 2, max: 24 });
  const property = fc.asyncProperty(outputOf(...ANY), columns, CUTS, async (start, cols, cuts) => {
    const text = `${start}\n`;
    const expected = await terminalRows(text, 4, cols);
    using whole = scrollingPad(4, cols);
    using streamed = scrollingPad(4, cols);
    assert.equal(c.addAnsi(whole, text), c.OK);
    await streamInto(streamed, cutAt(Buffer.from(text), cuts));
    assert.deepEqual(windowRows(whole), expected);
    assert.deepEqual(windowRows(streamed), expected);
  });
  await fc.assert(property, options);
});

test('clipping, wrapAnsi and ansiWidth see the line that a terminal shows', async (t) => {
  openScreen(t);
  const property = fc.asyncProperty(outputOf(...ANY.slice(0, -1)), async (text) => {
    const [expected] = await terminalRows(text, 1, 900);
    const [row] = c.wrapAnsi(text, 900);
    for (const args of [[text, { from: 0 }], [row]]) {
      using pad = c.newpad(1, 900);
      c.addAnsi(pad, ...args);
      assert.deepEqual(windowRows(pad), [expected]);
      assert.ok(c.ansiWidth(text) >= c.textWidth(rowsOf(pad)[0]));
    }
    assert.equal(c.ansiWidth(text), c.ansiWidth(row));
  });
  await fc.assert(property, options);
});

test('any bytes give the same window and cursor, however they are cut', async (t) => {
  openScreen(t);
  const pieces = [...ANY.flat(), ...'\x1b[]P\\_\b_a\u0301\u200d;78\x9c'].map((each) => [
    ...Buffer.from(each),
  ]);
  const byte = fc.nat(255).map((value) => [value]);
  const noise = fc.array(fc.oneof(byte, ...Array(3).fill(fc.constantFrom(...pieces))), {
    size: 'medium',
  });
  const property = fc.asyncProperty(noise, CUTS, fc.boolean(), async (parts, cuts, scrolls) => {
    const bytes = Buffer.from(parts.flat());
    const resultOf = async (chunks) => {
      using pad = c.newpad(3, 9);
      c.scrollok(pad, scrolls);
      await streamInto(pad, chunks);
      return [c.getyx(pad), ...[0, 1, 2].map((y) => c.mvwin_wchnstr(pad, y, 0, 9))];
    };
    assert.deepEqual(await resultOf(cutAt(bytes, cuts)), await resultOf([bytes]));
  });
  await fc.assert(property, options);
});

test('no control changes a cell that the text has not drawn', (t) => {
  openScreen(t);
  const controls = [
    ...MOTION.filter((each) => each !== '\t'),
    ...csi('J 1J 2J H 9;9H A B L M 3P 3@ S 99D F u'),
    ...['\x1b8', '\x1bc', '\x1bM', '\v', '\f'],
  ];
  const property = fc.property(outputOf(controls, ['\x1b[1;31m', 'ab']), (text) => {
    using pad = c.newpad(3, 400);
    for (let y = 0; y < 3; y++) c.mvwhline(pad, y, 0, '.', 400);
    c.wmove(pad, 1, 5);
    c.addAnsi(pad, text);
    const [above, row, below] = rowsOf(pad);
    assert.equal(above + row.slice(0, 5) + below, '.'.repeat(805));
    const changed = row.padEnd(400).replaceAll('.', '').length;
    assert.ok(changed <= (text.match(/[ab#%]/g)?.length ?? 0));
  });
  fc.assert(property, options);
});
