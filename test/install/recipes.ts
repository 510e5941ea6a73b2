// The recipes of docs/testing.md, on the installed package. Part of installs.ts.
import assert from 'node:assert/strict';
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { outputOf, packages, ROOT } from '../../scripts/tools.ts';
import { blocksOf, read } from '../support/samples.ts';
import { installed, scratch } from './project.ts';

const page = read('docs/testing.md');
const [forNode] = blocksOf(page, 'js');
const [forVitest, forJest] = blocksOf(page, 'javascript');
const env = { PATH: process.env.PATH };

/** A copy of the installed package with these beside it, and these files. */
function projectWith(name, modules: Record<string, string>, files: Record<string, string>) {
  const folder = join(scratch, name);
  cpSync(join(installed, 'node_modules'), join(folder, 'node_modules'), { recursive: true });
  mkdirSync(join(folder, 'node_modules/@xterm'), { recursive: true });
  for (const [module, from] of Object.entries(modules))
    symlinkSync(join(from, module), join(folder, 'node_modules', module));
  for (const [path, text] of Object.entries({ 'package.json': '{}', ...files }))
    writeFileSync(join(folder, path), text);
  return folder;
}

const EMULATOR = { '@xterm/headless': join(ROOT, 'node_modules') };
const run = (cwd, ...args) => outputOf([process.execPath, ...args], { cwd, env, timeout: 120_000 });
const snapshotsIn = (folder) =>
  readdirSync(join(folder, '__snapshots__'))
    .map((name) => readFileSync(join(folder, '__snapshots__', name), 'utf8'))
    .join();

/** Both kinds of terminal, for a runner whose every timer is a mock before the kit is loaded. */
const underMocks = (load) => `
test('under mock timers', async () => {
  const c = ${load}('ncursesw');
  const { openTerminal, spawnTerminal } = ${load}('ncursesw/testing');
  const own = openTerminal();
  const seen = [];
  const app = c.withScreen(async () => {
    c.mousemask(c.ALL_MOUSE_EVENTS);
    for await (const event of c.events()) if (seen.push(event.name ?? event.action) === 4) break;
  });
  await own.press('escape', 'q');
  await own.click(1, 1);
  await own.press('escape');
  await app;
  expect(seen).toEqual(['escape', 'q', 'click', 'escape']);
  await expect(own.waitFor('never', { timeout: 10 })).rejects.toThrow('The screen');
  own.close();
  const spawned = await spawnTerminal('cat');
  await spawned.press('a', 'enter');
  await spawned.waitFor('a\\na');
  await spawned.press('ctrl+c');
  expect(await spawned.exited).toEqual({ code: null, signal: 'SIGINT' });
}, 60_000);`;

test('the recipe for node:test needs no emulator, and spawnTerminal explains its absence', () => {
  const folder = projectWith(
    'node-recipe',
    {},
    {
      'recipe.test.mjs': forNode,
      'spawn.mjs': "import { spawnTerminal } from 'ncursesw/testing'; await spawnTerminal('true');",
    },
  );
  assert.match(run(folder, '--test', '--test-reporter=tap'), /# pass 1\n# fail 0/);
  assert.throws(
    () => run(folder, 'spawn.mjs'),
    /npm install --save-dev @xterm\/headless.*ERR_CURSES_LOAD/s,
  );
});

test('the recipe for vitest, and its mock timers', () => {
  const vitest = packages('vitest@3');
  const folder = projectWith(
    'vitest-recipe',
    { ...EMULATOR, vitest },
    {
      'recipe.test.mjs': forVitest,
      'mocks.test.mjs': `import { expect, test, vi } from 'vitest'; vi.useFakeTimers(); ${underMocks('await import')}`,
    },
  );
  assert.match(
    run(folder, join(vitest, 'vitest/vitest.mjs'), 'run', '--no-color'),
    /Tests +2 passed/,
  );
  assert.match(snapshotsIn(folder), /\|Name\? Ada\n\|Hello, Ada\n/);
});

test('the recipe for vitest saves a recording when it fails', () => {
  const vitest = packages('vitest@3');
  const failing = forVitest.replace('Hello, $n', 'Goodbye, $n');
  const folder = projectWith(
    'vitest-failure',
    { ...EMULATOR, vitest },
    { 'recipe.test.mjs': failing },
  );
  assert.throws(() => run(folder, join(vitest, 'vitest/vitest.mjs'), 'run'), /no sign of/);
  assert.match(readFileSync(join(folder, 'failed.cast'), 'utf8'), /^\{"version":2.*Goodbye, Ada/s);
});

test('the recipe for jest, and its mock timers', () => {
  const folder = projectWith('jest-recipe', EMULATOR, {
    'recipe.test.js': forJest,
    'mocks.test.js': `jest.useFakeTimers(); ${underMocks('require')}`,
  });
  const report = run(
    folder,
    join(packages('jest@30'), 'jest/bin/jest.js'),
    '--json',
    '--runInBand',
  );
  assert.equal(JSON.parse(report).numPassedTests, 2);
  assert.match(snapshotsIn(folder), /\|\n\| {4}here\n\|/);
});
