import {
  A_BOLD,
  A_DIM,
  addstr,
  attrset,
  COLOR_PAIR,
  erase,
  events,
  idlok,
  init_pair,
  move,
  mvaddch,
  mvaddchnstr,
  mvaddstr,
  refresh,
  scrollok,
  stdscr,
  wattroff,
  wattron,
  wattrset,
  withScreen,
} from 'ncursesw';
import {
  cellCode,
  cellColor,
  COLORS,
  COLS,
  measure,
  measureDrawing,
  ROWS,
  workload,
} from './work.js';

function drawFromArray(row: Int32Array, frame: number): void {
  for (let y = 0; y < ROWS; y++) {
    for (let x = 0; x < COLS; x++)
      row[x] = cellCode(y, x, frame) | COLOR_PAIR(cellColor(y, x, frame));
    mvaddchnstr(y, 0, row, COLS);
  }
  refresh();
}

await withScreen(async () => {
  for (let color = 1; color <= COLORS; color++) init_pair(color, color, -1);
  if (workload === 'latency') {
    addstr('ready');
    for await (const event of events()) if (event.type === 'key') mvaddstr(1, 0, event.text);
  } else if (workload === 'attribute') {
    await measure(() => {
      for (let n = 0; n < 1000; n++) wattrset(stdscr, n & 1 ? A_BOLD : A_DIM);
    });
  } else if (workload === 'toggle') {
    await measure(() => {
      for (let n = 0; n < 500; n++) {
        wattron(stdscr, A_BOLD);
        wattroff(stdscr, A_BOLD);
      }
    });
  } else if (workload === 'array') {
    const row = new Int32Array(COLS);
    await measure((frame) => drawFromArray(row, frame));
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
