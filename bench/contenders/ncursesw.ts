import {
  A_BOLD,
  addstr,
  attrset,
  COLOR_PAIR,
  erase,
  events,
  idlok,
  init_pair,
  move,
  mvaddch,
  mvaddstr,
  refresh,
  scrollok,
  stdscr,
  useModernTerminal,
  withScreen,
} from 'ncursesw';
import { FRAMES } from './curses-frames.js';
import {
  COLORS,
  DRAW,
  isScene,
  measure,
  measureDrawing,
  ROWS,
  runScene,
  type Surface,
  workload,
} from './work.js';

const frame = FRAMES[workload];
const surface: Surface = {
  text(y, x, text, color, bold) {
    attrset(COLOR_PAIR(color) | (bold ? A_BOLD : 0));
    mvaddstr(y, x, text);
  },
  cell(y, x, code, color) {
    attrset(COLOR_PAIR(color));
    mvaddch(y, x, code);
  },
  log: (line) => addstr(`\n${line}`),
  erase,
  present: refresh,
};

if (process.env.COLORTERM) useModernTerminal();
await withScreen(
  async () => {
    for (let color = 1; color <= COLORS; color++) init_pair(color, color, -1);
    if (workload === 'latency') {
      addstr('ready');
      for await (const event of events()) if (event.type === 'key') mvaddstr(1, 0, event.text);
    } else if (isScene) {
      const onKey = runScene(() => (DRAW.link?.(surface, 0), refresh()));
      for await (const event of events()) if (event.type === 'key') onKey(event.text);
    } else if (frame) {
      await measure(frame);
    } else {
      if (workload === 'log') for (const turnOn of [scrollok, idlok]) turnOn(stdscr, true);
      move(ROWS - 1, 0);
      await measureDrawing(surface);
    }
  },
  { nonBlocking: process.env.NON_BLOCKING === '1' },
);
