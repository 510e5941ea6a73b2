// Falling blocks, with timed input. blocks.ts is the same program, line by line.
// The clock stops before each piece, so a script of keys plays the same game at any speed.
#include <curses.h>
#include <locale.h>
#include <string.h>

#define ROWS 14
#define WIDTH 8
#define KINDS 7
#define RUBBLE (KINDS + 1)
#define TICK_MS 4
#define RANKS 4

struct piece {
  int kind, turns, y, x;
};

static const int shapes[KINDS][8] = {
    {0, -1, 0, 0, 0, 1, 0, 2},  {0, 0, 0, 1, 1, 0, 1, 1},  {0, -1, 0, 0, 0, 1, 1, 0},
    {0, -1, 0, 0, 0, 1, 1, -1}, {0, -1, 0, 0, 0, 1, 1, 1}, {0, 0, 0, 1, 1, -1, 1, 0},
    {0, -1, 0, 0, 1, 0, 1, 1},
};
static const int rewards[] = {0, 40, 100, 300, 1200};
static const char* names[RANKS] = {"first", "second", NULL, NULL};
static int scores[RANKS] = {5000, 300, 0, 0};

static WINDOW *frame, *well, *side, *status;
static chtype looks[RUBBLE + 1];
static int grid[ROWS][WIDTH];
static int score, cleared, dealt, ticks;

static void choose_looks(void) {
  const short colors[KINDS] = {COLOR_CYAN, COLOR_YELLOW, COLOR_MAGENTA, COLOR_WHITE,
                               COLOR_BLUE, COLOR_GREEN,  COLOR_RED};
  if (has_colors()) start_color();
  short paper = has_colors() && use_default_colors() == OK ? -1 : COLOR_BLACK;
  for (int i = 0; i < KINDS; i++) {
    init_pair(i + 1, COLORS >= 256 ? colors[i] + 8 : colors[i], paper);
    looks[i + 1] = has_colors() ? COLOR_PAIR(i + 1) | A_REVERSE : i % 2 ? A_REVERSE : A_BOLD;
  }
  looks[0] = A_NORMAL;
  looks[RUBBLE] = A_DIM;
}

static void locate(struct piece p, int block, int* y, int* x) {
  int dy = shapes[p.kind][2 * block], dx = shapes[p.kind][2 * block + 1];
  for (int i = 0; i < p.turns % 4; i++) {
    int was = dy;
    dy = dx, dx = -was;
  }
  *y = p.y + dy, *x = p.x + dx;
}

static bool fits(struct piece p) {
  for (int block = 0, y, x; block < 4; block++) {
    locate(p, block, &y, &x);
    if (y < 0 || y >= ROWS || x < 0 || x >= WIDTH || grid[y][x]) return FALSE;
  }
  return TRUE;
}

static void draw_piece(WINDOW* win, struct piece p, chtype look, const char* face) {
  wattron(win, look);
  for (int block = 0, y, x; block < 4; block++) {
    locate(p, block, &y, &x);
    mvwaddstr(win, y, 2 * x, face);
  }
  wattroff(win, look);
}

static void draw_grid(void) {
  for (int y = 0; y < ROWS; y++) {
    for (int x = 0; x < WIDTH; x++) {
      chtype look = looks[grid[y][x]];
      chtype face = grid[y][x] == RUBBLE ? ACS_CKBOARD : grid[y][x] ? '#' : ' ';
      mvwaddch(well, y, 2 * x, face | look);
      waddch(well, grid[y][x] ? face | look : ACS_BULLET);
    }
  }
}

static struct piece deal(int number) { return (struct piece){number * 3 % KINDS, 0, 1, 3}; }

static void draw_side(void) {
  struct piece next = deal(dealt);
  werase(side);
  box(side, ACS_VLINE, ACS_HLINE);
  mvwprintw(side, 1, 2, "%-7s%7d", "Score", score);
  mvwprintw(side, 2, 2, "%-7s%7.1f", "Pace", dealt ? (double)ticks / dealt : 0.0);
  mvwprintw(side, 3, 2, "Rows%*d", 10, cleared);
  mvwaddch(side, 4, 0, ACS_LTEE);
  whline(side, 0, getmaxx(side) - 2);
  mvwaddch(side, 4, getmaxx(side) - 1, ACS_RTEE);
  next.y = 6;
  draw_piece(side, next, looks[next.kind + 1], "[]");
  wnoutrefresh(side);
}

static void say(chtype look, const char* text) {
  wattrset(status, look);
  mvwaddstr(status, 0, 0, text);
  wstandend(status);
  wclrtoeol(status);
  wnoutrefresh(status);
}

static struct piece landed(struct piece p) {
  while (fits(p)) p.y++;
  p.y--;
  return p;
}

static void draw(struct piece p) {
  draw_grid();
  draw_piece(well, landed(p), A_DIM, "::");
  draw_piece(well, p, looks[p.kind + 1], "[]");
  draw_side();
  wnoutrefresh(well);
  doupdate();
}

static void clear_full_rows(void) {
  int full = 0;
  for (int y = 0; y < ROWS; y++) {
    int filled = 0;
    for (int x = 0; x < WIDTH; x++) filled += grid[y][x] != 0;
    if (filled < WIDTH) continue;
    mvwchgat(well, y, 0, -1, A_BLINK | A_BOLD, PAIR_NUMBER(looks[2]), NULL);
    wrefresh(well);
    napms(TICK_MS);
    wmove(well, y, 0);
    wdeleteln(well);
    wmove(well, 0, 0);
    winsertln(well);
    wrefresh(well);
    memmove(grid[1], grid[0], y * sizeof grid[0]);
    memset(grid[0], 0, sizeof grid[0]);
    full++;
  }
  score += rewards[full];
  cleared += full;
  if (full < 4) return;
  flash();
  say(A_STANDOUT, " Four at once! ");
  doupdate();
  halfdelay(1);
  wgetch(status);
  cbreak();
}

// Gives FALSE if the player gives up.
static bool play(struct piece p) {
  wtimeout(well, -1);
  for (;;) {
    struct piece moved = p;
    draw(p);
    int key = wgetch(well);
    wtimeout(well, TICK_MS);
    switch (key) {
      case 'q':
        return FALSE;
      case KEY_LEFT:
      case 'h':
        moved.x--;
        break;
      case KEY_RIGHT:
      case 'l':
        moved.x++;
        break;
      case KEY_UP:
        moved.turns++;
        break;
      case ' ':
        moved = landed(p);
        score += moved.y - p.y;
        break;
      case 'L' & 0x1f:
        wrefresh(curscr);
        break;
      case ERR:
        ticks++;
        moved.y++;
        break;
      default:
        say(A_UNDERLINE, keyname(key));
    }
    if (fits(moved)) {
      p = moved;
    } else if (key == ERR) {
      break;
    } else {
      beep();
    }
  }
  for (int block = 0, y, x; block < 4; block++) {
    locate(p, block, &y, &x);
    grid[y][x] = p.kind + 1;
  }
  clear_full_rows();
  return TRUE;
}

static void lay_rubble(void) {
  int rows = 0;
  echo();
  for (int tries = 1;; tries++) {
    mvprintw(2, 2, "Rows of rubble (try %d): ", tries);
    clrtoeol();
    if (scanw("%d", &rows) == 1 && rows >= 0 && rows < ROWS - 4) break;
    beep();
  }
  noecho();
  for (int y = ROWS - rows; y < ROWS; y++)
    for (int x = 1; x < WIDTH; x++) grid[y][x] = RUBBLE;
}

static void show_ranks(void) {
  static char name[9];
  WINDOW* win = newwin(RANKS + 5, 30, 6, 12);
  int rank = RANKS - 1;
  wbkgd(win, ' ' | looks[5]);
  wborder(win, '|', '|', '-', '-', '+', '+', '+', '+');
  keypad(win, TRUE);
  nodelay(win, TRUE);
  while (wgetch(win) != ERR) continue;
  nodelay(win, FALSE);
  curs_set(1);
  echo();
  mvwaddstr(win, 1, 2, "Your name: ");
  wgetnstr(win, name, 8);
  noecho();
  for (; rank > 0 && scores[rank - 1] < score; rank--)
    names[rank] = names[rank - 1], scores[rank] = scores[rank - 1];
  names[rank] = name, scores[rank] = score;
  for (int i = 0; i < RANKS; i++) {
    chtype look = i == rank ? A_BOLD | A_UNDERLINE : A_NORMAL;
    wattrset(win, look);
    mvwprintw(win, 3 + i, 2, "%c) %-10s %06d", 'a' + i, names[i], scores[i]);
  }
  wgetch(win);
  delwin(win);
}

int main(void) {
  setlocale(LC_ALL, "");
  initscr();
  cbreak();
  keypad(stdscr, TRUE);
  choose_looks();
  lay_rubble();
  curs_set(0);
  clear();
  refresh();
  frame = newwin(ROWS + 2, 2 * WIDTH + 2, 1, 4);
  well = derwin(frame, ROWS, 2 * WIDTH, 1, 1);
  side = newwin(10, 18, 1, 2 * WIDTH + 8);
  status = newwin(1, 0, LINES - 1, 0);
  keypad(well, TRUE);
  idlok(well, TRUE);
  leaveok(well, TRUE);
  box(frame, 0, 0);
  wnoutrefresh(frame);
  for (;;) {
    struct piece p = deal(dealt++);
    if (!fits(p)) break;
    say(A_BOLD, "Any key starts piece ");
    wprintw(status, "%d.", dealt);
    wnoutrefresh(status);
    if (!play(p)) break;
  }
  say(looks[KINDS], "Game over");
  show_ranks();
  delwin(well);
  delwin(frame);
  endwin();
  printf("%d rows in %d ticks\n", cleared, ticks);
}
