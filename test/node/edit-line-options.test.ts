// editLine's history, completer, mask and callbacks.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as c from 'ncursesw';
import { openScreen } from '../support/screen.ts';

/** Returns the line after each key. */
async function linesAfter(t, options, keys: string) {
  const terminal = openScreen(t);
  const lines = [];
  const onEvent = () => void lines.push(terminal.text().trimEnd());
  const result = c.editLine(c.stdscr, { ...options, onEvent });
  await terminal.press(...keys.split(' '), 'enter');
  await result;
  return lines.slice(1);
}

test('Up and Down go through the history, which keeps its edits but is not changed', async (t) => {
  const history = Object.freeze(['two', 'one']);
  assert.deepEqual(await linesAfter(t, { history }, 'x down up ! ctrl+p up ctrl+n down'), [
    'x',
    'x',
    'two',
    'two!',
    'one',
    'one',
    'two!',
    'x',
  ]);
});

const WORDS = ['/join', '/jolt', '/quit', 'é1', 'e\u0301a', 'e\u0300b'];
function completer(line) {
  const word = line.split(' ').at(-1);
  return [WORDS.filter((each) => each.startsWith(word)), word];
}

for (const [kind, complete] of [
  ['a sync', completer],
  ['an async', (line) => new Promise((resolve) => setImmediate(resolve, completer(line)))],
  ['a callback', (line, callback) => setImmediate(callback, null, completer(line))],
  ['a two-parameter, returning', (line, _unused) => completer(line)],
]) {
  test(`with ${kind} completer, Tab inserts what the matches share and then cycles`, async (t) => {
    assert.deepEqual(
      await linesAfter(
        t,
        { completer: complete, initial: '/j!' },
        'left tab tab tab tab shift+tab space / q tab z tab',
      ),
      [
        '/j',
        '/jo',
        '/join',
        '/jolt',
        '/join',
        '/jolt',
        '/jolt ',
        '/jolt /',
        '/jolt /q',
        '/jolt /quit',
        '/jolt /quitz',
        '/jolt /quitz',
      ].map((line) => `${line}!`),
    );
  });
}

test('Tab cycles only through the matches that keep what was typed', async (t) => {
  const options = { completer: (line) => [['help', 'quit', '', 'hop'], line] };
  assert.deepEqual(await linesAfter(t, options, 'x tab tab backspace h tab tab tab'), [
    ...['x', 'x', 'x', ''],
    ...['h', 'help', 'hop', 'help'],
  ]);
});

test('what was typed shows while the completer works', async (t) => {
  const terminal = openScreen(t);
  let shown;
  const completer = () => ((shown = terminal.text().trim()), [[], '']);
  terminal.send('abc\t\r');
  await c.editLine(c.stdscr, { completer });
  assert.equal(shown, 'abc');
});

test('completion never inserts a part of a cluster', async (t) => {
  const options = { completer: () => [['ae\u0301', 'ae\u0300'], ''] };
  assert.deepEqual(await linesAfter(t, options, 'tab tab'), ['a', 'ae\u0301']);
});

for (const [mask, shown] of [
  ['*', '*****'],
  ['🔑', '🔑'.repeat(5)],
  ['', ''],
]) {
  test(`a line masked by "${mask}" reaches neither the terminal nor the yank buffer`, async (t) => {
    const terminal = openScreen(t);
    c.echo();
    const result = c.editLine(c.stdscr, { mask, initial: 'QQ' });
    await terminal.press(...'Z Z', 'ctrl+w', 'ctrl+y', ...'Z Q');
    await terminal.paste('Ze\u0301');
    await terminal.press('left');
    assert.deepEqual(
      [terminal.text().trimEnd(), terminal.cursor()],
      [shown, [0, 4 * c.textWidth(mask)]],
    );
    await terminal.press('enter');
    assert.equal(await result, 'Z QZe\u0301');
    assert.doesNotMatch(terminal.output(), /[QZ]|\u0301/);
    terminal.send('Z');
    c.getch();
    assert.match(terminal.output(), /Z/);
  });
}

test('no error names a masked line', async (t) => {
  const terminal = openScreen(t);
  const isDiscreet = (error) => error instanceof TypeError && !error.stack.includes('4711');
  assert.throws(() => c.editLine(c.stdscr, { mask: '*', initial: 4711 }), isDiscreet);
  terminal.send('4711\t');
  await assert.rejects(c.editLine(c.stdscr, { mask: '*', completer: (line) => line }), isDiscreet);
});

test('onEvent sees every event first and may take it, and onChange follows each change', async (t) => {
  const terminal = openScreen(t);
  c.mousemask(c.BUTTON4_PRESSED);
  const seen = [];
  const result = c.editLine(c.stdscr, {
    onEvent: async (event) => {
      seen.push(event.name ?? event.action ?? event.type);
      return event.name === 'escape' || event.type === 'resize';
    },
    onChange: (line) => seen.push(`=${line}`),
  });
  await terminal.press('a', 'escape', 'left');
  await terminal.click(1, 1, { button: 4 });
  terminal.resize(5, 20);
  await terminal.paste('b');
  await terminal.press('enter');
  assert.equal(await result, 'ba');
  assert.equal(seen.join(' '), 'a =a escape left wheel-up resize paste =ba enter');
  assert.equal(await c.nextEvent({ timeout: 0 }), null);
});

test('the cursor returns to the line when the app draws meanwhile', async (t) => {
  const terminal = openScreen(t);
  const [input, other] = [c.newwin(1, 0, 5, 0), c.newwin(2, 0, 0, 0)];
  const result = c.editLine(input, { initial: 'ab', onEvent: () => false });
  c.waddstr(other, 'news');
  c.wrefresh(other);
  await terminal.waitFor(() => String(terminal.cursor()) === '5,2');
  assert.ok(terminal.find('news'));
  await terminal.press('escape');
  assert.equal(await result, null);
});

const failure = new Error('from the callback');
const fail = () => {
  throw failure;
};
for (const name of ['completer', 'onEvent', 'onChange']) {
  for (const [kind, callback] of [
    ['throws', fail],
    ['rejects', async () => fail()],
  ]) {
    test(`if ${name} ${kind}, the edit rejects and the terminal is as before`, async (t) => {
      const terminal = openScreen(t);
      c.curs_set(0);
      c.refresh();
      const modes = terminal.modes();
      terminal.send('\t');
      await assert.rejects(c.editLine(c.stdscr, { [name]: callback }), failure);
      assert.deepEqual(terminal.modes(), modes);
      terminal.send('x');
      assert.equal((await c.nextEvent()).name, 'x');
    });
  }
}

test('a completer with a callback rejects the edit by passing an error, or by failing', async (t) => {
  const terminal = openScreen(t);
  for (const completer of [
    (_line, callback) => setImmediate(callback, failure),
    (_line, _callback) => fail(),
    async (_line, _callback) => fail(),
  ]) {
    terminal.send('\t');
    await assert.rejects(c.editLine(c.stdscr, { completer }), failure);
  }
});

test('a signal ends an edit whose completer never answers', async (t) => {
  const terminal = openScreen(t);
  const stop = new AbortController();
  const completer = () => new Promise(() => setImmediate(() => stop.abort(failure)));
  terminal.send('\t');
  await assert.rejects(c.editLine(c.stdscr, { completer, signal: stop.signal }), failure);
});

test('bad options are refused', (t) => {
  openScreen(t);
  for (const options of [
    { history: 'a' },
    { history: [1] },
    { mask: true },
    { completer: [] },
    { onEvent: 1 },
    { onChange: null },
  ])
    assert.throws(
      () => c.editLine(c.stdscr, options),
      new RegExp(`^TypeError: editLine: options.${Object.keys(options)}`),
    );
});
