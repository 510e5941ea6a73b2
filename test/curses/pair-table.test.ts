import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as c from 'ncursesw';
import { openScreen, sentBy } from '../support/screen.ts';

// Before 6.3, ncurses reads such a pair from beyond the end of its table.
test('a pair that was never defined is black on black, however high', (t) => {
  const terminal = openScreen(t);
  const defined = [];
  for (let pair = 1; pair < Math.min(c.COLOR_PAIRS, 32767); pair++) {
    const { fg, bg } = c.pair_content(pair);
    if (fg !== 0 || bg !== 0) defined.push(pair);
  }
  assert.deepEqual(defined.slice(0, 5), []);
  c.attr_set(0, 3000);
  c.addstr('x');
  assert.match(sentBy(terminal, c.refresh), /\[30m.\[40mx/);
});
