// The title, the cursor's shape, the clipboard and the terminal's colours.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as c from 'ncursesw';
import { ROOT } from '../support/compile.ts';
import { assertFails, openScreen, sentBy } from '../support/screen.ts';
import { commandFor, spawn } from '../support/spawn.ts';
import { lacksTmux, privateTmux } from '../support/tmux.ts';

const open = (t, options = {}) => openScreen(t, { env: {}, ...options });

test('text stays text in a title and in the clipboard', (t) => {
  const terminal = open(t);
  const text = '世 $<5>%p1%d\x07\x1b]0;x\x9c\n$&';
  assert.deepEqual([c.setTitle(text), c.copyToClipboard(text)], [c.OK, c.OK]);
  assert.deepEqual([terminal.title(), terminal.clipboard()], ['世 $<5>%p1%d^G^[]0;x~\\^J$&', text]);
});

test('a long title is cut between characters, and a long copy is refused', (t) => {
  const terminal = open(t);
  c.setTitle('世'.repeat(1000));
  assert.equal(terminal.title(), '世'.repeat(170));
  c.copyToClipboard('x'.repeat(75_000));
  assert.throws(
    () => c.copyToClipboard('é'.repeat(37_501)),
    /^RangeError: copyToClipboard: .* at most 75000 bytes/,
  );
  assert.equal(terminal.clipboard().length, 75_000);
});

test('each shape has its sequence', (t) => {
  const terminal = open(t);
  c.refresh();
  const sent = ['block', 'underline', 'bar'].flatMap((shape) =>
    [{ blink: true }, undefined].map((options) =>
      sentBy(terminal, () => c.setCursorShape(shape, options)),
    ),
  );
  assert.deepEqual(
    sent,
    [1, 2, 3, 4, 5, 6].map((style) => `\x1b[${style} q`),
  );
  assert.throws(() => c.setCursorShape('beam'), /^RangeError: setCursorShape: shape/);
});

for (const term of ['linux', 'vt100', 'vt320', 'vt52', 'wy50']) {
  test(`${term} is sent nothing`, async (t) => {
    const terminal = open(t, { term });
    const before = terminal.output();
    assertFails(() => c.setTitle('a'), /no title/);
    assertFails(() => c.setCursorShape('bar'), /cannot change the shape/);
    assertFails(() => c.copyToClipboard('a'), /no clipboard/);
    assert.equal(await c.terminalColors(), null);
    assert.equal(terminal.output(), before);
  });
}

test('GNU screen is sent no clipboard, whatever TERM says', (t) => {
  open(t, { env: { STY: '1.pts' } });
  assertFails(() => c.copyToClipboard('a'), /no clipboard/);
});

const app = (c) =>
  c.withScreen(() => {
    c.setTitle('first');
    c.setTitle('app');
    c.setCursorShape('bar');
    c.addstr('ready');
    for (;;) {
      const key = c.keyname(c.getch());
      if (key === 'q') return;
      if (key === 't') throw new Error();
      if (key === 's')
        c.suspend(() =>
          process
            .getBuiltinModule('node:child_process')
            .execSync('echo away; read line', { stdio: 'inherit' }),
        );
    }
  });

const stateOf = (terminal) => `${terminal.title()} ${terminal.modes().includes('cursor-shape')}`;

for (const term of ['xterm-256color', 'tmux-256color']) {
  for (const ending of ['q', 't', 'ctrl+c']) {
    test(`on ${term} the title and cursor come back across suspend and Ctrl-Z, and after ${ending}`, async (t) => {
      const script = String.raw`printf '\033]2;shell\007'; set -m; "$@"; echo stopped; read line; fg >/dev/null`;
      const terminal = await spawn(t, ['sh', '-c', script, 'sh', ...commandFor(app)], { term });
      for (const [key, text, state] of [
        [undefined, 'ready', 'app true'],
        ['s', 'away', 'shell false'],
        ['enter', 'ready', 'app true'],
        ['ctrl+z', 'stopped', 'shell false'],
        ['enter', 'ready', 'app true'],
      ]) {
        if (key) await terminal.press(key);
        await terminal.waitFor((shown) => shown.includes(text) && stateOf(terminal) === state);
      }
      await terminal.press(ending);
      await terminal.exited;
      assert.equal(stateOf(terminal), 'shell false');
    });
  }
}

test(
  'a real tmux takes the title and the copy, and gets its title back',
  { skip: lacksTmux },
  async (t) => {
    const { tmux } = privateTmux(t);
    const app = (c) => {
      const tmux = (...args) =>
        `${process.getBuiltinModule('node:child_process').execFileSync('tmux', args)}`;
      const until = (title) => {
        while (tmux('display', '-p', '#T') !== `${title}\n`);
      };
      tmux('select-pane', '-T', 'before');
      c.withScreen(() => (c.copyToClipboard('copied 世'), c.setTitle('app'), until('app')));
      until('before');
      tmux('wait-for', '-S', 'done');
    };
    const command = commandFor(app).map((word) => word.replace(/;$/, ''));
    tmux(
      'set',
      '-g',
      'set-clipboard',
      'on',
      ';',
      'set',
      '-g',
      'exit-empty',
      'off',
      ';',
      'new-session',
      '-d',
      '-c',
      ROOT,
      ...command,
    );
    tmux('wait-for', 'done');
    assert.equal(tmux('show-buffer'), 'copied 世');
  },
);

for (const [theme, colors] of [
  ['dark', { fg: '#d8dee9', bg: '#16181d', dark: true }],
  ['light', { fg: '#16181d', bg: '#ffffff', dark: false }],
]) {
  test(`terminalColors finds a ${theme} theme inside an events loop, and loses no key`, async (t) => {
    const terminal = open(t, { theme });
    const seen = [];
    terminal.send('a\x1bOAb');
    for await (const event of c.events()) {
      seen.push(event.name);
      if (event.name === 'a') assert.deepEqual(await c.terminalColors(), colors);
      // This time the loop is reading as the replies come.
      if (event.name === 'b')
        c.terminalColors().then((found) => terminal.send(found.dark === colors.dark ? 'q' : 'xq'));
      if (event.name === 'q') break;
    }
    assert.deepEqual(seen, ['a', 'up', 'b', 'q']);
  });
}

/** Sends the queries to a file, so that the test decides what is answered. */
async function colorsAfter(t, replies: string[], timeout: number) {
  const app = async (c, timeout) => {
    c.newterm(null, process.getBuiltinModule('node:fs').openSync(process.env.SINK, 'w'), 0);
    const asking = c.terminalColors({ timeout });
    console.log('asked');
    console.log(JSON.stringify(await asking));
    for await (const event of c.events()) console.log(`key ${event.name}`);
  };
  const sink = await spawn(t, ['sh', '-c', 'tty; exec sleep 600']);
  await sink.waitFor(/\d\n/);
  const command = ['sh', '-c', 'stty -icanon -echo; exec "$@"', 'sh', ...commandFor(app, timeout)];
  const terminal = await spawn(t, command, { env: { SINK: sink.text().trim() } });
  await terminal.waitFor('asked');
  for (const reply of replies) await (terminal.send(reply), terminal.press());
  await terminal.waitFor(/null|dark/);
  return terminal;
}

test('terminalColors does not wait out a terminal that answers only other queries', async (t) => {
  const terminal = await colorsAfter(t, ['x\x1b[?1;2c'], 600_000);
  await terminal.waitFor('null\nkey x');
});

test('terminalColors takes replies in pieces, and levels of any length', async (t) => {
  const replies = ['\x1b]10;rgb:f/8', '/0\x1b\\k\x1b]11;rgba:000/800/fff/fff\x07\x1b[?6', '2;4c'];
  const terminal = await colorsAfter(t, replies, 600_000);
  await terminal.waitFor('{"fg":"#ff8800","bg":"#0080ff","dark":true}\nkey k');
});

test('terminalColors gives up on a silent terminal, and its late replies are no keys', async (t) => {
  const terminal = await colorsAfter(t, [], 10);
  terminal.send('\x1b]10;rgb:0/0/0\x07\x1b]11;rgb:f/f/f\x07\x1b[?1;2cz');
  await terminal.waitFor('null\nkey z');
});
