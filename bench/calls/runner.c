// fixtures.ts and runner.ts, in C. The listing writes loops.h.
#include <curses.h>
#include <form.h>
#include <locale.h>
#include <menu.h>
#include <panel.h>
#include <stdlib.h>
#include <termcap.h>
#include <time.h>

#define ASCII "The quick brown fox jump"
#define UNICODE "naïve façade 世界 héllo"
#define WIDE L"" UNICODE
#define LINE ASCII ASCII ASCII ASCII
#define LETTER L"é"

enum { LENGTH = sizeof ASCII - 1, WIDGETS = 8, ROOM = 1024, LAST_ERROR = -15 };
static char *CUP, *SGR0;
static chtype CHARS[LENGTH + 1];
static cchar_t CELL[1], CELLS[LENGTH + 1];
static MEVENT CLICK[] = {{.x = 10, .y = 5, .bstate = BUTTON1_CLICKED}};
static WINDOW *win, *child, *pane, *pad, *panelWin;
static PANEL *panel, *otherPanel;
static ITEM *items[WIDGETS + 1], *idleItems[WIDGETS + 1], *looseItems[WIDGETS + 1];
static FIELD *fields[WIDGETS + 1], *idleFields[WIDGETS + 1], *looseFields[WIDGETS + 1];
static ITEM *item, *looseItem;
static FIELD *field, *idleField, *looseField;
static MENU *menu, *idleMenu;
static FORM *form, *idleForm;
static FIELDTYPE* fieldType;

static int discard(int byte) { return 0; }
static bool accepts(FIELD* checked, const void* argument) { return true; }

// Where results go. They are not static, so that the compiler must write them.
int a, b;
short shorts[1];
char text[ROOM];
wchar_t wide[ROOM];
wint_t codes[ROOM];
chtype chars[ROOM];
cchar_t cells[ROOM];
MEVENT event;

#define IS_VOID(call) __builtin_types_compatible_p(__typeof__(call), void)
// The empty assembly uses the result and may change any memory, so no macro is moved or dropped.
#define LOOP(name, rewind, call)                                                \
  static long name(int count) {                                                 \
    long result = 0;                                                            \
    for (int i = 0; i < count; i++) {                                           \
      rewind;                                                                   \
      result = (long)__builtin_choose_expr(IS_VOID(call), ((call), 0), (call)); \
      __asm__ volatile("" : : "r"(result) : "memory");                          \
    }                                                                           \
    return result;                                                              \
  }

typedef long (*Loop)(int count);
#include "loops.h"

static void make_widgets(void) {
  panel = new_panel(panelWin = newwin(10, 40, 1, 1));
  otherPanel = new_panel(newwin(10, 40, 5, 5));
  ITEM** item_lists[] = {items, idleItems, looseItems};
  FIELD** field_lists[] = {fields, idleFields, looseFields};
  for (int list = 0; list < 3; list++) {
    for (int y = 0; y < WIDGETS; y++) {
      item_lists[list][y] = new_item("Item", "described");
      field_lists[list][y] = new_field(1, 24, y, 0, 0, 0);
    }
  }
  item = *items, looseItem = *looseItems;
  field = *fields, idleField = *idleFields, looseField = *looseFields;
  menu = new_menu(items), idleMenu = new_menu(idleItems);
  form = new_form(fields), idleForm = new_form(idleFields);
  fieldType = new_fieldtype(accepts, NULL);
  set_menu_sub(menu, newwin(10, 40, 1, 1));
  set_form_sub(form, newwin(10, 40, 1, 1));
  post_menu(menu);
  post_form(form);
}

static void start(void) {
  setlocale(LC_CTYPE, "");
  slk_init(0);
  initscr();
  // Until it has been resumed once, ncurses writes after each cursor move.
  endwin();
  refresh();
  start_color();
  init_pair(1, 1, 0);
  mousemask(BUTTON1_CLICKED, NULL);
  CUP = tigetstr("cup"), SGR0 = tigetstr("sgr0");
  setcchar(CELL, LETTER, A_BOLD, 1, NULL);
  for (int x = 0; x < LENGTH; x++) {
    CHARS[x] = ASCII[x] | A_BOLD;
    setcchar(&CELLS[x], (wchar_t[]){ASCII[x], 0}, A_BOLD, 1, NULL);
  }
  win = newwin(40, 120, 0, 0);
  child = derwin(newwin(10, 40, 1, 1), 5, 20, 1, 1);
  pane = newwin(10, 40, 1, 1);
  pad = newpad(40, 120);
  make_widgets();
}

static void reset(void) {
  cbreak();
  noecho();
  for (int k = 0; k < 2; k++) {
    WINDOW* each = k ? win : stdscr;
    keypad(each, TRUE);
    nodelay(each, TRUE);
    scrollok(each, TRUE);
    wbkgdset(each, 32);
    wattrset(each, A_NORMAL);
    werase(each);
    mvwaddstr(each, 5, 0, LINE);
    wmove(each, 5, 10);
    wnoutrefresh(each);
  }
  doupdate();
}

static double nanoseconds(Loop loop, int count) {
  struct timespec from, to;
  clock_gettime(CLOCK_MONOTONIC, &from);
  loop(count);
  clock_gettime(CLOCK_MONOTONIC, &to);
  return (to.tv_sec - from.tv_sec) * 1e9 + (to.tv_nsec - from.tv_nsec);
}

static double least_per_call(Loop loop, int batches, double batch_nanoseconds) {
  reset();
  int count = 2;
  while (nanoseconds(loop, count) < batch_nanoseconds) count *= 2;
  double least = 1e18;
  while (batches--) {
    const double time = nanoseconds(loop, count);
    if (time < least) least = time;
  }
  return least / count;
}

int main(int argc, char** argv) {
  FILE* output = fopen(argv[1], "w");
  start();
  for (const Loop* loop = ALL; *loop; loop++) reset(), (*loop)(20);
  for (int pass = 0; pass < atoi(argv[2]); pass++) {
    for (const Loop* loop = CHOSEN; *loop; loop++) {
      const double time = least_per_call(*loop, atoi(argv[3]), atof(argv[4]));
      const long result = (*loop)(2);
      fprintf(output, "%f %d\n", time, result < 0 && result >= LAST_ERROR);
    }
  }
  endwin();
  fclose(output);
}
