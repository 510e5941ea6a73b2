// On macOS these meet the system's own poll, and elsewhere one that fails in the same way.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import { compileLibrary } from '../support/compile.ts';
import { start } from '../support/pty.ts';
import { commandFor } from '../support/spawn.ts';

const env = process.platform === 'darwin' ? {} : { LD_PRELOAD: compileLibrary('macos-poll') };

async function readsFromTty(c, lowestDescriptor) {
  const { openSync } = await import('node:fs');
  let tty;
  do tty = openSync('/dev/tty', 'r+');
  while (tty < lowestDescriptor);
  c.newterm(null, tty, tty);
  c.cbreak();
  c.noecho();
  const say = (text) => c.addstr(`${text}\n`) + c.refresh();

  c.timeout(50);
  const before = performance.now();
  say(`timed ${c.getch()}, waited ${performance.now() - before >= 45}`);
  c.timeout(-1);
  say(`blocking ${c.keyname(c.getch())}`);
  setImmediate(say, 'the loop runs');
  for await (const event of c.events()) {
    say(`event ${event.name ?? event.type}`);
    if (event.name === 'q') await new Promise(() => setInterval(() => {}, 1000));
  }
}

const descriptorLimit = Number(execFileSync('sh', ['-c', 'ulimit -Hn'], { encoding: 'utf8' }));

for (const lowestDescriptor of [0, 1500]) {
  const skip =
    descriptorLimit < lowestDescriptor + 50 && `only ${descriptorLimit} files may be open`;
  test(
    `where poll refuses a terminal, waits work on descriptors from ${lowestDescriptor}`,
    { skip },
    async (t) => {
      const pty = start(t, commandFor(readsFromTty, lowestDescriptor), { env });
      await pty.shows('timed -1, waited true');
      pty.send('a');
      await pty.shows(/blocking a\nthe loop runs/);
      pty.resize(30, 90);
      await pty.shows('event resize');
      pty.send('q');
      await pty.shows('event q');
      pty.send('\x03');
      assert.deepEqual(
        [await pty.ended(), pty.emulator.buffer.active.type],
        [{ status: 'SIGINT', modesRestored: true }, 'normal'],
      );
    },
  );
}
