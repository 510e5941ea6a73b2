// The line editor of getstr and of cooked mode. ncurses's own would wait where no signal listener
// can run, and stops at 2,047 characters.
import { native } from '../../native/load.js';
import { WindowState } from '../../core/screen.js';
import { ERR } from '../../core/status.js';
import { KEY_BACKSPACE, KEY_DOWN, KEY_ENTER, KEY_LEFT, KEY_RESIZE } from '../constants/keys.js';
import { keyByKey, waitForKey } from './wait.js';

const NEWLINE = 10;
const RETURN = 13;
const SPACE = 32;
const ENDS_LINE = [NEWLINE, RETURN, -KEY_DOWN, -KEY_ENTER];

/** What has been typed, and its echo. */
class TypedLine {
  readonly characters: string[] = [];
  #y: number;
  readonly #x: number;

  constructor(
    private readonly win: WindowState,
    private readonly echoes: boolean,
  ) {
    [this.#y, this.#x] = [native.getcury(win.id), native.getcurx(win.id)];
  }

  append(character: string): void {
    this.characters.push(character);
    if (!this.echoes) return;
    const { id } = this.win;
    const [y, x] = [native.getcury(id), native.getcurx(id)];
    if (native.waddstr(id, character) === ERR) {
      native.waddch(id, SPACE);
      this.eraseLast();
      return;
    }
    const scrolled = native.getcury(id) === y && native.getcurx(id) < x;
    if (scrolled) this.#y = Math.max(this.#y - 1, 0);
    native.wrefresh(id);
  }

  eraseLast(): void {
    if (this.characters.pop() === undefined || !this.echoes) return;
    const { id } = this.win;
    const offset = (): number => native.getcury(id) * native.getmaxx(id) + native.getcurx(id);
    const oldEnd = offset();
    native.wmove(id, this.#y, this.#x);
    native.waddstr(id, this.characters.join(''));
    const [y, x] = [native.getcury(id), native.getcurx(id)];
    native.waddstr(id, ' '.repeat(Math.max(oldEnd - offset(), 0)));
    native.wmove(id, y, x);
  }

  /** Leaves the cursor at the start of the next row. */
  finish(entered: boolean): void {
    const { id } = this.win;
    const lastRow = native.getmaxy(id) - 1;
    const scrolls = native.getcury(id) === lastRow && native.is_scrollok(id);
    if (entered && this.echoes && scrolls) native.wechochar(id, NEWLINE);
    native.wmove(id, Math.min(native.getcury(id) + 1, lastRow), 0);
    native.wrefresh(id);
  }
}

export interface Line {
  text: string;
  /** False if the read failed before Enter. */
  entered: boolean;
}

function edit(fn: string, win: WindowState, limit: number): Line {
  const { screen } = win;
  const terminal = screen.setup.terminal.id;
  const erases = [native.erasechar(terminal), -KEY_LEFT, -KEY_BACKSPACE];
  const kills = native.killchar(terminal);
  const line = new TypedLine(win, screen.modes.echo);
  let resized = false;
  let key = waitForKey(fn, win, true);
  for (; key !== ERR && !ENDS_LINE.includes(key); key = waitForKey(fn, win, true)) {
    if (key === -KEY_RESIZE) resized = true;
    else if (erases.includes(key)) line.eraseLast();
    else if (key === kills) while (line.characters.length > 0) line.eraseLast();
    else if (key < 0 || line.characters.length >= limit) native.beep();
    else line.append(String.fromCodePoint(key));
  }
  // A resize does not cost the user what they have typed; the next read reports it.
  screen.resized ||= resized;
  if (win.id !== 0) line.finish(key !== ERR);
  return { text: line.characters.join(''), entered: key !== ERR };
}

/** Reads and edits a line of at most `limit` code points. */
export function readLine(fn: string, win: WindowState, limit: number): Line {
  const { screen } = win;
  native.noecho();
  try {
    return keyByKey(screen, () => edit(fn, win, limit));
  } finally {
    if (screen.id !== 0 && screen.modes.echo) native.echo();
  }
}
