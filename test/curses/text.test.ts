import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as c from 'ncursesw';
import { openScreen, rowOf, rowsOf, sentBy } from '../support/screen.ts';
import { spawnApp } from '../support/spawn.ts';

const { OK, ERR } = c;
const cell = (text, attrs = 0, pair = 0) => c.setcchar(text, attrs, pair);

test('n counts code points, going in and coming out', (t) => {
  openScreen(t);
  c.addnstr('😀é世x', 3);
  assert.deepEqual(
    [rowOf(c.stdscr, 0), c.mvinnstr(0, 0, 2), c.mvinnwstr(0, 0, -1).length],
    ['😀é世', '😀é', 79],
  );
});

test('a chtype may be a string of any script, or the bytes of a character one by one', (t) => {
  openScreen(t);
  for (const ch of ['a', '世', 'e\u0301', ...Buffer.from('ü😀')]) c.addch(ch);
  for (const ch of [...Buffer.from('界'), 'ß']) c.mvinsch(0, 0, ch);
  c.mvaddchstr(1, 0, ['é', 98 | c.A_BOLD, '世']);
  c.mvhline(2, 0, '═', 3);
  assert.deepEqual(rowsOf(c.stdscr).slice(0, 3), ['ß界a世e\u0301ü😀', 'éb世', '═══']);
  for (const mistake of ['', 'ab', null])
    assert.throws(() => c.addch(mistake), /addch: ch must be/);
  assert.throws(() => c.chtype('é'), /setcchar/);
});

test('a border mixes strings, chtypes and the usual parts', (t) => {
  const terminal = openScreen(t, { rows: 3, cols: 4 });
  c.border(0, 35, 0, 0, '╭', '╮', 0, 0);
  c.refresh();
  assert.equal(terminal.text(), '╭──╮\n│  #\n└──┘');
  c.box_set(c.stdscr, c.WACS_D_VLINE, null);
  c.refresh();
  assert.equal(terminal.text(), '┌──┐\n║  ║\n└──┘');
});

test('addchstr takes typed arrays, signed or not', (t) => {
  openScreen(t);
  for (const Type of [Int32Array, Uint32Array]) {
    c.erase();
    c.addchstr(Type.of(120, 97 | c.A_ITALIC, 98).subarray(1));
    assert.deepEqual(c.inchnstr(3), [97 | c.A_ITALIC, 98, 32]);
  }
});

test('cchar_t values are read-only and read back whole', (t) => {
  openScreen(t);
  const made = c.setcchar('e\u0301', c.A_BOLD | c.COLOR_PAIR(1), 40000, null);
  c.add_wch(made);
  assert.deepEqual(
    [c.getcchar(made), c.mvin_wch(0, 0)],
    Array(2).fill({ text: 'e\u0301', attrs: c.A_BOLD, pair: 40000 }),
  );
  assert.ok(Object.isFrozen(made));
  assert.throws(() => cell('ab'), RangeError);
  assert.throws(() => c.add_wch({ text: 'a', attrs: 0, pair: -1 }), RangeError);
});

test('control characters are shown, and cut nothing off', (t) => {
  openScreen(t);
  const [text, shown] = ['a\0b\x1b[1mc\x9bd\x7f\ud800', 'a^@b^[[1mc~[d^?\ufffd'];
  const ways = [
    c.addstr,
    c.addwstr,
    c.insstr,
    (s) => c.printw('%s', s),
    (s) => [...s].forEach((ch) => c.addch(ch)),
    (s) => [...s].forEach((ch) => c.add_wch(cell(ch))),
  ];
  for (const draw of ways) {
    c.erase();
    draw(text);
    assert.equal(rowOf(c.stdscr, 0), shown);
  }
});

test('no cell holds a control character for the alternate set to send', (t) => {
  const terminal = openScreen(t, { term: 'ansi' });
  c.refresh();
  for (const [y, code] of [
    [0, 0x07],
    [4, 0x9b],
  ]) {
    c.mvaddch(y, 0, code | c.A_ALTCHARSET);
    c.mvhline(y + 1, 0, code | c.A_ALTCHARSET, 1);
    c.mvaddchstr(y + 2, 0, [code | c.A_ALTCHARSET]);
    c.mvadd_wchstr(y + 3, 0, [cell(String.fromCharCode(code), c.A_ALTCHARSET)]);
  }
  assert.doesNotMatch(sentBy(terminal, c.refresh), /[\x07\x9b\ufffd]/);
});

const CONTROLS = Array.from({ length: 0xa0 }, (_, code) => code).filter(
  (code) => code < 0x20 || code >= 0x7f,
);

test('a control character in a single cell becomes a question mark', (t) => {
  openScreen(t, { rows: 3, cols: 4 });
  const ways = [
    (ch) => c.addchstr([ch]),
    (ch) => c.hline(ch, 1),
    (ch) => c.vline(ch, 1),
    (ch) => c.border(0, 0, 0, 0, ch, 0, 0, 0),
    (_, wch) => c.add_wchstr([wch]),
    (_, wch) => c.hline_set(wch, 1),
    (_, wch) => c.vline_set(wch, 1),
    (_, wch) => c.border_set(null, null, null, null, wch, null, null, null),
    (ch) => c.bkgd(ch),
    (ch) => [c.bkgdset(ch), c.erase()],
    (_, wch) => c.bkgrnd(wch),
    (_, wch) => [c.bkgrndset(wch), c.erase()],
  ];
  for (const draw of ways) {
    for (const code of CONTROLS.slice(1)) {
      for (const attrs of [0, c.A_ALTCHARSET]) {
        c.bkgdset(' ');
        c.erase();
        draw(code | attrs, cell(String.fromCharCode(code), attrs));
        assert.equal(c.mvin_wch(0, 0).text, '?', `${draw} with ${code}`);
      }
    }
  }
});

// In C, with A_ALTCHARSET, addch, insch and related functions store a control character. The wide
// functions store U+0080 to U+009F even without it, and wunctrl and key_name return those
// characters unchanged.
test('a control character is spelled in the alternate set too', (t) => {
  openScreen(t, { rows: 3, cols: 12 });
  const ways = [
    (ch) => c.addch(ch),
    (ch) => c.echochar(ch),
    (ch) => c.insch(ch),
    (_, wch) => c.add_wch(wch),
    (_, wch) => c.echo_wchar(wch),
    (_, wch) => c.ins_wch(wch),
  ];
  for (const code of CONTROLS) {
    const wch = cell(String.fromCharCode(code), c.A_ALTCHARSET);
    const spelling = c.unctrl(code);
    assert.deepEqual([c.wunctrl(wch), c.key_name(code)], [spelling, spelling]);
    for (const draw of ways) {
      c.erase();
      draw(code | c.A_ALTCHARSET, wch);
      const expected = '\t\n\r\b'.includes(wch.text) ? '' : spelling;
      assert.equal(rowOf(c.stdscr, 0), expected, `${draw} with ${code}`);
    }
  }
});

// In C, setcchar discards the attributes and the pair if the string is empty.
test('an empty cchar_t keeps its rendition', (t) => {
  openScreen(t);
  c.bkgrnd(cell('', c.A_BOLD, 2));
  assert.deepEqual(c.getbkgrnd(), { text: ' ', attrs: c.A_BOLD, pair: 2 });
});

// In C, if a letter follows an incomplete UTF-8 character, addch draws a blank in place of the
// letter.
test('a letter after an unfinished character is kept', (t) => {
  openScreen(t);
  for (const byte of [0x61, 0xe9, 0x62, 0xc3, 0x63 | c.A_BOLD]) c.addch(byte);
  assert.equal(rowOf(c.stdscr, 0), 'abc');
});

test('tab, newline, return and backspace move the cursor', (t) => {
  openScreen(t);
  assert.deepEqual([c.set_tabsize(0), c.set_tabsize(4), c.TABSIZE], [ERR, OK, 4]);
  c.addstr('a\tb\nxyz\rX\nab\bc');
  assert.deepEqual(rowsOf(c.stdscr).slice(0, 3), ['a   b', 'X', 'ac']);
});

test('the last cell is stored, with ERR and a reason', (t) => {
  openScreen(t, { rows: 1, cols: 3 });
  assert.deepEqual([c.addstr('abcd'), rowOf(c.stdscr, 0)], [ERR, 'abc']);
  assert.match(c.lastError(), /^addstr: the text ran past the last cell/);
});

test('wide characters are inserted safely at both margins', (t) => {
  openScreen(t, { cols: 6 });
  c.addstr('abcde');
  assert.equal(c.mvins_wch(0, 5, cell('世')), ERR);
  c.mvinsstr(0, 5, '世');
  c.mvins_wch(0, 0, cell('界'));
  c.mvinsstr(1, 0, '世a界世界');
  assert.deepEqual(rowsOf(c.stdscr).slice(0, 2), ['界abcd', '世a界']);
});

test('wide text below the scrolling region stays inside the window', (t) => {
  openScreen(t, { rows: 4, cols: 4 });
  c.setscrreg(0, 1);
  assert.equal(c.mvaddwstr(3, 0, 'ab世界\n\n'), ERR);
  assert.deepEqual(
    [c.getcury(c.stdscr), c.wgetscrreg(c.stdscr), rowOf(c.stdscr, 3)],
    [3, [0, 1], 'ab世'],
  );
});

// In C, a non-ASCII background character corrupts the text that addstr draws.
test('a background past ASCII fills the blanks of text', (t) => {
  openScreen(t, { cols: 5 });
  c.bkgd('·');
  c.erase();
  c.addstr('a b');
  c.addch(' ');
  assert.equal(rowOf(c.stdscr, 0), 'a·b··');
});

test('lines of any length are safe', (t) => {
  openScreen(t, { rows: 2, cols: 5 });
  assert.deepEqual(
    [
      c.mvhline(0, 2, '=', 2 ** 31 - 1),
      c.mvvline(1, 0, '|', 2 ** 31 - 1),
      c.mvhline(1, 0, '=', -9999),
      c.refresh(),
    ],
    [OK, OK, OK, OK],
  );
  assert.deepEqual(rowsOf(c.stdscr), ['  ===', '|']);
});

test('reading back has no length limit', (t) => {
  openScreen(t);
  const pad = c.newpad(2, 32767);
  const text = 'e\u0301\u0302'.repeat(32767);
  c.waddstr(pad, text.slice(0, -3));
  c.wmove(pad, 0, 0);
  assert.equal(c.winstr(pad), `${text.slice(0, -3)} `);
  assert.deepEqual(
    [c.winchstr(pad).length, c.win_wchstr(pad).length, c.winnstr(pad, 2 ** 31 - 1).length],
    [32767, 32767, text.length - 2],
  );
  assert.equal(c.mvwaddstr(pad, 0, 32765, '\tx'), OK);
  assert.deepEqual([c.mvwinstr(pad, 2, 0), c.mvwinch(pad, 2, 0)], [null, ERR]);
});

test('unctrl and its kin spell control characters', () => {
  assert.deepEqual(
    [c.unctrl(1), c.unctrl('a'), c.unctrl(0x7f), c.wunctrl(cell('\x1b')), c.wunctrl(cell('世'))],
    ['^A', 'a', '^?', '^[', '世'],
  );
  assert.deepEqual(
    [c.key_name('é'), c.key_name(3), c.keyname(3), c.keyname(c.KEY_UP), c.keyname(99999)],
    ['é', '^C', '^C', 'KEY_UP', null],
  );
});

for (const LANG of [undefined, 'C', 'xx_XX.UTF-8']) {
  // In C, the program must set the locale.
  test(`Unicode goes in and out with LANG=${LANG}`, async (t) => {
    const terminal = await spawnApp(
      t,
      (c) =>
        c.withScreen(() => {
          c.addstr('héllo 世界\n');
          c.addstr(`[${c.getstr()}]`);
          c.getch();
        }),
      { env: { LANG } },
    );
    await terminal.waitFor('héllo 世界');
    terminal.send('ñ漢𝒳\r');
    await terminal.waitFor('[ñ漢𝒳]');
  });
}

test('ACS constants hold before initscr, on a terminal with no alternate set', async (t) => {
  const app = (c) => {
    const line = c.ACS_HLINE;
    c.initscr();
    c.hline(line, 3);
    c.getch();
  };
  const terminal = await spawnApp(t, app, { term: 'ansi-mini' });
  await terminal.waitFor('───');
});
