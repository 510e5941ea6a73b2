// A picture as SVG, with its text as text.
import * as attributes from '../curses/constants/attributes.js';
import { paletteColor } from '../node/color/palette.js';
import { type Color, type Picture, type Run, runsOf, SWAPS_COLORS } from './picture.js';

export const [CELL_WIDTH, CELL_HEIGHT] = [9, 19];
const [BASELINE, MARGIN] = [14, 10];
const [FOREGROUND, BACKGROUND] = ['#d8dee9', '#16181d'];
// At this size a monospace font advances by one cell.
const FONT = 'font-family="DejaVu Sans Mono, Menlo, monospace" font-size="15"';
const FONT_STYLES: [number, string][] = [
  [attributes.A_BOLD, ' font-weight="bold"'],
  [attributes.A_ITALIC, ' font-style="italic"'],
  [attributes.A_DIM, ' opacity=".6"'],
];
const LINES: [number, string][] = [
  [attributes.A_UNDERLINE | attributes.A_UNDERCURL, 'underline'],
  [attributes.A_OVERLINE, 'overline'],
  [attributes.A_STRIKEOUT, 'line-through'],
];
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };
/** Markup, and what XML cannot hold at all. */
const UNSAFE = /[&<>\p{Cc}\p{Cs}\ufffe\uffff]/gu;

const css = (color: Color, usual: string): string =>
  typeof color === 'string' ? color : color < 0 ? usual : `rgb(${paletteColor(color).join()})`;
const leftOf = (x: number): number => MARGIN + x * CELL_WIDTH;

/** ASCII stays together, so that it can be searched. Others are placed singly, as fonts differ. */
function spansOf({ x, texts }: Run, keepsBlanks: boolean): string {
  const pieces: { x: number; text: string; plain: boolean }[] = [];
  texts.forEach((text, offset) => {
    const [plain, last] = [/^[ -~]$/.test(text), pieces.at(-1)];
    if (plain && last?.plain) last.text += text;
    else if (text !== '' && (keepsBlanks || text !== ' '))
      pieces.push({ x: x + offset, text, plain });
  });
  return pieces
    .map((piece) => {
      const text = keepsBlanks ? piece.text : piece.text.trimEnd();
      const escaped = text.replace(UNSAFE, (character) => ENTITIES[character] ?? '\ufffd');
      return `<tspan x="${leftOf(piece.x)}">${escaped}</tspan>`;
    })
    .join('');
}

function shapesOf(run: Run, y: number): string {
  const chosen = (table: [number, string][]): string[] =>
    table.flatMap(([bits, text]) => (run.attrs & bits ? [text] : []));
  const colors = [css(run.foreground, FOREGROUND), css(run.background, BACKGROUND)];
  const [foreground, background] = run.attrs & SWAPS_COLORS ? colors.reverse() : colors;
  const top = MARGIN + y * CELL_HEIGHT;
  const box = `<rect x="${leftOf(run.x)}" y="${top}" width="${run.texts.length * CELL_WIDTH}" height="${CELL_HEIGHT}" fill="${background}"/>`;
  const lines = chosen(LINES).join(' ');
  const style = chosen(FONT_STYLES).join('') + (lines && ` text-decoration="${lines}"`);
  const spans = run.attrs & attributes.A_INVIS ? '' : spansOf(run, lines !== '');
  const text = `<text y="${top + BASELINE}" fill="${foreground}"${style} xml:space="preserve">${spans}</text>`;
  return (background === BACKGROUND ? '' : box) + (spans && text);
}

export function svgOf(picture: Picture): string {
  const width = (picture[0]?.length ?? 0) * CELL_WIDTH + 2 * MARGIN;
  const size = `width="${width}" height="${picture.length * CELL_HEIGHT + 2 * MARGIN}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} ${FONT} shape-rendering="crispEdges">`,
    `<rect ${size} rx="8" fill="${BACKGROUND}"/>`,
    ...picture.flatMap((row, y) => runsOf(row).map((run) => shapesOf(run, y))).filter(Boolean),
    '</svg>\n',
  ].join('\n');
}
