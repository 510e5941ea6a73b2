// Links, underline colours, key releases and non-blocking output, in real terminal emulators.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertShellWorks, startApp } from './app.ts';
import { NAMES, openEmulator } from './terminals.ts';

const setUp = (c) => c.useModernTerminal({ keys: true });

for (const name of NAMES) {
  test(`${name}: links and underline colours leave the text and the shell intact`, async (t) => {
    const window = await openEmulator(t, name);
    const run = await startApp(t, window, {}, { setUp });
    await run((c) => {
      c.setStyle(c.stdscr, { attrs: c.A_UNDERCURL, fg: '#40c040', underlineColor: '#ff0000' });
      c.addstr('green with a red curl');
      c.setStyle(c.stdscr, { link: 'https://example.org/é' });
      c.mvaddstr(1, 0, 'a link');
      c.setStyle(c.stdscr, { attrs: c.A_UNDERLINE });
      c.addstr(' plain');
      c.refresh();
    });
    // VTE underlines a link while the pointer is over it.
    window.xdotool('mousemove', '--window', window.id, 20, 28, 'sleep', 0.5);
    window.screenshot('links');
    await window.shows(/^green with a red curl\na link plain$/m);
    if (name === 'kitty') {
      const [curl, link] = await window.rows('--ansi');
      assert.match(curl, /38:2:64:192:64;58:2:255:0:0;4:3mgreen/);
      assert.match(
        link,
        /\]8;id=\w+;https:\/\/example.org\/%C3%A9\x1b\\a link.*\]8;;\x1b\\.* plain/,
      );
    }
    await run(() => 'return');
    await assertShellWorks(window);
  });

  test(`${name}: a non-blocking screen runs through Ctrl-S, and leaks no answer`, async (t) => {
    const window = await openEmulator(t, name);
    const run = await startApp(t, window, { nonBlocking: true });
    const draw = (c, frames) => {
      for (const frame of frames) {
        for (let cell = 0; cell < c.LINES * c.COLS - 1; cell++) {
          c.color_set(c.alloc_pair(1 + ((cell + frame) % 7), -1));
          c.mvaddch((cell / c.COLS) | 0, cell % c.COLS, '.');
        }
        c.mvaddstr(0, 0, `frame ${frame}`);
        c.refresh();
      }
    };
    await run(draw, [1]);
    await window.shows(/frame 1/);
    window.press('ctrl+s');
    await run(draw, [2, 3, 4, 5]);
    window.press('ctrl+q');
    await window.shows(/frame 5/);
    void run((c, draw) => {
      for (let frame = 0; ; frame++) (0, eval)(`(${draw})`)(c, [frame]);
    }, `${draw}`);
    window.xdotool('sleep', 0.5, 'key', 'ctrl+c');
    await assertShellWorks(window);
  });
}

if (NAMES.includes('kitty')) {
  test('kitty: keys are held and released', async (t) => {
    const window = await openEmulator(t, 'kitty');
    const run = await startApp(t, window, {}, { setUp });
    await run((c) => c.nextEvent({ keyup: true, timeout: 0 }));
    const read = run(async (c) => {
      const seen = [];
      for await (const { type, name, text } of c.events({ keyup: true })) {
        if (name === 'q') return seen;
        const line = `${type} ${name} ${text ?? ''}`.trim();
        if (line !== seen.at(-1)) seen.push(line);
      }
    });
    window.xdotool('keydown', 'Left', 'sleep', 1, 'keydown', 'a', 'keyup', 'Left', 'keyup', 'a');
    window.press('Return', 'shift+1', 'q');
    assert.deepEqual(await read, [
      ...['key left', 'key a a', 'keyup left', 'keyup a'],
      ...['key enter', 'keyup enter', 'key ! !', 'keyup !'],
    ]);
    window.press('ctrl+c');
    await assertShellWorks(window);
  });
}
