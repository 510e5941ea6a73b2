// A text viewer with prompts and soft labels. reader.ts is the same program, line by line.
#include <curses.h>
#include <locale.h>
#include <string.h>

#define LENGTH 120
#define WIDTH 132
#define POLL_MS 20

static const char* words[] = {"river", "stone", "naïve", "lantern", "世界",  "orchard",
                              "tide",  "ember", "a\tb",  "bell\a",  "meadow"};
static const char* keys[] = {"Help", "Find", "Go to", "Bytes", "", "", "", "Quit"};
static const char* help[] = {"j k    a line",      "space  a page", "/ n    find, and again",
                             ":      go to",       "a      a note", "m '    set a mark, go to it",
                             "!      step outside"};

static char text[LENGTH][WIDTH];
static char pattern[24];
static int marks[26];
static WINDOW *title, *page, *bar;
static chtype numbers, found, warning;
static int top, left, commands;

static int take_title(WINDOW* win, int cols) {
  title = win;
  return OK;
}

static int page_rows(void) { return LINES - 2; }

static void compose(void) {
  for (int y = 0, seed = 5; y < LENGTH; y++) {
    for (int count = 2 + y * 7 % 12; count > 0; count--) {
      seed = (seed * 73 + 19) % 1009;
      strcat(strcat(text[y], words[seed % 11]), " ");
    }
  }
}

static void lay_out(void) {
  werase(page);
  for (int y = 0; y < LENGTH; y++) {
    wattron(page, numbers);
    mvwprintw(page, y, 0, "%4d", y + 1);
    wattroff(page, numbers);
    waddch(page, ACS_VLINE);
    waddstr(page, text[y]);
  }
}

static void draw(void) {
  if (top > LENGTH - page_rows()) top = LENGTH - page_rows();
  if (top < 0) top = 0;
  if (left < 0) left = 0;
  werase(title);
  mvwprintw(title, 0, 1, "%d by %d, line %d, %3d%%", COLS, LINES, top + 1,
            100 * (top + page_rows()) / LENGTH);
  wnoutrefresh(title);
  mvhline(page_rows(), 0, ACS_HLINE, COLS);
  wnoutrefresh(stdscr);
  pnoutrefresh(page, top, left, 0, 0, page_rows() - 1, COLS - 1);
  slk_noutrefresh();
  wnoutrefresh(bar);
  doupdate();
}

static void report(chtype look, const char* message) {
  werase(bar);
  wattrset(bar, look);
  wprintw(bar, "[%d] %s", commands, message);
  wattrset(bar, A_NORMAL);
}

static void begin_prompt(const char* question) {
  werase(bar);
  waddstr(bar, question);
  wtimeout(bar, -1);
  curs_set(1);
  echo();
}

static void end_prompt(void) {
  noecho();
  curs_set(0);
  wtimeout(bar, POLL_MS);
}

// The search goes by cells, so that a match is lit in the right columns.
static bool light_matches(int y) {
  int length = strlen(pattern);
  bool any = FALSE;
  for (int x = 5; x + length < WIDTH; x++) {
    int same = 0;
    for (; same < length; same++) {
      cchar_t cell;
      mvwin_wch(page, y, x + same, &cell);
      if (cell.chars[0] != pattern[same]) break;
    }
    if (same < length) continue;
    mvwchgat(page, y, x, length, found, PAIR_NUMBER(found), NULL);
    any = TRUE;
  }
  return any;
}

static void find_next(void) {
  for (int y = top + 1; pattern[0] && y < LENGTH; y++) {
    if (!light_matches(y)) continue;
    top = y;
    report(A_NORMAL, pattern);
    return;
  }
  beep();
  report(warning, "Not found");
}

static void find(void) {
  begin_prompt("Find: ");
  wgetnstr(bar, pattern, 12);
  end_prompt();
  lay_out();
  find_next();
}

static void go_to(void) {
  int line = top + 1, column = 0;
  begin_prompt("Line[,column]: ");
  int given = wscanw(bar, "%d,%d", &line, &column);
  end_prompt();
  top = line - 1, left = column;
  report(given > 0 ? A_NORMAL : warning, given > 0 ? "Moved" : "That is no number");
}

static void annotate(void) {
  wint_t note[21];
  WINDOW* win = newwin(4, 40, 4, 10);
  keypad(win, TRUE);
  box(win, 0, 0);
  mvwprintw(win, 1, 2, "A note on line %d", top + 1);
  mvwaddstr(win, 2, 2, "Note: ");
  echo();
  wgetn_wstr(win, note, 20);
  noecho();
  delwin(win);
  wattron(page, found);
  mvwins_wstr(page, top, 5, (wchar_t*)note);
  wattroff(page, found);
  touchwin(page);
  report(A_NORMAL, "Noted");
}

static void show_until_key(WINDOW* win) {
  WINDOW* under = dupwin(win);
  overwrite(curscr, under);
  wgetch(win);
  touchwin(under);
  wrefresh(under);
  delwin(under);
  delwin(win);
  touchwin(page);
}

static void show_help(void) {
  WINDOW* win = newwin(9, 34, 3, COLS - 38);
  wbkgd(win, numbers);
  box(win, 0, 0);
  for (int i = 0; i < 7; i++) mvwaddnstr(win, i + 1, 2, help[i], 30);
  show_until_key(win);
  report(A_NORMAL, "Helped");
}

static void show_bytes(void) {
  const unsigned char* bytes = (const unsigned char*)text[top];
  int length = strlen(text[top]);
  WINDOW* win = newwin(10, 66, 2, 2);
  for (int i = 0; i < length && i < 80; i++) {
    if (i % 16 == 0) mvwprintw(win, 1 + i / 16, 2, "%#06x ", i);
    wprintw(win, " %02X", bytes[i]);
  }
  wmove(win, 7, 2);
  for (int i = 0; i < length; i++) wprintw(win, "%c", bytes[i]);
  box(win, 0, 0);
  show_until_key(win);
  report(A_NORMAL, "Seen");
}

static void use_mark(bool setting) {
  wint_t letter;
  begin_prompt("Mark: ");
  int kind = wget_wch(bar, &letter);
  end_prompt();
  if (kind != OK || letter < 'a' || letter > 'z') {
    report(warning, "A mark is a letter");
    return;
  }
  if (setting)
    marks[letter - 'a'] = top;
  else
    top = marks[letter - 'a'];
  report(A_NORMAL, unctrl(letter));
}

static void step_outside(void) {
  def_prog_mode();
  endwin();
  printf("Outside, at line %d\n", top + 1);
  fflush(stdout);
  reset_prog_mode();
  refresh();
  report(A_BOLD, "Back inside");
}

static void fit_screen(void) {
  wresize(bar, 1, COLS);
  mvwin(bar, LINES - 1, 0);
  erase();
  touchwin(page);
  report(A_BOLD, "Resized");
}

// Gives FALSE to quit.
static bool obey(int key) {
  commands++;
  switch (key) {
    case 'q':
      return FALSE;
    case 'j':
    case KEY_DOWN:
      top++;
      break;
    case 'k':
    case KEY_UP:
      top--;
      break;
    case ' ':
      top += page_rows();
      break;
    case KEY_RIGHT:
      left += 8;
      break;
    case KEY_LEFT:
      left -= 8;
      break;
    case '/':
    case KEY_F(2):
      find();
      break;
    case 'n':
      find_next();
      break;
    case ':':
    case KEY_F(3):
      go_to();
      break;
    case 'a':
      annotate();
      break;
    case 'm':
    case '\'':
      use_mark(key == 'm');
      break;
    case KEY_F(1):
      show_help();
      break;
    case KEY_F(4):
      show_bytes();
      break;
    case '!':
      step_outside();
      break;
    case KEY_RESIZE:
      fit_screen();
      break;
    default:
      report(warning, keyname(key));
  }
  return TRUE;
}

int main(void) {
  setlocale(LC_ALL, "");
  slk_init(1);
  ripoffline(1, take_title);
  initscr();
  cbreak();
  noecho();
  curs_set(0);
  if (has_colors()) {
    start_color();
    init_pair(1, COLOR_CYAN, COLOR_BLACK);
    init_pair(2, COLOR_BLACK, COLOR_YELLOW);
  }
  numbers = has_colors() ? COLOR_PAIR(1) : A_NORMAL;
  found = has_colors() ? COLOR_PAIR(2) : A_REVERSE;
  warning = found | A_BOLD;
  for (int i = 0; i < 8; i++) slk_set(i + 1, keys[i], 1);
  wbkgd(title, A_REVERSE);
  page = newpad(LENGTH, WIDTH);
  bar = newwin(1, COLS, LINES - 1, 0);
  idlok(page, TRUE);
  keypad(bar, TRUE);
  wtimeout(bar, POLL_MS);
  compose();
  lay_out();
  report(A_NORMAL, "F1 helps");
  for (int key = 0; key == 0 || obey(key);) {
    draw();
    // A blocked read would miss a resize that came just before it.
    do key = wgetch(bar);
    while (key == ERR);
  }
  delwin(bar);
  delwin(page);
  endwin();
}
