import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { ROOT } from './support/compile.ts';
import { start } from './support/pty.ts';
import { typeErrors } from './support/typecheck.ts';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const pages = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

// Inside the package, so that its name resolves.
const folder = join(ROOT, '.cache/samples');
mkdirSync(folder, { recursive: true });
const samples = pages.flatMap((page) =>
  Array.from(read(page).matchAll(/^```[jt]s\n(.*?)^```/gms), ([, code], index) => {
    const path = join(folder, `${page.replace(/\W/g, '-')}-${index + 1}.ts`);
    writeFileSync(path, code);
    return { name: `sample ${index + 1} of ${page}`, path };
  }),
);

test('every sample type-checks', () => {
  assert.ok(samples.length > 5);
  assert.deepEqual(typeErrors(samples.map(({ path }) => path)), []);
});

for (const { name, path } of samples) {
  test(`${name} runs, and quits on q`, async (t) => {
    const pty = start(t, [process.execPath, '--import', 'tsx', path]);
    await pty.until(() => pty.output.length > 0);
    pty.send('q');
    assert.deepEqual(await pty.ended(), { status: 0, modesRestored: true }, pty.text());
  });
}

test('every link leads to a file', () => {
  const links = pages.flatMap((page) =>
    Array.from(read(page).matchAll(/\]\(([^)#:]+)[)#]/g), ([, target]) =>
      join(dirname(page), target),
    ),
  );
  assert.ok(links.length > 10);
  assert.deepEqual(
    links.filter((path) => !existsSync(join(ROOT, path))),
    [],
  );
});

test('every difference from the manual has its test', () => {
  const suite = readdirSync(join(ROOT, 'test'), { recursive: true }).filter((name) =>
    name.endsWith('.test.ts'),
  );
  const titles = suite
    .flatMap((name) => read(`test/${name}`).match(/\btest\(.*/g) ?? [])
    .join('\n');
  const named = Array.from(
    read('docs/differences.md').matchAll(/\| ([^|]+) \|$/gm),
    ([, title]) => title,
  ).filter((title) => !['Test', '---'].includes(title));
  assert.ok(named.length > 30);
  assert.deepEqual(
    named.filter((title) => !titles.includes(title)),
    [],
  );
});
