import {
  A_BOLD,
  A_NORMAL,
  box,
  cbreak,
  COLS,
  delwin,
  derwin,
  endwin,
  idlok,
  initscr,
  keypad,
  LINES,
  newwin,
  scrollok,
  stdscr,
  subwin,
  waddstr,
  wattrset,
  werase,
  wgetnstr,
  wnoutrefresh,
  wprintw,
} from 'ncursesw';

initscr();
cbreak();
const frame = newwin(LINES - 1, COLS, 0, 0);
const log = derwin(frame, LINES - 3, COLS - 2, 1, 1);
const prompt = subwin(stdscr, 1, COLS, LINES - 1, 0);
scrollok(log, true);
idlok(log, true);
keypad(prompt, true);
box(frame, 0, 0);
wnoutrefresh(frame);
for (let count = 1; ; count++) {
  werase(prompt);
  waddstr(prompt, 'ready> ');
  wnoutrefresh(log);
  const line = wgetnstr(prompt, 40);
  if (line === 'quit') break;
  for (let i = 0; i < 9; i++) {
    wattrset(log, i % 2 ? A_BOLD : A_NORMAL);
    wprintw(log, '%4d.%d\t%6.2f%% 世界 %s\n', count, i, count * 2.125, line);
  }
}
delwin(log);
delwin(frame);
endwin();
