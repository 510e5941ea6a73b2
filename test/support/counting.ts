// Terminals that count columns in different ways.
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import xterm from '@xterm/headless';
import { privateTmux } from './tmux.ts';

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

/** The rows of a tmux once it has shown `output`. `flags` go to capture-pane. */
export async function rowsInTmux(t, output: string, rows: number, cols: number, ...flags) {
  const { tmux, folder } = privateTmux(t);
  writeFileSync(join(folder, 'output'), `${output}\x1b]2;shown\x07`);
  tmux('new', '-d', '-x', `${cols}`, '-y', `${rows}`, 'stty raw -echo; cat output; exec cat');
  while (tmux('display', '-p', '#{pane_title}') !== 'shown\n')
    await pause(10, 0, { signal: t.signal });
  const captured = tmux('capture-pane', '-p', ...flags);
  return captured.split('\n').slice(0, rows);
}
