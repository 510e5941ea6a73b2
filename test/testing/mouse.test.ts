import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as c from 'ncursesw';
import { spawnPrinter } from '../support/printer.ts';
import { openScreen } from '../support/screen.ts';

const SIZE = { cols: 300 };

// The modes, and what a Ctrl-drag from (0, 1) to (2, 200) and a hover at (3, 4) send in them.
for (const [modes, expected] of [
  ['9', '\x1b[M "!'],
  ['1000', '\x1b[M0"!\x1b[M3\xe9#'],
  ['1002;1005', '\x1b[M0"!\x1b[MP\xc3\xa9#\x1b[M3\xc3\xa9#'],
  ['1002;1015', '\x1b[48;2;1M\x1b[80;201;3M\x1b[51;201;3M'],
  ['1003;1006', '\x1b[<16;2;1M\x1b[<48;201;3M\x1b[<16;201;3m\x1b[<35;5;4M'],
  ['1000;1006;1016', '\x1b[<16;14;10M\x1b[<16;1805;48m'],
  ['1006', ''],
]) {
  test(`a drag and a hover follow the modes ${modes}`, async (t) => {
    const { terminal, print, input } = await spawnPrinter(t, SIZE);
    print(`\x1b[?${modes}h`);
    await terminal.drag([0, 1], [2, 200], { ctrl: true });
    await terminal.hover(3, 4);
    assert.equal(await input(), expected);
  });
}

test('a click waits for its text, and counts columns', async (t) => {
  const { terminal, print, input } = await spawnPrinter(t);
  const clicked = terminal.click(/O./, { button: 3, count: 2, alt: true, shift: true });
  setImmediate(() => print('\x1b[?1000;1006h\n世界 OK'));
  await clicked;
  await terminal.click('界', { button: 5, count: 3 });
  assert.equal(await input(), '\x1b[<14;6;2M\x1b[<14;6;2m'.repeat(2) + '\x1b[<65;3;2M'.repeat(3));
  await assert.rejects(terminal.click('Cancel', { timeout: 5 }), /^Error: click: 5 ms.*"Cancel"/);
});

test('curses sees a double click, two single ones, a drag and a hover', async (t) => {
  const terminal = openScreen(t);
  const seen = [];
  const record = async (options?) => {
    for await (const event of c.events(c.stdscr, options)) {
      if (event.type !== 'mouse') return;
      seen.push(`${event.action} ${event.y},${event.x}${event.ctrl ? ' ctrl' : ''}`);
    }
  };
  c.mvaddstr(1, 2, '世OK');
  c.mousemask(c.ALL_MOUSE_EVENTS);
  const clicks = record();
  await terminal.click('OK', { count: 2 });
  await terminal.click('OK');
  await terminal.click('OK');
  await terminal.press('q');
  await clicks;
  assert.deepEqual(seen.splice(0), ['double-click 1,4', 'click 1,4', 'click 1,4']);
  void record({ mouse: 'move' });
  await terminal.drag([1, 1], [5, 9], { ctrl: true });
  await terminal.hover(6, 6);
  assert.deepEqual(seen, ['press 1,1 ctrl', 'move 5,9 ctrl', 'release 5,9 ctrl', 'move 6,6']);
});

test('a mistake is an error, and sends nothing', async (t) => {
  const { terminal, print, input } = await spawnPrinter(t);
  print('\x1b[?1003hOK');
  for (const [call, error] of [
    [() => terminal.click('OK', { count: 0 }), RangeError],
    [() => terminal.click('OK', 3), TypeError],
    [() => terminal.click(0, 0, null), TypeError],
    [() => terminal.click(0, 0, { ctrl: 'yes' }), TypeError],
    [() => terminal.click(null), TypeError],
    [() => terminal.drag([0, 0], [24, 0]), RangeError],
    [() => terminal.drag([0, 0], [1]), TypeError],
    [() => terminal.drag(0, 0), TypeError],
    [() => terminal.drag([0, 0], [1, 1], { button: 4 }), RangeError],
    [() => terminal.hover(0, -1), RangeError],
  ])
    await assert.rejects(call, error, String(call));
  assert.equal(await input(), '');
});

test('a column is checked also when the row is outside the screen', async (t) => {
  const { terminal } = await spawnPrinter(t);
  await assert.rejects(terminal.hover(99, Object.create(null)), /^TypeError: hover: x must be/);
});
