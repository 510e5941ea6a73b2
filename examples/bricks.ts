// A game with a frame clock and held keys: break the bricks with the ball.
import * as c from 'ncursesw';
import { BRICK_WIDTH, Game } from './bricks/game.js';
import { draw, fitsScreen } from './bricks/view.js';

const FRAME_MS = 1000 / 60;
/** After a pause, the ball must not jump over a brick. */
const LONGEST_STEP_MS = 40;
/** Where releases are not reported, a press or a repeat counts as holding the key this long. */
const PRESS_MS = 120;

/** The time until which each arrow key counts as held. */
const heldUntil = { left: 0, right: 0 };
let hasReleases = false;

function newGame(): Game {
  const bricksInRow = Math.min(Math.max(Math.floor((c.COLS - 3) / BRICK_WIDTH), 7), 12);
  return new Game(Math.min(Math.max(c.LINES - 2, 10), 22), bricksInRow * BRICK_WIDTH + 1);
}

function steer(event: c.CursesEvent | c.KeyupEvent | c.FocusEvent): void {
  if (event.type === 'keyup') hasReleases = true;
  // A key that is released in another window is never reported.
  if (event.type === 'focus') heldUntil.left = heldUntil.right = 0;
  if (event.type !== 'key' && event.type !== 'keyup') return;
  if (event.name !== 'left' && event.name !== 'right') return;
  if (!hasReleases) heldUntil.left = heldUntil.right = 0;
  const until = hasReleases ? Infinity : performance.now() + PRESS_MS;
  heldUntil[event.name] = event.type === 'key' ? until : 0;
}

async function play(): Promise<void> {
  c.curs_set(0);
  let game = newGame();
  let previous = performance.now();
  const clock = setInterval(() => {
    const now = performance.now();
    const direction = Number(heldUntil.right > now) - Number(heldUntil.left > now);
    if (fitsScreen(game)) game.advance(Math.min(now - previous, LONGEST_STEP_MS) / 1000, direction);
    previous = now;
    draw(game);
  }, FRAME_MS);
  c.screenSignal().addEventListener('abort', () => clearInterval(clock));

  for await (const event of c.events({ keyup: true, focus: true })) {
    steer(event);
    if (event.type !== 'key') continue;
    if (event.name === 'q') break;
    if (event.name !== 'space') continue;
    if (game.state === 'won' || game.state === 'lost') game = newGame();
    else game.launch();
  }
}

c.useModernTerminal({ keys: true });
await c.withScreen(play, { nonBlocking: true });
