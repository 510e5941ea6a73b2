import assert from 'node:assert/strict';
import { test } from 'node:test';
import { typeErrors } from '../support/typecheck.ts';

test('the idioms compile and the mistakes do not', () => {
  assert.deepEqual(typeErrors([`${import.meta.dirname}/usage.ts`]), []);
});
