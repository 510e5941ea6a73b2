// Reads what the terminal shows from curscr, which is curses's own record of it.
import { native } from '../native/load.js';
import { glyphOfLetter } from '../text/character.js';
import { codePointOf } from '../text/code-points.js';
import { OK } from '../core/status.js';
import { columnsOf } from '../text/emoji.js';
import { decorationOf } from '../screen/pairs/decoration.js';
import { ScreenState } from '../screen/state.js';
import { A_ALTCHARSET } from '../curses/constants/attributes.js';
import { colorSupportOf } from '../node/color/rgb.js';
import { type PictureCell, type Color, directColor, type Picture } from './picture.js';
import type { TextRow } from './search.js';

export const readCursor = ({ curscr: { id } }: ScreenState): [y: number, x: number] => [
  native.getcury(id),
  native.getcurx(id),
];

export function readRow(screen: ScreenState, y: number): PictureCell[] {
  const { id } = screen.curscr;
  const { isDirect, paletteSize } = colorSupportOf(screen.setup.terminal);
  const colorOf = (number: number): Color =>
    isDirect && number >= paletteSize ? directColor(number) : number;
  const cursor = readCursor(screen);
  const row: PictureCell[] = [];
  for (let x = 0, covered = false; native.wmove(id, y, x) === OK; x++) {
    const { text, attrs, pair } = native.win_wch(id);
    const [fg, bg] = native.extended_pair_content(pair) ?? [-1, -1];
    const { underline, address } = decorationOf(pair);
    const glyph = attrs & A_ALTCHARSET ? glyphOfLetter(text) : undefined;
    const shown = covered ? '' : (glyph ?? text) || ' ';
    row.push({
      text: shown,
      attrs,
      pair,
      fg,
      bg,
      foreground: colorOf(fg),
      background: colorOf(bg),
      link: address || null,
      underlineColor: underline < 0 ? null : underline,
    });
    covered = !covered && text !== '' && columnsOf(codePointOf(text)) === 2;
  }
  native.wmove(id, ...cursor);
  return row;
}

export function readRows(screen: ScreenState): Picture {
  return Array.from({ length: native.getmaxy(screen.curscr.id) }, (_, y) => readRow(screen, y));
}

/** Curses does not record where text wrapped, so any row may go on in the next. */
export const textRowsOf = (picture: Picture): TextRow[] =>
  picture.map((row, y) => {
    const text = row.map((cell) => cell.text).join('');
    // A wide character that does not fit leaves a blank at the end of the row.
    const isBeforeWide = picture[y + 1]?.[1]?.text === '';
    return { text: isBeforeWide ? text.replace(/ $/, '') : text, wraps: true };
  });
