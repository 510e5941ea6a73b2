// Programs written for the last release still compile and run. Part of installs.ts.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';
import { outputOf, ROOT } from '../../scripts/tools.ts';
import { driveGallery } from './gallery.ts';
import { folderOf, tsc } from './project.ts';
import { exitCode, spawnChecked } from '../support/spawn.ts';

const RELEASE = 'f9b4ef9';
const git = (...args) => outputOf(['git', ...args], { cwd: ROOT });
const hasHistory = spawnSync('git', ['cat-file', '-e', RELEASE], { cwd: ROOT }).status === 0;
const skip = !hasHistory && `this checkout's history lacks ${RELEASE}`;

test("the last release's examples compile and run unchanged", { skip }, async (t) => {
  const paths = git('ls-tree', '-r', '--name-only', RELEASE, 'examples', 'tsconfig.json');
  const cwd = folderOf('released', {
    ...Object.fromEntries(
      paths.split('\n').map((path) => [path, git('show', `${RELEASE}:${path}`)]),
    ),
    'package.json': '{ "type": "module" }',
    'page.txt': 'café 世界\n',
  });
  tsc(cwd, '--noEmit', 'false', '--rootDir', 'examples', '--outDir', 'out');

  await driveGallery(t, [process.execPath, 'out/gallery.js'], { cwd });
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
});
