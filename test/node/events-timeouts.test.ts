// Input that pauses in the middle of a paste or a report.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as c from 'ncursesw';
import { openScreen } from '../support/screen.ts';
import { GIVE_UP_MS } from '../support/spawn.ts';

function openEvents(t, options: c.EventsOptions = { mouse: 'buttons' }) {
  const terminal = openScreen(t);
  c.raw();
  const signal = AbortSignal.timeout(GIVE_UP_MS);
  const events = c.events({ paste: true, focus: true, signal, ...options });
  const next = async () => {
    const { type, name, action, text, alt } = (await events.next()).value;
    return type === 'paste' ? `paste ${text}` : `${alt ? 'alt+' : ''}${name ?? action ?? type}`;
  };
  /** Sends the bytes, and checks the events that follow. */
  return async (bytes, ...expected) => {
    // The first read turns the modes on.
    const first = next();
    terminal.send(bytes);
    const seen = [await first];
    while (seen.length < expected.length) seen.push(await next());
    assert.deepEqual(seen, expected, JSON.stringify(bytes));
  };
}

test('a paste without its end marker ends after a silence, and keys work again', async (t) => {
  const expect = openEvents(t);
  await expect('\x1b[200~hello\x1b[20', 'paste hello');
  await expect('1~q', 'q');
  await expect('\x1b[200~two\x1b[201~\x03', 'paste two', 'c');
});

for (const [tail, ...expected] of [
  ['[<65;41;13Mq', 'wheel-down', 'q'],
  ['[M !!q', 'press', 'q'],
  ['[32;1;1Mq', 'press', 'q'],
  ['[<0;-2;5mq', 'release', 'q'],
  ['[35;-2;-5Mq', 'release', 'q'],
  ['[200~a\rb\x1b[201~q', 'paste a\nb', 'q'],
  ['[201~q', 'q'],
  ['[Iq', 'focus', 'q'],
  // These are typing.
  ['[', '['],
  ['[2x', '[', '2', 'x'],
  ['[<', '[', '<'],
  ['é', 'é'],
  ['\x1b[A[I', 'up', '[', 'i'],
]) {
  test(`${JSON.stringify(tail)} after an Escape that has timed out`, async (t) => {
    const expect = openEvents(t);
    await expect('\x1b', 'escape');
    await expect(tail, ...expected);
  });
}

test('a report that pauses after more of its start types nothing either', async (t) => {
  const expect = openEvents(t);
  await expect('\x1b[', 'alt+[');
  await expect('<0;1;1M\x1b[20', 'press', 'unknown');
  await expect('0~text\x1b[201~', 'paste text');
});

for (const [asks, options] of [
  ['the mouse option', { mouse: 'buttons' }],
  ['mousemask', {}],
]) {
  test(`with ${asks}, a report that pauses after its opener is still a report`, async (t) => {
    const expect = openEvents(t, options);
    c.mousemask(c.BUTTON1_PRESSED);
    for (const [start, tail] of [
      ['<', '0;-2;5M'],
      ['<0;-', '2;5M'],
      ['M ', '!!'],
    ]) {
      await expect(`a\x1b[${start}`, 'a');
      // The start gives no event. This wait ends after its time limit has passed.
      assert.equal(await c.nextEvent({ timeout: 600 }), null);
      await expect(`${tail}q`, 'press', 'q');
    }
  });
}
