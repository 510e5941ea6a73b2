// Damaged and odd terminfo entries, under useModernTerminal. RUNS and SEED make these long.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import fc from 'fast-check';
import * as c from 'ncursesw';
import { openTerminal } from 'ncursesw/testing';
import { scratchFolder } from '../support/screen.ts';
import { isPromised } from './api.ts';
import { SYNTAX } from './values.ts';

const options = {
  seed: Number(process.env.SEED ?? 1),
  numRuns: Math.ceil(Number(process.env.RUNS ?? 500) / 5),
};

const HEADER_SIZE = 12;
/** ncurses's own drawing crashes on a capability that has this in place of a number. */
const WANTS_TEXT = /%(?:l|[-:# \d.]*s)/;

/** Compiles entries named odd0, odd1 and so on into a database that only this test sees. */
function database(t, changes: string[]) {
  const folder = scratchFolder(t);
  const source = changes.map((change, n) => `odd${n}|an entry,\n\t${change} use=xterm-256color,\n`);
  writeFileSync(join(folder, 'source'), source.join(''));
  // tic needs the library that it came with.
  const env = { ...process.env, LD_LIBRARY_PATH: '' };
  execFileSync('tic', ['-x', '-o', folder, join(folder, 'source')], { env, stdio: 'ignore' });
  // Some builds of ncurses, such as conda-forge's, name the folder by the letter's code.
  if (existsSync(join(folder, 'o'))) symlinkSync('o', join(folder, '6f'));
  process.env.TERMINFO = folder;
  t.after(() => delete process.env.TERMINFO);
  c.useModernTerminal({
    trueColor: true,
    highlights: true,
    links: true,
    sync: true,
    emoji: true,
    keys: true,
  });
  return folder;
}

/** Draws with every feature, and says which entry served. */
function outcomeOn(term: string) {
  const { TERMINFO } = process.env;
  const terminal = openTerminal({ term, rows: 4, cols: 20 });
  try {
    return c.withScreen((win) => {
      c.addAnsi(win, '\x1b[9;53;4:3;38;2;1;2;3mab❤️\x1b[m\nc');
      c.setStyle(win, { attrs: c.A_UNDERCURL, underlineColor: '#f00', link: 'a:' });
      c.mvaddstr(2, 0, '\t.');
      c.refresh();
      assert.equal(c.mvinstr(1, 0).trim(), 'c');
      return c.COLORS > 1 << 24 ? 'derived' : 'own';
    });
  } catch (error) {
    if (error instanceof c.CursesError && isPromised('withScreen', error)) return 'refused';
    throw error;
  } finally {
    terminal.close();
    assert.equal(process.env.TERMINFO, TERMINFO);
  }
}

// In C, ncurses loads a terminfo entry whose extended names cannot be read, and crashes at the next
// lookup.
test('an entry whose extended names are lost is refused as damaged', (t) => {
  const path = join(database(t, ['']), 'o/odd0');
  const entry = readFileSync(path);
  // The first name is AX, so the offsets of the names start with 0 and 3.
  const names = entry.lastIndexOf('AX\0');
  const first = entry.lastIndexOf(Buffer.from([0, 0, 3, 0]), names);
  writeFileSync(path, entry.fill(0xff, first, first + 2));
  assert.equal(c.tgetent('odd0'), c.tgetent('no-such-terminal'));
  assert.equal(c.setupterm('odd0', 1), c.ERR);
  // Newer versions of ncurses pass over the file themselves.
  assert.match(c.lastError(), /has a damaged terminfo entry|is not in the terminfo database/);
  assert.equal(outcomeOn('odd0'), 'refused');
});

test('an entry with more pairs or colours than memory could hold is refused', (t) => {
  database(t, ['pairs#0x100001, setaf@,', 'colors#0x2000001, setaf@,', 'pairs#0x20000, setaf@,']);
  assert.deepEqual(['odd0', 'odd1', 'odd2'].map(outcomeOn), ['refused', 'refused', 'own']);
});

test('a capability that wants text where the package has numbers counts as absent', (t) => {
  database(t, ['Smulx=%p1%s, Sync=%p1%l%d,']);
  assert.equal(outcomeOn('odd0'), 'derived');
});

// In C, a tab causes a division by zero if the terminfo entry has it#0, or in ncurses 6.1 after
// set_tabsize(0).
test('an entry whose tab stops are no columns apart has them every eight', (t) => {
  database(t, ['it#0,']);
  const terminal = openTerminal({ term: 'odd0', rows: 4, cols: 20 });
  t.after(() => terminal.close());
  terminal.send('\t');
  c.initscr();
  for (const tab of [c.getch, () => c.addstr('\t'), () => c.addch(9), () => c.insstr('é\t')]) {
    // Coming back, ncurses reads the entry again.
    c.endwin();
    c.refresh();
    c.move(0, 1);
    tab();
  }
  assert.deepEqual([c.TABSIZE, c.mvaddstr(1, 0, '\t'), c.getcurx(c.stdscr)], [8, c.OK, 8]);
});

test('a damaged entry draws or is refused', (t) => {
  const folder = database(t, ['Smulx=\\E[4:%p1%dm, Tc, U8#1,']);
  const whole = readFileSync(join(folder, 'o/odd0'));
  // The header and the extended part may only be cut off. With wrong offsets there, ncurses's own
  // reader leaves its buffers, before the package can look.
  const [names, flags, numbers, strings, text] = [2, 4, 6, 8, 10].map((at) =>
    whole.readInt16LE(at),
  );
  const standardSize = names + flags + 4 * numbers + 2 * strings + text;
  const place = fc.oneof(fc.nat(140), fc.nat(standardSize - 1)).map((at) => HEADER_SIZE + at);
  const byte = fc.oneof(fc.constantFrom(0, 1, 37, 61, 127, 128, 254, 255), fc.nat(255));
  const edits = fc.array(fc.tuple(place, byte), { maxLength: 8 });
  const length = fc.option(fc.nat(whole.length), { nil: undefined, freq: 2 });
  const outcomes = new Set();
  const property = fc.property(edits, length, (edits, length) => {
    const damaged = Buffer.from(whole);
    for (const [at, value] of edits) damaged[at] = value;
    fc.pre(!WANTS_TEXT.test(damaged.toString('latin1', 0, HEADER_SIZE + standardSize)));
    writeFileSync(join(folder, 'o/odd0'), damaged.subarray(0, length));
    outcomes.add(outcomeOn('odd0'));
  });
  fc.assert(property, options);
  assert.ok(outcomes.has('derived') && outcomes.has('refused'), [...outcomes].join());
});

test('an entry with odd capabilities draws', (t) => {
  const name = fc.constantFrom(
    ...'cup sgr sgr0 setaf setab op rmso rmul ritm smcup initc smxx Smulx Smol Sync'.split(' '),
    ...'RGB Tc CO AX setrgbf kUP5 XM'.split(' '),
  );
  // Pieces of the package's own colour markers reach the code that replaces them.
  const markers = ['\\E\\001', '\\E\\001-7f', '\\E\\00116777473f', '99999999999', '\\E'];
  const piece = fc.constantFrom(...SYNTAX.capability, ...markers, '\\E[', '=', '\\0', '\\377');
  const value = fc.oneof(
    fc.constantFrom('@', '=', `=${'x'.repeat(3000)}`),
    fc.array(piece, { maxLength: 6 }).map((pieces) => `=${pieces.join('')}x`),
  );
  const number = fc.tuple(
    fc.constantFrom(...'colors pairs ncv xmc it pb nlab lh lw ma RGB CO'.split(' ')),
    fc.constantFrom('@', '#0', '#1', '#8', '#32767', '#32768', '#70000'),
  );
  const change = fc
    .uniqueArray(fc.oneof(fc.tuple(name, value), number), { maxLength: 4, selector: ([n]) => n })
    .map((parts) => parts.map((part) => `${part.join('')},`).join(' '));
  const changes = fc.sample(
    change.filter((text) => !WANTS_TEXT.test(text)),
    options,
  );
  database(t, changes);
  const outcomes = changes.map((change, n) => {
    if (process.env.TRACE) console.error(change);
    return outcomeOn(`odd${n}`);
  });
  assert.deepEqual(new Set(outcomes), new Set(['derived', 'own']));
});
