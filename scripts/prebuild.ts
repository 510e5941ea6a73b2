// Rebuilds prebuilds/ for x64 and arm64, for each C library named (glibc and musl if none is).
import { debianImage, inContainer } from './containers.js';
import { type Arch, CPUS, cursesHeaders, zig } from './cross.js';
import { nativeHash } from './hash.js';
import { ROOT, run } from './tools.js';

const ARCHES = Object.keys(CPUS) as Arch[];
const CROSS_COMPILER = process.arch === 'x64' ? 'g++-aarch64-linux-gnu' : 'g++-x86-64-linux-gnu';

const prebuild = (arch: Arch, libc: string): string[] => [
  'bash',
  'scripts/prebuild.sh',
  arch,
  libc,
  nativeHash(),
];

/** On Debian 11, whose glibc is the oldest supported. */
function glibc(): void {
  const commands = ARCHES.map((arch) => {
    const tools = `${CPUS[arch]}-linux-gnu`;
    return `CC=${tools}-gcc CXX=${tools}-g++ ${prebuild(arch, 'glibc').join(' ')}`;
  });
  const image = debianImage(11, 'suite', `g++ make python3 ${CROSS_COMPILER}`);
  inContainer(image, ROOT, commands.join('\n'), run);
}

function musl(): void {
  for (const arch of ARCHES) {
    const driver = (language: string): string =>
      `${zig()} ${language} -target ${CPUS[arch]}-linux-musl`;
    // If Clang finds GCC for arm64 it compiles atomics differently, so it is kept from looking.
    const CXXFLAGS = `-isystem ${cursesHeaders()} --gcc-toolchain=/nonexistent`;
    const env = { CC: driver('cc'), CXX: driver('c++'), CXXFLAGS };
    run(prebuild(arch, 'musl'), { cwd: ROOT, env: { ...process.env, ...env } });
  }
}

const BUILDERS = new Map(Object.entries({ glibc, musl }));
const named = process.argv.slice(2);

for (const libc of named.length > 0 ? named : BUILDERS.keys()) {
  const build = BUILDERS.get(libc);
  if (build === undefined) throw new Error(`The C libraries are glibc and musl, not ${libc}`);
  build();
}
