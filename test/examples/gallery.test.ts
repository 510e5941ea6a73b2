import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import * as c from 'ncursesw';
import { ROOT } from '../support/compile.ts';
import { exitCode, lineOf, spawnExample } from '../support/spawn.ts';

test('on xterm-256color it shows attributes, colours and working labels', async (t) => {
  const terminal = await spawnExample(t, 'gallery');
  await terminal.waitFor('8 Quit');
  await terminal.waitFor(/A_ITALIC +yes.*A_LEFT +no/s);
  await terminal.waitFor('Colours, in pairs 256 to 511');
  const styles = [3, 4, 5, 6, 7, 8, 9, 10].map((y) => terminal.cell(y, 19).attrs);
  assert.deepEqual(styles, [
    c.A_BOLD,
    c.A_DIM,
    c.A_ITALIC,
    c.A_UNDERLINE,
    c.A_REVERSE,
    c.A_REVERSE,
    c.A_BLINK,
    c.A_INVIS,
  ]);
  assert.deepEqual(
    [terminal.cell(15, 54).bg, terminal.cell(3, 2).attrs, terminal.cell(23, 0).attrs],
    [200, c.A_REVERSE, c.A_REVERSE],
  );

  await terminal.press('f1', 'down', 'down', 'down', 'right', 'f3');
  await terminal.waitFor('\\e[48;5;215m\\e[1m\\e[4m');
  await terminal.waitFor('3 Ink');
  assert.deepEqual(terminal.cell(20, 12), {
    text: 'T',
    attrs: c.A_BOLD | c.A_UNDERLINE,
    pair: 0,
    fg: -1,
    bg: 215,
  });
  assert.deepEqual([terminal.cell(3, 2).attrs, terminal.cell(6, 2).attrs], [0, c.A_REVERSE]);

  await terminal.press('f5');
  await terminal.waitFor(() => terminal.cell(23, 0).attrs === (c.A_BOLD | c.A_REVERSE));
  await terminal.press('f6');
  await terminal.waitFor(() => lineOf(terminal, 23) === '');
  await terminal.press('f8');
  assert.deepEqual(await terminal.exited, exitCode(0));
});

test('its second page shows 24-bit colour, the highlights and keys', async (t) => {
  const terminal = await spawnExample(t, 'gallery', [], { env: { COLORTERM: 'truecolor' } });
  await terminal.waitFor('8 Quit');
  await terminal.press('tab', 'shift+enter');
  await terminal.waitFor(
    /rgbColor: exact.*A_STRIKEOUT +yes.*A_OVERLINE +yes.*A_UNDERCURL +yes.*shift\+enter/s,
  );
  const shades = new Set(Array.from({ length: 78 }, (_, x) => terminal.cell(4, 1 + x).bg));
  assert.equal(shades.size, 78);
  assert.ok(terminal.cell(10, 20).attrs & c.A_STRIKEOUT);
});

test('on vt100 it degrades without an error', async (t) => {
  const terminal = await spawnExample(t, 'gallery', [], { term: 'vt100' });
  await terminal.waitFor(/no colour.*A_ITALIC +no.*8 Quit/s);
  await terminal.press(...'1234567', 'right', 'up', 'tab', '8');
  assert.deepEqual(await terminal.exited, exitCode(0));
});

test('with no tty it prints one frame', () => {
  const frame = execFileSync(process.execPath, ['--import', 'tsx', 'examples/gallery.ts'], {
    cwd: ROOT,
    encoding: 'utf8',
  });
  assert.match(frame, /ncursesw gallery.*A_BOLD +yes.*8 Quit/s);
});
