import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { test } from 'node:test';
import { ROOT } from '../support/compile.ts';
import { startApp } from '../support/pty.ts';
import { KEYS, SYNTAX, Values } from './values.ts';
import { commandFor, exitCode, spawn, spawnChecked } from '../support/spawn.ts';

/** Repaints everything for ever, or for a number of frames. */
function painter(c, frames) {
  c.initscr();
  for (let frame = 0; frame !== frames; frame++) {
    for (let y = 0; y < c.LINES; y++) c.mvaddstr(y, 0, `frame ${frame} `.repeat(6));
    c.clearok(c.stdscr, true);
    c.refresh();
  }
  c.endwin();
  console.log('painted');
}

test('a terminal that closes in mid-frame ends the program by SIGHUP', async (t) => {
  const pty = startApp(t, painter, { argument: -1 });
  await pty.shows('frame');
  pty.control('hangup');
  assert.equal((await pty.ended()).status, 'SIGHUP');
});

test('a program that outlives its terminal can go on drawing', async (t) => {
  const pty = startApp(t, (c) => {
    let framesLeft = Infinity;
    process.on('SIGHUP', () => (framesLeft = 50));
    c.initscr();
    while (framesLeft-- > 0) {
      c.mvprintw(0, 0, 'frame %f', Math.random());
      c.refresh();
      c.napms(1);
    }
    process.exitCode = 7;
  });
  await pty.shows('frame');
  pty.control('hangup');
  assert.equal((await pty.ended()).status, 7);
});

test('a reader that stalls loses nothing', async (t) => {
  const pty = startApp(t, painter, { argument: 1000 });
  await pty.shows('frame');
  await pty.stall();
  pty.control('resume');
  assert.deepEqual(await pty.ended(), { status: 0, modesRestored: true });
  const seen = pty.output.toString().match(/frame \d+ /g);
  assert.equal(
    seen.length + pty.output.toString().match(/frame \d+(?=[^ \d])/g).length,
    1000 * 24 * 6,
  );
});

test('SIGTERM ends a program whose reader has stalled', async (t) => {
  const pty = startApp(t, painter, { argument: -1 });
  await pty.shows('frame');
  await pty.stall();
  await pty.kill('SIGTERM');
  assert.deepEqual(await pty.ended(), { status: 'SIGTERM', modesRestored: true });
});

for (const holdOutput of [true, false]) {
  test(`with holdOutput ${holdOutput}, noise printed in any state arrives once, in order`, async (t) => {
    const values = new Values(1);
    const steps = Array.from({ length: 300 }, (_, n) => [
      values.pick(['stdout', 'stderr']),
      `${values.join([...KEYS, ...SYNTAX.ansi], 4)}«${n}»`,
      values.pick([...Array(20).fill('refresh'), 'endwin', 'suspend']),
    ]);
    const app = (c, { steps, holdOutput }) =>
      c.withScreen(
        () => {
          for (const [stream, text, action] of steps) {
            const print = () => process[stream].write(text);
            if (action === 'suspend') {
              c.suspend(print);
            } else {
              c[action]();
              print();
            }
          }
          c.refresh();
          process.stdout.write('«last»');
        },
        { holdOutput },
      );
    const terminal = await spawnChecked(t, commandFor(app, { steps, holdOutput }));
    assert.deepEqual(await terminal.exited, exitCode(0));
    const output = terminal.output();
    assert.deepEqual(
      output.match(/«\d+»/g),
      steps.map((_, n) => `«${n}»`),
    );
    assert.equal(output.indexOf('«last»') > output.lastIndexOf('\x1b[?1049l'), holdOutput);
  });
}

for (const wait of ['getch', 'nextEvent']) {
  test(`a storm of resizes in ${wait} ends at the last size, and loses no key`, async (t) => {
    const app = async (c, wait) => {
      c.slk_init(3);
      c.initscr();
      c.cbreak();
      c.noecho();
      c.derwin(c.newwin(10, 30, 5, 5), 4, 10, 3, 15);
      for (let keys = 0; ;) {
        c.erase();
        c.mvprintw(0, 0, '%dx%d %d keys', c.LINES, c.COLS, keys);
        const input = await c[wait]();
        if (input === 107 || input.name === 'k') keys++;
      }
    };
    const terminal = await spawn(t, commandFor(app, wait));
    await terminal.waitFor('0 keys');
    for (let n = 0; n < 500; n++) {
      terminal.resize(1 + ((n * 7) % 40), 1 + ((n * 13) % 120));
      terminal.send('k');
      await new Promise(setImmediate);
    }
    terminal.resize(24, 80);
    await terminal.waitFor('22x80 500 keys');
  });
}

test('1,000 screens leave no descriptor, listener or handle behind', () => {
  const app = async (c) => {
    const { readdirSync } = await import('node:fs');
    const { openTerminal } = await import('ncursesw/testing');
    const heldAfter = async (cycles) => {
      for (let n = 0; n < cycles; n++) {
        const terminal = openTerminal({ rows: 4, cols: 10 });
        terminal.send('k');
        await c.withScreen(() => c.nextEvent(c.newwin(1, 1, 0, 0)));
        terminal.close();
      }
      await new Promise(setImmediate);
      const listeners = process.eventNames().map((name) => [name, process.listenerCount(name)]);
      return [readdirSync('/dev/fd').length, listeners, process.getActiveResourcesInfo()];
    };
    console.log(JSON.stringify([await heldAfter(1), await heldAfter(1000)]));
  };
  const [command, ...args] = commandFor(app);
  const [before, after] = JSON.parse(execFileSync(command, args, { cwd: ROOT, timeout: 120_000 }));
  assert.deepEqual(after, before);
});

test('what is past the limits is refused before it takes memory', () => {
  const app = async (c) => {
    const form = await import('ncursesw/form');
    const menu = await import('ncursesw/menu');
    const { openTerminal } = await import('ncursesw/testing');
    openTerminal();
    c.initscr();
    const outcomes = [
      () => c.newpad(32767, 32767),
      () => c.newwin(1e9, 1, 0, 0),
      () => c.wresize(c.stdscr, 30000, 30000),
      () => c.resizeterm(30000, 30000),
      () => c.printw('%1000000000d', 1),
      () => c.printw('%*s', 1e9, ''),
      () => c.printw('%.1000000000f', 1),
      () => c.tparm('%p1%1000000000d', 1),
      () => c.tputs('$<1000000000>', 1, () => 0),
      () => form.new_field(30000, 30000, 0, 0, 0, 0),
      () => form.new_field(1, 1, 0, 0, 0, 1e9),
      () => menu.new_menu(Array(1e9)),
    ].map((call) => {
      try {
        return `${call} gave ${call()}`;
      } catch (error) {
        return error.name;
      }
    });
    console.log(...new Set(outcomes));
  };
  const capped = ['-c', 'ulimit -d 500000 && exec "$@"', 'sh', ...commandFor(app)];
  const { stdout, stderr } = spawnSync('sh', capped, {
    cwd: ROOT,
    encoding: 'utf8',
    timeout: 60_000,
  });
  assert.equal(stdout, 'RangeError\n', stderr);
});
