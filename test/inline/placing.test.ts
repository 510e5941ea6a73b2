// Where an inline screen opens, and what it leaves.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { test } from 'node:test';
import * as c from 'ncursesw';
import { openTerminal } from 'ncursesw/testing';
import { scratchFolder } from '../support/screen.ts';
import { commandFor, spawn } from '../support/spawn.ts';
import { lacksTmux } from '../support/tmux.ts';
import { fill, numbered, startInline } from './support.ts';

const FRAME = numbered('row', 3);

for (const term of ['xterm-256color', 'linux', 'vt100', 'screen', 'tmux-256color']) {
  test(`on ${term} it opens at the cursor, and is erased at the end`, async (t) => {
    const { terminal, run, shows } = await startInline(t, { inline: 3 }, { term });
    await run(fill);
    await shows(['above', ...FRAME]);
    assert.equal(terminal.text().split('\n')[0], 'above');
    await run(() => 'return');
    await shows(['above', 'exit 0']);
    assert.deepEqual(terminal.modes(), []);
    terminal.send('x'.repeat(41));
    await shows(['above', 'exit 0', 'x'.repeat(40), 'x']);
  });
}

test('after text on the same row it opens on the next, and scrolls only as far as it must', async (t) => {
  const { terminal, run, shows } = await startInline(
    t,
    { inline: 3 },
    { before: 'seq 8; printf Pick:' },
  );
  await run((c) => (c.addstr('top'), c.refresh()));
  await shows([...'12345678', 'Pick:', 'top']);
  assert.equal(terminal.text(), [...'345678', 'Pick:', 'top', '', ''].join('\n'));
});

test('more rows than the terminal has are cut to fit, and come back as it grows', async (t) => {
  const { run, shows, resize } = await startInline(t, { inline: 12 });
  await run(fill);
  await shows(['above', ...numbered('row', 10)]);
  resize(20, 40);
  assert.deepEqual(await run((c) => c.nextEvent()), { type: 'resize', rows: 12, cols: 40 });
});

test('resizeterm makes it taller and shorter, with its soft labels', async (t) => {
  const setUp = (c) => c.slk_init(0);
  const { run, shows } = await startInline(t, { inline: 3 }, { setUp, before: 'seq 6' });
  await run((c) => (c.slk_set(1, 'Help', 0), c.slk_refresh()));
  for (const [asked, rows] of [
    [3, 3],
    [7, 7],
    [2, 2],
    [99, 10],
    [4, 4],
  ]) {
    await run((c, rows) => c.resizeterm(rows, c.COLS), asked);
    await run(fill);
    await shows([...'123456', ...numbered('row', rows - 1), 'Help']);
  }
});

test(
  'on the first row of a real tmux, erasing it saves no copy',
  { skip: lacksTmux },
  async (t) => {
    const { run, shows } = await startInline(t, { inline: 3 }, { tmux: true, before: ':' });
    await run(fill);
    await run((c) => c.resizeterm(2, c.COLS));
    await run(fill);
    await shows(numbered('row', 2));
    await run(() => 'return');
    await shows(['exit 0']);
  },
);

const ENDINGS = {
  return: [() => 'return', 0],
  exit: [() => process.exit(3), 3],
  endwin: [(c) => (c.endwin(), 'return'), 0],
  'a throw': [
    () => {
      process.on('uncaughtException', () => process.exit(4));
      throw new Error();
    },
    4,
  ],
  'a signal while it blocks': [(c) => (process.kill(process.pid, 'SIGINT'), c.napms(60_000)), 130],
};

for (const [name, [end, status]] of Object.entries(ENDINGS)) {
  for (const keepFrame of [false, true]) {
    test(`${name} ${keepFrame ? 'keeps' : 'erases'} the frame`, async (t) => {
      const { terminal, run, shows } = await startInline(
        t,
        { inline: 3, keepFrame },
        { before: 'seq 9' },
      );
      await run(fill);
      await run((c) => (c.move(1, 2), c.refresh()));
      await run(end);
      await shows([...'123456789', ...(keepFrame ? FRAME : []), `exit ${status}`]);
      assert.deepEqual(terminal.modes(), []);
    });
  }
}

test('Ctrl-C in the middle of drawing and logging erases exactly the frame', async (t) => {
  for (let round = 0; round < 4; round++) {
    const { terminal, run, rows } = await startInline(t, { inline: 8 }, { cols: 200 });
    const running = run((c) => {
      for (let n = 1; ; n++) {
        for (let cell = 0; cell < 1500; cell++)
          c.mvaddch((cell / 200) | 0, cell % 200, 97 + ((cell * n) % 7));
        c.move(n % 8, 0);
        c.refresh();
        console.log(`log ${n}`);
      }
    });
    await terminal.waitFor('log 20', { scrollback: true });
    terminal.send('\x03');
    await running;
    await terminal.waitFor('exit 130');
    const shown = rows();
    assert.deepEqual(shown, ['above', ...numbered('log', shown.length - 2), 'exit 130']);
  }
});

test('after suspend and endwin it opens under what was printed', async (t) => {
  const { run, shows } = await startInline(t, { inline: 3, keepFrame: true });
  await run(fill);
  await run((c) => c.suspend(() => (process.stdout.write('one\ntwo'), c.refresh())));
  await shows(['above', 'one', 'two', ...FRAME]);
  await run((c) => (c.endwin(), console.log('three'), c.refresh()));
  await shows(['above', 'one', 'two', ...FRAME, 'three', ...FRAME]);
  await run(
    (c) => (c.endwin(), process.stdout.write('four'), c.timeout(0), c.addstr('!'), c.getch()),
  );
  await shows([
    'above',
    'one',
    'two',
    ...FRAME,
    'three',
    ...FRAME,
    'four',
    'row 1',
    'row 2',
    'row 3!',
  ]);
});

test('Ctrl-Z erases it, and fg opens it under the shell', async (t) => {
  const app = (c) =>
    c.withScreen(
      () => {
        c.addstr('one\ntwo\nthree');
        while (c.getch() !== 113);
      },
      { inline: 3, keepFrame: true },
    );
  const [node, ...args] = commandFor(app);
  const env = { PS1: '$ ', APP: args.pop() };
  const terminal = await spawn(t, ['bash', '--norc'], { env, cols: 200, rows: 5 });
  await terminal.waitFor('$ ');
  terminal.send(`${node} ${args.join(' ')} "$APP"\r`);
  await terminal.waitFor('three');
  await terminal.press('ctrl+z');
  await terminal.waitFor(/Stopped.*\n\$/);
  terminal.send('fg\r');
  await terminal.waitFor('three');
  await terminal.press('q');
  await terminal.waitFor('three\n$ ');
  assert.match(
    terminal.text({ scrollback: true }),
    /"\$APP"\n\n\[1\].*\n\$ fg\n.*\none\ntwo\nthree\n\$$/,
  );
});

test('mouse positions are relative to it, also after it has moved', async (t) => {
  const { terminal, run } = await startInline(t, { inline: 3 });
  await run(fill);
  await run((c) => void (globalThis.loop = c.events({ mouse: 'buttons' })));
  const click = async (text) => {
    const pressed = run(async () => {
      for (;;) {
        const { value } = await globalThis.loop.next();
        if (value.action === 'press') return [value.y, value.x];
      }
    });
    await terminal.waitFor(() => terminal.modes().includes('mouse'));
    await terminal.click(text);
    return pressed;
  };
  assert.deepEqual(await click(/(?<=row )2/), [1, 4]);
  assert.deepEqual(await click('above'), [-1, 0]);
  await run(() => console.log('a\nb\nc'));
  await terminal.waitFor('c\nrow 1\nrow 2\nrow 3');
  assert.deepEqual(await click('row 3'), [2, 0]);
  await run(() => globalThis.loop.return());
  await run((c) => c.mousemask(c.BUTTON1_PRESSED));
  const read = run((c) => [c.getch() === c.KEY_MOUSE, c.getmouse().y]);
  await terminal.click('row 2');
  assert.deepEqual(await read, [true, 1]);
});

/** The test's own thread answers queries, so nothing is answered while this blocks it. */
function blockUntil(isDone) {
  while (!isDone()) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
}

test('with no reply in time it opens at the bottom, and the late reply is no key', async (t) => {
  const opened = `${scratchFolder(t)}/opened`;
  const app = (c, opened) =>
    c.withScreen(
      () => {
        c.addstr('keys: ');
        c.refresh();
        process.getBuiltinModule('node:fs').writeFileSync(opened, '');
        for (;;) c.addstr(c.keyname(c.getch()));
      },
      { inline: 2 },
    );
  const terminal = await spawn(
    t,
    ['sh', '-c', 'printf above; exec "$@"', 'sh', ...commandFor(app, opened)],
    { rows: 6 },
  );
  blockUntil(() => existsSync(opened));
  await terminal.press('x');
  await terminal.waitFor('x');
  assert.equal(terminal.text(), 'above\n\n\n\nkeys: x\n');
});

test('under openTerminal, keys typed before the reply are kept', async () => {
  using terminal = openTerminal({ rows: 10, cols: 20, env: {} });
  terminal.send('ab');
  const app = c.withScreen(
    async () => {
      c.addstr('ready');
      const seen = [];
      for await (const event of c.events({ mouse: 'buttons' })) {
        if (seen.push(event.name ?? event.y) === 3) return seen;
      }
    },
    { inline: 3 },
  );
  await terminal.waitFor('ready');
  assert.equal(terminal.text(), 'ready\n\n');
  await terminal.click(2, 0);
  assert.deepEqual(await app, ['a', 'b', 2]);
  // The query was answered, so the screen did not have to go to the bottom.
  assert.doesNotMatch(terminal.output(), /9999B/);
});

for (const term of ['vt52', 'ansi']) {
  test(`${term} cannot have one, and gets the full screen`, () => {
    using terminal = openTerminal({ term, rows: 10, cols: 20 });
    assert.equal(
      c.withScreen(() => c.LINES, { inline: 3 }),
      10,
    );
    assert.doesNotMatch(terminal.output(), /\[6n/);
  });
}

test('it combines with useModernTerminal', async (t) => {
  const setUp = (c) =>
    c.useModernTerminal({ trueColor: true, sync: true, keys: true, highlights: true });
  const { terminal, run, shows } = await startInline(t, { inline: 2 }, { setUp });
  await run((c) => (c.addAnsi(c.stdscr, '\x1b[9;38;2;1;2;3mhi'), c.refresh(), console.log('log')));
  await shows(['above', 'log', 'hi']);
  assert.deepEqual([terminal.cell(2, 0).fg, terminal.cell(2, 0).attrs], [0x010203, c.A_STRIKEOUT]);
  await terminal.press('ctrl+c');
  await shows(['above', 'log', 'exit 130']);
  assert.deepEqual(terminal.modes(), []);
});

test('bad options are refused before anything is written', () => {
  using terminal = openTerminal();
  const open = (options) => () => c.withScreen(() => 0, options);
  assert.throws(open({ inline: 0 }), /^RangeError: withScreen: options.inline/);
  assert.throws(open({ inline: true }), /^TypeError: withScreen: options.inline/);
  assert.throws(open({ inline: 2, keepFrame: 'yes' }), /^TypeError: withScreen: options.keepFrame/);
  assert.throws(open({ tty: 'yes' }), /^TypeError: withScreen: options.tty/);
  assert.equal(terminal.output(), '');
});

test('panels, a menu and a form work in it', async (t) => {
  const { terminal, run, shows } = await startInline(t, { inline: 4 });
  await run(async (c) => {
    const require = process.getBuiltinModule('node:module').createRequire(`${process.cwd()}/`);
    const [p, m, f] = ['panel', 'menu', 'form'].map((name) => require(`ncursesw/${name}`));
    const [left, right] = [c.newwin(4, 8, 0, 0), c.newwin(1, 6, 3, 10)];
    const menu = m.new_menu(['one', 'two', 'three'].map((name) => m.new_item(name, '')));
    const form = f.new_form([f.new_field(1, 5, 0, 0, 0, 0)]);
    m.set_menu_win(menu, left);
    m.set_menu_sub(menu, left);
    f.set_form_sub(form, right);
    [left, right].forEach((win) => p.new_panel(win));
    m.post_menu(menu);
    f.post_form(form);
    f.form_driver(form, 120);
    c.mousemask(c.BUTTON1_CLICKED);
    globalThis.show = () => (p.update_panels(), c.doupdate());
    globalThis.click = () => m.menu_driver(menu, c.getch());
    globalThis.show();
  });
  await shows(['above', '-one', ' two', ' three', '          x']);
  const clicked = run(() => (globalThis.click(), globalThis.show()));
  await terminal.click('three');
  await clicked;
  await shows(['above', ' one', ' two', '-three', '          x']);
});

test('a signal ends it even when the terminal has stopped reading', async (t) => {
  const app = (c) =>
    c.withScreen(
      () => {
        for (;;) console.log('x'.repeat(1000));
      },
      { inline: 2 },
    );
  const terminal = await spawn(t, commandFor(app));
  await terminal.waitFor('xxx');
  terminal.send('\x13');
  await terminal.settled();
  terminal.kill();
  assert.deepEqual(await terminal.exited, { code: null, signal: 'SIGTERM' });
});

for (const [what, finish, expected] of [
  ['returns to its column', () => 0, 'left right'],
  ['stays below a log', () => console.log('log'), 'left\nlog\nright'],
  ['returns after endwin and a refresh too', (c) => c.endwin() + c.refresh(), 'left right'],
]) {
  test(`the cursor of an inline screen that opens in mid-line ${what}`, async (t) => {
    const app = `(c) => c.withScreen(() => (c.addstr('frame'), c.refresh(), (${finish})(c)), { inline: 2 })`;
    const script = 'printf "left "; "$@"; echo right; exec cat';
    const terminal = await spawn(t, ['sh', '-c', script, 'sh', ...commandFor(app)]);
    await terminal.waitFor('right');
    assert.equal(terminal.text().trimEnd(), expected);
  });
}

for (const before of ['', 'left']) {
  test(`echochar resumes it on the first free row after "${before}"`, async (t) => {
    const { run, shows } = await startInline(t, { inline: 1 });
    await run((c, before) => {
      c.endwin();
      process.stdout.write(before);
      c.echochar('x');
    }, before);
    await shows(['above', before, 'x'].filter(Boolean));
  });
}
