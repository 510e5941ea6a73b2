import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as c from 'ncursesw';
import { openScreen, sentBy } from '../support/screen.ts';

const { OK, ERR } = c;
const press = (button, y, x) => `\x1b[<${button};${x + 1};${y + 1}M`;
const click = (button, y, x) => `${press(button, y, x)}${press(button, y, x).replace('M', 'm')}`;

function openWithMouse(t, mask, options?) {
  const terminal = openScreen(t, options);
  c.nodelay(c.stdscr, true);
  c.mousemask(mask, null);
  c.mouseinterval(5);
  return terminal;
}

/** Every waiting key, with `[bstate, y, x]` for a mouse event. */
function drain() {
  const keys = [];
  for (let key = c.getch(); key !== ERR; key = c.getch()) {
    const event = key === c.KEY_MOUSE && c.getmouse();
    keys.push(event ? [event.bstate, event.y, event.x] : key);
  }
  return keys;
}

test('mousemask turns reporting on, and tells the old mask', (t) => {
  const terminal = openScreen(t);
  const old = {};
  assert.match(
    sentBy(terminal, () => assert.equal(c.mousemask(c.BUTTON1_CLICKED), c.BUTTON1_CLICKED)),
    /1000h/,
  );
  c.mousemask(0, old);
  assert.deepEqual(
    [old.mask, c.has_mouse(), c.getmouse(), c.mouseinterval(9), c.mouseinterval(-1)],
    [c.BUTTON1_CLICKED, true, null, 166, 9],
  );
});

test('a terminal with no mouse says so', (t) => {
  openScreen(t, { term: 'vt100' });
  assert.deepEqual([c.mousemask(c.ALL_MOUSE_EVENTS), c.has_mouse()], [0, false]);
});

test('clicks, double clicks, modifiers and the wheel', (t) => {
  const terminal = openWithMouse(t, c.ALL_MOUSE_EVENTS);
  c.mouseinterval(100);
  terminal.send(
    click(0, 2, 3) +
      click(2, 4, 5) +
      click(2, 4, 5) +
      press(64, 1, 1) +
      press(65, 1, 1) +
      press(16, 7, 7) +
      'k',
  );
  assert.deepEqual(drain(), [
    [c.BUTTON1_CLICKED, 2, 3],
    [c.BUTTON3_DOUBLE_CLICKED, 4, 5],
    [c.BUTTON4_PRESSED, 1, 1],
    [c.BUTTON5_PRESSED, 1, 1],
    [c.BUTTON1_PRESSED | c.BUTTON_CTRL, 7, 7],
    107,
  ]);
});

test('the X10 encoding', (t) => {
  const terminal = openWithMouse(t, c.BUTTON1_PRESSED | c.BUTTON1_RELEASED, { term: 'screen' });
  terminal.send('\x1b[M $#\x1b[M#$#');
  assert.deepEqual(drain(), [
    [c.BUTTON1_PRESSED, 2, 3],
    [c.BUTTON1_RELEASED, 2, 3],
  ]);
});

test('a burst keeps its order and loses nothing', (t) => {
  const terminal = openWithMouse(t, c.BUTTON1_PRESSED | c.BUTTON1_RELEASED);
  const columns = Array.from({ length: 50 }, (_, x) => x);
  terminal.send(columns.map((x) => click(0, 0, x)).join(''));
  assert.deepEqual(
    drain(),
    columns.flatMap((x) => [
      [c.BUTTON1_PRESSED, 0, x],
      [c.BUTTON1_RELEASED, 0, x],
    ]),
  );
});

test('a slow click is still a click when presses are not asked for', (t) => {
  const terminal = openWithMouse(t, c.BUTTON1_CLICKED);
  terminal.send(press(0, 1, 1));
  c.timeout(20);
  assert.deepEqual(drain(), []);
  terminal.send(press(0, 1, 1).replace('M', 'm'));
  assert.deepEqual(drain(), [[c.BUTTON1_CLICKED, 1, 1]]);
});

test('a press that waits for its release does not hold back Escape', (t) => {
  const terminal = openWithMouse(t, c.BUTTON1_CLICKED);
  c.set_escdelay(5);
  c.timeout(-1);
  terminal.send(`${press(0, 1, 1)}\x1b`);
  assert.equal(c.getch(), 27);
});

test('a press and a release make a click only in the same cell', (t) => {
  const terminal = openWithMouse(t, c.ALL_MOUSE_EVENTS);
  c.mouseinterval(1000);
  for (const [y, x] of [
    [2, 4],
    [3, 3],
  ]) {
    terminal.send(`${press(0, 2, 3)}${press(0, y, x).replace('M', 'm')}k`);
    assert.deepEqual(drain(), [[c.BUTTON1_PRESSED, 2, 3], [c.BUTTON1_RELEASED, y, x], 107]);
  }
});

test('unwanted, unfinished and malformed reports neither block nor hide keys', (t) => {
  const terminal = openWithMouse(t, c.BUTTON1_CLICKED);
  c.set_escdelay(5);
  for (const report of [click(2, 1, 1), '\x1b[<0;1', '\x1b[<0;;M']) {
    terminal.send(report);
    assert.deepEqual(drain(), []);
    terminal.send('k');
    assert.deepEqual(drain(), [107]);
  }
  terminal.send(`\x1b[<${'1;'.repeat(38)}Mk`);
  assert.equal(drain().at(-1), 107);
});

test('ungetmouse queues an event', (t) => {
  openWithMouse(t, c.ALL_MOUSE_EVENTS);
  const event = { id: 0, x: 3, y: 4, z: 0, bstate: c.BUTTON2_CLICKED };
  assert.deepEqual([c.ungetmouse(event), c.getch(), c.getmouse()], [OK, c.KEY_MOUSE, event]);
});

test('events that were put back come newest first, also after one that was never taken', (t) => {
  const terminal = openWithMouse(t, c.BUTTON1_PRESSED);
  terminal.send(press(0, 9, 9));
  assert.equal(c.getch(), c.KEY_MOUSE);
  for (const x of [1, 2, 3]) c.ungetmouse({ id: 0, x, y: 0, z: 0, bstate: c.BUTTON1_PRESSED });
  assert.deepEqual(
    drain(),
    [3, 2, 1].map((x) => [c.BUTTON1_PRESSED, 0, x]),
  );
});

test('getmouse gives the latest event, however many were never taken', (t) => {
  const terminal = openWithMouse(t, c.BUTTON1_PRESSED | c.BUTTON1_RELEASED);
  terminal.send(Array.from({ length: 10 }, (_, x) => click(0, 0, x)).join(''));
  while (c.getch() !== ERR);
  assert.deepEqual(
    [c.getmouse(), c.getmouse()],
    [{ id: 0, x: 9, y: 0, z: 0, bstate: c.BUTTON1_RELEASED }, null],
  );
});

test('clicks merge as far as the mask asks', (t) => {
  const terminal = openWithMouse(t, 0);
  c.mouseinterval(1000);
  const { BUTTON2_CLICKED: one, BUTTON2_DOUBLE_CLICKED: two, BUTTON2_TRIPLE_CLICKED: three } = c;
  for (const [mask, clicks, expected] of [
    [one, 3, [one, one, one]],
    [one | two, 3, [two, one]],
    [one | two | three, 4, [three, one]],
    [three, 3, [three]],
    [two, 1, []],
    [c.BUTTON1_CLICKED | c.BUTTON2_RELEASED, 1, [c.BUTTON2_RELEASED]],
  ]) {
    c.mousemask(mask);
    terminal.send(`${click(1, 2, 3).repeat(clicks)}k`);
    assert.deepEqual(drain(), [...expected.map((bstate) => [bstate, 2, 3]), 107]);
  }
});

test('with no interval, a click is a press and a release unless only clicks are asked for', (t) => {
  const terminal = openWithMouse(t, c.ALL_MOUSE_EVENTS);
  c.mouseinterval(0);
  terminal.send(click(0, 1, 1));
  assert.deepEqual(drain(), [
    [c.BUTTON1_PRESSED, 1, 1],
    [c.BUTTON1_RELEASED, 1, 1],
  ]);
  c.mousemask(c.BUTTON1_CLICKED);
  terminal.send(click(0, 1, 1));
  assert.deepEqual(drain(), [[c.BUTTON1_CLICKED, 1, 1]]);
});

for (const [term, report] of [
  ['xterm-256color', press],
  ['screen', (code, y, x) => `\x1b[M${String.fromCharCode(32 + code, 33 + x, 33 + y)}`],
]) {
  // In C, if a button's release was lost, its next press is reported as a move. So is the wheel
  // with a modifier key in the X10 encoding. Some versions report the horizontal wheel as button 3.
  test(`a report means the same on every version of ncurses: ${term}`, (t) => {
    const terminal = openWithMouse(t, c.ALL_MOUSE_EVENTS | c.REPORT_MOUSE_POSITION, { term });
    c.mouseinterval(0);
    for (const [what, code, bstate] of [
      ['a move', 35, c.REPORT_MOUSE_POSITION],
      ['a press', 0, c.BUTTON1_PRESSED],
      ['a drag', 32, c.REPORT_MOUSE_POSITION],
      ['a press whose release was lost', 0, c.BUTTON1_PRESSED],
      ['the wheel with Ctrl', 64 + 16, c.BUTTON4_PRESSED | c.BUTTON_CTRL],
      ['the wheel sideways', 66, c.REPORT_MOUSE_POSITION],
      ['Shift and Alt', 2 + 4 + 8, c.BUTTON3_PRESSED | c.BUTTON_SHIFT | c.BUTTON_ALT],
    ]) {
      terminal.send(report(code, 2, 3));
      assert.deepEqual(drain(), [[bstate, 2, 3]], what);
    }
  });
}

test('positions convert between the screen and a window', (t) => {
  openScreen(t);
  const win = c.newwin(2, 2, 5, 10);
  assert.deepEqual([c.wenclose(win, 6, 11), c.wenclose(win, 7, 11)], [true, false]);
  assert.deepEqual(
    [
      c.wmouse_trafo(win, 6, 11, false),
      c.wmouse_trafo(win, 1, 0, true),
      c.wmouse_trafo(win, 0, 0, false),
      c.mouse_trafo(1, 2, true),
    ],
    [[1, 1], [6, 10], null, [1, 2]],
  );
});
