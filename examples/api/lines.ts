import * as c from 'ncursesw';

c.withScreen((win) => {
  c.box(win, 0, 0);
  c.mvaddch(2, 0, c.ACS_LTEE);
  c.hline(0, c.COLS - 2);
  c.mvaddch(2, c.COLS - 1, c.ACS_RTEE);
  c.mvhline_set(4, 2, c.WACS_D_HLINE, 10);
  c.getch();
});
