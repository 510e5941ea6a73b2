// Installs the package in every supported way, outside the checkout, and draws a screen with it.
// Linux only, and slow the first time: `npm run test:install`.
import assert from 'node:assert/strict';
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { buildImage, debianImage, inContainer, removeImage } from '../../scripts/containers.ts';
import { cached, debootstrap, outputOf, packages, ROOT } from '../../scripts/tools.ts';
import {
  bun,
  deno,
  installed,
  isCompiled,
  nodeOf,
  onX64,
  pack,
  project,
  runsGallery,
  scratch,
  tarball,
} from './project.ts';
import './bundles.ts';
import './npm.ts';
import './permissions.ts';
import './recipes.ts';
import './released.ts';
import './runners.ts';
import './runtimes.ts';
import './types.ts';

test('the tarball', async (t) => {
  assert.equal(isCompiled(installed), false);
  await runsGallery(t, installed);
});

test('every link in the installed README and docs leads to an installed file', () => {
  const root = join(installed, 'node_modules/ncursesw');
  const pages = readdirSync(root, { recursive: true }).filter((name) => name.endsWith('.md'));
  const targets = pages.flatMap((page) =>
    Array.from(
      readFileSync(join(root, page), 'utf8').matchAll(/\]\(([^)#:]+)[)#]/g),
      ([, target]) => join(root, page, '..', target),
    ),
  );
  assert.ok(targets.includes(join(root, 'docs/tutorial.md')));
  assert.deepEqual(
    targets.filter((target) => !existsSync(target)),
    [],
  );
});

test('the tarball with --ignore-scripts and no compiler on PATH', async (t) => {
  const bin = join(scratch, 'bin');
  mkdirSync(bin);
  for (const name of ['node', 'npm', 'sh']) symlinkSync(outputOf(['which', name]), join(bin, name));
  await runsGallery(
    t,
    project('no-scripts', ['npm', 'install', '--ignore-scripts', tarball], {
      env: { ...process.env, PATH: bin },
    }),
  );
});

test('pnpm', async (t) => {
  await runsGallery(
    t,
    project('pnpm', [
      process.execPath,
      join(packages('pnpm@10'), 'pnpm/bin/pnpm.cjs'),
      'add',
      tarball,
    ]),
  );
});

for (const major of ['^20.19', 22, 24, 26]) {
  test(`Node ${major}, with import and require sharing one state`, async (t) => {
    const both = `const c = require('ncursesw');
      import('ncursesw/testing').then(({ openTerminal }) => {
        const terminal = openTerminal();
        c.withScreen(() => c.printw('%d', c.COLS) + c.refresh());
        console.log(terminal.text());
      });`;
    assert.equal(
      outputOf([nodeOf(major), '--input-type=commonjs', '--eval', both], { cwd: installed }),
      '80',
    );
    await runsGallery(t, installed, nodeOf(major));
  });
}

test('Bun', onX64, async (t) => {
  await runsGallery(t, installed, bun());
});

test('Deno', onX64, async (t) => {
  await runsGallery(t, installed, 'env', 'DENO_NO_UPDATE_CHECK=1', deno(), 'run', '--allow-all');
});

test('arm64, under emulation', onX64, async (t) => {
  const libraries = cached('debian-11-arm64', (folder) => {
    debootstrap(
      'bullseye',
      join(folder, 'download'),
      '--arch=arm64',
      '--download-only',
      '--include=libncursesw6',
    );
    const archives = join(folder, 'download/var/cache/apt/archives');
    for (const name of readdirSync(archives).filter((file) =>
      /^lib(c6|gcc-s1|stdc|ncursesw6|tinfo6)/.test(file),
    )) {
      outputOf(['dpkg-deb', '--extract', join(archives, name), folder]);
    }
    rmSync(join(folder, 'download'), { recursive: true });
  });
  await runsGallery(t, installed, 'qemu-aarch64', '-L', libraries, nodeOf('^20.19', 'arm64'));
});

test('in a container with no libncursesw, and one with no terminfo, the error gives the remedy', () => {
  const load = (image, script) => inContainer(image, installed, script, outputOf);
  assert.throws(
    () =>
      load(
        debianImage(13, 'runtime'),
        'npm rebuild ncursesw && echo installed >&2 && node gallery.js',
      ),
    /^installed$.*w\.so\.6, which is missing.*apt-get install libncursesw6/ms,
  );
  assert.throws(
    () =>
      load(debianImage(13, 'suite'), 'rm -rf /usr/share/terminfo /lib/terminfo; node gallery.js'),
    /no terminfo database.*apt-get install ncurses-base/s,
  );
});

test("the manual's Dockerfile runs the manual's test", () => {
  const page = readFileSync(join(ROOT, 'docs/testing.md'), 'utf8');
  const sample = (language) => page.split(`\`\`\`${language}\n`)[1].split('```')[0];
  const folder = project('docker');
  // With its dependencies beside it, the container needs no registry.
  const tarballs = [
    tarball,
    ...['node-addon-api', 'node-gyp-build'].map((name) =>
      pack(join(ROOT, 'node_modules', name), '--ignore-scripts'),
    ),
  ];
  tarballs.forEach((path, index) => cpSync(path, join(folder, `${index}.tgz`)));
  outputOf(
    ['npm', 'install', '--package-lock-only', ...tarballs.map((_, index) => `./${index}.tgz`)],
    { cwd: folder },
  );
  writeFileSync(join(folder, 'Dockerfile'), sample('dockerfile'));
  writeFileSync(join(folder, 'app.test.js'), sample('js'));
  const image = 'localhost/ncursesw-manual';
  buildImage(image, join(folder, 'Dockerfile'), folder, [
    '--build-arg',
    `BASE=${debianImage(13, 'runtime')}`,
  ]);
  try {
    const command = JSON.parse(/^CMD (.*)/m.exec(sample('dockerfile'))[1]).join(' ');
    assert.match(inContainer(image, folder, `cd /app; ${command}`, outputOf), /pass 1\n.*fail 0/s);
  } finally {
    removeImage(image);
  }
});
