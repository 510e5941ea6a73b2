// A scrolling log above a prompt, in subwindows. log.ts is the same program, line by line.
#include <curses.h>
#include <locale.h>
#include <string.h>

int main(void) {
  char line[41];
  setlocale(LC_ALL, "");
  initscr();
  cbreak();
  WINDOW* frame = newwin(LINES - 1, COLS, 0, 0);
  WINDOW* log = derwin(frame, LINES - 3, COLS - 2, 1, 1);
  WINDOW* prompt = subwin(stdscr, 1, COLS, LINES - 1, 0);
  scrollok(log, TRUE);
  idlok(log, TRUE);
  keypad(prompt, TRUE);
  box(frame, 0, 0);
  wnoutrefresh(frame);
  for (int count = 1;; count++) {
    werase(prompt);
    waddstr(prompt, "ready> ");
    wnoutrefresh(log);
    wgetnstr(prompt, line, 40);
    if (strcmp(line, "quit") == 0) break;
    for (int i = 0; i < 9; i++) {
      wattrset(log, i % 2 ? A_BOLD : A_NORMAL);
      wprintw(log, "%4d.%d\t%6.2f%% 世界 %s\n", count, i, count * 2.125, line);
    }
  }
  delwin(log);
  delwin(frame);
  endwin();
}
