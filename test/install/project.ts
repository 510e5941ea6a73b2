// The packed package, and projects outside the checkout that use it.
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after } from 'node:test';
import { buildSync } from 'esbuild';
import { outputOf, packages, ROOT } from '../../scripts/tools.ts';
import { driveGallery } from './gallery.ts';

export const scratch = mkdtempSync(join(tmpdir(), 'ncursesw-'));
after(() => rmSync(scratch, { recursive: true }));
delete process.env.PREBUILDS_ONLY;
// `npm run --silent` would hide the messages that the tests look for.
delete process.env.npm_config_loglevel;

export const pack = (folder, ...options) =>
  join(
    scratch,
    outputOf(['npm', 'pack', '--silent', '--pack-destination', scratch, ...options], {
      cwd: folder,
    })
      .split('\n')
      .at(-1),
  );
export const tarball = pack(ROOT);
export const bundle = (entry, options) =>
  buildSync({
    entryPoints: [entry],
    bundle: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    ...options,
  });

/** A new project with the gallery in it. */
export function project(name, install?: string[], options = {}) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(
    join(folder, 'package.json'),
    '{ "name": "app", "private": true, "type": "module" }',
  );
  bundle(join(ROOT, 'examples/gallery.ts'), {
    outfile: join(folder, 'gallery.js'),
    external: ['ncursesw'],
  });
  if (install) outputOf(install, { cwd: folder, ...options });
  return folder;
}

export const runsGallery = (t, folder, ...runtime) =>
  driveGallery(t, [...(runtime.length > 0 ? runtime : [process.execPath]), 'gallery.js'], {
    cwd: folder,
    env: { HOME: scratch },
  });

export const installed = project('tarball', ['npm', 'install', tarball]);
/** A folder of these files, from which the installed package is found. */
export function folderOf(name, files: Record<string, string>) {
  const folder = join(installed, name);
  for (const [path, text] of Object.entries({ 'package.json': '{}', ...files })) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}

/** Runs the compiler, and throws with its complaints. */
export function tsc(folder, ...args) {
  const types = ['--types', 'node', '--typeRoots', join(ROOT, 'node_modules/@types')];
  const compiler = join(ROOT, 'node_modules/typescript/bin/tsc');
  try {
    outputOf([process.execPath, compiler, ...types, ...args], { cwd: folder });
  } catch (error) {
    throw new Error(String(error.stdout), { cause: error });
  }
}

export const onX64 = { skip: process.arch !== 'x64' };
export const bun = () => join(packages('@oven/bun-linux-x64@1'), '@oven/bun-linux-x64/bin/bun');
export const deno = () => join(packages('@deno/linux-x64-glibc@2'), '@deno/linux-x64-glibc/deno');
export const nodeOf = (major, arch = process.arch) =>
  join(packages(`node-linux-${arch}@${major}`), `node-linux-${arch}/bin/node`);
export const isCompiled = (folder) => existsSync(join(folder, 'node_modules/ncursesw/build'));
