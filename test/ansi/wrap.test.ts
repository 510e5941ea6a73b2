// ansiWidth and wrapAnsi, judged by what addAnsi draws. RUNS and SEED make the properties long.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import * as c from 'ncursesw';
import { openScreen } from '../support/screen.ts';

const options = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 400) };
const [RED, END] = ['\x1b[31m', '\x1b[0m'];

for (const [text, columns, rows] of [
  ['', 5, ['']],
  ['one two  three', 7, ['one two', 'three']],
  ['one\r\n\ntwo\n', 7, ['one', '', 'two', '']],
  ['ab cdefghijk', 4, ['ab', 'cdef', 'ghij', 'k']],
  ['  ab cd', 5, ['  ab', 'cd']],
  ['  abcd', 5, ['abcd']],
  ['  abcdefg', 5, ['  abc', 'defg']],
  ['abc     \nd', 4, ['abc', 'd']],
  ['      ', 4, ['']],
  ['a\tb\tc', 10, ['a\tb', 'c']],
  ['a\u00a0b c\u00a0d', 5, ['a\u00a0b', 'c\u00a0d']],
  ['世界世界', 5, ['世界', '世界']],
  ['世 界', 1, ['世', '界']],
  ['abe\u0301f', 3, ['abe\u0301', 'f']],
  ['ab \u0301cd', 4, ['ab \u0301c', 'd']],
  ['a🇫🇷🇩🇪', 4, ['a🇫🇷', '🇩🇪']],
  ['a👩\u200d💻b', 3, ['a', '👩\u200d💻', 'b']],
  ['a\x01b', 2, ['ab']],
  ['downloading 10%\r\x1b[Kall done', 5, ['all', 'done']],
  ['H\bHi\bi _\bo', 2, [`\x1b[1mHi${END}`, `\x1b[4mo${END}`]],
  ['\x1b]8;;u\x07a b', 1, ['a', 'b'].map((word) => `\x1b]8;;u\x07${word}\x1b]8;;\x1b\\`)],
  [`${RED}one two${END} three`, 5, [`${RED}one${END}`, `${RED}two${END}`, 'three']],
  [
    '\x1b[1m\x1b[38:2::1:2:3ma\nb',
    5,
    [`\x1b[1m\x1b[38:2::1:2:3ma${END}`, `\x1b[1;38;2;1;2;3mb${END}`],
  ],
]) {
  test(`wrapAnsi(${JSON.stringify(text)}, ${columns})`, () =>
    assert.deepEqual(c.wrapAnsi(text, columns), rows));
}

test('bad arguments are refused', () => {
  assert.throws(() => c.wrapAnsi('a', 0), /^RangeError: wrapAnsi: columns/);
  assert.throws(() => c.wrapAnsi(1, 5), /^TypeError: wrapAnsi: text/);
  assert.throws(() => c.ansiWidth(null), /^TypeError: ansiWidth: text/);
});

test('the styles that start a row stay short, however many came before', () => {
  const text = Array.from(
    { length: 2000 },
    (_, n) => `\x1b[${1 + (n % 107)};38;5;${n % 256}mx `,
  ).join('');
  for (const row of c.wrapAnsi(text, 1)) assert.ok(row.indexOf('m') < 128, row);
});

const textOf = (...pieces) =>
  fc.string({
    maxLength: 40,
    size: 'max',
    unit: fc.constantFrom(
      ...[
        'a',
        'bc',
        'word',
        ' ',
        ' ',
        '  ',
        '\t',
        '世',
        'e\u0301',
        '🙂',
        '👩\u200d💻',
        '🇫🇷',
        '\x01',
        '\x9b',
      ],
      ...['1', '2', '22', '4', '4:3', '24', '7', '27', '9', '31', '92', '39', '44', '49', '0', '']
        .concat('38;5;200', '48;2;1;2;3', '38:2::9:8:7', '58;5;1', '38;9;1', '1;33;104')
        .map((parameters) => `\x1b[${parameters}m`),
      ...['\x1b]8;;a b\x07', '\x1b[2J', '\x1b(B', ...pieces],
    ),
  });

/** The cells that are not blank, with their styles. */
function drawn(pad, lines) {
  return lines.flatMap((line) => {
    c.werase(pad);
    assert.equal(c.addAnsi(pad, line), c.OK);
    return Array.from({ length: c.getcury(pad) + 1 }, (_, y) =>
      c.mvwin_wchnstr(pad, y, 0, c.getmaxx(pad)),
    )
      .flat()
      .filter(({ text }) => text !== ' ');
  });
}

for (const modern of [false, true]) {
  const open = (t) => {
    if (modern) c.useModernTerminal({ emoji: true, trueColor: true, highlights: true });
    openScreen(t);
    const pad = c.newpad(41, 330);
    c.wattrset(pad, c.A_BOLD);
    return pad;
  };
  const when = modern ? ', after useModernTerminal' : '';

  test(`ansiWidth is where addAnsi leaves the cursor${when}`, (t) => {
    const pad = open(t);
    const property = fc.property(textOf('\0', '\x1b', '\x1b[1', '\ud83d', '\ude42'), (start) => {
      // The last character is drawn whatever came before it, and a move alone has no width.
      const text = `${start}\x18|`;
      c.werase(pad);
      c.addAnsi(pad, text);
      assert.equal(c.ansiWidth(text), c.getcurx(pad));
    });
    fc.assert(property, options);
  });

  test(`no row is too wide, and no visible character is lost or restyled${when}`, (t) => {
    const pad = open(t);
    const property = fc.property(textOf('\n'), fc.integer({ min: 4, max: 30 }), (text, columns) => {
      const rows = c.wrapAnsi(text, columns);
      for (const row of rows) assert.ok(c.ansiWidth(row) <= columns, JSON.stringify(row));
      assert.deepEqual(drawn(pad, rows), drawn(pad, [text]));
    });
    fc.assert(property, options);
  });
}
