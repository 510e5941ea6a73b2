// Terminals that count columns in different ways.
import { execFileSync, spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import xterm from '@xterm/headless';
import { scratchFolder } from './screen.ts';

const require = createRequire(import.meta.url);
const { Unicode11Addon } = require('@xterm/addon-unicode11');
// The add-on reads its table from the start of a Buffer's memory. From a pooled one, it takes
// every emoji for narrow.
const { poolSize } = Buffer;
Buffer.poolSize = 0;
const { UnicodeGraphemesAddon } = require('@xterm/addon-unicode-graphemes');
Buffer.poolSize = poolSize;

/** The emulator's buffer once `output` has been shown, counting by `11` or `15-graphemes`. */
export async function bufferShown(counting: string, output: string, rows: number, cols: number) {
  const emulator = new xterm.Terminal({ rows, cols, allowProposedApi: true });
  emulator.loadAddon(counting === '11' ? new Unicode11Addon() : new UnicodeGraphemesAddon());
  emulator.unicode.activeVersion = counting;
  await new Promise((resolve) => emulator.write(output, resolve));
  return emulator.buffer.active;
}

/** The cells of each row of that buffer. */
export async function cellsShown(counting: string, output: string, rows: number, cols: number) {
  const active = await bufferShown(counting, output, rows, cols);
  return Array.from({ length: rows }, (_, y) =>
    Array.from({ length: cols }, (_, x) => {
      const cell = active.getLine(active.baseY + y).getCell(x);
      return cell.getChars() || (cell.getWidth() === 0 ? '' : ' ');
    }),
  );
}

export const lacksTmux = spawnSync('tmux', ['-V']).status !== 0 && 'tmux is not installed';

/** The rows of a tmux of the test's own, once it has shown `output`. */
export async function rowsInTmux(t, output: string, rows: number, cols: number) {
  const folder = scratchFolder(t);
  const tmux = (...args) =>
    execFileSync('tmux', ['-u', '-f', '/dev/null', '-S', join(folder, 'socket'), ...args], {
      encoding: 'utf8',
      cwd: folder,
      env: { PATH: process.env.PATH, LANG: 'C.UTF-8' },
    });
  writeFileSync(join(folder, 'output'), `${output}\x1b]2;shown\x07`);
  tmux('new', '-d', '-x', `${cols}`, '-y', `${rows}`, 'stty raw -echo; cat output; exec cat');
  try {
    while (tmux('display', '-p', '#{pane_title}') !== 'shown\n')
      await pause(10, 0, { signal: t.signal });
    return tmux('capture-pane', '-p').split('\n').slice(0, rows);
  } finally {
    tmux('kill-server');
  }
}
