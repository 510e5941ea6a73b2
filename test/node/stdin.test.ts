// Other readers of the terminal leave the keys to the screen, and get them afterwards.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { commandFor, exitCode, spawnChecked } from '../support/spawn.ts';

async function app(c, { reader, when }) {
  const { createInterface } = await import('node:readline');
  const { openSync } = await import('node:fs');
  const report = (text) => process.exit(String(text).trim() === 'after' ? 0 : 7);
  const start = {
    data: () => process.stdin.on('data', report),
    readable: () => process.stdin.on('readable', () => report(process.stdin.read())),
    iterator: () =>
      process.stdin[Symbol.asyncIterator]()
        .next()
        .then(({ value }) => report(value)),
    readline: () => createInterface(process.stdin).on('line', report),
  }[reader];
  const nextTurn = () => new Promise((resolve) => setImmediate(resolve));
  if (when === 'before' || when === 'before newterm') await (start(), nextTurn());
  if (when === 'before newterm') c.newterm(null, 1, openSync('/dev/tty', 'r'));
  else c.initscr();
  const keys = c.events();
  const first = keys.next();
  if (when === 'during') await nextTurn().then(() => (start(), nextTurn()));
  await nextTurn();
  c.addstr('keys: ');
  c.refresh();
  await first;
  for await (const { name } of keys) if (name === 'q') break;
  c.delscreen(c.set_term(null));
  console.log('closed');
}

for (const reader of ['data', 'readable', 'iterator', 'readline']) {
  for (const when of ['before', 'before newterm', 'during']) {
    test(`a ${reader} reader of process.stdin that starts ${when} yields to the screen`, async (t) => {
      const terminal = await spawnChecked(t, commandFor(app, { reader, when }));
      await terminal.waitFor('keys:');
      await terminal.press('a', 'b', 'c');
      await terminal.waitFor('keys: abc');
      terminal.send('q');
      await terminal.waitFor('closed');
      terminal.send('after\r');
      assert.deepEqual(await terminal.exited, exitCode(0));
    });
  }
}

async function rawApp(c, reader) {
  const { createInterface } = await import('node:readline');
  if (reader === 'readline') createInterface({ input: process.stdin, terminal: true });
  else process.stdin.setRawMode(true);
  process.stdin.on('data', (text) => process.exit(String(text) === 'k' ? 0 : 7));
  await new Promise((resolve) => setImmediate(resolve));
  // A readline interface leaves raw mode when the screen opens, and any other reader in suspend.
  c.withScreen(() => reader === 'readline' || c.suspend(() => 0));
  console.log(`raw: ${process.stdin.isRaw}.`);
}

for (const reader of ['readline', 'data']) {
  test(`a ${reader} reader in raw mode gets single keys again after the screen`, async (t) => {
    const terminal = await spawnChecked(t, commandFor(rawApp, reader));
    await terminal.waitFor(/raw: \w+\./);
    assert.match(terminal.text(), /raw: true/);
    terminal.send('k');
    assert.deepEqual(await terminal.exited, exitCode(0));
  });
}
