// Builds of ncurses that Debian does not ship, made from its source package and cached.
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { cached, debianMirror, outputOf } from './tools.js';

const SUITE = 'bookworm';
const LIBRARIES = ['ncurses', 'panel', 'menu', 'form'];
const LEAST_THAT_SERVES = [
  'CFLAGS=-O0',
  '--enable-widec',
  '--with-shared',
  '--with-terminfo-dirs=/etc/terminfo:/lib/terminfo:/usr/share/terminfo',
  '--with-default-terminfo-dir=/usr/share/terminfo',
  '--disable-stripping',
  ...'ada cxx cxx-binding debug gpm manpages normal progs tests'
    .split(' ')
    .map((part) => `--without-${part}`),
];

/** Upstream's tree, without Debian's patches. apt keeps its lists aside, so this needs no root. */
export function ncursesSource(): string {
  return cached(`ncurses-source-${SUITE}`, (folder) => {
    const mirror = debianMirror();
    if (mirror === undefined) throw new Error("ncurses's source needs apt with a Debian mirror.");
    const cwd = join(folder, 'apt');
    mkdirSync(join(cwd, 'lists/partial'), { recursive: true });
    const keyring = '/usr/share/keyrings/debian-archive-keyring.gpg';
    writeFileSync(
      join(cwd, 'src.list'),
      `deb-src [signed-by=${keyring}] ${mirror} ${SUITE} main\n`,
    );
    const apt = [
      'apt-get',
      `-oDir::Etc::SourceList=${cwd}/src.list`,
      '-oDir::Etc::SourceParts=/dev/null',
      `-oDir::State::Lists=${cwd}/lists`,
      `-oDir::Cache=${cwd}`,
    ];
    outputOf([...apt, 'update']);
    outputOf([...apt, 'source', '--download-only', 'ncurses'], { cwd });
    const archives = readdirSync(cwd).filter((name) => /\.orig\.tar\.\w+$/.test(name));
    outputOf(['tar', '--strip-components=1', '-C', folder, '-xf', ...archives], { cwd });
    rmSync(cwd, { recursive: true });
  });
}

/** A folder with the `include` and `lib` of ncurses configured so, and `lib/pkgconfig`. */
export function ncursesBuild(name: string, options: string[]): string {
  const configure = [join(ncursesSource(), 'configure'), ...LEAST_THAT_SERVES, ...options];
  const digest = createHash('sha1').update(configure.join(' ')).digest('hex').slice(0, 8);
  return cached(`ncurses-${name}-${digest}`, (folder) => {
    console.error(`Building ncurses (${name})…`);
    const inTree = { cwd: join(folder, 'tree'), maxBuffer: Infinity };
    mkdirSync(inTree.cwd);
    outputOf([...configure, `--prefix=${folder}`, '--enable-overwrite'], inTree);
    outputOf(['make', `-j${availableParallelism()}`, 'libs'], inTree);
    for (const part of ['include', ...LIBRARIES]) outputOf(['make', '-C', part, 'install'], inTree);
    rmSync(inTree.cwd, { recursive: true });

    // ncurses's own files would name this folder, which is about to be renamed.
    const tinfo = readdirSync(join(folder, 'lib')).includes('libtinfo.so') ? ' -ltinfo' : '';
    mkdirSync(join(folder, 'lib/pkgconfig'));
    for (const library of LIBRARIES) {
      writeFileSync(
        join(folder, `lib/pkgconfig/${library}w.pc`),
        `Name: ${library}w\nDescription: ${name}\nVersion: 6.4\n` +
          `Cflags: -I\${pcfiledir}/../../include\nLibs: -L\${pcfiledir}/.. -l${library}w${tinfo}\n`,
      );
    }
  });
}
