// What compiling the add-on for other systems needs.
import { copyFileSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { program, ROOT } from './tools.js';

export const CPUS = { x64: 'x86_64', arm64: 'aarch64' };
export type Arch = keyof typeof CPUS;

const HEADERS = [
  'curses',
  'ncurses_dll',
  'unctrl',
  'term',
  'termcap',
  'panel',
  'menu',
  'form',
  'eti',
];

/** Zig's Clang brings the headers of glibc, musl and macOS, and a C++ library to link in. */
export const zig = (): string => program('zig', '0.15.2', 'version');

/** A folder with this machine's ncurses headers alone. A cross compiler must not see the others. */
export function cursesHeaders(): string {
  const folder = join(ROOT, '.cache/curses-headers');
  mkdirSync(folder, { recursive: true });
  for (const name of HEADERS) copyFileSync(`/usr/include/${name}.h`, join(folder, `${name}.h`));
  return folder;
}
