import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as c from 'ncursesw';
import { openScreen } from '../support/screen.ts';
import { commandFor, spawn } from '../support/spawn.ts';

function draw(c) {
  c.init_pair(1, c.COLOR_RED, 200);
  c.withAttrs(c.stdscr, c.A_BOLD, 0, () => c.mvaddstr(0, 0, '世😀 e\u0301'));
  c.withAttrs(c.stdscr, c.A_UNDERLINE, 1, () => c.mvaddstr(0, 8, '<b> & </b>'));
  c.mvaddch(2, 0, c.ACS_HLINE);
  c.withAttrs(c.stdscr, c.A_REVERSE, 0, () => c.addstr('  '));
  c.move(1, 4);
  c.refresh();
}

const SNAPSHOT = `|世😀 e\u0301  <b> & </b>
 ^^^^ ^ bold
         ^^^^^^^^^^ underline red on color-200
|
|─
  ^^ reverse`;

test('a snapshot shows styles, and it and the cursor outlive the screen', (t) => {
  const terminal = openScreen(t, { rows: 3, cols: 20 });
  draw(c);
  assert.deepEqual([terminal.snapshot(), terminal.cursor()], [SNAPSHOT, [1, 4]]);
  terminal.close();
  assert.deepEqual([terminal.snapshot(), terminal.cursor()], [SNAPSHOT, [1, 4]]);
});

for (const term of ['xterm-256color', 'tmux-256color', 'screen-256color']) {
  test(`the same app spawned on ${term} has the same snapshot`, async (t) => {
    const app = `(c) => c.withScreen(() => { (${draw})(c); c.getch(); })`;
    const terminal = await spawn(t, commandFor(app), { term, rows: 3, cols: 20 });
    await terminal.waitFor(() => terminal.cursor().join() === '1,4');
    assert.equal(terminal.snapshot(), SNAPSHOT);
  });
}

test('a direct colour is shown by its levels', async (t) => {
  const terminal = await spawn(t, ['printf', String.raw`\033[38;2;0;0;9;101mx`], { rows: 1 });
  await terminal.exited;
  assert.equal(terminal.snapshot(), '|x\n ^ #000009 on bright-red');
  assert.match(terminal.svg(), /fill="rgb\(255,0,0\)".*fill="#000009"/);
});

test('text in the SVG stays text, and hidden text stays out', (t) => {
  const terminal = openScreen(t, { rows: 3, cols: 20 });
  c.withAttrs(c.stdscr, c.A_INVIS, 0, () => c.mvaddstr(1, 0, 'secret'));
  draw(c);
  const svg = terminal.svg();
  assert.match(svg, /text-decoration="underline".*<tspan x="82">&lt;b&gt; &amp; &lt;\/b&gt;</);
  assert.match(svg, /font-weight="bold".*<tspan x="10">世<\/tspan><tspan x="28">😀</);
  assert.doesNotMatch(svg, /<b>|secret/);
});
