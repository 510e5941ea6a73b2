// Draws the game in the middle of the screen.
import * as c from 'ncursesw';
import { BRICK_WIDTH, type Game, PADDLE_WIDTH } from './game.js';

// These colours can be seen on both dark and light backgrounds.
const ROW_COLORS = ['#e5484d', '#f0803c', '#e0b020', '#46a758', '#20a5c0', '#a468e0'];
const THEME = {
  border: { fg: '#8088a0' },
  title: { attrs: c.A_BOLD, fg: '#f0803c' },
  lives: { fg: '#e5484d' },
  paddle: { fg: '#20a5c0' },
  strong: { attrs: c.A_BOLD },
} satisfies Record<string, c.Style>;

const MESSAGES = {
  waiting: 'Press space to launch the ball',
  playing: '',
  won: 'You won! Press space to play again',
  lost: 'Game over. Press space to play again',
};

export const fitsScreen = (game: Game): boolean =>
  game.height + 2 <= c.LINES && game.width + 2 <= c.COLS;

function drawField(win: c.WINDOW, game: Game): void {
  const put = (y: number, x: number, text: string, style: c.Style): void => {
    c.setStyle(win, style);
    c.mvwaddstr(win, Math.floor(y) + 1, Math.floor(x) + 1, text);
  };
  const { ball, height, width } = game;
  c.setStyle(win, THEME.border);
  c.box(win, 0, 0);
  put(-1, 1, ' Bricks ', THEME.title);
  put(-1, width - 20, ` ${'♥'.repeat(game.lives).padEnd(3, '·')} `, THEME.lives);
  put(-1, width - 13, ` Score ${String(game.score).padStart(4)} `, THEME.strong);
  put(height, 1, ' ← → move · q quits ', THEME.border);

  for (const { y, x } of game.bricks) {
    put(y, x, '▆'.repeat(BRICK_WIDTH - 1), { fg: ROW_COLORS[y - 1] ?? null });
  }
  put(height - 1, game.paddle - PADDLE_WIDTH / 2, '▀'.repeat(PADDLE_WIDTH), THEME.paddle);
  // Half blocks give the ball two positions in each row.
  put(ball.y, ball.x, ball.y % 1 < 0.5 ? '▀' : '▄', THEME.strong);
  const message = MESSAGES[game.state];
  put(height * 0.6, (width - message.length) / 2, message, THEME.strong);
}

export function draw(game: Game): void {
  c.erase();
  if (fitsScreen(game)) {
    const [rows, cols] = [game.height + 2, game.width + 2];
    const win = c.derwin(c.stdscr, rows, cols, (c.LINES - rows) >> 1, (c.COLS - cols) >> 1);
    drawField(win, game);
    c.delwin(win);
  } else c.addstr('Enlarge the window to go on.');
  c.refresh();
}
