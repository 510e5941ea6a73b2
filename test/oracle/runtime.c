// The C side of the oracle. It reads calls from standard input, makes them on a screen that writes
// to the file named by its first argument, and prints each result as a line of JSON. Given a size
// too, the screen is on a pty whose output goes to that file. The cases of its switch are generated
// from the table of calls.
#include <curses.h>
#include <fcntl.h>
#include <form.h>
#include <locale.h>
#include <menu.h>
#include <panel.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <termios.h>
#include <unistd.h>

enum { MAX_ARGS = 12, MAX_ITEMS = 256, SLOTS = 16 };

// Every argument is a list of integers.
static int args[MAX_ARGS][MAX_ITEMS], counts[MAX_ARGS];
static void* slots[SLOTS];
static FILE *screen_output, *screen_input, *no_input;
static int master;

#define INT(k) args[k][0]
#define SLOT(k) slots[INT(k)]
#define WIN(k) ((WINDOW*)SLOT(k))
#define CHTYPE(k) (*CHTYPES(k))
#define WIDE(k) ((wchar_t*)args[k])
#define VOID(call) (call, puts("null"))
#define OUT(value) \
  _Generic((value), bool: out_bool, char*: out_text, const char*: out_text, default: out_int)(value)

static char* STRING(int k) {
  char* text = calloc(MAX_ITEMS, 4);
  wcstombs(text, WIDE(k), MAX_ITEMS * 4);
  return text;
}

// The bytes that the first `n` code points take.
static int bytes_in(const char* text, int n) {
  int length = 0;
  while (n-- > 0 && text[length]) length += mblen(text + length, 4);
  return length ? length : -1;
}

// The package draws a character in pair 0 if the terminal lacks its pair.
static bool lacks_pair(int pair) { return COLOR_PAIRS > 0 && pair >= COLOR_PAIRS; }

static chtype* CHTYPES(int k) {
  for (int i = 0; i < counts[k]; i++) {
    if (lacks_pair(PAIR_NUMBER(args[k][i]))) args[k][i] &= ~A_COLOR;
  }
  return (chtype*)args[k];
}

// From triples of code point, attributes and pair.
static cchar_t* CELLS(int k) {
  cchar_t* cells = calloc(MAX_ITEMS, sizeof *cells);
  for (int i = 0; i < counts[k]; i += 3) {
    if (lacks_pair(args[k][i + 2])) args[k][i + 2] = 0;
    setcchar(&cells[i / 3], (wchar_t[]){args[k][i], 0}, args[k][i + 1], 0, &args[k][i + 2]);
  }
  return cells;
}

// The package draws a border in the window's pair, also if a mask cannot hold that pair.
static int border_in_any_pair(WINDOW* win, const chtype given[8]) {
  const chtype usual[] = {ACS_VLINE,    ACS_VLINE,    ACS_HLINE,    ACS_HLINE,
                          ACS_ULCORNER, ACS_URCORNER, ACS_LLCORNER, ACS_LRCORNER};
  cchar_t c[8], background;
  attr_t attrs;
  short small;
  int pair = 0;
  wattr_get(win, &attrs, &small, &pair);
  wgetbkgrnd(win, &background);
  if (pair == 0) getcchar(&background, (wchar_t[CCHARW_MAX + 1]){0}, &attrs, &small, &pair);
  const chtype* g = given;
  if (pair <= 255) return wborder(win, g[0], g[1], g[2], g[3], g[4], g[5], g[6], g[7]);
  for (int i = 0; i < 8; i++) {
    const chtype ch = g[i] ? g[i] : usual[i];
    setcchar(c + i, (wchar_t[]){ch & A_CHARTEXT, 0}, ch & A_ATTRIBUTES, PAIR_NUMBER(ch), NULL);
  }
  return wborder_set(win, c, c + 1, c + 2, c + 3, c + 4, c + 5, c + 6, c + 7);
}
#define wborder(win, ...) border_in_any_pair(win, (chtype[]){__VA_ARGS__})

static void out_int(int value) { printf("%d\n", value); }
static void out_bool(bool value) { puts(value ? "true" : "false"); }
static void out_pair(int first, int second) { printf("[%d,%d]\n", first, second); }

static void print_text(const char* text) {
  putchar('"');
  for (; *text; text++)
    printf(strchr("\"\\", *text) || (*text & 0xE0) == 0 ? "\\u%04x" : "%c", *text);
  putchar('"');
}

static void out_text(const char* text) {
  text == NULL ? (void)printf("null") : print_text(text);
  puts("");
}

static void out_wide(const wchar_t* text) {
  char bytes[4096];
  wcstombs(bytes, text, sizeof bytes);
  out_text(bytes);
}

static void print_cell(const cchar_t* cell) {
  wchar_t text[CCHARW_MAX + 1];
  attr_t attrs;
  short short_pair;
  // ncurses 6.2 refuses the argument that would receive a wide pair.
  getcchar(cell, text, &attrs, &short_pair, NULL);
  const int pair = cell->ext_color ? cell->ext_color : short_pair;
  printf("{\"text\":\"%ls\",\"attrs\":%d,\"pair\":%d}", text, attrs & ~A_COLOR, pair);
}

static void out_cell(int status, const cchar_t* cell) {
  status == ERR ? (void)printf("null") : print_cell(cell);
  puts("");
}

static void out_cells(int status, const cchar_t* cells) {
  if (status == ERR) return (void)puts("null");
  putchar('[');
  for (int i = 0; cells[i].chars[0]; i++) printf(i ? "," : ""), print_cell(&cells[i]);
  puts("]");
}

static void out_chtypes(int status, const chtype* chars) {
  if (status == ERR) return (void)puts("null");
  putchar('[');
  for (int i = 0; chars[i]; i++) printf(i ? ",%d" : "%d", chars[i]);
  puts("]");
}

// Scratch space for out-parameters.
static cchar_t cells[MAX_ITEMS];
static chtype chars[MAX_ITEMS];
static wchar_t wide[MAX_ITEMS * CCHARW_MAX];
static char captured[MAX_ITEMS * 4];
static int a, b, c;
static short unused;

static int capture(int byte) { return captured[strlen(captured)] = byte; }

// Before 6.3, drawing a high pair that was never defined reads past the table of pairs and can
// crash. Defining a pair grows the table, even in a colour that is refused.
static int start_color_safely(void) {
  const int result = start_color();
  int major = 0, minor = 0;
  sscanf(curses_version(), "ncurses %d.%d", &major, &minor);
  if (major == 6 && minor < 3) {
    init_extended_pair(32766, 1 << 30, 0);
    init_extended_pair(COLOR_PAIRS, 1 << 30, 0);
  }
  return result;
}

static int ripped_lines;

static int keep_ripped_line(WINDOW* line, int columns) {
  slots[SLOTS - ++ripped_lines] = line;
  return wprintw(line, "%d", columns);
}

static void resize_pty(int rows, int columns) {
  ioctl(master, TIOCSWINSZ, &(struct winsize){rows, columns});
}

// Returns once the keys can be read.
static void type_keys(const char* keys) {
  write(master, keys, strlen(keys));
  poll(&(struct pollfd){fileno(screen_input), POLLIN}, 1, -1);
}

static void out_tty_modes(void) {
  char command[64];
  sprintf(command, "stty -g <&%d", fileno(screen_input));
  FILE* stty = popen(command, "r");
  OUT(fgets(captured, sizeof captured, stty));
  pclose(stty);
}

// A pty with the modes of the package's own. A child copies its output, so that it never fills.
static void move_to_pty(int rows, int columns) {
  master = posix_openpt(O_RDWR | O_NOCTTY);
  grantpt(master);
  unlockpt(master);
  const int slave = open(ptsname(master), O_RDWR | O_NOCTTY);
  struct termios modes;
  tcgetattr(slave, &modes);
  const int keys[] = {VINTR, VQUIT, VSUSP, VSTART, VSTOP, VLNEXT, VDISCARD};
  for (size_t i = 0; i < sizeof keys / sizeof *keys; i++) modes.c_cc[keys[i]] = _POSIX_VDISABLE;
  tcsetattr(slave, TCSANOW, &modes);
  resize_pty(rows, columns);
  if (fork() == 0) {
    close(slave);
    // Linux may report the end once while the last bytes are still on their way.
    for (int ends = 0; ends < 2; ends++) {
      while ((a = read(master, captured, sizeof captured)) > 0)
        write(fileno(screen_output), captured, a);
    }
    _exit(0);
  }
  screen_output = screen_input = fdopen(slave, "r+");
}

static void call(int index) {
  *wide = 0;
  memset(captured, 0, sizeof captured);
  switch (index) {
    // CASES
  }
}

int main(int argc, char** argv) {
  setlocale(LC_CTYPE, "C.UTF-8");
  screen_output = fopen(argv[1], "w");
  screen_input = no_input = fopen("/dev/null", "r");
  if (argc > 2) move_to_pty(atoi(argv[2]), atoi(argv[3]));
  for (int index, count; scanf("%d %d", &index, &count) == 2; call(index)) {
    memset(args, 0, sizeof args);
    for (int k = 0; k < count; k++) {
      scanf("%d", &counts[k]);
      for (int i = 0; i < counts[k]; i++) scanf("%d", &args[k][i]);
    }
  }
  if (!isendwin()) endwin();
  fclose(screen_output);
  wait(NULL);
}
