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
import { COLORS, measure, measureDrawing, ROWS, workload } from './work.js';

const frame = FRAMES[workload];

if (process.env.COLORTERM) useModernTerminal();
await withScreen(async () => {
  for (let color = 1; color <= COLORS; color++) init_pair(color, color, -1);
  if (workload === 'latency') {
    addstr('ready');
    for await (const event of events()) if (event.type === 'key') mvaddstr(1, 0, event.text);
  } else if (frame) {
    await measure(frame);
  } else {
    if (workload === 'log') for (const turnOn of [scrollok, idlok]) turnOn(stdscr, true);
    move(ROWS - 1, 0);
    await measureDrawing({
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
    });
  }
});
