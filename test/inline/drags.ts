// Narrowing a window while an inline screen of three full rows draws and logs.
import { setTimeout as sleep } from 'node:timers/promises';
import { numbered } from './support.ts';

const PACES = {
  'in steps': { pauseMs: 700, shares: [0.9, 0.7, 0.45] },
  'in a drag': { pauseMs: 60, shares: [0.95, 0.9, 0.8, 0.7, 0.6, 0.55, 0.5, 0.45] },
};

export const DRAGS = Object.entries(PACES).flatMap(([pace, moves]) => [
  ...[0, 1].map((cursor) => ({
    title: `${pace} with curs_set(${cursor}), and leaves no copy`,
    ...{ ...moves, cursor, logMs: 400, leavesNoCopy: true },
  })),
  // A log that is on its way as the terminal rewraps may leave a copy.
  { title: `${pace} under a flood of logs, and erases none`, ...moves, cursor: 1, logMs: 2 },
]);

/** Runs in the app. */
export function animate(c, { cursor, logMs }) {
  c.curs_set(cursor);
  let [frame, logged] = [0, 0];
  const draw = () => {
    for (let y = 0; y < 3; y++) c.mvaddstr(y, 0, `#${y} ${frame++ % 10} `.padEnd(c.COLS, '='));
    c.move(2, 5);
    c.refresh();
  };
  const log = () => (console.log(`log ${++logged}`), globalThis.onLog?.());
  const timers = [setInterval(draw, 16), setInterval(log, logMs)];
  globalThis.stop = () => (timers.forEach(clearInterval), logged);
}

/** `resize` gets a share of the first width. This ends the app, and returns what it has logged. */
export async function narrowWhileAnimating(run, drag, resize) {
  await run(animate, drag);
  for (const [index, share] of drag.shares.entries()) {
    if (index === 0 || drag.pauseMs > 100) {
      await run(() => new Promise((resolve) => (globalThis.onLog = resolve)));
      await sleep(drag.logMs / 4);
    }
    resize(share);
    // This is the speed of the user's hand, and not a wait for anything.
    await sleep(drag.pauseMs);
  }
  const count = await run(() => globalThis.stop());
  await run(() => 'return');
  return numbered('log', count);
}
