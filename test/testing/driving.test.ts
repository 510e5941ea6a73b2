import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as c from 'ncursesw';
import { openTerminal } from 'ncursesw/testing';
import { cursesError, openScreen } from '../support/screen.ts';

function spell(event) {
  if (event.type === 'paste') return `paste ${event.text}`;
  if (event.type === 'mouse') return `${event.action} ${event.button} ${event.y},${event.x}`;
  return [...['ctrl', 'alt', 'shift'].filter((held) => event[held]), event.name].join('+');
}

/** Runs an event loop until the screen closes, and gives the list that it fills. */
function record(options?) {
  const seen = [];
  void (async () => {
    for await (const event of c.events(c.stdscr, options)) seen.push(spell(event));
  })();
  return seen;
}

const EVERYWHERE =
  'up down right f1 f4 q é 世 + shift+a space enter tab backspace ctrl+a ctrl+c alt+x';
const OPEN_ENDED = 'escape q escape escape escape [ shift+a alt+[ shift+a alt+shift+o p escape up';
const EDITING = 'left home end pageup pagedown insert delete f12';

for (const [term, more] of Object.entries({
  'xterm-256color': `${EDITING} shift+tab ctrl+up shift+left ctrl+alt+delete shift+f1 ctrl+f5`,
  'tmux-256color': `${EDITING} shift+up ctrl+right`,
  rxvt: `${EDITING} shift+left ctrl+up alt+up`,
  linux: EDITING,
  vt100: 'left',
  vt52: 'left',
})) {
  test(`on ${term} each key that is pressed arrives as that key`, async (t) => {
    const terminal = openScreen(t, { term });
    const seen = record();
    const keys = `${EVERYWHERE} ${OPEN_ENDED} ${more}`
      .split(' ')
      .filter((key) => term !== 'vt52' || key !== 'f4');
    await terminal.press(...keys);
    assert.deepEqual(seen, keys);
  });
}

test("keys go out in the terminal's own sequences, also before a blocking app starts", async () => {
  for (const [term, bytes] of [
    ['xterm', '\x1bOA'],
    ['linux', '\x1b[A'],
    ['vt52', '\x1bA'],
  ]) {
    using terminal = openTerminal({ term });
    await terminal.press('up');
    c.withScreen(() => {
      c.keypad(c.stdscr, false);
      assert.equal(String.fromCharCode(...Array.from(bytes, () => c.getch())), bytes);
    });
  }
});

test('an Escape that is pressed before the app starts stays apart from the next key', async () => {
  using terminal = openTerminal();
  await terminal.press('escape', 'O', 'A');
  c.withScreen(() => {
    c.set_escdelay(20);
    assert.deepEqual([c.getch(), c.getch(), c.getch()], [27, 79, 65]);
    c.set_escdelay(1000);
  });
});

test('keys and clicks arrive under mock timers, and a wait still ends', async (t) => {
  t.mock.timers.enable();
  const terminal = openScreen(t);
  c.mousemask(c.ALL_MOUSE_EVENTS);
  const seen = record();
  await terminal.press('escape', 'q');
  await terminal.click(2, 3);
  await terminal.click(2, 3);
  assert.deepEqual(seen, ['escape', 'q', 'click 1 2,3', 'click 1 2,3']);
  await assert.rejects(terminal.waitFor('never', { timeout: 10 }), /10 ms passed/);
});

test('a click and a paste follow the modes that the app has on', async (t) => {
  const terminal = openScreen(t, { cols: 300 });
  const seen = record({ mouse: 'buttons', paste: true });
  await terminal.click(1, 299, { button: 3 });
  await terminal.click(0, 0, { button: 5 });
  await terminal.paste('a\n世\x1b\x1b[201~b');
  assert.deepEqual(seen, [
    'press 3 1,299',
    'release 3 1,299',
    'wheel-down 5 0,0',
    'paste a\n世[201~b',
  ]);
});

test('with no mode on, a click is nothing and a paste is keys', async (t) => {
  const terminal = openScreen(t);
  await terminal.click(1, 1);
  await terminal.paste('a\n');
  c.nodelay(c.stdscr, true);
  assert.deepEqual([c.getch(), c.getch(), c.getch()], [97, 10, c.ERR]);
});

test('an entry with the oldest mouse protocol gets that', async (t) => {
  const terminal = openScreen(t, { term: 'screen' });
  c.mousemask(c.BUTTON1_CLICKED);
  const seen = record();
  await terminal.click(4, 70);
  assert.deepEqual(seen, ['click 1 4,70']);
});

test('keys with no byte of their own are sent once the app asks for a protocol', async (t) => {
  const terminal = openScreen(t);
  const seen = record();
  const keys = ['ctrl+enter', 'shift+enter', 'ctrl+i', 'escape', 'a'];
  for (const [on, off] of [
    ['\x1b[>1u', '\x1b[<u'],
    ['\x1b[>4;2m', '\x1b[>4m'],
  ]) {
    c.putp(on);
    await terminal.press(...keys);
    assert.deepEqual(seen.splice(0), keys);
    c.putp(off);
    await assert.rejects(terminal.press('ctrl+enter'), /cannot send "ctrl\+enter"/);
  }
});

test('waitFor takes a string, a pattern or a function, and its error shows the screen', async (t) => {
  const terminal = openScreen(t, { rows: 2 });
  setImmediate(() => {
    c.addstr('ready');
    c.refresh();
  });
  await terminal.waitFor('ready');
  const global = /rea/g;
  for (const what of [global, global, (text) => text === 'ready\n'])
    await terminal.waitFor(what, { timeout: 0 });
  await assert.rejects(terminal.waitFor(async () => false, { timeout: 0 }));
  await assert.rejects(terminal.waitFor('done', { timeout: 5 }), {
    message: 'waitFor: 5 ms passed with no sign of "done". The screen:\n|ready\n|',
  });
  terminal.close();
  await assert.rejects(terminal.waitFor('done', { timeout: Infinity }), /was closed/);
});

test('a mistake is an error, and sends nothing', async (t) => {
  const terminal = openScreen(t, { term: 'vt100' });
  for (const key of ['hello', '', 'ctrl+', '\x1b', 'Up', 'constructor', 'f20'])
    await assert.rejects(terminal.press('a', key), RangeError);
  await assert.rejects(terminal.press(1), TypeError);
  await assert.rejects(terminal.click(24, 0), RangeError);
  await assert.rejects(terminal.click(0, 0, { button: 6 }), RangeError);
  await assert.rejects(terminal.paste(null), TypeError);
  await assert.rejects(terminal.waitFor(1), TypeError);
  await assert.rejects(terminal.waitFor('a', { timeout: NaN }), RangeError);
  c.nodelay(c.stdscr, true);
  assert.equal(c.getch(), c.ERR);
  terminal.close();
  await assert.rejects(terminal.press('a'), cursesError('DELETED'));
});

test('Ctrl with a sign sends its control character', async (t) => {
  const terminal = openScreen(t);
  c.raw();
  c.keypad(c.stdscr, false);
  const codes = { '?': 0x7f, '/': 0x1f, _: 0x1f, '^': 0x1e, ']': 0x1d, '@': 0 };
  for (const [sign, code] of Object.entries(codes)) {
    await terminal.press(`ctrl+${sign}`);
    assert.equal(c.getch(), code, sign);
  }
});
