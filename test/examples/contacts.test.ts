import assert from 'node:assert/strict';
import { test } from 'node:test';
import { exitCode, lineOf, spawnExample } from '../support/spawn.ts';

test('contacts are added, validated, found, edited and deleted', async (t) => {
  const terminal = await spawnExample(t, 'contacts', [], { cols: 100 });
  await terminal.waitFor(/> Help desk.*Add/s);
  const steps = [
    [['f3', 'f3', 'f3'], 'No contacts yet'],
    [['f1', 'tab'], /A name is needed.*Save/s],
    [[...'受付', 'tab', ...'desk', 'tab'], 'An address looks like'],
    [[...'@example.org', 'tab', ...'200', 'tab'], 'An age is'],
    [['backspace', 'tab', 'w', 'f1'], '> 受付 desk@example.org, 20, Work'],
    [['f1', ...'Café', 'f1'], '> Café'],
    [['受'], '> 受付'],
    [['f2', '2', 'f1'], '> 受付2'],
    [['f1', ...'Spare', 'f8', 'down', 'f3'], /^> 受付2.*\n\n/],
  ];
  for (const [keys, expected] of steps) {
    await terminal.press(...keys);
    await terminal.waitFor(expected);
  }
  assert.doesNotMatch(terminal.text(), /Contact|Spare/);
  await terminal.press('f8');
  assert.deepEqual(await terminal.exited, exitCode(0));
  assert.deepEqual(JSON.parse(lineOf(terminal, 0)), [
    { name: '受付2', email: 'desk@example.org', age: '20', group: 'Work' },
  ]);
});
