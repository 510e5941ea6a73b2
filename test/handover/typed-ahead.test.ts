// Input belongs to the terminal: it outlasts a screen, and a signal key abandons it.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import * as c from 'ncursesw';
import { openTerminal } from 'ncursesw/testing';
import { start, startApp } from '../support/pty.ts';
import { commandFor } from '../support/spawn.ts';
import { startRemote } from './remote.ts';

const KEYS = [
  ['Ctrl-C', '\x03', '\x1b[99;5u'],
  ['Ctrl-\\', '\x1c', '\x1b[92;5u'],
  ['Ctrl-Z', '\x1a', '\x1b[122;5u'],
];

describe(
  'a command that is abandoned in a busy app is not run by the shell',
  { concurrency: 3 },
  () => {
    const busy = (c, options) =>
      c.withScreen(() => {
        c.addstr('busy');
        c.refresh();
        for (;;);
      }, options);
    for (const options of [{}, { inline: 2 }]) {
      for (const [name, key] of KEYS) {
        test(`${name}, ${JSON.stringify(options)}`, async (t) => {
          const script =
            'ulimit -c 0; set -m; trap : INT; "$@"; echo prompt; read line; echo "ran <$line>"; kill -9 %1';
          const pty = start(t, [
            'sh',
            '-c',
            script,
            'sh',
            ...commandFor(busy, options),
          ]).answering();
          await pty.shows('busy');
          pty.send(`echo RAN\n${key}`);
          await pty.shows('prompt');
          pty.send('next\r');
          await pty.shows(/ran <.*>/);
          assert.match(pty.text(), /ran <next>/);
        });
      }
    }
  },
);

describe('keys that were read ahead and then abandoned reach nobody', { concurrency: 3 }, () => {
  for (const keys of [false, true]) {
    for (const [name, plain, kitty] of KEYS) {
      test(`${name}, with keys: ${keys}`, async (t) => {
        const { pty, run } = await startRemote(t, { options: { inline: 3 }, modern: { keys } });
        await run((c, kept) => {
          kept.signalled = new Promise((resolve) => {
            for (const name of ['SIGINT', 'SIGQUIT', 'SIGTSTP']) process.on(name, resolve);
          });
        });
        pty.send('early');
        await pty.hasShellModes();
        // The reply is behind the keys, so they are read.
        await run((c) => c.terminalColors());
        pty.send(`late${keys ? kitty : plain}`);
        await run((c, kept) => kept.signalled);
        pty.send('!');
        assert.equal(await run(async (c) => (await c.nextEvent()).name), '!');
      });
    }
  }
});

test('after noqiflush, a full screen keeps them, as in C', async (t) => {
  const { pty, run } = await startRemote(t, { options: {} });
  await run((c, kept) => {
    c.noqiflush();
    kept.signalled = new Promise((resolve) => process.on('SIGINT', resolve));
  });
  pty.send('e');
  await pty.hasShellModes();
  await run((c) => c.terminalColors());
  pty.send('\x03!');
  await run((c, kept) => kept.signalled);
  assert.equal(await run(async (c) => (await c.nextEvent()).name), 'e');
});

for (const keys of [false, true]) {
  test(`each of three prompts gets the answer that was typed at the first, with keys: ${keys}`, async (t) => {
    const prompts = async (c, keys) => {
      c.useModernTerminal({ keys });
      const ask = (win) => (c.addstr('? '), c.editLine(win));
      const answers = [];
      for (const options of [{ inline: 1 }, { inline: 1 }, {}, { inline: 1 }])
        answers.push(await c.withScreen(ask, options));
      console.log(answers.join());
    };
    const pty = startApp(t, prompts, { argument: keys }).answering();
    await pty.shows('?');
    pty.send('one\rtwö\rthree\rfour\r');
    await pty.shows('one,twö,three,four');
  });
}

test('they do not reach a screen on another terminal', async () => {
  for (const typed of ['ab', 'cd']) {
    using terminal = openTerminal();
    terminal.send(typed);
    assert.equal((await c.withScreen(() => c.nextEvent(), { inline: 1 })).name, typed[0]);
  }
});
