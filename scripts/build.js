// Makes a checkout ready to run, doing only what is out of date. --library leaves out the add-on,
// and --compile builds it even if the prebuild is current. Plain JavaScript, because it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { hashOf, NATIVE_SOURCES, nativeHash } from './hash.js';

process.chdir(join(import.meta.dirname, '..'));

/** @type {(command: string, ...args: string[]) => void} */
function run(command, ...args) {
  const { status } = spawnSync(command, args, { stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

/** @type {(folder: string, inputs: string[], make: () => unknown) => Promise<void>} */
async function update(folder, inputs, make) {
  const stamp = join(folder, '.inputs');
  const hash = hashOf(inputs);
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === hash) return;
  await make();
  mkdirSync(folder, { recursive: true });
  writeFileSync(stamp, hash);
}

function prebuildServes() {
  const load =
    "process.exit(require('node-gyp-build')('.').sourceHash === process.argv[1] ? 0 : 1)";
  return spawnSync(process.execPath, ['--eval', load, nativeHash()]).status === 0;
}

function compileAddon() {
  run(process.execPath, 'scripts/toolchain.js', 'check');
  console.error('Compiling the add-on…');
  // Node's own headers, where it has them, save a download.
  const prefix = dirname(dirname(process.execPath));
  const headers = existsSync(join(prefix, 'include/node/node_api.h'))
    ? [`--nodedir=${prefix}`]
    : [];
  const gyp = ['node_modules/node-gyp/bin/node-gyp.js', '--loglevel=silent', ...headers];
  run(process.execPath, ...gyp, 'configure', '--', `-Dwerror=${process.env.WERROR ?? 0}`);
  run(process.execPath, ...gyp, 'build', '--jobs=max');
}

async function bundleLibrary() {
  const { bundle } = await import('./bundle.js');
  rmSync('dist', { recursive: true, force: true });
  await bundle();
  run(process.execPath, 'node_modules/typescript/bin/tsc', '--project', 'lib');
}

if (!existsSync('node_modules/esbuild')) run('npm', 'ci', '--ignore-scripts', '--include=dev');
if (!process.argv.includes('--library') && !process.env.PREBUILDS_ONLY) {
  // A compiled add-on wins over the prebuild, so one that exists is kept up to date.
  const compiles = process.argv.includes('--compile') || existsSync('build') || !prebuildServes();
  if (compiles) await update('build', NATIVE_SOURCES, compileAddon);
}
const BUNDLER = ['scripts/build.js', 'scripts/bundle.js', 'scripts/shared-chunk.js'];
await update('dist', ['lib', ...BUNDLER], bundleLibrary);
