import assert from 'node:assert/strict';
import { test } from 'node:test';
import { typeErrors } from '../support/typecheck.ts';

test('the idioms compile and the mistakes do not', () => {
  const files = ['usage', 'chtype'].map((name) => `${import.meta.dirname}/${name}.ts`);
  assert.deepEqual(typeErrors(files), []);
});
