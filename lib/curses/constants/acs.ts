import type { attr_t } from '../../core/types.js';
import { A_ALTCHARSET } from './attributes.js';

// ncurses picks the terminal's glyph, or a fallback, when it updates, so these hold before initscr.
const glyph = (letter: string): attr_t => A_ALTCHARSET | letter.charCodeAt(0);

/** The line-drawing character ┌. */
export const ACS_ULCORNER = glyph('l');
/** The line-drawing character └. */
export const ACS_LLCORNER = glyph('m');
/** The line-drawing character ┐. */
export const ACS_URCORNER = glyph('k');
/** The line-drawing character ┘. */
export const ACS_LRCORNER = glyph('j');
/** The line-drawing character ├. */
export const ACS_LTEE = glyph('t');
/** The line-drawing character ┤. */
export const ACS_RTEE = glyph('u');
/** The line-drawing character ┴. */
export const ACS_BTEE = glyph('v');
/** The line-drawing character ┬. */
export const ACS_TTEE = glyph('w');
/** The line-drawing character ─. */
export const ACS_HLINE = glyph('q');
/** The line-drawing character │. */
export const ACS_VLINE = glyph('x');
/** The line-drawing character ┼. */
export const ACS_PLUS = glyph('n');
/** The line-drawing character ⎺. */
export const ACS_S1 = glyph('o');
/** The line-drawing character ⎽. */
export const ACS_S9 = glyph('s');
/** The line-drawing character ◆. */
export const ACS_DIAMOND = glyph('`');
/** The line-drawing character ▒. */
export const ACS_CKBOARD = glyph('a');
/** The line-drawing character °. */
export const ACS_DEGREE = glyph('f');
/** The line-drawing character ±. */
export const ACS_PLMINUS = glyph('g');
/** The line-drawing character ·. */
export const ACS_BULLET = glyph('~');
/** The line-drawing character ←. */
export const ACS_LARROW = glyph(',');
/** The line-drawing character →. */
export const ACS_RARROW = glyph('+');
/** The line-drawing character ↓. */
export const ACS_DARROW = glyph('.');
/** The line-drawing character ↑. */
export const ACS_UARROW = glyph('-');
/** The line-drawing character ▒. */
export const ACS_BOARD = glyph('h');
/** The line-drawing character ☃. */
export const ACS_LANTERN = glyph('i');
/** The line-drawing character ▮. */
export const ACS_BLOCK = glyph('0');
/** The line-drawing character ⎻. */
export const ACS_S3 = glyph('p');
/** The line-drawing character ⎼. */
export const ACS_S7 = glyph('r');
/** The line-drawing character ≤. */
export const ACS_LEQUAL = glyph('y');
/** The line-drawing character ≥. */
export const ACS_GEQUAL = glyph('z');
/** The line-drawing character π. */
export const ACS_PI = glyph('{');
/** The line-drawing character ≠. */
export const ACS_NEQUAL = glyph('|');
/** The line-drawing character £. */
export const ACS_STERLING = glyph('}');
/** The line-drawing character ┌. */
export const ACS_BSSB = glyph('l');
/** The line-drawing character └. */
export const ACS_SSBB = glyph('m');
/** The line-drawing character ┐. */
export const ACS_BBSS = glyph('k');
/** The line-drawing character ┘. */
export const ACS_SBBS = glyph('j');
/** The line-drawing character ┤. */
export const ACS_SBSS = glyph('u');
/** The line-drawing character ├. */
export const ACS_SSSB = glyph('t');
/** The line-drawing character ┴. */
export const ACS_SSBS = glyph('v');
/** The line-drawing character ┬. */
export const ACS_BSSS = glyph('w');
/** The line-drawing character ─. */
export const ACS_BSBS = glyph('q');
/** The line-drawing character │. */
export const ACS_SBSB = glyph('x');
/** The line-drawing character ┼. */
export const ACS_SSSS = glyph('n');
