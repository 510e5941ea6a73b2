import assert from 'node:assert/strict';
import { test } from 'node:test';
import { exitCode, spawnExample } from '../support/spawn.ts';

test("it shows a child's output while the child runs, and q ends both", async (t) => {
  const script = 'printf "10%%\\r\\033[K\\033[32mok\\n" >&2; exec sleep 600';
  const terminal = await spawnExample(t, 'run', ['sh', '-c', script], { rows: 5, cols: 30 });
  await terminal.waitFor(/│ ok +│\n(.*\n)+.* running /);
  assert.equal(terminal.cell(1, 2).fg, 2);
  await terminal.press('q');
  assert.deepEqual(await terminal.exited, exitCode(0));
});

for (const [command, status] of [
  ['false', 'exit status 1'],
  ['no-such-command', 'ENOENT'],
]) {
  test(`it says how ${command} has ended`, async (t) => {
    const terminal = await spawnExample(t, 'run', [command]);
    await terminal.waitFor(status);
    await terminal.press('q');
    assert.deepEqual(await terminal.exited, exitCode(0));
  });
}
