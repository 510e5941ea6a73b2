import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { test } from 'node:test';
import * as c from 'ncursesw';
import { exitCode, lineOf, spawnExample } from '../support/spawn.ts';

test(
  'it updates, sorts, follows the mouse and resizes',
  { skip: !existsSync('/proc/self/stat') },
  async (t) => {
    const terminal = await spawnExample(t, 'monitor');
    const pids = () => [2, 3, 4].map((y) => Number.parseInt(lineOf(terminal, y)));
    await terminal.waitFor(/sample [2-9].*Quit/s);
    await terminal.press('f1');
    await terminal.waitFor(
      () => lineOf(terminal, 1).includes('PID↓') && pids()[0] < pids()[1] && pids()[1] < pids()[2],
    );
    await terminal.click(23, 1);
    await terminal.waitFor(() => lineOf(terminal, 23).includes('PID↑') && pids()[0] > pids()[1]);
    await terminal.press('f1');
    await terminal.click(2, 4);
    await terminal.waitFor(() => terminal.cell(2, 0).attrs === c.A_REVERSE);
    terminal.resize(1, 1);
    terminal.resize(12, 76);
    await terminal.waitFor(
      () => lineOf(terminal, 0).includes('76x11') && lineOf(terminal, 11).includes('Quit'),
    );
    await terminal.press('f8');
    assert.deepEqual(await terminal.exited, exitCode(0));
  },
);
