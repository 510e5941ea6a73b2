import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { diagnose } from '../../lib/native/diagnose.js';
import { identify, remedy } from '../../lib/native/remedy.js';
import { ROOT } from '../support/compile.ts';

test('the remedy is the command of the system at hand', () => {
  for (const [platform, osRelease, command] of [
    ['linux', 'ID=debian\nVERSION_ID="12"', 'apt-get install libncursesw6'],
    ['linux', 'ID=linuxmint\nID_LIKE="ubuntu debian"', 'apt-get install libncursesw6'],
    ['linux', 'ID="rocky"\nID_LIKE="rhel centos fedora"', 'dnf install ncurses-libs'],
    ['linux', 'ID="opensuse-tumbleweed"\nID_LIKE="opensuse suse"', 'zypper install libncurses6'],
    ['linux', "BUILD_ID=rolling\nID='manjaro'\nID_LIKE=arch", 'pacman -S ncurses'],
    ['linux', 'VERSION_ID=3.17.10\nID=alpine', 'apk add ncurses-libs'],
    ['linux', 'ID=alpine\nVERSION_ID=3.18.0', 'apk add libncursesw libpanelw libmenuw libformw'],
    ['linux', 'ID=alpine\nVERSION_ID=3.22.1', 'apk add libncursesw libpanelw libmenuw libformw'],
    ['darwin', '', 'brew install ncurses'],
    ['freebsd', 'ID=freebsd', 'pkg install ncurses'],
  ])
    assert.equal(remedy('library', identify(platform, osRelease)), `  ${command}`);
});

test('an unknown system is shown the command of each', () => {
  for (const osRelease of ['', 'ID=nixos\nNAME="Not debian"'])
    assert.match(remedy('build', identify('linux', osRelease)), /apt-get.*dnf.*zypper.*apk.*brew/s);
});

test('the manual gives the same commands', () => {
  const page = readFileSync(join(ROOT, 'docs/platforms.md'), 'utf8');
  for (const line of remedy('library', 'unknown').split('\n'))
    assert.ok(page.includes(`\`${line.split(/ {2,}/).at(-1)}\``), line);
});

test("each loader's wording leads to the cause", () => {
  const addon = '/app/node_modules/ncursesw/ncursesw.node';
  // prettier-ignore
  for (const [failure, cause, need] of [
    ['libformw.so.6: cannot open shared object file: No such file or directory', /libformw\.so\.6, which is missing/, 'library'],
    ['libtinfo.so.6: cannot open shared object file: No such file or directory', /libtinfo\.so\.6, which is missing/, 'library'],
    [`Error loading shared library libmenuw.so.6: No such file or directory (needed by ${addon})`, /libmenuw\.so\.6, which is missing/, 'library'],
    [`dlopen(${addon}, 0x0001): Library not loaded: /opt/lib/libformw.6.dylib`, /libformw\.6\.dylib, which is missing/, 'library'],
    ['Shared object "libformw.so.6" not found, required by "ncursesw.node"', /which is missing/, 'library'],
    [`${addon}: undefined symbol: alloc_pair`, /is older: it lacks alloc_pair/, 'upgrade'],
    [`dlopen(${addon}): Symbol not found: _find_pair\nExpected in: libncursesw.6.dylib`, /is older: it lacks find_pair/, 'upgrade'],
    [`Error relocating ${addon}: tputs_sp: symbol not found`, /built without them: it lacks tputs_sp/, 'upgrade'],
    ['/lib/libncursesw.so.6: undefined symbol: _nc_tiparm', /libncursesw\.so\.6 that cannot be loaded/, 'library'],
    ["/opt/libtinfo.so.6: version `NCURSES6_TINFO_6.2' not found (required by /lib/libncursesw.so.6)", /libtinfo\.so\.6 that cannot be loaded/, 'library'],
    [`/lib/libtinfo.so.6: version \`NCURSES6_TINFO_5.0' not found (required by ${addon})`, /npm rebuild/, 'build'],
    [`/lib/libc.so.6: version \`GLIBC_2.29' not found (required by ${addon})`, /GLIBC_2\.29.*npm rebuild/, 'build'],
    [`Error relocating ${addon}: __snprintf_chk: symbol not found`, /cannot load its binary/, 'build'],
    ['No native build was found for platform=linux arch=s390x runtime=node', /no binary.*arch=s390x/, 'build'],
  ]) {
    const { message, compilingHelps } = diagnose(failure);
    assert.match(message, cause);
    assert.ok(message.endsWith(`:\n${remedy(need)}`), message);
    assert.equal(compilingHelps, need === 'build', failure);
  }
});

const linkEmpty = (path) => execFileSync('cc', ['-shared', '-x', 'c', '/dev/null', '-o', path]);

for (const [kind, make, cause] of [
  ['lacks functions', linkEmpty, /6\.1 or later.*it lacks \w+/],
  ['is damaged', (path) => writeFileSync(path, 'damaged'), /cannot be loaded.*file too short/],
]) {
  const options = { skip: process.platform !== 'linux' };
  test(`the import and the install script both name a library that ${kind}`, options, (t) => {
    const folder = mkdtempSync(join(tmpdir(), 'ncursesw-'));
    t.after(() => rmSync(folder, { recursive: true }));
    make(join(folder, 'libformw.so.6'));
    const env = { LD_LIBRARY_PATH: folder, PREBUILDS_ONLY: '1' };
    const [imported, installed] = ['dist/index.js', 'scripts/install.js'].map((script) =>
      spawnSync(process.execPath, [script], { cwd: ROOT, env, encoding: 'utf8' }),
    );
    assert.match(imported.stderr, cause);
    assert.match(imported.stderr, /ERR_CURSES_LOAD/);
    assert.match(installed.stderr, cause);
    assert.equal(installed.status, 0);
  });
}
