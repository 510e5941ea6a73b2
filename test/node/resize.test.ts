import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as c from 'ncursesw';
import { openScreen } from '../support/screen.ts';
import { commandFor, exitCode, lineOf, spawnChecked } from '../support/spawn.ts';

async function app(c, { blocking, stdout }) {
  let heard = 0;
  if (stdout === 'before') process.stdout.on('resize', () => heard++);
  c.slk_init(1);
  await c.withScreen(async () => {
    if (stdout === 'after') process.stdout.on('resize', () => heard++);
    c.slk_set(1, 'Label', 0);
    c.slk_refresh();
    for (;;) {
      c.erase();
      c.printw('%dx%d %dx%d heard %s', c.LINES, c.COLS, ...c.getmaxyx(c.stdscr), heard > 0);
      const resized = blocking
        ? c.getch() === c.KEY_RESIZE
        : (await c.nextEvent()).rows === c.LINES;
      if (!resized) break;
    }
  });
}

for (const blocking of [false, true]) {
  for (const stdout of ['never', 'before', 'after']) {
    test(`${blocking ? 'getch' : 'nextEvent'} follows a resize, with process.stdout touched ${stdout}`, async (t) => {
      const terminal = await spawnChecked(t, commandFor(app, { blocking, stdout }));
      await terminal.waitFor('23x80 23x80');
      terminal.resize(30, 100);
      await terminal.waitFor(`29x100 29x100 heard ${stdout !== 'never'}`);
      assert.equal(lineOf(terminal, 29), 'Label');
      const sent = terminal.output().length;
      terminal.resize(1, 1);
      await terminal.waitFor(() => terminal.output().length > sent);
      terminal.resize(10, 75);
      await terminal.waitFor(
        () => lineOf(terminal, 0).startsWith('9x75 9x75') && lineOf(terminal, 9) === 'Label',
      );
      terminal.send('q');
      assert.deepEqual(await terminal.exited, exitCode(0));
    });
  }
}

test('1x1 is survived with labels and windows', async (t) => {
  const terminal = openScreen(t, { labels: 3 });
  const win = c.newwin(5, 20, 10, 50);
  terminal.resize(1, 1);
  assert.deepEqual(await c.nextEvent(), { type: 'resize', rows: 1, cols: 1 });
  assert.deepEqual([c.redrawwin(win), c.wrefresh(win), c.slk_refresh()], [c.OK, c.OK, c.OK]);
  terminal.resize(24, 80);
  assert.deepEqual(await c.nextEvent(), { type: 'resize', rows: 22, cols: 80 });
});

test('a resize during endwin is picked up on resuming', (t) => {
  const terminal = openScreen(t);
  c.refresh();
  c.endwin();
  terminal.resize(10, 40);
  assert.deepEqual([c.isendwin(), c.LINES], [true, 24]);
  c.refresh();
  assert.deepEqual([c.LINES, c.COLS, c.getch()], [10, 40, c.KEY_RESIZE]);
});

// In C, when the terminal gets wider, changes that were not yet refreshed are lost.
test('what was drawn before the terminal widened is still painted', (t) => {
  const terminal = openScreen(t, { rows: 2, cols: 10 });
  c.refresh();
  c.addstr('pending');
  terminal.resize(2, 20);
  c.refresh();
  assert.equal(terminal.text(), 'pending\n');
});

// In C, if the terminal is resized and then returns to its old size, the resize signal repaints
// nothing, although the terminal may have lost rows.
test('a resize signal repaints the screen, even if the size ended where it began', async (t) => {
  const app = (c) => {
    c.initscr();
    c.mvaddstr(20, 60, 'far');
    c.mvaddstr(0, 0, 'busy');
    c.refresh();
    process.getBuiltinModule('node:fs').readSync(0, Buffer.alloc(1));
    for (;;) c.getch();
  };
  const terminal = await spawnChecked(t, commandFor(app));
  await terminal.waitFor('busy');
  terminal.resize(5, 20);
  terminal.resize(24, 80);
  assert.doesNotMatch(terminal.text(), /far/);
  terminal.send('x');
  await terminal.waitFor(/^busy[^]*far/);
});

// In C, when the terminal grows, the new area gets the background of the window that was refreshed
// last.
test('the area that a resize adds has the background of stdscr', (t) => {
  const terminal = openScreen(t, { rows: 3, cols: 10 });
  const [bar, input] = [c.newwin(1, 10, 0, 0), c.newwin(1, 5, 1, 0)];
  c.init_pair(1, c.COLOR_WHITE, c.COLOR_BLUE);
  c.wbkgd(bar, c.COLOR_PAIR(1));
  c.wrefresh(bar);
  terminal.resize(6, 20);
  assert.equal(c.wgetch(input), c.KEY_RESIZE);
  c.wrefresh(input);
  assert.deepEqual(
    [terminal.cell(0, 0).bg, terminal.cell(5, 0).bg, terminal.cell(2, 15).bg],
    [4, -1, -1],
  );
});
