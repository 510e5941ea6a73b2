import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as c from 'ncursesw';
import { startApp } from '../support/pty.ts';
import { sentBy } from '../support/screen.ts';
import { BEGIN, END, MODERN, openModern } from './support.ts';
import { GIVE_UP_MS } from '../support/spawn.ts';

const [PUSH, POP] = ['\x1b[>5u', '\x1b[<u'];
const [CTRL_C, CTRL_Z, CTRL_BACKSLASH] = ['\x1b[99;5u', '\x1b[122;5u', '\x1b[92;5u'];
const depthIn = (sent) => String(sent).split(PUSH).length - String(sent).split(POP).length;

function openKeys(t) {
  const terminal = openModern(t, { wishes: { keys: true } });
  // A key that is lost then fails its test, where it would block the file.
  c.timeout(GIVE_UP_MS);
  return terminal;
}

test('events tell Shift-Enter, Ctrl-I and Escape apart, with no wait', async (t) => {
  const terminal = openKeys(t);
  const seen = [];
  for (const bytes of ['\x1b[13;2u', '\x1b[105;5u', '\t', '\x1b[27u', '\x1b[A']) {
    const pending = c.nextEvent({ signal: AbortSignal.timeout(GIVE_UP_MS) });
    terminal.send(bytes);
    const { name, ctrl, shift } = await pending;
    seen.push(`${ctrl ? 'ctrl+' : ''}${shift ? 'shift+' : ''}${name}`);
  }
  assert.deepEqual(seen, ['shift+enter', 'ctrl+i', 'tab', 'escape', 'up']);
});

test('getch gives what it would without the protocol', (t) => {
  const terminal = openKeys(t);
  c.raw();
  for (const [bytes, ...keys] of [
    ['\x1b[27u[A', 27, 91, 65],
    ['\x1b[97;5u', 1],
    [CTRL_C, 3],
    ['\x1b[1089::99;5u', 3],
    ['\x1b[32;5u', 0],
    ['\x1b[49:33;4u', 27, 33],
    ['\x1b[13;2u', 10],
    ['\x1b[9;2u', c.KEY_BTAB],
    ['\x1b[A', c.KEY_UP],
    ['\x1b[1;129D', c.KEY_LEFT],
    ['\x1b[1;130D', c.KEY_SLEFT],
    ['\x1b[3;129~', c.KEY_DC],
    ['\x1b[P', c.KEY_F(1)],
    ['\x1b[13~', c.KEY_F(3)],
    ['\x1b[57414u', 10],
    ['\x1b[57419u', c.KEY_UP],
    ['\x1b[57441u\x1b[99999999uq', 113],
  ]) {
    terminal.send(bytes);
    assert.deepEqual(
      keys.map(() => c.getch()),
      keys,
      JSON.stringify(bytes),
    );
  }
});

test('getstr and editLine take the keys of the protocol', async (t) => {
  const terminal = openKeys(t);
  terminal.send('no\x1b[117;5uyes\x1b[57400u\x1b[13;2u');
  assert.equal(c.getstr(), 'yes1');
  terminal.send('b\x1b[97;5ua\x1b[57414u');
  assert.equal(await c.editLine(c.stdscr, { signal: AbortSignal.timeout(GIVE_UP_MS) }), 'ab');
});

test("the protocol is off whenever the tty is not the program's, or edits lines", (t) => {
  const terminal = openKeys(t);
  const depths = [depthIn(terminal.output())];
  const note = () => depths.push(depthIn(terminal.output()));
  for (const act of [
    c.endwin,
    c.refresh,
    c.nocbreak,
    c.cbreak,
    c.reset_shell_mode,
    c.reset_prog_mode,
  ]) {
    act();
    note();
  }
  c.suspend(note);
  note();
  assert.deepEqual(depths, [1, 0, 1, 0, 1, 0, 1, 0, 1]);
  assert.ok(sentBy(terminal, () => terminal.close()).startsWith(POP));
});

async function app(c, way) {
  c.useModernTerminal({ keys: true });
  await c.withScreen(async () => {
    c.addstr('ready');
    c.refresh();
    if (way === 'events') for await (const { name } of c.events()) c.addstr(` ${name}`);
    if (way === 'timer') await new Promise((resolve) => setTimeout(resolve, 600_000));
    for (;;) if (way === 'getch') c.getch();
  });
}

for (const [way, key, status] of [
  ['events', CTRL_C, 'SIGINT'],
  ['getch', '\x1b[1089::99;133u', 'SIGINT'],
  ['timer', CTRL_C, 'SIGINT'],
  ['events', '\x1b[99;5:1u', 'SIGINT'],
  ['a busy loop', CTRL_BACKSLASH, 'SIGQUIT'],
]) {
  test(`the tty's keys send ${status} during ${way}, and every mode is switched off`, async (t) => {
    const pty = startApp(t, app, { argument: way, env: MODERN });
    await pty.shows('ready');
    pty.send(key);
    assert.deepEqual(await pty.ended(), { status, modesRestored: true });
    assert.equal(depthIn(pty.output), 0);
    assert.ok(pty.output.lastIndexOf(END) > pty.output.lastIndexOf(BEGIN));
  });
}

test('Ctrl-Z stops the program with the protocol off, and fg brings both back', async (t) => {
  const pty = startApp(t, app, { argument: 'events', env: MODERN });
  await pty.shows('ready');
  pty.send(CTRL_Z);
  assert.ok((await pty.stopped()).modesRestored);
  assert.equal(depthIn(pty.output), 0);
  pty.control('fg');
  await pty.shows('ready');
  pty.send('\x1b[27u');
  await pty.shows('ready escape');
  assert.equal(depthIn(pty.output), 1);
});
