// The work of work.ts, in C.
#include <curses.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { POOL = 64, PAIRS = 7 };
static char spans[POOL][25], log_lines[POOL][102], page_lines[POOL][512];

static void letters(char* out, int n, int length) {
  for (int k = 0; k < length; k++) out[k] = 'a' + (n * 7 + k * (n + 1) + (k >> 2) * (n >> 3)) % 26;
}

static void fill_pools(void) {
  static const char* words[] = {"世界",   "héllo",  "漢字テスト",  "naïve",
                                "한국어", "façade", "日本語の文章"};
  for (int n = 0; n < POOL; n++) {
    letters(spans[n], n, 24);
    log_lines[n][0] = '\n';
    letters(log_lines[n] + 1, n, 100);
    char* end = page_lines[n] + sprintf(page_lines[n], "%d", n);
    for (int k = 0; k < 15; k++) end += sprintf(end, " %s", words[(n + k * (1 + (n >> 3))) % 7]);
  }
}

static int cell_code(int y, int x, int frame) { return 33 + (x * (y + 1) + frame * 7 + y) % 94; }
static int cell_color(int y, int x, int frame) { return 1 + (x + y + frame) % PAIRS; }

static void dashboard(int frame) {
  const int per_row = COLS / 25;
  for (int k = 0; k < (LINES - 1) * per_row; k++) {
    const int version = (frame + k) / 10;
    attrset(COLOR_PAIR(1 + (k + version) % PAIRS) | (k % 3 == 0 ? A_BOLD : 0));
    mvaddstr(k / per_row, k % per_row * 25, spans[(k * 7 + version) % POOL]);
  }
  refresh();
}

static void cells(int frame) {
  for (int y = 0; y < LINES; y++) {
    for (int x = 0; x < COLS; x++) {
      attrset(COLOR_PAIR(cell_color(y, x, frame)));
      mvaddch(y, x, cell_code(y, x, frame));
    }
  }
  refresh();
}

static void scrolling_log(int frame) {
  addstr(log_lines[frame % POOL]);
  refresh();
}

static void page(int frame) {
  erase();
  for (int y = 0; y < LINES - 1; y++) mvaddstr(y, 0, page_lines[(y * 5 + frame * (y + 1)) % POOL]);
  refresh();
}

static void attribute(int frame) {
  for (int n = 0; n < 1000; n++) (wattrset)(stdscr, n & 1 ? A_BOLD : A_DIM);
}

static void toggle(int frame) {
  for (int n = 0; n < 500; n++) {
    wattron(stdscr, A_BOLD);
    wattroff(stdscr, A_BOLD);
  }
}

static double microseconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec * 1e6 + now.tv_nsec / 1e3;
}

static void measure(void (*draw)(int), int count) {
  double start = 0;
  for (int n = 0; n < 2 * count; n++) {
    if (n == count) start = microseconds();
    draw(n);
  }
  const double each = (microseconds() - start) / count;
  char line[256];
  int peak = 0;
  for (FILE* status = fopen("/proc/self/status", "r"); fgets(line, sizeof line, status);)
    sscanf(line, "VmHWM: %d", &peak);
  fprintf(stderr, "%f %d\n", each, peak);
}

int main(int argc, char** argv) {
  const char* names[] = {"dashboard", "cells", "log", "page", "attribute", "toggle"};
  void (*const work[])(int) = {dashboard, cells, scrolling_log, page, attribute, toggle};
  setlocale(LC_CTYPE, "");
  fill_pools();
  initscr();
  cbreak();
  noecho();
  keypad(stdscr, TRUE);
  start_color();
  use_default_colors();
  for (int color = 1; color <= PAIRS; color++) init_pair(color, color, -1);
  if (strcmp(argv[1], "latency") == 0) {
    addstr("ready");
    for (int key; (key = getch()) != ERR;) mvaddch(1, 0, key);
  }
  if (strcmp(argv[1], "log") == 0) scrollok(stdscr, TRUE), idlok(stdscr, TRUE);
  move(LINES - 1, 0);
  for (int k = 0; k < 6; k++) {
    if (strcmp(argv[1], names[k]) == 0) measure(work[k], atoi(argv[2]));
  }
  endwin();
}
