// The shell survives every ending, in every state.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { startApp } from '../support/pty.ts';
import { commandFor, exitCode, lineOf, spawnChecked } from '../support/spawn.ts';

const STATES = ['awaiting', 'blocked', 'looping'];

/** Turns on every mode there is, then waits in one of the states. A key picks an ending. */
async function app(c, { state, listens }) {
  console.log('the shell');
  if (listens) {
    process.once('SIGINT', () => {
      c.mvaddstr(1, 0, 'listener ran');
      c.refresh();
    });
  }
  c.initscr();
  c.cbreak();
  c.noecho();
  c.keypad(c.stdscr, true);
  c.start_color();
  c.init_color(1, 0, 500, 0);
  c.curs_set(0);
  c.mousemask(c.ALL_MOUSE_EVENTS);
  c.addstr('ready');
  const { execSync } = await import('node:child_process');
  const act = (key) => {
    if (key === 'x') process.exit(3);
    if (key === 't') throw new Error('thrown here');
    if (key === 'r') void Promise.reject(new Error('rejected here'));
    if (key === 'e') {
      c.endwin();
      execSync('echo editing; read line', { stdio: 'inherit' });
      c.refresh();
    }
    if (key === 'k') c.mvaddstr(2, 0, 'key read');
    return key !== 'q' && key !== 'r';
  };
  if (state === 'awaiting') {
    for await (const { text } of c.events({ paste: true })) if (!act(text)) break;
    return;
  }
  c.nodelay(c.stdscr, state === 'looping');
  for (let frame = 0; act(c.get_wch()); frame++) {
    c.mvprintw(5, 0, '%d', frame);
    c.refresh();
    if (state === 'looping') c.napms(5);
  }
}

async function started(t, state, listens = false) {
  const pty = startApp(t, app, { argument: { state, listens } });
  await pty.shows('ready');
  return pty;
}

const lastOf = (pty, pattern) => pty.output.toString().match(pattern)?.at(-1);

function assertRestored(pty) {
  const { modes, buffer } = pty.emulator;
  assert.deepEqual(
    [
      buffer.active.type,
      modes.mouseTrackingMode,
      modes.bracketedPasteMode,
      modes.applicationCursorKeysMode,
    ],
    ['normal', 'none', false, false],
  );
  assert.equal(lastOf(pty, /\?25[hl]/g), '?25h');
  assert.equal(lastOf(pty, /\x1b\](104|4;)/g), '\x1b]104');
}

async function assertResumed(pty, state) {
  await pty.until(() => pty.emulator.buffer.active.type === 'alternate' && pty.line(0) === 'ready');
  pty.send('k');
  await pty.shows('key read');
  const { modes } = pty.emulator;
  assert.deepEqual(
    [modes.mouseTrackingMode, modes.applicationCursorKeysMode, modes.bracketedPasteMode],
    ['vt200', true, state === 'awaiting'],
  );
  assert.deepEqual([lastOf(pty, /\?25[hl]/g), lastOf(pty, /\x1b\](104|4;)/g)], ['?25l', '\x1b]4;']);
  pty.send('q');
  assert.deepEqual(await pty.ended(), { status: 0, modesRestored: true });
  assertRestored(pty);
}

// Bun prints a rejection before the screen ends, and a long report after SIGABRT.
const isBun = /\bbun --eval/.test(process.env.RUNTIME);
const ENDINGS = [
  ["the script's end", (pty) => pty.send('q'), 0],
  ['process.exit', (pty) => pty.send('x'), 3],
  ['a throw', (pty) => pty.send('t'), 1, /Error: thrown here\n +at /i],
  ['a rejection', (pty) => pty.send('r'), 1, isBun ? /./ : /Error: rejected here\n +at /],
  ['Ctrl-C', (pty) => pty.send('\x03'), 'SIGINT'],
  ...['SIGTERM', 'SIGHUP', 'SIGQUIT', 'SIGABRT', 'SIGALRM', 'SIGUSR2'].map((signal) => [
    signal,
    (pty) => pty.kill(signal),
    signal,
    signal === 'SIGABRT' && isBun ? /./ : undefined,
  ]),
];

for (const state of STATES) {
  describe(state, { concurrency: 3 }, () => {
    for (const [ending, end, status, shown = /^the shell/] of ENDINGS) {
      test(ending, async (t) => {
        const pty = await started(t, state);
        await end(pty);
        assert.deepEqual(await pty.ended(), { status, modesRestored: true });
        assertRestored(pty);
        assert.match(pty.text(), shown);
      });
    }

    test("the application's listener takes precedence, until it is removed", async (t) => {
      const pty = await started(t, state, true);
      pty.send('\x03');
      await pty.shows('listener ran');
      pty.send('\x03');
      assert.deepEqual(await pty.ended(), { status: 'SIGINT', modesRestored: true });
      assertRestored(pty);
    });

    test('Ctrl-Z, then fg', async (t) => {
      const pty = await started(t, state);
      pty.send('\x1a');
      assert.equal((await pty.stopped()).modesRestored, true);
      assertRestored(pty);
      pty.control('fg');
      await assertResumed(pty, state);
    });

    test('endwin, an editor, refresh', async (t) => {
      const pty = await started(t, state);
      pty.send('e');
      await pty.shows('editing');
      assertRestored(pty);
      pty.send('done\r');
      await assertResumed(pty, state);
    });

    test('a hang-up', async (t) => {
      const pty = await started(t, state);
      pty.control('hangup');
      assert.equal((await pty.ended()).status, 'SIGHUP');
    });
  });
}

test('Ctrl-C ends a loop that never calls curses', async (t) => {
  const pty = startApp(t, (c) => {
    c.initscr();
    c.addstr('ready');
    c.refresh();
    for (;;);
  });
  await pty.shows('ready');
  pty.send('\x03');
  assert.deepEqual(await pty.ended(), { status: 'SIGINT', modesRestored: true });
  assert.equal(pty.emulator.buffer.active.type, 'normal');
});

test('a listener added later runs once, in a draw-and-napms loop and in an idle event loop', async (t) => {
  const app = (c) => {
    c.initscr();
    let count = 0;
    process.on('SIGTERM', () => c.printw(' %d', ++count) + c.refresh());
    c.addstr(`${process.pid} ready`);
    c.refresh();
    while (count === 0) c.napms(5);
    process.stdin.once('data', () => process.exit(count));
  };
  const terminal = await spawnChecked(t, commandFor(app));
  await terminal.waitFor('ready');
  for (const shown of ['ready 1', 'ready 1 2']) {
    process.kill(parseInt(terminal.text()), 'SIGTERM');
    await terminal.waitFor(shown);
  }
  terminal.send('\r');
  assert.deepEqual(await terminal.exited, exitCode(2));
});

test('withScreen closes the screen and passes on what its function gives or throws', async (t) => {
  const app = async (c) => {
    const listeners = () =>
      process
        .eventNames()
        .map((name) => process.listenerCount(name))
        .join();
    // Node listens for SIGWINCH from the first use of each of these.
    void [process.stdout, process.stderr];
    const before = listeners();
    const results = [
      c.withScreen(() => c.COLORS),
      await c.withScreen(async (win) => c.is_keypad(win)),
    ];
    results.push(await c.withScreen(() => Promise.reject(new Error('late'))).catch(String));
    try {
      c.withScreen(() => c.withScreen(() => 0));
    } catch (error) {
      results.push(error.code);
    }
    console.log(...[...results, c.stdscr, listeners() === before].map(String));
  };
  const terminal = await spawnChecked(t, commandFor(app));
  assert.deepEqual(await terminal.exited, exitCode(0));
  assert.equal(lineOf(terminal, 0), '256 true Error: late ERR_CURSES_SCREEN_OPEN null true');
});

for (const signal of ['SIGALRM', 'SIGUSR2', 'SIGCONT']) {
  test(`a listener for ${signal} runs once, inside getch and napms`, async (t) => {
    const app = (c, signal) => {
      c.initscr();
      let count = 0;
      process.on(signal, () => c.printw(' %d', ++count) + c.refresh());
      c.addstr('ready');
      c.noecho();
      const key = c.getch();
      c.addstr(` key ${key}`);
      c.refresh();
      while (count === 1) c.napms(5);
      setImmediate(() => setImmediate(() => process.exit(count)));
    };
    const pty = startApp(t, app, { argument: signal });
    await pty.shows('ready');
    await pty.kill(signal);
    await pty.shows('ready 1');
    pty.send('a');
    await pty.shows('key 97');
    await pty.kill(signal);
    assert.deepEqual(await pty.ended(), { status: 2, modesRestored: true });
  });
}

test("a listener's flag ends a loop that only refreshes", async (t) => {
  const pty = startApp(t, (c) => {
    c.initscr();
    let interrupted = false;
    process.on('SIGINT', () => (interrupted = true));
    c.addstr('ready');
    while (!interrupted) c.refresh();
  });
  await pty.shows('ready');
  pty.send('\x03');
  assert.deepEqual(await pty.ended(), { status: 0, modesRestored: true });
});

test('Ctrl-C restores the terminal after its last listener has been removed', async (t) => {
  const pty = startApp(t, async (c) => {
    const listener = () => 0;
    c.initscr();
    process.on('SIGINT', listener);
    process.off('SIGINT', listener);
    process.on('SIGINT', listener);
    process.removeAllListeners('SIGINT');
    c.addstr('ready');
    await c.nextEvent();
  });
  await pty.shows('ready');
  pty.send('\x03');
  assert.deepEqual(await pty.ended(), { status: 'SIGINT', modesRestored: true });
  assert.equal(pty.emulator.buffer.active.type, 'normal');
});

test(
  'an array that V8 cannot grow restores the terminal, and prints the held logs',
  { skip: isBun },
  async (t) => {
    const app = (c) =>
      c.withScreen(() => {
        c.refresh();
        console.log('held');
        for (const array = []; ;) array.push(1);
      });
    const pty = startApp(t, app);
    const { status, modesRestored } = await pty.ended();
    assert.notEqual(status, 0);
    assert.deepEqual([modesRestored, pty.emulator.buffer.active.type], [true, 'normal']);
    assert.match(pty.text(), /held/);
  },
);

test('a fault that WebAssembly catches leaves the screen alone', async (t) => {
  const app = (c) =>
    c.withScreen(() => {
      // A module with one page of memory, whose function f loads from far past its end.
      const hex =
        '0061736d010000000105016000017f030201000503010001070501016600000a09010700417c2802000b';
      const { f } = new WebAssembly.Instance(new WebAssembly.Module(Buffer.from(hex, 'hex')))
        .exports;
      c.refresh();
      try {
        f();
      } catch (error) {
        c.addstr(`${error.name} ${c.isendwin()}`);
      }
      c.getch();
    });
  await startApp(t, app).shows('RuntimeError false');
});

for (const options of [{}, { inline: 2 }]) {
  test(`SIGTERM restores a terminal that Ctrl-S has stopped, with ${JSON.stringify(options)}`, async (t) => {
    const app = (c, options) =>
      c.withScreen(() => {
        c.curs_set(0);
        c.addstr('ready');
        c.getch();
        process.kill(process.pid, 'SIGTERM');
        for (;;);
      }, options);
    const pty = startApp(t, app, { argument: options }).answering();
    await pty.shows('ready');
    pty.send('\x13k');
    assert.deepEqual(await pty.ended(), { status: 'SIGTERM', modesRestored: true });
    assert.equal(lastOf(pty, /\?25[hl]/g), '?25h');
  });
}
