// The kit on programs in C that know nothing of it.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { test } from 'node:test';
import { scratchFolder } from '../support/screen.ts';
import { exitCode, lineOf, spawn } from '../support/spawn.ts';
import { skipWithout } from '../support/tools.ts';

const FOLDER = ['/usr/libexec/ncurses-examples', '/usr/lib/ncurses/examples'].find((path) =>
  existsSync(`${path}/hanoi`),
);
const skip = skipWithout('ncurses-examples', FOLDER !== undefined);
// They were built for the system's ncurses, and the suite may be running on another.
const example = (t, name, args = [], options = {}) =>
  spawn(t, [`${FOLDER}/${name}`, ...args], { env: { LD_LIBRARY_PATH: undefined }, ...options });

test('the towers of hanoi take two moves', { skip }, async (t) => {
  const terminal = await example(t, 'hanoi', ['-n', '3']);
  await terminal.waitFor('Next move');
  await terminal.press(...'1213');
  await terminal.waitFor(/Moves : 2\b/);
  await terminal.press('q');
  assert.deepEqual(await terminal.exited, exitCode(0));
});

test('knight takes a click', { skip }, async (t) => {
  const terminal = await example(t, 'knight');
  await terminal.waitFor('Press `?');
  await terminal.click(9, 18);
  await terminal.waitFor(() => lineOf(terminal, 9).slice(17, 20) === '#+#');
  await terminal.press('ctrl+c');
  assert.deepEqual(await terminal.exited, exitCode(1));
});

for (const term of ['xterm-256color', 'linux', 'vt220']) {
  test(`on ${term} ncurses itself names the keys`, { skip }, async (t) => {
    const terminal = await example(t, 'demo_altkeys', [], { term, cwd: scratchFolder(t) });
    await terminal.waitFor(() => /\x1b\[2?J/.test(terminal.output()));
    await terminal.press('up', 'f6', 'escape', 'x');
    await terminal.waitFor(/KEY_UP.*KEY_F\(6\).*\^\[.*name x/s);
  });
}

test('view follows a resize', { skip }, async (t) => {
  const terminal = await example(t, 'view', ['LICENSE'], { rows: 5 });
  await terminal.waitFor('MIT');
  terminal.resize(15, 100);
  await terminal.waitFor(() => /^ *14:/.test(lineOf(terminal, 14)));
  await terminal.press('q');
  assert.deepEqual(await terminal.exited, exitCode(0));
});
