// A full screen and an inline one, in real terminal emulators.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { animate, DRAGS, narrowWhileAnimating } from '../inline/drags.ts';
import { numbered } from '../inline/support.ts';
import { assertShellWorks, startApp } from './app.ts';
import { NAMES, openEmulator } from './terminals.ts';

const withKeys = (c) => c.useModernTerminal({ keys: true });

async function readKeys(c, count) {
  const names = [];
  for await (const { type, name, ctrl, alt, shift } of c.events()) {
    if (type !== 'key') continue;
    names.push(`${ctrl ? 'ctrl+' : ''}${alt ? 'alt+' : ''}${shift ? 'shift+' : ''}${name}`);
    if (names.length === count) return names;
  }
}

for (const name of NAMES) {
  test(`${name}: a full screen`, async (t) => {
    const window = await openEmulator(t, name);
    const run = await startApp(t, window, {}, { before: 'echo above', setUp: withKeys });
    await run((c) => {
      c.addAnsi(c.stdscr, '\x1b[4:3mcurl\x1b[m \x1b[9mstruck\x1b[m \x1b[38;2;255;99;71m世界');
      c.addstr(' 1\ufe0f\u20e3 end');
      c.setCursorShape('bar');
      return c.nextEvent({ timeout: 0 });
    });
    await window.shows(/^curl struck 世界 1 end$/m);
    window.screenshot('full');
    const keys = { a: 'a', Up: 'up', 'ctrl+Left': 'ctrl+left', F5: 'f5', 'alt+b': 'alt+b' };
    const read = run(readKeys, 6);
    window.press(...Object.keys(keys), 'Escape');
    assert.deepEqual(await read, [...Object.values(keys), 'escape']);

    const [, wide] = window.size();
    window.resize(window.pixels()[0] * 0.7);
    const { cols } = await run((c) => c.nextEvent());
    assert.ok(cols < wide);
    await run((c) => (c.erase(), c.mvaddstr(0, c.COLS - 4, 'edge'), c.refresh()));
    await window.shows(new RegExp(`^ {${cols - 4}}edge$`, 'm'));

    window.press('ctrl+z');
    await window.shows(/Stopped/);
    window.type('fg\n');
    await window.shows(/edge/);
    window.press('ctrl+c');
    await assertShellWorks(window);
    await window.shows(/^above\n/);
  });

  test(`${name}: an inline line editor is narrowed, and ends`, async (t) => {
    const window = await openEmulator(t, name);
    const before = 'seq -f "old %g" 5';
    const run = await startApp(t, window, { inline: 1 }, { before, setUp: withKeys });
    await run((c) => void (c.addstr('Name: '), (globalThis.line = c.editLine(c.stdscr))));
    const typed = 'abcdefghij'.repeat(6);
    window.type(typed);
    await window.shows([...numbered('old', 5), `Name: ${typed}`]);
    window.resize((window.pixels()[0] * 40) / window.size()[1]);
    await window.shows(/old 5\nName: \w{20,36}$/);
    window.screenshot('inline');
    window.press('Return');
    assert.equal(await run(() => globalThis.line), typed);
    await run(() => 'return');
    await window.shows(/old 4\nold 5\n\$$/);
    await assertShellWorks(window);
  });

  for (const drag of DRAGS) {
    for (const [where, history] of Object.entries({ bottom: 40, middle: 14 })) {
      test(`${name}: an inline screen at the ${where} is narrowed ${drag.title}`, async (t) => {
        const window = await openEmulator(t, name);
        const before = `seq -f "old %g" ${history}`;
        const run = await startApp(t, window, { inline: 3 }, { before });
        const [width] = window.pixels();
        const logs = await narrowWhileAnimating(run, drag, (share) => window.resize(width * share));
        const text = await window.shows(/\$$/);
        const rows = text.split('\n').filter((row) => drag.leavesNoCopy || !/[#=]/.test(row));
        // Some emulators give only the rows that are in view.
        const expected = [...numbered('old', history), ...logs, '$'];
        assert.deepEqual(rows, expected.slice(-Math.max(rows.length, 10)), text);
      });
    }
  }
}

if (NAMES.includes('Konsole')) {
  test('Konsole: nothing is erased if its profile turns rewrapping off', async (t) => {
    const files = {
      '.local/share/konsole/own.profile': '[General]\nName=own\n[Scrolling]\nReflowLines=false\n',
    };
    const window = await openEmulator(t, 'Konsole', { files, options: ['--profile', 'own'] });
    const run = await startApp(t, window, { inline: 3 }, { before: 'seq -f "old %g" 9' });
    await run(animate, { cursor: 1, logMs: 1e6 });
    await run(() => new Promise((resolve) => setTimeout(resolve, 300)));
    window.resize(window.pixels()[0] * 0.7);
    await run((c) => c.nextEvent());
    await run(() => (globalThis.stop(), 'return'));
    await window.shows([...numbered('old', 9), '$']);
  });
}
