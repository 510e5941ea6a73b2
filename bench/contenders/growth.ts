// Work of a given size, to show that time and memory keep in step with it.
import * as c from 'ncursesw';
import { frames, report, workload } from './work.js';

const size = Number(frames);
const WORK: Record<string, () => void> = {
  frames() {
    for (let n = 0; n < size; n++) {
      c.mvprintw(n % c.LINES, 0, 'frame %d 世界', n);
      c.refresh();
    }
  },
  windows() {
    for (let n = 0; n < size; n++) {
      using win = c.newwin(10, 40, 1, 1);
      using child = c.derwin(win, 2, 20, 1, 1);
      c.waddstr(child, 'text');
    }
  },
  pad() {
    using pad = c.newpad(size, 200);
    for (let y = 0; y < size; y++) c.mvwprintw(pad, y, 0, 'row %d of the pad', y);
    for (let y = 0; y < size; y += 50) c.prefresh(pad, y, 0, 0, 0, c.LINES - 1, c.COLS - 1);
  },
  string() {
    c.scrollok(c.stdscr, true);
    c.addstr('some text 世界 '.repeat(size / 13));
  },
};

c.withScreen(() => {
  const start = performance.now();
  WORK[workload]?.();
  report((performance.now() - start) * 1000);
});
