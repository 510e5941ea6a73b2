import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import * as c from 'ncursesw';
import * as f from 'ncursesw/form';
import * as m from 'ncursesw/menu';
import { cellsShown, rowsInTmux } from '../support/counting.ts';
import { openScreen, rowOf, rowsOf, sentBy } from '../support/screen.ts';
import { lacksTmux, tmuxVersion } from '../support/tmux.ts';

const COUNTINGS = ['11', '15-graphemes'];
const SCOTLAND = '🏴\u{e0067}\u{e0062}\u{e0073}\u{e0063}\u{e0074}\u{e007f}';
const WHOLE = [
  '😀',
  '漢',
  'e\u0301',
  '🇯🇵',
  '⌚\ufe0f',
  '❤\ufe0e',
  'か\u3099',
  '\u1112\u1161\u11ab',
  '葛\u{e0100}',
  'ه\u200c',
];
/** Each cluster, and what is drawn for it. */
const CLUSTERS = [
  ...WHOLE.map((cluster) => [cluster, cluster]),
  ['❤\ufe0f', '❤'],
  ['⌚\ufe0e', '⌚'],
  ['👍🏽', '👍'],
  ['☝🏿', '☝'],
  ['1\ufe0f\u20e3', '1'],
  ['👨\u200d👩\u200d👧', '👨👩👧'],
  ['👩🏾\u200d💻', '👩💻'],
  ['🏳\ufe0f\u200d🌈', '🏳🌈'],
  ['🤷\u200d♀\ufe0f', '🤷♀'],
  [SCOTLAND, '🏴'],
  ['\u{40000}', '\ufffd'],
  ['a\u200b', 'a'],
  ['a\u3099', 'a'],
];
const SIZE = { rows: CLUSTERS.length + 1, cols: 24 };

function open(t, options = {}, emoji = true) {
  c.useModernTerminal({ emoji, trueColor: false, highlights: false, sync: false });
  return openScreen(t, { ...SIZE, ...options });
}

/** The rows that an emulator shows with other text than curses has, or with a bar in another column. */
async function wrongRows(terminal, counting) {
  const rows = terminal.text().split('\n');
  const shown = await cellsShown(counting, terminal.output(), rows.length, c.COLS);
  return rows.filter(
    (row, y) =>
      shown[y].join('').trimEnd() !== row ||
      shown[y].some((text, x) => text[0] === '|' && terminal.cell(y, x).text !== text),
  );
}

async function assertAligned(terminal) {
  for (const counting of COUNTINGS)
    assert.deepEqual(await wrongRows(terminal, counting), [], counting);
}

const eachByte = (text, draw) => Buffer.from(text).forEach((byte) => draw(byte));
const cellsOf = (text) => Array.from(text, (character) => c.setcchar(character, 0, 0));
const insertingEach = (insert) => (text) => {
  const [y] = c.getyx(c.stdscr);
  let done = '';
  for (const character of text) {
    insert(y, c.textWidth(done), character);
    done += character;
  }
};
const WAYS = {
  addstr: c.addstr,
  addnwstr: (text) => c.addnwstr(text, 99),
  printw: (text) => c.printw('%s', text),
  addAnsi: (text) => c.addAnsi(c.stdscr, [...text].join('\x1b[1m')),
  'addAnsi, clipped': (text) =>
    c.addAnsi(c.stdscr, `👍🏽${text}👍🏽`, { from: 2, columns: c.textWidth(text) }),
  insstr: c.insstr,
  add_wchstr: (text) => c.add_wchstr(cellsOf(text)),
  'addstr, a code point at a time': (text) =>
    [...text].forEach((part) => c.addstr(part) + c.refresh()),
  addch: (text) => [...text].forEach((part) => c.addch(part)),
  'addch, a byte at a time': (text) => eachByte(text, c.addch),
  echo_wchar: (text) => cellsOf(text).forEach((cell) => c.echo_wchar(cell)),
  mvinsch: insertingEach(c.mvinsch),
  'mvinsstr, a code point at a time': insertingEach(c.mvinsstr),
};

function drawClusters(draw) {
  CLUSTERS.forEach(([cluster], y) => {
    c.move(y, 0);
    draw(`<${cluster}|`);
  });
  c.refresh();
}

test('without the option, clusters shift their rows', async (t) => {
  const terminal = open(t, {}, false);
  drawClusters(c.addstr);
  assert.ok(terminal.output().includes('👩🏾\u200d💻'));
  assert.equal(c.textWidth('👍🏽'), 4);
  assert.ok((await wrongRows(terminal, '11')).length > 0);
  assert.ok((await wrongRows(terminal, '15-graphemes')).includes('<👍🏽|'));
});

for (const [way, draw] of Object.entries(WAYS)) {
  test(`emoji stay aligned through ${way}`, async (t) => {
    const terminal = open(t);
    drawClusters(draw);
    CLUSTERS.forEach(([cluster, drawn], y) => {
      assert.equal(terminal.text().split('\n')[y], `<${drawn}|`);
      assert.equal(terminal.cell(y, 1 + c.textWidth(cluster)).text, '|');
    });
    await assertAligned(terminal);
  });
}

const EVERY_EMOJI = Array.from({ length: 0x20000 }, (_, code) => String.fromCodePoint(code)).filter(
  (character) => /\p{Emoji}/u.test(character) && !/\p{EMod}/u.test(character),
);

test('no emoji or letter is replaced by a different one', (t) => {
  open(t);
  const drawn = (text) => (c.erase(), c.addstr(text), rowOf(c.stdscr, 0));
  for (const text of ['🥲', '☰䷀㉈', 'ก\u0e33', 'ｶ\uff9e']) assert.equal(drawn(text), text);
  // U+FFFD stands for one that is newer than the C library.
  for (const emoji of EVERY_EMOJI) assert.ok([emoji, '\ufffd'].includes(drawn(emoji)), emoji);
});

test('every emoji that the terminals know stays aligned, alone and with what may follow it', async (t) => {
  const widthIn = async (counting) => {
    const output = EVERY_EMOJI.map((emoji) => `${emoji}|`).join('\r\n');
    const rows = await cellsShown(counting, output, EVERY_EMOJI.length, 4);
    return rows.map((row) => row.indexOf('|'));
  };
  const widths = await Promise.all(COUNTINGS.map(widthIn));
  c.useModernTerminal({ emoji: true });
  const all = EVERY_EMOJI.filter((emoji, at) =>
    widths.every((each) => each[at] === c.textWidth(emoji)),
  );
  assert.ok(all.length > 1200, `${all.length}`);
  const rows = Math.ceil(all.length / 8);
  const terminal = open(t, { rows, cols: 120 });
  all.forEach((emoji, at) => {
    if (at % 8 === 0) c.move(at / 8, 0);
    c.addstr(`${emoji}.${emoji}\ufe0f.${emoji}🏽\u200d${emoji}.`);
  });
  c.refresh();
  const drawn = rowsOf(c.stdscr);
  for (const counting of COUNTINGS) {
    const shown = await cellsShown(counting, terminal.output(), rows, 120);
    drawn.forEach((row, y) => assert.equal(shown[y].lastIndexOf('.') + 1, c.textWidth(row), row));
  }
});

/** Seeded runs of code points, each replacing a part of a row, with a refresh after it. */
function scribble(seed) {
  const part = fc.constantFrom(
    ...CLUSTERS.flatMap(([cluster]) => [cluster, ...cluster]),
    '🇯🇲',
    '🇰🇵',
    '|',
    '|',
    ' ',
  );
  const text = fc.array(part, { maxLength: 3 }).map((parts) => parts.join(''));
  const edit = fc.tuple(fc.nat(5), fc.nat(3), text);
  const rows = Array.from({ length: 6 }, () => ['', '', '', '']);
  for (const [y, place, piece] of fc.sample(edit, { seed, numRuns: 60 })) {
    rows[y][place] = piece;
    c.move(y, 0);
    for (const each of rows[y]) c.addstr(each);
    c.addstr('|');
    c.clrtoeol();
    c.refresh();
  }
}

test('random clusters stay aligned as parts of their rows change', async (t) => {
  const terminal = open(t, { rows: 6, cols: 80 });
  for (let seed = 1; seed <= 12; seed++) {
    scribble(seed);
    assert.deepEqual(terminal.text().split('\n'), rowsOf(c.stdscr));
    await assertAligned(terminal);
  }
});

test(
  'tmux shows the clusters where curses has them',
  {
    skip: lacksTmux || (tmuxVersion > 3.3 && 'this tmux has its own widths for flags and ☝'),
    timeout: 60_000,
  },
  async (t) => {
    const terminal = open(t, { term: 'tmux-256color', rows: SIZE.rows + 6, cols: 80 });
    CLUSTERS.forEach(([cluster], y) => c.mvaddstr(y + 6, 0, `<${cluster}é${cluster}|`));
    for (let seed = 1; seed <= 4; seed++) scribble(seed);
    // A bar is overwritten only if it is in the column where curses has it.
    const rows = terminal.text().split('\n').slice(0, -1);
    const marks = rows.map((row, y) => `\x1b[${y + 1};${c.textWidth(row)}H#`);
    const shown = await rowsInTmux(t, terminal.output() + marks.join(''), rows.length + 1, 80);
    assert.deepEqual(
      shown.slice(0, -1),
      rows.map((row) => `${row.slice(0, -1)}#`),
    );
  },
);

test('a flag is sent whole when one of its letters changes, and not when nothing does', async (t) => {
  const terminal = open(t);
  const pad = c.newpad(1, 9);
  const updates = [
    [c.stdscr, c.refresh],
    [c.stdscr, () => c.wnoutrefresh(c.stdscr) + c.doupdate()],
    [pad, () => c.prefresh(pad, 0, 0, 2, 0, 2, 8)],
  ];
  for (const [win, update] of updates) {
    for (const flag of ['🇯🇵', '🇯🇲', '🇦🇲']) {
      c.mvwaddstr(win, 0, 0, `<${flag}|`);
      assert.ok(sentBy(terminal, update).includes(flag));
      await assertAligned(terminal);
    }
    c.touchwin(win);
    assert.equal(sentBy(terminal, update), '');
  }
});

test('the rest of an emoji that is partly drawn over becomes a blank', async (t) => {
  const terminal = open(t);
  c.refresh();
  const pad = c.newpad(1, 9);
  const edits = [
    [1, 'x'],
    [2, 'x'],
    [2, 'xy'],
    [2, '👍'],
  ];
  edits.forEach(([x, text], y) => {
    for (const [win, row] of [
      [c.stdscr, y],
      [pad, 0],
    ]) {
      c.mvwaddstr(win, row, 0, '<😀😁a|');
      c.mvwaddstr(win, row, x, text);
    }
    c.refresh();
    c.prefresh(pad, 0, 0, y + 4, 0, y + 4, 8);
  });
  const rows = ['<x 😁a|', '< x😁a|', '< xy a|', '< 👍 a|'];
  assert.deepEqual(terminal.text().trimEnd().split('\n'), [...rows, ...rows]);
  await assertAligned(terminal);
});

test('a selector that follows the last cell of all does not widen it', (t) => {
  open(t);
  const win = c.newwin(1, 3, 0, 0);
  for (const part of '漢❤\ufe0f') c.waddstr(win, part);
  assert.equal(rowOf(win, 0), '漢❤');
});

test('lines, borders, backgrounds and whole clusters as characters stay aligned', async (t) => {
  const terminal = open(t);
  const heart = c.setcchar('❤\ufe0f', 0, 0);
  assert.equal(c.getcchar(heart).text, '❤\ufe0f');
  c.bkgrndset(heart);
  c.erase();
  c.border_set(heart, null, heart, null, null, null, null, null);
  c.mvhline(1, 1, '☀\ufe0f', 3);
  c.mvvline(2, 1, '\u200d', 2);
  c.mvaddch(1, 4, '👍🏽');
  c.addch('|');
  c.refresh();
  assert.match(terminal.text(), /^❤☀☀☀👍\|❤/m);
  await assertAligned(terminal);
});

test('labels, menus and fields stay aligned, and give back the text that they were given', async (t) => {
  const terminal = open(t, { labels: 0, cols: 80 });
  const text = '👩🏾\u200d💻❤\ufe0f|';
  const item = m.new_item(text, text);
  const menu = m.new_menu([item]);
  m.set_menu_mark(menu, '➡\ufe0f');
  m.set_menu_sub(menu, c.derwin(c.stdscr, 1, 40, 4, 0));
  const fields = [0, 1].map((y) => f.new_field(1, 12, y, 0, 0, 0));
  f.set_field_buffer(fields[1], 0, text);
  const form = f.new_form(fields);
  f.post_form(form);
  m.post_menu(menu);
  for (const part of `${text}か\u3099`) assert.equal(f.form_driver(form, part), f.E_OK);
  c.slk_set(1, text, 0);
  c.slk_refresh();
  c.refresh();
  assert.deepEqual(terminal.text().split('\n').filter(Boolean), [
    '👩💻❤|か\u3099',
    '👩💻❤|',
    '➡👩💻❤| 👩💻❤|',
    '👩💻❤|',
  ]);
  await assertAligned(terminal);
  assert.equal(m.item_name(item), text);
  assert.equal(f.field_buffer(fields[1], 0), `${text}      `);
  f.form_driver(form, f.REQ_NEXT_FIELD);
  f.form_driver(form, 'x');
  f.form_driver(form, f.REQ_VALIDATION);
  assert.equal(f.field_buffer(fields[1], 0).trimEnd(), 'x');
});

test('truncateText counts what is drawn, and gives whole clusters as they were', (t) => {
  open(t);
  const cuts = [1, 2, 3, 6, 7].map((columns) => c.truncateText('👍🏽❤\ufe0f👩\u200d💻', columns));
  assert.deepEqual(cuts, ['', '👍🏽', '👍🏽❤\ufe0f', '👍🏽❤\ufe0f', '👍🏽❤\ufe0f👩\u200d💻']);
});

test('editLine shows the simplified clusters, and returns the text as typed', async (t) => {
  const terminal = open(t);
  const typed = `👍🏽❤\ufe0f${SCOTLAND}🙂`;
  const line = c.editLine(c.stdscr);
  terminal.send(`${typed}\x1b[D|\r`);
  assert.equal(await line, typed.replace('🙂', '|🙂'));
  assert.deepEqual(c.getyx(c.stdscr), [0, 6]);
  c.refresh();
  assert.equal(terminal.text().trimEnd(), '👍❤🏴|🙂');
  await assertAligned(terminal);
});

test('the option holds from the call on, but a screen that is open keeps its own', (t) => {
  const terminal = open(t);
  c.useModernTerminal({ emoji: false });
  assert.equal(c.textWidth('👍🏽'), 2);
  terminal.close();
  assert.equal(c.textWidth('👍🏽'), 4);
  c.useModernTerminal();
  assert.equal(c.textWidth('👍🏽'), 2);
});
