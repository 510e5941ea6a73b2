// Test runners that load the package in ways of their own. Part of installs.ts.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { test } from 'node:test';
import { packages } from '../../scripts/tools.ts';
import { folderOf } from './project.ts';

function run(cwd, ...args) {
  const env = { PATH: process.env.PATH, NO_COLOR: '1' };
  const options = { cwd, env, encoding: 'utf8', timeout: 120_000 };
  const { status, stdout, stderr } = spawnSync(process.execPath, args, options);
  return { status, output: stdout + stderr };
}

const filesOf = (names, source) =>
  Object.fromEntries(names.map((name) => [`${name}.test.js`, source(name)]));

const jestFile = (name) => `
const c = require('ncursesw');
const { openTerminal } = require('ncursesw/testing');
const f = require('ncursesw/form');

test('arrays, patterns, errors and variables are of this realm', () => {
  const terminal = openTerminal({ rows: 2, cols: 20 });
  c.withScreen(() => {
    c.addchstr(Uint32Array.of(104, 105));
    c.refresh();
    expect(c.getmaxyx(c.stdscr)).toStrictEqual([c.LINES, 20]);
    expect(() => c.move('up', 0)).toThrow(TypeError);
    expect(f.set_field_type(f.new_field(1, 5, 0, 0, 0, 0), f.TYPE_REGEXP, /x/)).toBe(f.E_OK);
  });
  expect(terminal.text()).toBe('hi\\n');
  expect(c.refresh).toThrow(c.CursesError);
  terminal.close();
});

test('keys and signals arrive, and the screen is left open', async () => {
  const terminal = openTerminal({ rows: 1 });
  c.initscr();
  c.addstr('${name}');
  c.refresh();
  expect(terminal.text()).toBe('${name}');
  process.once('SIGINT', () => terminal.send('q'));
  process.kill(process.pid, 'SIGINT');
  expect((await c.nextEvent()).name).toBe('q');
});`;

for (const major of [29, 30]) {
  test(`jest ${major} with no configuration, with several files in one process`, () => {
    const folder = folderOf(`jest-${major}`, filesOf(['one', 'two', 'three'], jestFile));
    const jest = join(packages(`jest@${major}`), 'jest/bin/jest.js');
    for (const mode of ['--runInBand', '--maxWorkers=2']) {
      const { status, output } = run(folder, jest, mode, '--no-cache');
      assert.match(output, /Tests: +6 passed, 6 total/);
      assert.doesNotMatch(output, /torn down|did not exit|failed to exit/);
      assert.equal(status, 0, output);
    }
  });
}

/** Keeps its screen until the other file has tried to open one. */
const vitestFile = (name) => `
import { existsSync, writeFileSync } from 'node:fs';
import { initscr } from 'ncursesw';
import { openTerminal } from 'ncursesw/testing';

test('opens a screen', { timeout: 60_000 }, async () => {
  let terminal;
  try {
    terminal = openTerminal();
    initscr();
  } finally {
    writeFileSync('${name}.tried', '');
  }
  await vi.waitUntil(() => existsSync('one.tried') && existsSync('two.tried'), 60_000);
  terminal.close();
});`;

test("the error in vitest's thread pool names the pool that works", () => {
  const vitest = join(packages('vitest@3'), 'vitest/vitest.mjs');
  const options = ['--globals', '--minWorkers=2', '--maxWorkers=2'];
  const inPool = (pool) =>
    run(
      folderOf(pool, filesOf(['one', 'two'], vitestFile)),
      vitest,
      'run',
      `--pool=${pool}`,
      ...options,
    );
  assert.match(inPool('threads').output, /in use by another thread.*--pool=forks/);
  const { status, output } = inPool('forks');
  assert.equal(status, 0, output);
});
