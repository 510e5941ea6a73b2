// Draws a coloured build log in a scrolling window: at once, or in the blocks that a pipe delivers.
import { addAnsi, ansiStream, scrollok, withScreen } from 'ncursesw';
import { frames, LOG_LINES, report, workload } from './work.js';

const BLOCK_BYTES = 65_536;
const PIECE = LOG_LINES.map((letters, n) => {
  const path = `src/${letters.slice(0, 10 + (n % 20))}.c`;
  if (n % 8 > 1) return `[${n}%] \x1b[32mBuilding C object ${path}.o\x1b[0m\r\n`;
  return `\x1b[01m\x1b[K${path}:${n}:\x1b[m\x1b[K \x1b[01;35m\x1b[Kwarning: \x1b[m\x1b[Kunused ‘${letters.slice(0, 6)}’\r\n`;
}).join('');

withScreen((win) => {
  scrollok(win, true);
  const stream = ansiStream(win);
  const timeFor = (kilobytes: number): number => {
    const bytes = Buffer.from(PIECE.repeat((kilobytes * 1000) / PIECE.length));
    const text = bytes.toString();
    const start = performance.now();
    if (workload === 'addAnsi') addAnsi(win, text);
    else
      for (let at = 0; at < bytes.length; at += BLOCK_BYTES)
        stream.write(bytes.subarray(at, at + BLOCK_BYTES));
    return (performance.now() - start) * 1000;
  };
  timeFor(500);
  report(timeFor(Number(frames)));
});
