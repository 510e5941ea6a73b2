// Acts on an app's output in order: follows its modes, answers its queries and draws the rest.
import type { Bytes } from '../native/types.js';
import { realNow } from './clock.js';
import { Mode, TerminalModes } from './modes.js';
import { answerTo, type TerminalFacts } from './queries.js';
import { type Sequence, SequenceJoiner, sequencesIn } from './sequences.js';

/** As on a real terminal, an update that is never ended does not hide the screen for ever. */
const MAX_UPDATE_MS = 2000;
const [PUSH_TITLE, POP_TITLE, ICON_ONLY] = [22, 23, 1];
const TITLE_STACK_SIZE = 10;
/** The emulator would take these for the start of an OSC, and lose the text after them. */
const LINUX_PALETTE = ['ESC ]R', 'ESC ]P'];
const KITTY_KEYS = ['CSI >u', 'CSI <u', 'CSI =u', 'CSI ?u'];

/** A screen that is drawn from bytes. */
export interface Display {
  write(bytes: Bytes): void;
  /** Until `release`, reads show the screen as it is now. */
  hold(): void;
  release(): void;
}

export interface ParserHost {
  facts(): Omit<TerminalFacts, 'kittyFlags'>;
  knowsKittyKeys(): boolean;
  answer(bytes: Bytes): void;
}

export class OutputParser {
  readonly modes = new TerminalModes();
  title: string | null = null;
  clipboard: string | null = null;
  /** Under `openTerminal` there is none, because the screen is curses's own record. */
  display: Display | undefined;
  readonly #joiner = new SequenceJoiner();
  readonly #titles: (string | null)[] = [];
  #releaseAt = Infinity;

  constructor(private readonly host: ParserHost) {}

  get isUpdating(): boolean {
    return this.modes.has(Mode.SYNCHRONIZED_UPDATE);
  }

  parse(piece: Bytes): void {
    const bytes = this.#joiner.add(piece);
    let drawn = 0;
    // The screen is held only if the update is still open when it is drawn, which is seldom.
    let updateStart: number | undefined;
    const drawUpTo = (end: number): void => {
      if (updateStart !== undefined) {
        this.display?.write(bytes.slice(drawn, updateStart));
        this.display?.hold();
        this.#releaseAt = realNow() + MAX_UPDATE_MS;
        [drawn, updateStart] = [updateStart, undefined];
      }
      this.display?.write(bytes.slice(drawn, end));
    };
    for (const sequence of sequencesIn(bytes)) {
      if (KITTY_KEYS.includes(sequence.name) && !this.host.knowsKittyKeys()) continue;
      const wasUpdating = this.isUpdating;
      this.modes.follow(sequence);
      this.#followTexts(sequence);
      if (this.isUpdating !== wasUpdating) {
        updateStart = wasUpdating ? undefined : sequence.start;
        this.release();
      }
      const answer = answerTo(sequence);
      if (!answer && !LINUX_PALETTE.includes(sequence.name)) continue;
      drawUpTo(sequence.start);
      drawn = sequence.end;
      if (answer)
        this.host.answer(answer({ ...this.host.facts(), kittyFlags: this.modes.kittyFlags }));
    }
    drawUpTo(bytes.length);
  }

  /** Shows the screen as it is, even in the middle of an update. */
  release(): void {
    this.display?.release();
    this.#releaseAt = Infinity;
  }

  get isUpdateOverdue(): boolean {
    return realNow() >= this.#releaseAt;
  }

  #followTexts({ name, numbers: [action, which], text }: Sequence): void {
    if (name === 'OSC 0' || name === 'OSC 2') {
      this.title = Buffer.from(text, 'latin1').toString();
    } else if (name === 'OSC 52') {
      const data = text.slice(text.indexOf(';') + 1);
      if (data !== '?') this.clipboard = Buffer.from(data, 'base64').toString();
    } else if (name === 'CSI t' && which !== ICON_ONLY) {
      if (action === PUSH_TITLE && this.#titles.push(this.title) > TITLE_STACK_SIZE)
        this.#titles.shift();
      if (action === POP_TITLE && this.#titles.length > 0) this.title = this.#titles.pop() ?? null;
    }
  }
}
