// Follows docs/tutorial.md as a reader would: saves each step, runs it, and presses what it says.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { start } from './support/pty.ts';
import { blocksOf, read, sampleFolder } from './support/samples.ts';

const KEYS = { down: '\x1bOB', space: ' ', enter: '\r' };
const [, firstScreen, colour, input, window, itsTest] = read('docs/tutorial.md').split(/^## /m);
const cwd = sampleFolder('tutorial');

const save = (step, name) => writeFileSync(join(cwd, name), blocksOf(step, 'js')[0]);

/** Runs a step up to its last picture. The paragraph above a picture says what to press and type. */
async function follow(t, step, options = {}) {
  save(step, 'todo.mjs');
  const pty = start(t, [process.execPath, 'todo.mjs'], { cwd, ...options });
  await pty.shows('To do');
  const pictures = [...step.matchAll(/(.*)\n\n```text\n([^`]*)\n```/g)];
  assert.ok(pictures.length > 0);
  for (const [, lead, picture] of pictures) {
    for (const [, keys] of lead.replace(/.*?(Press|$)/, '').matchAll(/`(.*?)`/g))
      pty.send(KEYS[keys] ?? keys);
    await pty.until(() => pty.text().trimEnd() === picture, `\n${picture}\n`);
  }
  return pty;
}

async function quit(pty) {
  pty.send('q');
  assert.deepEqual(await pty.ended(), { status: 0, modesRestored: true });
}

test('the first screen shows until a key is pressed', async (t) => {
  await quit(await follow(t, firstScreen));
});

test('the title is bold white on a blue bar, and the finished task is green', async (t) => {
  const pty = await follow(t, colour);
  assert.deepEqual(pty.cell(0, 1), { text: 'T', style: 'bold', fg: 7, bg: 4 });
  assert.equal(pty.cell(0, 79).bg, 4);
  assert.deepEqual([pty.cell(2, 1).fg, pty.cell(3, 1).fg], [2, -1]);
  await quit(pty);
});

test('without colour the title is just bold', async (t) => {
  const pty = await follow(t, colour, { term: 'vt100' });
  assert.deepEqual(pty.cell(0, 1), { text: 'T', style: 'bold', fg: -1, bg: -1 });
  await quit(pty);
});

test('keys move and tick, and the list follows a resize', async (t) => {
  const pty = await follow(t, input);
  assert.deepEqual([pty.cell(2, 1).style, pty.cell(3, 1).style], ['', 'inverse']);
  pty.resize(24, 16);
  pty.send(' ');
  await pty.shows('1 left\n\n [x] Install ncu\n [ ] Draw a scre\n\n');
  await quit(pty);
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
    const pty = start(t, [process.execPath, '--test'], { cwd, rows: 100 });
    assert.equal((await pty.ended()).status, status, pty.text());
    assert.match(pty.text(), /a task is added and ticked off/);
  });
}
