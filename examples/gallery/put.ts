import * as c from 'ncursesw';

export function put(
  y: number,
  x: number,
  text: string,
  attrs = c.A_NORMAL,
  pair: c.PairNumber = 0,
): void {
  c.withAttrs(c.stdscr, attrs, pair, () => c.mvaddstr(y, x, c.truncateText(text, c.COLS - x)));
}
