// Reads what the terminal shows from curscr, which is curses's own record of it.
import { native } from '../native/load.js';
import { codePointOf, glyphOfLetter } from '../core/character.js';
import { OK } from '../core/status.js';
import type { attr_t, ColorNumber, PairNumber } from '../core/types.js';
import { ScreenState } from '../screen/state.js';
import { A_ALTCHARSET } from '../curses/constants/attributes.js';

/** One cell of the screen. */
export interface ScreenCell {
  /** The character. Empty for the second column of a wide one. */
  text: string;
  attrs: attr_t;
  pair: PairNumber;
  /** The colours of the pair, where -1 is the terminal's own. */
  fg: ColorNumber;
  bg: ColorNumber;
}

export function readRow({ curscr: { id } }: ScreenState, y: number): ScreenCell[] {
  const cursor = [native.getcury(id), native.getcurx(id)];
  const row: ScreenCell[] = [];
  for (let x = 0, covered = false; native.wmove(id, y, x) === OK; x++) {
    const { text, attrs, pair } = native.win_wch(id);
    const [fg, bg] = native.extended_pair_content(pair) ?? [-1, -1];
    const glyph = attrs & A_ALTCHARSET ? glyphOfLetter(text) : undefined;
    row.push({ text: covered ? '' : (glyph ?? text) || ' ', attrs, pair, fg, bg });
    covered = !covered && text !== '' && native.columnsOf(codePointOf(text)) === 2;
  }
  native.wmove(id, ...cursor);
  return row;
}

export function readRows(screen: ScreenState): ScreenCell[][] {
  return Array.from({ length: native.getmaxy(screen.curscr.id) }, (_, y) => readRow(screen, y));
}
