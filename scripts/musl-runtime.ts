// A musl system in miniature, from Debian's and npm's packages: the C library, ncurses, and Bun,
// since neither has a musl build of Node.
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { type Arch, CPUS } from './cross.js';
import { ncursesBuild } from './ncurses-build.js';
import { cached, outputOf, packages, ROOT } from './tools.js';

/** Debian's musl, unpacked, with a `specs` file that points GCC at it. */
function muslFor(arch: Arch): string {
  const root = cached(`musl-${arch}`, (folder) => {
    const cwd = join(folder, 'apt');
    mkdirSync(join(cwd, 'lists/partial'), { recursive: true });
    const debianArch = arch === 'x64' ? 'amd64' : arch;
    const apt = [
      'apt-get',
      `-oAPT::Architecture=${debianArch}`,
      `-oAPT::Architectures=${debianArch}`,
      `-oDir::State::Lists=${cwd}/lists`,
      '-oDir::State::Status=/dev/null',
      `-oDir::Cache=${cwd}`,
    ];
    outputOf([...apt, 'update']);
    outputOf([...apt, 'download', 'musl', 'musl-dev'], { cwd });
    for (const archive of readdirSync(cwd).filter((file) => file.endsWith('.deb')))
      outputOf(['dpkg-deb', '--extract', archive, folder], { cwd });
    rmSync(cwd, { recursive: true });
    // Before Debian 13 the library is outside /usr.
    const old = loaderIn(folder, arch).replace('/usr/lib/', '/lib/');
    if (existsSync(old)) renameSync(old, loaderIn(folder, arch));
  });
  const system = `${CPUS[arch]}-linux-musl`;
  const specs = readFileSync(join(root, `usr/lib/${system}/musl-gcc.specs`), 'utf8');
  writeFileSync(join(root, 'specs'), specs.replace(/\/usr\/(lib|include)\//g, `${root}$&`));
  return root;
}

/** What Bun asks of libstdc++, from Debian's static one. The add-on needs none of it. */
function cxxLibraryFor(bun: string, arch: Arch, compiler: string[]): string {
  return cached(`musl-cxx-${arch}`, (folder) => {
    const wanted = outputOf(['nm', '-Duj', bun]).match(/^(_Z|__cxa_|__once_)\w+/gm) ?? [];
    const exported = join(folder, 'exported.map');
    writeFileSync(exported, `{ global: ${wanted.join('; ')}; local: *; };`);
    outputOf([
      ...compiler,
      ...['-shared', '-fPIC', '-o', join(folder, 'libstdc++.so.6')],
      `-Wl,--gc-sections,--version-script=${exported}`,
      ...wanted.map((symbol) => `-Wl,-u,${symbol}`),
      join(ROOT, 'scripts/glibc-extras.c'),
      outputOf([`${CPUS[arch]}-linux-gnu-g++`, '-print-file-name=libstdc++.a']),
    ]);
  });
}

/** The command that runs a script under musl, emulated if `arch` is not this machine's. */
export function muslRuntime(arch: Arch): string[] {
  const cpu = CPUS[arch];
  const root = muslFor(arch);
  const compiler = [`${cpu}-linux-gnu-gcc`, `-specs=${root}/specs`];
  const bunPackage = `@oven/bun-linux-${arch === 'x64' ? arch : cpu}-musl`;
  const bun = join(packages(`${bunPackage}@1`), bunPackage, 'bin/bun');
  const cxxLibrary = cxxLibraryFor(bun, arch, compiler);
  // As Alpine's: no libtinfo and no symbol versions.
  const ncurses = ncursesBuild(`musl-${arch}`, [
    `CC=${compiler.join(' ')}`,
    ...(arch === process.arch ? [] : [`--host=${cpu}-linux-musl`, '--with-build-cc=gcc']),
    ...(arch === process.arch ? [`LDFLAGS=-Wl,-dynamic-linker,${loaderIn(root, arch)}`] : []),
  ]);
  return [
    // node-gyp-build knows musl by this, or by /etc/alpine-release.
    ...['env', 'LIBC=musl', 'PREBUILDS_ONLY=1'],
    ...(arch === process.arch ? [] : [`qemu-${cpu}`]),
    ...[loaderIn(root, arch), '--library-path', `${ncurses}/lib:${cxxLibrary}`, bun],
  ];
}

function loaderIn(root: string, arch: Arch): string {
  return join(root, `usr/lib/${CPUS[arch]}-linux-musl/libc.so`);
}
