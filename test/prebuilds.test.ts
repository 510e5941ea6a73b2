import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { nativeHash } from '../scripts/hash.js';
import { ROOT } from './support/compile.ts';

/** Debian 11's. */
const FLOORS = { GLIBC: '2.31', GLIBCXX: '3.4.28', CXXABI: '1.3.12', GCC: '7.0.0' };
const LIBRARIES =
  /^(lib(ncurses|panel|menu|form)w\.so\.6|lib(c|m|pthread|stdc\+\+|gcc_s)\.so\.\d|ld-linux.*)$/;

for (const [arch, machine] of [
  ['x64', 'X86-64'],
  ['arm64', 'AArch64'],
]) {
  const path = `${ROOT}/prebuilds/linux-${arch}/ncursesw.glibc.node`;

  test(`the ${arch} prebuild was made from these sources`, () => {
    assert.ok(readFileSync(path).includes(nativeHash()), 'It is stale. Run: npm run prebuild:all');
  });

  test(`the ${arch} prebuild is portable`, { skip: process.platform !== 'linux' }, () => {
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
      all(/Shared library: \[(.*)\]/g).filter(([name]) => !LIBRARIES.test(name)),
      [],
    );
    const versions = all(/Name: (\w+?)_(\S+) +Flags/g);
    assert.ok(versions.length > 0);
    assert.deepEqual(
      versions.filter(
        ([kind, version]) =>
          !(version.localeCompare(FLOORS[kind] ?? '', 'en', { numeric: true }) <= 0),
      ),
      [],
    );
  });

  test(
    `the ${arch} prebuild calls no libuv function`,
    { skip: process.platform !== 'linux' },
    () => {
      assert.doesNotMatch(
        execFileSync('readelf', ['--wide', '--dyn-syms', path], { encoding: 'utf8' }),
        /\buv_/,
      );
    },
  );
}
