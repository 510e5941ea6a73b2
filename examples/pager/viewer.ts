import { stripVTControlCharacters } from 'node:util';
import * as c from 'ncursesw';
import type { Document } from './document.js';

const MAX_LEFT = 30000;
const LABELS = ['Top', 'Bottom', 'Find', 'Next', 'Previous', 'Left', 'Right', 'Quit'];

export class Viewer {
  #top = 0;
  #left = 0;
  #pattern: RegExp | undefined;
  /** What has been typed after the slash, while the prompt is open. */
  #typed: string | undefined;
  #notice = '';

  constructor(
    private readonly title: string,
    private readonly document: Document,
  ) {
    LABELS.forEach((label, index) => c.slk_set(index + 1, label, 1));
    c.slk_noutrefresh();
  }

  get #pageRows(): number {
    return Math.max(c.LINES - 1, 1);
  }

  /** Gives false once the reader has quit. */
  handle(event: c.CursesEvent): boolean {
    this.#notice = '';
    if (event.type === 'mouse')
      this.#top += { 'wheel-up': -3, 'wheel-down': 3 }[event.action as string] ?? 0;
    if (event.type === 'paste' && this.#typed !== undefined)
      this.#typed += event.text.split('\n')[0];
    if (event.type !== 'key') return true;
    if (this.#typed === undefined) return this.#command(event.text || event.name);
    this.#edit(this.#typed, event);
    return true;
  }

  #command(key: string): boolean {
    const commands: [keys: string[], act: () => unknown][] = [
      [['down', 'j', 'enter'], () => this.#top++],
      [['up', 'k'], () => this.#top--],
      [['pagedown', ' '], () => (this.#top += this.#pageRows)],
      [['pageup', 'b'], () => (this.#top -= this.#pageRows)],
      [['f1', 'home', 'g'], () => (this.#top = 0)],
      [['f2', 'end', 'G'], () => (this.#top = this.document.lines.length - this.#pageRows)],
      [['f3', '/'], () => (this.#typed = '')],
      [['f4', 'n'], () => this.#search(this.#top + 1, 1)],
      [['f5', 'N'], () => this.#search(this.#top - 1, -1)],
      [['f6', 'left'], () => (this.#left = Math.max(this.#left - (c.COLS >> 1), 0))],
      [['f7', 'right'], () => (this.#left = Math.min(this.#left + (c.COLS >> 1), MAX_LEFT))],
    ];
    const before = this.#top;
    commands.find(([keys]) => keys.includes(key))?.[1]();
    // A search may put a late line at the top; scrolling goes no further than a full last page.
    if (!['f4', 'n'].includes(key))
      this.#top = Math.min(
        this.#top,
        Math.max(before, this.document.lines.length - this.#pageRows),
      );
    return key !== 'q' && key !== 'f8';
  }

  #edit(typed: string, { name, text }: c.KeyEvent): void {
    if (name === 'enter' || name === 'escape') this.#typed = undefined;
    else
      this.#typed = name === 'backspace' ? Array.from(typed).slice(0, -1).join('') : typed + text;
    if (name !== 'enter') return;
    if (typed !== '')
      this.#pattern = new RegExp(typed.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'), 'giu');
    this.#search(this.#top, 1);
  }

  #search(from: number, step: 1 | -1): void {
    const { lines } = this.document;
    for (let at = from; this.#pattern && at >= 0 && at < lines.length; at += step) {
      if (stripVTControlCharacters(lines[at] ?? '').search(this.#pattern) < 0) continue;
      this.#top = at;
      return;
    }
    this.#notice = 'Not found';
  }

  /** A pad of one row cuts the line off, where a window would wrap it. */
  #drawLine(pad: c.WINDOW, y: number, line: string): void {
    c.werase(pad);
    c.addAnsi(pad, line);
    const plain = stripVTControlCharacters(line);
    for (const { 0: found, index } of this.#pattern ? plain.matchAll(this.#pattern) : []) {
      const x = c.textWidth(plain.slice(0, index));
      if (c.mvwchgat(pad, 0, x, c.textWidth(found), c.A_REVERSE, 0) === c.ERR) break;
    }
    c.copywin(pad, c.stdscr, 0, this.#left, y, 0, y, c.COLS - 1, false);
  }

  draw(): void {
    const { lines, encoding } = this.document;
    this.#top = Math.max(Math.min(this.#top, lines.length - 1), 0);
    const page = lines.slice(this.#top, this.#top + this.#pageRows);
    c.erase();
    using pad = c.newpad(1, this.#left + c.COLS + 2);
    page.forEach((line, y) => this.#drawLine(pad, y, line));
    const range = `${Math.min(this.#top + 1, lines.length)}-${this.#top + page.length}/${lines.length}`;
    const status =
      this.#typed === undefined
        ? `${range}  ${encoding}  ${this.#notice || this.title}`
        : `/${this.#typed}`;
    c.withAttrs(c.stdscr, c.A_BOLD, 0, () =>
      c.mvaddstr(c.LINES - 1, 0, c.truncateText(status, c.COLS)),
    );
    c.refresh();
  }
}
