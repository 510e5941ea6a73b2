// What a terminal shows, in the one form that text, snapshots and SVG are made from.
import type { attr_t, ColorNumber, PairNumber } from '../core/types.js';
import * as attributes from '../curses/constants/attributes.js';

/** One cell of the screen. */
export interface ScreenCell {
  /** The character. Empty for the second column of a wide one. */
  text: string;
  attrs: attr_t;
  /** Always 0 under `spawnTerminal`, since a terminal is told only of colours. */
  pair: PairNumber;
  /** The colours of the pair, where -1 is the terminal's own. */
  fg: ColorNumber;
  bg: ColorNumber;
}

/** The terminal's own colour as -1, a place in the palette, or `#rrggbb`. */
export type Color = number | string;

export interface Look {
  attrs: attr_t;
  ink: Color;
  paper: Color;
}

export type Cell = ScreenCell & Look;
export type Picture = Cell[][];

/** Neighbours that look the same, from column `x`. */
export interface Run extends Look {
  x: number;
  texts: string[];
}

export const BLANK: Cell = { text: ' ', attrs: 0, pair: 0, fg: -1, bg: -1, ink: -1, paper: -1 };
export const SWAPS_COLORS = attributes.A_REVERSE | attributes.A_STANDOUT;
const SHOWS_ON_BLANK =
  SWAPS_COLORS |
  attributes.A_UNDERLINE |
  attributes.A_UNDERCURL |
  attributes.A_STRIKEOUT |
  attributes.A_OVERLINE;

export const directColor = (rgb: number): Color =>
  `#${(rgb & 0xffffff).toString(16).padStart(6, '0')}`;

export const lineOf = (row: Cell[]): string =>
  row
    .map(({ text }) => text)
    .join('')
    .trimEnd();

/** Leaves out what cannot be seen, which would depend on how the cell came to be blank. */
function lookOf({ text, attrs, ink, paper }: Cell): Look {
  if (text === ' ' && !(attrs & SHOWS_ON_BLANK)) return { attrs: 0, ink: -1, paper };
  return { attrs: attrs & ~(attributes.A_ALTCHARSET | attributes.A_COLOR), ink, paper };
}

export function runsOf(row: Cell[]): Run[] {
  const runs: Run[] = [];
  row.forEach((cell, x) => {
    const [look, last] = [lookOf(cell), runs.at(-1)];
    if (last?.attrs === look.attrs && last.ink === look.ink && last.paper === look.paper)
      last.texts.push(cell.text);
    else runs.push({ ...look, x, texts: [cell.text] });
  });
  return runs;
}
