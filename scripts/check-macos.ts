// Compiles every source against macOS's headers, to catch a call that only Linux has. The ncurses
// headers are this machine's, and nothing is linked or run.
import { mkdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join, resolve } from 'node:path';
import { cursesHeaders, zig } from './cross.js';
import { outputOf, ROOT, run } from './tools.js';

const sources = outputOf([process.execPath, 'scripts/toolchain.js', 'sources'], { cwd: ROOT });
const includes = [
  'src-native',
  'node_modules/node-addon-api',
  `${process.execPath}/../../include/node`,
];
const compile = [
  ...[zig(), 'c++', '-target', 'aarch64-macos.11.0', '-std=c++17', '-O0', '-g0'],
  ...['-Wall', '-Wextra', '-Werror', '-DNAPI_VERSION=8', '-DNAPI_CPP_EXCEPTIONS'],
  ...includes.map((folder) => `-I${resolve(ROOT, folder)}`),
  ...['-isystem', cursesHeaders(), '-c'],
];
// Zig leaves each object in the working folder.
const objects = join(ROOT, '.cache/macos');
mkdirSync(objects, { recursive: true });
run(['xargs', '-0', '-n1', `-P${availableParallelism()}`, ...compile], {
  cwd: objects,
  input: sources
    .split(' ')
    .map((path) => join(ROOT, path))
    .join('\0'),
  stdio: ['pipe', 2, 2],
});
console.log('Every source compiles for macOS.');
