// The chat's three windows: the channels, the messages and the input line.
import * as c from 'ncursesw';
import { CHANNELS, type Message } from './server.js';

export const THEMES = {
  dark: { text: '#cdd6f4', page: '#1e1e2e', side: '#313244', accent: '#89b4fa' },
  light: { text: '#24292f', page: '#ffffff', side: '#eaeef2', accent: '#0969da' },
};
const SIDE_COLUMNS = 12;
const MAX_MESSAGES = 1000;

function place(win: c.WINDOW, rows: number, cols: number, y: number, x: number): void {
  // The size comes first, because mvwin refuses a window that would leave the screen.
  c.wresize(win, rows, cols);
  c.mvwin(win, y, x);
}

export class ChatView {
  readonly input = c.newwin(1, 1, 0, 0);
  readonly #side = c.newwin(1, 1, 0, 0);
  readonly #page = c.newwin(1, 1, 0, 0);
  readonly #messages = new Map(CHANNELS.map((name) => [name, [] as string[]]));
  readonly #unread = new Set<string>();
  #channel = CHANNELS[0] ?? '';
  /** How many rows the messages are scrolled back. */
  #scrolled = 0;
  #prompt = '';

  constructor(public theme: keyof typeof THEMES) {
    this.layOut();
  }

  get channel(): string {
    return this.#channel;
  }

  layOut(): void {
    const rows = Math.max(c.LINES - 1, 1);
    const side = Math.max(Math.min(SIDE_COLUMNS, c.COLS >> 2), 1);
    place(this.#side, rows, side, 0, 0);
    place(this.#page, rows, Math.max(c.COLS - side, 1), 0, side);
    place(this.input, 1, c.COLS, c.LINES - 1, 0);
    this.ask(this.#prompt);
  }

  /** Draws everything, and leaves the input window's cursor after the prompt. */
  ask(prompt: string): void {
    this.#prompt = prompt;
    this.#clear(this.input, THEMES[this.theme].side);
    c.waddstr(this.input, prompt);
    this.#draw();
  }

  join(channel: string): void {
    if (!this.#messages.has(channel)) return;
    [this.#channel, this.#scrolled] = [channel, 0];
    this.#unread.delete(channel);
    c.setTitle(`#${channel}`);
  }

  add({ channel, from, text }: Message): void {
    const messages = this.#messages.get(channel) ?? [];
    const line = `\x1b[1;35m${from}\x1b[0m ${text}`;
    if (messages.push(line) > MAX_MESSAGES) messages.shift();
    if (channel !== this.#channel) this.#unread.add(channel);
    // A reader who has scrolled back keeps their place.
    else if (this.#scrolled > 0) this.#scrolled += this.#wrap(line).length;
    this.#draw();
  }

  scroll(rows: number): void {
    this.#scrolled += rows;
    this.#draw();
  }

  #wrap(line: string): string[] {
    return c.wrapAnsi(line, c.getmaxx(this.#page));
  }

  #clear(win: c.WINDOW, background: string): void {
    const pair = c.rgbPair(THEMES[this.theme].text, background);
    c.wbkgrndset(win, c.setcchar(' ', c.A_NORMAL, pair));
    c.werase(win);
  }

  #draw(): void {
    const { side, page, accent } = THEMES[this.theme];
    this.#clear(this.#side, side);
    CHANNELS.forEach((name, y) => {
      if (c.wmove(this.#side, y, 0) === c.ERR) return;
      const attrs = name === this.#channel ? c.A_REVERSE : c.A_NORMAL;
      c.withAttrs(this.#side, attrs, c.rgbPair(accent, side), () =>
        c.addAnsi(this.#side, `#${name}${this.#unread.has(name) ? '*' : ''}`, { from: 0 }),
      );
    });

    this.#clear(this.#page, page);
    const height = c.getmaxy(this.#page);
    const rows = this.#messages.get(this.#channel)?.flatMap((line) => this.#wrap(line)) ?? [];
    const lastTop = Math.max(rows.length - height, 0);
    this.#scrolled = Math.max(Math.min(this.#scrolled, lastTop), 0);
    const top = lastTop - this.#scrolled;
    rows.slice(top, top + height).forEach((row, y) => {
      c.wmove(this.#page, y, 0);
      c.addAnsi(this.#page, row, { from: 0 });
    });
    for (const win of [this.#side, this.#page, this.input]) c.wnoutrefresh(win);
    c.doupdate();
  }
}
