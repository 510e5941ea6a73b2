// The latest output of a terminal, as text and as an asciicast.
import type { Bytes } from '../native/types.js';
import { realNow } from './clock.js';
import type { Setup } from './setup.js';

const MAX_BYTES = 16 << 20;
const GROWTH = 16;

/** Output within this time is one event, so that a program cannot make events without limit. */
const EVENT_MS = 10;

/** The output from `offset` to the next event's, which came while the terminal had this size. */
interface LogEvent {
  time: number;
  offset: number;
  rows: number;
  cols: number;
}

export class OutputLog {
  readonly #began = realNow();
  readonly #setup: Setup;
  readonly #events: LogEvent[] = [];
  /** It grows up to the limit, and then the newest bytes overwrite the oldest. */
  #ring = Buffer.allocUnsafeSlow(MAX_BYTES / GROWTH ** 3);
  /** How many bytes have ever been added. Offsets count from the first of these. */
  #total = 0;

  /** The size in `setup` is the terminal's current one. */
  constructor(setup: Setup) {
    this.#setup = setup;
    this.startEvent();
  }

  /** Call it after a resize. */
  startEvent(): void {
    const { rows, cols } = this.#setup;
    this.#events.push({ time: realNow(), offset: this.#total, rows, cols });
    while ((this.#events[1]?.offset ?? Infinity) < this.#total - MAX_BYTES) this.#events.shift();
  }

  /** `bytes` must be shorter than the limit. */
  add(bytes: Bytes): void {
    if (realNow() >= (this.#events.at(-1)?.time ?? 0) + EVENT_MS) this.startEvent();
    while (this.#total + bytes.length > this.#ring.length && this.#ring.length < MAX_BYTES) {
      const larger = Buffer.allocUnsafeSlow(this.#ring.length * GROWTH);
      this.#ring.copy(larger, 0, 0, this.#total);
      this.#ring = larger;
    }
    const written = this.#ring.write(bytes, this.#total % this.#ring.length, 'latin1');
    this.#ring.write(bytes.slice(written), 0, 'latin1');
    this.#total += bytes.length;
  }

  /** The offset of the oldest byte that is kept and begins a character. */
  get #start(): number {
    if (this.#total <= MAX_BYTES) return 0;
    const oldest = this.#total - MAX_BYTES;
    const first = this.#slice(oldest, oldest + 4).findIndex((byte) => (byte & 0xc0) !== 0x80);
    return oldest + Math.max(first, 0);
  }

  #slice(start: number, end: number): Buffer {
    const from = start % this.#ring.length;
    const head = this.#ring.subarray(from, from + end - start);
    return Buffer.concat([head, this.#ring.subarray(0, end - start - head.length)]);
  }

  text(): string {
    return this.#slice(this.#start, this.#total).toString();
  }

  /** Version 2 of asciinema's format: a header, and then a line for each output or resize. */
  asciicast(): string {
    const start = this.#start;
    const events = this.#events.filter((_, n, all) => (all[n + 1]?.offset ?? Infinity) >= start);
    const { rows, cols } = events[0] ?? this.#setup;
    const lines: unknown[] = [
      { version: 2, width: cols, height: rows, env: { TERM: this.#setup.term } },
    ];
    // A character may be split between two events.
    const decoder = new (process.getBuiltinModule('node:string_decoder').StringDecoder)();
    let lastSize = `${cols}x${rows}`;
    events.forEach((event, n) => {
      const seconds = Math.round(event.time - this.#began) / 1000;
      const size = `${event.cols}x${event.rows}`;
      if (size !== lastSize) lines.push([seconds, 'r', size]);
      lastSize = size;
      const bytes = this.#slice(
        Math.max(event.offset, start),
        events[n + 1]?.offset ?? this.#total,
      );
      const text = decoder.write(bytes);
      if (text !== '') lines.push([seconds, 'o', text]);
    });
    return lines.map((line) => `${JSON.stringify(line)}\n`).join('');
  }
}
