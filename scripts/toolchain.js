// Finds the system's ncurses for binding.gyp. Plain JavaScript, because it runs during an install.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { delimiter } from 'node:path';
import { remedy } from '../lib/native/remedy.js';

const LIBRARIES = ['formw', 'menuw', 'panelw', 'ncursesw'];
const HOMEBREW = ['/opt/homebrew', '/usr/local'].map((root) => `${root}/opt/ncurses/lib/pkgconfig`);

/** @type {(command: string, args: string[]) => string | null} */
function outputOf(command, args) {
  const PKG_CONFIG_PATH = [process.env.PKG_CONFIG_PATH ?? [], HOMEBREW].flat().join(delimiter);
  const env = { ...process.env, PKG_CONFIG_PATH };
  const result = spawnSync(command, args, { encoding: 'utf8', env });
  return result.status === 0 ? result.stdout.trim() : null;
}

/** @type {() => string | null} */
function missingPart() {
  const [compiler = 'c++', ...words] = (process.env.CXX ?? 'c++').split(' ');
  if (outputOf(compiler, [...words, '--version']) === null) return `a C++ compiler (${compiler})`;
  if (outputOf('pkg-config', ['--version']) === null) return 'pkg-config';
  if (outputOf('pkg-config', ['--exists', ...LIBRARIES]) === null) return 'the ncursesw headers';
  return null;
}

/** @type {() => string | null} */
function obstacle() {
  const missing = missingPart();
  if (missing !== null)
    return `ncursesw cannot be built without ${missing}. Install what the build needs, then try again:\n${remedy('build')}`;
  if (outputOf('pkg-config', ['--atleast-version=6.1', 'ncursesw']) !== null) return null;
  const version = outputOf('pkg-config', ['--modversion', 'ncursesw']);
  return `ncursesw needs ncurses 6.1 or later, and this system's is ${version}. Upgrade it:\n${remedy('upgrade')}`;
}

const request = process.argv[2];
if (request === 'sources') {
  const sources = readdirSync('src-native', { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.cc'))
    .sort();
  console.log(sources.map((name) => `src-native/${name}`).join(' '));
} else {
  const message = obstacle();
  if (message !== null) {
    console.error(message);
    process.exit(1);
  }
  if (request === 'cflags') {
    // The feature macros among these flags would hide BSD functions on some systems.
    console.log(outputOf('pkg-config', ['--cflags-only-I', ...LIBRARIES]));
  } else if (request === 'libs') {
    console.log(outputOf('pkg-config', ['--libs', ...LIBRARIES]));
  }
}
