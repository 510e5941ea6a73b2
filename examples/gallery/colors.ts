// The terminal's numbered colours, and a gradient in as many colours as it has.
import * as c from 'ncursesw';
import { type Area, card, print, splitRows } from './layout.js';
import { blend } from './theme.js';

const RAINBOW = ['#ff4040', '#ffe040', '#40e060', '#40d0ff', '#6060ff', '#ff50e0'];
/** The first colour of each row, and how many it has: the ANSI colours, the cube and the greys. */
const ROWS = [[0, 16], ...[0, 1, 2, 3, 4, 5].map((red) => [16 + 36 * red, 36]), [232, 24]];

function drawPalette(area: Area, rows: number[][]): void {
  rows.slice(0, area.rows).forEach(([first = 0, most = 0], y) => {
    const count = Math.min(most, c.COLORS);
    for (let x = 0; x < area.cols && count > 0; x++) {
      const color = first + Math.floor((x * count) / area.cols);
      c.attr_set(c.A_NORMAL, Math.max(c.alloc_pair(-1, color), 0));
      c.mvaddch(area.y + y, area.x + x, ' ');
    }
  });
}

function drawGradient(area: Area): void {
  // A palette has too few dark colours for a smooth fade.
  const fade = c.COLORS > 256 ? 0.8 : 0;
  for (let x = 0; x < area.cols; x++) {
    const shades = [blend(RAINBOW, x / area.cols), '#101018'];
    for (let y = 0; y < area.rows; y++) {
      print(area, y, x, [' ', { bg: blend(shades, (fade * y) / area.rows) }]);
    }
  }
}

export function drawColors(area: Area): void {
  if (!c.has_colors()) return print(card(area, 'Colours'), 0, 0, 'This terminal has no colour.');
  const rows = c.COLORS >= 256 ? ROWS : ROWS.slice(0, 1);
  const height = rows.length + (area.rows >= 18 ? 4 : 2);
  const [top, bottom] = splitRows(area, Math.min(height, area.rows));
  drawPalette(card(top, 'By number', rows.length), rows);
  drawGradient(card(bottom, c.COLORS > 256 ? 'Exact' : `The nearest of ${c.COLORS}`, 4));
}
