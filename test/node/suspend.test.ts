// suspend gives the terminal to another program, and takes it back.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { start, startApp } from '../support/pty.ts';
import { commandFor, exitCode, spawn, spawnChecked } from '../support/spawn.ts';

const CLEAN = { status: 0, modesRestored: true };

/** Runs a shell script on each `e`, and lists the other events. */
async function app(c, { sync, script, listens, readline }) {
  const { spawn, spawnSync } = await import('node:child_process');
  const { once } = await import('node:events');
  if (readline) (await import('node:readline')).createInterface(process.stdin, process.stdout);
  if (listens) for (const name of ['SIGINT', 'SIGTSTP']) process.on(name, () => process.exit(9));
  const command = ['sh', ['-c', script], { stdio: 'inherit' }];
  const run = async () => (await once(spawn(...command), 'close'))[1];
  await c.withScreen(async () => {
    c.curs_set(0);
    c.mousemask(c.ALL_MOUSE_EVENTS);
    c.addstr('ready');
    for await (const event of c.events({ paste: true })) {
      if (event.name === 'q') break;
      if (event.name !== 'e') c.printw(' %s', event.name ?? `${event.rows}x${event.cols}`);
      else
        c.printw(' back:%s', `${await c.suspend(sync ? () => spawnSync(...command).signal : run)}`);
    }
  });
  process.exit();
}

const modesOf = ({ emulator: { modes, buffer }, output }) => [
  buffer.active.type,
  modes.mouseTrackingMode,
  modes.bracketedPasteMode,
  modes.applicationCursorKeysMode,
  output
    .toString()
    .match(/\?25[hl]/g)
    .at(-1),
];

async function inChild(t, argument, launcher = []) {
  const script = 'ulimit -c 0; echo child; exec head -n 1';
  const pty = start(t, [...launcher, ...commandFor(app, { script, ...argument })]);
  await pty.shows('ready');
  pty.send('e');
  await pty.shows('child');
  assert.deepEqual(modesOf(pty), ['normal', 'none', false, false, '?25h']);
  return pty;
}

async function assertBack(pty, shown) {
  await pty.shows(shown);
  assert.deepEqual(modesOf(pty), ['alternate', 'vt200', true, true, '?25l']);
  pty.send('q');
  assert.deepEqual(await pty.ended(), CLEAN);
}

for (const sync of [false, true]) {
  describe(sync ? 'spawnSync' : 'spawn', { concurrency: 3 }, () => {
    test('Ctrl-C and Ctrl-\\ end the child alone, and later the application', async (t) => {
      const pty = await inChild(t, { sync });
      pty.send('\x03');
      await pty.shows('ready back:SIGINT');
      pty.send('e');
      await pty.shows(/child[^]*child/);
      pty.send('\x1c');
      await pty.shows('back:SIGQUIT');
      pty.send('\x03');
      assert.deepEqual(await pty.ended(), { status: 'SIGINT', modesRestored: true });
    });

    test('Ctrl-Z stops both, and neither listeners nor readline get in the way', async (t) => {
      const pty = await inChild(t, { sync, listens: true, readline: true });
      pty.send('\x1a');
      assert.equal((await pty.stopped()).modesRestored, true);
      pty.control('fg');
      pty.send('\x03');
      await assertBack(pty, 'ready back:SIGINT');
    });

    test('a launcher is spared the Ctrl-C, stops on Ctrl-Z, and has the terminal afterwards', async (t) => {
      const launcher = ['sh', '-c', '"$@"; echo launcher; read line', 'sh'];
      const pty = await inChild(t, { sync }, launcher);
      pty.send('\x1a');
      await pty.stopped();
      pty.control('fg');
      pty.send('line\r');
      await pty.shows('back:null');
      pty.send('e');
      await pty.shows(/child[^]*child/);
      pty.send('\x03');
      await pty.shows('back:SIGINT');
      pty.send('q');
      await pty.shows('launcher');
      pty.send('\r');
      assert.deepEqual(await pty.ended(), CLEAN);
    });

    test('a resize comes before the keys that were typed ahead', async (t) => {
      const pty = await inChild(t, { sync, script: 'echo child; read line' });
      pty.resize(10, 50);
      pty.send('line\rk');
      await assertBack(pty, 'ready back:null 10x50 k');
    });
  });
}

test('meanwhile no call sends a byte, sets a mode or takes a key, yet each has its effect', async (t) => {
  const pty = startApp(t, async (c) => {
    const { execSync } = await import('node:child_process');
    const sh = (line) => String(execSync(line, { stdio: [0, 'pipe', 2] }));
    c.slk_init(0);
    await c.withScreen(async (win) => {
      const pad = c.newpad(5, 5);
      const key = c.nextEvent();
      const results = await c.suspend(async () => {
        const before = sh('stty -g');
        sh('printf "<<" >&2; read line');
        c.mvaddstr(0, 0, 'drawn');
        const statuses = [c.refresh(), c.doupdate(), c.prefresh(pad, 0, 0, 9, 0, 12, 4)];
        c.immedok(win, true);
        c.slk_set(1, 'label', 0);
        statuses.push(c.addch('!'), c.echochar('?'), c.slk_refresh(), c.beep(), c.raw());
        c.curs_set(0);
        c.mousemask(c.ALL_MOUSE_EVENTS);
        c.init_color(1, 0, 500, 0);
        c.putp('put');
        c.mvcur(0, 0, 5, 5);
        c.flushinp();
        c.reset_prog_mode();
        c.suspend(() => c.refresh());
        const reads = [c.getch(), c.getstr(), await c.nextEvent({ timeout: 5 })];
        const same = sh('stty -g') === before;
        return [
          ...new Set(statuses),
          ...reads,
          c.isendwin(),
          same,
          sh('head -n 1; printf ">>" >&2'),
        ];
      });
      c.mvaddstr(1, 0, results.map(String).join(' '));
      c.mvaddstr(2, 0, `got ${(await key).code}`);
      await c.nextEvent();
    });
  });
  await pty.shows('<<');
  pty.send('a\rb\r');
  await pty.shows('drawn!?\n0 -1 null null true true b');
  await pty.shows('label');
  assert.match(pty.output.toString(), /<<a\r\nb\r\n>>/);
  assert.deepEqual(modesOf(pty), ['alternate', 'vt200', false, true, '?25l']);
  assert.match(pty.output.toString(), />>.*\x1b\]4;1;/s);
  pty.send('\x03');
  await pty.shows('got 3');
  pty.send('q');
  assert.deepEqual(await pty.ended(), CLEAN);
});

test('it passes on results and throws, overlaps, and lets the screen close', async (t) => {
  const app = async (c) => {
    const { readdirSync } = await import('node:fs');
    const seen = [];
    const note = (value) => seen.push(`${value}:${c.isendwin()}`);
    await c.withScreen(async () => {
      const descriptors = readdirSync('/dev/fd').length;
      note(c.suspend(() => 1));
      try {
        c.suspend(() => JSON.parse('{'));
      } catch (error) {
        note(error.name);
      }
      note(await c.suspend(() => Promise.reject(new Error('late'))).catch((e) => e.message));
      note(await c.suspend(() => ({ then: (resolve) => resolve(c.isendwin()) })));
      let finish;
      const first = c.suspend(async () => 'first');
      const second = c.suspend(() => new Promise((resolve) => (finish = resolve)));
      note(await first);
      finish('second');
      note(await second);
      c.endwin();
      note(c.suspend(() => 'ended'));
      note(readdirSync('/dev/fd').length - descriptors);
    });
    const [outliving] = c.withScreen(() => [c.suspend(async () => 'closed')]);
    await c.withScreen(async () => note(await outliving));
    console.log(seen.join('\n'));
  };
  const terminal = await spawnChecked(t, commandFor(app));
  assert.deepEqual(await terminal.exited, exitCode(0));
  assert.equal(
    terminal.text().trim().replaceAll('\n', ' '),
    '1:false SyntaxError:false late:false true:false first:true second:false ended:true 0:true closed:false',
  );
});

test('with standard output redirected, a refresh leaves the modes to the child', async (t) => {
  const redirected = async (c) => {
    const { execSync } = await import('node:child_process');
    const modes = () => String(execSync('stty -g', { stdio: [0, 'pipe', 2] }));
    const before = modes();
    c.withScreen((win) =>
      c.suspend(() => {
        c.refresh();
        console.error(`same: ${modes() === before}`);
        c.wechochar(win, 'x');
        process.kill(process.pid, 'SIGHUP');
        for (;;);
      }),
    );
  };
  const pty = start(t, ['sh', '-c', 'exec "$@" >/dev/null', 'sh', ...commandFor(redirected)]);
  assert.deepEqual(await pty.ended(), { status: 'SIGHUP', modesRestored: true });
  assert.equal(pty.line(0), 'same: true');
});

test('afterwards Ctrl-C reaches the launcher again', async (t) => {
  const waits = (c) =>
    c.withScreen(() => {
      c.suspend(() => {});
      c.addstr('back');
      c.getch();
    });
  // Ctrl-C would end spawnChecked's shell, so this launcher compares the modes itself.
  const script = `was=$(stty -g); heard=no; trap heard=yes INT; "$@"; echo "heard $heard"
    [ "$(stty -g)" = "$was" ]`;
  const terminal = await spawn(t, ['sh', '-c', script, 'sh', ...commandFor(waits)]);
  await terminal.waitFor('back');
  terminal.send('\x03');
  assert.deepEqual(await terminal.exited, exitCode(0));
  assert.match(terminal.text(), /heard yes/);
});

for (const ending of ['exit', 'kill']) {
  test(`process.${ending} meanwhile leaves the terminal to the launcher`, async (t) => {
    const ends = (c, ending) =>
      c.withScreen(() =>
        c.suspend(() => {
          process[ending](process.pid);
          for (;;);
        }),
      );
    const script = '"$@"; echo launcher; read line';
    const terminal = await spawnChecked(t, ['sh', '-c', script, 'sh', ...commandFor(ends, ending)]);
    await terminal.waitFor('launcher');
    terminal.send('\r');
    assert.deepEqual(await terminal.exited, exitCode(0));
  });
}

test('a child that outlives the screen keeps the terminal', async (t) => {
  const outlived = async (c) => {
    const { spawn } = await import('node:child_process');
    const { once } = await import('node:events');
    const script = 'read first; read second; echo "got $second"';
    const run = () => once(spawn('sh', ['-c', script], { stdio: 'inherit' }), 'close');
    const [child] = c.withScreen(() => [c.suspend(run)]);
    console.log('closed');
    await child;
  };
  const launcher = ['sh', '-c', '"$@"; read line', 'sh'];
  const terminal = await spawnChecked(t, [...launcher, ...commandFor(outlived)]);
  await terminal.waitFor('closed');
  terminal.send('a\rb\rc\r');
  assert.deepEqual(await terminal.exited, exitCode(0));
  assert.match(terminal.text(), /got b/);
});
