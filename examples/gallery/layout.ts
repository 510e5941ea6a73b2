// Rectangles of the screen, with borders and with text that is cut at their edges.
import * as c from 'ncursesw';
import { grey, palette } from './theme.js';

export interface Area {
  y: number;
  x: number;
  rows: number;
  cols: number;
}

export type Span = string | [text: string, style: c.Style];

/** Draws spans one after another, from a position inside the area. */
export function print(area: Area, y: number, x: number, ...spans: Span[]): void {
  if (y < 0 || y >= area.rows || x < 0) return;
  for (const span of spans) {
    const [text, style] = typeof span === 'string' ? [span, {}] : span;
    c.setStyle(c.stdscr, style);
    if (x < area.cols) c.mvaddstr(area.y + y, area.x + x, c.truncateText(text, area.cols - x));
    x += c.textWidth(text);
  }
}

export const splitRows = (area: Area, rows: number): [Area, Area] => [
  { ...area, rows },
  { ...area, y: area.y + rows, rows: area.rows - rows },
];

export const splitColumns = (area: Area, cols: number): [Area, Area] => [
  { ...area, cols },
  { ...area, x: area.x + cols + 1, cols: area.cols - cols - 1 },
];

/** Draws a border with a title, and returns the area inside its padding. */
export function card(area: Area, title: string, contentRows = Infinity): Area {
  const { y, x, rows, cols } = area;
  if (rows < 2 || cols < 2) return { y, x, rows: 0, cols: 0 };
  const win = c.derwin(c.stdscr, rows, cols, y, x);
  c.setStyle(win, grey('border'));
  c.box(win, 0, 0);
  c.delwin(win);
  // The fonts of consoles with few colours also lack round corners.
  if (c.COLORS >= 256) {
    [...'╭╮╰╯'].forEach((corner, at) =>
      print(area, (at >> 1) * (rows - 1), (at & 1) * (cols - 1), [corner, grey('border')]),
    );
  }
  const heading: Span = [` ${title} `, { attrs: c.A_BOLD, fg: palette.accent }];
  print({ ...area, cols: cols - 1 }, 0, 2, heading);
  const top = rows >= contentRows + 4 ? 2 : 1;
  const left = c.COLS >= 72 ? 3 : 2;
  return { y: y + top, x: x + left, rows: rows - 2 * top, cols: cols - 2 * left };
}
