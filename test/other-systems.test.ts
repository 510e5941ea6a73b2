// On macOS these meet the system's own tty, and on Linux an imitation of it.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compileLibrary } from './support/compile.ts';
import { commandFor, spawn } from './support/spawn.ts';

const env = process.platform === 'linux' ? { LD_PRELOAD: compileLibrary('macos-tty') } : {};
const run = (t, app, argument?) => spawn(t, commandFor(app, argument), { env });

async function closes(_c, [script, keys]) {
  const { spawnTerminal } = await import('ncursesw/testing');
  const terminal = await spawnTerminal('sh', ['-c', script]);
  await terminal.waitFor('y', { timeout: Infinity });
  await terminal.press(...keys);
  terminal.close();
  console.log(`closed, ${(await terminal.exited).signal}, modes [${terminal.modes()}]`);
}

test('close returns when the kit has stopped reading a flood', async (t) => {
  // The flood goes on until SIGKILL, which is long enough to fill every buffer.
  const terminal = await run(t, closes, ['trap "" HUP; exec yes', []]);
  await terminal.waitFor('closed, SIGKILL');
});

test('close returns when Ctrl-S has stopped the output', async (t) => {
  const terminal = await run(t, closes, ['exec yes', ['ctrl+s']]);
  await terminal.waitFor('closed, SIGHUP');
});

test('a tty that was left raw is reported after close', async (t) => {
  const terminal = await run(t, closes, ['stty raw -echo; echo y; exec cat', []]);
  await terminal.waitFor('closed');
  assert.match(terminal.text(), /modes \[no-echo,no-line-editing\]/);
});

test('a tty that was left raw is reported after the program has exited', async (t) => {
  const terminal = await run(t, async () => {
    const { spawnTerminal } = await import('ncursesw/testing');
    const inner = await spawnTerminal('stty', ['raw', '-echo']);
    await inner.exited;
    console.log(`modes [${inner.modes()}]`);
  });
  await terminal.exited;
  assert.equal(terminal.text().trim(), 'modes [no-echo,no-line-editing]');
});

test('modes throws if the tty was revoked before it could be read', async (t) => {
  const terminal = await run(t, async () => {
    const { spawnTerminal } = await import('ncursesw/testing');
    const inner = await spawnTerminal('sh', ['-c', 'read go; kill -KILL $PPID']);
    process.env.ALL_TTYS_REVOKED = '1';
    inner.send('\r');
    await inner.exited;
    try {
      inner.modes();
    } catch (error) {
      console.log(error.code);
    }
  });
  await terminal.waitFor('ERR_CURSES_TERMINAL');
});

test('Ctrl-Y, Ctrl-V and Ctrl-O reach editLine and events, also after suspend', async (t) => {
  const terminal = await run(t, (c) =>
    c.withScreen(async () => {
      c.addstr('> ');
      const line = await c.editLine(c.stdscr);
      await c.suspend(() => undefined);
      c.addstr(`\n[${line}] `);
      for await (const event of c.events()) c.addstr(`${event.name} `);
    }),
  );
  await terminal.waitFor('> ');
  await terminal.press('a', 'ctrl+u', 'ctrl+y', 'ctrl+y', 'enter');
  await terminal.waitFor('[aa]');
  await terminal.press('ctrl+v', 'ctrl+o', 'ctrl+y');
  await terminal.waitFor('[aa] v o y');
});

test('events clear IEXTEN, and nocbreak puts it back', async (t) => {
  const terminal = await run(t, async (c) => {
    const { execSync } = await import('node:child_process');
    const flag = () => /-?iexten/.exec(execSync('stty -a', { stdio: [0, 'pipe'] }))[0];
    const flags = await c.withScreen(async () => {
      const seen = [flag()];
      for (const leave of [c.nocbreak, c.noraw, c.nocbreak]) {
        c.ungetch(97);
        await c.nextEvent();
        seen.push(flag());
        leave();
        seen.push(flag());
      }
      return seen;
    });
    console.log(flags.join(' '));
  });
  await terminal.exited;
  assert.equal(terminal.text().trim(), `iexten${' -iexten iexten'.repeat(3)}`);
});

test('under openTerminal, Ctrl-V and Ctrl-O are ordinary keys for getch', async (t) => {
  const terminal = await run(t, async (c) => {
    const inner = (await import('ncursesw/testing')).openTerminal();
    const keys = c.withScreen(() => {
      inner.send('\x16\x0fabc');
      return [c.getch(), c.getch()].map(c.keyname);
    });
    inner.close();
    console.log(`read ${keys}`);
  });
  await terminal.exited;
  assert.equal(terminal.text().trim(), 'read ^V,^O');
});

test("a spawned program has the system's special keys", async (t) => {
  const terminal = await spawn(t, ['stty', '-a']);
  await terminal.exited;
  for (const key of ['lnext = ^V', 'discard = ^O', 'stop = ^S']) assert.ok(terminal.find(key), key);
});

test('echo comes back after late reports are discarded', async (t) => {
  const terminal = await run(t, async (c) => {
    await c.withScreen(async () => {
      c.addstr('ready');
      for await (const event of c.events(c.stdscr, { mouse: 'move' })) if (event.name) break;
    });
    // Node restores the tty when it exits, which would hide the fault.
    console.log('closed');
    setInterval(() => undefined, 1000);
  });
  await terminal.waitFor('ready');
  await terminal.press('q');
  await terminal.waitFor('closed');
  assert.deepEqual(terminal.modes(), []);
});
