// Programs shipped as one file. Part of installs.ts.
import assert from 'node:assert/strict';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { outputOf } from '../../scripts/tools.ts';
import { driveGallery } from './gallery.ts';
import {
  bun,
  bundle,
  folderOf,
  installed,
  nodeOf,
  onX64,
  runsGallery,
  scratch,
  tarball,
} from './project.ts';

const emptyFolder = () => mkdtempSync(join(scratch, 'empty-'));

/** Draws through both `import` and `require`, so it prints 80 only if they share a screen. */
const MIXED = {
  'app.mjs': `import { COLS, refresh, withScreen } from 'ncursesw';
    import { openTerminal } from 'ncursesw/testing';
    import print from './print.cjs';
    const terminal = openTerminal();
    withScreen(() => print(COLS) + refresh());
    console.log(terminal.text());`,
  'print.cjs': `const c = require('ncursesw');
    module.exports = (number) => c.wprintw(c.stdscr, '%d', number);`,
};

test('bun build --compile gives one executable that runs from any folder', onX64, async (t) => {
  // From a copy that is then deleted, so that no path of the build can serve.
  const source = emptyFolder();
  cpSync(join(installed, 'node_modules'), join(source, 'node_modules'), { recursive: true });
  cpSync(join(installed, 'gallery.js'), join(source, 'gallery.js'));
  cpSync(folderOf('bun', MIXED), source, { recursive: true });
  const [gallery, app] = [['gallery.js'], ['app.mjs', '--minify', '--bytecode']].map((args) => {
    const executable = join(emptyFolder(), 'app');
    outputOf([bun(), 'build', '--compile', ...args, '--outfile', executable], { cwd: source });
    return executable;
  });
  rmSync(source, { recursive: true });
  await driveGallery(t, [gallery], { cwd: '/' });
  assert.equal(outputOf([app], { cwd: '/' }), '80');
});

for (const [format, file] of [
  ['esm', 'out/app.mjs'],
  ['cjs', 'out/app.cjs'],
]) {
  test(`an esbuild bundle as ${format} gives advice, and following it works`, () => {
    const entry = join(folderOf(`esbuild-${format}`, MIXED), 'app.mjs');
    const cwd = emptyFolder();
    const run = (options) => {
      bundle(entry, { format, outfile: join(cwd, file), ...options });
      return outputOf([process.execPath, file], { cwd });
    };
    assert.throws(() => run({}), /--external:ncursesw\) and install it beside.*ERR_CURSES_LOAD/s);
    outputOf(['npm', 'install', '--prefix', cwd, tarball]);
    // esbuild's ES modules have no `require` for any external package.
    const js = "const require = process.getBuiltinModule('module').createRequire(import.meta.url);";
    assert.equal(run({ external: ['ncursesw'], banner: format === 'esm' ? { js } : {} }), '80');
  });
}

test('a minified bundle with the package external runs the gallery', async (t) => {
  const outdir = join(installed, 'elsewhere');
  bundle(join(installed, 'gallery.js'), { outdir, external: ['ncursesw'], minify: true });
  await runsGallery(t, outdir);
});

test('a single executable of Node gives advice, and following it works', () => {
  const cwd = emptyFolder();
  const run = (load: string) => {
    const entry = join(installed, 'sea.cjs');
    writeFileSync(entry, `console.log(${load}.curses_version());`);
    bundle(entry, { format: 'cjs', outfile: join(cwd, 'main.cjs') });
    writeFileSync(join(cwd, 'sea.json'), '{ "main": "main.cjs", "output": "app" }');
    outputOf([nodeOf(26), '--build-sea', 'sea.json'], { cwd });
    return outputOf([join(cwd, 'app')], { cwd: '/' });
  };
  const advice = "createRequire(process.execPath)('ncursesw')";
  assert.throws(
    () => run("require('ncursesw')"),
    (error) => error.message.includes(advice),
  );
  outputOf(['npm', 'install', '--prefix', cwd, tarball]);
  assert.match(run(`require('node:module').${advice}`), /^ncurses 6/);
});
