// With `keys: true`, a key has the code that it has without the option.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as c from 'ncursesw';
import { GIVE_UP_MS } from '../support/spawn.ts';
import { openModern } from './support.ts';

const [SHIFT, ALT, CTRL, NUM_LOCK] = [1, 2, 4, 128];
const MODIFIERS = [0, 1, 2, 3, 4, 5, 6, 7];
const UNSHIFTED = "abcdefghijklmnopqrstuvwxyzéя`1234567890-=[]\\;',./ \r\t\x7f\x1b";
const SHIFTED = 'ABCDEFGHIJKLMNOPQRSTUVWXYZÉЯ~!@#$%^&*()_+{}|:"<>? \r\t\x7f\x1b';
const WITH_CTRL = {
  ' ': 0,
  2: 0,
  3: 27,
  4: 28,
  5: 29,
  6: 30,
  7: 31,
  8: 127,
  '/': 31,
  '?': 127,
  '\x7f': 8,
};

/** Each of these returns what a key sends with the protocol, and what xterm sends without it. */
function characterKey(index, bits, locks) {
  const [plain, shifted] = [UNSHIFTED[index], SHIFTED[index]];
  let legacy = bits & SHIFT ? shifted : plain;
  if (plain === '\t' && bits & SHIFT) legacy = '\x1b[Z';
  else if (bits & CTRL && /[@-~]/.test(legacy))
    legacy = String.fromCharCode(legacy.charCodeAt(0) & 31);
  else if (bits & CTRL && legacy in WITH_CTRL) legacy = String.fromCharCode(WITH_CTRL[legacy]);
  const alternate = bits & SHIFT && shifted !== plain ? `:${shifted.charCodeAt(0)}` : '';
  const parameter = bits + locks === 0 ? '' : `;${bits + locks + 1}`;
  return [
    `\x1b[${plain.charCodeAt(0)}${alternate}${parameter}u`,
    (bits & ALT ? '\x1b' : '') + legacy,
  ];
}

function functionKey([number, final, legacyKey = `${number}${final}`], bits, locks, keypad) {
  const sequence = (key, held) => {
    const [first, last] = [key.slice(0, -1), key.at(-1)];
    return held ? `\x1b[${first};${held + 1}${last}` : `\x1b[${first === '1' ? '' : first}${last}`;
  };
  const isSs3 = bits === 0 && (keypad ? /[A-S]/ : /[P-S]/).test(legacyKey);
  const legacy = isSs3 ? `\x1bO${legacyKey.at(-1)}` : sequence(legacyKey, bits);
  return [sequence(`${number}${final}`, bits + locks), legacy];
}

const FUNCTION_KEYS = [
  ...Array.from('ABCDEFHPQS', (final) => [1, final]),
  ...[2, 3, 5, 6, 15, 17, 18, 19, 20, 21, 23, 24].map((number) => [number, '~']),
  [13, '~', '1R'],
  [57427, '~', '1E'],
  ...'1D 1C 1A 1B 5~ 6~ 1H 1F 2~ 3~'.split(' ').map((key, index) => [57417 + index, 'u', key]),
];

const everyKey = (keypad) =>
  MODIFIERS.flatMap((bits) =>
    [0, NUM_LOCK].flatMap((locks) => [
      ...Array.from(UNSHIFTED, (_, index) => characterKey(index, bits, locks)),
      ...FUNCTION_KEYS.map((key) => functionKey(key, bits, locks, keypad)),
    ]),
  );

/** Reads each input on a new screen. Three control characters mark the end of each. */
async function readEach(t, keys, keypad, inputs, read) {
  const terminal = openModern(t, { wishes: { keys } });
  c.raw();
  c.keypad(c.stdscr, keypad);
  c.timeout(GIVE_UP_MS);
  const results = [];
  for (const input of inputs) {
    terminal.send(`${input}\x1e\x1e\x1d`);
    const codes = [];
    while (codes.slice(-3).join() !== '30,30,29') codes.push(await read());
    results.push(codes.slice(0, -3));
  }
  terminal.close();
  return results;
}

const nextCode = async () => (await c.nextEvent({ signal: AbortSignal.timeout(GIVE_UP_MS) })).code;
const getch = () => {
  const key = c.getch();
  assert.notEqual(key, c.ERR);
  return key;
};

for (const [name, keypad, read] of [
  ['getch with keypad', true, getch],
  ['getch after keypad is turned off', false, getch],
  ["an event's code", true, nextCode],
]) {
  test(`${name} is the same with and without the protocol, for every key and modifier`, async (t) => {
    const keys = everyKey(keypad);
    const [withIt, without] = [
      await readEach(
        t,
        true,
        keypad,
        keys.map(([sent]) => sent),
        read,
      ),
      await readEach(
        t,
        false,
        keypad,
        keys.map(([, legacy]) => legacy),
        read,
      ),
    ];
    keys.forEach(([sent, legacy], at) => {
      // Without the protocol, these bytes would combine with the marker that follows them.
      const isAmbiguous = read === nextCode && /^\x1b+[[\]OP_]?$/.test(legacy);
      const expected = isAmbiguous ? [legacy.charCodeAt(legacy.length - 1)] : without[at];
      assert.deepEqual(withIt[at], expected, JSON.stringify(sent));
    });
  });
}
