// The latest output of a terminal.
import type { Bytes } from '../native/types.js';

const MAX_BYTES = 16 << 20;
const GROWTH = 16;

export class OutputLog {
  /** It grows up to the limit, and then the newest bytes overwrite the oldest. */
  #ring = Buffer.allocUnsafeSlow(MAX_BYTES / GROWTH ** 3);
  /** How many bytes have ever been added. Offsets count from the first of these. */
  #total = 0;

  /** `bytes` must be shorter than the limit. */
  add(bytes: Bytes): void {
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
}
