import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import { ROOT } from '../support/compile.ts';
import { startExample } from '../support/pty.ts';

test('on xterm-256color it shows attributes, colours and working labels', async (t) => {
  const pty = startExample(t, 'gallery');
  await pty.shows('8 Quit');
  await pty.shows(/A_ITALIC +yes.*A_LEFT +no/s);
  await pty.shows('Colours, in pairs 256 to 511');
  const styles = [3, 4, 5, 6, 7, 8, 9, 10].map((y) => pty.cell(y, 19).style);
  assert.deepEqual(styles, [
    'bold',
    'dim',
    'italic',
    'underline',
    'inverse',
    'inverse',
    'blink',
    'invisible',
  ]);
  assert.deepEqual(
    [pty.cell(15, 54).bg, pty.cell(3, 2).style, pty.cell(23, 0).style],
    [200, 'inverse', 'inverse'],
  );

  pty.send('\x1bOP\x1bOB\x1bOB\x1bOB\x1bOC\x1bOR');
  await pty.shows('\\e[48;5;215m\\e[1m\\e[4m');
  await pty.shows('3 Ink');
  assert.deepEqual(pty.cell(20, 12), { text: 'T', style: 'bold underline', fg: -1, bg: 215 });
  assert.deepEqual([pty.cell(3, 2).style, pty.cell(6, 2).style], ['', 'inverse']);

  pty.send('\x1b[15~');
  await pty.until(() => pty.cell(23, 0).style === 'bold inverse');
  pty.send('\x1b[17~');
  await pty.until(() => pty.line(23) === '');
  pty.send('\x1b[19~');
  assert.deepEqual(await pty.ended(), { status: 0, modesRestored: true });
});

test('its second page shows 24-bit colour, the highlights and keys', async (t) => {
  const pty = startExample(t, 'gallery', [], { env: { COLORTERM: 'truecolor' } });
  await pty.shows('8 Quit');
  pty.send('\t\x1b[13;2u');
  await pty.shows(
    /rgbColor: exact.*A_STRIKEOUT +yes.*A_OVERLINE +yes.*A_UNDERCURL +yes.*shift\+enter/s,
  );
  const shades = new Set(Array.from({ length: 78 }, (_, x) => pty.cell(4, 1 + x).bg));
  assert.equal(shades.size, 78);
  assert.ok(pty.emulator.buffer.active.getLine(10).getCell(20).isStrikethrough());
});

test('on vt100 it degrades without an error', async (t) => {
  const pty = startExample(t, 'gallery', [], { term: 'vt100' });
  await pty.shows(/no colour.*A_ITALIC +no.*8 Quit/s);
  pty.send('1234567\x1bOC\x1bOA\t8');
  assert.equal((await pty.ended()).status, 0);
});

test('with no tty it prints one frame', () => {
  const frame = execFileSync(process.execPath, ['--import', 'tsx', 'examples/gallery.ts'], {
    cwd: ROOT,
    encoding: 'utf8',
  });
  assert.match(frame, /ncursesw gallery.*A_BOLD +yes.*8 Quit/s);
});
