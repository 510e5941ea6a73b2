import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as c from 'ncursesw';
import { openScreen, rowsOf, sentBy } from '../support/screen.ts';

const CLUSTERS = {
  Latin: 'e\u0323\u0302',
  Arabic: '\u0628\u064e',
  Hebrew: '\u05e9\u05c1',
  Devanagari: '\u0915\u0941',
  Thai: '\u0e19\u0e49',
  kana: '\u304b\u3099',
  jamo: '\u1112\u1161\u11ab',
  Adlam: '\u{1e900}\u{1e944}',
};

const WAYS = {
  addstr: c.addstr,
  addwstr: c.addwstr,
  addch: c.addch,
  'addch of bytes': (text) => Buffer.from(text).forEach((byte) => c.addch(byte)),
  add_wch: (text) => c.add_wch(c.setcchar(text, 0, 0)),
  echo_wchar: (text) => c.echo_wchar(c.setcchar(text, 0, 0)),
  printw: (text) => c.printw('%s', text),
};

for (const [way, draw] of Object.entries(WAYS)) {
  // In C, a combining mark that is drawn after a refresh never appears. A mark can also fail to
  // join a wide character, or the character in the last cell.
  test(`combining marks drawn one at a time join the character before them: ${way}`, (t) => {
    const terminal = openScreen(t, { rows: 3, cols: 6 });
    for (const [script, cluster] of Object.entries(CLUSTERS)) {
      const last = 6 - c.textWidth(cluster);
      const places = [
        [0, 0, false],
        [1, 2, false],
        [0, last, false],
        [2, last, false],
        [2, last, true],
      ];
      for (const [y, x, scrolls] of places) {
        const where = `${script} at ${y}, ${x}`;
        c.scrollok(c.stdscr, scrolls);
        c.clear();
        c.move(y, x);
        let [sent, cursor] = ['', undefined];
        for (const character of cluster) {
          sent = sentBy(terminal, () => [draw(character), c.refresh()]);
          assert.deepEqual(c.getyx(c.stdscr), (cursor ??= c.getyx(c.stdscr)), where);
        }
        assert.ok(sent.includes(cluster), `${where} sent ${JSON.stringify(sent)}`);
        assert.equal(c.mvin_wch(y - Number(scrolls), x).text, cluster, where);
      }
    }
  });
}

test('a mark keeps the rendition of its base, and shows at once under immedok', (t) => {
  const terminal = openScreen(t);
  c.immedok(c.stdscr, true);
  c.addch(c.chtype('e') | c.A_BOLD);
  c.attrset(c.A_REVERSE | c.COLOR_PAIR(2));
  c.addstr('\u0301');
  assert.equal(terminal.text().trimEnd(), 'e\u0301');
  assert.deepEqual(c.mvin_wch(0, 0), { text: 'e\u0301', attrs: c.A_BOLD, pair: 0 });
});

test('a mark joins a wide character that ends a row in the same string', (t) => {
  openScreen(t, { rows: 4, cols: 4 });
  c.addstr('ab\u304b\u3099');
  c.addwstr('cd\u304b\u3099');
  c.syncok(c.stdscr, true);
  c.addstr('ef\u304b\u3099g');
  assert.deepEqual(rowsOf(c.stdscr), ['ab\u304b\u3099', 'cd\u304b\u3099', 'ef\u304b\u3099', 'g']);
});

test('a mark joins the last cell only if that was drawn last', (t) => {
  openScreen(t, { rows: 1, cols: 3 });
  c.addstr('abc');
  c.mvaddstr(0, 0, 'de');
  c.addstr('\u0301');
  assert.deepEqual(rowsOf(c.stdscr), ['de\u0301c']);
});

test('a mark with nothing before it, or past the fourth, is left out', (t) => {
  openScreen(t, { rows: 1 });
  for (const character of `\u0300e${'\u0301'.repeat(6)}x`) assert.equal(c.addstr(character), c.OK);
  assert.deepEqual(rowsOf(c.stdscr), [`e${'\u0301'.repeat(4)}x`]);
});
