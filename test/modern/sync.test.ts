import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as c from 'ncursesw';
import { sentBy } from '../support/screen.ts';
import { BEGIN, END, openModern } from './support.ts';
import { spawnApp } from '../support/spawn.ts';

const after = (draw, update) => () => [draw(), update()];
const mark = () => c.addstr('@');

const ROUTES = {
  refresh: after(mark, c.refresh),
  doupdate: after(() => [mark(), c.wnoutrefresh(c.stdscr)], c.doupdate),
  'a repaint': after(
    () => [mark(), c.wnoutrefresh(c.stdscr)],
    () => c.wrefresh(c.curscr),
  ),
  prefresh() {
    const pad = c.newpad(2, 2);
    c.waddstr(pad, '@');
    c.prefresh(pad, 0, 0, 0, 0, 1, 1);
  },
  immedok: after(() => c.immedok(c.stdscr, true), mark),
  echochar: () => c.echochar('@'),
  echo_wchar: () => c.echo_wchar(c.setcchar('@', 0, 0)),
  getch: after(mark, c.getch),
  "getch's echo": (terminal) => [c.echo(), c.timeout(-1), terminal.send('@'), c.getch()],
  getstr: (terminal) => [c.echo(), c.timeout(-1), terminal.send('@\n'), c.getstr()],
  nextEvent: after(mark, () => c.nextEvent({ timeout: 0 })),
  slk_refresh: after(() => c.slk_set(1, '@', 0), c.slk_refresh),
  slk_restore: after(() => [c.slk_clear(), c.slk_set(1, '@', 0)], c.slk_restore),
  'a resize': (terminal) => [c.slk_set(1, '@', 0), terminal.resize(20, 70)],
};

for (const [name, route] of Object.entries(ROUTES)) {
  test(`${name} sends nothing outside the brackets`, (t) => {
    const terminal = openModern(t, { labels: 1 });
    c.nodelay(c.stdscr, true);
    c.refresh();
    const sent = sentBy(terminal, () => route(terminal));
    const shape = sent.replaceAll(BEGIN, '<').replaceAll(END, '>');
    assert.match(shape, /^(<[^<>]+>)+$/);
    assert.match(shape, /@/);
  });
}

test('an update that changes nothing sends nothing', (t) => {
  const terminal = openModern(t, { labels: 1 });
  const pad = c.newpad(1, 1);
  const frame = () => {
    c.erase();
    c.mvaddstr(1, 1, 'héllo 世界 e\u0301');
    c.mvchgat(1, 1, 3, c.A_BOLD, c.alloc_pair(c.rgbColor(1, 2, 3), -1));
    c.slk_noutrefresh();
    c.pnoutrefresh(pad, 0, 0, 5, 5, 5, 5);
    c.refresh();
    c.doupdate();
    c.getch();
  };
  c.nodelay(c.stdscr, true);
  frame();
  assert.equal(sentBy(terminal, frame), '');
  const pair = 99;
  c.init_pair(pair, c.rgbColor(1, 2, 3), -1);
  c.mvchgat(1, 1, 3, c.A_BOLD, pair);
  assert.equal(sentBy(terminal, c.refresh), '');
  assert.ok(sentBy(terminal, () => [c.init_pair(pair, 1, 2), c.refresh()]).startsWith(BEGIN));
});

// In a new process, where memory so far past the row of the screen is often unmapped.
test('a subwindow is shown while its parent has a change far past the screen', async (t) => {
  const terminal = await spawnApp(t, (c) => {
    c.useModernTerminal({ sync: true });
    c.initscr();
    const parent = c.newwin(1, 32767, 0, 0);
    const child = c.derwin(parent, 1, 5, 0, 0);
    for (let x = 32760; x > 100; x -= 500) {
      c.untouchwin(parent);
      c.mvwaddch(parent, 0, x, 'x');
      c.wrefresh(child);
    }
    c.waddstr(child, 'near');
    c.wgetch(child);
  });
  await terminal.waitFor('near');
});
