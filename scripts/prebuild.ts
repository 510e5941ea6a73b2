// Rebuilds prebuilds/. The arguments choose among x64, arm64, glibc and musl, and none means all.
import { type Arch, CPUS, cursesHeaders, zig } from './cross.js';
import { nativeHash } from './hash.js';
import { ROOT, run } from './tools.js';

/** The glibc is RHEL 8's. */
const ABIS = { glibc: 'gnu.2.28', musl: 'musl' };
type Libc = keyof typeof ABIS;

function prebuild(arch: Arch, libc: Libc): void {
  console.error(`Building for ${arch} with ${libc}…`);
  const target = `${CPUS[arch]}-linux-${ABIS[libc]}`;
  const env = { CC: `${zig()} cc`, CXX: `${zig()} c++`, CXXFLAGS: `-isystem ${cursesHeaders()}` };
  const command = ['bash', 'scripts/prebuild.sh', arch, libc, target, nativeHash()];
  run(command, { cwd: ROOT, env: { ...process.env, ...env } });
}

const named = process.argv.slice(2);
const known = Object.keys({ ...CPUS, ...ABIS });
const unknown = named.find((name) => !known.includes(name));
if (unknown !== undefined) throw new Error(`The choices are ${known.join(', ')}, not ${unknown}`);

function chosen<Name extends string>(choices: Record<Name, string>): Name[] {
  const all = Object.keys(choices) as Name[];
  const some = all.filter((name) => named.includes(name));
  return some.length > 0 ? some : all;
}

for (const libc of chosen(ABIS)) for (const arch of chosen(CPUS)) prebuild(arch, libc);
