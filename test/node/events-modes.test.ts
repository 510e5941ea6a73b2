import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { test } from 'node:test';
import { ROOT } from '../support/compile.ts';
import { start, startApp } from '../support/pty.ts';
import { scratchFolder } from '../support/screen.ts';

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

const skip = spawnSync('tmux', ['-V']).status !== 0 && 'tmux is not installed';

test(
  'the example names keys and clicks through a real tmux, with a wrong TERM',
  { skip },
  async (t) => {
    let socket = '';
    t.after(() => spawnSync('tmux', ['-S', socket, 'kill-server']));
    socket = join(scratchFolder(t), 'tmux');
    const app = ['env', 'TERM=screen', process.execPath, '--import', 'tsx', 'examples/keys.ts'];
    const pty = start(
      t,
      ['tmux', '-S', socket, '-f', '/dev/null', 'new-session', '-c', ROOT, ...app],
      { cols: 320 },
    );
    await pty.shows('q quits');
    spawnSync('tmux', ['-S', socket, 'send-keys', 'C-Right', 'S-F5', 'M-Up', 'KP1']);
    await pty.shows(/"right".*ctrl=true\n.*"f5".*shift=true\n.*"up".*alt=true\n.*name="1"/);
    pty.send('\x1b[<0;301;3M\x1b[<32;302;3M');
    await pty.shows(/x=300 y=2.*"press".*\n.*x=301.*"move" button=1/);
    pty.send('\x1b[<0;302;3mq');
    assert.equal((await pty.ended()).status, 0);
  },
);
