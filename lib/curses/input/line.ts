// The line editor of getstr and of cooked mode. ncurses's own would wait where no signal listener
// can run, and stops at 2,047 characters.
import { native } from '../../native/load.js';
import { codePointOf } from '../../text/code-points.js';
import { ERR } from '../../core/status.js';
import { drawText, drawWideText } from '../../text/draw.js';
import { columnsOf } from '../../text/emoji.js';
import { refreshWindow } from '../../text/update.js';
import { WindowState } from '../../screen/state.js';
import {
  KEY_BACKSPACE,
  KEY_DOWN,
  KEY_ENTER,
  KEY_EOL,
  KEY_LEFT,
  KEY_RESIZE,
} from '../constants/keys.js';
import { keyByKey, waitForKey } from './wait.js';

const NEWLINE = 10;
const RETURN = 13;
const SPACE = 32;
const ENDS_LINE = [NEWLINE, RETURN, -KEY_DOWN, -KEY_ENTER];

const isMark = (character: string): boolean =>
  character > '\x9f' && columnsOf(codePointOf(character)) === 0;

/** What has been typed, and its echo. */
class TypedLine {
  readonly characters: string[] = [];
  #y: number;
  readonly #x: number;

  constructor(
    private readonly win: WindowState,
    private readonly echoes: boolean,
    /** The wide calls and the narrow ones draw a little differently, tabs for one. */
    private readonly wide: boolean,
  ) {
    [this.#y, this.#x] = [native.getcury(win.id), native.getcurx(win.id)];
  }

  /** What is echoed. A mark with nothing typed before it would join the prompt permanently. */
  #shown(): string[] {
    const first = this.characters.findIndex((character) => !isMark(character));
    return first < 0 ? [] : this.characters.slice(first);
  }

  #draw(character: string): number {
    const { win } = this;
    if (this.wide) return drawWideText(win, character);
    const code = codePointOf(character);
    return code > 0 && code < 0x80 ? native.waddch(win, code) : drawText(win, character);
  }

  /** Moving the cursor to where it is makes ncurses forget that it has just wrapped. */
  #clearWrapFlag(): [y: number, x: number] {
    const { id } = this.win;
    const [y, x] = [native.getcury(id), native.getcurx(id)];
    native.wmove(id, y, x);
    return [y, x];
  }

  append(character: string): void {
    this.characters.push(character);
    if (!this.echoes || (isMark(character) && this.#shown().length === 0)) return;
    const { id } = this.win;
    const [oldY, oldX] = [native.getcury(id), native.getcurx(id)];
    if (!this.wide && character > '\x7f') {
      // C echoes the first byte by itself, which marks the cell as changed. So does an empty array.
      native.waddchnstr(id, [], 1);
      refreshWindow(id);
    }
    const result = this.#draw(character);
    const [y, x] = this.#clearWrapFlag();
    if (result === ERR) {
      native.waddch(id, SPACE);
      this.eraseLast();
      return;
    }
    const advances = character !== '\b' && !isMark(character);
    const scrolled = advances && y === oldY && x <= oldX && native.is_scrollok(id);
    if (scrolled) this.#y = Math.max(this.#y - 1, 0);
    refreshWindow(id);
  }

  eraseLast(): void {
    if (this.characters.pop() === undefined || !this.echoes) return;
    const { id } = this.win;
    const offset = (): number => native.getcury(id) * native.getmaxx(id) + native.getcurx(id);
    const oldEnd = offset();
    native.wmove(id, this.#y, this.#x);
    if (this.wide) for (const character of this.#shown()) this.#draw(character);
    else drawText(this.win, this.#shown().join(''));
    const [y, x] = [native.getcury(id), native.getcurx(id)];
    for (let blanks = oldEnd - offset(); blanks > 0; blanks--) native.waddch(id, SPACE);
    native.wmove(id, y, x);
  }

  /** Leaves the cursor at the start of the next row. */
  finish(entered: boolean): void {
    const { id } = this.win;
    const lastRow = native.getmaxy(id) - 1;
    const scrolls = native.getcury(id) === lastRow && native.is_scrollok(id);
    if (entered && this.echoes && scrolls && native.waddch(id, NEWLINE) !== ERR) refreshWindow(id);
    native.wmove(id, Math.min(native.getcury(id) + 1, lastRow), 0);
    refreshWindow(id);
  }
}

/** A line read starts with this, before the keypad is switched, and on a pad too. */
export function refreshIfChanged({ id }: WindowState): void {
  if (native.hasChanged(id)) refreshWindow(id);
}

export interface Line {
  text: string;
  /** False if the read failed before Enter. */
  entered: boolean;
}

function edit(fn: string, win: WindowState, limit: number, wide: boolean): Line {
  const { screen } = win;
  const terminal = screen.setup.terminal.id;
  const erases = [native.erasechar(terminal), -KEY_LEFT, -KEY_BACKSPACE];
  const kills = [native.killchar(terminal), ...(wide ? [-KEY_EOL] : [])];
  const line = new TypedLine(win, screen.modes.echo, wide);
  refreshIfChanged(win);
  let resized = false;
  let key = waitForKey(fn, win, true);
  for (; key !== ERR && !ENDS_LINE.includes(key); key = waitForKey(fn, win, true)) {
    if (key === -KEY_RESIZE) resized = true;
    else if (erases.includes(key)) line.eraseLast();
    else if (kills.includes(key)) while (line.characters.length > 0) line.eraseLast();
    else if (key < 0 || line.characters.length >= limit) native.beep();
    else line.append(String.fromCodePoint(key));
  }
  // A resize does not cost the user what they have typed; the next read reports it.
  screen.resized ||= resized;
  if (win.id !== 0) line.finish(key !== ERR);
  return { text: line.characters.join(''), entered: key !== ERR };
}

/** Reads and edits a line of at most `limit` code points. */
export function readLine(fn: string, win: WindowState, limit: number, wide: boolean): Line {
  const { screen } = win;
  native.noecho();
  try {
    return keyByKey(screen, () => edit(fn, win, limit, wide));
  } finally {
    if (screen.id !== 0 && screen.modes.echo) native.echo();
  }
}
