import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';
import * as c from 'ncursesw';
import { ROOT } from '../support/compile.ts';
import { startApp } from '../support/pty.ts';
import { openScreen } from '../support/screen.ts';
import { commandFor, spawnApp } from '../support/spawn.ts';

const spell = ({ ctrl, alt, shift, name }) =>
  `${ctrl ? 'C-' : ''}${alt ? 'M-' : ''}${shift ? 'S-' : ''}${name}`;

for (const term of ['xterm-256color', 'tmux-256color', 'linux', 'rxvt', 'vt220']) {
  test(`${term}: keys have the same names`, async (t) => {
    const terminal = openScreen(t, { term });
    const keys = {
      kcuu1: 'up',
      kcub1: 'left',
      kbs: 'backspace',
      kf1: 'f1',
      kf10: 'f10',
      knp: 'pagedown',
      kpp: 'pageup',
      kich1: 'insert',
      kdch1: 'delete',
    };
    for (const [capability, name] of Object.entries(keys)) {
      terminal.send(c.tigetstr(capability));
      assert.equal(spell(await c.nextEvent()), name);
    }
  });
}

test('characters, modifiers and unknown sequences', async (t) => {
  const terminal = openScreen(t);
  const keys = [
    ['a', 'a', 'a'],
    ['A', 'S-a', 'A'],
    ['世', '世', '世'],
    [' ', 'space', ' '],
    ['\r', 'enter'],
    ['\t', 'tab'],
    ['\x7f', 'backspace'],
    ['\b', 'backspace'],
    ['\x01', 'C-a'],
    ['\0', 'C-space'],
    ['\x1bx', 'M-x'],
    ['\x1b\x01', 'C-M-a'],
    ['\x1b[Z', 'S-tab'],
    ['\x1b[1;2A', 'S-up'],
    ['\x1b[1;5C', 'C-right'],
    ['\x1b[3;3~', 'M-delete'],
    ['\x1b[1;2P', 'S-f1'],
    ['\x1b[15;5~', 'C-f5'],
    ['\x1bOH', 'home'],
    ['\x1bOM', 'enter'],
    ['\x1b[?99;1z', 'unknown'],
    ['\x1b', 'escape'],
    ['\x1b', 'escape'],
  ];
  terminal.send(keys.map(([bytes]) => bytes).join(''));
  for (const [, name, text = ''] of keys) {
    const event = await c.nextEvent();
    assert.deepEqual([spell(event), event.text], [name, text]);
  }
  terminal.send('\x1bOAă');
  assert.deepEqual(
    [(await c.nextEvent()).code, await c.nextEvent()],
    [
      c.KEY_UP,
      { type: 'key', name: 'ă', text: 'ă', code: 0x103, ctrl: false, alt: false, shift: false },
    ],
  );
});

test('timers run during a wait, which can time out or be aborted', async (t) => {
  const terminal = openScreen(t);
  assert.equal(await c.nextEvent(c.stdscr, { timeout: 10 }), null);
  await assert.rejects(c.nextEvent({ signal: AbortSignal.abort() }), { name: 'AbortError' });
  const controller = new AbortController();
  setTimeout(() => controller.abort(), 5);
  await assert.rejects(c.events(undefined, { signal: controller.signal }).next(), {
    name: 'AbortError',
  });
  setTimeout(() => terminal.send('k'), 5);
  assert.equal((await c.nextEvent()).name, 'k');
  assert.throws(() => c.nextEvent({ timeout: -1 }), RangeError);
  assert.throws(() => c.events({ signal: 1 }), TypeError);
});

test('each event goes to the longest waiter, and ungetch wakes it', async (t) => {
  const terminal = openScreen(t);
  const waits = [c.nextEvent(), c.nextEvent(), c.nextEvent()];
  c.ungetch('a');
  await waits[0];
  terminal.send('bc');
  assert.deepEqual((await Promise.all(waits)).map(spell), ['a', 'b', 'c']);
});

test('sequences and characters stay whole when split, at any byte', async (t) => {
  const terminal = openScreen(t);
  c.set_escdelay(60_000);
  c.mousemask(c.BUTTON4_PRESSED);
  for (const [bytes, expected] of [
    ['\x1b[1;5A', 'up'],
    ['\udcf0\udc9f\udc98\udc80', '😀'],
    ['\x1b[<64;3;4M', 'wheel-up'],
  ]) {
    for (let cut = 1; cut < bytes.length; cut++) {
      const waiting = c.nextEvent();
      terminal.send(bytes.slice(0, cut));
      // With no keys, this only waits until what was sent has been read.
      await terminal.press();
      terminal.send(bytes.slice(cut));
      const event = await waiting;
      assert.equal(event.name ?? event.action, expected);
    }
  }
});

test("a lone Escape does not wait for C's default second, nor stall the loop", async (t) => {
  const app = async (c) => {
    const { openTerminal } = await import('ncursesw/testing');
    openTerminal().send('\x1b');
    c.initscr();
    // Timers fire in order of their times, so this holds however slow the machine is.
    const order = [];
    setTimeout(() => order.push('timer'), 1);
    const late = setTimeout(() => order.push('late'), 900);
    order.push((await c.nextEvent()).name);
    clearTimeout(late);
    console.log(order.join());
  };
  // The kit would set a short delay of its own.
  const terminal = await spawnApp(t, app, { env: { ESCDELAY: undefined } });
  await terminal.waitFor(/^timer,escape$/m);
});

test('mouse events keep their order', async (t) => {
  const terminal = openScreen(t);
  c.mousemask(c.ALL_MOUSE_EVENTS);
  terminal.send('\x1b[<0;1;1M\x1b[<0;1;1m\x1b[<64;2;1M\x1b[<65;3;1M\x1b[<18;4;1M\x1b[<18;5;1m');
  const seen = [];
  for await (const { action, button, x, ctrl } of c.events())
    if (seen.push([action, button, x, ctrl]) === 5) break;
  assert.deepEqual(seen, [
    ['click', 1, 0, false],
    ['wheel-up', 4, 1, false],
    ['wheel-down', 5, 2, false],
    ['press', 3, 3, true],
    ['release', 3, 4, true],
  ]);
});

test('a 1 MB paste is one event, and the mode goes off with the loop', async (t) => {
  const terminal = openScreen(t);
  const line = 'pasted 世界 \x1bOA \x1b[201 text';
  const text = `${line}\n`.repeat(36_000);
  terminal.send(`\x1b[200~${text.replaceAll('\n', '\r')}\x1b[201~k`);
  const seen = [];
  for await (const event of c.events({ paste: true })) if (seen.push(event) === 2) break;
  assert.ok(seen[0].type === 'paste' && seen[0].text === text && Buffer.byteLength(text) > 1e6);
  assert.equal(seen[1].name, 'k');
  assert.match(terminal.output(), /\?2004h.*\?2004l/s);
});

test('a flood of keys loses none, and does not starve timers', async (t) => {
  const terminal = openScreen(t);
  terminal.send(`${'x'.repeat(20_000)}q`);
  let [count, countAtTimer] = [0, Infinity];
  setTimeout(() => (countAtTimer = count));
  for await (const { name } of c.events()) {
    if (name === 'q') break;
    count++;
  }
  assert.ok(count === 20_000 && countAtTimer < count);
});

test('closing the screen or deleting the window ends the stream', async (t) => {
  const terminal = openScreen(t);
  const win = c.newwin(1, 1, 0, 0);
  const [onWindow, onScreen] = [c.nextEvent(win), c.events().next()];
  c.delwin(win);
  assert.equal(await onWindow, null);
  terminal.close();
  assert.equal((await onScreen).done, true);
});

test('the end of input ends the stream, and a finished wait does not keep the process', () => {
  const [node, ...args] = commandFor(async (c) => {
    c.initscr();
    for await (const { name } of c.events()) console.error(name);
    console.error(await c.nextEvent({ timeout: 1e9 }));
  });
  const { stderr, status } = spawnSync(node, args, {
    cwd: ROOT,
    env: { ...process.env, TERM: 'xterm' },
    input: 'a\x1b',
    encoding: 'utf8',
  });
  assert.deepEqual([stderr, status], ['a\nescape\nnull\n', 0]);
});

test('a hang-up ends the stream of a program that outlives it', async (t) => {
  const pty = startApp(t, async (c) => {
    // The end of input may come before the signal, which must not arrive while Node is exiting.
    const waiting = setInterval(() => 0, 1000);
    process.on('SIGHUP', () => clearInterval(waiting));
    c.initscr();
    c.addstr('ready');
    for await (const event of c.events()) c.addstr(event.type);
    process.exitCode = 7;
  });
  await pty.shows('ready');
  pty.control('hangup');
  assert.equal((await pty.ended()).status, 7);
});

test('an idle wait sets no timer, and wakes the event loop for nothing', async (t) => {
  const terminal = await spawnApp(t, async (c) => {
    const { createHook } = await import('node:async_hooks');
    c.initscr();
    const waiting = c.nextEvent();
    await new Promise(setImmediate);
    let callbacks = 0;
    const hook = createHook({ before: () => callbacks++ }).enable();
    const during = await new Promise((resolve) => setTimeout(() => resolve(callbacks), 300));
    hook.disable();
    c.printw('%d callbacks', during);
    c.refresh();
    await waiting;
  });
  await terminal.waitFor(/^\d+ callbacks/);
  assert.ok(parseInt(terminal.text()) <= 3);
});
