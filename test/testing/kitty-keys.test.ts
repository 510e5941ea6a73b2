// The expected bytes follow the specification of the kitty keyboard protocol.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { test } from 'node:test';
import * as c from 'ncursesw';
import { openTerminal, spawnTerminal } from 'ncursesw/testing';
import { spawnPrinter } from '../support/printer.ts';
import { start } from '../support/pty.ts';
import { openScreen, scratchFolder } from '../support/screen.ts';
import { commandFor, spawn } from '../support/spawn.ts';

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

test('with kittyKeys: false, the protocol gets no answer and changes no key', async (t) => {
  const { terminal, print, input } = await spawnPrinter(t, { kittyKeys: false });
  print('ab\x1b[>1u\x1b[=9;2u\x1b[?u\x1b[c');
  await terminal.press('ctrl+s');
  assert.equal(await input(), '\x1b[?1;2c\x13');
  assert.ok(!terminal.modes().includes('kitty-keys'));
  assert.deepEqual(terminal.cursor(), [0, 2]);
  await assert.rejects(terminal.press('shift+enter'), RangeError);
});

test('openTerminal takes kittyKeys too, and both kinds check it', async (t) => {
  assert.throws(() => openTerminal({ kittyKeys: 'no' }), /options\.kittyKeys/);
  await assert.rejects(spawnTerminal('true', [], { kittyKeys: 'no' }), TypeError);
  const terminal = openScreen(t, { kittyKeys: false });
  c.putp('\x1b[>1u');
  await terminal.press('ctrl+i');
  assert.equal((await c.nextEvent()).name, 'tab');
});

async function editor(c, isRaw) {
  const { appendFileSync } = await import('node:fs');
  c.useModernTerminal({ keys: true });
  await c.withScreen(async () => {
    if (isRaw) c.raw();
    c.addstr('ready ');
    for await (const { name, ctrl } of c.events()) {
      if (ctrl && name === 'z') process.kill(0, 'SIGTSTP');
      appendFileSync(process.env.KEYS, `${name} `);
      c.addstr(`${name} `);
    }
  });
}

for (const [kittyKeys, isRaw, expected] of [
  [true, false, 's x '],
  [false, true, 's x '],
  [false, false, 'x '],
]) {
  test(`kittyKeys ${kittyKeys}, raw ${isRaw}: Ctrl-S and x arrive as "${expected}"`, async (t) => {
    const KEYS = `${scratchFolder(t)}/keys`;
    writeFileSync(KEYS, '');
    const terminal = await spawn(t, commandFor(editor, isRaw), { kittyKeys, env: { KEYS } });
    await terminal.waitFor('ready');
    await terminal.press('ctrl+s', 'x');
    await terminal.waitFor(() => readFileSync(KEYS, 'utf8') === expected);
    if (expected === 'x ') {
      assert.equal(terminal.find('x'), null);
      await terminal.press('ctrl+q');
    }
    await terminal.waitFor(`ready ${expected}`);
  });
}

test('in raw mode, a program keeps Ctrl-Z by signalling its group', async (t) => {
  const pty = start(t, commandFor(editor, true), { env: { KEYS: '/dev/null' } });
  await pty.shows('ready');
  pty.send('\x1a');
  assert.ok((await pty.stopped()).modesRestored);
  pty.control('fg');
  await pty.shows('ready z');
  pty.send('\x13');
  await pty.shows('ready z s');
});
