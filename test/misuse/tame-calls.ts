// Calls any function with harmless arguments, on a screen of its own.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import * as c from 'ncursesw';
import { openTerminal } from 'ncursesw/testing';
import { scratchFile } from '../support/screen.ts';
import { furnish, isPromised, library } from './api.ts';
import { Values } from './values.ts';

/** A function's arguments follow from its name alone, and not from the calls before it. */
class ValuesByName extends Values {
  override argumentsFor(entry) {
    this.reseed(createHash('sha1').update(entry.name).digest().readInt32LE());
    return super.argumentsFor(entry);
  }
}

/** Small numbers and no wrong types, so that only what a test changes can be wrong. */
export function tameValues(t) {
  const values = new ValuesByName(1, 0);
  const file = scratchFile(t);
  values.files = { paths: [file.path], descriptors: () => [file.fd] };
  values.number = () => 1;
  values.reenter = () => true;
  values.pool = {};
  return values;
}

export function outcomeOf(name, args) {
  try {
    const result = library[name](...args);
    // A loop over events does nothing until it is read.
    (result?.next?.() ?? result)?.catch?.((error) => assert.ok(isPromised(name, error), error));
    return 'returned';
  } catch (error) {
    assert.ok(isPromised(name, error), `${name}: ${error.stack}`);
    return error.code ?? error.name;
  }
}

export function withFurnishedScreen(values, use, { term = 'xterm-256color', labels = false } = {}) {
  const terminal = openTerminal({ term, rows: 12, cols: 40 });
  try {
    if (labels) c.slk_init(0);
    c.initscr();
    c.start_color();
    values.pool = furnish();
    for (const win of [...values.pool.WINDOW, c.curscr, c.newscr]) c.nodelay(win, true);
    return use(terminal);
  } finally {
    terminal.close();
  }
}
