// Reads a window and an xterm.js in one form, so that they can be compared.
import { Unicode11Addon } from '@xterm/addon-unicode11';
import xterm from '@xterm/headless';
import * as c from 'ncursesw';

const SHOWN = [
  [c.A_BOLD, 'isBold'],
  [c.A_UNDERLINE, 'isUnderline'],
  [c.A_REVERSE, 'isInverse'],
];

/** Terminals differ about the style of a blank that is left of a character or passed by a tab. */
const describeCell = (text, attrs, fg, bg) =>
  text.trim() === '' ? ' ' : attrs || fg >= 0 || bg >= 0 ? `${text}<${attrs},${fg},${bg}>` : text;

export function windowRows(win) {
  const cursor = c.getyx(win);
  const rows = Array.from({ length: c.getmaxy(win) }, (_, y) =>
    c.mvwin_wchnstr(win, y, 0, c.getmaxx(win)).map(({ text, attrs, pair }) => {
      const { fg, bg } = c.pair_content(pair);
      return describeCell(text, SHOWN.map(([bit]) => +!!(attrs & bit)).join('') * 1, fg, bg);
    }),
  );
  c.wmove(win, ...cursor);
  return rows.map((cells) => cells.join('').trimEnd());
}

/** What xterm.js shows after these bytes. A newline also returns, as on a tty. */
export async function terminalRows(bytes, rows, cols) {
  const terminal = new xterm.Terminal({ rows, cols, convertEol: true, allowProposedApi: true });
  terminal.loadAddon(new Unicode11Addon());
  terminal.unicode.activeVersion = '11';
  await new Promise((resolve) => terminal.write(bytes, resolve));
  const { active } = terminal.buffer;
  return Array.from({ length: rows }, (_, y) =>
    Array.from({ length: cols }, (_, x) => active.getLine(active.baseY + y).getCell(x))
      .filter((cell) => cell.getWidth() > 0)
      .map((cell) =>
        describeCell(
          cell.getChars(),
          SHOWN.map(([, name]) => +!!cell[name]()).join('') * 1,
          cell.getFgColor(),
          cell.getBgColor(),
        ),
      )
      .join('')
      .trimEnd(),
  );
}

/** Cuts bytes at places that may be past their end. */
export function cutAt(bytes, places) {
  const cuts = places.map((place) => place % (bytes.length + 1)).sort((a, b) => a - b);
  return [0, ...cuts].map((start, index) => bytes.subarray(start, cuts[index]));
}

export async function streamInto(win, chunks) {
  const stream = c.ansiStream(win);
  for (const chunk of chunks) stream.write(chunk);
  await new Promise((resolve) => stream.end(resolve));
}

export function scrollingPad(rows, cols) {
  const pad = c.newpad(rows, cols);
  c.scrollok(pad, true);
  return pad;
}
