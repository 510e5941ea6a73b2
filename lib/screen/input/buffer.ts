import { native } from '../../native/load.js';
import type { Bytes } from '../../native/types.js';
import type { ExpectedReplies } from './replies.js';

const READ_AHEAD_BYTES = 4096;

/** Input that has been read but is not yet a key. It starts with what the last screen left. */
export class InputBuffer {
  #bytes = native.takeUnreadInput();
  #abandonments = native.abandonments();
  /** Whether the latest read met the end of input. */
  ended = false;
  /** When the latest byte was read. */
  arrivedAt = 0;
  /** How many bytes and key codes have been put back in ncurses's own queue, which cannot be asked. */
  pushed = 0;
  /** Counts the bytes that have been taken. */
  taken = 0;

  constructor(private readonly replies: ExpectedReplies) {}

  /** Whether there are bytes that were read to tell a key from text, and are not yet taken. */
  get hasLookahead(): boolean {
    return this.#bytes !== '';
  }

  /** Whether any byte has come that is not yet taken. It reads nothing. */
  get hasMore(): boolean {
    return this.hasLookahead || native.isInputWaiting();
  }

  /**
   * The first `length` bytes, or as many as there are now. It reads no further, so that what is
   * typed ahead stays with the terminal for the shell or a child process.
   */
  peek(length: number): Bytes {
    while (this.#bytes.length < length && this.#read(length - this.#bytes.length));
    return this.#bytes.slice(0, length);
  }

  take(length: number): Bytes {
    const taken = this.#bytes.slice(0, length);
    this.#bytes = this.#bytes.slice(length);
    this.taken += taken.length;
    return taken;
  }

  putBack(bytes: Bytes): void {
    this.#bytes = bytes + this.#bytes;
  }

  /**
   * Drops what the user has abandoned. While a reply is expected, it also reads what has come, and
   * keeps the keys that came before the reply.
   */
  catchUp(): void {
    this.#dropAbandoned();
    if (this.replies.any) this.#read(READ_AHEAD_BYTES);
  }

  /** Leaves the input to the next screen. */
  handOn(): void {
    this.#dropAbandoned();
    native.keepUnreadInput(this.take(Infinity));
  }

  #dropAbandoned(): void {
    const count = native.abandonments();
    if (count !== this.#abandonments) [this.#abandonments, this.#bytes] = [count, ''];
  }

  #read(limit: number): boolean {
    const expectsReply = this.replies.any;
    const more = native.readInput(expectsReply ? Math.max(limit, READ_AHEAD_BYTES) : limit);
    this.ended = more === null;
    if (more === null || more === '') return false;
    // What has just been read was typed after the key that abandoned the rest.
    this.#dropAbandoned();
    this.#bytes = expectsReply ? this.replies.takeFrom(this.#bytes + more) : this.#bytes + more;
    this.arrivedAt = performance.now();
    return true;
  }
}
