// Runs a command, and shows its output in a pane as it arrives.
// Usage: run COMMAND [ARGUMENT...]
import { spawn } from 'node:child_process';
import * as c from 'ncursesw';

const [command, ...args] = process.argv.slice(2);
if (command === undefined) {
  console.error('Usage: run COMMAND [ARGUMENT...]');
  process.exit(2);
}

async function run(frame: c.WINDOW, command: string): Promise<void> {
  c.curs_set(0);
  const paneSize = (): [number, number] => [Math.max(c.LINES - 2, 1), Math.max(c.COLS - 4, 1)];
  const pane = c.newwin(...paneSize(), 1, 2);
  c.scrollok(pane, true);
  let status = 'running';

  const draw = (): void => {
    c.erase();
    c.box(frame, 0, 0);
    c.mvaddstr(0, 2, c.truncateText(` ${[command, ...args].join(' ')} `, c.COLS - 4));
    c.mvaddstr(c.LINES - 1, 2, c.truncateText(` ${status} · q quits `, c.COLS - 4));
    c.wnoutrefresh(frame);
    c.touchwin(pane);
    c.wrefresh(pane);
  };
  const end = (reason: string): void => {
    if (signal.aborted || status !== 'running') return;
    status = reason;
    draw();
  };

  // Most programs use colour in a pipe only when they are asked to.
  const env = { FORCE_COLOR: '1', CLICOLOR_FORCE: '1', ...process.env };
  const signal = c.screenSignal();
  const child = spawn(command, args, { stdio: ['ignore', 'pipe', 'pipe'], env, signal });
  for (const output of [child.stdout, child.stderr]) {
    output.pipe(c.ansiStream(pane).on('draw', draw));
    signal.addEventListener('abort', () => output.destroy());
  }
  child.on('error', (error) => end(error.message));
  child.on('close', (code, name) => end(name ?? `exit status ${code}`));

  draw();
  for await (const event of c.events()) {
    if (event.type === 'key' && event.name === 'q') break;
    if (event.type === 'resize') c.wresize(pane, ...paneSize());
    draw();
  }
}

await c.withScreen((frame) => run(frame, command), { nonBlocking: true });
