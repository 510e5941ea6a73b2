// Puts updates off while the terminal is behind. Behind ssh a write succeeds long before the terminal
// sees it, so frames carry a mark every 2 KB: a query that the terminal answers when it gets there.
import { native } from '../../native/load.js';
import { awaitReplies } from '../input/await-reply.js';
import { isStdinRead } from '../input/stdin.js';
import type { ScreenState } from '../state.js';
import type { Delay } from './painter.js';

const ANSWER = /\x1b\[\?[\d;]*c/;
const [ASK_POSITION, POSITION] = ['\x1b[6n', /\x1b\[\d+;\d+R/];
/** How many marks may be unanswered. A link that is fast but long needs more than the least. */
const [LEAST_WINDOW, MOST_WINDOW] = [2, 512];
/** An answer that takes this much longer than the quickest has waited in a queue. */
const QUEUED_MS = 50;
const [FIRST_PATIENCE_MS, PATIENCE_MS] = [500, 1000];
const [LEAST_POLL_MS, MOST_POLL_MS] = [2, 50];

export class TerminalDelay implements Delay {
  /** When each unanswered mark was sent, oldest first. */
  #sentAt: number[] = [];
  /** Each stops expecting an answer. They include those for marks that were given up. */
  #cancels: (() => void)[] = [];
  #window = LEAST_WINDOW;
  #quickest = Infinity;
  #heardAt = -Infinity;
  #patience = FIRST_PATIENCE_MS;
  /** The terminal has never answered, and has had time to. */
  #isSilent = false;

  constructor(private readonly screen: ScreenState) {
    screen.events.on('leave', () => this.#awaitAnswers());
  }

  /** A tty that edits lines would hold the answers back, and another reader would take them. */
  get wantsMarks(): boolean {
    return !this.#isSilent && !this.screen.modes.cooked && !isStdinRead();
  }

  remaining(): number {
    const { buffer } = this.screen.input;
    if (!this.wantsMarks || buffer.ended) return 0;
    if (this.#cancels.length > 0) {
      const { arrivedAt } = buffer;
      buffer.catchUp();
      if (buffer.arrivedAt !== arrivedAt && buffer.hasLookahead) this.screen.events.emit('wake');
    }
    const [oldest] = this.#sentAt;
    if (oldest === undefined || this.#sentAt.length < this.#window) return 0;
    // A mark cannot be answered before it has been written.
    if (native.sendMore()) this.#heardAt = performance.now();
    const waited = performance.now() - Math.max(oldest, this.#heardAt);
    if (waited < this.#patience) return Math.min(Math.max(waited / 8, LEAST_POLL_MS), MOST_POLL_MS);
    // Answers can be lost, as when Ctrl-C discards the input.
    this.#sentAt = [];
    this.#isSilent = this.#quickest === Infinity;
    this.#patience *= 2;
    this.#tellHandlers();
    return 0;
  }

  afterUpdate(): void {
    const count = native.takeNewMarks();
    if (count === 0) return;
    const timeout = this.#quickest === Infinity ? FIRST_PATIENCE_MS : Infinity;
    for (let mark = 0; mark < count; mark++) {
      this.#sentAt.push(performance.now());
      this.#cancels.push(this.screen.replies.add(ANSWER, timeout, () => this.#onAnswer()));
    }
    this.#tellHandlers();
  }

  #onAnswer(): void {
    const isLimited = 2 * this.#sentAt.length > this.#window;
    this.#heardAt = performance.now();
    const roundTrip = this.#heardAt - (this.#sentAt.shift() ?? this.#heardAt - this.#patience);
    this.#quickest = Math.min(this.#quickest, roundTrip);
    const change = roundTrip > this.#quickest + QUEUED_MS ? -1 : Number(isLimited);
    this.#window = Math.min(Math.max(this.#window + change, LEAST_WINDOW), MOST_WINDOW);
    this.#patience = PATIENCE_MS + this.#quickest;
    this.#isSilent = false;
    this.#cancels.shift();
    this.#tellHandlers();
  }

  get #isOwedAnswers(): boolean {
    return this.#cancels.length > 0 && !this.#isSilent;
  }

  get #lastPatience(): number {
    return Math.min(this.#patience, 2 * PATIENCE_MS);
  }

  /** A signal handler waits for the answers too, before it gives the terminal to the shell. */
  #tellHandlers(): void {
    native.setMarksWait(this.#isOwedAnswers ? this.#lastPatience : 0);
  }

  /** Some answers may be lost, so this waits for the reply to one last query of another kind. */
  #awaitAnswers(): void {
    const { screen } = this;
    if (this.#isOwedAnswers && !screen.modes.cooked) screen.input.buffer.catchUp();
    if (this.#isOwedAnswers && !screen.modes.cooked) {
      let isOver = false;
      screen.replies.add(POSITION, PATIENCE_MS, () => {
        isOver = true;
        for (const cancel of this.#cancels) cancel();
      });
      screen.setup.terminal.write(ASK_POSITION);
      native.drainOutput();
      this.#heardAt = performance.now();
      awaitReplies(screen, () =>
        isOver ? 0 : this.#heardAt + this.#lastPatience - performance.now(),
      );
    }
    [this.#sentAt, this.#cancels] = [[], []];
    this.#tellHandlers();
  }
}
