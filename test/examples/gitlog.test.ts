import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import * as c from 'ncursesw';
import { exitCode, lineOf, spawnExample } from '../support/spawn.ts';
import { scratchFolder } from '../support/screen.ts';
import { skipWithout } from '../support/tools.ts';

const skip = skipWithout('git');
const SUBJECTS = ['Plant 世界 and a subject too long for its pane', 'Water', 'Prune', 'Harvest'];

function repository(t, subjects) {
  const folder = scratchFolder(t);
  const env = { GIT_DIR: join(folder, '.git'), GIT_WORK_TREE: folder, GIT_CONFIG_NOSYSTEM: '1' };
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args], {
      cwd: folder,
      env: { PATH: process.env.PATH, ...env },
      stdio: 'pipe',
    });
  git('init');
  subjects.forEach((subject, n) => {
    const rows = Array.from({ length: 40 }, (_, row) => `row ${row} of ${n}\n`);
    writeFileSync(join(folder, `f${n}`), `\t${'界'.repeat(24)} edge ${n}\n${rows.join('')}`);
    git('add', '.');
    git('commit', '-m', subject);
  });
  return env;
}

async function browse(t, env = {}) {
  const terminal = await spawnExample(t, 'gitlog', [], {
    env: { ...repository(t, SUBJECTS), ...env },
  });
  await terminal.waitFor(/row 0 of 3.*1\/4/s);
  return terminal;
}

test(
  'it shows the list beside a coloured diff, and scrolls by key and mouse',
  { skip },
  async (t) => {
    const terminal = await browse(t);
    assert.match(lineOf(terminal, 3), /^\w{7} Plant 世界 and a subject│/);
    const y = terminal
      .text()
      .split('\n')
      .findIndex((line) => line.includes('+  '));
    assert.match(lineOf(terminal, y), /^ {32}│\+ {7}界{19}$/);
    assert.match(lineOf(terminal, y + 1), /^ {32}│\+row 0 of 3$/);
    assert.deepEqual(
      [terminal.cell(y, 33).fg, terminal.cell(1, 0).fg, terminal.cell(0, 0).attrs],
      [2, 3, c.A_REVERSE],
    );
    for (const [act, expected] of [
      [() => terminal.press('right', 'right'), /│界{20} edge 3$/m],
      [() => terminal.press('j'), /row 0 of 2.*2\/4/s],
      [() => terminal.click(3, 2), /row 0 of 0.*4\/4/s],
      [
        () => Promise.all(Array.from({ length: 20 }, () => terminal.click(3, 59, { button: 5 }))),
        'row 39 of 0',
      ],
    ]) {
      await act();
      await terminal.waitFor(expected);
    }
    await terminal.press('q');
    assert.deepEqual(await terminal.exited, exitCode(0));
  },
);

test('it searches, through a resize in the prompt', { skip }, async (t) => {
  const terminal = await browse(t);
  await terminal.press(...'j/ater');
  await terminal.waitFor(/row 0 of 2.*^\/ater$/ms);
  terminal.resize(18, 60);
  await terminal.press('ctrl+a', 'w');
  await terminal.waitFor(() => lineOf(terminal, 17) === '/water');
  await terminal.press('enter');
  await terminal.waitFor(/^.{24}│\+row 0 of 1.*3\/4/ms);
  await terminal.press(...'/quince', 'enter');
  await terminal.waitFor('Not found: quince');
});

test('Enter opens the commit in $PAGER, and the browser comes back', { skip }, async (t) => {
  const terminal = await browse(t, {
    PAGER: 'sed -n "s/.*Harvest/paged &/p"; read answer </dev/tty',
  });
  await terminal.press('enter');
  await terminal.waitFor(/^paged +Harvest/m);
  await terminal.press('q', 'enter');
  await terminal.waitFor('1/4');
  await terminal.click(1, 2);
  await terminal.waitFor('row 0 of 2');
  await terminal.press('q');
  assert.deepEqual(await terminal.exited, exitCode(0));
});

test('a repository with no commits is a message', { skip }, async (t) => {
  const terminal = await spawnExample(t, 'gitlog', [], { env: repository(t, []) });
  assert.deepEqual(await terminal.exited, exitCode(1));
  assert.match(terminal.text(), /gitlog: fatal: .* any commits/);
});
