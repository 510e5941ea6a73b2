import assert from 'node:assert/strict';
import { test } from 'node:test';
import { spawn } from '../support/spawn.ts';

const pick = (t, producer: string) =>
  spawn(
    t,
    [
      'sh',
      '-c',
      `echo above; x=$(${producer} | "$@"); echo "$? [$x]"`,
      'sh',
      process.execPath,
      '--import',
      'tsx',
      'examples/pick.ts',
    ],
    { rows: 12, cols: 40 },
  );

async function resultOf(terminal) {
  await terminal.exited;
  assert.deepEqual(terminal.modes(), []);
  return terminal.text({ scrollback: true }).trimEnd();
}

test('it ranks close matches first, and prints the one that is chosen', async (t) => {
  const terminal = await pick(t, String.raw`printf 'a/x/b.c\r\nnone\n世/AB\na-b'`);
  await terminal.waitFor('4/4');
  await terminal.press('a', 'b', 'down');
  await terminal.waitFor('> ab\n  3/4\n  世/AB\n  a-b\n  a/x/b.c');
  assert.deepEqual(terminal.cursor(), [1, 4]);
  const isMarked = (x) => terminal.cell(3, x).fg !== -1;
  assert.deepEqual([2, 4, 5, 6].map(isMarked), [false, false, true, true]);
  await terminal.press('enter');
  assert.equal(await resultOf(terminal), 'above\n0 [a-b]');
});

test('it takes keys while 100,000 lines come, and before its input has ended', async (t) => {
  const terminal = await pick(t, '{ seq 100000; while echo; do sleep 0.05; done; }');
  await terminal.waitFor('>');
  await terminal.press(...'99999');
  await terminal.waitFor(/> 99999\n {2}1\/1000\d\d\n {2}99999/);
  await terminal.press('enter');
  assert.equal(await resultOf(terminal), 'above\n0 [99999]');
});

test('it follows a resize, and Escape chooses nothing', async (t) => {
  const terminal = await pick(t, 'seq 20');
  await terminal.waitFor('20/20');
  await terminal.settled();
  terminal.resize(4, 20);
  await terminal.press('down', 'down');
  await terminal.waitFor(/^>\n {2}20\/20\n {2}2\n {2}3$/);
  await terminal.press('escape');
  assert.equal(await resultOf(terminal), 'above\n1 []');
});
