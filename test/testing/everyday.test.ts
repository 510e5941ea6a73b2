// The kit on everyday programs, used as its manual says: with no sleep and no helper.
// REPEAT=200 runs each test that many times.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { A_REVERSE } from 'ncursesw';
import { spawnTerminal } from 'ncursesw/testing';
import { ROOT } from '../support/compile.ts';
import { scratchFolder } from '../support/screen.ts';
import { GIVE_UP_MS } from '../support/spawn.ts';
import { skipWithout } from '../support/tools.ts';

const SUCCESS = { code: 0, signal: null };
/** A busy machine can take longer than the default to start a program. */
const STARTING = { timeout: GIVE_UP_MS };
// They were built for the system's ncurses, and the suite may be running on another.
const env = { LD_LIBRARY_PATH: undefined, HOME: '/nonexistent' };

function testOf(program: string, title: string, run) {
  const skip = skipWithout(program);
  for (let round = 0; round < Number(process.env.REPEAT ?? 1); round++) test(title, { skip }, run);
}

testOf('bash', 'bash recalls a command after clear', async () => {
  using bash = await spawnTerminal('bash', ['--norc'], { env: { ...env, PS1: 'ready> ' } });
  await bash.waitFor('ready> ', STARTING);
  await bash.paste('seq 101 140');
  await bash.press('enter');
  await bash.waitFor('140\nready> ');
  assert.match(bash.text({ scrollback: true }), /^101\n102$/m);
  await bash.paste('clear');
  await bash.press('enter');
  await bash.waitFor(/^ready>\n*$/);
  await bash.settled();
  await bash.press('up');
  await bash.waitFor('ready> clear');
  assert.doesNotMatch(bash.output(), /\^\[/);
  await bash.press('ctrl+u', 'ctrl+d');
  assert.deepEqual([await bash.exited, bash.modes()], [SUCCESS, []]);
});

testOf('vim', 'vim edits where the mouse clicks', async (t) => {
  const cwd = scratchFolder(t);
  const args = ['--clean', '-n', '-c', 'set mouse=a ttymouse=sgr title', 'note.txt'];
  using vim = await spawnTerminal('vim', args, { cwd, env });
  await vim.waitFor('[New]', STARTING);
  await vim.press('i');
  await vim.paste('世界 red green blue');
  await vim.press('escape');
  assert.deepEqual(vim.find('green'), { y: 0, x: 9, text: 'green' });
  await vim.click('green', { count: 2 });
  await vim.waitFor('-- VISUAL --');
  assert.match(vim.title(), /^note\.txt/);
  await vim.press('U', 'Z', 'Z');
  assert.deepEqual([await vim.exited, vim.modes()], [SUCCESS, []]);
  assert.equal(readFileSync(`${cwd}/note.txt`, 'utf8'), '世界 red GREEN blue\n');
});

testOf('less', 'less searches, and follows a resize', async () => {
  const script = 'seq 1000 | less';
  using less = await spawnTerminal('sh', ['-c', script], { env: { ...env, LESS: '' }, rows: 10 });
  await less.waitFor('9\n:', STARTING);
  await less.press(...'/500', 'enter');
  await less.waitFor('508\n:');
  assert.equal(less.cell(0, 0).attrs, A_REVERSE);
  await less.settled();
  less.resize(5, 40);
  await less.waitFor(/^500\n501\n502\n503\n:$/);
  await less.press('q');
  assert.deepEqual([await less.exited, less.modes()], [SUCCESS, []]);
});

testOf('fzf', 'fzf tells two clicks from a double click', async () => {
  const script = 'echo "chose $(printf "apple\\nbanana\\ncherry\\n" | fzf)"';
  using fzf = await spawnTerminal('sh', ['-c', script], { env });
  await fzf.waitFor('3/3', STARTING);
  await fzf.click('banana');
  await fzf.click('banana');
  await fzf.settled();
  await fzf.waitFor(/^\S banana/m);
  await fzf.click('banana', { count: 2 });
  await fzf.waitFor('chose banana');
  assert.deepEqual([await fzf.exited, fzf.modes()], [SUCCESS, []]);
});

testOf('dialog', 'dialog shows accents, and takes a click on a button', async () => {
  const script = 'echo "chose $(dialog --stdout --menu Fruit 12 40 4 a Äpple b Bänana)"';
  using dialog = await spawnTerminal('sh', ['-c', script], { env });
  await dialog.waitFor('Cancel', STARTING);
  assert.match(dialog.text(), /b +Bänana/);
  await dialog.press('down');
  await dialog.click('OK');
  await dialog.waitFor('chose b');
  assert.deepEqual(await dialog.exited, SUCCESS);
});

const INK_APP = `
  import { render, Text, useApp, useInput } from 'ink';
  import { createElement, useEffect, useState } from 'react';
  render(createElement(() => {
    const [count, setCount] = useState(null);
    const { exit } = useApp();
    useInput((input, key) => (key.escape ? exit() : key.upArrow && setCount((n) => n + 1)));
    // Ink draws its first frame before it reads keys.
    useEffect(() => setCount(0), []);
    return createElement(Text, { color: 'green' }, 'count: ' + count);
  }));`;

testOf(process.execPath, 'an ink app counts keys', async () => {
  const args = ['--input-type=module', '--eval', INK_APP];
  using app = await spawnTerminal(process.execPath, args, { cwd: ROOT });
  await app.waitFor('count: 0', STARTING);
  await app.press('up', 'up', 'up');
  await app.waitFor('count: 3');
  assert.equal(app.cell(0, 0).fg, 2);
  await app.press('escape');
  assert.deepEqual([await app.exited, app.modes()], [SUCCESS, []]);
});
