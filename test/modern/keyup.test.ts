// Releases of keys, as the kitty protocol reports them.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as c from 'ncursesw';
import { openModern } from './support.ts';

const open = (t, options?) => openModern(t, { wishes: { keys: true }, ...options });
const brief = ({ type, name }) => `${type} ${name}`;

async function eventsUntilF1(options, act) {
  const seen = [];
  const reading = (async () => {
    for await (const event of c.events(options)) {
      if (event.name === 'f1') break;
      seen.push(event);
    }
  })();
  await act();
  await reading;
  return seen;
}

for (const key of 'a A space enter tab backspace escape up ctrl+left f5 delete alt+x é'.split(
  ' ',
)) {
  test(`${key} is released with the name and code of its press`, async (t) => {
    const terminal = open(t);
    const [plain] = await eventsUntilF1({}, () => terminal.press(key, 'f1'));
    const [down, up, ...rest] = await eventsUntilF1({ keyup: true }, async () => {
      await terminal.keyDown(key);
      await terminal.keyUp(key);
      await terminal.keyDown('f1');
    });
    const { name, code, ctrl, alt, shift } = plain;
    assert.deepEqual(
      [down, up, rest],
      [plain, { type: 'keyup', name, code, ctrl, alt, shift }, []],
    );
  });
}

test('a repeat is a key, a modifier alone is nothing, and a release keeps its name', async (t) => {
  const terminal = open(t);
  const keys = [
    '57441;2u',
    '49:33;2;33u',
    '49:33;2:2;33u',
    '57441;1:3u',
    '49;1:3u',
    '0;;229u',
    'P',
  ];
  const seen = await eventsUntilF1({ keyup: true }, () =>
    terminal.send(keys.map((key) => `\x1b[${key}`).join('')),
  );
  assert.deepEqual(seen.map(brief), ['key !', 'key !', 'keyup !', 'key å']);
});

test('releases are asked for only while a loop wants them', async (t) => {
  const terminal = open(t);
  await eventsUntilF1({ keyup: true }, () => terminal.keyDown('f1'));
  assert.deepEqual(terminal.output().match(/[<>]\d*u/g), ['>5u', '<u', '>31u', '<u', '>5u']);
  const seen = await eventsUntilF1({}, async () => {
    terminal.send('\x1b[97;1:3u');
    await terminal.press('f1');
  });
  assert.deepEqual(seen, []);
});

test('nextEvent gets a release that came between two calls', async (t) => {
  const terminal = open(t);
  await c.nextEvent({ keyup: true, timeout: 0 });
  await terminal.press('a', 'b');
  const seen = [await c.nextEvent({ keyup: true }), await c.nextEvent()];
  seen.push(await c.nextEvent({ keyup: true }), await c.nextEvent({ keyup: true }));
  assert.deepEqual(seen.map(brief), ['key a', 'key b', 'keyup a', 'keyup b']);
});

test('a terminal without the protocol has only presses', async (t) => {
  const terminal = open(t, { kittyKeys: false });
  const seen = await eventsUntilF1({ keyup: true }, async () => {
    await terminal.keyDown('a');
    await terminal.keyUp('a');
    await terminal.press('f1');
  });
  assert.deepEqual(seen.map(brief), ['key a']);
  assert.throws(() => c.events({ keyup: 'yes' }), /^TypeError: events: options.keyup/);
});
