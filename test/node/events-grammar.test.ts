import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as c from 'ncursesw';
import { openScreen } from '../support/screen.ts';
import { spell } from './key-survey.ts';

const KEYS = [
  ['\x1b[1~', 'home'],
  ['\x1b[8~', 'end'],
  ['\x1b[A', 'up'],
  ['\x1b[1;5C', 'C-right'],
  ['\x1b\x1b[A', 'M-up'],
  ['\x1bOq', '1:1'],
  ['\x1bOk', '+:+'],
  ['\x1bOM', 'enter'],
  ['\x1b[11~', 'f1'],
  ['\x1b[[E', 'f5'],
  ['\x1b[3$', 'S-delete'],
  ['\x1b[11^', 'C-f1'],
  ['\x1bOd', 'C-left'],
  ['\x1bO2P', 'S-f1'],
  ['\x1b[27;2;13~', 'S-enter'],
  ['\x1b[27;2;33~', '!:!'],
  ['\x1b[13;2u', 'S-enter'],
  ['\x1b[27u', 'escape'],
  ['\x1b[97;2u', 'S-a:A'],
  ['\x1b[97;197u', 'C-a'],
  ['\x1b[49:33;4u', 'M-!'],
  ['\x1b[1089::99;5u', 'C-c'],
  ['\x1b[57400;129u', '1:1'],
  ['\x1b[97;1:3u\x1b[57441;2u\x1b[1;129:2B', 'down'],
  ['\x1b[1114112u', 'unknown'],
  ['\udc9b1;5A', 'C-up'],
  ['\u009bB', 'down'],
  ['\udc9d11;x\udc9c', 'unknown'],
  ['\x1b[12;40R', 'unknown'],
  ['\x1b[?2026;2$y', 'unknown'],
  ['\x1b]11;rgb:30/34/46\x1b\\', 'unknown'],
  ['\x1b]10;é\x07', 'unknown'],
  ['\x1bP>|tmux 3.3\x1b\\', 'unknown'],
  ['\x1b_Gi=1;OK\x1b\\', 'unknown'],
  ['\x1b]a\r', 'M-] a:a enter'],
  ['\x1b[<0;300;2M', 'press 1 299'],
  ['\x1b[<32;301;2M', 'move 1 300'],
  ['\x1b[<65;1;1M', 'wheel-down 5 0'],
  ['\x1b[M"\udcff!\x1b[M#!!', 'press 3 222 release 3 0'],
  ['\x1b[33;250;1M', 'press 2 249'],
  ['\x1b[<66;1;1M\x1b[<35;1;1M\x1b[I', 'focus true'],
  ['世', '世:世'],
];

function show(event) {
  if (event.type === 'focus') return `focus ${event.focused}`;
  if (event.type === 'mouse') return `${event.action} ${event.button} ${event.x}`;
  assert.equal('sequence' in event, event.name === 'unknown');
  return spell(event) + (event.text && `:${event.text}`);
}

async function readUntil(loop, last) {
  const seen = [];
  while (seen.at(-1) !== last) seen.push(show((await loop.next()).value));
  return seen.slice(0, -1).join(' ');
}

function seeded(seed) {
  return (below) => (seed = (seed * 48271) % 0x7fffffff) % below;
}

for (const term of ['tmux-256color', 'screen-256color', 'vt102']) {
  test(`${term}: any split across reads gives the same events`, async (t) => {
    const terminal = openScreen(t, { term, color: false });
    c.set_escdelay(60_000);
    const loop = c.events({ mouse: 'drag', focus: true });
    // vt102 has its own names for the keypad.
    const keys = KEYS.filter(([bytes]) => term !== 'vt102' || bytes !== '\x1bOq');
    const random = seeded(14);
    for (const longest of [1, 3, 9, 1000]) {
      const reading = readUntil(loop, 'C-b');
      const units = [...`${keys.map(([bytes]) => bytes).join('')}\x02`];
      while (units.length > 0) {
        terminal.send(units.splice(0, 1 + random(longest)).join(''));
        // With no keys, this only waits until what was sent has been read.
        await terminal.press();
      }
      assert.equal(await reading, keys.map(([, name]) => name).join(' '));
    }
  });
}

test('after any noise the next key arrives', async (t) => {
  const terminal = openScreen(t);
  const pieces = [
    ...'\x1b\x1b\x1b[[O]P_M<;;:019$~u\\\x07é',
    '\udc9b',
    '\udc90',
    '\udce4',
    '\x1b[<',
    '\x1b]1;',
  ];
  const random = seeded(7);
  const loop = c.events({ mouse: 'move', focus: true });
  for (let round = 0; round < 1000; round++) {
    const noise = Array.from({ length: random(12) }, () => pieces[random(pieces.length)]).join('');
    terminal.send(`${noise}\x1b[24;8~`);
    await readUntil(loop, 'C-M-S-f12');
  }
});

test('a reply that is too long or cut off types nothing, and Alt with its opener is a key', async (t) => {
  const terminal = openScreen(t);
  c.set_escdelay(50);
  terminal.send(`\x1b]52;c;${'A'.repeat(100_000)}\x1b\\k\x1b]11;rgb:30`);
  assert.equal((await c.nextEvent()).sequence.length, 4096);
  assert.equal((await c.nextEvent()).name, 'k');
  assert.equal((await c.nextEvent()).sequence, '\x1b]11;rgb:30');
  terminal.send('\x1bPhi');
  assert.equal(await readUntil(c.events(), 'i:i'), 'M-S-p h:h');
});

test('a flood of motion is skipped to its end, and the buttons in it are kept', async (t) => {
  const terminal = openScreen(t);
  const moves = Array.from({ length: 5000 }, (_, x) => `\x1b[<32;${x + 1};1M`).join('');
  terminal.send(`\x1b[<0;1;1M${moves}\x1b[<0;9;1m\x02`);
  const seen = await readUntil(c.events({ mouse: 'drag' }), 'C-b');
  assert.match(seen, /^press 1 0 (move 1 \d+ ){0,500}move 1 4999 release 1 8$/);
});

test('a change of focus waits for the loop that asked for it', async (t) => {
  const terminal = openScreen(t);
  const loop = c.events({ focus: true });
  terminal.send('a\x1b[Ob');
  await loop.next();
  assert.equal((await c.nextEvent()).name, 'b');
  assert.deepEqual((await loop.next()).value, { type: 'focus', focused: false });
  assert.throws(() => c.events({ mouse: 'all' }), RangeError);
  assert.throws(() => c.events({ mouse: true }), TypeError);
});
