// Draws the gallery on a private terminal, and writes what it shows to docs/gallery.svg.
import { writeFileSync } from 'node:fs';
import * as c from 'ncursesw';
import { openTerminal, type ScreenCell } from 'ncursesw/testing';
import { definePairs, drawGallery, newGallery } from '../examples/gallery/view.js';
import { paletteColor } from '../lib/node/color/palette.js';

const [ROWS, COLS, CELL_WIDTH, CELL_HEIGHT, MARGIN] = [24, 80, 9, 19, 10];
const [INK, PAPER] = ['#d8dee9', '#16181d'];
const TEXT_STYLES: [c.attr_t, string][] = [
  [c.A_BOLD, ' font-weight="bold"'],
  [c.A_ITALIC, ' font-style="italic"'],
  [c.A_UNDERLINE, ' text-decoration="underline"'],
  [c.A_DIM, ' opacity=".6"'],
];

const css = (color: number, usual: string): string =>
  color < 0 ? usual : `rgb(${paletteColor(color).join()})`;

/** A run of cells in one rendition, starting at column `x`. */
function svgOf(y: number, x: number, run: ScreenCell[]): string {
  const [{ attrs, fg, bg }] = run as [ScreenCell];
  const colors = [css(fg, INK), css(bg, PAPER)];
  const [ink, paper] = attrs & (c.A_REVERSE | c.A_STANDOUT) ? colors.reverse() : colors;
  const left = (offset: number): number => MARGIN + (x + offset) * CELL_WIDTH;
  const top = MARGIN + y * CELL_HEIGHT;
  const box = `<rect x="${left(0)}" y="${top}" width="${run.length * CELL_WIDTH}" height="${CELL_HEIGHT}" fill="${paper}"/>`;
  const style = TEXT_STYLES.map(([bit, text]) => (attrs & bit ? text : '')).join('');
  const glyphs = run.map(({ text }, offset) =>
    text.trim() === '' || attrs & c.A_INVIS
      ? ''
      : `<tspan x="${left(offset)}">${text.replace('&', '&amp;').replace('<', '&lt;')}</tspan>`,
  );
  const text =
    glyphs.join('') && `<text y="${top + 14}" fill="${ink}"${style}>${glyphs.join('')}</text>`;
  return (paper === PAPER ? '' : box) + text;
}

const terminal = openTerminal({ rows: ROWS, cols: COLS });
c.slk_init(1);
c.withScreen(() => {
  definePairs();
  drawGallery({ ...newGallery(), row: 3, mixed: c.A_BOLD });
});
terminal.close();

const shapes: string[] = [];
for (let y = 0; y < ROWS; y++) {
  const row = Array.from({ length: COLS }, (_, x) => terminal.cell(y, x));
  for (let start = 0, end = 1; start < COLS; end++) {
    if (row[end]?.attrs === row[start]?.attrs && row[end]?.pair === row[start]?.pair) continue;
    shapes.push(svgOf(y, start, row.slice(start, end)));
    start = end;
  }
}
const size = `width="${COLS * CELL_WIDTH + 2 * MARGIN}" height="${ROWS * CELL_HEIGHT + 2 * MARGIN}"`;
writeFileSync(
  new URL('../docs/gallery.svg', import.meta.url),
  `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="DejaVu Sans Mono, Menlo, monospace" font-size="14" shape-rendering="crispEdges">
<rect ${size} rx="8" fill="${PAPER}"/>
${shapes.filter(Boolean).join('\n')}
</svg>
`,
);
