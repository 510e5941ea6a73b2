// Seeded nonsense for each parser. RUNS and SEED make these long.
import assert from 'node:assert/strict';
import { closeSync, openSync, writeFileSync } from 'node:fs';
import { test } from 'node:test';
import fc from 'fast-check';
import * as c from 'ncursesw';
import * as form from 'ncursesw/form';
import * as menu from 'ncursesw/menu';
import { cutAt, scrollingPad, streamInto, windowRows } from '../ansi/support.ts';
import { openScreen, rowOf, rowsOf, scratchFile, sentBy } from '../support/screen.ts';
import { isPromised } from './api.ts';
import { KEYS, SYNTAX } from './values.ts';

const options = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 500) };
const check = (...parts) => fc.assert(fc.property(...parts), options);
const textOf = (pieces) =>
  fc.string({
    unit: fc.oneof(
      { weight: 5, arbitrary: fc.constantFrom(...pieces) },
      { weight: 1, arbitrary: fc.string({ unit: 'binary', maxLength: 1 }) },
    ),
    maxLength: 16,
  });
const parameters = fc.array(fc.oneof(fc.integer(), fc.nat(9), fc.double(), fc.string()), {
  maxLength: 4,
});

/** Gives undefined for a promised error. */
function attempt(name, ...args) {
  try {
    return c[name](...args);
  } catch (error) {
    if (isPromised(name, error)) return undefined;
    throw error;
  }
}

/** Like `check`, and some inputs must be taken and some refused, or the property was never tried. */
function checkBothWays(...parts) {
  const isTaken = parts.pop();
  const outcomes = new Set();
  check(...parts, (...inputs) => void outcomes.add(isTaken(...inputs)));
  assert.deepEqual(outcomes, new Set([true, false]));
}

test('printw draws, or refuses and draws nothing', (t) => {
  openScreen(t);
  checkBothWays(textOf([...SYNTAX.format, ...'-+#0.*$lhzxegG19']), parameters, (format, args) => {
    c.erase();
    const isTaken = attempt('printw', format, ...args) !== undefined;
    if (!isTaken) assert.deepEqual([rowOf(c.stdscr, 0), c.getcurx(c.stdscr)], ['', 0]);
    return isTaken;
  });
});

test('scanw gives numbers and strings, or refuses', (t) => {
  const terminal = openScreen(t);
  c.cbreak();
  c.timeout(0);
  checkBothWays(textOf([...SYNTAX.format, ...'[]^-*lxif3']), fc.string(), (format, line) => {
    c.flushinp();
    terminal.send(`${line}\n`);
    const values = attempt('scanw', format) ?? [];
    for (const value of values) assert.match(typeof value, /number|string|bigint/);
    return values.length > 0;
  });
});

test('tparm gives a string or null, or refuses', (t) => {
  openScreen(t);
  checkBothWays(textOf(SYNTAX.capability), parameters, (capability, args) => {
    const result = attempt('tparm', capability, ...args);
    assert.equal(typeof (result ?? ''), 'string');
    return Boolean(result);
  });
});

test('addAnsi leaves the rendition as it was, and draws no escape', (t) => {
  openScreen(t);
  c.attrset(c.A_DIM);
  check(textOf(SYNTAX.ansi), (text) => {
    c.erase();
    // A window never holds a control: an escape that got through would be drawn as ^[.
    c.addAnsi(c.stdscr, text.replace(/[\^\x1e]/g, ''));
    assert.equal(c.getattrs(c.stdscr), c.A_DIM);
    assert.doesNotMatch(rowsOf(c.stdscr).join(''), /\^\[/);
  });
});

test('noise gives rows and a width that match, and a stream that matches addAnsi', async (t) => {
  openScreen(t);
  const noise = textOf([...SYNTAX.ansi, ...'\r\n\t\b_世\u0301\x18KGXCDJ']);
  const property = fc.asyncProperty(noise, fc.nat(), fc.nat(9), async (start, cut, columns) => {
    const text = start.toWellFormed();
    for (const row of c.wrapAnsi(text, columns + 6)) assert.ok(c.ansiWidth(row) <= columns + 6);
    using whole = scrollingPad(3, columns + 2);
    using streamed = scrollingPad(3, columns + 2);
    c.addAnsi(whole, text);
    await streamInto(streamed, cutAt(Buffer.from(text), [cut]));
    assert.deepEqual(windowRows(streamed), windowRows(whole));
  });
  await fc.assert(property, options);
});

test('addAnsi draws the text between sequences, and no part of a sequence', (t) => {
  openScreen(t);
  const sequence = fc.constantFrom(
    ...['[m', '[1;31m', '[38:5:200m', '[2J', '[?25l', '[3 q', '[>4;2m', 'c', '7', '(0', '#8'],
    ...[']0;title\x07', ']8;;file\x1b\\', 'P1$r\x1b\\', '_Gi=1\x1b\\', '^note\x1b\\'],
  );
  const word = fc.constantFrom('', 'x', 'm', '世', '[1m', '0;', '\\');
  check(fc.array(fc.tuple(sequence, word), { maxLength: 12 }), (parts) => {
    c.erase();
    c.addAnsi(c.stdscr, parts.map(([escaped, text]) => `\x1b${escaped}${text}`).join(''));
    assert.equal(rowOf(c.stdscr, 0), parts.map(([, text]) => text).join(''));
  });
});

test('after any input, the next key still arrives', (t) => {
  const terminal = openScreen(t);
  c.raw();
  c.mousemask(c.ALL_MOUSE_EVENTS);
  c.mouseinterval(0);
  c.set_escdelay(0);
  c.timeout(5000);
  check(textOf(KEYS), (noise) => {
    // An unfinished sequence may take the first few bytes that follow it.
    terminal.send(`${noise.replaceAll('¶', '')}zzzz¶`);
    for (let key; key !== '¶';) assert.ok(![c.ERR, null].includes((key = c.get_wch())));
  });
});

test('any noise gives the same events, however it is split', async (t) => {
  const terminal = openScreen(t);
  c.raw();
  c.set_escdelay(60_000);
  // Motion is left out, as a backlog of it is skipped.
  const loop = c.events({ mouse: 'buttons', focus: true, paste: true });
  const eventsFor = async (chunks) => {
    const reading = (async () => {
      const seen = [];
      while (seen.at(-1)?.name !== '¶') seen.push((await loop.next()).value);
      return seen;
    })();
    // With no keys, press only waits until what was sent has been read.
    for (const chunk of chunks) await (terminal.send(chunk), terminal.press());
    // This ends a paste, and releases the buttons that the noise has left held.
    terminal.send('\x1b[201~\x1b[201~\x1b[M#!!\x1b[M#!!\x1b[M#!!zzzz¶');
    return reading;
  };
  const noise = textOf(KEYS).map((text) => [...text.replaceAll('¶', '')]);
  const property = fc.asyncProperty(noise, fc.nat(), fc.nat(), async (units, ...places) => {
    const [first, second] = places.map((at) => at % (units.length + 1)).sort((a, b) => a - b);
    const chunks = [units.slice(0, first), units.slice(first, second), units.slice(second)];
    const whole = await eventsFor([units.join('')]);
    assert.deepEqual(await eventsFor(chunks.map((chunk) => chunk.join(''))), whole);
  });
  await fc.assert(property, { ...options, numRuns: Math.ceil(options.numRuns / 5) });
});

test('noise before the replies to terminalColors gives a result, and the next key arrives', async (t) => {
  const terminal = openScreen(t, { env: {} });
  c.raw();
  c.set_escdelay(0);
  c.timeout(5000);
  const pieces = [
    '\x1b]10;',
    '\x1b]11;',
    'rgb:',
    'f/',
    'ffff/',
    '0',
    '\x07',
    '\x1b\\',
    '\x1b[?',
    'c',
  ];
  const property = fc.asyncProperty(textOf([...KEYS, ...pieces]), async (noise) => {
    terminal.send(noise.replaceAll('¶', ''));
    const colors = await c.terminalColors({ timeout: 5000 });
    if (colors) assert.match(colors.fg + colors.bg, /^(#[\da-f]{6}){2}$/);
    terminal.send('zzzz¶');
    for (let key; key !== '¶';) assert.ok(![c.ERR, null].includes((key = c.get_wch())));
  });
  await fc.assert(property, { ...options, numRuns: Math.ceil(options.numRuns / 10) });
});

test('a damaged dump loads or is refused, and the screen goes on', (t) => {
  const terminal = openScreen(t, { rows: 4, cols: 12 });
  const file = scratchFile(t);
  c.init_pair(3, 1, 2);
  c.attrset(c.A_BOLD | c.COLOR_PAIR(3));
  c.addstr('a世e\u0301\\ b\nc');
  c.putwin(c.stdscr, file.fd);
  const whole = file.read();
  const insertion = fc.constantFrom(
    '',
    '\n',
    '\\',
    '\\{',
    '}',
    '-',
    '9',
    '99999',
    '\\033',
    '\\u009b',
    '\\+',
    '\0',
    '\xff',
    '_begy=-3\n',
    '_curx=99\n',
  );
  const damage = fc.array(fc.tuple(fc.nat(whole.length), fc.nat(3), insertion), { maxLength: 3 });
  checkBothWays(damage, (edits) => {
    const damaged = edits.reduce(
      (text, [at, cut, added]) => text.slice(0, at) + added + text.slice(at + cut),
      whole,
    );
    writeFileSync(file.path, damaged, 'latin1');
    const fd = openSync(file.path, 'r');
    const win = attempt('getwin', fd);
    closeSync(fd);
    if (win) assert.equal((c.wrefresh(win), c.delwin(win)), c.OK);
    c.scr_restore(file.path);
    c.doupdate();
    c.touchwin(c.stdscr);
    c.refresh();
    assert.equal(terminal.cell(1, 0).text, 'c');
    return win !== undefined;
  });
});

const cellsOf = (text) =>
  Array.from(text, (character) => ({ text: character, attrs: c.A_ALTCHARSET, pair: 0 }));
const each = (draw) => (text) => cellsOf(text).forEach((cell, x) => (c.move(0, x), draw(cell)));
const DRAWERS = {
  ...Object.fromEntries(['addstr', 'addwstr', 'insstr', 'ins_wstr'].map((name) => [name, c[name]])),
  printw: (text) => c.printw('%s', text),
  addAnsi: (text) => c.addAnsi(c.stdscr, text),
  addchstr: (text) =>
    c.addchstr(Int32Array.from(text, (character) => character.charCodeAt(0) & 255)),
  add_wchstr: (text) => c.add_wchstr(cellsOf(text)),
  addch: each(({ text }) => c.addch(text)),
  'addch in the alternate set': each(({ text }) =>
    c.addch((text.charCodeAt(0) & 255) | c.A_ALTCHARSET),
  ),
  add_wch: each(c.add_wch),
  ins_wch: each(c.ins_wch),
  hline: each(({ text }) => c.hline(text, 1)),
  vline_set: each((cell) => c.vline_set(cell, 1)),
  box: each(({ text }) => c.box(c.stdscr, text, text)),
  bkgrnd: each(c.bkgrnd),
  slk_set: (text) => (c.slk_set(1, text, 0), c.slk_noutrefresh()),
  slk_wset: (text) => (c.slk_wset(1, text, 0), c.slk_noutrefresh()),
  'a menu': (text) => {
    const aMenu = menu.new_menu([menu.new_item(`a${text}`, text)]);
    menu.set_menu_mark(aMenu, text);
    menu.post_menu(aMenu);
  },
  'a form': (text) => {
    const field = form.new_field(1, 30, 0, 0, 0, 0);
    const aForm = form.new_form([field]);
    form.set_field_buffer(field, 0, text);
    form.post_form(aForm);
    form.form_driver(aForm, text);
  },
};

/** What ncurses sends to the Linux console as it moves, edits and highlights, and nothing more. */
const OWN_SEQUENCES =
  /\x1b\[(?:(?:[1-3];\d\d?)?H|\d{0,2}[A-DGLMPXd@]|1?K|J|(?:0;10(?:;7)?|[47]|2[47]|39;49)?m|4[hl]|\?7[hl])|[\r\n\b\t\x0e\x0f]/g;
const strayControlIn = (sent) => /\p{Cc}/u.test(sent.replace(OWN_SEQUENCES, ''));

/** None of these is among the terminal's own, so that it cannot pass for one. */
const INJECTIONS = [
  ...['\x1b[2J', '\x1b[6n', '\x1b[8m', '\x1b[?1049h', '\x1b[9;9H'],
  ...['\x1b]0;', '\x1bc', '\x1bP', '\x1b7', '\x07', '\x9b', '\x9d', '\x90', '\x05', '\x7f'],
];

test("no injected sequence passes for one of the terminal's own", () => {
  assert.deepEqual(INJECTIONS.filter(strayControlIn), INJECTIONS);
});

for (const [name, draw] of Object.entries(DRAWERS)) {
  test(`no text given to ${name} reaches the terminal as a control`, (t) => {
    const terminal = openScreen(t, { term: 'linux', labels: 0, rows: 3, cols: 80 });
    c.refresh();
    const sentFor = (given) =>
      sentBy(terminal, () => {
        c.erase();
        try {
          draw(given);
        } catch (error) {
          assert.ok(error instanceof RangeError, error);
        }
        c.refresh();
      });
    assert.match(sentFor('Z'), /Z/);
    const property = fc.property(textOf([...INJECTIONS, 'k']), (given) => {
      const sent = sentFor(given);
      assert.ok(!strayControlIn(sent), JSON.stringify(sent));
    });
    // One refused character spares the rest of its text, so each injection is also given alone.
    const examples = INJECTIONS.map((injection) => [injection]);
    const numRuns = examples.length + Math.ceil(options.numRuns / 10);
    fc.assert(property, { ...options, examples, numRuns });
  });
}
