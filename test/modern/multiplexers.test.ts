// What a program's 24-bit colour comes to inside a real GNU screen and tmux, alone and nested.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { scratchFolder } from '../support/screen.ts';
import { commandFor, spawnChecked } from '../support/spawn.ts';
import { lacksTmux, privateTmux } from '../support/tmux.ts';
import { skipWithout } from '../support/tools.ts';
import { MODERN } from './support.ts';

const skip = lacksTmux || skipWithout('screen');

function app(c) {
  c.useModernTerminal();
  c.withScreen(() => {
    c.attr_set(c.A_NORMAL, c.alloc_pair(c.rgbColor(250, 7, 2), -1));
    c.addstr(c.COLORS > 2 ** 24 ? 'exact' : 'palette');
    c.getch();
  });
}

// Before 3.3, tmux names a terminal with eight colours by default.
const inTmux = (t) => [
  ...privateTmux(t).command,
  ...'set -g default-terminal tmux-256color ; new-session'.split(' '),
];

const inScreen = (term) => (t) => {
  const folder = scratchFolder(t);
  const settings = join(folder, 'screenrc');
  writeFileSync(settings, `term ${term}\nautodetach off\n`);
  return ['env', '-u', 'LD_LIBRARY_PATH', `SCREENDIR=${folder}`, 'screen', '-c', settings];
};

for (const [name, layers, expected] of [
  ['tmux', [inTmux], 'exact'],
  ['GNU screen', [inScreen('screen-256color')], 'palette'],
  ['GNU screen that calls itself xterm', [inScreen('xterm-256color')], 'palette'],
  ['GNU screen in tmux', [inTmux, inScreen('screen-256color')], 'palette'],
  ['tmux in GNU screen', [inScreen('screen-256color'), inTmux], 'palette'],
]) {
  test(`${name}: ${expected}`, { skip }, async (t) => {
    const command = [...layers.flatMap((layer) => layer(t)), ...commandFor(app)];
    const terminal = await spawnChecked(t, command, { env: MODERN });
    await terminal.waitFor(/exact|palette/);
    const { fg, attrs } = terminal.cell(0, 0);
    assert.equal(terminal.text().split('\n')[0].trim(), expected);
    // 196 is the palette's nearest red.
    assert.ok([196, 0xfa0702].includes(fg), `the colour is ${fg}`);
    assert.equal(attrs, 0);
    terminal.send('q');
    await terminal.exited;
  });
}
