import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { startExample } from '../support/pty.ts';
import { scratchFolder } from '../support/screen.ts';

const skip = spawnSync('git', ['--version']).status !== 0 && 'git is not installed';
const SUBJECTS = ['Plant 世界 and a subject too long for its pane', 'Water', 'Prune', 'Harvest'];
const CLEAN_END = { status: 0, modesRestored: true };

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
  const pty = startExample(t, 'gitlog', [], { env: { ...repository(t, SUBJECTS), ...env } });
  await pty.shows(/row 0 of 3.*1\/4/s);
  return pty;
}

test(
  'it shows the list beside a coloured diff, and scrolls by key and mouse',
  { skip },
  async (t) => {
    const pty = await browse(t);
    assert.match(pty.line(3), /^\w{7} Plant 世界 and a subject│/);
    const y = pty
      .text()
      .split('\n')
      .findIndex((line) => line.includes('+  '));
    assert.match(pty.line(y), /^ {32}│\+ {7}界{19}$/);
    assert.match(pty.line(y + 1), /^ {32}│\+row 0 of 3$/);
    assert.deepEqual(
      [pty.cell(y, 33).fg, pty.cell(1, 0).fg, pty.cell(0, 0).style],
      [2, 3, 'inverse'],
    );
    for (const [keys, expected] of [
      ['\x1bOC\x1bOC', /│界{20} edge 3$/m],
      ['j', /row 0 of 2.*2\/4/s],
      ['\x1b[<0;3;4M\x1b[<0;3;4m', /row 0 of 0.*4\/4/s],
      ['\x1b[<65;60;4M'.repeat(20), 'row 39 of 0'],
    ]) {
      pty.send(keys);
      await pty.shows(expected);
    }
    pty.send('q');
    assert.deepEqual(await pty.ended(), CLEAN_END);
  },
);

test('it searches, through a resize in the prompt', { skip }, async (t) => {
  const pty = await browse(t);
  pty.send('j/ater');
  await pty.shows(/row 0 of 2.*^\/ater$/ms);
  pty.resize(18, 60);
  pty.send('\x01w');
  await pty.until(() => pty.line(17) === '/water');
  pty.send('\r');
  await pty.shows(/^.{24}│\+row 0 of 1.*3\/4/ms);
  pty.send('/quince\r');
  await pty.shows('Not found: quince');
});

test('Enter opens the commit in $PAGER, and the browser comes back', { skip }, async (t) => {
  const pty = await browse(t, { PAGER: 'sed -n "s/.*Harvest/paged &/p"; read answer </dev/tty' });
  pty.send('\r');
  await pty.shows(/^paged +Harvest/m);
  pty.send('q\r');
  await pty.shows('1/4');
  pty.send('\x1b[<0;3;2M');
  await pty.shows('row 0 of 2');
  pty.send('q');
  assert.deepEqual(await pty.ended(), CLEAN_END);
});

test('a repository with no commits is a message', { skip }, async (t) => {
  const pty = startExample(t, 'gitlog', [], { env: repository(t, []) });
  assert.deepEqual(await pty.ended(), { status: 1, modesRestored: true });
  assert.match(pty.text(), /gitlog: fatal: .* any commits/);
});
