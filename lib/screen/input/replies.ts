// Takes the terminal's replies to queries out of the input, so that they are never read as keys.
import { native } from '../../native/load.js';
import type { Bytes } from '../../native/types.js';

/** A reply may come after its query has given up, and is dropped for this long. */
const LATE_REPLY_MS = 5000;

interface ExpectedReply {
  pattern: RegExp;
  use: (match: RegExpExecArray) => void;
  until: number;
}

export class ExpectedReplies {
  #replies: ExpectedReply[] = [];

  /** Calls `use` once, with the first input that matches. Returns a function that cancels this. */
  add(pattern: RegExp, timeoutMs: number, use: ExpectedReply['use']): () => void {
    const reply = { pattern, use, until: performance.now() + timeoutMs + LATE_REPLY_MS };
    this.#keep([...this.#replies, reply]);
    return () => this.#keep(this.#replies.filter((other) => other !== reply));
  }

  /** A reply that is on its way when the screen leaves must not reach the shell. */
  #keep(replies: ExpectedReply[]): void {
    this.#replies = replies;
    native.setOwesReply(replies.length > 0);
  }

  get any(): boolean {
    if (this.#replies.length === 0) return false;
    this.#keep(this.#replies.filter(({ until }) => performance.now() < until));
    return this.#replies.length > 0;
  }

  /** Returns the input without the replies that are in it. */
  takeFrom(input: Bytes): Bytes {
    let rest = input;
    for (const reply of this.#replies) {
      const match = reply.pattern.exec(rest);
      if (match === null) continue;
      this.#keep(this.#replies.filter((other) => other !== reply));
      rest = rest.slice(0, match.index) + rest.slice(match.index + match[0].length);
      reply.use(match);
    }
    return rest;
  }
}
