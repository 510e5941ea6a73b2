// A viewer of a large pad, with soft labels. viewer.ts is the same program, line by line.
#include <curses.h>
#include <locale.h>

int main(void) {
  int top = 0, left = 0;
  setlocale(LC_ALL, "");
  slk_init(3);
  initscr();
  raw();
  noecho();
  keypad(stdscr, TRUE);
  slk_set(1, "ready", 1);
  WINDOW* pad = newpad(200, 300);
  for (int y = 0; y < 200; y++) {
    for (int x = 0; x < 299; x += 10) mvwprintw(pad, y, x, "%#6x", y * x);
  }
  mvwvline(pad, 0, 48, 0, 200);
  refresh();
  for (int key = 0; key != 'q'; key = getch()) {
    if (key == KEY_DOWN) top++;
    if (key == KEY_NPAGE) top += LINES;
    if (key == KEY_RIGHT) left += 7;
    if (key == KEY_F(1)) mvwchgat(pad, top, left, 20, A_REVERSE, 0, NULL);
    slk_noutrefresh();
    prefresh(pad, top, left, 0, 0, LINES - 1, COLS - 1);
  }
  endwin();
}
