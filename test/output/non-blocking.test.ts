// `nonBlocking` on a pty whose reader stalls, answers late, or never answers.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, test } from 'node:test';
import * as c from 'ncursesw';
import { openTerminal } from 'ncursesw/testing';
import { startRemote } from '../handover/remote.ts';
import { followState, FRESH } from '../handover/terminal-state.ts';
import { start, startApp } from '../support/pty.ts';
import { scratchFolder } from '../support/screen.ts';
import { commandFor, exitCode, spawn } from '../support/spawn.ts';
import { terminalRows } from '../ansi/support.ts';

/** Draws frames in which every cell changes. Each has about 20 KB, and its number at the top. */
function drawFrames(c, _, [first, last]) {
  for (let frame = first; frame <= last; frame++) {
    for (let cell = 0; cell < c.LINES * c.COLS - 1; cell++) {
      c.color_set(c.alloc_pair(16 + ((cell + frame) % 200), -1));
      c.mvaddch((cell / c.COLS) | 0, cell % c.COLS, 97 + (frame % 26));
    }
    c.color_set(0);
    c.mvaddstr(0, 0, `<${frame}>`);
    c.refresh();
  }
}

/** The source of an app that has `drawFrames`. */
const withFrames = (app) => `(c, argument) => (${app})(c, ${drawFrames}, argument)`;
const framesIn = (pty) => `${pty.output}`.match(/<\d+>/g).length;

function assertWholeFrame(pty, frame) {
  const letter = String.fromCharCode(97 + (frame % 26));
  const top = pty
    .text()
    .split('\n')
    .findIndex((row) => row.startsWith(`<${frame}>`));
  for (let y = 1; y < 21; y++) assert.equal(pty.line(top + y), letter.repeat(80), pty.text());
}

async function stalled(t, options, modern?) {
  const remote = await startRemote(t, { options: { ...options, nonBlocking: true }, modern });
  await remote.run(drawFrames, [0, 0]);
  await remote.pty.shows('<0>');
  remote.pty.send('\x13');
  await remote.pty.stall();
  return remote;
}
const release = (pty) => (pty.send('\x11'), pty.control('resume'));

describe('while the terminal takes nothing', { concurrency: 3 }, () => {
  for (const [options, modern] of [[{}], [{ inline: 23 }], [{}, { sync: true, keys: true }]]) {
    test(`${JSON.stringify([options, modern])} keeps running, and catches up`, async (t) => {
      const { pty, run } = await stalled(t, options, modern);
      const stateNow = followState(pty.emulator);
      await run(drawFrames, [1, 20]);
      await run((c) => (c.setTitle('late'), c.curs_set(0), c.beep(), console.log('logged')));
      await run(drawFrames, [21, 40]);
      release(pty);
      await pty.until(() => pty.text().includes('<40>') && !/[b-np-z]{9}/.test(pty.text()));
      await run((c) => c.terminalColors({ timeout: 60_000 }));
      assertWholeFrame(pty, 40);
      assert.ok(framesIn(pty) <= 4, `${framesIn(pty)} frames`);
      assert.deepEqual([stateNow().title, stateNow().hidden], ['late', true]);
      void run(() => 'return');
      assert.deepEqual(await pty.ended(), { status: 0, modesRestored: true });
      assert.equal(pty.text().trim(), 'logged');
    });
  }

  for (const [name, end, status] of [
    ['a return', ({ run }) => void run(() => 'return'), 0],
    ['process.exit', ({ run }) => void run(() => process.exit(3)), 3],
    ['SIGTERM', ({ pty }) => pty.kill('SIGTERM'), 'SIGTERM'],
  ]) {
    test(`${name} with a frame half sent restores the terminal`, async (t) => {
      const remote = await stalled(t, {});
      const stateNow = followState(remote.pty.emulator);
      await remote.run(drawFrames, [1, 3]);
      await remote.run((c) => c.setTitle('late'));
      await end(remote);
      release(remote.pty);
      assert.deepEqual(await remote.pty.ended(), { status, modesRestored: true });
      assert.deepEqual(stateNow(), FRESH);
      assert.equal(remote.pty.text().trim(), '');
    });
  }
});

for (const [ending, status] of [
  ['return', 0],
  ['SIGTERM', 143],
]) {
  test(`answers that are on their way at ${ending} do not reach the shell`, async (t) => {
    const app = (c, drawFrames, ending) =>
      c.withScreen(
        () => {
          drawFrames(c, null, [1, 1]);
          if (ending === 'SIGTERM') process.kill(process.pid, ending);
          if (ending === 'SIGTERM') c.napms(60_000);
        },
        { nonBlocking: true },
      );
    const script = '"$@"; echo "exit $?"; read line; echo "got [$line]"';
    const pty = start(t, ['sh', '-c', script, 'sh', ...commandFor(withFrames(app), ending)]);
    // Each answer takes longer than the package waits for late mouse reports.
    pty.emulator.onData((reply) => setTimeout(() => pty.send(reply), 250));
    await pty.shows(`exit ${status}`);
    await new Promise((resolve) => setTimeout(resolve, 300));
    pty.send('x\r');
    await pty.shows(/got .*\]/);
    assert.match(pty.text(), /got \[x\]/);
  });
}

test('frames are skipped until the terminal answers, although every write succeeds', async (t) => {
  const app = (c, drawFrames) =>
    c.withScreen(
      async () => {
        const keys = [];
        drawFrames(c, null, [0, 0]);
        for await (const { name } of c.events()) {
          keys.push(name);
          if (name === 'q') return console.log(`keys ${keys}`);
          for (let frame = 1; frame <= 30; frame++) {
            drawFrames(c, null, [frame, frame]);
            await new Promise((resolve) => setTimeout(resolve, 1));
          }
          c.setTitle('drawn');
        }
      },
      { nonBlocking: true },
    );
  const pty = startApp(t, withFrames(app));
  let held;
  pty.emulator.onData((reply) => (held ? held.push(reply) : pty.send(reply)));
  await pty.shows('<0>');
  held = [];
  pty.send('d');
  await pty.until(() => pty.output.includes('drawn'));
  assert.ok(framesIn(pty) < 10, `${framesIn(pty)} frames`);
  pty.send(held.join(''));
  held = undefined;
  await pty.shows('<30>');
  pty.send('q');
  await pty.shows('keys d,q');
});

for (const answers of [true, false]) {
  for (const wait of ['getch', 'napms', 'nextEvent']) {
    test(`the last frame arrives during ${wait}, ${answers ? 'with' : 'without'} answers`, async (t) => {
      const app = (c, drawFrames, wait) =>
        c.withScreen(
          async () => {
            drawFrames(c, null, [1, 30]);
            await c[wait](...(wait === 'napms' ? [600_000] : []));
          },
          { nonBlocking: true },
        );
      const pty = startApp(t, withFrames(app), { argument: wait });
      if (answers) pty.answering();
      await pty.until(() => pty.line(0).startsWith('<30>') && pty.line(23).startsWith('eee'));
      assertWholeFrame(pty, 30);
    });
  }
}

test('a loop that only draws keeps painting, also through a pipe for its capture', async (t) => {
  const app = (c, drawFrames) =>
    c.withScreen(() => drawFrames(c, null, [1, Infinity]), { nonBlocking: true });
  const command = ['sh', '-c', 'ulimit -f 0; exec "$@"', 'sh', ...commandFor(withFrames(app))];
  const terminal = await spawn(t, command);
  await terminal.waitFor(/^<\d{3}/);
  await terminal.press('ctrl+c');
  assert.equal((await terminal.exited).signal, 'SIGINT');
  assert.deepEqual(terminal.modes(), []);
});

test('a program that reads standard input itself is sent no answers', async (t) => {
  const app = (c, drawFrames) =>
    c.withScreen(
      async () => {
        const read = new Promise((resolve) => process.stdin.once('data', resolve));
        drawFrames(c, null, [1, 9]);
        console.log(JSON.stringify(`${await read}`));
        process.stdin.destroy();
      },
      { nonBlocking: true },
    );
  const terminal = await spawn(t, commandFor(withFrames(app)));
  await terminal.waitFor('<9>');
  terminal.send('k');
  await terminal.waitFor('"k"');
});

test('output to a file has the last frame and no query, and the tty is restored', async (t) => {
  const path = `${scratchFolder(t)}/output`;
  const app = (c, drawFrames) =>
    c.withScreen(() => drawFrames(c, null, [1, 5]), { nonBlocking: true });
  const script = 'was=$(stty -g); "$@" >"$0" && [ "$(stty -g)" = "$was" ]';
  const terminal = await spawn(t, ['sh', '-c', script, path, ...commandFor(withFrames(app))]);
  assert.deepEqual(await terminal.exited, exitCode(0));
  assert.equal(terminal.output(), '');
  const [during, after] = readFileSync(path, 'utf8').split('\x1b[?1049l');
  assert.match((await terminalRows(during, 24, 80))[0], /^<5>f/);
  assert.doesNotMatch(during + after.length, /\x1b\[c/);
});

for (const reader of ['events', 'getch']) {
  test(`100 keys that wait for ${reader} paint few frames, and the last`, async (t) => {
    const app = (c, reader) =>
      c.withScreen(
        async () => {
          const events = c.events();
          for (let count = 0; ; count++) {
            c.mvaddstr(0, 0, String.fromCharCode(0x100 + count));
            if (reader === 'getch') c.getch();
            else await events.next();
          }
        },
        { nonBlocking: true },
      );
    const terminal = await spawn(t, commandFor(app, reader));
    await terminal.waitFor('\u0100');
    terminal.send('\x1b[6~'.repeat(100));
    await terminal.waitFor('\u0164');
    assert.ok(terminal.output().match(/[\u0101-\u0164]/g).length <= 10);
  });
}

test('input that keeps coming faster than it is handled still shows motion', async (t) => {
  const app = (c) =>
    c.withScreen(
      () => {
        for (let count = 0; ; count++) {
          c.mvaddstr(0, 0, String.fromCharCode(0x100 + count));
          c.getch();
          for (const end = performance.now() + 10; performance.now() < end;);
        }
      },
      { nonBlocking: true },
    );
  const terminal = await spawn(t, commandFor(app));
  await terminal.waitFor('\u0100');
  terminal.send('k'.repeat(60));
  await terminal.waitFor('\u013c');
  assert.ok(terminal.output().match(/[\u0101-\u013c]/g).length >= 5);
});

test('openTerminal shows the latest refresh at once', () => {
  using terminal = openTerminal();
  c.withScreen(
    () => {
      drawFrames(c, null, [1, 30]);
      assert.match(terminal.text(), /^<30>e/);
    },
    { nonBlocking: true },
  );
  assert.deepEqual(terminal.modes(), []);
  assert.throws(() => c.withScreen(() => 0, { nonBlocking: 'yes' }), /options.nonBlocking/);
});
