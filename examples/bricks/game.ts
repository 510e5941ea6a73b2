// The rules of the game. Distances are in cells, and times are in seconds.
export const BRICK_WIDTH = 6;
export const PADDLE_WIDTH = 10;
const PADDLE_SPEED = 50;
const BALL_SPEED = 11;
const FIRST_BRICK_ROW = 1;

export interface Brick {
  y: number;
  x: number;
}

export class Game {
  state: 'waiting' | 'playing' | 'won' | 'lost' = 'waiting';
  score = 0;
  lives = 3;
  bricks: Brick[] = [];
  /** The column of the paddle's middle. */
  paddle: number;
  ball = { y: 0, x: 0, dy: 0, dx: 0 };

  constructor(
    readonly height: number,
    readonly width: number,
  ) {
    const lastRow = Math.min(Math.floor(height / 3), 6);
    for (let y = FIRST_BRICK_ROW; y <= lastRow; y++) {
      for (let x = 1; x + BRICK_WIDTH <= width; x += BRICK_WIDTH) this.bricks.push({ y, x });
    }
    this.paddle = width / 2;
    this.advance(0, 0);
  }

  launch(): void {
    if (this.state !== 'waiting') return;
    this.state = 'playing';
    Object.assign(this.ball, { dy: -BALL_SPEED, dx: BALL_SPEED });
  }

  /** `direction` is -1 while the player steers left, and 1 for right. */
  advance(seconds: number, direction: number): void {
    const wanted = this.paddle + direction * PADDLE_SPEED * seconds;
    this.paddle = Math.min(Math.max(wanted, PADDLE_WIDTH / 2), this.width - PADDLE_WIDTH / 2);
    if (this.state === 'waiting')
      Object.assign(this.ball, { y: this.height - 1.25, x: this.paddle });
    if (this.state === 'playing') this.moveBall(seconds);
  }

  private moveBall(seconds: number): void {
    const { ball } = this;
    const x = ball.x + ball.dx * seconds;
    if (x < 0 || x >= this.width || this.breakBrick(ball.y, x)) ball.dx *= -1;
    else ball.x = x;

    const y = ball.y + ball.dy * seconds;
    const fromMiddle = (ball.x - this.paddle) / (PADDLE_WIDTH / 2 + 1);
    if (y >= this.height - 1 && ball.dy > 0 && Math.abs(fromMiddle) <= 1) {
      // The ends of the paddle send the ball sideways, which lets the player aim.
      ball.dy *= -1;
      ball.dx = 2.5 * BALL_SPEED * fromMiddle;
    } else if (y >= this.height) this.state = --this.lives > 0 ? 'waiting' : 'lost';
    else if (y < 0 || this.breakBrick(y, ball.x)) ball.dy *= -1;
    else ball.y = y;
  }

  private breakBrick(y: number, x: number): boolean {
    const hit = this.bricks.find(
      (brick) => brick.y === Math.floor(y) && x >= brick.x && x < brick.x + BRICK_WIDTH,
    );
    if (hit === undefined) return false;
    this.bricks = this.bricks.filter((brick) => brick !== hit);
    this.score += 10;
    if (this.bricks.length === 0) this.state = 'won';
    return true;
  }
}
