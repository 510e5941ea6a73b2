// Random programs of attributes and colours must show, cell for cell, what they asked for.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import * as c from 'ncursesw';
import { new_item, new_menu, post_menu, set_menu_fore, set_menu_sub } from 'ncursesw/menu';
import { new_panel, update_panels } from 'ncursesw/panel';
import { openTerminal } from 'ncursesw/testing';
import { bufferShown, rowsInTmux } from '../support/counting.ts';
import { GIVE_UP_MS } from '../support/spawn.ts';
import { lacksTmux, tmuxVersion } from '../support/tmux.ts';
import { MODERN, openModern, useIn } from './support.ts';

const [ROWS, COLS, LONGEST] = [4, 24, 8];
const SEED = Number(process.env.SEED ?? 1);
/** Each attribute's SGR code, and its name in the emulator. */
const ATTRIBUTES = {
  A_BOLD: ['1', 'Bold'],
  A_DIM: ['2', 'Dim'],
  A_ITALIC: ['3', 'Italic'],
  A_UNDERLINE: ['4', 'Underline'],
  A_BLINK: ['5', 'Blink'],
  A_REVERSE: ['7', 'Inverse'],
  A_STANDOUT: ['7', 'Inverse'],
  A_INVIS: ['8', 'Invisible'],
  A_STRIKEOUT: ['9', 'Strikethrough'],
  A_OVERLINE: ['53', 'Overline'],
  A_UNDERCURL: ['4:3', 'Curl'],
};

const level = fc.oneof(fc.constantFrom(0, 255), fc.nat(255));
const color = fc.oneof(fc.constant(-1), fc.nat(15), fc.nat(255), fc.tuple(level, level, level));
const stroke = fc.record({
  way: fc.constantFrom('addstr', 'addAnsi', 'chgat', 'window'),
  y: fc.nat(ROWS - 1),
  x: fc.nat(COLS - LONGEST - 1),
  text: fc.stringMatching(/^[a-z]{1,8}$/),
  names: fc.subarray(Object.keys(ATTRIBUTES)),
  fg: color,
  bg: color,
  refreshes: fc.boolean(),
});
const program = fc.array(stroke, { minLength: 10, maxLength: 40 });

const sgrOf = (base, asked) =>
  asked === -1 ? base + 9 : `${base + 8};${asked.length ? `2;${asked.join(';')}` : `5;${asked}`}`;

function draw({ way, y, x, text, names, fg, bg }) {
  const attrs = names.reduce((mask, name) => mask | c[name], 0);
  const [ink, paper] = [fg, bg].map((asked) => (asked.length ? c.rgbColor(...asked) : asked));
  const win = way === 'window' ? c.derwin(c.stdscr, 1, LONGEST + 1, y, x) : c.stdscr;
  c.move(y, x);
  if (way === 'addAnsi') {
    const codes = [...names.map((name) => ATTRIBUTES[name][0]), sgrOf(30, fg), sgrOf(40, bg)];
    c.addAnsi(win, `\x1b[9;53;4:3m\x1b[29;55;24m\x1b[${codes.join(';')}m${text}`);
  } else if (way === 'chgat') {
    c.addstr(text);
    c.mvchgat(y, x, text.length, attrs, c.alloc_pair(ink, paper));
  } else {
    c.withAttrs(win, attrs, c.alloc_pair(ink, paper), () => c.waddstr(win, text));
  }
  if (win === c.stdscr) return;
  c.wsyncup(win);
  c.delwin(win);
}

const spell = (text, styles, fg, bg) => `${text} ${[...new Set(styles)].sort()} ${fg} ${bg}`;

/** Gives what the program sends, and the cells that it asks for. */
function perform(term, strokes) {
  useIn(MODERN);
  using terminal = openTerminal({ term, rows: ROWS, cols: COLS });
  const cells = Array.from({ length: ROWS }, () => Array(COLS).fill(spell(' ', [], -1, -1)));
  return c.withScreen(() => {
    for (const each of strokes) {
      draw(each);
      if (each.refreshes) c.refresh();
      const styles = each.names.map((name) => ATTRIBUTES[name][1]);
      const shown = styles.filter((style) => style !== 'Underline' || !styles.includes('Curl'));
      for (const [at, letter] of [...each.text].entries())
        cells[each.y][each.x + at] = spell(letter, shown, each.fg, each.bg);
    }
    c.refresh();
    return { sent: terminal.output(), cells };
  });
}

function describeCell(cell) {
  const styles = Object.values(ATTRIBUTES)
    .map(([, style]) => style)
    .filter((style) => cell[`is${style}`]?.())
    .map((style) => (style === 'Underline' && cell.getUnderlineStyle() === 3 ? 'Curl' : style));
  const colorOf = (side) => {
    const value = cell[`get${side}Color`]();
    return cell[`is${side}RGB`]() ? [value >> 16, (value >> 8) & 255, value & 255] : value;
  };
  return spell(cell.getChars() || ' ', styles, colorOf('Fg'), colorOf('Bg'));
}

async function emulated(bytes, counting = '11') {
  const buffer = await bufferShown(counting, bytes, ROWS, COLS);
  return Array.from({ length: ROWS }, (_, y) =>
    Array.from({ length: COLS }, (_, x) => describeCell(buffer.getLine(y).getCell(x))),
  );
}

for (const term of ['xterm-256color', 'xterm', 'xterm-direct', 'tmux-256color']) {
  test(`an emulator shows what was asked, on ${term}`, async () => {
    const property = fc.asyncProperty(program, async (strokes) => {
      const { sent, cells } = perform(term, strokes);
      for (const counting of ['11', '15-graphemes'])
        assert.deepEqual(await emulated(sent, counting), cells);
    });
    await fc.assert(property, { seed: SEED, numRuns: Number(process.env.RUNS ?? 15) });
  });
}

test('panels, menus, soft labels and wide text have the colours and highlights too', async (t) => {
  const terminal = openModern(t, { rows: ROWS, cols: COLS, labels: 0 });
  c.init_pair(1, c.rgbColor(0, 0, 255), c.rgbColor(0, 0, 0));
  const style = c.A_STRIKEOUT | c.A_OVERLINE | c.COLOR_PAIR(1);
  const [menu, win] = [new_menu([new_item('m', '')]), c.newwin(1, 9, 1, 0)];
  set_menu_fore(menu, style);
  set_menu_sub(menu, c.derwin(c.stdscr, 1, 9, 0, 0));
  post_menu(menu);
  new_panel(win);
  c.wattrset(win, style);
  c.waddstr(win, '世👍🏽p');
  c.slk_attrset(style);
  c.slk_set(1, 's', 0);
  update_panels();
  c.slk_refresh();
  for (const counting of ['11', '15-graphemes']) {
    const cells = await emulated(terminal.output(), counting);
    assert.deepEqual(
      [cells[0][1], cells[1][4], cells[ROWS - 1][0]],
      [...'mps'].map((text) => spell(text, ['Overline', 'Strikethrough'], [0, 0, 255], [0, 0, 0])),
    );
  }
});

const skip = lacksTmux || (tmuxVersion < 3.2 && 'tmux before 3.2 captures styles wrongly');

test('tmux shows what was asked', { skip, timeout: GIVE_UP_MS }, async (t) => {
  for (const strokes of fc.sample(program, { seed: SEED, numRuns: 8 })) {
    const { sent, cells } = perform('tmux-256color', strokes);
    const rows = await rowsInTmux(t, sent, ROWS, COLS, '-e');
    // Up to 3.3 it spells overline so when it captures.
    assert.deepEqual(await emulated(rows.join('\r\n').replaceAll('5:3', '53')), cells);
  }
});
