import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ROOT } from '../support/compile.ts';
import { startApp } from '../support/pty.ts';
import { exitCode, spawn } from '../support/spawn.ts';
import { lacksTmux, privateTmux } from '../support/tmux.ts';

test('modes follow their loops, endwin, Ctrl-Z and a fatal signal', async (t) => {
  const pty = startApp(t, async (c) => {
    c.initscr();
    setInterval(() => 0, 1000);
    for await (const { text } of c.events({ focus: true })) {
      if (text === 'm') c.mousemask(c.BUTTON1_PRESSED);
      if (text !== 'l') continue;
      for await (const inner of c.events({ mouse: 'move' })) {
        if (inner.text !== 'e') break;
        const resumed = new Promise((resolve) => process.once('SIGUSR2', resolve));
        c.endwin();
        await resumed;
      }
    }
  });
  const modesAre = (mouse, focus) =>
    pty.until(() => {
      const { mouseTrackingMode, sendFocusMode } = pty.emulator.modes;
      return mouseTrackingMode === mouse && sendFocusMode === focus;
    }, `${mouse} ${focus}`);
  await modesAre('none', true);
  for (const [act, mouse, focus] of [
    [() => pty.send('l'), 'any', true],
    [() => pty.kill('SIGTSTP').then(() => pty.stopped()), 'none', false],
    [() => pty.control('fg'), 'any', true],
    [() => pty.send('x'), 'none', true],
    [() => pty.send('ml'), 'any', true],
    [() => pty.send('x'), 'vt200', true],
    [() => pty.send('le'), 'none', false],
    [() => pty.kill('SIGUSR2'), 'any', true],
    [() => pty.kill('SIGTERM'), 'none', false],
  ]) {
    await act();
    await modesAre(mouse, focus);
  }
  assert.equal((await pty.ended()).status, 'SIGTERM');
});

test(
  'the example names keys and clicks through a real tmux, with a wrong TERM',
  { skip: lacksTmux },
  async (t) => {
    const { tmux, command } = privateTmux(t);
    const app = ['env', 'TERM=screen', process.execPath, '--import', 'tsx', 'examples/keys.ts'];
    const terminal = await spawn(t, [...command, 'new-session', '-c', ROOT, ...app], { cols: 320 });
    await terminal.waitFor('q quits');
    tmux('send-keys', 'C-Right', 'S-F5', 'M-Up', 'KP1');
    await terminal.waitFor(/"right".*ctrl=true\n.*"f5".*shift=true\n.*"up".*alt=true\n.*name="1"/);
    terminal.send('\x1b[<0;301;3M\x1b[<32;302;3M');
    await terminal.waitFor(/x=300 y=2.*"press".*\n.*x=301.*"move" button=1/);
    terminal.send('\x1b[<0;302;3mq');
    assert.deepEqual(await terminal.exited, exitCode(0));
  },
);
