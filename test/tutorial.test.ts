// Follows docs/tutorial.md as a reader would: saves each step, runs it, and presses what it says.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { A_BOLD, A_REVERSE } from 'ncursesw';
import { blocksOf, read, sampleFolder } from './support/samples.ts';
import { exitCode, spawnChecked } from './support/spawn.ts';

const KEYS = ['down', 'space', 'enter'];
const [, firstScreen, colour, input, window, itsTest] = read('docs/tutorial.md').split(/^## /m);
const cwd = sampleFolder('tutorial');

const save = (step, name) => writeFileSync(join(cwd, name), blocksOf(step, 'js')[0]);

/** Runs a step up to its last picture. The paragraph above a picture says what to press and type. */
async function follow(t, step, options = {}) {
  save(step, 'todo.mjs');
  const terminal = await spawnChecked(t, [process.execPath, 'todo.mjs'], { cwd, ...options });
  await terminal.waitFor('To do');
  const pictures = [...step.matchAll(/(.*)\n\n```text\n([^`]*)\n```/g)];
  assert.ok(pictures.length > 0);
  for (const [, lead, picture] of pictures) {
    for (const [, keys] of lead.replace(/.*?(Press|$)/, '').matchAll(/`(.*?)`/g))
      await (KEYS.includes(keys) ? terminal.press(keys) : terminal.press(...keys));
    await terminal.waitFor((text) => text.trimEnd() === picture);
  }
  return terminal;
}

async function quit(terminal) {
  await terminal.press('q');
  assert.deepEqual(await terminal.exited, exitCode(0));
}

test('the first screen shows until a key is pressed', async (t) => {
  await quit(await follow(t, firstScreen));
});

test('the title is bold white on a blue bar, and the finished task is green', async (t) => {
  const terminal = await follow(t, colour);
  assert.deepEqual(terminal.cell(0, 1), { text: 'T', attrs: A_BOLD, pair: 0, fg: 7, bg: 4 });
  assert.equal(terminal.cell(0, 79).bg, 4);
  assert.deepEqual([terminal.cell(2, 1).fg, terminal.cell(3, 1).fg], [2, -1]);
  await quit(terminal);
});

test('without colour the title is just bold', async (t) => {
  const terminal = await follow(t, colour, { term: 'vt100' });
  assert.deepEqual(terminal.cell(0, 1), { text: 'T', attrs: A_BOLD, pair: 0, fg: -1, bg: -1 });
  await quit(terminal);
});

test('keys move and tick, and the list follows a resize', async (t) => {
  const terminal = await follow(t, input);
  assert.deepEqual([terminal.cell(2, 1).attrs, terminal.cell(3, 1).attrs], [0, A_REVERSE]);
  terminal.resize(24, 16);
  await terminal.press('space');
  await terminal.waitFor('1 left\n\n [x] Install ncu\n [ ] Draw a scre\n\n');
  await quit(terminal);
});

test('the window asks for a task, and then goes', async (t) => {
  await quit(await follow(t, window));
});

for (const [outcome, status, change] of [
  ['passes', 0, (app) => app],
  ['fails once the app is broken', 1, (app) => app.replace('c.A_REVERSE', 'c.A_DIM')],
]) {
  test(`the test of the last step ${outcome}`, async (t) => {
    save(change(window), 'todo.mjs');
    save(itsTest, 'todo.test.mjs');
    const terminal = await spawnChecked(t, [process.execPath, '--test'], { cwd, rows: 100 });
    assert.equal((await terminal.exited).code, status, terminal.text());
    assert.match(terminal.text(), /a task is added and ticked off/);
  });
}
