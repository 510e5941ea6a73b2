// Each version of npm, with the commands that the README and the errors give. Part of installs.ts.
import assert from 'node:assert/strict';
import { mkdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { outputOf, packages, ROOT } from '../../scripts/tools.ts';
import { isCompiled, nodeOf, project, runsGallery, scratch, tarball } from './project.ts';

const withoutPrebuilds = join(scratch, 'no-prebuilds');
mkdirSync(withoutPrebuilds);
outputOf(['tar', '-xzf', tarball], { cwd: withoutPrebuilds });
rmSync(join(withoutPrebuilds, 'package/prebuilds'), { recursive: true });
outputOf(['tar', '-czf', 'ncursesw.tgz', 'package'], { cwd: withoutPrebuilds });

for (const version of [10, 11, 12]) {
  const node = nodeOf(24);
  const npm = [node, join(packages(`npm@${version}`), 'npm/bin/npm-cli.js')];
  const env = {
    ...process.env,
    PATH: `${dirname(node)}:${process.env.PATH}`,
    JOBS: 'max',
    // node-gyp would otherwise download the headers.
    npm_config_nodedir: join(node, '../..'),
  };
  const install = (name, ...args) =>
    project(`${name}-${version}`, [...npm, 'install', ...args], { env });

  for (const [source, args] of [
    ['tarball', [tarball]],
    ['git', ['--allow-git=root', `git+file://${ROOT}`]],
  ]) {
    test(`npm ${version}, from ${source}`, async (t) => {
      const folder = install(source, ...args);
      assert.equal(isCompiled(folder), false);
      await runsGallery(t, folder, node);
    });
  }

  test(`npm ${version}, with no prebuild`, async (t) => {
    const cwd = install('source', join(withoutPrebuilds, 'ncursesw.tgz'));
    if (version >= 12) {
      assert.throws(
        () => outputOf([node, 'gallery.js'], { cwd }),
        /no binary for this platform.*npm rebuild ncursesw.*npm install-scripts approve ncursesw.*apt-get install g\+\+/s,
      );
      outputOf([...npm, 'install-scripts', 'approve', 'ncursesw'], { cwd, env });
      const rebuild = (added) =>
        outputOf([...npm, 'rebuild', 'ncursesw'], { cwd, env: { ...env, ...added } });
      assert.throws(
        () => rebuild({ CXX: 'no-such-compiler' }),
        /without a C\+\+ compiler.*apt-get install g\+\+/s,
      );
      rebuild();
    }
    assert.ok(isCompiled(cwd));
    await runsGallery(t, cwd, node);
  });
}
