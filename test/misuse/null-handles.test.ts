// For menus and forms, a null handle sets the default for the rest of the process. So this test has
// a process of its own.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { FUNCTIONS } from './api.ts';
import { outcomeOf, tameValues, withFurnishedScreen } from './tame-calls.ts';

test('null for a handle is refused, unless the signature allows it', (t) => {
  const values = tameValues(t);
  const wrong = FUNCTIONS.flatMap((entry) =>
    entry.parameters.flatMap(({ handle, type }, index) => {
      if (!handle) return [];
      const outcome = withFurnishedScreen(values, () =>
        outcomeOf(entry.name, values.argumentsFor(entry).with(index, null)),
      );
      const allows = ({ name, parameters }) =>
        name === entry.name && /null/.test(parameters[index]?.type);
      return (outcome === 'TypeError') === FUNCTIONS.some(allows)
        ? `${entry.name}(${type}): ${outcome}`
        : [];
    }),
  );
  assert.deepEqual(wrong, []);
});
