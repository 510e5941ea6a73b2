import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { test } from 'node:test';
import * as c from 'ncursesw';
import { read } from '../support/samples.ts';
import { openScreen, scratchFile } from '../support/screen.ts';
import { spawn } from '../support/spawn.ts';

const listed = /`spawnTerminal` supports ([^.]+)\./.exec(read('docs/testing.md'))[1];

for (const term of listed.match(/(?<=`)[\w-]+(?=`)/g)) {
  test(`the emulator shows what curses drew for ${term}`, async (t) => {
    const size = { term, rows: 12, cols: 40 };
    const own = openScreen(t, size);
    const win = c.newwin(8, 30, 2, 5);
    c.idlok(win, true);
    c.scrollok(win, true);
    c.box(c.stdscr, 0, 0);
    c.refresh();
    c.init_pair(1, c.COLOR_RED, c.COLOR_BLUE);
    const looks = [c.A_BOLD, c.A_REVERSE, c.A_UNDERLINE, c.has_colors() ? c.COLOR_PAIR(1) : 0];
    for (let n = 0; n < 20; n++) {
      c.wattrset(win, looks[n % 4]);
      c.waddstr(win, `\n${'='.repeat(n)} é世 ${n}`);
      if (n % 3 === 0) c.mvwdelch(win, 1, 0);
      c.wmove(win, 7, 29);
      c.wrefresh(win);
    }
    const { path } = scratchFile(t);
    writeFileSync(path, own.output());
    const replay = await spawn(t, ['sh', '-c', 'stty -opost; cat "$0"', path], size);
    await replay.exited;
    assert.deepEqual([replay.snapshot(), replay.cursor()], [own.snapshot(), own.cursor()]);
  });
}

test('a type that wraps as soon as a row is full is shown so', async (t) => {
  const script = 'stty -opost; printf "abcd\\r\\nefghij"';
  const terminal = await spawn(t, ['sh', '-c', script], { term: 'ansi-mini', rows: 4, cols: 4 });
  await terminal.exited;
  assert.deepEqual([terminal.text(), terminal.find('ghij').y], ['abcd\n\nefgh\nij', 2]);
});
