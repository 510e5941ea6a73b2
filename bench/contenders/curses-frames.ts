// The frames that measure particular calls, and so cannot be drawn through a Surface.
import {
  A_BOLD,
  A_CHARTEXT,
  A_NORMAL,
  A_REVERSE,
  addAnsi,
  addch,
  addstr,
  alloc_pair,
  attroff,
  attron,
  border,
  clrtoeol,
  COLOR_PAIR,
  color_set,
  getyx,
  move,
  mvadd_wch,
  mvaddch,
  mvaddchnstr,
  mvaddnstr,
  mvaddstr,
  mvchgat,
  mvinch,
  mvinstr,
  mvprintw,
  refresh,
  rgbColor,
  setcchar,
  stdscr,
  type Style,
} from 'ncursesw';
// A release that is measured for comparison may not have `setStyle`.
import * as curses from 'ncursesw';
import {
  cellCode,
  cellColor,
  COLORS,
  COLS,
  DRAW,
  GRID_COLS,
  gridVersion,
  loadOf,
  LOG_LINES,
  pick,
  ROWS,
  shadeOf,
  SPANS,
  type Surface,
  userOf,
} from './work.js';

const [SPACE, HASH] = [32, 35];
const ROW = new Int32Array(COLS);

function array(frame: number): void {
  for (let y = 0; y < ROWS; y++) {
    for (let x = 0; x < COLS; x++)
      ROW[x] = cellCode(y, x, frame) | COLOR_PAIR(cellColor(y, x, frame));
    mvaddchnstr(y, 0, ROW, COLS);
  }
  refresh();
}

function table(frame: number): void {
  for (let y = 0; y < ROWS - 1; y++) {
    const load = loadOf(y, frame);
    const style = COLOR_PAIR(1 + (y % COLORS));
    attron(style);
    mvprintw(
      y,
      0,
      '%6d %-8s %5.1f %5.1f %9d %s',
      1000 + y * 37,
      userOf(y),
      (load % 1000) / 10,
      (load % 333) / 7,
      load * 13,
      pick(SPANS, y),
    );
    attroff(style);
  }
  refresh();
}

function grid(frame: number): void {
  for (let y = 0; y < ROWS - 1; y++) {
    const version = gridVersion(y, frame);
    for (let x = 0; x < GRID_COLS; x++) {
      color_set(cellColor(y, x, version));
      move(y, x);
      addch(cellCode(y, x, version));
    }
  }
  refresh();
}

function rgb(frame: number): void {
  for (let y = 0; y < ROWS - 1; y++) {
    for (let x = 0; x < GRID_COLS; x++) {
      const color = rgbColor((x * 5 + frame * 2) & 255, (y * 5 + frame) & 255, (x + y * 3) & 255);
      color_set(alloc_pair(color, -1));
      mvaddch(y, x, HASH);
    }
  }
  refresh();
}

const gradient = (fresh: boolean) => (frame: number) => {
  for (let y = 0; y < ROWS; y++) {
    for (let x = 0; x < COLS; x++) {
      const shade = shadeOf(y, x, frame, fresh);
      color_set(alloc_pair(-1, rgbColor(shade >> 16, (shade >> 8) & 255, shade & 255)));
      mvaddch(y, x, HASH);
    }
  }
  refresh();
};

const BALL = setcchar('●', A_NORMAL, 2);
const SPRITES = Array.from({ length: 1000 }, (_, k) => ({
  k,
  y: 1 + ((k * 7) % (ROWS - 2)),
  x: 1 + ((k * 13) % (COLS - 3)),
  dy: k & 1 ? 1 : -1,
  dx: k & 2 ? 1 : -1,
}));
const isFree = (y: number, x: number): boolean => (mvinch(y, x) & A_CHARTEXT) === SPACE;

/** Sprites bounce off what they find on the screen. Each moves once in eight frames. */
function game(frame: number): void {
  if (frame === 0) border(HASH, HASH, HASH, HASH, HASH, HASH, HASH, HASH);
  for (const sprite of SPRITES) {
    let { y, x } = sprite;
    if (!isFree(y + sprite.dy, x)) sprite.dy = -sprite.dy;
    if (!isFree(y, x + sprite.dx)) sprite.dx = -sprite.dx;
    if (isFree(y + sprite.dy, x + sprite.dx) && (frame + sprite.k) % 8 === 0) {
      mvaddch(y, x, SPACE);
      y += sprite.dy;
      x += sprite.dx;
    }
    if (sprite.k & 4) mvadd_wch(y, x, BALL);
    else mvaddch(y, x, '◆');
    const [row, column] = getyx(stdscr);
    sprite.y = row;
    sprite.x = column - 1;
  }
  refresh();
}

/** Every line is drawn and highlighted. One grows by a letter, and is read back and searched. */
function editor(frame: number): void {
  const typing = Math.floor(frame / 80) % (ROWS - 1);
  for (let y = 0; y < ROWS - 1; y++) {
    mvaddnstr(y, 0, pick(LOG_LINES, y), y === typing ? 1 + (frame % 80) : 30 + y);
    clrtoeol();
    for (let token = 0; token < 3; token++)
      mvchgat(y, token * 10, 6, A_BOLD, 1 + ((y + token) % COLORS));
  }
  const match = mvinstr(typing, 0)?.indexOf('e') ?? -1;
  if (match >= 0) mvchgat(typing, match, 1, A_REVERSE, 0);
  move(typing, 1 + (frame % 80));
  refresh();
}

/** As git colours a hunk's heading, a line of context, and lines removed and added. */
const DIFF = LOG_LINES.map((letters, n) => {
  const code = letters.slice(0, 30 + (n % 41));
  if (n % 8 === 0) return `\x1b[36m@@ -${n},7 +${n},8 @@\x1b[m ${code}\x1b[m`;
  if (n % 8 === 1) return ` ${code}\x1b[m`;
  return n % 8 < 5 ? `\x1b[31m-${code}\x1b[m` : `\x1b[32m+\x1b[m\x1b[32m${code}\x1b[m`;
});
const PLAIN_DIFF = DIFF.map((line) => line.replace(/\x1b\[\d*m/g, ''));

/** It does not refresh, which would hide the cost of the calls. */
const diff = (lines: string[], add: (line: string) => number) => (frame: number) => {
  for (let y = 0; y < ROWS - 1; y++) {
    move(y, 0);
    add(pick(lines, frame + y));
  }
};

/** The first seven colours after black, as a theme would write them. */
const THEME = ['#c00', '#0c0', '#cc0', '#00c', '#c0c', '#0cc', '#ccc'].map((fg) =>
  [A_NORMAL, A_BOLD].map((attrs): Style => ({ attrs, fg })),
);
const themed = {
  text(y, x, text, color, bold) {
    curses.setStyle(stdscr, THEME[color - 1]?.[Number(bold)] ?? {});
    mvaddstr(y, x, text);
  },
} as Surface;

export const FRAMES: Record<string, (frame: number) => void> = {
  array,
  table,
  grid,
  rgb,
  gradient: gradient(false),
  recycle: gradient(true),
  styled: (frame) => (DRAW.dashboard?.(themed, frame), refresh()),
  game,
  editor,
  addstr: diff(PLAIN_DIFF, addstr),
  addAnsi: diff(DIFF, (line) => addAnsi(stdscr, line)),
};
