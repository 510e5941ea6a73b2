// Measures apps behind a simulated slow link, with xterm.js as the terminal at its far end.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import xterm from '@xterm/headless';
import { commandOf, median } from './contenders.js';
import { figure, heading, row } from './markdown.js';
import { BUILT, ENV, onPty } from './programs.js';

const SLOW = 50_000;
const BUFFER_BYTES = 2_000_000;
const TICK_MS = 5;
const FIRST_LETTER = 0x100;
const GIVE_UP_MS = 20_000;
const REPORT = join(BUILT, 'longest-pause');

export const nonBlocking = (): string[] => ['env', 'NON_BLOCKING=1', ...commandOf('ncursesw')];

class Link {
  /** What has reached the terminal. */
  shown = '';
  readonly #shell;
  readonly #timer;

  constructor(command: string[], workload: string, bytesPerSecond: number) {
    const [program = '', ...size] = onPty();
    rmSync(REPORT, { force: true });
    this.#shell = spawn(program, [...size, ...command, workload], {
      env: { ...ENV, REPORT },
      stdio: ['pipe', 'pipe', 'pipe', 'pipe'],
    });
    const { stdin, stdout } = this.#shell;
    stdin.on('error', () => undefined);
    const terminal = new xterm.Terminal({ rows: Number(ENV.LINES), cols: Number(ENV.COLUMNS) });
    terminal.onData((reply) => this.type(reply));
    const decoder = new TextDecoder();
    let [waiting, lastTick] = [Buffer.alloc(0), performance.now()];
    const deliver = (): void => {
      const count = Math.ceil(((performance.now() - lastTick) * bytesPerSecond) / 1000);
      const bytes = waiting.subarray(0, count);
      [waiting, lastTick] = [waiting.subarray(count), performance.now()];
      terminal.write(bytes, () => (this.shown += decoder.decode(bytes, { stream: true })));
      if (waiting.length < BUFFER_BYTES) stdout.resume();
    };
    stdout.on('data', (bytes: Buffer) => {
      waiting = Buffer.concat([waiting, bytes]);
      if (waiting.length >= BUFFER_BYTES) stdout.pause();
    });
    this.#timer = setInterval(deliver, TICK_MS);
  }

  type(keys: string): void {
    this.#shell.stdin.write(keys);
  }

  /** Returns the milliseconds until the frame after this many keys has been shown. */
  async untilKeys(count: number): Promise<number> {
    const start = performance.now();
    while (!this.shown.includes(String.fromCharCode(FIRST_LETTER + count))) {
      if (performance.now() > start + GIVE_UP_MS) return Infinity;
      await sleep(2);
    }
    return performance.now() - start;
  }

  async close(): Promise<void> {
    clearInterval(this.#timer);
    this.#shell.stdout.removeAllListeners('data').resume();
    this.#shell.stdin.end();
    await once(this.#shell, 'exit');
  }
}

async function onLink<T>(
  args: ConstructorParameters<typeof Link>,
  measure: (link: Link) => Promise<T>,
): Promise<T> {
  const link = new Link(...args);
  await link.untilKeys(0);
  return measure(link).finally(() => link.close());
}

/** A key is typed every 500 ms for four seconds, whether or not the last one has been shown. */
async function keyToPaint(link: Link): Promise<number> {
  const times = [];
  for (let count = 1; count <= 8; count++) {
    await sleep(500);
    link.type('k');
    times.push(link.untilKeys(count));
  }
  return median(await Promise.all(times));
}

/** It includes a Ctrl-S of two seconds, which does nothing to an app in raw mode. */
async function longestPause(link: Link): Promise<number> {
  for (const keys of ['k', '\x13', '\x11']) {
    link.type(keys);
    await sleep(2000);
  }
  link.type('q');
  while (!existsSync(REPORT) || readFileSync(REPORT).length === 0) await sleep(10);
  return Number(readFileSync(REPORT));
}

async function framesForKeys(link: Link): Promise<number> {
  await sleep(500);
  link.type('k'.repeat(100));
  await link.untilKeys(100);
  return new Set(link.shown.match(/[\u0101-\u0164]/g)).size;
}

/** How many frames are shown for 120 keys, at 60 a second. */
async function framesArriving(link: Link): Promise<number> {
  await sleep(500);
  const start = performance.now();
  for (let count = 1; count <= 120; count++) {
    link.type('k');
    await sleep(start + (count * 1000) / 60 - performance.now());
  }
  await link.untilKeys(120);
  return new Set(link.shown.match(/[\u0101-\u0178]/g)).size;
}

export async function reportLink(others: string[]): Promise<void> {
  const contenders = {
    nonBlocking: nonBlocking(),
    ...Object.fromEntries(others.map((name) => [name, commandOf(name)])),
  };
  heading(
    'At 50 KB/s',
    'Key to paint, ms',
    'With 16 KB frames',
    'Longest pause, ms',
    'Frames for 100 keys',
    'Of 120 frames on a fast link',
  );
  for (const [name, command] of Object.entries(contenders)) {
    const figures = [
      await onLink([command, 'link', SLOW], keyToPaint),
      await onLink([command, 'large', SLOW], keyToPaint),
      await onLink([command, 'link', SLOW], longestPause),
      await onLink([command, 'keys', SLOW], framesForKeys),
      await onLink([command, 'keys', 1e9], framesArriving),
    ];
    row(name, ...figures.map(figure));
  }
}
