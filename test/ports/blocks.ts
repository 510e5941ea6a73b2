import {
  A_BLINK,
  A_BOLD,
  A_DIM,
  A_NORMAL,
  A_REVERSE,
  A_STANDOUT,
  A_UNDERLINE,
  ACS_BULLET,
  ACS_CKBOARD,
  ACS_HLINE,
  ACS_LTEE,
  ACS_RTEE,
  ACS_VLINE,
  beep,
  box,
  cbreak,
  chtype,
  clear,
  clrtoeol,
  COLOR_BLACK,
  COLOR_BLUE,
  COLOR_CYAN,
  COLOR_GREEN,
  COLOR_MAGENTA,
  COLOR_PAIR,
  COLOR_RED,
  COLOR_WHITE,
  COLOR_YELLOW,
  COLORS,
  curs_set,
  curscr,
  delwin,
  derwin,
  doupdate,
  echo,
  endwin,
  ERR,
  flash,
  getmaxx,
  halfdelay,
  has_colors,
  idlok,
  init_pair,
  initscr,
  KEY_LEFT,
  KEY_RIGHT,
  KEY_UP,
  keyname,
  keypad,
  leaveok,
  LINES,
  mvprintw,
  mvwaddch,
  mvwaddstr,
  mvwchgat,
  mvwprintw,
  napms,
  newwin,
  nodelay,
  noecho,
  OK,
  PAIR_NUMBER,
  refresh,
  scanw,
  start_color,
  stdscr,
  use_default_colors,
  waddch,
  wattroff,
  wattron,
  wattrset,
  wbkgd,
  wborder,
  wclrtoeol,
  wdeleteln,
  werase,
  wgetch,
  wgetnstr,
  whline,
  type WINDOW,
  winsertln,
  wmove,
  wnoutrefresh,
  wprintw,
  wrefresh,
  wstandend,
  wtimeout,
} from 'ncursesw';

const ROWS = 14;
const WIDTH = 8;
const KINDS = 7;
const RUBBLE = KINDS + 1;
const TICK_MS = 4;
const RANKS = 4;

interface Piece {
  kind: number;
  turns: number;
  y: number;
  x: number;
}

const shapes = [
  [0, -1, 0, 0, 0, 1, 0, 2],
  [0, 0, 0, 1, 1, 0, 1, 1],
  [0, -1, 0, 0, 0, 1, 1, 0],
  [0, -1, 0, 0, 0, 1, 1, -1],
  [0, -1, 0, 0, 0, 1, 1, 1],
  [0, 0, 0, 1, 1, -1, 1, 0],
  [0, -1, 0, 0, 1, 0, 1, 1],
];
const rewards = [0, 40, 100, 300, 1200];
const names = ['first', 'second', null, null];
const scores = [5000, 300, 0, 0];

const looks: chtype[] = [];
const grid = Array.from({ length: ROWS }, () => Array<number>(WIDTH).fill(0));
let [score, cleared, dealt, ticks] = [0, 0, 0, 0];
let frame: WINDOW, well: WINDOW, side: WINDOW, status: WINDOW;

function choose_looks(): void {
  const colors = [
    COLOR_CYAN,
    COLOR_YELLOW,
    COLOR_MAGENTA,
    COLOR_WHITE,
    COLOR_BLUE,
    COLOR_GREEN,
    COLOR_RED,
  ];
  if (has_colors()) start_color();
  const paper = has_colors() && use_default_colors() === OK ? -1 : COLOR_BLACK;
  for (let i = 0; i < KINDS; i++) {
    init_pair(i + 1, COLORS >= 256 ? colors[i] + 8 : colors[i], paper);
    looks[i + 1] = has_colors() ? COLOR_PAIR(i + 1) | A_REVERSE : i % 2 ? A_REVERSE : A_BOLD;
  }
  looks[0] = A_NORMAL;
  looks[RUBBLE] = A_DIM;
}

function locate(p: Piece, block: number): [number, number] {
  let [dy, dx] = [shapes[p.kind][2 * block], shapes[p.kind][2 * block + 1]];
  for (let i = 0; i < p.turns % 4; i++) [dy, dx] = [dx, -dy];
  return [p.y + dy, p.x + dx];
}

function fits(p: Piece): boolean {
  for (let block = 0; block < 4; block++) {
    const [y, x] = locate(p, block);
    if (y < 0 || y >= ROWS || x < 0 || x >= WIDTH || grid[y][x]) return false;
  }
  return true;
}

function draw_piece(win: WINDOW, p: Piece, look: chtype, face: string): void {
  wattron(win, look);
  for (let block = 0; block < 4; block++) {
    const [y, x] = locate(p, block);
    mvwaddstr(win, y, 2 * x, face);
  }
  wattroff(win, look);
}

function draw_grid(): void {
  for (let y = 0; y < ROWS; y++) {
    for (let x = 0; x < WIDTH; x++) {
      const look: chtype = looks[grid[y][x]];
      const face: chtype = grid[y][x] === RUBBLE ? ACS_CKBOARD : chtype(grid[y][x] ? '#' : ' ');
      mvwaddch(well, y, 2 * x, face | look);
      waddch(well, grid[y][x] ? face | look : ACS_BULLET);
    }
  }
}

function deal(number: number): Piece {
  return { kind: (number * 3) % KINDS, turns: 0, y: 1, x: 3 };
}

function draw_side(): void {
  const next = deal(dealt);
  werase(side);
  box(side, ACS_VLINE, ACS_HLINE);
  mvwprintw(side, 1, 2, '%-7s%7d', 'Score', score);
  mvwprintw(side, 2, 2, '%-7s%7.1f', 'Pace', dealt ? ticks / dealt : 0.0);
  mvwprintw(side, 3, 2, 'Rows%*d', 10, cleared);
  mvwaddch(side, 4, 0, ACS_LTEE);
  whline(side, 0, getmaxx(side) - 2);
  mvwaddch(side, 4, getmaxx(side) - 1, ACS_RTEE);
  next.y = 6;
  draw_piece(side, next, looks[next.kind + 1], '[]');
  wnoutrefresh(side);
}

function say(look: chtype, text: string): void {
  wattrset(status, look);
  mvwaddstr(status, 0, 0, text);
  wstandend(status);
  wclrtoeol(status);
  wnoutrefresh(status);
}

function landed({ ...p }: Piece): Piece {
  while (fits(p)) p.y++;
  p.y--;
  return p;
}

function draw(p: Piece): void {
  draw_grid();
  draw_piece(well, landed(p), A_DIM, '::');
  draw_piece(well, p, looks[p.kind + 1], '[]');
  draw_side();
  wnoutrefresh(well);
  doupdate();
}

function clear_full_rows(): void {
  let full = 0;
  for (let y = 0; y < ROWS; y++) {
    let filled = 0;
    for (let x = 0; x < WIDTH; x++) filled += Number(grid[y][x] !== 0);
    if (filled < WIDTH) continue;
    mvwchgat(well, y, 0, -1, A_BLINK | A_BOLD, PAIR_NUMBER(looks[2]), null);
    wrefresh(well);
    napms(TICK_MS);
    wmove(well, y, 0);
    wdeleteln(well);
    wmove(well, 0, 0);
    winsertln(well);
    wrefresh(well);
    grid.copyWithin(1, 0, y);
    grid[0] = Array<number>(WIDTH).fill(0);
    full++;
  }
  score += rewards[full];
  cleared += full;
  if (full < 4) return;
  flash();
  say(A_STANDOUT, ' Four at once! ');
  doupdate();
  halfdelay(1);
  wgetch(status);
  cbreak();
}

// Gives false if the player gives up.
function play(p: Piece): boolean {
  wtimeout(well, -1);
  for (;;) {
    let moved = { ...p };
    draw(p);
    const key = wgetch(well);
    wtimeout(well, TICK_MS);
    switch (key) {
      case chtype('q'):
        return false;
      case KEY_LEFT:
      case chtype('h'):
        moved.x--;
        break;
      case KEY_RIGHT:
      case chtype('l'):
        moved.x++;
        break;
      case KEY_UP:
        moved.turns++;
        break;
      case chtype(' '):
        moved = landed(p);
        score += moved.y - p.y;
        break;
      case chtype('L') & 0x1f:
        wrefresh(curscr);
        break;
      case ERR:
        ticks++;
        moved.y++;
        break;
      default:
        say(A_UNDERLINE, keyname(key) ?? '');
    }
    if (fits(moved)) {
      p = moved;
    } else if (key === ERR) {
      break;
    } else {
      beep();
    }
  }
  for (let block = 0; block < 4; block++) {
    const [y, x] = locate(p, block);
    grid[y][x] = p.kind + 1;
  }
  clear_full_rows();
  return true;
}

function lay_rubble(): void {
  let rows;
  echo();
  for (let tries = 1; ; tries++) {
    mvprintw(2, 2, 'Rows of rubble (try %d): ', tries);
    clrtoeol();
    [rows] = scanw('%d') ?? [];
    if (typeof rows === 'number' && rows >= 0 && rows < ROWS - 4) break;
    beep();
  }
  noecho();
  for (let y = ROWS - rows; y < ROWS; y++) for (let x = 1; x < WIDTH; x++) grid[y][x] = RUBBLE;
}

function show_ranks(): void {
  const win = newwin(RANKS + 5, 30, 6, 12);
  let rank = RANKS - 1;
  wbkgd(win, chtype(' ') | looks[5]);
  wborder(win, '|', '|', '-', '-', '+', '+', '+', '+');
  keypad(win, true);
  nodelay(win, true);
  while (wgetch(win) !== ERR) continue;
  nodelay(win, false);
  curs_set(1);
  echo();
  mvwaddstr(win, 1, 2, 'Your name: ');
  const name = wgetnstr(win, 8);
  noecho();
  for (; rank > 0 && scores[rank - 1] < score; rank--)
    [names[rank], scores[rank]] = [names[rank - 1], scores[rank - 1]];
  [names[rank], scores[rank]] = [name, score];
  for (let i = 0; i < RANKS; i++) {
    const look: chtype = i === rank ? A_BOLD | A_UNDERLINE : A_NORMAL;
    wattrset(win, look);
    mvwprintw(win, 3 + i, 2, '%c) %-10s %06d', chtype('a') + i, names[i], scores[i]);
  }
  wgetch(win);
  delwin(win);
}

function main(): void {
  initscr();
  cbreak();
  keypad(stdscr, true);
  choose_looks();
  lay_rubble();
  curs_set(0);
  clear();
  refresh();
  frame = newwin(ROWS + 2, 2 * WIDTH + 2, 1, 4);
  well = derwin(frame, ROWS, 2 * WIDTH, 1, 1);
  side = newwin(10, 18, 1, 2 * WIDTH + 8);
  status = newwin(1, 0, LINES - 1, 0);
  keypad(well, true);
  idlok(well, true);
  leaveok(well, true);
  box(frame, 0, 0);
  wnoutrefresh(frame);
  for (;;) {
    const p = deal(dealt++);
    if (!fits(p)) break;
    say(A_BOLD, 'Any key starts piece ');
    wprintw(status, '%d.', dealt);
    wnoutrefresh(status);
    if (!play(p)) break;
  }
  say(looks[KINDS], 'Game over');
  show_ranks();
  delwin(well);
  delwin(frame);
  endwin();
  console.log('%d rows in %d ticks', cleared, ticks);
}

main();
