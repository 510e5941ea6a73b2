import {
  A_REVERSE,
  chtype,
  COLS,
  endwin,
  getch,
  initscr,
  KEY_DOWN,
  KEY_F,
  KEY_NPAGE,
  KEY_RIGHT,
  keypad,
  LINES,
  mvwchgat,
  mvwprintw,
  mvwvline,
  newpad,
  noecho,
  prefresh,
  raw,
  refresh,
  slk_init,
  slk_noutrefresh,
  slk_set,
  stdscr,
} from 'ncursesw';

let [top, left] = [0, 0];
slk_init(3);
initscr();
raw();
noecho();
keypad(stdscr, true);
slk_set(1, 'ready', 1);
const pad = newpad(200, 300);
for (let y = 0; y < 200; y++) {
  for (let x = 0; x < 299; x += 10) mvwprintw(pad, y, x, '%#6x', y * x);
}
mvwvline(pad, 0, 48, 0, 200);
refresh();
for (let key = 0; key !== chtype('q'); key = getch()) {
  if (key === KEY_DOWN) top++;
  if (key === KEY_NPAGE) top += LINES;
  if (key === KEY_RIGHT) left += 7;
  if (key === KEY_F(1)) mvwchgat(pad, top, left, 20, A_REVERSE, 0, null);
  slk_noutrefresh();
  prefresh(pad, top, left, 0, 0, LINES - 1, COLS - 1);
}
endwin();
