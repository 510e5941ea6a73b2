import assert from 'node:assert/strict';
import { once } from 'node:events';
import { test } from 'node:test';
import { Worker } from 'node:worker_threads';
import * as c from 'ncursesw';
import { startApp } from '../support/pty.ts';
import { openScreen, sentBy } from '../support/screen.ts';

async function inWorker(work) {
  const source = `Promise.all([import('ncursesw'), import('ncursesw/testing')]).then(async ([c, testing]) =>
    require('node:worker_threads').parentPort.postMessage(await (${work})(c, testing)))`;
  const worker = new Worker(`const __name = (value) => value; ${source}`, {
    eval: true,
    execArgv: [],
  });
  const [[result]] = await Promise.all([once(worker, 'message'), once(worker, 'exit')]);
  return result;
}

test("a worker can import, but not use another thread's screen", async (t) => {
  const terminal = openScreen(t);
  const results = await inWorker((c) =>
    [() => c.textWidth('世'), () => c.newterm('xterm', 1, 0), () => c.addstr('x')].map((use) => {
      try {
        return use();
      } catch (error) {
        return `${error.code} ${/thread/.test(error.message)}`;
      }
    }),
  );
  assert.deepEqual(results, [2, 'ERR_CURSES_IN_USE true', 'ERR_CURSES_NO_SCREEN true']);
  c.addstr('still mine');
  assert.match(sentBy(terminal, c.refresh), /still mine/);
});

test('a worker can own the screen, which is freed when it ends', async (t) => {
  const shown = await inWorker(async (c, { openTerminal }) => {
    const terminal = openTerminal();
    c.initscr();
    setTimeout(() => terminal.send('w'));
    await c.nextEvent();
    return terminal.text().trim();
  });
  assert.equal(shown, 'w');
  openScreen(t);
  assert.equal(c.addstr('mine now'), c.OK);
});

for (const [ending, key, status] of [
  ['terminate', 'k', 0],
  ['Ctrl-C', '\x03', 'SIGINT'],
]) {
  test(`the shell survives ${ending} while a worker has the screen`, async (t) => {
    const pty = startApp(t, async () => {
      const { Worker } = await import('node:worker_threads');
      const source = `import('ncursesw').then(async (c) => {
        c.initscr(); c.addstr('ready'); await c.nextEvent();
        require('node:worker_threads').parentPort.postMessage(0); c.getch(); })`;
      const worker = new Worker(source, { eval: true, execArgv: [] });
      worker.on('message', () => worker.terminate());
    });
    await pty.shows('ready');
    pty.send(key);
    assert.deepEqual(await pty.ended(), { status, modesRestored: true });
    assert.equal(pty.emulator.buffer.active.type, 'normal');
  });
}
