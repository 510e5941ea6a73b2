import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setImmediate as turn } from 'node:timers/promises';
import fc from 'fast-check';
import * as c from 'ncursesw';
import { startApp } from '../support/pty.ts';
import { openScreen, rowOf } from '../support/screen.ts';

const [LEFT, RIGHT, HOME, END, DELETE] = ['\x1bOD', '\x1bOC', '\x1bOH', '\x1bOF', '\x1b[3~'];
const FAMILY = '👨‍👩‍👧';
const pasted = (text) => `\x1b[200~${text}\x1b[201~`;

async function until(condition) {
  for (const end = Date.now() + 30_000; !condition(); await turn())
    assert.ok(Date.now() < end, String(condition));
}

function edited(terminal, keys, options?) {
  const line = c.editLine(c.stdscr, options);
  terminal.send(keys);
  return line;
}

test("editLine takes readline's keys, and works by whole clusters", async (t) => {
  const terminal = openScreen(t);
  for (const [initial, keys, line] of [
    ['', '', ''],
    ['bd', `${LEFT}c${HOME}a${END}e`, 'abcde'],
    ['bd', '\x02c\x01a\x06-\x05e', 'ab-cde'],
    ['abcd', `\x7f\x08${HOME}${DELETE}\x7f${LEFT}${END}${RIGHT}${DELETE}`, 'b'],
    ['ab', '\x04\x01\x04', 'b'],
    ['one two', '\x1bb\x0b\x01\x19 ', 'two one '],
    ['one two', `${LEFT}\x15`, 'o'],
    ['a b/c d  ', '\x17\x17<\x19', 'a <b/c d  '],
    ['a b/cé', '\x1b\x7f', 'a b/'],
    ['un café noir', '\x01\x1bf\x1bd\x1b[1;5C!\x1b[1;5D_', 'un _noir!'],
    ['teh', '\x14', 'the'],
    ['a', '\x14\x01\x14', 'a'],
    [`世${FAMILY}`, '\x14', `${FAMILY}世`],
    [`a${FAMILY}e\u0301🇩🇪🇫🇷`, `\x7f${LEFT}${LEFT}\x7f${DELETE}`, 'a🇩🇪'],
    ['\u0301x', '\x01e!', 'e\u0301!x'],
    ['a', '\x1bOP\x1bOA\x07\x1bz\tb', 'a\tb'],
    ['<>', LEFT + pasted('one\r\ntwo\x15\n'), '<one two\x15>'],
  ]) {
    c.move(0, 0);
    assert.equal(await edited(terminal, `${keys}\r`, { initial }), line, JSON.stringify(keys));
  }
});

test('controls in the line are shown and never sent', async (t) => {
  const terminal = openScreen(t);
  c.addstr('>');
  const line = await edited(terminal, `${pasted('\x1b]0;x\x07\x9b\b')}\t\r`, { initial: '\n' });
  assert.equal(line, '\n\x1b]0;x\x07\x9b\b\t');
  assert.equal(terminal.text().trimEnd(), '>^J^[]0;x^G~[^H^I');
  assert.doesNotMatch(terminal.output(), /\x1b\]0|\x9b/);
});

test('a long line scrolls sideways, and keeps to its row', async (t) => {
  const terminal = openScreen(t);
  const win = c.newwin(1, 10, 2, 5);
  c.scrollok(win, true);
  c.waddstr(win, '> ');
  const line = c.editLine(win, { initial: '0123456789世界' });
  for (const [keys, row, x] of [
    ['', '> 789世界', 9],
    [HOME, '> 01234567', 2],
    [RIGHT.repeat(10), '> 456789世', 8],
    [`${END}abcd`, '>  界abcd', 9],
    ['\x7f'.repeat(12), '> 0123', 6],
  ]) {
    terminal.send(keys);
    await until(() => terminal.text().trim() === row && c.getcurx(win) === x);
  }
  terminal.send('\r');
  assert.equal(await line, '0123');
});

test('after any keys, the cursor is on the cluster that the next one would delete', async (t) => {
  const terminal = openScreen(t, { rows: 2, cols: 9 });
  const keys = fc.constantFrom(
    'a',
    '世',
    'e\u0301',
    ' ',
    LEFT,
    RIGHT,
    HOME,
    END,
    DELETE,
    '\x7f',
    '\x17',
    '\x19',
    '\x14',
  );
  const property = async (typed) => {
    c.mvaddstr(0, 0, '>');
    const line = await edited(terminal, `${typed.join('')}#${LEFT}\r`);
    assert.equal(terminal.cell(...c.getyx(c.stdscr)).text, '#');
    assert.ok(line.includes(rowOf(c.stdscr, 0).slice(1).trim()));
    assert.deepEqual([terminal.cell(0, 0).text, rowOf(c.stdscr, 1)], ['>', '']);
  };
  await fc.assert(fc.asyncProperty(fc.array(keys, { maxLength: 30, size: 'max' }), property), {
    seed: 1,
  });
});

test('editLine gives null or rejects, and puts the cursor and the paste mode back', async (t) => {
  const terminal = openScreen(t);
  c.curs_set(0);
  c.raw();
  for (const keys of ['a\x1b', '\x04', 'a\x03']) assert.equal(await edited(terminal, keys), null);

  const stop = new AbortController();
  const aborted = c.editLine(c.stdscr, { signal: stop.signal });
  assert.equal(c.curs_set(1), 1);
  stop.abort(new Error('enough'));
  await assert.rejects(aborted, /enough/);
  await assert.rejects(c.editLine(c.stdscr, { signal: stop.signal }), /enough/);
  assert.equal(c.curs_set(0), 0);
  assert.equal(
    terminal
      .output()
      .match(/\?2004./g)
      .at(-1),
    '?2004l',
  );

  const win = c.newwin(1, 5, 0, 0);
  const deleted = c.editLine(win);
  c.delwin(win);
  assert.equal(await deleted, null);
  assert.throws(() => c.editLine(c.stdscr, { initial: 1 }), /editLine: options.initial must be/);
  assert.throws(() => c.editLine(c.stdscr, { signal: 1 }), /editLine: options.signal must be/);
  const closed = c.editLine(c.stdscr);
  terminal.close();
  assert.equal(await closed, null);
});

for (const [kind, open] of [
  ['stdscr', () => (c.move(23, 0), c.stdscr)],
  ['a window that falls off the screen', () => c.newwin(1, 30, 20, 40)],
]) {
  test(`a resize in mid-edit keeps the line in sight on ${kind}, and reaches the loop`, async (t) => {
    const terminal = openScreen(t);
    const seen = [];
    const loop = (async () => {
      for await (const event of c.events()) {
        seen.push(event.name ?? `${event.rows}x${event.cols}`);
        if (event.name === 'q') return;
        if (event.name !== '/') continue;
        const win = open();
        c.waddstr(win, '名: ');
        seen.push(await c.editLine(win));
      }
    })();
    terminal.send('/abcdefghij');
    await until(() => terminal.text().includes('名: abcdefghij'));
    for (const [rows, cols, shown] of [
      [10, 10, '名: fghij'],
      [5, 3, 'ij'],
      [12, 40, '名: '],
    ]) {
      terminal.resize(rows, cols);
      await until(() => terminal.text().trim().startsWith(shown));
    }
    terminal.send('k\rq');
    await loop;
    assert.deepEqual(seen, ['/', 'abcdefghijk', '12x40', 'q']);
  });
}

test("a line in a pad shows in the pad's latest view", async (t) => {
  const terminal = openScreen(t);
  const pad = c.newpad(1, 20);
  c.prefresh(pad, 0, 0, 1, 2, 1, 21);
  terminal.send('in a pad\r');
  await c.editLine(pad);
  assert.equal(terminal.text().trimEnd(), '\n  in a pad');
});

test('a loop that is already waiting gets no key of the line', async (t) => {
  const terminal = openScreen(t);
  const waiting = c.nextEvent();
  assert.equal(await edited(terminal, 'line\rq'), 'line');
  assert.equal((await waiting).name, 'q');
});

test('on a pty, timers run during an edit, and Ctrl-C gives the shell back', async (t) => {
  const pty = startApp(t, (c) =>
    c.withScreen(async () => {
      const win = c.newwin(1, 0, 1, 0);
      let ticks = 0;
      setInterval(() => (c.mvaddstr(0, 0, `tick ${++ticks}`), c.refresh()), 5);
      await c.editLine(win, { initial: 'name' });
    }),
  );
  await pty.shows(/tick \d\d.*\nname/);
  pty.send('s');
  await pty.shows('names');
  pty.send('\x03');
  assert.deepEqual(await pty.ended(), { status: 'SIGINT', modesRestored: true });
  assert.equal(pty.emulator.modes.bracketedPasteMode, false);
});
