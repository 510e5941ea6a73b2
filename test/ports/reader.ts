import {
  A_BOLD,
  A_NORMAL,
  A_REVERSE,
  ACS_HLINE,
  ACS_VLINE,
  beep,
  box,
  cbreak,
  chtype,
  COLOR_BLACK,
  COLOR_CYAN,
  COLOR_PAIR,
  COLOR_YELLOW,
  COLS,
  curs_set,
  curscr,
  def_prog_mode,
  delwin,
  doupdate,
  dupwin,
  echo,
  endwin,
  erase,
  ERR,
  has_colors,
  idlok,
  init_pair,
  initscr,
  KEY_DOWN,
  KEY_F,
  KEY_LEFT,
  KEY_RESIZE,
  KEY_RIGHT,
  KEY_UP,
  keyname,
  keypad,
  LINES,
  mvhline,
  mvwaddnstr,
  mvwaddstr,
  mvwchgat,
  mvwin,
  mvwin_wch,
  mvwins_wstr,
  mvwprintw,
  newpad,
  newwin,
  noecho,
  OK,
  overwrite,
  PAIR_NUMBER,
  pnoutrefresh,
  refresh,
  reset_prog_mode,
  ripoffline,
  slk_init,
  slk_noutrefresh,
  slk_set,
  start_color,
  stdscr,
  touchwin,
  unctrl,
  waddch,
  waddstr,
  wattroff,
  wattron,
  wattrset,
  wbkgd,
  werase,
  wget_wch,
  wgetch,
  wgetn_wstr,
  wgetnstr,
  type WINDOW,
  wmove,
  wnoutrefresh,
  wprintw,
  wrefresh,
  wresize,
  wscanw,
  wtimeout,
} from 'ncursesw';

const LENGTH = 120;
const WIDTH = 132;
const POLL_MS = 20;

const words = [
  'river',
  'stone',
  'naïve',
  'lantern',
  '世界',
  'orchard',
  'tide',
  'ember',
  'a\tb',
  'bell\x07',
  'meadow',
];
const keys = ['Help', 'Find', 'Go to', 'Bytes', '', '', '', 'Quit'];
const help = [
  'j k    a line',
  'space  a page',
  '/ n    find, and again',
  ':      go to',
  'a      a note',
  "m '    set a mark, go to it",
  '!      step outside',
];

const text = Array<string>(LENGTH).fill('');
let pattern = '';
const marks = Array<number>(26).fill(0);
let title: WINDOW, page: WINDOW, bar: WINDOW;
let numbers: chtype, found: chtype, warning: chtype;
let [top, left, commands] = [0, 0, 0];

function take_title(win: WINDOW): number {
  title = win;
  return OK;
}

function page_rows(): number {
  return LINES - 2;
}

function compose(): void {
  for (let y = 0, seed = 5; y < LENGTH; y++) {
    for (let count = 2 + ((y * 7) % 12); count > 0; count--) {
      seed = (seed * 73 + 19) % 1009;
      text[y] += words[seed % 11] + ' ';
    }
  }
}

function lay_out(): void {
  werase(page);
  for (let y = 0; y < LENGTH; y++) {
    wattron(page, numbers);
    mvwprintw(page, y, 0, '%4d', y + 1);
    wattroff(page, numbers);
    waddch(page, ACS_VLINE);
    waddstr(page, text[y]);
  }
}

function draw(): void {
  if (top > LENGTH - page_rows()) top = LENGTH - page_rows();
  if (top < 0) top = 0;
  if (left < 0) left = 0;
  werase(title);
  mvwprintw(
    title,
    0,
    1,
    '%d by %d, line %d, %3d%%',
    COLS,
    LINES,
    top + 1,
    Math.trunc((100 * (top + page_rows())) / LENGTH),
  );
  wnoutrefresh(title);
  mvhline(page_rows(), 0, ACS_HLINE, COLS);
  wnoutrefresh(stdscr);
  pnoutrefresh(page, top, left, 0, 0, page_rows() - 1, COLS - 1);
  slk_noutrefresh();
  wnoutrefresh(bar);
  doupdate();
}

function report(look: chtype, message: string | null): void {
  werase(bar);
  wattrset(bar, look);
  wprintw(bar, '[%d] %s', commands, message);
  wattrset(bar, A_NORMAL);
}

function begin_prompt(question: string): void {
  werase(bar);
  waddstr(bar, question);
  wtimeout(bar, -1);
  curs_set(1);
  echo();
}

function end_prompt(): void {
  noecho();
  curs_set(0);
  wtimeout(bar, POLL_MS);
}

// The search goes by cells, so that a match is lit in the right columns.
function light_matches(y: number): boolean {
  const length = pattern.length;
  let any = false;
  for (let x = 5; x + length < WIDTH; x++) {
    let same = 0;
    for (; same < length; same++) {
      const cell = mvwin_wch(page, y, x + same);
      if (cell?.text !== pattern[same]) break;
    }
    if (same < length) continue;
    mvwchgat(page, y, x, length, found, PAIR_NUMBER(found), null);
    any = true;
  }
  return any;
}

function find_next(): void {
  for (let y = top + 1; pattern[0] && y < LENGTH; y++) {
    if (!light_matches(y)) continue;
    top = y;
    report(A_NORMAL, pattern);
    return;
  }
  beep();
  report(warning, 'Not found');
}

function find(): void {
  begin_prompt('Find: ');
  pattern = wgetnstr(bar, 12) ?? '';
  end_prompt();
  lay_out();
  find_next();
}

function go_to(): void {
  begin_prompt('Line[,column]: ');
  const given = wscanw(bar, '%d,%d') ?? [];
  const [line = top + 1, column = 0] = given.map(Number);
  end_prompt();
  [top, left] = [line - 1, column];
  report(given.length > 0 ? A_NORMAL : warning, given.length > 0 ? 'Moved' : 'That is no number');
}

function annotate(): void {
  const win = newwin(4, 40, 4, 10);
  keypad(win, true);
  box(win, 0, 0);
  mvwprintw(win, 1, 2, 'A note on line %d', top + 1);
  mvwaddstr(win, 2, 2, 'Note: ');
  echo();
  const note = wgetn_wstr(win, 20) ?? '';
  noecho();
  delwin(win);
  wattron(page, found);
  mvwins_wstr(page, top, 5, note);
  wattroff(page, found);
  touchwin(page);
  report(A_NORMAL, 'Noted');
}

function show_until_key(win: WINDOW): void {
  const under = dupwin(win);
  overwrite(curscr, under);
  wgetch(win);
  touchwin(under);
  wrefresh(under);
  delwin(under);
  delwin(win);
  touchwin(page);
}

function show_help(): void {
  const win = newwin(9, 34, 3, COLS - 38);
  wbkgd(win, numbers);
  box(win, 0, 0);
  for (let i = 0; i < 7; i++) mvwaddnstr(win, i + 1, 2, help[i], 30);
  show_until_key(win);
  report(A_NORMAL, 'Helped');
}

function show_bytes(): void {
  const bytes = Buffer.from(text[top]);
  const length = bytes.length;
  const win = newwin(10, 66, 2, 2);
  for (let i = 0; i < length && i < 80; i++) {
    if (i % 16 === 0) mvwprintw(win, 1 + i / 16, 2, '%#06x ', i);
    wprintw(win, ' %02X', bytes[i]);
  }
  wmove(win, 7, 2);
  for (let i = 0; i < length; i++) wprintw(win, '%c', bytes[i]);
  box(win, 0, 0);
  show_until_key(win);
  report(A_NORMAL, 'Seen');
}

function use_mark(setting: boolean): void {
  begin_prompt('Mark: ');
  const letter = wget_wch(bar);
  end_prompt();
  if (typeof letter !== 'string' || letter < 'a' || letter > 'z') {
    report(warning, 'A mark is a letter');
    return;
  }
  if (setting) marks[chtype(letter) - chtype('a')] = top;
  else top = marks[chtype(letter) - chtype('a')];
  report(A_NORMAL, unctrl(letter));
}

function step_outside(): void {
  def_prog_mode();
  endwin();
  console.log('Outside, at line %d', top + 1);
  reset_prog_mode();
  refresh();
  report(A_BOLD, 'Back inside');
}

function fit_screen(): void {
  wresize(bar, 1, COLS);
  mvwin(bar, LINES - 1, 0);
  erase();
  touchwin(page);
  report(A_BOLD, 'Resized');
}

// Gives false to quit.
function obey(key: number): boolean {
  commands++;
  switch (key) {
    case chtype('q'):
      return false;
    case chtype('j'):
    case KEY_DOWN:
      top++;
      break;
    case chtype('k'):
    case KEY_UP:
      top--;
      break;
    case chtype(' '):
      top += page_rows();
      break;
    case KEY_RIGHT:
      left += 8;
      break;
    case KEY_LEFT:
      left -= 8;
      break;
    case chtype('/'):
    case KEY_F(2):
      find();
      break;
    case chtype('n'):
      find_next();
      break;
    case chtype(':'):
    case KEY_F(3):
      go_to();
      break;
    case chtype('a'):
      annotate();
      break;
    case chtype('m'):
    case chtype("'"):
      use_mark(key === chtype('m'));
      break;
    case KEY_F(1):
      show_help();
      break;
    case KEY_F(4):
      show_bytes();
      break;
    case chtype('!'):
      step_outside();
      break;
    case KEY_RESIZE:
      fit_screen();
      break;
    default:
      report(warning, keyname(key));
  }
  return true;
}

function main(): void {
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
  for (let i = 0; i < 8; i++) slk_set(i + 1, keys[i], 1);
  wbkgd(title, A_REVERSE);
  page = newpad(LENGTH, WIDTH);
  bar = newwin(1, COLS, LINES - 1, 0);
  idlok(page, true);
  keypad(bar, true);
  wtimeout(bar, POLL_MS);
  compose();
  lay_out();
  report(A_NORMAL, 'F1 helps');
  for (let key = 0; key === 0 || obey(key);) {
    draw();
    // A blocked read would miss a resize that came just before it.
    do key = wgetch(bar);
    while (key === ERR);
  }
  delwin(bar);
  delwin(page);
  endwin();
}

main();
