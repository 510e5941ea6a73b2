import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { curses_version } from 'ncursesw';

export const ROOT = join(import.meta.dirname, '../..');
const FOLDER = join(ROOT, '.cache/c');

export const pkgConfig = (...args) =>
  execFileSync('pkg-config', args, { encoding: 'utf8' }).split(/\s+/).filter(Boolean);

const sourceFlags = () => [
  '-D_GNU_SOURCE',
  '-DNCURSES_WIDECHAR=1',
  ...pkgConfig('--cflags-only-I', 'ncursesw'),
  '-x',
  'c',
  '-',
];

/** C after the preprocessor, with its macro definitions kept. */
export const preprocess = (source: string) =>
  execFileSync('cc', ['-E', '-dD', ...sourceFlags()], { input: source, encoding: 'utf8' });

/** Compiles C against the ncurses that pkg-config finds, once, and gives the program's path. */
export function compile(source: string) {
  const program = join(
    FOLDER,
    createHash('sha1')
      .update(curses_version() + (process.env.PKG_CONFIG_PATH ?? '') + source)
      .digest('hex'),
  );
  if (existsSync(program)) return program;
  mkdirSync(FOLDER, { recursive: true });
  // Test files run side by side, so the program appears only once it is whole.
  const partial = `${program}.${process.pid}`;
  const libraries = pkgConfig('--libs', 'formw', 'menuw', 'panelw', 'ncursesw');
  execFileSync('cc', [...sourceFlags(), '-o', partial, ...libraries], { input: source });
  renameSync(partial, program);
  return program;
}

/** Compiles test/support/NAME.c as a library for LD_PRELOAD, and returns its path. */
export function compileLibrary(name: string, ...flags: string[]) {
  mkdirSync(FOLDER, { recursive: true });
  const [source, library] = [join(ROOT, `test/support/${name}.c`), join(FOLDER, `${name}.so`)];
  execFileSync('cc', [
    '-D_GNU_SOURCE',
    '-shared',
    '-fPIC',
    source,
    '-o',
    library,
    ...flags,
    '-ldl',
  ]);
  return library;
}
