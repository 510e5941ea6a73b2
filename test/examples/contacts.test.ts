import assert from 'node:assert/strict';
import { test } from 'node:test';
import { startExample } from '../support/pty.ts';

const [F1, F2, F3, F8] = ['\x1bOP', '\x1bOQ', '\x1bOR', '\x1b[19~'];

test('contacts are added, validated, found, edited and deleted', async (t) => {
  const pty = startExample(t, 'contacts', [], { cols: 100 });
  await pty.shows(/No contacts yet.*Add/s);
  const steps = [
    [`${F1}\t`, /A name is needed.*Save/s],
    ['受付\tdesk\t', 'An address looks like'],
    ['@example.org\t200\t', 'An age is'],
    [`\x7f\tw${F1}`, '> 受付 desk@example.org, 20, Work'],
    [`${F1}Café${F1}`, '> Café'],
    ['受', '> 受付'],
    [`${F2}2${F1}`, '> 受付2'],
    [`${F1}Spare${F8}\x1bOB${F3}`, /^> 受付2.*\n\n/],
  ];
  for (const [keys, expected] of steps) {
    pty.send(keys);
    await pty.shows(expected);
  }
  assert.doesNotMatch(pty.text(), /Contact|Spare/);
  pty.send(F8);
  assert.deepEqual(await pty.ended(), { status: 0, modesRestored: true });
  assert.deepEqual(JSON.parse(pty.line(0)), [
    { name: '受付2', email: 'desk@example.org', age: '20', group: 'Work' },
  ]);
});
