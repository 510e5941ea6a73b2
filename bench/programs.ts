// Builds the programs that are measured, and gives them all one environment.
import { mkdirSync } from 'node:fs';
import { join, parse } from 'node:path';
import { buildSync } from 'esbuild';
import { outputOf, ROOT } from '../scripts/tools.js';

export const BUILT = join(ROOT, '.cache/bench');
export const ENV = {
  PATH: process.env.PATH,
  HOME: BUILT,
  LANG: 'C.UTF-8',
  TERM: 'xterm-256color',
  LINES: '50',
  COLUMNS: '200',
};

mkdirSync(BUILT, { recursive: true });

/** The program imports the package of the checkout that it is put in. */
export function bundled(source: string, checkout = ROOT): string {
  const outfile = join(checkout, '.cache/bench', `${parse(source).name}.js`);
  buildSync({
    entryPoints: [source],
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    external: ['ncursesw'],
  });
  return outfile;
}

export function compiled(source: string, name: string, ...options: string[]): string {
  const libraries = ['formw', 'menuw', 'panelw', 'ncursesw'];
  const flags = outputOf(['pkg-config', '--cflags', '--libs', ...libraries]).split(' ');
  const program = join(BUILT, name);
  outputOf(['cc', '-O2', '-D_GNU_SOURCE', ...options, source, '-o', program, ...flags]);
  return program;
}

/** The interpreter itself, since `python3` may be a script that starts it. */
export const python = (): string =>
  outputOf(['python3', '-c', 'import sys; print(sys.executable)']);

/** The start of a command that runs the rest of it on a pty. */
export const onPty = (): string[] => [
  compiled(join(ROOT, 'test/support/shell.c'), 'shell'),
  ENV.LINES,
  ENV.COLUMNS,
];
