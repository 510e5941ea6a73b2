import assert from 'node:assert/strict';
import { closeSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { test } from 'node:test';
import { setImmediate as turn } from 'node:timers/promises';
import fc from 'fast-check';
import * as c from 'ncursesw';
import { startApp } from '../support/pty.ts';
import { openScreen, rowOf, scratchFile } from '../support/screen.ts';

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

test('the editing keys work by whole clusters', async (t) => {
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
    ['🇫🇷🙂', `\x01🇩🇪${RIGHT}${FAMILY}!`, `🇩🇪🇫🇷${FAMILY}!🙂`],
    ['ab', '\x15c\x15\x19', 'c'],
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

test('Ctrl-_ undoes, however the terminal sends it, and each history line has its own edits', async (t) => {
  const terminal = openScreen(t);
  for (const [keys, options, line] of [
    ...['\x1f', '\x1b[45:95;6u', '\x1b[45;6u', '\x1b[47;5u', '\x1b[27;6;95~'].map((undo) => [
      `a b\x17${undo}`,
      {},
      'a b',
    ]),
    ['世界🙂\x1f\x1f', { initial: 'start' }, 'start'],
    [`a${pasted('one two')}\x1f`, {}, 'a'],
    ['new\x10!\x1f\x1f', { history: ['old'] }, 'old'],
    ['new\x17\x10!\x0e\x1f', { history: ['old'] }, 'new'],
    ['he\t\x1f', { completer: (typed) => [['Help'], typed] }, 'he'],
    ['secret\x15\x1f', { mask: '*' }, ''],
  ])
    assert.equal(await edited(terminal, `${keys}\r`, options), line, JSON.stringify(keys));
});

test('undo forgets its oldest steps before it keeps many copies of a long line', async (t) => {
  const terminal = openScreen(t);
  const initial = 'x'.repeat(100_000);
  const undoneAfter = (rounds) =>
    edited(terminal, `!${'\x15\x19'.repeat(rounds)}${'\x1f'.repeat(99)}\r`, { initial });
  assert.equal((await undoneAfter(5)).length, initial.length);
  assert.notEqual((await undoneAfter(30)).length, initial.length);
});

test('a long line is edited as an array of its clusters would be', async (t) => {
  const terminal = openScreen(t);
  const clusters = ['a', 'é', '世', '한', '🙂', '👍🏽', 'e\u0301', '🇩🇪', FAMILY];
  const runs = fc.tuple(
    fc.constantFrom(...clusters, '\x02', '\x06', '\x01', '\x05', '\x7f', DELETE),
    fc.constantFrom(1, 2, 3, 150),
  );
  const property = async (typed) => {
    const model = Array.from({ length: 2000 }, (_, n) => clusters[(n * n + (n >> 3)) % 9]);
    const initial = model.join('');
    let [at, keys] = [model.length, ''];
    for (const key of typed.flatMap(([key, count]) => Array(count).fill(key))) {
      keys += key;
      if (clusters.includes(key)) model.splice(at++, 0, key);
      else if (key === DELETE) model.splice(at, 1);
      else if (key === '\x7f' && at > 0) model.splice(--at, 1);
      const moved = { '\x02': at - 1, '\x06': at + 1, '\x01': 0, '\x05': Infinity }[key] ?? at;
      at = Math.min(Math.max(moved, 0), model.length);
    }
    assert.equal(await edited(terminal, `${keys}\r`, { initial }), model.join(''));
  };
  await fc.assert(fc.asyncProperty(fc.array(runs, { maxLength: 20, size: 'max' }), property), {
    seed: 1,
    numRuns: 25,
    endOnFailure: true,
  });
});

/** Runs a screen whose keys are all there from the start. Returns what it sent. */
async function withKeys(t, input: number, act) {
  const output = scratchFile(t);
  const screen = c.newterm('xterm-256color', output.fd, input);
  try {
    await act();
  } finally {
    c.endwin();
    c.delscreen(screen);
  }
  return output.read();
}

function inputOf(t, keys: string) {
  const { path } = scratchFile(t);
  writeFileSync(path, keys);
  const input = openSync(path, 'r');
  t.after(() => closeSync(input));
  return input;
}

for (const [kind, options] of [
  ['no callback', {}],
  ['callbacks', { onEvent: () => false, onChange: () => false }],
]) {
  test(`with ${kind}, a burst of keys is drawn once, and what follows Enter is not read`, async (t) => {
    const input = inputOf(t, `${'a'.repeat(40)}${'Z'.repeat(999)}${'\x7f'.repeat(999)}end\rls`);
    const sent = await withKeys(t, input, async () => {
      assert.equal(await c.editLine(c.stdscr, options), `${'a'.repeat(40)}end`);
    });
    assert.match(sent, /end/);
    assert.doesNotMatch(sent, /Z/);
    assert.equal(readFileSync(input, 'utf8'), 'ls');
  });
}

test('CR LF is one Enter, on one screen and across two', async (t) => {
  const input = inputOf(t, 'a\r\nb\r\n\r\n\nc\n\nd\r\re\r\nf\r\n');
  const lines = [];
  for (const count of [9, 1])
    await withKeys(t, input, async () => {
      for (let n = 0; n < count; n++) lines.push(await c.editLine(c.stdscr));
    });
  assert.deepEqual(lines, ['a', 'b', '', '', 'c', '', 'd', '', 'e', 'f']);
});

test('an Enter that is pressed between two screens is not taken for the LF of a CR LF', async (t) => {
  const pty = startApp(t, async (c) => {
    const prompt = () => c.withScreen((win) => c.editLine(win), { inline: 1 });
    const goOn = new Promise((resolve) => process.once('SIGUSR2', resolve));
    const timer = setInterval(() => {}, 1000);
    console.log('first', [await prompt()]);
    await goOn.finally(() => clearInterval(timer));
    console.log('second', [await prompt()]);
  }).answering();
  await pty.until(() => pty.emulator.modes.bracketedPasteMode);
  pty.send('a\r');
  await pty.shows("first [ 'a' ]");
  const { cursorY } = pty.emulator.buffer.active;
  pty.send('\r');
  await pty.until(() => pty.emulator.buffer.active.cursorY > cursorY);
  await pty.kill('SIGUSR2');
  await pty.shows("second [ '' ]");
});

test('when an outer edit is aborted, the inner one keeps the cursor and its secret', async (t) => {
  const terminal = openScreen(t);
  c.curs_set(0);
  c.echo();
  const [outer, inner, other] = [3, 5, 0].map((y) => c.newwin(1, 0, y, 0));
  const stop = new AbortController();
  const onEvent = () => false;
  const first = c.editLine(outer, { onEvent, signal: stop.signal });
  const second = c.editLine(inner, { onEvent, initial: 'ab', mask: '*' });
  stop.abort(new Error('enough'));
  await assert.rejects(first, /enough/);
  await terminal.press('Z');
  c.waddstr(other, 'news');
  c.wrefresh(other);
  await until(() => String(terminal.cursor()) === '5,3');
  assert.equal(c.curs_set(1), 1);
  await terminal.press('enter');
  assert.equal(await second, 'abZ');
  assert.doesNotMatch(terminal.output(), /Z/);
  assert.equal(c.curs_set(0), 0);
});
