import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import * as c from 'ncursesw';
import { ROOT } from '../support/compile.ts';
import { exitCode, spawnExample } from '../support/spawn.ts';

const MODERN = { env: { COLORTERM: 'truecolor' } };
const at = (terminal, text): [number, number] => [terminal.find(text).y, terminal.find(text).x];

test('the first page moves until it is paused, and has a link and a red curl', async (t) => {
  const terminal = await spawnExample(t, 'gallery', [], MODERN);
  await terminal.waitFor(/24-bit colour.*about ncurses.*6 Quit/s);
  const first = terminal.text();
  await terminal.waitFor((text) => text !== first);
  await terminal.press('f5');
  await terminal.waitFor('5 Play');
  await terminal.settled();
  assert.match(terminal.link(...at(terminal, 'about')), /^https:/);
  assert.equal(terminal.underlineColor(...at(terminal, 'refersh')), 0xff757f);
  await terminal.press('f6');
  assert.deepEqual([await terminal.exited, terminal.modes()], [exitCode(0), []]);
});

test('a light terminal gets darker colours', async (t) => {
  const terminal = await spawnExample(t, 'gallery', [], { ...MODERN, theme: 'light' });
  await terminal.waitFor('Attributes');
  assert.equal(terminal.cell(...at(terminal, 'Attributes')).fg, 0x8030d0);
});

test('the labels lead to the other pages, and mark the current one', async (t) => {
  const terminal = await spawnExample(t, 'gallery', [], MODERN);
  await terminal.waitFor('6 Quit');
  await terminal.press('2', 'space', 'down', 'down', 'down');
  await terminal.waitFor(/\\e\[1m\\e\[4m.*A_LEFT +no/s);
  const attrsOf = (text) => terminal.cell(...at(terminal, text)).attrs;
  assert.deepEqual(['quick', '1 Home', '2 Attrs'].map(attrsOf), [
    c.A_BOLD | c.A_UNDERLINE,
    c.A_NORMAL,
    c.A_BOLD | c.A_REVERSE,
  ]);
  await terminal.press('tab');
  await terminal.waitFor('Exact');
  const [y] = at(terminal, 'Exact');
  assert.equal(
    new Set(Array.from({ length: 72 }, (_, x) => terminal.cell(y + 2, 4 + x).bg)).size,
    72,
  );
  await terminal.press('f4', 'shift+enter');
  await terminal.waitFor(/passed 41.*shift\+enter/s);
});

for (const term of ['xterm-256color', 'linux', 'vt100']) {
  test(`on ${term} it fits 60×16, and survives any smaller size`, async (t) => {
    const terminal = await spawnExample(t, 'gallery', [], { term, rows: 16, cols: 60 });
    await terminal.waitFor(/Did you mean refresh\?.*all at once.*6 Quit/s);
    for (const [rows, cols] of [
      [9, 36],
      [4, 70],
      [30, 5],
      [2, 2],
      [16, 60],
    ]) {
      terminal.resize(rows, cols);
      for (const key of '1234') {
        await terminal.press(key);
        await terminal.settled({ quiet: 20 });
      }
    }
    await terminal.waitFor('Alt-X');
    await terminal.press('q');
    assert.deepEqual(await terminal.exited, exitCode(0));
  });
}

test('with no tty it prints one frame', () => {
  const frame = execFileSync(process.execPath, ['--import', 'tsx', 'examples/gallery.ts'], {
    cwd: ROOT,
    encoding: 'utf8',
  });
  assert.match(frame, /Real ncurses for Node.*Attributes.*6 Quit/s);
});
