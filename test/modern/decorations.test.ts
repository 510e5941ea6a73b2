// Links and underline colours: in curses's cells, and in a terminal that is sent the bytes.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import fc from 'fast-check';
import * as c from 'ncursesw';
import { new_field, new_form, post_form, set_field_back, set_form_sub } from 'ncursesw/form';
import { new_panel, update_panels } from 'ncursesw/panel';
import { openTerminal } from 'ncursesw/testing';
import { spawnPrinter } from '../support/printer.ts';
import { collect, scratchFile, sentBy } from '../support/screen.ts';
import { commandFor, spawn } from '../support/spawn.ts';
import { MODERN, openModern, useIn } from './support.ts';

const options = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 12) };
const [ROWS, COLS] = [5, 20];
const CLOSE = '\x1b]8;;\x1b\\';
const URL = 'https://example.org/';

const hex = fc.constantFrom(null, null, '#f00', '#00ff80', '#fff', '#000001');
const style = fc.record({
  attrs: fc.constantFrom(0, c.A_BOLD, c.A_UNDERLINE, c.A_UNDERCURL, c.A_UNDERCURL | c.A_REVERSE),
  ...{ fg: hex, bg: hex, underlineColor: hex },
  link: fc.constantFrom(null, null, 'a:1', 'a:2', 'b;c'),
});
const step = fc.record({
  way: fc.constantFrom(...'add add add add repeat insert chgat line scroll delete copy'.split(' ')),
  ...{ y: fc.nat(ROWS - 1), x: fc.nat(COLS - 1), count: fc.integer({ min: -2, max: 14 }) },
  ...{ text: fc.stringMatching(/^[a-c]{1,25}$/), style, refreshes: fc.boolean() },
});

function act({ way, y, x, count, text, style }) {
  c.setStyle(c.stdscr, style);
  c.move(y % c.LINES, x);
  if (way === 'add') c.addstr(text);
  if (way === 'repeat') c.addstr(text[0].repeat(12));
  if (way === 'insert') c.insstr(text.slice(0, 3));
  if (way === 'chgat') c.chgat(count, style.attrs, c.rgbPair(style.fg, style.bg, style));
  if (way === 'line') c.hline(0, count);
  if (way === 'scroll') c.insdelln(Math.min(count, 2));
  if (way === 'delete') c.delch();
  if (way === 'copy') c.copywin(c.stdscr, c.stdscr, 0, 0, 2, 5, 2, 15, false);
}

/** A terminal may erase blanks in place of drawing them, and keeps no colour for a missing line. */
const cellsOf = (terminal, rows) =>
  Array.from({ length: rows * COLS }, (_, index) => {
    const at = [Math.floor(index / COLS), index % COLS];
    const { text, fg, bg } = terminal.cell(...at);
    return { at, text, ...(text !== ' ' && { fg, bg, link: terminal.link(...at) }) };
  });

for (const [term, env, wishes, screen] of [
  ['xterm-256color', MODERN, {}, {}],
  ['xterm-256color', MODERN, { trueColor: false }, { nonBlocking: true }],
  ['xterm', {}, { links: true, highlights: true }, {}],
  ['tmux-256color', MODERN, {}, { inline: ROWS }],
]) {
  test(`a terminal shows what curses holds: ${JSON.stringify([term, wishes, screen])}`, async (t) => {
    const { terminal: judge, print } = await spawnPrinter(t, { rows: ROWS, cols: COLS });
    const property = fc.asyncProperty(fc.array(step, { minLength: 40 }), async (steps) => {
      useIn(env, wishes);
      using terminal = openTerminal({ term, rows: ROWS, cols: COLS });
      print('\x1bc');
      let printed = 0;
      await c.withScreen(async () => {
        c.idlok(c.stdscr, true);
        for (const each of steps) {
          act(each);
          if (!each.refreshes) continue;
          c.refresh();
          const sent = terminal.output().slice(printed);
          printed += sent.length;
          assert.ok(!sent.includes('\x01'));
          assert.equal(sent.match(/\x1b\]8;.*?\\/g)?.at(-1) ?? CLOSE, CLOSE);
          print(`${sent}\x1b]2;${printed}\x07`);
          await judge.waitFor(() => judge.title() === `${printed}`);
          const held = cellsOf(terminal, ROWS);
          assert.deepEqual(cellsOf(judge, ROWS), held);
          for (const { at } of held.filter(
            ({ at }) => terminal.cell(...at).attrs & (c.A_UNDERLINE | c.A_UNDERCURL),
          ))
            assert.equal(judge.underlineColor(...at), terminal.underlineColor(...at), `${at}`);
        }
      }, screen);
    });
    await fc.assert(property, options);
  });
}

test('a link that wraps is one link, and an address stays text', (t) => {
  const terminal = openModern(t, { rows: 3, cols: 10 });
  c.setStyle(c.stdscr, { link: `${URL}é\x1b\\\x07\x9c$<9>%d` });
  c.mvaddstr(0, 5, 'over two rows');
  const opened = sentBy(terminal, c.refresh).match(/\x1b\]8;id.*?\x1b\\/g);
  assert.equal(new Set(opened).size, 1);
  const encoded = `${URL}%C3%A9%1B\\%07%C2%9C$<9>%d`;
  assert.ok(opened[0].endsWith(`;${encoded}\x1b\\`));
  assert.deepEqual([terminal.link(0, 4), terminal.link(1, 0)], [null, encoded]);
  c.rgbPair(null, null, { link: 'x'.repeat(2083) });
  assert.throws(() => c.rgbPair(null, null, { link: 'é'.repeat(400) }), /^RangeError.*2083/);
});

for (const trueColor of [true, false]) {
  test(`nothing internal shows, with trueColor: ${trueColor}`, (t) => {
    const look = (wishes, decoration) => {
      useIn(MODERN, { trueColor, ...wishes });
      using terminal = openTerminal({ rows: 2, cols: 10 });
      const file = scratchFile(t);
      return c.withScreen(() => {
        const pair = c.rgbPair('#f00', null, decoration);
        c.attr_set(c.A_BOLD, pair);
        c.addstr('x');
        c.refresh();
        c.putwin(c.stdscr, file.fd);
        assert.ok(!readFileSync(file.path).includes(1));
        return [
          [c.COLORS, c.tigetnum('colors'), c.tgetnum('Co'), c.pair_content(pair)],
          [c.tigetstr('setaf'), c.tigetstr('setab'), c.tgetstr('AF')],
          [c.init_pair(9, c.COLORS + pair, -1), c.find_pair(c.COLORS + pair, -1)],
          [c.color_content(c.COLORS), c.init_color(c.COLORS, 0, 0, 0)],
          [{ ...terminal.cell(0, 0), pair: 0 }, terminal.snapshot()],
        ];
      });
    };
    const seen = look({}, { link: URL, underlineColor: '#0f0' });
    assert.deepEqual(seen, look({ links: false, highlights: false }, {}));
    assert.deepEqual(seen[0].slice(0, 3), Array(3).fill(trueColor ? 2 ** 24 + 256 : 256));
    assert.match(seen[1][0], /^\x1b\[%\?/);
  });
}

test('vid_attr, vid_puts and renditionString have them, and endwin closes the link', (t) => {
  const terminal = openModern(t);
  const pair = c.rgbPair('#010203', null, { link: URL, underlineColor: '#ff0000' });
  const wanted = /38;2;1;2;3m.*\x1b\[58:2::255:0:0m\x1b\]8;id=\w+;https:[^\x1b]*\x1b\\$/;
  assert.match(c.renditionString(0, pair), wanted);
  assert.ok(c.renditionString(0, 0).endsWith(CLOSE));
  assert.match(
    collect((putc) => c.vid_puts(0, pair, null, putc)),
    wanted,
  );
  assert.ok(sentBy(terminal, () => c.vid_attr(0, 0)).includes(CLOSE));
  assert.match(
    sentBy(terminal, () => c.vid_attr(0, pair)),
    wanted,
  );
  assert.equal(
    sentBy(terminal, () => c.putp('text')),
    'text',
  );
  assert.ok(sentBy(terminal, c.endwin).includes(CLOSE));
});

test('they work in a pad and a panel, and a form that refreshes itself sends no marker', (t) => {
  const terminal = openModern(t, { rows: 3, cols: 10 });
  const [pad, win, sub] = [c.newpad(9, 9), c.newwin(1, 5, 1, 0), c.newwin(1, 5, 2, 0)];
  for (const each of [pad, win]) {
    c.setStyle(each, { link: URL });
    c.waddstr(each, 'x');
  }
  new_panel(win);
  update_panels();
  c.prefresh(pad, 0, 0, 0, 0, 0, 5);
  const field = new_field(1, 3, 0, 0, 0, 0);
  const form = new_form([field]);
  c.init_pair(1, 200, -1);
  c.wbkgdset(sub, c.COLOR_PAIR(1));
  c.immedok(sub, true);
  set_field_back(field, c.A_UNDERLINE);
  set_form_sub(form, sub);
  post_form(form);
  assert.deepEqual([terminal.link(0, 0), terminal.link(1, 0)], [URL, URL]);
  assert.match(terminal.output(), /38;5;200m/);
  assert.ok(!terminal.output().includes('\x01'));
});

for (const setup of [
  { term: 'linux' },
  { env: {} },
  { env: { ...MODERN, STY: '1.tty' } },
  { wishes: { links: false, highlights: false } },
]) {
  test(`${JSON.stringify(setup)} gets the text in its ordinary colours`, (t) => {
    const terminal = openModern(t, setup);
    c.setStyle(c.stdscr, { fg: '#f00', underlineColor: '#0f0', link: URL });
    c.addstr('x');
    assert.doesNotMatch(sentBy(terminal, c.refresh), /\]8|58:/);
    assert.equal(terminal.cell(0, 0).fg, c.rgbColor(255, 0, 0));
  });
}

test('addAnsi and ansiStream have underline colours, and links on request', (t) => {
  const terminal = openModern(t);
  const text = `\x1b[4:3;58;2;255;0;0m\x1b]8;id=1;${URL}\x07a\x1b[59mb${CLOSE}\x1b[58:5:9mc\x1b[m\n`;
  c.addAnsi(c.stdscr, text);
  c.addAnsi(c.stdscr, text, { links: true });
  c.ansiStream(c.stdscr).write(text);
  c.ansiStream(c.stdscr, { links: true }).write(text);
  c.refresh();
  for (const y of [0, 1, 2, 3]) {
    const read = (what) => [0, 1, 2].map((x) => terminal[what](y, x));
    assert.deepEqual(read('underlineColor'), [0xff0000, null, 9]);
    assert.deepEqual(read('link'), y % 2 ? [URL, URL, null] : [null, null, null]);
  }
});

for (const [term, count] of [
  ['xterm-256color', 150_000],
  ['xterm', 2000],
]) {
  test(`on ${term}, ${count} links scroll by and never change a visible one`, (t) => {
    const terminal = openModern(t, { term, rows: 6, wishes: { trueColor: term !== 'xterm' } });
    const [head, log] = [c.newwin(1, 20, 0, 0), c.newwin(5, 20, 1, 0)];
    const stored = c.rgbPair('#f00', null);
    c.setStyle(head, { link: 'head:' });
    c.waddstr(head, 'head');
    c.wrefresh(head);
    c.scrollok(log, true);
    for (let n = 1; n <= count; n++) {
      if (n % 2) c.setStyle(log, { link: `n:${n}` });
      else c.wattr_set(log, 0, c.rgbPair(null, null, { link: `n:${n}` }));
      c.waddstr(log, `\n${n}`);
      if (n % (count / 100) > 0) continue;
      c.wrefresh(log);
      const links = [0, 1, 5].map((y) => terminal.link(y, 0));
      assert.deepEqual(links, ['head:', `n:${n - 4}`, `n:${n}`]);
    }
    assert.equal(c.pair_content(stored).fg, c.rgbColor(255, 0, 0));
  });
}

test('a signal in the middle of a frame closes its link', async (t) => {
  const app = (c) => {
    c.useModernTerminal({ links: true });
    c.withScreen((win) => {
      for (let n = 0; ; n++) {
        c.setStyle(win, { link: `n:${n}` });
        c.mvaddstr(0, 0, 'go');
        c.refresh();
      }
    });
  };
  const terminal = await spawn(t, commandFor(app));
  await terminal.waitFor(() => terminal.link(0, 0));
  terminal.kill();
  await terminal.exited;
  assert.match(terminal.output().slice(-80), /49m\x1b\]8;;\x1b\\\x1b\[24;1H/);
});
