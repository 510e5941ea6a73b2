import {
  A_BOLD,
  A_CHARTEXT,
  ACS_DIAMOND,
  beep,
  box,
  cbreak,
  chtype,
  COLOR_BLACK,
  COLOR_GREEN,
  COLOR_PAIR,
  COLOR_RED,
  curs_set,
  endwin,
  erase,
  getch,
  init_pair,
  initscr,
  KEY_DOWN,
  KEY_LEFT,
  KEY_RIGHT,
  KEY_UP,
  keypad,
  mvaddch,
  mvinch,
  mvprintw,
  noecho,
  start_color,
  stdscr,
} from 'ncursesw';

const [ys, xs, foodY] = [[5], [5], 5];
let [length, seed, foodX] = [1, 7, 8];
initscr();
cbreak();
noecho();
keypad(stdscr, true);
curs_set(0);
start_color();
init_pair(1, COLOR_GREEN, COLOR_BLACK);
init_pair(2, COLOR_RED, COLOR_BLACK);
for (;;) {
  erase();
  box(stdscr, 0, 0);
  mvprintw(0, 2, ' ready: score %03d ', length - 1);
  mvaddch(foodY, foodX, ACS_DIAMOND | COLOR_PAIR(2));
  for (let i = 0; i < length; i++)
    mvaddch(ys[i], xs[i], (i ? chtype('o') : chtype('@') | A_BOLD) | COLOR_PAIR(1));
  const key = getch();
  if (key === chtype('q')) break;
  const y = ys[0] + Number(key === KEY_DOWN) - Number(key === KEY_UP);
  const x = xs[0] + Number(key === KEY_RIGHT) - Number(key === KEY_LEFT);
  if (y === foodY && x === foodX) {
    length++;
    seed = (seed * 31) % 101;
    foodX += 1 + (seed % 3);
  } else if ((mvinch(y, x) & A_CHARTEXT) !== chtype(' ')) {
    beep();
    continue;
  }
  for (let i = length - 1; i > 0; i--) [ys[i], xs[i]] = [ys[i - 1], xs[i - 1]];
  [ys[0], xs[0]] = [y, x];
}
endwin();
