import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { nativeHash } from '../scripts/hash.js';
import { ROOT } from './support/compile.ts';

/** RHEL 8's. The C++ library is linked in. */
const FLOORS = { GLIBC: '2.28' };
const CURSES = /^lib(ncurses|panel|menu|form)w\.so\.6$/;
const SYSTEM = {
  glibc: /^(lib(c|m|dl|pthread)\.so\.\d|ld-linux.*)$/,
  musl: /^libc\.so$/,
};
// Any other run compiles changed sources, so it does not need current prebuilds.
const ON_PREBUILDS = { skip: !process.env.PREBUILDS_ONLY && 'PREBUILDS_ONLY is not set' };

for (const [arch, machine, libc] of [
  ['x64', 'X86-64', 'glibc'],
  ['x64', 'X86-64', 'musl'],
  ['arm64', 'AArch64', 'glibc'],
  ['arm64', 'AArch64', 'musl'],
]) {
  const path = `${ROOT}/prebuilds/linux-${arch}/ncursesw.${libc}.node`;

  test(`node-gyp-build picks the ${arch} ${libc} prebuild`, () => {
    const env = {
      LIBC: libc,
      PREBUILDS_ONLY: '1',
      npm_config_platform: 'linux',
      npm_config_arch: arch,
    };
    const pick = ['--print', "require('node-gyp-build').resolve('.')"];
    assert.equal(
      execFileSync(process.execPath, pick, { cwd: ROOT, env, encoding: 'utf8' }).trim(),
      path,
    );
  });

  test(`the ${arch} ${libc} prebuild was made from these sources`, ON_PREBUILDS, () => {
    assert.ok(readFileSync(path).includes(nativeHash()), 'It is stale. Run: npm run prebuild:all');
  });

  test(`the ${arch} ${libc} prebuild is portable`, { skip: process.platform !== 'linux' }, () => {
    const elf = execFileSync(
      'readelf',
      ['--wide', '--file-header', '--sections', '--dynamic', '--version-info', path],
      { encoding: 'utf8', env: { PATH: process.env.PATH } },
    );
    const all = (pattern) => Array.from(elf.matchAll(pattern), (match) => match.slice(1));
    assert.match(elf, new RegExp(`Machine:.*${machine}`));
    assert.match(elf, /FLAGS.*NOW/);
    assert.doesNotMatch(elf, /\.symtab|RPATH|RUNPATH/);
    assert.deepEqual(
      all(/Shared library: \[(.*)\]/g).filter(
        ([name]) => !CURSES.test(name) && !SYSTEM[libc].test(name),
      ),
      [],
    );
    const versions = all(/Name: (\w+?)_(\S+) +Flags/g);
    assert.equal(versions.length > 0, libc === 'glibc');
    assert.deepEqual(
      versions.filter(
        ([kind, version]) =>
          !(version.localeCompare(FLOORS[kind] ?? '', 'en', { numeric: true }) <= 0),
      ),
      [],
    );
  });

  test(
    `the ${arch} ${libc} prebuild calls no libuv function, and exports only its entry`,
    { skip: process.platform !== 'linux' },
    () => {
      const symbols = execFileSync('readelf', ['--wide', '--dyn-syms', path], { encoding: 'utf8' });
      assert.doesNotMatch(symbols, /\buv_/);
      // A C++ library that is linked in must not mix with the runtime's.
      assert.doesNotMatch(symbols, /(GLOBAL|WEAK) +DEFAULT +\d+ (?!napi_register|node_api_module)/);
    },
  );
}
