// Times the JavaScript loops, and writes "NANOSECONDS FAILED" for each to the file it is given.
import { writeFileSync } from 'node:fs';
import { runInThisContext } from 'node:vm';
import { endwin } from 'ncursesw';
import { reset } from './fixtures.js';

/** Makes its call `count` times, and gives the last result. */
type Loop = (count: number) => unknown;

const [output = '', passes, batches, batchNanoseconds] = process.argv.slice(2);
/** Further below zero are masks of attributes. */
const LAST_ERROR = -15;
const [WARM_CALLS, WARM_MILLISECONDS] = [30_000, 15];

const optimize = runInThisContext(
  '(loop) => { %PrepareFunctionForOptimization(loop); loop(2); %OptimizeFunctionOnNextCall(loop); loop(2); }',
) as (loop: Loop) => void;

function nanoseconds(loop: Loop, count: number): number {
  const start = performance.now();
  loop(count);
  return (performance.now() - start) * 1e6;
}

function warmUp(loop: Loop): void {
  reset();
  const end = performance.now() + WARM_MILLISECONDS;
  for (let made = 0; made < WARM_CALLS && performance.now() < end; made += 100) loop(100);
  optimize(loop);
}

function leastPerCall(loop: Loop): number {
  reset();
  let count = 2;
  while (nanoseconds(loop, count) < Number(batchNanoseconds)) count *= 2;
  const times = Array.from({ length: Number(batches) }, () => nanoseconds(loop, count));
  return Math.min(...times) / count;
}

export function measure(all: Loop[], chosen: Loop[]): void {
  // Code that functions share is slower once it has seen them all, as it has in a real program.
  for (const loop of all) {
    reset();
    loop(20);
  }
  chosen.forEach(warmUp);
  let lines = '';
  for (let pass = 0; pass < Number(passes); pass++) {
    for (const loop of chosen) {
      const [time, result] = [leastPerCall(loop), loop(2)];
      lines += `${time} ${Number(typeof result === 'number' && result < 0 && result >= LAST_ERROR)}\n`;
    }
  }
  endwin();
  writeFileSync(output, lines);
}
