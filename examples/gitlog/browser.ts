import { stripVTControlCharacters } from 'node:util';
import * as c from 'ncursesw';
import { type Commit, page, readDiff, reasonOf } from './git.js';
import { Pane } from './pane.js';

const HELP = '↑↓ commit  ←→ PgUp PgDn diff  / search  n next  Enter pager  q quit';
const [WHEEL_ROWS, SIDEWAYS_COLUMNS] = [3, 8];

const listWidth = (): number => Math.floor(c.COLS * 0.4);

export class Browser {
  readonly #list: Pane;
  #diff = new Pane([]);
  /** A window of its own, so that a diff that arrives late does not disturb the prompt. */
  readonly #status = c.newwin(1, 0, c.LINES - 1, 0);
  #selected = -1;
  #loading = new AbortController();
  #query = '';
  #notice = '';

  constructor(private readonly commits: Commit[]) {
    this.#list = new Pane(commits.map(({ title }) => title));
    this.#select(0);
    c.screenSignal().addEventListener('abort', () => this.#loading.abort());
  }

  #select(wanted: number): void {
    const index = Math.max(Math.min(wanted, this.commits.length - 1), 0);
    const commit = this.commits[index];
    if (!commit || index === this.#selected) return;
    this.#selected = index;
    this.#list.reveal(index);
    this.#loading.abort();
    const { signal } = (this.#loading = new AbortController());
    void readDiff(commit, signal)
      .catch((error: unknown) => reasonOf(error).split('\n'))
      .then((lines) => {
        if (signal.aborted) return;
        this.#diff = new Pane(lines);
        this.#drawPanes();
      });
  }

  /** Goes round from the commit at `start`. */
  #find(start: number, step: 1 | -1): void {
    const { length } = this.commits;
    const query = this.#query.toLowerCase();
    for (let tried = 0; tried < length; tried++) {
      const index = (start + step * tried + length) % length;
      const title = stripVTControlCharacters(this.#list.lines[index] ?? '');
      if (title.toLowerCase().includes(query)) return this.#select(index);
    }
    this.#notice = `Not found: ${this.#query}`;
  }

  async #search(): Promise<void> {
    c.werase(this.#status);
    c.waddstr(this.#status, '/');
    const query = await c.editLine(this.#status);
    if (query === null) return;
    this.#query = query || this.#query;
    this.#find(this.#selected + 1, 1);
  }

  async #open(): Promise<void> {
    const commit = this.commits[this.#selected];
    try {
      if (commit) await c.suspend(() => page(commit));
    } catch (error) {
      this.#notice = reasonOf(error);
    }
  }

  #onKey(key: string): unknown {
    const commands: [keys: string[], act: () => unknown][] = [
      [['down', 'j'], () => this.#select(this.#selected + 1)],
      [['up', 'k'], () => this.#select(this.#selected - 1)],
      [['home', 'g'], () => this.#select(0)],
      [['end', 'G'], () => this.#select(Infinity)],
      [['pagedown', ' '], () => this.#diff.scroll(Pane.rows)],
      [['pageup', 'b'], () => this.#diff.scroll(-Pane.rows)],
      [['right', 'l'], () => this.#diff.scroll(0, SIDEWAYS_COLUMNS)],
      [['left', 'h'], () => this.#diff.scroll(0, -SIDEWAYS_COLUMNS)],
      [['/'], () => this.#search()],
      [['n'], () => this.#find(this.#selected + 1, 1)],
      [['N'], () => this.#find(this.#selected - 1, -1)],
      [['enter'], () => this.#open()],
    ];
    return commands.find(([keys]) => keys.includes(key))?.[1]();
  }

  #onMouse({ action, y, x, shift }: c.MouseEvent): void {
    const pane = x < listWidth() ? this.#list : this.#diff;
    const turn = action === 'wheel-up' ? -1 : action === 'wheel-down' ? 1 : 0;
    if (shift) pane.scroll(0, turn * SIDEWAYS_COLUMNS);
    else pane.scroll(turn * WHEEL_ROWS);
    if (action === 'press' && pane === this.#list && y < Pane.rows) this.#select(pane.top + y);
  }

  async handle(event: c.CursesEvent): Promise<void> {
    if (event.type === 'resize') this.#list.reveal(this.#selected);
    else this.#notice = '';
    if (event.type === 'mouse') this.#onMouse(event);
    if (event.type === 'key') await this.#onKey(event.text || event.name);
  }

  #drawPanes(): void {
    const width = listWidth();
    c.erase();
    this.#list.draw(0, width);
    c.mvchgat(this.#selected - this.#list.top, 0, width, c.A_REVERSE, 0);
    c.mvvline(0, width, c.ACS_VLINE, Pane.rows);
    this.#diff.draw(width + 1, c.COLS);
    c.wnoutrefresh(c.stdscr);
    c.touchwin(this.#status);
    c.wrefresh(this.#status);
  }

  draw(): void {
    const text = `${this.#selected + 1}/${this.commits.length}  ${this.#notice || HELP}`;
    c.wresize(this.#status, 1, c.COLS);
    c.mvwin(this.#status, c.LINES - 1, 0);
    c.werase(this.#status);
    c.waddstr(this.#status, text);
    this.#drawPanes();
  }
}
