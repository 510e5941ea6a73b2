// Runs the suite on ncurses as other distributions configure it, and on a newer version. The
// arguments choose builds, and test files in place of the suite.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ncursesBuild, ncursesSource } from './ncurses-build.js';
import { condaPackage, outputOf, ROOT } from './tools.js';

/** Each gives the folder that holds the build's `include` and `lib`. */
const BUILDS: Record<string, (name: string) => string> = {
  // openSUSE. Weak symbols keep the usual names for the libraries.
  reentrant: (name) =>
    ncursesBuild(name, [
      '--enable-reentrant',
      '--with-pthread',
      '--enable-pthreads-eintr',
      '--enable-weak-symbols',
      '--enable-opaque-form',
      '--enable-opaque-menu',
      '--enable-opaque-panel',
      '--with-chtype=long',
      '--with-ospeed=speed_t',
      '--with-termlib=tinfo',
      `--with-versioned-syms=${ncursesSource()}/package/ncursestw.map`,
    ]),
  // Fedora and RHEL.
  unversioned: (name) =>
    ncursesBuild(name, [
      '--without-versioned-syms',
      '--disable-wattr-macros',
      '--with-termlib=tinfo',
    ]),
  // Arch.
  'no-tinfo': (name) => ncursesBuild(name, ['--without-termlib', '--with-versioned-syms']),
  'conda-forge': () => condaPackage('ncurses=6.6', 'name the other builds'),
};

const files = process.argv.slice(2).filter((argument) => argument.endsWith('.ts'));
const names = process.argv.slice(2).filter((argument) => !files.includes(argument));
const unknown = names.find((name) => !Object.hasOwn(BUILDS, name));
if (unknown !== undefined) {
  console.error(`There is no build "${unknown}". Choose from: ${Object.keys(BUILDS).join(', ')}.`);
  process.exit(2);
}

/** The suite would pass as well on the system's library, so this makes sure that it is not used. */
function checkLoaded(lib: string, env: NodeJS.ProcessEnv): void {
  const list = `require('node-gyp-build')('.'); process.report.getReport().sharedObjects.join('\\n')`;
  const loaded = outputOf([process.execPath, '--print', list], { cwd: ROOT, env })
    .split('\n')
    .filter((path) => /\/lib(ncurses|panel|menu|form|tinfo)/.test(path));
  if (loaded.length === 0 || !loaded.every((path) => path.startsWith(lib)))
    throw new Error(`The add-on loads ${loaded.join(', ')}, and not only what is in ${lib}.`);
}

// Only the prebuild is free of Debian's symbol versions, and it is what users of these builds load.
function passesOn(prefix: string): boolean {
  const lib = join(prefix, 'lib');
  const env = {
    ...process.env,
    LD_LIBRARY_PATH: lib,
    PKG_CONFIG_PATH: join(lib, 'pkgconfig'),
    PREBUILDS_ONLY: '1',
  };
  checkLoaded(lib, env);
  const succeeds = (command: string, ...args: string[]): boolean =>
    spawnSync(command, args, { cwd: ROOT, env, stdio: 'inherit' }).status === 0;
  if (files.length > 0)
    return succeeds(process.execPath, '--import=tsx', '--test', '--test-reporter=spec', ...files);

  const compiles = succeeds(
    'c++',
    ...'-fsyntax-only -std=c++17 -Wall -Wextra -Werror -DNAPI_CPP_EXCEPTIONS'.split(' '),
    ...['src-native', 'node_modules/node-addon-api'].map((folder) => `-I${folder}`),
    `-I${join(process.execPath, '../../include/node')}`,
    `-I${join(prefix, 'include')}`,
    ...outputOf([process.execPath, 'scripts/toolchain.js', 'sources'], { cwd: ROOT }).split(' '),
  );
  return succeeds('npm', 'test') && compiles;
}

const results = Object.entries(BUILDS)
  .filter(([name]) => names.length === 0 || names.includes(name))
  .map(([name, build]) => ({ name, passed: passesOn(build(name)) }));
for (const { name, passed } of results) console.error(`${name}: ${passed ? 'passed' : 'FAILED'}`);
process.exitCode = results.every(({ passed }) => passed) ? 0 : 1;
