// The tests of signals and exits, with their programs run by Bun and by Deno.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';
import { ROOT } from '../../scripts/tools.ts';
import { bun, deno, onX64 } from './project.ts';

const FILES = ['shutdown', 'stdin', 'reports', 'worker'].map((name) => `test/node/${name}.test.ts`);
const RUNTIMES = {
  Bun: () => `env DO_NOT_TRACK=1 ${bun()} --eval`,
  Deno: () => `env DENO_NO_UPDATE_CHECK=1 ${deno()} eval`,
};

for (const [name, command] of Object.entries(RUNTIMES)) {
  test(`signals and exits under ${name}`, onX64, () => {
    const env = { ...process.env, NODE_TEST_CONTEXT: undefined, RUNTIME: command() };
    const args = ['--import', 'tsx', '--test', '--test-reporter=spec', ...FILES];
    const { status, stdout } = spawnSync(process.execPath, args, {
      cwd: ROOT,
      env,
      encoding: 'utf8',
    });
    assert.equal(status, 0, stdout);
    assert.match(stdout, /pass [1-9]\d/);
  });
}
