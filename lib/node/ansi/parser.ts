// Splits what a program prints into text, controls and escape sequences, as a terminal does. The
// output may arrive in pieces that end anywhere.

/** What a piece of output means. The comments describe the parser's `count` for that token. */
export const enum Token {
  /** The piece that was fed is used up. */
  END,
  /** Characters to draw. 1 if they are all ASCII. */
  TEXT,
  NEWLINE,
  TAB,
  BACKSPACE,
  /** An SGR sequence. */
  STYLE,
  /** The start or end of a hyperlink. */
  LINK,
  /** The column, from 0. A carriage return is one of these. */
  MOVE_TO_COLUMN,
  /** The columns to the right, or negated to the left. */
  MOVE_ACROSS,
  /** The rows down, or negated up. */
  MOVE_DOWN,
  /** The same, and the cursor also goes to the first column. */
  MOVE_TO_LINE,
  SAVE_CURSOR,
  RESTORE_CURSOR,
  /** An `Erase`. */
  ERASE_IN_LINE,
  /** The number of columns. */
  ERASE_COLUMNS,
  ERASE_DOWN,
  /** A bell, or any other whole sequence. */
  OTHER,
}

export const enum Erase {
  TO_END,
  TO_START,
  ALL,
}

const enum State {
  TEXT,
  ESCAPE,
  CSI,
  /** In a sequence that carries a string, such as a title. */
  COMMAND,
  /** After an ESC in such a string. */
  COMMAND_ESCAPE,
}

/** No more than this many characters of an unfinished sequence are kept. A longer one is dropped. */
const MAX_UNFINISHED = 1 << 20;
/** The same for a sequence that carries no string. */
const MAX_CSI = 1024;
/** A program asks for a distance such as 9999 to reach the edge, which some lines do not have. */
const MAX_COUNT = 1024;

const ESC = '\x1b';
const STRING_END = '\x1b\\';
const ASCII = /[ -~]*/y;
const PRINTABLE = /[^\0-\x1f\x7f-\x9f]*/y;
const COMMAND_TEXT = /[^\x07\x18\x1a\x1b\x9c]*/y;
const PLAIN_CSI = /^\x1b\[[\d:;]*[@-~]$/;

function endOf(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  pattern.test(text);
  return pattern.lastIndex;
}

export class AnsiParser {
  /** The characters of the latest token. */
  value = '';
  count = 0;
  #text = '';
  #at = 0;
  #state = State.TEXT;
  #unfinished = '';
  #isTooLong = false;
  /** The character after ESC, which says what kind of sequence it is. */
  #opener = '';

  /** Gives the parser the next piece, once `next` has returned `Token.END`. */
  feed(text: string): this {
    this.#text = text;
    this.#at = 0;
    return this;
  }

  /** The part of the piece that has not been read. */
  get rest(): string {
    return this.#text.slice(this.#at);
  }

  get isInSequence(): boolean {
    return this.#state !== State.TEXT;
  }

  /** Returns the start of a sequence whose end has not come, and forgets it. */
  takeUnfinished(): string {
    const start = this.isInSequence && !this.#isTooLong ? this.#unfinished : '';
    const escape = this.#state === State.COMMAND_ESCAPE ? ESC : '';
    this.#state = State.TEXT;
    return start + escape;
  }

  next(): Token {
    while (this.#at < this.#text.length) {
      const token = this.#state === State.TEXT ? this.#readText() : this.#readSequence();
      if (token !== undefined) return token;
    }
    if (this.#unfinished.length > MAX_UNFINISHED) {
      this.#unfinished = this.#unfinished.slice(0, 2);
      this.#isTooLong = true;
    }
    return Token.END;
  }

  #readText(): Token | undefined {
    const text = this.#text;
    const start = this.#at;
    const code = text.charCodeAt(start);
    if (code === 0x1b && this.#readWholeSgr()) return Token.STYLE;
    if (code < 0x20 || (code >= 0x7f && code < 0xa0)) return this.#control(text.charAt(this.#at++));
    const asciiEnd = endOf(ASCII, text, start);
    const isAscii = asciiEnd === text.length || text.charCodeAt(asciiEnd) < 0xa0;
    this.#at = isAscii ? asciiEnd : endOf(PRINTABLE, text, asciiEnd);
    this.value = text.slice(start, this.#at);
    // Half of a surrogate pair must not find its other half beyond a sequence.
    if (!isAscii) this.value = this.value.toWellFormed();
    this.count = Number(isAscii);
    return Token.TEXT;
  }

  /** Nearly all sequences are these, so they are not read one character at a time. */
  #readWholeSgr(): boolean {
    const text = this.#text;
    const start = this.#at;
    if (start + 2 >= text.length || text.charCodeAt(start + 1) !== 0x5b) return false;
    let at = start + 2;
    while (at + 1 < text.length && (text.charCodeAt(at) - 0x30) >>> 0 < 12) at++;
    if (text.charCodeAt(at) !== 0x6d) return false;
    this.value = text.slice(start, (this.#at = at + 1));
    return true;
  }

  /** A control takes effect also in the middle of a sequence. */
  #control(character: string): Token | undefined {
    this.value = character;
    switch (character) {
      case '\n':
        return Token.NEWLINE;
      case '\r':
        return this.#counted(Token.MOVE_TO_COLUMN, 0);
      case '\t':
        return Token.TAB;
      case '\b':
        return Token.BACKSPACE;
      case '\x07':
        return Token.OTHER;
      case '\x18':
      case '\x1a':
        this.#state = State.TEXT;
        break;
      case ESC:
        this.#beginEscape();
    }
    return undefined;
  }

  #beginEscape(): void {
    this.#state = State.ESCAPE;
    this.#unfinished = ESC;
    this.#isTooLong = false;
  }

  #readSequence(): Token | undefined {
    if (this.#state === State.COMMAND) return this.#readCommand();
    const character = this.#text.charAt(this.#at++);
    if (this.#state === State.COMMAND_ESCAPE) return this.#afterEscapeInCommand(character);
    if (character < ' ' || character === '\x7f') return this.#control(character);
    if (character > '~') {
      // No sequence has such a character, so it is kept as text.
      this.#at--;
      this.#state = State.TEXT;
      return undefined;
    }
    const isFirst = this.#unfinished.length === 1;
    if (isFirst) this.#opener = character;
    if (this.#unfinished.length < MAX_CSI) this.#unfinished += character;
    else this.#isTooLong = true;
    if (isFirst && character === '[') this.#state = State.CSI;
    else if (isFirst && ']PX^_k'.includes(character)) this.#state = State.COMMAND;
    else if (character >= (this.#state === State.CSI ? '@' : '0')) return this.#finish('');
    return undefined;
  }

  #readCommand(): Token | undefined {
    const start = this.#at;
    this.#at = endOf(COMMAND_TEXT, this.#text, start);
    this.#unfinished += this.#text.slice(start, this.#at);
    if (this.#at === this.#text.length) return undefined;
    const character = this.#text.charAt(this.#at++);
    if (character === ESC) this.#state = State.COMMAND_ESCAPE;
    else if (character === '\x9c') return this.#finish(STRING_END);
    else if (character !== '\x07') this.#state = State.TEXT;
    else if (this.#opener === ']') return this.#finish(character);
    else this.#unfinished += character;
    return undefined;
  }

  #afterEscapeInCommand(character: string): Token | undefined {
    // This is how a program has tmux pass a sequence on to the terminal.
    if (character === ESC && this.#opener === 'P') {
      this.#unfinished += ESC + ESC;
      this.#state = State.COMMAND;
      return undefined;
    }
    const token = this.#finish(STRING_END);
    if (character !== '\\') {
      this.#at--;
      this.#beginEscape();
    }
    return token;
  }

  #finish(end: string): Token | undefined {
    const sequence = (this.value = this.#unfinished + end);
    this.#state = State.TEXT;
    this.#unfinished = '';
    if (this.#isTooLong) return undefined;
    if (PLAIN_CSI.test(sequence)) return this.#meaningOfCsi(sequence);
    if (sequence === '\x1b7') return Token.SAVE_CURSOR;
    if (sequence === '\x1b8') return Token.RESTORE_CURSOR;
    if (sequence === '\x1bM') return this.#counted(Token.MOVE_DOWN, -1);
    return sequence.startsWith('\x1b]8;') ? Token.LINK : Token.OTHER;
  }

  #meaningOfCsi(sequence: string): Token {
    const first = parseInt(sequence.slice(2), 10) || 0;
    const distance = Math.min(first || 1, MAX_COUNT);
    switch (sequence.at(-1)) {
      case 'm':
        return Token.STYLE;
      case 'A':
        return this.#counted(Token.MOVE_DOWN, -distance);
      case 'B':
        return this.#counted(Token.MOVE_DOWN, distance);
      case 'C':
      case 'a':
        return this.#counted(Token.MOVE_ACROSS, distance);
      case 'D':
        return this.#counted(Token.MOVE_ACROSS, -distance);
      case 'E':
        return this.#counted(Token.MOVE_TO_LINE, distance);
      case 'F':
        return this.#counted(Token.MOVE_TO_LINE, -distance);
      case 'G':
      case '`':
        return this.#counted(Token.MOVE_TO_COLUMN, distance - 1);
      case 'J':
        return first === 0 ? Token.ERASE_DOWN : Token.OTHER;
      case 'K':
        return first <= 2 ? this.#counted(Token.ERASE_IN_LINE, first) : Token.OTHER;
      case 'X':
        return this.#counted(Token.ERASE_COLUMNS, distance);
      case 's':
        return Token.SAVE_CURSOR;
      case 'u':
        return Token.RESTORE_CURSOR;
      default:
        return Token.OTHER;
    }
  }

  #counted(token: Token, count: number): Token {
    this.count = count;
    return token;
  }
}
