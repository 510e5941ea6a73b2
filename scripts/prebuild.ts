// Rebuilds prebuilds/ for x64 and arm64, for each C library named (glibc and musl if none is).
import { copyFileSync, mkdirSync } from 'node:fs';
import { type Arch, CPUS, make, zigFor } from './addon.js';
import { debianImage, inContainer } from './containers.js';
import { nativeHash } from './hash.js';
import { ROOT, run } from './tools.js';

const ARCHES = Object.keys(CPUS) as Arch[];
const CROSS_COMPILER = process.arch === 'x64' ? 'g++-aarch64-linux-gnu' : 'g++-x86-64-linux-gnu';
const HASH = nativeHash();

const folderOf = (libc: string, arch: Arch): string => `.cache/prebuild/${libc}-${arch}`;

/** On Debian 11, whose glibc is the oldest supported. */
function glibc(): void {
  const commands = ARCHES.map((arch) => {
    const tools = `${CPUS[arch]}-linux-gnu`;
    const command = make({
      HASH,
      OUT: folderOf('glibc', arch),
      CC: `${tools}-gcc`,
      CXX: `${tools}-g++`,
    });
    return command.map((word) => `'${word}'`).join(' ');
  });
  const image = debianImage(11, 'suite', `g++ make python3 ${CROSS_COMPILER}`);
  inContainer(image, ROOT, commands.join('\n'), run);
}

function musl(): void {
  for (const arch of ARCHES)
    run(make({ HASH, OUT: folderOf('musl', arch), ...zigFor(`${CPUS[arch]}-linux-musl`) }));
}

const BUILDERS = new Map(Object.entries({ glibc, musl }));
const named = process.argv.slice(2);

process.chdir(ROOT);
for (const libc of named.length > 0 ? named : BUILDERS.keys()) {
  const build = BUILDERS.get(libc);
  if (build === undefined) throw new Error(`The C libraries are glibc and musl, not ${libc}`);
  build();
  for (const arch of ARCHES) {
    mkdirSync(`prebuilds/linux-${arch}`, { recursive: true });
    copyFileSync(
      `${folderOf(libc, arch)}/ncursesw.node`,
      `prebuilds/linux-${arch}/ncursesw.${libc}.node`,
    );
  }
}
