// Programs written for each release still compile and run. Part of installs.ts.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { outputOf, ROOT } from '../../scripts/tools.ts';
import { RELEASES } from '../releases.ts';
import { driveGallery } from './gallery.ts';
import { folderOf, tsc } from './project.ts';
import { exitCode, spawnChecked } from '../support/spawn.ts';

const GALLERY = {
  first: /A_BOLD +yes.*héllo 世界.*8 Quit/s,
  quit: '8 Quit',
  key: '\x1bOR',
  next: '3 Ink',
};
const git = (...args) => outputOf(['git', ...args], { cwd: ROOT });

async function runExamples(t, release: string) {
  const paths = git('ls-tree', '-r', '--name-only', release, 'examples', 'tsconfig.json');
  const cwd = folderOf(`released-${release}`, {
    ...Object.fromEntries(
      paths.split('\n').map((path) => [path, git('show', `${release}:${path}`)]),
    ),
    'package.json': '{ "type": "module" }',
    'page.txt': 'café 世界\n',
  });
  tsc(cwd, '--noEmit', 'false', '--rootDir', 'examples', '--outDir', 'out');

  await driveGallery(t, [process.execPath, 'out/gallery.js'], { cwd }, GALLERY);
  for (const [args, shown, quit] of [
    [['out/pager.js', 'page.txt'], 'café 世界', 'q'],
    [['out/monitor.js'], /sample [2-9].*Quit/s, 'q'],
    [['out/contacts.js'], /No contacts yet.*Add/s, 'f8'],
  ]) {
    const terminal = await spawnChecked(t, [process.execPath, ...args], { cwd, cols: 100 });
    await terminal.waitFor(shown);
    await terminal.press(quit);
    assert.deepEqual(await terminal.exited, exitCode(0), args[0]);
  }
}

for (const release of RELEASES)
  test(`the examples of ${release} compile and run unchanged`, (t) => runExamples(t, release));
