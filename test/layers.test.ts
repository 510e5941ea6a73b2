import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { ROOT } from './support/compile.ts';

const DEPTHS = {
  'index.ts': 0,
  testing: 1,
  widgets: 1,
  node: 2,
  curses: 3,
  screen: 4,
  core: 5,
  native: 6,
};

const imports = new Map(
  readdirSync(join(ROOT, 'lib'), { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => {
      const specifiers = readFileSync(join(ROOT, 'lib', file), 'utf8').matchAll(
        /(?:from |import[ (])'(\..*)\.js'/g,
      );
      return [file, Array.from(specifiers, ([, path]) => join(dirname(file), `${path}.ts`))];
    }),
);

test('imports point down the layers', () => {
  assert.ok(imports.get('index.ts').length > 20);
  const layerOf = (file) => file.split('/')[0];
  for (const [file, targets] of imports) {
    for (const target of targets.filter((target) => layerOf(target) !== layerOf(file))) {
      assert.ok(DEPTHS[layerOf(target)] > DEPTHS[layerOf(file)], `${file} imports ${target}`);
    }
  }
});

test('imports have no cycle', () => {
  const cleared = new Set();
  const visit = (file, path) => {
    assert.ok(!path.includes(file), [...path, file].join(' → '));
    if (!cleared.has(file)) imports.get(file).forEach((target) => visit(target, [...path, file]));
    cleared.add(file);
  };
  for (const file of imports.keys()) visit(file, []);
});
