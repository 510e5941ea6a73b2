import assert from 'node:assert/strict';
import { test } from 'node:test';
import { exitCode, spawnExample } from '../support/spawn.ts';

test('the bars move under the log, which is all that remains', async (t) => {
  const terminal = await spawnExample(t, 'progress', [], { rows: 5 });
  await terminal.waitFor(/✓ lexer\n(\w+ +\d+% ━*─+\n){3}/);
  assert.deepEqual(await terminal.exited, exitCode(0));
  const rows = terminal.text({ scrollback: true }).trimEnd().split('\n');
  assert.equal(rows.pop(), 'Done.');
  assert.deepEqual(
    rows.sort(),
    ['codegen', 'docs', 'lexer', 'linker', 'parser', 'tests'].map((job) => `✓ ${job}`),
  );
  assert.deepEqual(terminal.modes(), []);
});
