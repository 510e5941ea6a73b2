// The work that every JavaScript contender does. curses.c and python_curses.py spell out the same.
// A contender is run as `PROGRAM WORKLOAD FRAMES`, and prints "MICROSECONDS PEAK_KIB" on stderr.
import { readFileSync, writeFileSync, writeSync } from 'node:fs';
import { createRequire } from 'node:module';

export const [ROWS, COLS] = [Number(process.env.LINES), Number(process.env.COLUMNS)];
export const [workload = '', frames = '0'] = process.argv.slice(2);
export const COLORS = 7;
export const GRID_COLS = 100;

const POOL_SIZE = 64;
const WORDS = ['世界', 'héllo', '漢字テスト', 'naïve', '한국어', 'façade', '日本語の文章'];
const pool = (make: (n: number) => string): string[] =>
  Array.from({ length: POOL_SIZE }, (_, n) => make(n));
const letters = (n: number, length: number): string =>
  String.fromCharCode(
    ...Array.from({ length }, (_, k) => 97 + ((n * 7 + k * (n + 1) + (k >> 2) * (n >> 3)) % 26)),
  );
export const SPANS = pool((n) => letters(n, 24));
export const LOG_LINES = pool((n) => letters(n, 100));
const PAGE_LINES = pool(
  (n) =>
    `${n} ${Array.from({ length: 15 }, (_, k) => WORDS[(n + k * (1 + (n >> 3))) % WORDS.length]).join(' ')}`,
);
export const pick = (texts: string[], n: number): string => texts[n % POOL_SIZE] as string;

export interface Surface {
  /** `color` is from 1 to 7, or 0 for none. */
  text: (y: number, x: number, text: string, color: number, bold: boolean) => void;
  cell: (y: number, x: number, code: number, color: number) => void;
  erase: () => void;
  /** Scrolls up and writes the last row. Without it, every row is written again. */
  log?: (line: string) => void;
  present: () => unknown;
}

export const cellCode = (y: number, x: number, frame: number): number =>
  33 + ((x * (y + 1) + frame * 7 + y) % 94);
export const cellColor = (y: number, x: number, frame: number): number =>
  1 + ((x + y + frame) % COLORS);

/** 0xRRGGBB. The frames share about 51,000 colours, or with `fresh` no two share any for long. */
export const shadeOf = (y: number, x: number, frame: number, fresh: boolean): number =>
  (((x + frame * 3) & 255) << 16) |
  (((y * 5 + (frame & 3)) & 255) << 8) |
  (fresh ? frame & 255 : 128);

const USERS = ['root', 'www-data', 'postgres', 'nobody'];
export const userOf = (y: number): string => USERS[y % USERS.length] as string;
/** What a row of the process table is computed from. It changes once in 16 frames. */
export const loadOf = (y: number, frame: number): number => ((frame + y) >> 4) * 37 + y * 101;
/** One row of the grid changes in each frame. */
export const gridVersion = (y: number, frame: number): number =>
  Math.floor((frame + y) / (ROWS - 1));

export const DRAW: Record<string, (surface: Surface, frame: number) => void> = {
  dashboard(surface, frame) {
    const perRow = Math.floor(COLS / 25);
    for (let k = 0; k < (ROWS - 1) * perRow; k++) {
      const version = Math.floor((frame + k) / 10);
      surface.text(
        Math.floor(k / perRow),
        (k % perRow) * 25,
        pick(SPANS, k * 7 + version),
        1 + ((k + version) % COLORS),
        k % 3 === 0,
      );
    }
  },
  cells(surface, frame) {
    for (let y = 0; y < ROWS; y++) {
      for (let x = 0; x < COLS; x++)
        surface.cell(y, x, cellCode(y, x, frame), cellColor(y, x, frame));
    }
  },
  table(surface, frame) {
    const right = (value: number, width: number, decimals = 0): string =>
      (decimals ? value.toFixed(decimals) : String(value)).padStart(width);
    for (let y = 0; y < ROWS - 1; y++) {
      const load = loadOf(y, frame);
      const shares = `${right((load % 1000) / 10, 5, 1)} ${right((load % 333) / 7, 5, 1)}`;
      const line = `${right(1000 + y * 37, 6)} ${userOf(y).padEnd(8)} ${shares} ${right(load * 13, 9)} ${pick(SPANS, y)}`;
      surface.text(y, 0, line, 1 + (y % COLORS), false);
    }
  },
  grid(surface, frame) {
    for (let y = 0; y < ROWS - 1; y++) {
      const version = gridVersion(y, frame);
      for (let x = 0; x < GRID_COLS; x++)
        surface.cell(y, x, cellCode(y, x, version), cellColor(y, x, version));
    }
  },
  log(surface, frame) {
    if (surface.log) return surface.log(pick(LOG_LINES, frame));
    for (let y = 0; y < ROWS; y++) surface.text(y, 0, pick(LOG_LINES, frame + y), 0, false);
  },
  page(surface, frame) {
    surface.erase();
    for (let y = 0; y < ROWS - 1; y++)
      surface.text(y, 0, pick(PAGE_LINES, y * 5 + frame * (y + 1)), 0, false);
  },
};

/** What the workloads on a slow link show. The last row has a letter for the latest key. */
export const scene = { frame: 0, keys: 0 };
export const FIRST_LETTER = 0x100;

/** Every frame changes 72 spans, which is 3 KB, or for `large` all 392 of the dashboard. */
DRAW.link =
  DRAW.large =
  DRAW.keys =
    (surface) => {
      for (let k = 0; k < (workload === 'large' ? 392 : 72); k++) {
        const color = 1 + ((k + scene.frame) % COLORS);
        surface.text(k >> 3, (k % 8) * 25, pick(SPANS, k * 7 + scene.frame), color, k % 3 === 0);
      }
      surface.text(ROWS - 1, 0, String.fromCharCode(FIRST_LETTER + scene.keys), 0, false);
    };

/**
 * `keys` paints a frame for each key, and the others paint 60 a second. Returns the function to call
 * for a key. At `q` it reports the longest pause of the event loop.
 */
export function runScene(paint: () => unknown): (key: string) => void {
  let [longest, lastTick] = [0, Infinity];
  setInterval(() => {
    if (scene.keys > 0) longest = Math.max(longest, performance.now() - lastTick);
    lastTick = performance.now();
  }, 1);
  const paintNext = (): unknown => (scene.frame++, paint());
  if (workload !== 'keys') setInterval(paintNext, 1000 / 60);
  paint();
  return (key) => {
    if (key === 'q') writeFileSync(process.env.REPORT ?? '', `${longest}`);
    scene.keys++;
    if (workload === 'keys') paintNext();
  };
}

export const isScene = ['link', 'large', 'keys'].includes(workload);

export function report(microseconds: number): void {
  const peak = /VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))?.[1];
  writeSync(2, `${microseconds} ${peak}\n`);
}

/** Times the frames after as many again of warming up. */
export async function measure(frame: (n: number) => unknown): Promise<void> {
  const count = Number(frames);
  let start = 0;
  for (let n = 0; n < 2 * count; n++) {
    if (n === count) start = performance.now();
    const pending = frame(n);
    if (pending instanceof Promise) await pending;
  }
  report(((performance.now() - start) * 1000) / count);
}

export function measureDrawing(surface: Surface): Promise<void> {
  const draw = DRAW[workload] as (typeof DRAW)[string];
  return measure((frame) => {
    draw(surface, frame);
    return surface.present();
  });
}

/** The peers are installed for the benchmark alone, in the folder that PEERS names. */
export const requirePeer = createRequire(`${process.env.PEERS ?? ''}/`);
