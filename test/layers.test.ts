import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { ROOT } from './support/compile.ts';

/** What each file of a tree depends on, by paths inside the tree. */
function dependenciesIn(tree, extension, pattern, resolve) {
  return new Map(
    readdirSync(join(ROOT, tree), { recursive: true })
      .filter((file) => extension.test(file))
      .map((file) => {
        const found = readFileSync(join(ROOT, tree, file), 'utf8').matchAll(pattern);
        return [file, Array.from(found, ([, path]) => resolve(file, path))];
      }),
  );
}

/** A layer may use those after it. Those in one list may not use each other. */
const TREES = {
  lib: {
    loader: 'native/load.ts',
    layers: [
      ['index.ts', 'testing/', 'widgets/panel/', 'widgets/menu/', 'widgets/form/'],
      ['widgets/shared/'],
      ['node/'],
      ['curses/'],
      ['screen/'],
      ['text/'],
      ['core/'],
      ['native/load.ts'],
      ['fast-paths/'],
      ['native/'],
    ],
    files: dependenciesIn('lib', /\.[jt]s$/, /(?:from |import[ (])'(\..*)\.js'/g, (file, path) =>
      ['ts', 'js']
        .map((extension) => join(dirname(file), `${path}.${extension}`))
        .find((target) => existsSync(join(ROOT, 'lib', target))),
    ),
  },
  'src-native': {
    loader: 'addon.cc',
    layers: [
      ['addon.cc'],
      ['widgets/', 'fast_paths/', 'testing/'],
      ['curses/'],
      ['guards/'],
      ['process/'],
      ['bridge/'],
      ['library/'],
    ],
    files: dependenciesIn('src-native', /\.(cc|h)$/, /#include "(.*)"/g, (_, path) => path),
  },
};

for (const [tree, { layers, files, loader }] of Object.entries(TREES)) {
  const layerOf = (file) =>
    layers.flat().find((layer) => file.startsWith(layer)) ?? assert.fail(`${file} is in no layer`);
  const depthOf = (file) => layers.findIndex((peers) => peers.includes(layerOf(file)));

  test(`${tree} depends only down its layers`, () => {
    assert.ok([...files.values()].flat().length > 50);
    for (const [file, targets] of files) {
      const depth = depthOf(file);
      for (const target of targets.filter((target) => layerOf(target) !== layerOf(file)))
        assert.ok(depthOf(target) > depth, `${file} uses ${target}`);
    }
  });

  test(`only the file that loads ${tree} uses its fast paths`, () => {
    const isFastPath = (file) => /^fast[-_]paths\//.test(file);
    const users = [...files].filter(([file, uses]) => !isFastPath(file) && uses.some(isFastPath));
    assert.deepEqual(
      users.map(([file]) => file),
      [loader],
    );
  });

  test(`${tree} has no cycle`, () => {
    const cleared = new Set();
    const visit = (file, path) => {
      assert.ok(!path.includes(file), [...path, file].join(' → '));
      if (!cleared.has(file)) files.get(file).forEach((target) => visit(target, [...path, file]));
      cleared.add(file);
    };
    for (const file of files.keys()) visit(file, []);
  });
}
