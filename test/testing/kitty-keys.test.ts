// The expected bytes follow the specification of the kitty keyboard protocol.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { spawnPrinter } from '../support/printer.ts';

/** By the flags, what each key sends. `^` stands for CSI. */
const SENT = {
  1: {
    a: 'a',
    'shift+a': 'A',
    'shift+space': ' ',
    enter: '\r',
    escape: '^27u',
    'shift+tab': '^9;2u',
    'ctrl+space': '^32;5u',
    'ctrl+shift+a': '^97;6u',
    'alt+é': '^233;3u',
    up: '^A',
    'ctrl+home': '^1;5H',
    f1: '^P',
    f3: '^13~',
    'shift+f5': '^15;2~',
    f13: '^57376u',
    menu: '^57363u',
  },
  3: { a: 'a^97;1:3u', enter: '\r', left: '^D^1;1:3D', 'ctrl+a': '^97;5u^97;5:3u' },
  5: { 'ctrl+shift+a': '^97:65;6u', 'ctrl+a': '^97;5u' },
  8: { a: '^97u', A: '^97;2u', enter: '^13u', backspace: '^127u', 'shift+space': '^32;2u' },
  28: { a: '^97;;97u', 'shift+a': '^97:65;2;65u', 'ctrl+a': '^97;5u', tab: '^9u' },
  16: { up: '\x1bOA', 'ctrl+a': '\x01' },
};

for (const [flags, keys] of Object.entries(SENT)) {
  test(`with the flags ${flags}, keys are sent as kitty sends them`, async (t) => {
    const { terminal, print, input } = await spawnPrinter(t);
    print(`\x1b[?1h\x1b[>${flags}u`);
    for (const [key, bytes] of Object.entries(keys)) {
      await terminal.press(key);
      assert.equal((await input()).replaceAll('\x1b[', '^'), bytes, key);
    }
  });
}
