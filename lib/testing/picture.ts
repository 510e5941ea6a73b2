// What a terminal shows, in the one form that text, snapshots and SVG are made from.
import type { attr_t, ColorNumber, PairNumber } from '../core/types.js';
import { FIRST_BLUE } from '../screen/terminal/derived-entry.js';
import * as attributes from '../curses/constants/attributes.js';

/** One cell of the screen. */
export interface ScreenCell {
  /** The character. Empty for the second column of a wide one. */
  text: string;
  attrs: attr_t;
  /**
   * The colour pair. It is always 0 with `spawnTerminal`, because a terminal receives only colours.
   */
  pair: PairNumber;
  /**
   * The foreground colour. -1 is the terminal's default, and a 24-bit colour has the number that
   * `rgbColor` returns.
   */
  fg: ColorNumber;
  /** The background colour, in the same form. */
  bg: ColorNumber;
}

/** The terminal's own colour as -1, a place in the palette, or `#rrggbb`. */
export type Color = number | string;

export interface CellStyle {
  attrs: attr_t;
  foreground: Color;
  background: Color;
}

/** What `cell` and `snapshot` leave out. */
export interface CellExtras {
  link: string | null;
  underlineColor: ColorNumber | null;
}

export type PictureCell = ScreenCell & CellStyle & CellExtras;
export type Picture = PictureCell[][];

/** Neighbours that look the same, from column `x`. */
export interface Run extends CellStyle {
  x: number;
  texts: string[];
}

export const BLANK: PictureCell = {
  text: ' ',
  attrs: 0,
  pair: 0,
  fg: -1,
  bg: -1,
  foreground: -1,
  background: -1,
  link: null,
  underlineColor: null,
};
export const SWAPS_COLORS = attributes.A_REVERSE | attributes.A_STANDOUT;
const SHOWS_ON_BLANK =
  SWAPS_COLORS |
  attributes.A_UNDERLINE |
  attributes.A_UNDERCURL |
  attributes.A_STRIKEOUT |
  attributes.A_OVERLINE;

export const directColor = (rgb: number): Color =>
  `#${(rgb & 0xffffff).toString(16).padStart(6, '0')}`;

/** As with `trueColor`, the 24-bit colours whose numbers are the palette's follow all the others. */
export const colorNumber = (color: number, isRgb: boolean): number =>
  isRgb && color < 256 ? FIRST_BLUE + color : color;

export const lineOf = (row: PictureCell[]): string =>
  row
    .map(({ text }) => text)
    .join('')
    .trimEnd();

/** The column of the cell that holds a position in the row's text. */
export function columnAt(row: PictureCell[], offset: number): number {
  let end = 0;
  const column = row.findIndex(({ text }) => (end += text.length) > offset);
  return column < 0 ? row.length - 1 : column;
}

/** Leaves out what cannot be seen, which would depend on how the cell came to be blank. */
function styleOf({ text, attrs, foreground, background }: PictureCell): CellStyle {
  if (text === ' ' && !(attrs & SHOWS_ON_BLANK)) return { attrs: 0, foreground: -1, background };
  return { attrs: attrs & ~(attributes.A_ALTCHARSET | attributes.A_COLOR), foreground, background };
}

export function runsOf(row: PictureCell[]): Run[] {
  const runs: Run[] = [];
  row.forEach((cell, x) => {
    const [style, last] = [styleOf(cell), runs.at(-1)];
    if (
      last?.attrs === style.attrs &&
      last.foreground === style.foreground &&
      last.background === style.background
    )
      last.texts.push(cell.text);
    else runs.push({ ...style, x, texts: [cell.text] });
  });
  return runs;
}
