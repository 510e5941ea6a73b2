// A fuzzy picker under the prompt. It prints the chosen line, or exits with 1.
// Usage: file=$(git ls-files | pick)
import { createInterface } from 'node:readline';
import * as c from 'ncursesw';

const lines: string[] = [];
let query = '';
/** The matching lines, by how many characters lie between the letters of the query. */
let byGaps: string[][] = [];
let [count, selected] = [0, 0];

function match(line: string): void {
  const text = line.toLowerCase();
  let [first, end] = [-1, 0];
  for (const letter of query) {
    const at = text.indexOf(letter, end);
    if (at < 0) return;
    if (first < 0) first = at;
    end = at + letter.length;
  }
  (byGaps[end - Math.max(first, 0) - query.length] ??= []).push(line);
  count++;
}

function matchAt(index: number): string | undefined {
  for (const group of Object.values(byGaps)) {
    if (index < group.length) return group[index];
    index -= group.length;
  }
  return undefined;
}

/** Reads the row back, because the line itself may have escape sequences and wide characters. */
function markMatches(y: number, attrs: c.attr_t): void {
  const letters = [...query];
  for (let x = 2; x < c.COLS && letters.length > 0;) {
    const [text = ' '] = c.mvinnstr(y, x, 8) ?? '';
    if (text.toLowerCase() === letters[0]) {
      letters.shift();
      c.mvchgat(y, x, c.textWidth(text), attrs | c.A_BOLD, c.rgbPair('#20a5c0', null));
    }
    x += Math.max(c.textWidth(text), 1);
  }
}

/** Draws the rows under the line that is being edited. */
function draw(): void {
  const height = c.LINES - 2;
  const top = Math.max(selected - height + 1, 0);
  if (c.move(1, 0) === c.OK) c.clrtobot();
  c.withAttrs(c.stdscr, c.A_DIM, 0, () => c.mvprintw(1, 2, '%d/%d', count, lines.length));
  for (let y = 0; y < height && top + y < count; y++) {
    c.move(2 + y, 2);
    const attrs = top + y === selected ? c.A_REVERSE : c.A_NORMAL;
    c.withAttrs(c.stdscr, attrs, 0, () => c.addAnsi(c.stdscr, matchAt(top + y) ?? '', { from: 0 }));
    markMatches(2 + y, attrs);
  }
}

function onChange(line: string): void {
  [query, byGaps, count, selected] = [line.toLowerCase(), [], 0, 0];
  lines.forEach(match);
  draw();
}

function onEvent(event: c.CursesEvent): void {
  const step = event.type === 'key' ? ({ up: -1, down: 1 }[event.name] ?? 0) : 0;
  selected = Math.max(Math.min(selected + step, count - 1), 0);
  draw();
}

async function pick(win: c.WINDOW): Promise<string | undefined> {
  const signal = c.screenSignal();
  const show = (): void => {
    if (signal.aborted) return;
    draw();
    c.refresh();
  };
  const reader = createInterface({ input: process.stdin, crlfDelay: Infinity, signal });
  reader.on('line', (line) => {
    lines.push(line);
    match(line);
  });
  // One frame for each chunk of input, and not for each line.
  process.stdin.on('data', show).on('end', show);
  draw();
  c.mvaddstr(0, 0, '> ');
  const entered = await c.editLine(win, { onEvent, onChange });
  return entered === null ? undefined : matchAt(selected);
}

if (process.stdin.isTTY) {
  console.error('pick: pipe some lines in');
  process.exit(2);
}
const chosen = await c.withScreen(pick, { inline: 10, nonBlocking: true });
process.stdin.destroy();
if (chosen === undefined) process.exitCode = 1;
else console.log(chosen);
