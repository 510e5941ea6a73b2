import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { test } from 'node:test';
import { startExample } from '../support/pty.ts';

test(
  'it updates, sorts, follows the mouse and resizes',
  { skip: !existsSync('/proc/self/stat') },
  async (t) => {
    const pty = startExample(t, 'monitor');
    const pids = () => [2, 3, 4].map((y) => Number.parseInt(pty.line(y)));
    await pty.shows(/sample [2-9].*Quit/s);
    pty.send('\x1bOP');
    await pty.until(
      () => pty.line(1).includes('PID↓') && pids()[0] < pids()[1] && pids()[1] < pids()[2],
    );
    pty.send('\x1b[<0;2;24M\x1b[<0;2;24m');
    await pty.until(() => pty.line(23).includes('PID↑') && pids()[0] > pids()[1]);
    pty.send('\x1bOP\x1b[<0;5;3M');
    await pty.until(() => pty.cell(2, 0).style === 'inverse');
    pty.resize(1, 1);
    pty.resize(12, 76);
    await pty.until(() => pty.line(0).includes('76x11') && pty.line(11).includes('Quit'));
    pty.send('\x1b[19~');
    assert.deepEqual(await pty.ended(), { status: 0, modesRestored: true });
  },
);
