// Progress bars for jobs that run in parallel, with a log above them. The jobs only wait.
import { setTimeout as sleep } from 'node:timers/promises';
import * as c from 'ncursesw';

const WORKERS = 3;
const STEP_MS = 30;
const waiting = Object.entries({
  parser: 30,
  lexer: 12,
  codegen: 45,
  linker: 20,
  docs: 25,
  tests: 15,
});
/** How much of each running job is done, from 0 to 1. */
const running = new Map<string, number>();

function draw(): void {
  if (running.size > 0 && running.size !== c.LINES) c.resizeterm(running.size, c.COLS);
  const width = Math.max(Math.min(c.COLS - 15, 40), 0);
  c.erase();
  [...running].forEach(([name, done], y) => {
    const filled = Math.floor(done * width);
    c.setStyle(c.stdscr, {});
    c.mvprintw(y, 0, '%-8s %3d%% ', name, Math.floor(done * 100));
    c.setStyle(c.stdscr, { fg: '#46a758' });
    c.addstr('━'.repeat(filled));
    c.setStyle(c.stdscr, { attrs: c.A_DIM });
    c.addstr('─'.repeat(width - filled));
  });
  c.refresh();
}

async function work(): Promise<void> {
  for (let job; (job = waiting.shift());) {
    const [name, steps] = job;
    for (let step = 0; step < steps; step++) {
      running.set(name, step / steps);
      draw();
      await sleep(STEP_MS);
    }
    running.delete(name);
    console.error(`✓ ${name}`);
  }
}

await c.withScreen(
  async () => {
    c.curs_set(0);
    await Promise.all(Array.from({ length: WORKERS }, work));
  },
  { inline: WORKERS, nonBlocking: true },
);
console.log('Done.');
