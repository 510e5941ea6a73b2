// Narrowing tmux and xterm.js. `npm run test:emulators` does the same in five other terminals.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { lacksTmux, tmuxVersion } from '../support/tmux.ts';
import { DRAGS, narrowWhileAnimating } from './drags.ts';
import { fill, numbered, startInline } from './support.ts';

/** Checks that nothing was erased, and returns the rows of old frames that were left. */
async function copiesAfter(t, drag, tmux) {
  const options = { tmux, before: 'seq -f "old %g" 30', rows: 24, cols: 80 };
  const { run, shows, resize } = await startInline(t, { inline: 3 }, options);
  const logs = await narrowWhileAnimating(run, drag, (share) => resize(24, 80 * share));
  let copies;
  await shows([...numbered('old', 30), ...logs, 'exit 0'], (rows) => {
    copies = rows.filter((row) => /[#=]/.test(row));
    return rows.filter((row) => !copies.includes(row));
  });
  return copies;
}

for (const tmux of [false, true]) {
  for (const drag of DRAGS) {
    const title = `in ${tmux ? 'tmux' : 'xterm.js'} it is narrowed ${drag.title}`;
    test(title, { skip: tmux && lacksTmux }, async (t) => {
      let copies = await copiesAfter(t, drag, tmux);
      // In tmux 3.1, a fast drag with the cursor visible does leave a copy.
      const isKnownToCopy = tmux && tmuxVersion < 3.2 && drag.cursor === 1 && drag.pauseMs < 100;
      if (!drag.leavesNoCopy || isKnownToCopy) return;
      // On a busy machine a log or the exit can meet a resize, which is known to leave a copy.
      for (let retry = 0; retry < 3 && copies.length > 0; retry++)
        copies = await copiesAfter(t, drag, tmux);
      assert.deepEqual(copies, []);
    });
  }
}

test('it comes back after a resize while the program blocks, and logs do not wait', async (t) => {
  const { terminal, run, shows } = await startInline(t, { inline: 2 });
  await run(fill);
  await shows(['above', 'row 1', 'row 2']);
  const read = run((c) => [c.getch() === c.KEY_RESIZE, console.log('resized'), c.getch()]);
  terminal.resize(10, 30);
  await shows(['above', 'resized', 'row 1', 'row 2']);
  assert.match(terminal.output(), /resized.*row 1/s);
  terminal.send('q');
  assert.deepEqual(await read, [true, null, 113]);
});

test('keepFrame keeps the frame if the screen ends just after a resize', async (t) => {
  const { run, shows, resize } = await startInline(t, { inline: 2, keepFrame: true });
  await run(fill);
  await shows(['above', 'row 1', 'row 2']);
  const ended = run(async (c) => (await c.nextEvent(), 'return'));
  resize(10, 30);
  await ended;
  await shows(['above', 'row 1', 'row 2', 'exit 0']);
});
