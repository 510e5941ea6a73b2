// What a program prints inside withScreen waits for the shell.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { startApp } from '../support/pty.ts';
import { commandFor, exitCode, spawn, spawnChecked } from '../support/spawn.ts';

async function app(c, { state, options }) {
  await c.withScreen(async () => {
    console.log('one');
    console.error('two é');
    process.stdout.write('three\n');
    c.mvaddstr(5, 0, 'ready');
    c.refresh();
    while (state === 'busy');
    for (;;) {
      const key = state === 'blocked' ? c.get_wch() : (await c.nextEvent()).text;
      if (key === 'q') return;
      if (key === 'x') process.exit(3);
      if (key === 't') await new Promise(() => setImmediate(() => JSON.parse('{')));
      if (key === 'e') c.endwin();
      if (key === 'e') console.log('between');
      if (key === 's') c.suspend(() => console.log('between'));
      c.refresh();
      console.log('four');
      c.addstr(' again');
    }
  }, options);
}

async function started(t, state) {
  const pty = startApp(t, app, { argument: { state } });
  await pty.shows('ready');
  assert.doesNotMatch(pty.output.toString(), /one|two|three/);
  return pty;
}

describe('held output is printed in order', { concurrency: 3 }, () => {
  for (const [state, ending, status, rest = /^$/] of [
    ['awaiting', 'q', 0],
    ['awaiting', 'x', 3],
    ['awaiting', 't', 1, /SyntaxError/],
    ['awaiting', 'SIGHUP', 'SIGHUP'],
    ['blocked', 'SIGTERM', 'SIGTERM'],
    ['busy', '\x03', 'SIGINT'],
    ['busy', 'SIGABRT', 'SIGABRT'],
  ]) {
    test(`on ${JSON.stringify(ending)} while ${state}`, async (t) => {
      const pty = await started(t, state);
      if (ending.startsWith('SIG')) await pty.kill(ending);
      else pty.send(ending);
      assert.deepEqual(await pty.ended(), { status, modesRestored: true });
      const [, after] = pty.output.toString().split('one\r\ntwo é\r\nthree\r\n');
      assert.match(after, rest);
      if (status !== 1) assert.equal(pty.text().trim(), 'one\ntwo é\nthree');
    });
  }

  for (const [way, key] of Object.entries({ endwin: 'e', suspend: 's' })) {
    test(`at ${way}, and held again afterwards`, async (t) => {
      const terminal = await spawn(t, commandFor(app, { state: 'awaiting' }));
      await terminal.waitFor('ready');
      assert.doesNotMatch(terminal.output(), /one|two|three/);
      terminal.send(key);
      await terminal.waitFor('ready again');
      assert.doesNotMatch(terminal.output(), /four/);
      terminal.send('q');
      await terminal.exited;
      assert.equal(terminal.text().trim(), 'one\ntwo é\nthree\nbetween\nfour');
    });
  }

  test('at Ctrl-Z, and only once', async (t) => {
    const pty = await started(t, 'blocked');
    pty.send('\x1a');
    await pty.stopped();
    assert.equal(pty.text().trim(), 'one\ntwo é\nthree');
    pty.control('fg');
    await pty.shows('ready');
    pty.send('kq');
    await pty.ended();
    assert.equal(pty.text().trim(), 'one\ntwo é\nthree\nfour');
  });
});

test('every kind of write is held and completes, and bare sequences go straight out', async (t) => {
  const app = async (c) => {
    const { stdout } = process;
    const kept = stdout.write.bind(stdout);
    await c.withScreen(async () => {
      const reused = Buffer.from('buffer ');
      const accepted = stdout.write(reused);
      reused.fill('x');
      await new Promise((resolve) => stdout.write('68657820', 'hex', resolve));
      for (const byte of Buffer.from('界 ')) stdout.write(Uint8Array.of(byte));
      stdout.cork();
      kept('corked ');
      kept(`${accepted} `);
      stdout.uncork();
      stdout.write('\x1b]2;at once\x07\x1b[5 q');
      stdout.write(Buffer.from('\x1bPtmux;\x1b\x1b]52;c;eA==\x07\x1b\\'));
      for (const part of ['\x1b]2;', 'in parts', '\x07', '\x1b[1mbold\x1b[m\n']) stdout.write(part);
      process.emitWarning('careful');
      await new Promise(setImmediate);
    });
    console.log(Object.hasOwn(stdout, '_write'));
  };
  const terminal = await spawnChecked(t, commandFor(app));
  assert.deepEqual(await terminal.exited, exitCode(0));
  const [during, after] = terminal.output().split('\x1b[?1049l');
  assert.match(during, /at once.*tmux;/);
  assert.match(after, /\x1b\]2;in parts\x07/);
  assert.match(terminal.text(), /^buffer hex 界 corked true bold\n.*Warning: careful\n.*\nfalse/);
});

test("a spinner's erasing is held with its text, and a moved cursor is put back", async (t) => {
  const app = (c) =>
    c.withScreen(async () => {
      c.addstr('first\nsecond');
      c.refresh();
      for (const part of ['spin', '\x1b[1G', '\x1b[2K', 'done\n']) process.stdout.write(part);
      console.clear();
      await new Promise(setImmediate);
      c.addstr(' third');
      c.getch();
    });
  const terminal = await spawn(t, commandFor(app));
  await terminal.waitFor('third');
  assert.equal(terminal.text().trim(), 'first\nsecond third');
  terminal.send('q');
  await terminal.exited;
  assert.equal(terminal.text().trim(), 'done');
});

test('holdOutput: false holds nothing', async (t) => {
  const terminal = await spawn(t, commandFor(app, { options: { holdOutput: false } }));
  await terminal.waitFor('ready');
  assert.match(terminal.output(), /one.*two.*three/s);
});

test('a stream that is redirected passes straight through', async (t) => {
  const script = '{ "$@" 2>&1 >&3 | sed "s/^/piped /;q"; } 3>&1';
  const terminal = await spawn(t, ['sh', '-c', script, 'sh', ...commandFor(app, {})]);
  for (const text of ['piped two', 'ready'])
    await terminal.waitFor(() => terminal.output().includes(text));
  assert.doesNotMatch(terminal.output(), /one|three/);
});

test('past the bound the oldest lines go, and a notice counts them', async (t) => {
  const [lines, length] = [1500, 4000];
  const flood = (c, [lines, length]) =>
    c.withScreen(() => {
      // NUL costs the emulator least.
      for (let line = 0; line < lines; line++) console.log(`${line}`.padEnd(length - 1, '\0'));
      process.kill(process.pid, 'SIGTERM');
      for (;;);
    });
  const terminal = await spawn(t, commandFor(flood, [lines, length]));
  assert.equal((await terminal.exited).signal, 'SIGTERM');
  const [, dropped, rest] = /\[ncursesw: (\d+) bytes.* dropped\]\r\n(.*)/s.exec(terminal.output());
  const first = dropped / length;
  assert.ok(first > 0);
  assert.deepEqual(
    rest.match(/\d+/g).map(Number),
    Array.from({ length: lines - first }, (_, index) => first + index),
  );
});
