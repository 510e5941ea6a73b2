import assert from 'node:assert/strict';
import * as c from 'ncursesw';
import { openTerminal } from 'ncursesw/testing';

using terminal = openTerminal({ rows: 2, cols: 20 });
c.withScreen(() => {
  c.addstr('No tty needed');
  c.refresh();
});
assert.equal(terminal.text().trim(), 'No tty needed');
console.log(terminal.text());
