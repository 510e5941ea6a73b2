import { stripVTControlCharacters } from 'node:util';
import * as c from 'ncursesw';
import type { Document } from './document.js';

const LABELS = ['Top', 'Bottom', 'Find', 'Next', 'Previous', 'Left', 'Right', 'Quit'];

export class Viewer {
  #top = 0;
  #left = 0;
  #pattern: RegExp | undefined;
  #prompting = false;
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
  async handle(event: c.CursesEvent): Promise<boolean> {
    this.#notice = '';
    if (event.type === 'mouse')
      this.#top += { 'wheel-up': -3, 'wheel-down': 3 }[event.action as string] ?? 0;
    if (event.type !== 'key') return true;
    if (event.name !== 'f3' && event.text !== '/') return this.#command(event.text || event.name);
    await this.#prompt();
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
      [['f4', 'n'], () => this.#search(this.#top + 1, 1)],
      [['f5', 'N'], () => this.#search(this.#top - 1, -1)],
      [['f6', 'left'], () => (this.#left = Math.max(this.#left - (c.COLS >> 1), 0))],
      [['f7', 'right'], () => (this.#left += c.COLS >> 1)],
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

  async #prompt(): Promise<void> {
    c.mvaddstr(c.LINES - 1, 0, '/');
    this.#prompting = true;
    const typed = await c.editLine(c.stdscr);
    this.#prompting = false;
    if (typed === null) return;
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

  #drawLine(y: number, line: string): void {
    c.move(y, 0);
    c.addAnsi(c.stdscr, line, { from: this.#left });
    const plain = stripVTControlCharacters(line);
    for (const { 0: found, index } of this.#pattern ? plain.matchAll(this.#pattern) : []) {
      const x = c.textWidth(plain.slice(0, index)) - this.#left;
      const columns = c.textWidth(found) + Math.min(x, 0);
      if (columns > 0 && c.mvchgat(y, Math.max(x, 0), columns, c.A_REVERSE, 0) === c.ERR) break;
    }
  }

  draw(): void {
    if (this.#prompting) return;
    const { lines, encoding } = this.document;
    this.#top = Math.max(Math.min(this.#top, lines.length - 1), 0);
    const page = lines.slice(this.#top, this.#top + this.#pageRows);
    c.erase();
    page.forEach((line, y) => this.#drawLine(y, line));
    const range = `${Math.min(this.#top + 1, lines.length)}-${this.#top + page.length}/${lines.length}`;
    const status = `${range}  ${encoding}  ${this.#notice || this.title}`;
    c.withAttrs(c.stdscr, c.A_BOLD, 0, () =>
      c.mvaddstr(c.LINES - 1, 0, c.truncateText(status, c.COLS)),
    );
    c.refresh();
  }
}
