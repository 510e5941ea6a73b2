// The work of work.ts and curses-frames.ts, in C.
#include <curses.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { POOL = 64, PAIRS = 7, GRID_COLS = 100, SPRITES = 1000 };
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

static void array(int frame) {
  chtype row[COLS];
  for (int y = 0; y < LINES; y++) {
    for (int x = 0; x < COLS; x++)
      row[x] = cell_code(y, x, frame) | COLOR_PAIR(cell_color(y, x, frame));
    mvaddchnstr(y, 0, row, COLS);
  }
  refresh();
}

static void table(int frame) {
  static const char* users[] = {"root", "www-data", "postgres", "nobody"};
  for (int y = 0; y < LINES - 1; y++) {
    const int load = (frame + y) / 16 * 37 + y * 101;
    const attr_t style = COLOR_PAIR(1 + y % PAIRS);
    attron(style);
    mvprintw(y, 0, "%6d %-8s %5.1f %5.1f %9d %s", 1000 + y * 37, users[y % 4], load % 1000 / 10.0,
             load % 333 / 7.0, load * 13, spans[y % POOL]);
    attroff(style);
  }
  refresh();
}

static void grid(int frame) {
  for (int y = 0; y < LINES - 1; y++) {
    const int version = (frame + y) / (LINES - 1);
    for (int x = 0; x < GRID_COLS; x++) {
      color_set(cell_color(y, x, version), NULL);
      move(y, x);
      addch(cell_code(y, x, version));
    }
  }
  refresh();
}

static int cube_step(int level) { return level < 48 ? 0 : level < 116 ? 1 : (level - 36) / 40; }
static int cube_level(int step) { return step ? 55 + 40 * step : 0; }
static int squared(int r, int g, int b) { return r * r + g * g + b * b; }

// The nearest colour of the cube or of the grey ramp, and the lower number of two as near.
static int nearest_color(int r, int g, int b) {
  const int red = cube_step(r), green = cube_step(g), blue = cube_step(b);
  const int shade = r + g + b > 700 ? 23 : (r + g + b - 10) / 30, grey = 8 + 10 * shade;
  const int to_cube = squared(r - cube_level(red), g - cube_level(green), b - cube_level(blue));
  const int to_grey = squared(r - grey, g - grey, b - grey);
  return to_cube <= to_grey ? 16 + 36 * red + 6 * green + blue : 232 + shade;
}

static void rgb(int frame) {
  for (int y = 0; y < LINES - 1; y++) {
    for (int x = 0; x < GRID_COLS; x++) {
      const int color =
          nearest_color((x * 5 + frame * 2) & 255, (y * 5 + frame) & 255, (x + y * 3) & 255);
      color_set(alloc_pair(color, -1), NULL);
      mvaddch(y, x, '#');
    }
  }
  refresh();
}

static int shade_of(int y, int x, int frame, int blue) {
  return ((x + frame * 3) & 255) << 16 | ((y * 5 + (frame & 3)) & 255) << 8 | blue;
}

static void paint(int y, int x, int pair) {
  color_set(0, &pair);
  mvaddch(y, x, '#');
}

static void gradient(int frame) {
  for (int y = 0; y < LINES; y++) {
    for (int x = 0; x < COLS; x++) paint(y, x, alloc_pair(-1, shade_of(y, x, frame, 128)));
  }
  refresh();
}

// alloc_pair fails once the pairs have run out, so this goes round them itself.
static void recycle(int frame) {
  static int pair = 0;
  for (int y = 0; y < LINES; y++) {
    for (int x = 0; x < COLS; x++) {
      pair = pair % (COLOR_PAIRS - 1) + 1;
      init_extended_pair(pair, -1, shade_of(y, x, frame, frame & 255));
      paint(y, x, pair);
    }
  }
  refresh();
}

static bool is_free(int y, int x) { return (mvinch(y, x) & A_CHARTEXT) == ' '; }

static void game(int frame) {
  static struct { int y, x, dy, dx; } sprites[SPRITES], *sprite;
  static cchar_t ball, gem;
  if (frame == 0) {
    border('#', '#', '#', '#', '#', '#', '#', '#');
    setcchar(&ball, L"●", A_NORMAL, 2, NULL);
    setcchar(&gem, L"◆", A_NORMAL, 0, NULL);
    for (int k = 0; k < SPRITES; k++) {
      sprite = &sprites[k];
      sprite->y = 1 + k * 7 % (LINES - 2), sprite->x = 1 + k * 13 % (COLS - 3);
      sprite->dy = k & 1 ? 1 : -1, sprite->dx = k & 2 ? 1 : -1;
    }
  }
  for (int k = 0; k < SPRITES; k++) {
    sprite = &sprites[k];
    int y = sprite->y, x = sprite->x;
    if (!is_free(y + sprite->dy, x)) sprite->dy = -sprite->dy;
    if (!is_free(y, x + sprite->dx)) sprite->dx = -sprite->dx;
    if (is_free(y + sprite->dy, x + sprite->dx) && (frame + k) % 8 == 0) {
      mvaddch(y, x, ' ');
      y += sprite->dy, x += sprite->dx;
    }
    mvadd_wch(y, x, k & 4 ? &ball : &gem);
    getyx(stdscr, y, x);
    sprite->y = y, sprite->x = x - 1;
  }
  refresh();
}

static void editor(int frame) {
  const int typing = frame / 80 % (LINES - 1);
  for (int y = 0; y < LINES - 1; y++) {
    mvaddnstr(y, 0, log_lines[y % POOL] + 1, y == typing ? 1 + frame % 80 : 30 + y);
    clrtoeol();
    for (int token = 0; token < 3; token++)
      mvchgat(y, token * 10, 6, A_BOLD, 1 + (y + token) % PAIRS, NULL);
  }
  char shown[1024];
  mvinstr(typing, 0, shown);
  const char* match = strchr(shown, 'e');
  if (match) mvchgat(typing, match - shown, 1, A_REVERSE, 0, NULL);
  move(typing, 1 + frame % 80);
  refresh();
}

static const struct {
  const char* name;
  void (*draw)(int frame);
} WORK[] = {{"dashboard", dashboard}, {"cells", cells},       {"log", scrolling_log},
            {"page", page},           {"array", array},       {"table", table},
            {"grid", grid},           {"rgb", rgb},           {"game", game},
            {"editor", editor},       {"gradient", gradient}, {"recycle", recycle}};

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
  setlocale(LC_CTYPE, "");
  fill_pools();
  initscr();
  cbreak();
  noecho();
  keypad(stdscr, TRUE);
  start_color();
  use_default_colors();
  for (int color = 1; color <= PAIRS; color++) init_pair(color, color, -1);
  // Until it has been resumed once, ncurses writes after each cursor move.
  endwin();
  refresh();
  if (strcmp(argv[1], "latency") == 0) {
    addstr("ready");
    for (int key; (key = getch()) != ERR;) mvaddch(1, 0, key);
  }
  if (strcmp(argv[1], "log") == 0) scrollok(stdscr, TRUE), idlok(stdscr, TRUE);
  move(LINES - 1, 0);
  for (size_t k = 0; k < sizeof WORK / sizeof *WORK; k++) {
    if (strcmp(argv[1], WORK[k].name) == 0) measure(WORK[k].draw, atoi(argv[2]));
  }
  endwin();
}
