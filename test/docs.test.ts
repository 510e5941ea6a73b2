import assert from 'node:assert/strict';
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { transformSync } from 'esbuild';
import { rowsBySubject } from '../scripts/reference/rows.ts';
import { ROOT } from './support/compile.ts';
import { blocksOf, read, sampleFolder } from './support/samples.ts';
import { typeErrors } from './support/typecheck.ts';
import { exitCode, spawnChecked } from './support/spawn.ts';

const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(ROOT, 'docs'), { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

const folder = sampleFolder('pages');
const samples = pages.flatMap((page) =>
  blocksOf(read(page), '[jt]s').map((code, index) => {
    const path = join(folder, `${page.replace(/\W/g, '-')}-${index + 1}.ts`);
    writeFileSync(path, code);
    return { page, name: `sample ${index + 1} of ${page}`, code, path };
  }),
);

test('every sample type-checks', () => {
  assert.ok(samples.length > 5);
  assert.deepEqual(typeErrors(samples.map(({ path }) => path)), []);
});

// In the reference a call may fail only where failing is the subject.
const NO_FAILURE = `if (c.lastError() !== null) throw new Error(c.lastError());`;

// The tutorial has a test of its own.
for (const { page, name, code, path } of samples.filter(
  ({ page }) => page !== 'docs/tutorial.md',
)) {
  test(`${name} runs, and quits on q and Enter`, async (t) => {
    const strict =
      page.startsWith('docs/api/') && code.includes('* as c') && !code.includes('c.ERR');
    // Starting tsx would take several times as long as the sample does.
    const program = path.replace(/ts$/, 'mjs');
    const source = strict ? code + NO_FAILURE : code;
    writeFileSync(program, transformSync(source, { loader: 'ts', target: 'node20' }).code);
    const terminal = await spawnChecked(t, [process.execPath, program]);
    await terminal.waitFor(() => terminal.output().length > 0);
    terminal.send('q\r');
    assert.deepEqual(await terminal.exited, exitCode(0), terminal.text());
  });
}

test('every export is in the reference', () => {
  const reference = pages
    .filter((page) => page.startsWith('docs/api/'))
    .map(read)
    .join();
  const shown = new Set(reference.match(/(?<=`(?: ?type |interface |class )?)\w+/g));
  const names = read('test/api.snapshot').match(
    /(?<=^\S+ (?:type |interface |class )?)\w+\b(?! \w)/gm,
  );
  assert.ok(names.length > 1000);
  assert.deepEqual(
    names.filter((name) => !shown.has(name)),
    [],
  );
});

test('an export that has no subject is refused, with the place to add it', () => {
  const stray = { name: 'stray', file: 'node/stray.ts', declarations: ['stray(): void'] };
  assert.throws(
    () => rowsBySubject(new Map([['ncursesw', [stray]]])),
    /no subject: stray \(node\/stray.ts\).*scripts\/reference\/subjects.ts/,
  );
});

test('every link leads to a file, and to a heading if it names one', () => {
  const links = pages.flatMap((page) =>
    Array.from(read(page).matchAll(/\]\(([^)#:]*)(?:#([^)]+))?\)/g), ([, target, anchor]) => ({
      page,
      path: target ? join(dirname(page), target) : page,
      anchor,
    })),
  );
  const anchorsOf = (path) =>
    read(path)
      .match(/(?<=^#+ ).*/gm)
      .map((heading) =>
        heading
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
  assert.ok(links.length > 10);
  assert.deepEqual(
    links.filter(
      ({ path, anchor }) =>
        !existsSync(join(ROOT, path)) || (anchor && !anchorsOf(path).includes(anchor)),
    ),
    [],
  );
});
