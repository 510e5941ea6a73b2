// A screen between two pipes.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';
import { ROOT } from '../support/compile.ts';
import { commandFor, spawn } from '../support/spawn.ts';

async function filter(c, options) {
  const key = await c.withScreen(async () => {
    for await (const chunk of process.stdin) c.addstr(`read ${chunk}`);
    console.log('early');
    console.error('warning');
    return (await c.nextEvent()).name;
  }, options);
  console.log(key);
}

for (const options of [{ tty: true }, { inline: 2 }]) {
  test(`with ${JSON.stringify(options)} the pipes are the app's`, async (t) => {
    const script = 'x=$(echo data | "$@"); echo got $x; exec cat';
    const terminal = await spawn(t, ['sh', '-c', script, 'sh', ...commandFor(filter, options)]);
    await terminal.waitFor('read data');
    await terminal.press('up');
    await terminal.waitFor('got');
    assert.equal(terminal.text().trimEnd(), 'warning\ngot early up');
    assert.deepEqual(terminal.modes(), []);
  });

  test(`with ${JSON.stringify(options)} and no terminal, nothing is written`, () => {
    const app = (c, options) => {
      try {
        c.withScreen(() => 0, options);
      } catch (error) {
        console.log(error.code, error.message);
      }
    };
    const [node, ...args] = commandFor(app, options);
    const { stdout, stderr } = spawnSync(node, args, {
      cwd: ROOT,
      detached: true,
      encoding: 'utf8',
    });
    assert.match(
      stdout + stderr,
      /^ERR_CURSES_TERMINAL withScreen: this process has no terminal[ -~]*\n$/,
    );
  });
}

test('keys still work after another program of the pipeline has reset the tty, as Node does at exit', async (t) => {
  const consumer = (c) =>
    c.withScreen(
      async () => {
        const { execSync } = process.getBuiltinModule('node:child_process');
        execSync('stty sane < /dev/tty');
        c.addstr('ready');
        c.refresh();
        c.addstr(` ${(await c.nextEvent()).name}`);
        c.getch();
      },
      { inline: 2 },
    );
  const terminal = await spawn(t, ['sh', '-c', 'true | "$@"', 'sh', ...commandFor(consumer)]);
  await terminal.waitFor('ready');
  await terminal.press('up');
  await terminal.waitFor('ready up');
});
