import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import fc from 'fast-check';
import * as c from 'ncursesw';
import { compile } from '../support/compile.ts';
import { openScreen, rowOf } from '../support/screen.ts';

function printed(format, ...args) {
  c.erase();
  c.printw(format, ...args);
  return c.mvinstr(0, 0).trimEnd();
}

test("printw prints what C's printf prints", (t) => {
  openScreen(t, { cols: 500 });
  const conversion = (flags, types, value) =>
    fc.tuple(
      fc.subarray([...flags]),
      fc.constantFrom('', '1', '12'),
      fc.constantFrom('', '.', '.0', '.1', '.2', '.3', '.17'),
      fc.constantFrom(...types),
      value,
    );
  const doubles = fc.oneof(
    fc.constantFrom(0.5, 2.5, -0.125, 1e21, 1e-7, -0, Infinity),
    fc.double({ noNaN: true }),
  );
  const cases = fc
    .sample(
      fc.oneof(
        conversion('-+ 0', ['d', 'i', 'hd', 'hhd'], fc.integer()),
        conversion('-#0', ['u', 'o', 'x', 'X', 'hx'], fc.oneof(fc.constant(0), fc.integer())),
        conversion('-+ #0', 'fFeEgGaA', doubles),
        // At and next to a tie, where rounding a scaled double would go wrong.
        conversion(
          '',
          'f',
          fc.nat(4000).map((n) => n / 200),
        ),
        conversion('-', 's', fc.constantFrom('', 'word', '100%d')),
      ),
      { seed: 1, numRuns: 900 },
    )
    .map(([flags, width, precision, type, value]) => [
      `[%${flags.join('')}${width}${precision}${type}]`,
      value,
    ]);
  const literal = (format, value) =>
    /[fega]]/i.test(format)
      ? `strtod("${Object.is(value, -0) ? '-0' : value}", 0)`
      : JSON.stringify(value);
  const calls = cases.map(
    ([format, value]) => `printf("${format}\\n", ${literal(format, value)});`,
  );
  const program = compile(
    `#include <stdio.h>\n#include <stdlib.h>\nint main(void) { ${calls.join('\n')} }`,
  );
  const expected = execFileSync(program, { encoding: 'utf8' }).split('\n');
  cases.forEach(([format, value], k) =>
    assert.equal(printed(format, value), expected[k], `${format} of ${value}`),
  );
});

test('printw: stars, positions, characters and big integers', (t) => {
  openScreen(t);
  assert.equal(printed('%*d|%-*d|%.*f|%*d|', 4, 1, 3, 2, 1, 0.25, -3, 7), '   1|2  |0.2|7  |');
  assert.equal(printed('%2$s %1$s', 'a', 'b'), 'b a');
  assert.equal(printed('%c%c%lc %5s|%.1s', 65, 'é', 0x4e16, 'éé', '😀x'), 'Aé世    éé|😀');
  assert.equal(
    printed('%lld %lx %d%%', 2n ** 62n, -1, true),
    '4611686018427387904 ffffffffffffffff 1%',
  );
});

test('printw: a null string or pointer prints as in glibc, and a handle has an address', (t) => {
  openScreen(t);
  assert.equal(
    printed('%s|%.3s|%.6s|%8s|%ls|%p|%7p|%p', ...Array(7).fill(null), 0),
    '(null)||(null)|  (null)|(null)|(nil)|  (nil)|(nil)',
  );
  const win = c.newwin(1, 1, 0, 0);
  const address = printed('%p', win);
  assert.match(address, /^0x[\da-f]+$/);
  assert.notEqual(printed('%p', c.stdscr), address);
  c.delwin(win);
  assert.equal(printed('%p', win), address);
  for (const format of ['%d', '%c', '%f']) assert.throws(() => c.printw(format, null), TypeError);
  assert.throws(() => c.printw('%s', win), TypeError);
});

test('printw: %c takes a character byte by byte, however the calls divide it', (t) => {
  openScreen(t);
  const text = 'aé世😀ñe\u0301z';
  for (const bytes of [[...Buffer.from(text)], [...new Int8Array(Buffer.from(text))]]) {
    for (let size = 1; size <= bytes.length; size++) {
      c.erase();
      for (let at = 0; at < bytes.length; at += size) {
        const some = bytes.slice(at, at + size);
        assert.equal(c.printw('%c'.repeat(some.length), ...some), c.OK);
      }
      assert.equal(c.mvinstr(0, 0).trimEnd(), text, `${size} at a time`);
    }
  }
  assert.equal(printed('%3c%c|', 0xc3, 0xa9), '  é|');
});

// In C, if %c prints a byte that is not part of a UTF-8 character, the byte is lost or corrupts the
// next character.
test('printw: a byte that is part of no character is Latin-1, and spoils nothing after it', (t) => {
  openScreen(t);
  assert.equal(printed('%c %c!%c%c%c', 0xb0, 0xe9, 0xe4, 0xc3, 0xa9), '° é!äé');
  assert.equal(printed('%c%c|%c', 0xc2, 0x9b, 0x9b), '~[|~[');
  assert.deepEqual([printed('%c', 0xe4), printed('%c%c', 0xc3, 0xa9)], ['', 'é']);
  assert.deepEqual([printed('%c', 0xc3), printed('x'), printed('%c', 0xa9)], ['', 'x', '©']);
});

test('printw: a conversion with no argument prints as it stands', (t) => {
  openScreen(t);
  assert.equal(printed('100%s of %d%n %'), '100%s of %d%n %');
  assert.equal(printed('%s %n%d', '%x%n'), '%x%n %n%d');
});

test('printw refuses what is wrong before it draws', (t) => {
  openScreen(t);
  assert.throws(() => c.printw('a%d', 1.5), RangeError);
  assert.throws(() => c.printw('a%d', '1'), TypeError);
  assert.throws(() => c.printw('a%s', undefined), TypeError);
  assert.throws(() => c.printw('a%1000000000d', 1), /width/);
  assert.throws(() => c.printw('a%.*f', 1e9, 1), /precision/);
  assert.equal(rowOf(c.stdscr, 0), '');
});

for (const [format, line, values] of [
  ['%d %d', ' 12   -7', [12, -7]],
  ['%d,%s %f', '1,two 3.5e1', [1, 'two', 35]],
  ['%x %o %i %i', 'fF 17 0x10 010', [255, 15, 16, 8]],
  ['%2d%3s%c', '123世界 z', [12, '3世界', ' ']],
  ['%*d %[a-c]%[^,],%n', '5 abcde,f', ['abc', 'de', 8]],
  ['%d%% %lf', '50% -inf', [50, -Infinity]],
  ['%d %d', '1 x', [1]],
  ['x%d', 'y1', []],
]) {
  test(`scanw ${format}`, (t) => {
    openScreen(t).send(`${line}\n`);
    assert.deepEqual(c.scanw(format), values);
  });
}

test('scanw refuses a bad format before it reads, and is null when no line comes', (t) => {
  openScreen(t).send('1\n');
  assert.throws(() => c.scanw('%y'), RangeError);
  c.timeout(0);
  assert.deepEqual([c.scanw('%d'), c.scanw('%d')], [[1], null]);
});
