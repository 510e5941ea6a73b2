// Compiles every source against macOS's headers, to catch a call that only Linux has. The ncurses
// headers are this machine's, and nothing is linked or run.
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { cursesHeaders, zig } from './cross.js';
import { outputOf, ROOT, run } from './tools.js';

const compile = [
  ...[zig(), 'c++', '-target', 'aarch64-macos.11.0', '-std=c++17', '-O0', '-g0'],
  ...['-Wall', '-Wextra', '-Werror', '-DNAPI_VERSION=8', '-DNAPI_CPP_EXCEPTIONS'],
  ...['-Isrc-native', '-Inode_modules/node-addon-api', '-isystem', cursesHeaders()],
  ...['-I', join(process.execPath, '../../include/node'), '-o', '/dev/null', '-c'],
];
run(['xargs', '-n1', `-P${availableParallelism()}`, ...compile], {
  cwd: ROOT,
  input: outputOf([process.execPath, 'scripts/toolchain.js', 'sources'], { cwd: ROOT }),
  stdio: ['pipe', 2, 2],
});
console.log('Every source compiles for macOS.');
