// The first page: a moving gradient, the attributes, links and underline colours.
import * as c from 'ncursesw';
import { type Area, card, print, type Span, splitColumns, splitRows } from './layout.js';
import { blend, grey, palette } from './theme.js';

const EIGHTHS = ' ▁▂▃▄▅▆▇';
const CARD_LINES = 4;

function drawWave(area: Area, seconds: number): void {
  const stops = [palette.blue, palette.accent, palette.red, palette.yellow];
  for (let x = 0; x < area.cols; x += 2) {
    const level =
      0.55 + 0.28 * Math.sin(x / 9 - seconds * 1.6) + 0.16 * Math.sin(x / 4 + seconds * 3.2);
    const fg = blend(stops, x / area.cols);
    for (let row = 0; row < area.rows; row++) {
      const eighths = Math.min(Math.max(Math.round(8 * (level * area.rows - row)), 0), 8);
      // A reversed blank fills its cell in every font, and a full block does not.
      const attrs = eighths === 8 ? c.A_REVERSE : c.A_NORMAL;
      if (eighths > 0)
        print(area, area.rows - 1 - row, x, [EIGHTHS.charAt(eighths % 8), { attrs, fg }]);
    }
  }
}

function drawAttributes(area: Area): void {
  const samples: Span[] = [
    ['bold', { attrs: c.A_BOLD, fg: palette.red }],
    ['italic', { attrs: c.A_ITALIC, fg: palette.yellow }],
    ['underline', { attrs: c.A_UNDERLINE, fg: palette.green }],
    ['strikeout', { attrs: c.A_STRIKEOUT, fg: palette.blue }],
    [' reverse ', { attrs: c.A_REVERSE, fg: palette.accent }],
    ['dim', { attrs: c.A_DIM }],
    'héllo 世界',
    ['all at once', { attrs: c.A_BOLD | c.A_ITALIC | c.A_UNDERLINE }],
  ];
  samples.forEach((span, at) => print(area, at >> 1, (at & 1) * (area.cols >> 1), span));
}

function drawLinks(area: Area): void {
  const keyword = { fg: palette.accent };
  const curl = (underlineColor: string): c.Style => ({ attrs: c.A_UNDERCURL, underlineColor });
  const link = 'https://invisible-island.net/ncurses/';
  const lines: Span[][] = [
    [['let ', keyword], ['unused', curl(palette.yellow)], ' = ', ['42', { fg: palette.green }]],
    [['await ', keyword], ['refersh', { ...curl(palette.red), fg: palette.blue }], '()'],
    [['// Did you mean refresh?', { ...grey('muted'), attrs: c.A_ITALIC }]],
    ['Read ', ['about ncurses', { attrs: c.A_UNDERLINE, fg: palette.blue, link }]],
  ];
  lines.forEach((spans, y) => print(area, y, 0, ...spans));
}

export function drawHome(area: Area, seconds: number): void {
  const cardRows = CARD_LINES + (area.rows >= 18 ? 4 : 2);
  const [top, bottom] = splitRows(area, Math.max(area.rows - cardRows, 0));
  const [left, right] = splitColumns(bottom, (bottom.cols - 1) >> 1);
  const colors = c.COLORS > 256 ? '24-bit colour' : `${c.COLORS || 'No'} colours`;
  drawWave(card(top, colors, 6), seconds);
  drawAttributes(card(left, 'Attributes', CARD_LINES));
  drawLinks(card(right, 'Underlines and links', CARD_LINES));
}
