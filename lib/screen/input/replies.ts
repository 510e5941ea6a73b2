// Takes the terminal's replies to queries out of the input, so that they are never read as keys.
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
    this.#replies.push(reply);
    return () => {
      reply.until = 0;
    };
  }

  get any(): boolean {
    if (this.#replies.length === 0) return false;
    this.#replies = this.#replies.filter(({ until }) => performance.now() < until);
    return this.#replies.length > 0;
  }

  /** Returns the input without the replies that are in it. */
  takeFrom(input: Bytes): Bytes {
    let rest = input;
    for (const reply of this.#replies.splice(0)) {
      const match = reply.pattern.exec(rest);
      if (match === null) {
        this.#replies.push(reply);
        continue;
      }
      rest = rest.slice(0, match.index) + rest.slice(match.index + match[0].length);
      reply.use(match);
    }
    return rest;
  }
}
