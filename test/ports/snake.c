// A turn-based snake game. snake.ts is the same program, line by line.
#include <curses.h>
#include <locale.h>

int main(void) {
  int ys[200] = {5}, xs[200] = {5}, length = 1, seed = 7, food_y = 5, food_x = 8;
  setlocale(LC_ALL, "");
  initscr();
  cbreak();
  noecho();
  keypad(stdscr, TRUE);
  curs_set(0);
  start_color();
  init_pair(1, COLOR_GREEN, COLOR_BLACK);
  init_pair(2, COLOR_RED, COLOR_BLACK);
  for (;;) {
    erase();
    box(stdscr, 0, 0);
    mvprintw(0, 2, " ready: score %03d ", length - 1);
    mvaddch(food_y, food_x, ACS_DIAMOND | COLOR_PAIR(2));
    for (int i = 0; i < length; i++)
      mvaddch(ys[i], xs[i], (i ? 'o' : '@' | A_BOLD) | COLOR_PAIR(1));
    int key = getch();
    if (key == 'q') break;
    int y = ys[0] + (key == KEY_DOWN) - (key == KEY_UP);
    int x = xs[0] + (key == KEY_RIGHT) - (key == KEY_LEFT);
    if (y == food_y && x == food_x) {
      length++;
      seed = seed * 31 % 101;
      food_x += 1 + seed % 3;
    } else if ((mvinch(y, x) & A_CHARTEXT) != ' ') {
      beep();
      continue;
    }
    for (int i = length - 1; i > 0; i--) ys[i] = ys[i - 1], xs[i] = xs[i - 1];
    ys[0] = y, xs[0] = x;
  }
  endwin();
}
