// Puts updates off while the application works through input that is already waiting.
import type { InputBuffer } from '../input/buffer.js';
import type { Delay } from './painter.js';

/** A key that is held down still shows motion this often. */
const LONGEST_MS = 75;
const POLL_MS = 2;

export class InputDelay implements Delay {
  #takenAtUpdate = 0;
  #since: number | undefined;

  constructor(private readonly buffer: InputBuffer) {}

  remaining(): number {
    // Input that the application is not reading is no reason to wait.
    if (this.buffer.taken === this.#takenAtUpdate || !this.buffer.hasMore) return 0;
    this.#since ??= performance.now();
    return performance.now() < this.#since + LONGEST_MS ? POLL_MS : 0;
  }

  afterUpdate(wasSent: boolean): void {
    if (wasSent) [this.#takenAtUpdate, this.#since] = [this.buffer.taken, undefined];
  }
}
