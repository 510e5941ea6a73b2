import { lineGlyph } from '../../text/character.js';

/** ┌ as a `cchar_t`. */
export const WACS_ULCORNER = lineGlyph('┌', 'l');
/** └ as a `cchar_t`. */
export const WACS_LLCORNER = lineGlyph('└', 'm');
/** ┐ as a `cchar_t`. */
export const WACS_URCORNER = lineGlyph('┐', 'k');
/** ┘ as a `cchar_t`. */
export const WACS_LRCORNER = lineGlyph('┘', 'j');
/** ┤ as a `cchar_t`. */
export const WACS_RTEE = lineGlyph('┤', 'u');
/** ├ as a `cchar_t`. */
export const WACS_LTEE = lineGlyph('├', 't');
/** ┴ as a `cchar_t`. */
export const WACS_BTEE = lineGlyph('┴', 'v');
/** ┬ as a `cchar_t`. */
export const WACS_TTEE = lineGlyph('┬', 'w');
/** ─ as a `cchar_t`. */
export const WACS_HLINE = lineGlyph('─', 'q');
/** │ as a `cchar_t`. */
export const WACS_VLINE = lineGlyph('│', 'x');
/** ┼ as a `cchar_t`. */
export const WACS_PLUS = lineGlyph('┼', 'n');
/** ⎺ as a `cchar_t`. */
export const WACS_S1 = lineGlyph('⎺', 'o');
/** ⎽ as a `cchar_t`. */
export const WACS_S9 = lineGlyph('⎽', 's');
/** ◆ as a `cchar_t`. */
export const WACS_DIAMOND = lineGlyph('◆', '`');
/** ▒ as a `cchar_t`. */
export const WACS_CKBOARD = lineGlyph('▒', 'a');
/** ° as a `cchar_t`. */
export const WACS_DEGREE = lineGlyph('°', 'f');
/** ± as a `cchar_t`. */
export const WACS_PLMINUS = lineGlyph('±', 'g');
/** · as a `cchar_t`. */
export const WACS_BULLET = lineGlyph('·', '~');
/** ← as a `cchar_t`. */
export const WACS_LARROW = lineGlyph('←', ',');
/** → as a `cchar_t`. */
export const WACS_RARROW = lineGlyph('→', '+');
/** ↓ as a `cchar_t`. */
export const WACS_DARROW = lineGlyph('↓', '.');
/** ↑ as a `cchar_t`. */
export const WACS_UARROW = lineGlyph('↑', '-');
/** ▒ as a `cchar_t`. */
export const WACS_BOARD = lineGlyph('▒', 'h');
/** ☃ as a `cchar_t`. */
export const WACS_LANTERN = lineGlyph('☃', 'i');
/** ▮ as a `cchar_t`. */
export const WACS_BLOCK = lineGlyph('▮', '0');
/** ⎻ as a `cchar_t`. */
export const WACS_S3 = lineGlyph('⎻', 'p');
/** ⎼ as a `cchar_t`. */
export const WACS_S7 = lineGlyph('⎼', 'r');
/** ≤ as a `cchar_t`. */
export const WACS_LEQUAL = lineGlyph('≤', 'y');
/** ≥ as a `cchar_t`. */
export const WACS_GEQUAL = lineGlyph('≥', 'z');
/** π as a `cchar_t`. */
export const WACS_PI = lineGlyph('π', '{');
/** ≠ as a `cchar_t`. */
export const WACS_NEQUAL = lineGlyph('≠', '|');
/** £ as a `cchar_t`. */
export const WACS_STERLING = lineGlyph('£', '}');
/** ╔ as a `cchar_t`. */
export const WACS_D_ULCORNER = lineGlyph('╔', 'C');
/** ╚ as a `cchar_t`. */
export const WACS_D_LLCORNER = lineGlyph('╚', 'D');
/** ╗ as a `cchar_t`. */
export const WACS_D_URCORNER = lineGlyph('╗', 'B');
/** ╝ as a `cchar_t`. */
export const WACS_D_LRCORNER = lineGlyph('╝', 'A');
/** ╣ as a `cchar_t`. */
export const WACS_D_RTEE = lineGlyph('╣', 'G');
/** ╠ as a `cchar_t`. */
export const WACS_D_LTEE = lineGlyph('╠', 'F');
/** ╩ as a `cchar_t`. */
export const WACS_D_BTEE = lineGlyph('╩', 'H');
/** ╦ as a `cchar_t`. */
export const WACS_D_TTEE = lineGlyph('╦', 'I');
/** ═ as a `cchar_t`. */
export const WACS_D_HLINE = lineGlyph('═', 'R');
/** ║ as a `cchar_t`. */
export const WACS_D_VLINE = lineGlyph('║', 'Y');
/** ╬ as a `cchar_t`. */
export const WACS_D_PLUS = lineGlyph('╬', 'E');
/** ┏ as a `cchar_t`. */
export const WACS_T_ULCORNER = lineGlyph('┏', 'L');
/** ┗ as a `cchar_t`. */
export const WACS_T_LLCORNER = lineGlyph('┗', 'M');
/** ┓ as a `cchar_t`. */
export const WACS_T_URCORNER = lineGlyph('┓', 'K');
/** ┛ as a `cchar_t`. */
export const WACS_T_LRCORNER = lineGlyph('┛', 'J');
/** ┫ as a `cchar_t`. */
export const WACS_T_RTEE = lineGlyph('┫', 'U');
/** ┣ as a `cchar_t`. */
export const WACS_T_LTEE = lineGlyph('┣', 'T');
/** ┻ as a `cchar_t`. */
export const WACS_T_BTEE = lineGlyph('┻', 'V');
/** ┳ as a `cchar_t`. */
export const WACS_T_TTEE = lineGlyph('┳', 'W');
/** ━ as a `cchar_t`. */
export const WACS_T_HLINE = lineGlyph('━', 'Q');
/** ┃ as a `cchar_t`. */
export const WACS_T_VLINE = lineGlyph('┃', 'X');
/** ╋ as a `cchar_t`. */
export const WACS_T_PLUS = lineGlyph('╋', 'N');
/** ┌ as a `cchar_t`. */
export const WACS_BSSB = WACS_ULCORNER;
/** └ as a `cchar_t`. */
export const WACS_SSBB = WACS_LLCORNER;
/** ┐ as a `cchar_t`. */
export const WACS_BBSS = WACS_URCORNER;
/** ┘ as a `cchar_t`. */
export const WACS_SBBS = WACS_LRCORNER;
/** ┤ as a `cchar_t`. */
export const WACS_SBSS = WACS_RTEE;
/** ├ as a `cchar_t`. */
export const WACS_SSSB = WACS_LTEE;
/** ┴ as a `cchar_t`. */
export const WACS_SSBS = WACS_BTEE;
/** ┬ as a `cchar_t`. */
export const WACS_BSSS = WACS_TTEE;
/** ─ as a `cchar_t`. */
export const WACS_BSBS = WACS_HLINE;
/** │ as a `cchar_t`. */
export const WACS_SBSB = WACS_VLINE;
/** ┼ as a `cchar_t`. */
export const WACS_SSSS = WACS_PLUS;
/** ╔ as a `cchar_t`. */
export const WACS_BDDB = WACS_D_ULCORNER;
/** ╚ as a `cchar_t`. */
export const WACS_DDBB = WACS_D_LLCORNER;
/** ╗ as a `cchar_t`. */
export const WACS_BBDD = WACS_D_URCORNER;
/** ╝ as a `cchar_t`. */
export const WACS_DBBD = WACS_D_LRCORNER;
/** ╣ as a `cchar_t`. */
export const WACS_DBDD = WACS_D_RTEE;
/** ╠ as a `cchar_t`. */
export const WACS_DDDB = WACS_D_LTEE;
/** ╩ as a `cchar_t`. */
export const WACS_DDBD = WACS_D_BTEE;
/** ╦ as a `cchar_t`. */
export const WACS_BDDD = WACS_D_TTEE;
/** ═ as a `cchar_t`. */
export const WACS_BDBD = WACS_D_HLINE;
/** ║ as a `cchar_t`. */
export const WACS_DBDB = WACS_D_VLINE;
/** ╬ as a `cchar_t`. */
export const WACS_DDDD = WACS_D_PLUS;
/** ┏ as a `cchar_t`. */
export const WACS_BTTB = WACS_T_ULCORNER;
/** ┗ as a `cchar_t`. */
export const WACS_TTBB = WACS_T_LLCORNER;
/** ┓ as a `cchar_t`. */
export const WACS_BBTT = WACS_T_URCORNER;
/** ┛ as a `cchar_t`. */
export const WACS_TBBT = WACS_T_LRCORNER;
/** ┫ as a `cchar_t`. */
export const WACS_TBTT = WACS_T_RTEE;
/** ┣ as a `cchar_t`. */
export const WACS_TTTB = WACS_T_LTEE;
/** ┻ as a `cchar_t`. */
export const WACS_TTBT = WACS_T_BTEE;
/** ┳ as a `cchar_t`. */
export const WACS_BTTT = WACS_T_TTEE;
/** ━ as a `cchar_t`. */
export const WACS_BTBT = WACS_T_HLINE;
/** ┃ as a `cchar_t`. */
export const WACS_TBTB = WACS_T_VLINE;
/** ╋ as a `cchar_t`. */
export const WACS_TTTT = WACS_T_PLUS;
