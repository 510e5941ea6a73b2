// withScreen beside windows, readline and timers.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as c from 'ncursesw';
import { openTerminal } from 'ncursesw/testing';
import { startApp } from '../support/pty.ts';
import { commandFor, exitCode, lineOf, spawnApp, spawnChecked } from '../support/spawn.ts';

test('the first window shows', async (t) => {
  const terminal = await spawnApp(t, (c) =>
    c.withScreen(async () => {
      const win = c.newwin(3, 20, 2, 2);
      c.waddstr(win, 'first');
      c.wrefresh(win);
      await c.nextEvent({ timeout: 0 });
      c.mvaddstr(9, 0, 'waited');
      await c.nextEvent();
    }),
  );
  await terminal.waitFor('waited');
  assert.equal(lineOf(terminal, 2), '  first');
});

for (const kind of ['withScreen', 'initscr', 'no terminal']) {
  test(`an open readline interface takes no keys, and works afterwards: ${kind}`, async (t) => {
    const app = async (c, kind) => {
      const { createInterface } = await import('node:readline/promises');
      const { stdin: input, stdout: output } = process;
      const prompt = createInterface({ input, output, terminal: kind !== 'no terminal' });
      const before = await prompt.question('before? ');
      const read = async () => {
        c.addstr('ready ');
        for await (const { text } of c.events()) {
          if (text === 'q') break;
          c.addstr(text);
        }
      };
      if (kind === 'initscr') {
        c.initscr();
        c.noecho();
        await read();
        c.endwin();
      } else await c.withScreen(read);
      console.log(`${before}+${await prompt.question('after? ')}`);
      prompt.close();
    };
    const pty = startApp(t, app, { argument: kind });
    await pty.shows('before?');
    pty.send('one\r');
    await pty.shows('ready');
    pty.send('abc');
    await pty.shows('ready abc');
    pty.send('\x1a');
    assert.equal((await pty.stopped()).modesRestored, true);
    pty.control('fg');
    await pty.shows('ready abc');
    pty.send('d');
    await pty.shows('ready abcd');
    pty.send('q');
    await pty.shows('after?');
    pty.send(kind === 'no terminal' ? 'two\r' : 'twx\bo\r');
    assert.deepEqual(await pty.ended(), { status: 0, modesRestored: true });
    await pty.shows('one+two');
  });
}

test('a program that takes its keys from process.stdin keeps them', async (t) => {
  const app = (c) => {
    const key = new Promise((resolve) => process.stdin.once('data', resolve));
    return c.withScreen(async () => {
      c.addstr('ready');
      c.refresh();
      process.exit(Number(await key));
    });
  };
  const terminal = await spawnChecked(t, commandFor(app));
  await terminal.waitFor('ready');
  terminal.send('7');
  assert.deepEqual(await terminal.exited, exitCode(7));
});

test('screenSignal aborts while the screen still lives, and each screen has its own', async (t) => {
  const app = async (c) => {
    const { setTimeout } = await import('node:timers/promises');
    const seen = [];
    const [signal, timer] = c.withScreen(() => {
      const signal = c.screenSignal();
      for (let count = 0; count < 20; count++) signal.addEventListener('abort', () => count);
      signal.addEventListener('abort', () => seen.push(c.addstr('x'), c.isendwin()));
      signal.addEventListener('abort', () => c.delscreen(c.set_term(null)));
      c.suspend(() => seen.push(signal === c.screenSignal(), signal.aborted));
      return [signal, setTimeout(1e6, 0, { signal })];
    });
    seen.push(signal.aborted, await timer.catch(({ name }) => name));
    seen.push(c.withScreen(() => c.screenSignal().aborted));
    console.log(seen.join(' '));
  };
  const terminal = await spawnChecked(t, commandFor(app));
  assert.deepEqual(await terminal.exited, exitCode(0));
  assert.equal(terminal.text().trim(), 'true false 0 false true AbortError false');
});

for (const options of [{}, { inline: 3 }]) {
  test(`a callback of ripoffline that throws closes the screen, with ${JSON.stringify(options)}`, () => {
    using terminal = openTerminal();
    c.ripoffline(1, () => JSON.parse('{'));
    assert.throws(() => c.withScreen(() => 0, options), SyntaxError);
    assert.deepEqual([c.stdscr, terminal.modes()], [null, []]);
    assert.equal(
      c.withScreen(() => c.LINES),
      24,
    );
  });
}
